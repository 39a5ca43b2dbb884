"use client";

import { useState, type ReactNode } from "react";
import type { Column } from "@/lib/dataset/columns";
import { SHEETS } from "@/lib/dataset/sheets";
import { columnsOf, enteredColumn, type Cells } from "@/lib/editing/cells";
import type { RowSheet } from "@/lib/editing/edit";
import { isNumeric } from "./control";
import { EditableCell } from "./editable-cell";
import type { FigureChoice } from "./figure-picker";
import { Grid, type GridRow } from "./grid";
import { NewRowForm } from "./new-row-form";
import { useSave } from "./saving";
import { Toggle } from "./toggle";

const PAGE = 100;
/** An empty sheet offers this many columns, since all its optional ones are empty. */
const FIRST_COLUMNS = 5;

function widthOf(column: Column, texts: string[]): number {
  if (column.type === "choices") return 14;
  const character = column.type === "text" ? 0.47 : 0.54;
  const longest = texts.reduce(
    (most, text) => Math.max(most, (column.choices?.[text] ?? text).length),
    0,
  );
  return Math.min(
    18,
    Math.max(column.help ? 8 : 6.5, longest * character + (column.choices ? 2.75 : 1.5)),
  );
}

interface Props {
  sheet: RowSheet;
  date: string;
  period: string;
  rows: Cells[];
  figures: FigureChoice[];
  preselected?: string;
}

export function RowsGrid({ sheet, date, period, rows, figures, preselected }: Props): ReactNode {
  const save = useSave();
  const [showAll, setShowAll] = useState(false);
  const [page, setPage] = useState(0);
  const [removals, setRemovals] = useState(0);
  const [removing, setRemoving] = useState<number>();
  const [error, setError] = useState<string>();
  const columns = Object.entries(columnsOf(sheet));
  const own = Object.keys(SHEETS[sheet].columns);
  const usual =
    own.length <= FIRST_COLUMNS + 1 ? own : rows.length === 0 ? own.slice(0, FIRST_COLUMNS) : [];
  const filled = columns
    .filter(
      ([name, { required }]) => required || usual.includes(name) || rows.some((row) => row[name]),
    )
    .map(([name]) => name);
  const names = showAll ? columns.map(([name]) => name) : filled;
  const first = PAGE * Math.min(page, Math.max(0, Math.ceil(rows.length / PAGE) - 1));

  function remove(position: number, seen: Cells): void {
    if (removing !== undefined) return;
    setRemoving(position);
    save({ kind: "remove", sheet, date, position, seen }, (answer) => {
      setRemoving(undefined);
      setError(answer.ok ? undefined : answer.problems.map(({ message }) => message).join(" "));
      // Rows move up, and nothing half typed may pass to another row.
      if (answer.ok) setRemovals((count) => count + 1);
    });
  }

  function rowOf(row: Cells, position: number): GridRow {
    const figure = figures.find(({ id }) => id === row.figure);
    const title = figure?.label ?? row[SHEETS[sheet].key[0]];
    const cells = columns.map(([name, column]) => [
      name,
      name === "figure" ? (
        <span className="block px-2 py-1.5">{title}</span>
      ) : (
        <EditableCell
          column={sheet === "entered" && name === "value" ? enteredColumn(figure?.unit) : column}
          label={`${column.label}, ${title}`}
          row={row}
          name={name}
          editOf={(typed, seen) => ({
            kind: "cell",
            sheet,
            date,
            position,
            column: name,
            seen,
            typed,
          })}
        />
      ),
    ]);
    const action = (
      <button
        type="button"
        aria-label={`Remove ${title}`}
        className="w-full cursor-pointer px-2 py-1.5 text-right text-muted hover:text-breached hover:underline"
        onClick={() => remove(position, row)}
      >
        {removing === position ? "Removing…" : "Remove"}
      </button>
    );
    return { id: `${removals}.${position}`, cells: { ...Object.fromEntries(cells), action } };
  }

  const form = (
    <NewRowForm
      key={preselected}
      sheet={sheet}
      date={date}
      names={names}
      figures={figures}
      preselected={preselected}
    />
  );
  return (
    <>
      {sheet === "entered" && form}
      <div className="mb-3 flex flex-wrap items-center justify-end gap-4 text-sm">
        {rows.length > PAGE && (
          <select
            aria-label="Rows shown"
            className="field w-auto"
            value={first / PAGE}
            onChange={(event) => setPage(Number(event.target.value))}
          >
            {Array.from({ length: Math.ceil(rows.length / PAGE) }, (_, each) => (
              <option key={each} value={each}>
                Rows {each * PAGE + 1} to {Math.min(rows.length, (each + 1) * PAGE)}
              </option>
            ))}
          </select>
        )}
        {filled.length < columns.length && (
          <Toggle label="Show empty columns" on={showAll} onChange={setShowAll} />
        )}
      </div>
      {error && (
        <p role="alert" className="mb-3 text-sm text-breached">
          {error}
        </p>
      )}
      {rows.length === 0 ? (
        <p className="border-y border-rule py-6 text-center text-sm text-muted">
          This sheet has no rows for {period}.
        </p>
      ) : (
        <Grid
          label={`${SHEETS[sheet].label}, ${period}`}
          columns={[
            ...columns.map(([id, column]) => ({
              id,
              label: column.label,
              help: isNumeric(column) ? column.help : undefined,
              numeric: isNumeric(column),
              hidden: !names.includes(id),
              width:
                id === "figure"
                  ? 18
                  : widthOf(
                      column,
                      rows.map((row) => row[id] ?? ""),
                    ),
            })),
            { id: "action", label: "Row", numeric: true, width: 4.5 },
          ]}
          rows={rows.slice(first, first + PAGE).map((row, index) => rowOf(row, first + index))}
        />
      )}
      {sheet !== "entered" && form}
    </>
  );
}
