"use client";

import { useState, type ReactNode } from "react";
import type { Company } from "@/lib/dataset/company";
import type { Row } from "@/lib/dataset/dataset";
import { addMonths, isYearEnd, periodName, yearEndIn, yearOf } from "@/lib/dataset/dates";
import {
  BALANCE_SHEET_ITEMS,
  CAPITAL_ITEMS,
  FINANCIAL_ITEMS,
  FUNDS,
  IFRS17_INCOME_ITEMS,
  INCOME_ITEMS,
  RATE_ITEMS,
  namesOf,
  type FinancialItem,
  type Fund,
} from "@/lib/dataset/vocabulary";
import { cellText, financialColumn } from "@/lib/editing/cells";
import { EditableCell } from "./editable-cell";
import { Grid, type GridRow } from "./grid";
import { useSave } from "./saving";

const GROUPS = {
  "Income statement": INCOME_ITEMS,
  "Balance sheet": BALANCE_SHEET_ITEMS,
  "Income statement under IFRS 17": IFRS17_INCOME_ITEMS,
  Capital: CAPITAL_ITEMS,
  Rates: RATE_ITEMS,
};

export function FinancialsGrid({
  company,
  dates,
  rows,
}: {
  company: Company;
  dates: string[];
  rows: Row<"financials">[];
}): ReactNode {
  const save = useSave();
  // An earlier year exists once it has an amount. Until then it is only a column.
  const [earlier, setEarlier] = useState<string[]>([]);
  const [error, setError] = useState<string>();
  const latest = company.year_end;
  const shown = [...new Set([...earlier, ...dates])].sort();
  let missing = yearEndIn(latest, yearOf(latest) - 1);
  while (shown.includes(missing)) missing = addMonths(missing, -12);

  const periods = shown.flatMap((date) => {
    const label = periodName(latest, date);
    const isRestated = rows.some((row) => row.date === date && row.restated);
    return [
      { date, restated: false, label },
      ...(isRestated ? [{ date, restated: true, label: `${label} restated` }] : []),
    ];
  });
  const funds = namesOf(FUNDS).filter((fund) => rows.some((row) => row.fund === fund));

  const width = rows.reduce(
    (most, { item, value }) =>
      Math.max(most, cellText(financialColumn(item), value).length * 0.54 + 1.5),
    8.5,
  );

  function rowOf(group: string, item: FinancialItem, fund: Fund | null): GridRow {
    const name = FINANCIAL_ITEMS[item] + (fund ? `, ${FUNDS[fund]}` : "");
    const column = financialColumn(item);
    const held = rows.filter((row) => row.item === item && row.fund === fund);
    const cells = periods.map(({ date, restated, label }) => [
      label,
      <EditableCell
        key={label}
        column={column}
        label={`${name}, ${label}`}
        name="value"
        row={{
          value: cellText(
            column,
            held.find((row) => row.date === date && row.restated === restated)?.value,
          ),
        }}
        editOf={(typed, seen) => ({ kind: "financial", date, fund, restated, item, seen, typed })}
      />,
    ]);
    const heading = (
      <span className={`block py-1.5 pr-2 ${fund ? "pl-6 text-muted" : "pl-2"}`}>
        {fund ? FUNDS[fund] : name}
      </span>
    );
    return { id: name, group, cells: { item: heading, ...Object.fromEntries(cells) } };
  }

  const addNextYear = (): void =>
    save(
      { kind: "company", seen: { year_end: latest }, cells: { year_end: addMonths(latest, 12) } },
      (answer) => setError(answer.ok ? undefined : answer.problems[0]?.message),
    );

  return (
    <>
      <div className="mb-3 flex flex-wrap justify-end gap-2">
        <button type="button" className="button" onClick={() => setEarlier([...earlier, missing])}>
          Add the year {yearOf(missing)}
        </button>
        <button type="button" className="button" onClick={addNextYear}>
          Add the year {yearOf(latest) + 1}
        </button>
      </div>
      {error && (
        <p role="alert" className="mb-3 text-sm text-breached">
          {error}
        </p>
      )}
      <Grid
        label="Financials"
        columns={[
          { id: "item", label: "Item", width: 12 },
          ...periods.map(({ date, label }) => ({
            id: label,
            label,
            help: isYearEnd(latest, date) ? undefined : "Interim",
            numeric: true,
            width,
          })),
        ]}
        rows={Object.entries(GROUPS).flatMap(([group, items]) =>
          (Object.keys(items) as FinancialItem[]).flatMap((item) =>
            [null, ...funds].map((fund) => rowOf(group, item, fund)),
          ),
        )}
      />
    </>
  );
}
