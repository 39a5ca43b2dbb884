"use client";

import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactElement } from "react";
import { messageOf, send } from "@/components/ui/requests";
import { IfMay } from "@/components/ui/rights";
import type { ValuationProgress as Progress } from "@/lib/server/use-cases/get-valuation-progress";

const POLL_MS = 1000;

const STOPPED = {
  cancelled: "The calculation was cancelled, so the figures that need it are not known.",
  failed: "The calculation failed. The worker’s log has the cause.",
};

/** Follows the workers' valuation of a large book, or a long simulation, and refreshes the page as results arrive. */
export function ValuationProgress({ companyId }: { companyId: string }): ReactElement | null {
  const router = useRouter();
  const [progress, setProgress] = useState<Progress>();
  const [error, setError] = useState("");
  const url = `/api/companies/${companyId}/valuation`;

  useEffect(() => {
    let shown: string | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const poll = async (): Promise<void> => {
      const now = document.hidden ? undefined : await send<Progress>(url).catch(() => undefined);
      if (timer === undefined) return;
      if (now) {
        const seen = `${now.state} ${now.latest}`;
        // The first poll refreshes too, since a result may have come in after the page was drawn.
        if (seen !== shown) router.refresh();
        shown = seen;
        setProgress(now);
      }
      timer = setTimeout(poll, POLL_MS);
    };
    timer = setTimeout(poll);
    return () => {
      clearTimeout(timer);
      timer = undefined;
    };
  }, [url, router]);

  if (!progress || progress.state === "done") return null;
  const running = progress.state === "running";
  const act = (): void => {
    setError("");
    send(url, running ? "DELETE" : "POST").catch((cause: unknown) => setError(messageOf(cause)));
  };
  return (
    <section
      aria-label="Calculation"
      className="card mb-6 flex flex-wrap items-center gap-4 bg-prompt-tint py-3 text-sm"
    >
      <p role="status">
        {progress.state === "running" ? `Calculating: ${progress.name}.` : STOPPED[progress.state]}
      </p>
      {running && (
        <>
          <progress
            aria-label="Share done"
            className="min-w-32 flex-1 accent-accent"
            value={progress.fraction}
          />
          <span className="tabular-nums">{Math.floor(100 * progress.fraction)}%</span>
        </>
      )}
      <IfMay right="write">
        <button type="button" className="button ml-auto" onClick={act}>
          {running ? "Cancel" : "Run it again"}
        </button>
      </IfMay>
      {error && (
        <p role="alert" className="text-breached">
          {error}
        </p>
      )}
    </section>
  );
}
