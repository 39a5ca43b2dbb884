import Link from "next/link";
import type { ReactElement } from "react";
import { FigureButton } from "@/components/trace/figure-button";
import { dataLink } from "@/components/year/links";
import type { Finding } from "@/lib/checks/finding";

const SEVERITIES = {
  error: ["Error", "text-breached"],
  warning: ["Warning", "text-unknown"],
  note: ["Note", "text-muted"],
};

/** `basePath` is the company's year, as in /companies/…/2025. */
export function FindingList({
  findings,
  basePath,
}: {
  findings: Finding[];
  basePath: string;
}): ReactElement {
  if (!findings.length) return <p className="text-sm text-muted">The checks found nothing.</p>;
  return (
    <ul className="divide-y font-sans text-sm">
      {findings.map(({ severity, message, figure, date, sheet }, index) => (
        <li key={index} className="py-2.5">
          <p>
            <strong className={SEVERITIES[severity][1]}>{SEVERITIES[severity][0]}.</strong>{" "}
            {message}
          </p>
          <p className="flex gap-4 text-xs">
            {figure && (
              <FigureButton figure={{ id: figure, date }} className="link py-1">
                Trace the figure
              </FigureButton>
            )}
            {sheet && (
              <Link className="link py-1" href={dataLink(basePath, sheet)}>
                Open the data
              </Link>
            )}
          </p>
        </li>
      ))}
    </ul>
  );
}
