import type { Problem } from "@/lib/dataset/dataset";

const LONGEST_QUOTE = 80;

/** One line: the place, the value found and the cause. */
export function describeProblem({ file, sheet, row, column, found, message }: Problem): string {
  const place = [file, sheet && `sheet ${sheet}`, row && `row ${row}`, column && `column ${column}`]
    .filter(Boolean)
    .join(", ");
  const quote = found && found.length > LONGEST_QUOTE ? `${found.slice(0, LONGEST_QUOTE)}…` : found;
  const line = `${place && `${place}: `}${quote ? `found "${quote}". ` : ""}${message}`;
  // A cell's line breaks and escape codes must not reach a terminal.
  return line.replace(/\p{Cc}/gu, " ");
}
