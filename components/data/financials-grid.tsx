"use client";

import { useMemo, useState, type ReactNode } from "react";
import { IfMay } from "@/components/ui/rights";
import { isYearEnd, shortDate, yearOf } from "@/lib/dataset/dates";
import { FINANCIAL_ITEMS, FUNDS, type Fund } from "@/lib/dataset/vocabulary";
import type { Page } from "@/lib/editing/edit";
import { periodOfKey } from "@/lib/editing/statement";
import { AddPeriod } from "./add-period";
import { widthFor, type GridColumn } from "./grid/model";
import { StoredGrid } from "./grid/stored-grid";

interface Props {
  companyId: string;
  yearEnd: string;
  periods: string[];
  /** The whole company first. */
  statements: { fund: Fund | null; first: Page }[];
}

export function FinancialsGrid({ companyId, yearEnd, periods, statements }: Props): ReactNode {
  // A period exists once it has an amount. Until then it is only a column.
  const [added, setAdded] = useState(periods);
  const [fund, setFund] = useState(
    () =>
      statements.find(({ first }) =>
        first.rows.some(({ cells }) => periods.some((key) => cells[key])),
      )?.fund ?? null,
  );
  const [opened, setOpened] = useState([fund]);
  const shown = useMemo(() => [...new Set([...added, ...periods])].sort(), [added, periods]);
  const columns = useMemo((): GridColumn[] => {
    const amounts = statements.flatMap(({ first }) =>
      first.rows.flatMap(({ cells }) => shown.map((key) => cells[key] ?? "")),
    );
    const width = Math.max(8, widthFor("", amounts));
    return [
      { id: "item", label: "Item", choices: FINANCIAL_ITEMS, readOnly: true, width: 19 },
      { id: "part", label: "Part", readOnly: true, width: 7.5 },
      ...shown.map((id) => {
        const { date, restated } = periodOfKey(id);
        const isYear = isYearEnd(yearEnd, date);
        const help = restated
          ? "Give only what was restated. An empty cell stays as reported"
          : isYear
            ? undefined
            : "An interim valuation. Give income for the year to date";
        const label = (isYear ? yearOf(date) : shortDate(date)) + (restated ? " restated" : "");
        return { id, label, help, numeric: true, brackets: true, width };
      }),
    ];
  }, [statements, shown, yearEnd]);

  return (
    <>
      <div className="mb-3 flex flex-wrap items-start justify-between gap-3">
        <div role="group" aria-label="Fund" className="flex flex-wrap gap-1">
          {statements.length > 1 &&
            statements.map((each) => (
              <button
                key={each.fund}
                type="button"
                aria-pressed={each.fund === fund}
                className={each.fund === fund ? "button-primary" : "button"}
                onClick={() => {
                  setFund(each.fund);
                  setOpened([...new Set([...opened, each.fund])]);
                }}
              >
                {each.fund ? FUNDS[each.fund] : "Whole company"}
              </button>
            ))}
        </div>
        <IfMay right="change-data">
          <AddPeriod yearEnd={yearEnd} shown={shown} onAdd={(key) => setAdded([...shown, key])} />
        </IfMay>
      </div>
      {/* Once opened, a fund keeps its own undo, and whatever is typed in it and not yet saved. */}
      {statements
        .filter((each) => opened.includes(each.fund))
        .map((each) => (
          <div key={each.fund} hidden={each.fund !== fund}>
            <StoredGrid
              companyId={companyId}
              address={{ sheet: "financials", date: yearEnd, fund: each.fund }}
              label={each.fund ? `Financials, ${FUNDS[each.fund]}` : "Financials"}
              columns={columns}
              required={[]}
              first={each.first}
            />
          </div>
        ))}
    </>
  );
}
