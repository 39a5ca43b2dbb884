// A value from the history in words: a passage as its text, and a row as its cells.
import { date, type Column } from "@/lib/dataset/columns";
import { COMPANY_FIELDS } from "@/lib/dataset/company";
import { POLICY_COLUMNS } from "@/lib/dataset/policies";
import { SHEET_NAMES, SHEETS } from "@/lib/dataset/sheets";
import { capitalised } from "@/lib/figures/wording";
import { cellText, columnsOf, financialColumn } from "./cells";

const NUMBERS = new Intl.NumberFormat("en-GB", { maximumFractionDigits: 10 });

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** "Recorded by" for `recordedBy` or `recorded_by`. */
const inWords = (name: string): string =>
  capitalised(name.replace(/_|(?=[A-Z])/g, " ").toLowerCase()).replace(/^Pdf/, "PDF");

function described(value: unknown): string {
  if (Array.isArray(value)) return value.map(described).join(", ");
  if (typeof value === "number") return NUMBERS.format(value);
  if (!isRecord(value))
    return typeof value === "boolean" ? (value ? "yes" : "no") : String(value ?? "none");
  if (value.type === "text") return String(value.text);
  if (value.type === "hardBreak") return "\n";
  if (typeof value.type === "string" && Array.isArray(value.content)) {
    const inLine = ["paragraph", "heading", "footnote"].includes(value.type);
    const caption = isRecord(value.attrs) && value.attrs.title ? `${value.attrs.title}\n` : "";
    const between = value.type === "tableRow" ? " | " : inLine ? "" : "\n";
    return caption + value.content.map(described).join(between);
  }
  if (value.type === "paragraph") return "";
  if (typeof value.type === "string" && isRecord(value.attrs)) {
    const { question, id, target, name, title, alt, when, above, equal, below } = value.attrs;
    if (value.type === "image") return `[picture: ${title || alt}]`;
    const details = [
      id ?? target ?? name,
      typeof when === "string" && when !== "now" && when.replaceAll("_", " "),
      value.type === "word" && `“${above}”, “${equal}” or “${below}”`,
    ];
    return `[${question ?? `live ${value.type}: ${details.filter(Boolean).join(", ")}`}]`;
  }
  return describedRow(value, {});
}

/** As the grid shows it, but with a choice's label for its name. */
function describedCell(cell: unknown, column: Column | undefined): string {
  if (!column || cell === null) return described(cell);
  const { choices } = column;
  if (!choices) return cellText(column, cell);
  const names = [cell].flat().map(String);
  return described(names.map((name) => (Object.hasOwn(choices, name) ? choices[name] : name)));
}

/** In the order of `columns`, since the database keeps none. */
function describedRow(row: Record<string, unknown>, columns: Record<string, Column>): string {
  return [...new Set([...Object.keys(columns), ...Object.keys(row)])]
    .filter((name) => name in row && (name !== "restated" || row[name]))
    .map((name) => {
      const column = columns[name];
      return `${column?.label ?? inWords(name)}: ${describedCell(row[name], column)}`;
    })
    .join("; ");
}

const DATED = { date: date("As at") };

function sheetNamed(name: string): { label: string; columns: Record<string, Column> } {
  const sheet = SHEET_NAMES.find((each) => each === name);
  if (sheet) return { label: SHEETS[sheet].label, columns: { ...DATED, ...columnsOf(sheet) } };
  const others = { company: COMPANY_FIELDS, policies: { ...DATED, ...POLICY_COLUMNS } };
  return { label: inWords(name), columns: others[name as keyof typeof others] ?? {} };
}

/** A line for each row, where the value is rows of sheets. `more` counts the rows past `most`. */
export function describedLines(value: unknown, most = Infinity): { lines: string[]; more: number } {
  if (value === null) return { lines: [], more: 0 };
  if (!isRecord(value) || !Object.values(value).every(Array.isArray))
    return { lines: [described(value)], more: 0 };
  const all = Object.entries(value as Record<string, unknown[]>).flatMap(([sheet, rows]) => {
    const named = sheetNamed(sheet);
    return rows.map((row) => ({ sheet, row, named }));
  });
  const lines = all.slice(0, most).map(({ sheet, row, named: { label, columns } }) => {
    if (!isRecord(row)) return `${label} · ${described(row)}`;
    const own = sheet === "financials" && { value: financialColumn(String(row.item)) };
    return `${label} · ${describedRow(row, { ...columns, ...own })}`;
  });
  return { lines, more: all.length - lines.length };
}
