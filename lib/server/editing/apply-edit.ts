import { isDeepStrictEqual } from "node:util";
import type { Column } from "@/lib/dataset/columns";
import type { Dataset, RowKey, RowSource } from "@/lib/dataset/dataset";
import { periodName, toSerialDay } from "@/lib/dataset/dates";
import { SHEETS, type SheetName } from "@/lib/dataset/sheets";
import { FINANCIAL_ITEMS, FUNDS } from "@/lib/dataset/vocabulary";
import {
  cellText,
  cellsOf,
  columnsOf,
  enteredColumn,
  financialColumn,
  type Cells,
} from "@/lib/editing/cells";
import type { Edit, EditOf } from "@/lib/editing/edit";
import { evaluate } from "@/lib/regimes/evaluate";
import { Refused } from "../errors";
import { readCells } from "./read-cells";

type AnyRow = RowKey & { source?: RowSource } & Record<string, unknown>;
type Stamp = { by: string; at: string };

export interface Applied {
  sheet: SheetName;
  rows: RowKey[];
  /** The row that was added or changed. */
  row?: RowKey;
  /** Its cells as they now read. */
  cells: Cells;
  summary: string;
}

function typedOver(row: AnyRow, values: Record<string, unknown>, stamp: Stamp): AnyRow {
  const changed = Object.keys(values).filter(
    (name) => !isDeepStrictEqual(row[name] ?? null, values[name]),
  );
  if (changed.length === 0) return row;
  const edits = {
    ...row.source?.edits,
    ...Object.fromEntries(changed.map((name) => [name, stamp])),
  };
  return { ...row, ...values, source: { ...row.source, edits } };
}

/** `found` is what the cell now holds. It also tells the grid that its rows are stale. */
function stale(found: string, message: string): Refused {
  return new Refused([{ found, message: `Not saved. ${message}` }]);
}

const overtaken = (found: string): Refused =>
  stale(
    found,
    `Someone else has changed this to ${found || "empty"}. Press Enter to replace it, or Escape to keep it.`,
  );
const fromTo = (was = "", is = ""): string => `from ${was || "empty"} to ${is || "empty"}`;

function setFinancial(dataset: Dataset, edit: EditOf<"financial">, stamp: Stamp): Applied {
  const { date, fund, restated, item } = edit;
  const held: AnyRow[] = dataset.financials.map((row) => ({ ...row }));
  const old = held.find(
    (row) =>
      row.date === date && row.fund === fund && row.restated === restated && row.item === item,
  );
  const column = financialColumn(item);
  const { value } = readCells({ value: column }, { value: edit.typed });
  const [was, is] = [cellText(column, old?.value), cellText(column, value)];
  if (was !== edit.seen.value && was !== is) throw overtaken(was);
  // An unknown amount has no row.
  const row =
    value === null ? undefined : typedOver(old ?? { date, fund, restated, item }, { value }, stamp);
  const rows = (old ? held.map((each) => (each === old ? row : each)) : [...held, row]).filter(
    (each) => each !== undefined,
  );
  const period = periodName(dataset.company.year_end, date) + (restated ? " restated" : "");
  const name = [FINANCIAL_ITEMS[item], fund && FUNDS[fund], period].filter(Boolean).join(", ");
  return {
    sheet: "financials",
    rows,
    row,
    cells: { value: is },
    summary: `Changed ${name} ${fromTo(was, is)}`,
  };
}

function editRows(
  dataset: Dataset,
  edit: Exclude<Edit, { kind: "financial" }>,
  stamp: Stamp,
): Applied {
  const { sheet, date } = edit;
  const held = dataset[sheet] as unknown as AnyRow[];
  const evaluation = evaluate(dataset);
  const figureOf = ({
    figure,
  }: Record<string, unknown>): ReturnType<typeof evaluation.definition> =>
    evaluation.definition(String(figure));
  const shown = (row: AnyRow): Cells => cellsOf(sheet, row, figureOf(row)?.unit);
  const nameOf = (row: AnyRow): string =>
    `“${figureOf(row)?.label ?? String(row[SHEETS[sheet].key[0]])}” (${SHEETS[sheet].label}, ${periodName(dataset.company.year_end, date)})`;

  const read = (
    row: Record<string, unknown>,
    names: string[],
    cells: Cells,
  ): Record<string, unknown> => {
    const columns = columnsOf(sheet);
    if (sheet === "entered") {
      columns.value = enteredColumn(figureOf(row)?.unit);
      columns.reason = {
        ...SHEETS.entered.columns.reason,
        required: true,
        expected: "a reason, of up to 1,000 characters",
      };
    }
    const values = readCells(
      Object.fromEntries(names.map((name) => [name, columns[name] as Column])),
      cells,
    );
    if (sheet === "entered" && typeof values.value === "string")
      values.value = toSerialDay(values.value);
    if ("restated" in values) values.restated ??= false;
    return values;
  };

  const names = Object.keys(columnsOf(sheet));
  if (edit.kind === "add") {
    const values = read(edit.cells, names, edit.cells);
    const row = typedOver({ date, fund: null, restated: false }, values, stamp);
    return { sheet, rows: [...held, row], row, cells: shown(row), summary: `Added ${nameOf(row)}` };
  }

  const ofDate = held.filter((row) => row.date === date);
  const placed = ofDate[edit.position];
  const old = [placed, ...ofDate].find((row) => row && isDeepStrictEqual(shown(row), edit.seen));
  if (!old) {
    const now = placed && shown(placed);
    const sameRow = now && SHEETS[sheet].key.every((name) => now[name] === edit.seen[name]);
    if (edit.kind === "cell" && sameRow && now[edit.column] !== edit.seen[edit.column])
      throw overtaken(now[edit.column] ?? "");
    throw stale(
      "",
      "Someone else has changed or removed this row. Check it as it now stands, and try again.",
    );
  }
  if (edit.kind === "remove")
    return {
      sheet,
      rows: held.filter((row) => row !== old),
      cells: {},
      summary: `Removed ${nameOf(old)}`,
    };

  const { column } = edit;
  if (!names.includes(column)) throw new Refused(`${SHEETS[sheet].label} has no such column.`);
  if (column === "figure") throw new Refused("Remove this row, and add one for the other figure.");
  const row = typedOver(old, read(old, [column], { [column]: edit.typed }), stamp);
  const cells = shown(row);
  const summary = `Changed ${columnsOf(sheet)[column]?.label.toLowerCase()} of ${nameOf(old)} ${fromTo(edit.seen[column], cells[column])}`;
  return { sheet, rows: held.map((each) => (each === old ? row : each)), row, cells, summary };
}

export function applyEdit(dataset: Dataset, edit: Edit, stamp: Stamp): Applied {
  return edit.kind === "financial"
    ? setFinancial(dataset, edit, stamp)
    : editRows(dataset, edit, stamp);
}
