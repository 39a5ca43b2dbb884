import Link from "next/link";
import type { ReactElement } from "react";
import { longDate } from "@/lib/dataset/dates";
import { correctionNote, statusLines } from "@/lib/report/status";
import type { OpenRelease } from "@/lib/server/use-cases/get-release";
import { releasePath, type ReleaseProps } from "./links";

export function ReleaseHeading({
  release: { at, on, report, replacedBy, blackline },
}: {
  release: OpenRelease & { at: ReleaseProps };
}): ReactElement {
  const { companyName, title, subtitle, notice, issuedOn, signatory } = report;
  const status = issuedOn
    ? `${statusLines(report).join(" · ")} by ${signatory.name}`
    : `Released to the board on ${longDate(on)} · Not yet signed`;
  return (
    <div className="space-y-1 text-sm wrap-anywhere">
      <h1 className="page-title max-sm:text-2xl">{companyName}</h1>
      <p className="text-muted">{[title, subtitle, notice].filter(Boolean).join(" · ")}</p>
      <p className={`font-semibold ${issuedOn ? "" : "text-unknown"}`}>{status}</p>
      {correctionNote(report) && <p>{correctionNote(report)}</p>}
      {blackline && !issuedOn && (
        <p>It corrects a signed report, which stands until this is signed.</p>
      )}
      {replacedBy && (
        <p className="bg-prompt-tint p-3">
          This version has been replaced by{" "}
          <Link className="link" href={releasePath({ ...at, releaseId: replacedBy.id })}>
            version {replacedBy.version}
          </Link>
          .
        </p>
      )}
    </div>
  );
}
