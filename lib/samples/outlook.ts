// A made-up budget, scenario, trial trade and participating fund, to show the forward-looking screens.
import { newRow, type Dataset } from "@/lib/dataset/dataset";
import { yearOf } from "@/lib/dataset/dates";
import type { BUDGET_ITEMS } from "@/lib/dataset/sheets/outlook";
import { part, sum } from "./drivers";

const BUDGET_GROWTH = 1.24;
const BUDGET_MARGIN = 0.11;

/** Management expects faster growth than the history shows, as managements do. */
export function withBudget(dataset: Dataset): Dataset {
  const latest = yearOf(dataset.company.year_end);
  const budget = [latest - 1, latest].flatMap((year) => {
    const date = `${year}-12-31`;
    const written = sum(
      dataset.lines.map((line) =>
        line.date === date && !line.restated ? (line.written_premium ?? 0) : 0,
      ),
    );
    return [1, 2].flatMap((ahead) => {
      const row = (item: keyof typeof BUDGET_ITEMS, share: number) =>
        newRow("budget", {
          date,
          budget_year: year + ahead,
          item,
          value: part(written, share * BUDGET_GROWTH ** ahead),
        });
      return [row("written_premium", 1), row("profit_after_tax", BUDGET_MARGIN)];
    });
  });
  const date = dataset.company.year_end;
  const scenarios = (
    [
      ["shares", 0.4],
      ["rates_up", 0.05],
      ["inflation", 0.15],
    ] as const
  ).map(([shock, size]) =>
    newRow("scenarios", {
      date,
      scenario: "Markets and inflation together",
      kind: "severe",
      shock,
      size,
    }),
  );
  return { ...dataset, budget, scenarios };
}

const RUN_OFF_YEARS = 15;

/** The endowments as a fund with a guarantee, and a trial of longer bonds. */
export function withMatching(dataset: Dataset): Dataset {
  const date = dataset.company.year_end;
  const written =
    dataset.lines.find((line) => line.date === date && line.class === "endowment")
      ?.written_premium ?? 0;
  const participating_fund = Array.from({ length: RUN_OFF_YEARS }, (_, past) =>
    newRow("participating_fund", {
      date,
      policy_year: past + 1,
      premiums: part(written, 0.8 ** (past + 1)),
      allocation: 0.85,
      expenses: part(written, 0.12 * 0.8 ** (past + 1)),
      credited_rate: Math.max(70, 145 - 6 * past) / 1000,
      surrender_rate: 0.08,
      termination_rate: (18 + 3 * past) / 100,
    }),
  );
  const reason = "Illustrative, from this made-up company’s fund records";
  const entered = [
    newRow("entered", {
      date,
      figure: "alm.participating.parameter.opening_reserve",
      value: part(written, 2.5),
      reason,
    }),
    newRow("entered", {
      date,
      figure: "alm.participating.parameter.guaranteed_rate",
      value: 0.08,
      reason,
    }),
  ];
  const deposit = dataset.assets.find((asset) => asset.date === date && asset.class === "deposit");
  const bond = {
    buy: "government_bond",
    maturity: `${yearOf(date) + 20}-12-31`,
    coupon: 0.15,
  } as const;
  const trial_trades = deposit
    ? [
        newRow("trial_trades", {
          date,
          sell: deposit.name,
          amount: part(deposit.value ?? 0, 0.5),
          ...bond,
        }),
      ]
    : [];
  return {
    ...dataset,
    participating_fund,
    trial_trades,
    entered: [...dataset.entered, ...entered],
  };
}
