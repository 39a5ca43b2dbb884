"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Uploaded } from "@/lib/server/use-cases/upload-pack";
import { post, type Answer } from "./post";
import { ProblemTable } from "./problem-table";

const overview = ({ companyId, period }: Uploaded): string => `/companies/${companyId}/${period}`;

/** Without a company, the pack creates one. `children` stand beside the file input. */
export function PackUpload({
  companyId,
  period = "",
  children,
}: {
  companyId?: string;
  period?: string;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const input = useRef<HTMLInputElement>(null);
  const [progress, setProgress] = useState<number>();
  const [answer, setAnswer] = useState<Answer<Uploaded>>();

  async function upload(): Promise<void> {
    const files = [...(input.current?.files ?? [])];
    if (!input.current || files.length === 0) return;
    const form = new FormData();
    for (const file of files) form.append("files", file);
    // So that the same file, once corrected, can be chosen again.
    input.current.value = "";
    setAnswer(undefined);
    setProgress(0);
    const result = await post<Uploaded>(
      `/api/companies/${companyId ? `${companyId}/uploads` : "from-pack"}`,
      form,
      setProgress,
    );
    // Notes name what was left unread, so they are shown before moving on.
    if (result.ok && !companyId && result.value.notes.length === 0)
      return router.push(overview(result.value));
    setProgress(undefined);
    setAnswer(result);
    // A company with no data takes the pack's year end, and the year on screen may have gone.
    if (result.ok && result.value.periods.includes(period)) router.refresh();
  }

  // Files may be chosen before the page's script has loaded.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => void upload(), []);

  return (
    <div className="text-sm">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <label className="button button-primary relative cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2 has-disabled:opacity-60">
          <span aria-hidden>Upload pack files</span>
          <input
            ref={input}
            type="file"
            multiple
            aria-label="Pack files"
            className="absolute inset-0 w-full cursor-pointer opacity-0"
            accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.zip"
            disabled={progress !== undefined}
            onChange={upload}
          />
        </label>
        {children}
      </div>
      <div aria-live="polite">
        {progress !== undefined && (
          <label className="mt-3 flex items-center gap-3">
            <progress className="w-48 accent-accent" value={progress < 1 ? progress : undefined} />
            {progress < 1 ? "Sending the files…" : "Checking every cell…"}
          </label>
        )}
        {answer?.ok === false && (
          <div className="mt-4">
            <p className="font-semibold text-breached">
              {answer.refused
                ? "The pack was refused, and nothing has changed."
                : "The upload did not finish."}
            </p>
            <ProblemTable label="Why the pack was refused" problems={answer.problems} />
          </div>
        )}
        {answer?.ok && (
          <div className="mt-4">
            <p className="font-semibold">The pack is loaded.</p>
            <ul className="mt-1 gap-8 text-[0.8125rem] sm:columns-2">
              {answer.value.changes.map((change) => (
                <li key={change}>{change}</li>
              ))}
            </ul>
            {answer.value.notes.length > 0 && (
              <>
                <p className="mt-3 font-semibold">Notes on how it was read</p>
                <ProblemTable
                  label="Notes on how the pack was read"
                  problems={answer.value.notes}
                />
              </>
            )}
            {!answer.value.periods.includes(period) && (
              <Link className="button button-primary mt-4" href={overview(answer.value)}>
                Open the overview
              </Link>
            )}
          </div>
        )}
      </div>
    </div>
  );
}
