import * as XLSX from "@e965/xlsx";
import { fromSerialDay } from "@/lib/dataset/dates";
import {
  EMPTY_CELL,
  MOST_COLUMNS,
  MOST_ROWS,
  isEmpty,
  textCell,
  type Cell,
  type PackFile,
  type Table,
} from "./table";

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL_DAY = 2_958_465;
const formats = XLSX.SSF as { is_date: (format: string) => boolean };

function cellOf(raw: XLSX.CellObject | undefined, dayOffset: number): Cell {
  if (!raw) return EMPTY_CELL;
  if (raw.t === "e")
    return { text: raw.w ?? "#ERROR", fault: "The cell holds a spreadsheet error." };
  if (raw.f && (raw.t === "z" || raw.v === undefined)) {
    return {
      text: `=${raw.f}`,
      fault: "The formula has no saved result. Recalculate and save the workbook.",
    };
  }
  if (raw.t === "z") return EMPTY_CELL;
  if (typeof raw.v !== "number") return textCell(String(raw.v ?? ""));
  const format = String(raw.z ?? "");
  if (formats.is_date(format) && raw.v >= 0 && raw.v < LAST_SERIAL_DAY) {
    const date = fromSerialDay(Math.floor(raw.v) + dayOffset);
    return { text: raw.w?.trim() || date, date };
  }
  const shownScaled = /[0#],+(?![0#?,])/.test(format.replace(/"[^"]*"/g, ""));
  return { text: raw.w?.trim() || String(raw.v), number: raw.v, shownScaled };
}

function rowsOf(sheet: XLSX.WorkSheet, dayOffset: number): Cell[][] {
  const data = (sheet["!data"] ?? []) as (XLSX.CellObject[] | undefined)[];
  const rows = Array.from(data, (row) => {
    const cells = Array.from(row ?? [], (raw) => cellOf(raw, dayOffset));
    return cells.slice(0, cells.findLastIndex((cell) => !isEmpty(cell)) + 1);
  });
  // A year or a name merged down several rows belongs to each of them.
  for (const { s: from, e: to } of sheet["!merges"] ?? []) {
    const top = rows[from.r]?.[from.c];
    if (!top || isEmpty(top) || from.c !== to.c || from.c >= MOST_COLUMNS) continue;
    for (const row of rows.slice(from.r + 1, to.r + 1)) {
      if (row.length === 0) continue;
      while (row.length < from.c) row.push(EMPTY_CELL);
      row[from.c] = { ...top, merged: true };
    }
  }
  return rows;
}

/** Throws when the workbook is damaged or locked. */
export function readWorkbook({ name: file, bytes }: PackFile): Table[] {
  const book = XLSX.read(bytes, {
    type: "array",
    dense: true,
    cellNF: true,
    cellHTML: false,
    sheetStubs: true,
  });
  const dayOffset = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
  return book.SheetNames.map((name) => {
    const sheet = book.Sheets[name];
    if (!sheet) throw new Error(`Sheet ${name} is damaged`);
    const rows = rowsOf(sheet, dayOffset);
    const used = rows.findLastIndex((row) => row.length > 0) + 1;
    return {
      name,
      place: { file, sheet: name },
      rows: rows.slice(0, Math.min(used, MOST_ROWS + 2)),
    };
  }).filter(({ rows }) => rows.length > 0);
}
