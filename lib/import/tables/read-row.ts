// A row that has been read, and the cells that it came from.
import type { RowKey, RowSource } from "@/lib/dataset/dataset";
import type { SheetName } from "@/lib/dataset/sheets";
import type { Site } from "../journal";
import { siteAt, type Block, type Line } from "../layout/block";
import { columnLetter } from "../table";

export type Columns = Record<string, { index: number; text?: string } | undefined>;

/** The table that gave some rows. */
export interface Origin {
  block: Block;
  /** It is laid out as Ballast's own template is, so nothing in it is guessed at or merged. */
  strict: boolean;
  /** A statement of accounts, and not a list with one row a record. */
  statement?: boolean;
  /** It has a total of all the assets. */
  complete?: boolean;
}

export interface ReadRow {
  sheet: SheetName;
  row: RowKey & Record<string, unknown>;
  origin: Origin;
  line: Line;
  columns: Columns;
  /** The cells of values that are not simply in `line`. */
  sites?: Record<string, Site[]>;
  /** Where two tables give one value, the lower is the more reliable. */
  doubt?: number;
  /** Whose rates these are, where one table has columns for men and for women. */
  lives?: string;
}

export function sitesOf({ origin, line, columns, sites }: ReadRow, column: string): Site[] {
  const own = columns[column];
  return sites?.[column] ?? (own ? [siteAt(origin.block, line, own)] : []);
}

/** The cell of a column, or failing that the row's first. */
export function siteOf(read: ReadRow, column = ""): Site {
  const first = Object.values(read.columns).find(Boolean) ?? { index: 0 };
  return (
    sitesOf(read, column)[0] ?? {
      ...siteAt(read.origin.block, read.line, first),
      heading: column || first.text,
      text: undefined,
    }
  );
}

const sharedLetters = new WeakMap<Columns, Record<string, string>>();

export function sourceOf(read: ReadRow): RowSource {
  const { origin, line, columns, sites } = read;
  const { table, turned } = origin.block;
  if (!turned && !sites) {
    const entries = (): [string, string][] =>
      Object.entries(columns).flatMap(([name, own]) =>
        own ? [[name, columnLetter(own.index)]] : [],
      );
    const letters = sharedLetters.get(columns) ?? Object.fromEntries(entries());
    sharedLetters.set(columns, letters);
    return { upload: { ...table.place, row: line.index + 1, columns: letters } };
  }
  const anchor = siteOf(read, "value");
  const upload: NonNullable<RowSource["upload"]> = {
    ...anchor.table.place,
    row: anchor.row + 1,
    columns: {},
  };
  for (const name of Object.keys({ ...columns, ...sites })) {
    const cells = sitesOf(read, name);
    const [first] = cells;
    if (!first) continue;
    if (cells.length === 1 && first.table === anchor.table && first.row === anchor.row)
      upload.columns[name] = columnLetter(first.column);
    else {
      const address = ({ table: own, row, column }: Site): string =>
        `${own === first.table ? "" : `${own.name}!`}${columnLetter(column)}${row + 1}`;
      (upload.elsewhere ??= {})[name] = {
        ...first.table.place,
        address: cells.map(address).join(" + "),
      };
    }
  }
  return { upload };
}
