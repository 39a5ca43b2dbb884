// What the reader tells a reviewer, and what the reviewer tells it back. All of it is plain JSON.
import type { Scanned } from "./policies/fast-columns";
import type { Company } from "@/lib/dataset/company";
import type { Dataset, Problem } from "@/lib/dataset/dataset";

export interface Place {
  /** For a file in a zip, its path there. */
  file: string;
  /** Absent for a text file. */
  sheet?: string;
  /** As a spreadsheet numbers it. */
  row?: number;
  /** The column's letter. */
  letter?: string;
}

export interface Choice {
  value: string;
  label: string;
}

/** The answer that leaves a sheet, a column or a row out. */
export const LEAVE_OUT = "-";

export type MatchKind =
  | "table"
  | "column"
  /** A row of a statement: a financial item, or `asset.<class>`. */
  | "item"
  /** Which amount a table of lines by year holds. */
  | "measure"
  | "line_class"
  | "asset_class"
  /** Any other name from a list, such as a fund or a listing. */
  | "choice";

/**
 * `exact` is Ballast's own name, `sure` a wording that it knows, `answered` the reviewer's choice,
 * now or earlier. A `doubtful` match is also a question. `none` was not recognised.
 */
export type Confidence = "exact" | "sure" | "answered" | "doubtful" | "none";

/** One wording, and what it was taken to mean. */
export interface Match {
  /** The same in next year's file. An answer under this id changes the match. */
  id: string;
  kind: MatchKind;
  /** Where the wording is first seen. */
  place: Place;
  text: string;
  /** `null` is left out. */
  chosen: Choice | null;
  confidence: Confidence;
  /** The likeliest other meanings. */
  alternatives: Choice[];
  /** The key in `Review.lists` of every meaning allowed. */
  list: string;
}

export interface Question {
  /** For a doubtful match, the match's id. */
  id: string;
  kind:
    | "match"
    | "date_order"
    | "decimal_mark"
    | "unit"
    | "sign"
    | "total"
    | "period"
    | "overlap"
    | "ages";
  place: Place;
  text: string;
  choices: Choice[];
  /** The answer used meanwhile. With `null` the pack is refused until the question is answered. */
  assumed: string | null;
}

/** What one cell became. */
export interface CellReading {
  /** From 0. */
  index: number;
  /** The value as Ballast holds it, in words: "16,678,656,000", "31 Dec 2025", "Equities". */
  shown?: string;
  /** What it is a value of: "Gross earned premium, 2025". */
  meaning?: string;
  /** The id of the match that this cell's wording has. */
  match?: string;
  problem?: string;
  corrected?: boolean;
}

export type RowRole =
  | "blank"
  /** Titles, section headings and footnotes. */
  | "text"
  | "heading"
  | "data"
  /** Checked against its parts, and not counted. */
  | "total"
  /** Recognised as something that Ballast does not need, or left out by an answer. */
  | "unused"
  | "unrecognised";

export interface RowReview {
  row: number;
  role: RowRole;
  /** As displayed in the file, with any corrections. */
  cells: string[];
  read: CellReading[];
  /** Such as "Agrees with rows 5 to 8". */
  remark?: string;
}

export interface TableReview {
  /** The id of the match that says which table this is. */
  match: string;
  /** Such as "Lines of business". `null` when it was not read. */
  label: string | null;
  firstRow: number;
  lastRow: number;
  /** Such as "Amounts in thousands" or "Dates are day first". */
  remarks: string[];
}

/** One sheet of a workbook, or one text file. */
export interface SheetReview {
  file: string;
  sheet?: string;
  /** Why none of it was read, as when it is hidden. */
  skipped?: string;
  rowCount: number;
  columnCount: number;
  /** Every row of a small sheet. Of a large one, the first rows and those with problems. */
  rows: RowReview[];
  tables: TableReview[];
}

export interface Review {
  sheets: SheetReview[];
  matches: Match[];
  /** Those still open. */
  questions: Question[];
  /** Rows with amounts that were not read, each with the id of its match. */
  unrecognised: { place: Place; text: string; match: string }[];
  lists: Record<string, Choice[]>;
  /** What to keep for the company once the import is confirmed, and give back as `remembered`. */
  remember: Record<string, string>;
}

/** A cell typed over. Numbers in it have a decimal point, and are in the unit of its table. */
export interface Correction extends Place {
  row: number;
  letter: string;
  text: string;
}

export interface ReadOptions {
  /** Stands in for whatever the files do not say about the company. */
  company?: Company;
  /** The company's data so far, against which names in the files are checked. It implies `company`. */
  stored?: Dataset;
  /** By the id of a match or question: a choice's value, or `LEAVE_OUT`. */
  answers?: Record<string, string>;
  /** From earlier imports. Answers win over these. */
  remembered?: Record<string, string>;
  corrections?: Correction[];
  /** A policy file that is not among the files. Unless it is clean, the pack is refused. */
  policies?: { name: string; scan(): Scanned | undefined };
  /** Called with the rows read so far, every so often in a long policy file. */
  onRows?: (count: number) => void;
}

export type PackReading =
  | { ok: true; dataset: Dataset; notes: Problem[] }
  | { ok: false; problems: Problem[]; count: number };

export type ReviewedPack = PackReading & { review: Review };
