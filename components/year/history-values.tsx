import type { ReactElement } from "react";

const MOST_ROWS = 20;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** A stored value in words: a passage as its text, and a row as its cells. */
function described(value: unknown): string {
  if (Array.isArray(value)) return value.map(described).join(", ");
  if (typeof value === "number")
    return value.toLocaleString("en-GB", { maximumFractionDigits: 10 });
  if (!isRecord(value))
    return typeof value === "boolean" ? (value ? "yes" : "no") : String(value ?? "none");
  if (value.type === "text") return String(value.text);
  if (typeof value.type === "string" && Array.isArray(value.content))
    return value.content.map(described).join(value.type === "paragraph" ? "" : "\n");
  if (typeof value.type === "string" && isRecord(value.attrs))
    return `[${value.attrs.question ?? `live ${value.type}`}]`;
  return Object.entries(value)
    .filter(([name, cell]) => name !== "restated" || cell)
    .map(([name, cell]) => `${name.replaceAll("_", " ")}: ${described(cell)}`)
    .join("; ");
}

function linesOf(value: unknown): string[] {
  if (value === null) return [];
  const sheets =
    isRecord(value) && Object.values(value).every(Array.isArray)
      ? Object.values(value).flat()
      : [value];
  return sheets.map(described);
}

export function HistoryValues({ title, value }: { title: string; value: unknown }): ReactElement {
  const lines = linesOf(value);
  return (
    <div className="min-w-0 space-y-1 text-xs break-words whitespace-pre-line">
      <p className="font-semibold">{title}</p>
      {!lines.length && <p className="text-muted">Nothing</p>}
      {lines.slice(0, MOST_ROWS).map((line, index) => (
        <p key={index}>{line}</p>
      ))}
      {lines.length > MOST_ROWS && (
        <p className="text-muted">and {lines.length - MOST_ROWS} more rows</p>
      )}
    </div>
  );
}
