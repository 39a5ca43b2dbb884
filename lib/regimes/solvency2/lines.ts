// The company's lines of business as Solvency II measures them.
import type { Row } from "@/lib/dataset/dataset";
import type { Segment } from "@/lib/dataset/sheets/licat";
import { slug, type LineClass } from "@/lib/dataset/vocabulary";
import { annual } from "@/lib/figures/annual";
import type { Valuation } from "@/lib/figures/definition";
import { cell, missingSheet } from "@/lib/figures/inputs";
import { nil, sum } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { bookAt } from "@/lib/life/portfolio";
import { SEGMENT_OF_CLASS } from "./segments";

export interface Line {
  key: string;
  name: string;
  class: LineClass;
  /** Life business has none. */
  segment: Segment | null;
  region: string | null;
  /** One for each fund that writes the line. */
  rows: Row<"lines">[];
}

export function segmentOf(row: Row<"lines">): Segment | null {
  const byClass: Partial<Record<LineClass, Segment>> = SEGMENT_OF_CLASS;
  return row.solvency2_segment ?? byClass[row.class] ?? null;
}

export function linesOf(rows: Row<"lines">[]): Line[] {
  const lines = new Map<string, Line>();
  for (const row of rows) {
    const key = slug(row.line);
    const line = lines.get(key);
    if (line) line.rows.push(row);
    else {
      const { line: name, region } = row;
      lines.set(key, { key, name, class: row.class, segment: segmentOf(row), region, rows: [row] });
    }
  }
  return [...lines.values()];
}

export const hasNoSegment = (row: Row<"lines">): boolean => segmentOf(row) === null;
export const isLife = (line: Line): boolean => line.segment === null;
export const isUnitLinked = (line: Line): boolean => isLife(line) && line.class === "unit_linked";

/** Unknown when there are no lines, and nil when none is wanted. */
export function overLines(
  v: Valuation,
  wanted: (line: Line) => boolean,
  term: (line: Line) => Term,
): Term {
  const lines = linesOf(v.rows("lines"));
  if (!lines.length) return missingSheet("lines", v.date);
  const terms = lines.filter(wanted).map(term);
  return terms.length ? sum(terms) : nil("The lines of business include none.");
}

/** A life insurer that gives no lines has its whole business in its policy file. */
export const valuedWhole = (v: Valuation): boolean =>
  v.company.business === "life" && !v.rows("lines").length && Boolean(bookAt(v));

/** An optional column, when the line fills it. */
export function given(line: Line, column: keyof Row<"lines">): Term | null {
  if (line.rows.every((row) => row[column] === null)) return null;
  return sum(line.rows.map((row) => cell("lines", row, column, line.name)));
}

export const yearOfLine = (v: Valuation, line: Line, item: string): Term =>
  annual(v, `line.${line.key}.${item}`);
