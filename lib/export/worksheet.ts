import type { CellValue, DataValidation, Workbook, Worksheet } from "exceljs";
import type { Column, ColumnType } from "@/lib/dataset/columns";
import { PALETTE } from "@/lib/report/model/palette";

const FORMATS: Partial<Record<ColumnType, string>> = {
  // Text format keeps a spreadsheet from turning "56.00%" into a number or "=A" into a formula.
  text: "@",
  amount: "#,##0;(#,##0)",
  rate: "0.00##%",
  date: "yyyy-mm-dd",
};

const argb = (colour: string): { argb: string } => ({ argb: `FF${colour.slice(1).toUpperCase()}` });

export function formatOf(type: ColumnType): string {
  return FORMATS[type] ?? "General";
}

export function styleHeadings(sheet: Worksheet, row: number): void {
  sheet.getRow(row).height = 20;
  sheet.getRow(row).eachCell((cell) => {
    cell.style = {
      font: { name: "Calibri", size: 11, bold: true, color: argb("#ffffff") },
      fill: { type: "pattern", pattern: "solid", fgColor: argb(PALETTE.accent) },
      alignment: { vertical: "middle", horizontal: cell.alignment?.horizontal },
    };
  });
}

export interface Heading {
  name: string | number;
  type: ColumnType;
  width?: number;
}

export function addSheet(book: Workbook, name: string, headings: Heading[]): Worksheet {
  const sheet = book.addWorksheet(name, { views: [{ state: "frozen", ySplit: 1 }] });
  sheet.columns = headings.map(({ name: heading, type, width }) => ({
    width:
      width ??
      Math.max(String(heading).length + 3, ["text", "choice", "choices"].includes(type) ? 28 : 18),
    style: {
      numFmt: formatOf(type),
      alignment: {
        horizontal: ["amount", "rate", "number", "figure_value", "date"].includes(type)
          ? "right"
          : "left",
      },
    },
  }));
  sheet.addRow(headings.map((heading) => heading.name));
  styleHeadings(sheet, 1);
  return sheet;
}

/** A string is stored as a string, so no text becomes a formula. */
export function cellValue(column: Column, value: unknown): CellValue {
  if (value === null || value === undefined) return null;
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") return value;
  if (Array.isArray(value)) return value.join(" ") || null;
  const text = value as string;
  // Spreadsheets disagree about the days before March 1900.
  if (column.type === "date") return text < "1900-03-01" ? text : new Date(text);
  // The file format reads _x0041_ as a character's code, and has no other way to hold control characters.
  return text.replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export function addDropdown(sheet: Worksheet, range: string, source: string): void {
  // exceljs can validate a whole range without creating its cells, but its types leave that out.
  const { dataValidations } = sheet as unknown as {
    dataValidations: { add: (range: string, rule: DataValidation) => void };
  };
  dataValidations.add(range, {
    type: "list",
    allowBlank: true,
    formulae: [source],
    showErrorMessage: true,
    error: "Choose a name from the list. The guide sheet explains each one.",
  });
}
