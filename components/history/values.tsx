import type { ReactElement, ReactNode } from "react";
import { describedLines } from "@/lib/editing/describe-value";

const MOST_ROWS = 20;

export function HistoryValues({
  title,
  value,
  children,
}: {
  title: string;
  value: unknown;
  children?: ReactNode;
}): ReactElement {
  const { lines, more } = describedLines(value, MOST_ROWS);
  return (
    <div className="min-w-0 space-y-1 text-xs break-words whitespace-pre-line">
      <p className="font-semibold">{title}</p>
      {!lines.length && <p className="text-muted">Nothing</p>}
      {lines.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
      {more > 0 && <p className="text-muted">and {more} more rows, which are in the export</p>}
      {children}
    </div>
  );
}
