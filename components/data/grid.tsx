"use client";

import {
  columnVisibilityFeature,
  createColumnHelper,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { Fragment, type ReactNode } from "react";

export interface GridColumn {
  id: string;
  label: string;
  help?: string;
  numeric?: boolean;
  hidden?: boolean;
  /** The least width, in rem. */
  width: number;
}

export interface GridRow {
  id: string;
  /** The heading that it stands under. */
  group?: string;
  cells: Record<string, ReactNode>;
}

const features = tableFeatures({ columnVisibilityFeature });
const helper = createColumnHelper<typeof features, GridRow>();

/** The first column names the rows. */
export function Grid({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: GridColumn[];
  rows: GridRow[];
}): ReactNode {
  const table = useTable({
    features,
    data: rows,
    columns: helper.columns(
      columns.map(({ id }) => helper.accessor((row) => row.cells[id], { id })),
    ),
    getRowId: ({ id }) => id,
    state: { columnVisibility: Object.fromEntries(columns.map(({ id, hidden }) => [id, !hidden])) },
  });
  const visible = columns.filter(({ hidden }) => !hidden);
  return (
    <div className="relative overflow-x-auto">
      <table aria-label={label} className="w-full border-collapse font-sans text-[0.8125rem]">
        <thead>
          <tr className="border-b border-accent align-bottom text-accent">
            {visible.map(({ id, label: heading, help, numeric, width }) => (
              <th
                key={id}
                scope="col"
                style={{ minWidth: `${width}rem`, width: numeric ? `${width}rem` : undefined }}
                className={`bg-white px-2 py-1.5 font-semibold first:sticky first:left-0 ${numeric ? "text-right" : "text-left"}`}
              >
                {heading}
                {help && <span className="block text-xs font-normal text-muted">{help}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row, index) => (
            <Fragment key={row.id}>
              {row.original.group !== rows[index - 1]?.group && (
                <tr className="border-b border-rule">
                  <th className="sticky left-0 bg-white px-2 pt-4 pb-1 text-left font-semibold text-accent">
                    {row.original.group}
                  </th>
                  {/* The column headings scroll away, so each later group repeats them. */}
                  {visible.slice(1).map((column) => (
                    <td
                      key={column.id}
                      className="px-2 pt-4 pb-1 text-right font-semibold text-accent"
                    >
                      {index > 0 && column.label}
                    </td>
                  ))}
                </tr>
              )}
              <tr className="border-b border-rule align-top">
                {row.getVisibleCells().map((cell, place) =>
                  place === 0 ? (
                    <th
                      key={cell.id}
                      scope="row"
                      className="sticky left-0 bg-white p-0 text-left font-normal"
                    >
                      {cell.getValue<ReactNode>()}
                    </th>
                  ) : (
                    <td key={cell.id} className="border-l border-rule/60 p-0">
                      {cell.getValue<ReactNode>()}
                    </td>
                  ),
                )}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
