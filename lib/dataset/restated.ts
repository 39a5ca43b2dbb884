import type { Row } from "./dataset";
import { SHEETS, type SheetName } from "./sheets";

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
    return { ...row, ...Object.fromEntries(given) };
  });
  return [...merged, ...restated];
}
