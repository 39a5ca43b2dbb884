// Chooses a table's type size and column widths from what it holds.
import type { Cell, Table, TableRow } from "@/lib/report/model/exhibits";
import { PALETTE } from "@/lib/report/model/palette";
import type { TextStyle } from "./fonts";
import { naturalWidth, widestWord } from "./text";
import { WIDTH } from "./theme";

export interface Grid {
  size: number;
  /** The space on each side of a cell's text. */
  padding: number;
  widths: number[];
}

const SIZES = [8, 7.5, 7, 6.5, 6, 5.5];
/** A longer word is cut, rather than squeeze every other column. */
const LONGEST_WORD = 120;
/** Words get at least this much before the type is made smaller. */
const READABLE_COLUMN = 90;
const ROOMY_NUMBER_COLUMN = 72;

export function isNumber(cell: Cell): boolean {
  return !cell.absent && /\d/.test(cell.text) && !/\p{L}{3}/u.test(cell.text);
}

export function headerStyle(size: number): TextStyle {
  return { face: "sansBold", size: size - 0.4, colour: PALETTE.accent };
}

export function cellStyle(cell: Cell, row: TableRow, size: number): TextStyle {
  const strong = !cell.absent && (row.style !== "plain" || cell.status === "breached");
  const colour = PALETTE[cell.status ?? (cell.absent ? "muted" : "ink")];
  return { face: strong ? "sansBold" : "sans", size, colour, tabular: isNumber(cell) };
}

function total(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Widens columns towards their targets, in proportion to what each lacks. */
function grown(widths: number[], targets: number[]): number[] {
  const lacks = widths.map((width, index) => Math.max(0, (targets[index] ?? 0) - width));
  const share = Math.min(1, Math.max(0, WIDTH - total(widths)) / (total(lacks) || 1));
  return widths.map((width, index) => width + (lacks[index] ?? 0) * share);
}

function gridAt(table: Table, size: number): Grid & { fits: boolean } {
  const padding = size * (size < 7.5 ? 0.45 : 0.65);
  const rows = table.rows.filter((row) => row.style !== "group");
  const needs = table.columns.map((column, index) => {
    let least = Math.min(LONGEST_WORD, widestWord(column.label, headerStyle(size)));
    let natural = 0;
    for (const row of rows) {
      const cell = row.cells[index];
      if (!cell) continue;
      const style = cellStyle(cell, row, size);
      const whole = naturalWidth(cell.text, style);
      const word = isNumber(cell) ? whole : widestWord(cell.text, style);
      least = Math.max(least, Math.min(LONGEST_WORD, word));
      natural = Math.max(natural, whole);
    }
    const words = column.align === "left";
    const edges = 2 * padding + (words ? 0 : overhang(size));
    return {
      words,
      least: least + edges,
      readable: Math.max(least, words ? Math.min(natural, READABLE_COLUMN) : 0) + edges,
      short: Math.min(natural, 1.6 * READABLE_COLUMN) + edges,
      natural: natural + edges,
      header: naturalWidth(column.label, headerStyle(size)) + edges,
    };
  });
  const steps = [
    needs.map((need) => need.readable),
    needs.map((need) => need.short),
    needs.map((need) => need.natural),
    needs.map((need) => (need.words ? need.header : ROOMY_NUMBER_COLUMN)),
    needs.map((need) => Math.min(need.header, 110)),
    needs.map((need) => (need.words ? WIDTH : 0)),
  ];
  const widths = steps.reduce(
    grown,
    needs.map((need) => need.least),
  );
  return {
    size,
    padding,
    widths: widths.map((width) => (width * WIDTH) / total(widths)),
    fits: total(needs.map((need) => (size > 6.5 ? need.readable : need.least))) <= WIDTH,
  };
}

/** The room to the right of the digits for a closing bracket. */
export function overhang(size: number): number {
  return size * 0.4;
}

export function gridOf(table: Table): Grid {
  for (const size of SIZES) {
    const grid = gridAt(table, size);
    if (grid.fits) return grid;
  }
  return gridAt(table, 5);
}
