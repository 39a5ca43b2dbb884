// The business plan: its accounts and its capital.
import { mainMeasures } from "@/lib/figures/performance/measures";
import { capitalised } from "@/lib/figures/wording";
import { lowest, planned, targetId } from "@/lib/outlook/ids";
import { BASIS } from "@/lib/outlook/plan-figures";
import { regimesOf } from "@/lib/regimes/registry";
import { columnChart } from "../../compose/charts";
import { present, type DraftBlock, type Drafter, type Phrase } from "../../compose/drafter";
import { isWanted, type HistoryRow } from "../../compose/history";
import { table } from "../../compose/tables";
import type { Table } from "../../model/exhibits";
import { balanceRows } from "../performance/balance";
import { statementRows } from "../performance/income";
import { budget, lastForecast } from "./budget";
import { driverGrid, inheritedYield } from "./drivers";
import { hasPlan, planYears, yearName } from "./years";

/** The year just ended, then each year of the plan. */
function projectedTable(d: Drafter, id: string, title: string, rows: HistoryRow[]): Table {
  const years = planYears(d);
  return table(d, {
    id,
    title,
    columns: ["", `${d.period()} actual`, ...years.map((year) => yearName(d, year))],
    rows: rows
      .filter(
        (row) =>
          row.shownAt?.(d.date) !== false &&
          isWanted(
            { ...row, unlessNil: row.unlessNil || row.id === "accounts.other_expenses" },
            years.map((year) => d.value(planned(year, row.id))),
          ),
      )
      .map((row) => ({
        style: row.style,
        cells: [
          row.label ?? d.labelOf(row.id),
          d.known(row.id) ? d.figure(row.id) : "",
          ...years.map((year) => d.figure(planned(year, row.id))),
        ],
      })),
  });
}

function planCapital(d: Drafter): Phrase[] {
  const last = planYears(d).length;
  return regimesOf(d.company).map(({ name, capital: { ratio, requirement } }) => {
    const least = lowest("plan", ratio);
    if (!d.known(least))
      return d.s`Cover of the ${requirement} cannot be projected. ${d.whyNot(least)}`;
    const target = d.value(targetId(name));
    if (d.reaches(ratio, target) === "breached" && d.reaches(least, target) === "met")
      return d.s`Cover of the ${requirement} starts at ${d.live(ratio)}, below the target of ${d.live(targetId(name))}. It reaches the target at each projected year end, and is ${d.live(planned(last, ratio))} at the end of ${yearName(d, last)}.`;
    return d.s`Cover of the ${requirement} is ${d.live(planned(last, ratio))} at the end of ${yearName(d, last)}${
      d.value(least) !== d.value(planned(last, ratio)) && d.s`, and ${d.live(least)} at its lowest`
    }, so it ${d.word(least, targetId(name), "stays above", "stays at or above", "falls short of")} the target of ${d.live(targetId(name))}.`;
  });
}

export function plan(d: Drafter): DraftBlock[] {
  const heading = d.heading("plan", "The business plan");
  const ask = d.prompt(
    "Summarise management’s plan, and say whether its assumptions are reasonable and its growth can be financed.",
  );
  if (d.fund || d.interim) return [];
  if (!hasPlan(d))
    return [
      heading,
      d.passage("business.plan", d.cannot("The business cannot be projected", BASIS), ask),
    ];
  const years = planYears(d);
  const last = years.length;
  const basis = d.bases().at(-1) ?? "premium";
  const { combined } = mainMeasures(d);
  const volume = basis === "ifrs17" ? "ifrs17.revenue" : "accounts.gross_earned_premium";
  const profit = "accounts.profit_after_tax";
  const tests = regimesOf(d.company)
    .map((regime) => regime.capital)
    .filter(({ ratio }) => d.known(ratio, lowest("plan", ratio)));
  return [
    heading,
    d.passage(
      "business.plan",
      d.p(
        d.s`We have projected the business to the end of ${yearName(d, last)} from the drivers in ${d.ref("table.plan.drivers")}.`,
        d.s`${d.labelOf(volume)} ${d.word(planned(last, volume), volume, "grows", "stays", "falls")} from ${d.live(volume)} to ${d.live(planned(last, volume))}.`,
        d.s`The result after tax is a ${d.word(planned(1, profit), 0, "profit", "profit", "loss")} of ${d.live(planned(1, profit), "size")} in ${yearName(d, 1)}
          and a ${d.word(planned(last, profit), 0, "profit", "profit", "loss")} of ${d.live(planned(last, profit), "size")} in ${yearName(d, last)}
          (${d.ref("table.plan.income")}), and ${d.ref("table.plan.balance")} gives the balance sheets that follow.`,
      ),
      d.p(...planCapital(d)),
      d.p(...inheritedYield(d)),
      d.p(d.s`Each projected year is measured by the same rules as the actual one, but is an approximation: valuation results and entered
        charges are scaled with the business, any fixed minimum capital is held at today’s amount, and bonds roll forward on today’s yield curve.`),
      ask,
    ),
    ...driverGrid(d),
    projectedTable(d, "table.plan.income", "Projected income statement", [
      ...statementRows(d, basis),
      { id: combined },
    ]),
    projectedTable(d, "table.plan.balance", "Projected balance sheet and capital", [
      ...balanceRows(d, [d.date]),
      ...tests.flatMap(({ required, ratio, requirement }): HistoryRow[] => [
        { id: required, label: capitalised(requirement) },
        { id: ratio, style: "subtotal" },
      ]),
    ]),
    tests.length > 0 &&
      columnChart(d, {
        id: "chart.plan",
        title: "Capital cover through the plan",
        levels: [{ value: 1, label: "100%" }],
        categories: [`${d.period()} actual`, ...years.map((year) => yearName(d, year))],
        series: tests.map(({ ratio, requirement }) => ({
          name: capitalised(requirement),
          figures: [ratio, ...years.map((year) => planned(year, ratio))].map((id) => d.figure(id)),
        })),
      }),
    ...present([...budget(d), ...lastForecast(d)]),
  ];
}
