import type { Row } from "./dataset";
import { SHEETS, type SheetName } from "./sheets";

const mergedFrom = new WeakMap<object, { reported: object; restatedColumns: string[] }>();

/** The row that supplied a cell: the reported one, unless the cell was restated. */
export function rowGiving<Given extends object>(row: Given, column: string): Given {
  const parts = mergedFrom.get(row);
  return parts && !parts.restatedColumns.includes(column) ? (parts.reported as Given) : row;
}

/** The rows of one date as figures see them: a restated cell replaces the reported one. */
export function withRestatements<Name extends SheetName>(
  sheet: Name,
  rows: Row<Name>[],
): Row<Name>[] {
  const restated = rows.filter((row) => row.restated);
  if (!restated.length) return rows;
  const columns = ["fund", ...SHEETS[sheet].key] as (keyof Row<Name>)[];
  const keyOf = (row: Row<Name>): string => JSON.stringify(columns.map((column) => row[column]));
  const reported = rows.filter((row) => !row.restated);
  const merged = reported.map((row) => {
    const index = restated.findIndex((other) => keyOf(other) === keyOf(row));
    if (index < 0) return row;
    const given = Object.entries(restated.splice(index, 1)[0] ?? {}).filter(([, v]) => v !== null);
    const whole = { ...row, ...Object.fromEntries(given) };
    mergedFrom.set(whole, { reported: row, restatedColumns: given.map(([column]) => column) });
    return whole;
  });
  return [...merged, ...restated];
}
