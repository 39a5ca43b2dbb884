import { describe, expect, test } from "vitest";
import { unknownFigures } from "@/lib/checks/figure-ids";
import { findingsOf } from "@/lib/checks/findings";
import { withRestatements } from "@/lib/dataset/restated";
import { rowProblems } from "@/lib/dataset/validate";
import { evaluate } from "@/lib/regimes/evaluate";
import { sampleDatasets } from "@/lib/samples";
import { composite } from "@/lib/samples/composite";
import { derive } from "@/lib/samples/derive";
import { deriveTakaful } from "@/lib/samples/derive-takaful";
import { FAMILY_TAKAFUL } from "@/lib/samples/family-takaful";
import { LIFE_INSURER } from "@/lib/samples/life-insurer";

const SAMPLES = sampleDatasets();
// What a method leaves out or has to assume, and the year before the first that it would need.
const OF_THE_METHODS = [
  "not-modelled",
  "unrated",
  "unconfirmed-parameter",
  "assumed",
  "missing-inputs",
  "table-built-in",
];
const MEANT = {
  Tamarind: ["limit-breached"],
  Acacia: ["limit-breached", "concentration"],
  Silk: ["limit-breached", "control-level-fell"],
  Lignum: ["matrix-not-positive-semi-definite"],
};
const total = (values) => values.reduce((sum, value) => sum + (value ?? 0), 0);

/** Sums the rows themselves, and so does not depend on any figure. */
function booksOf(dataset, date, restated = false) {
  const rows = (sheet) => {
    const all = dataset[sheet].filter((row) => row.date === date);
    return restated ? withRestatements(sheet, all) : all.filter((row) => !row.restated);
  };
  const item = (...names) =>
    total(
      names.map((name) => {
        const given = rows("financials").filter((row) => row.item === name);
        return total(
          given.length ? given.map((row) => row.value) : rows("lines").map((row) => row[name]),
        );
      }),
    );
  return {
    item,
    assets: total(rows("assets").map((row) => row.carrying_value ?? row.value)),
    provisions: total(
      rows("lines").map(
        (row) => row.technical_provisions ?? row.premium_reserve + row.claims_reserve,
      ),
    ),
  };
}

describe.each(SAMPLES)("$company.name", (dataset) => {
  test("is marked as made up, and breaks no rule of the pack", () => {
    expect(dataset.company.made_up).toBe(true);
    expect([...rowProblems(dataset), ...unknownFigures(dataset)]).toEqual([]);
  });

  test("raises no finding that its story does not call for", () => {
    const codes = new Set(findingsOf(evaluate(dataset)).map(({ code }) => code));
    const meant = [...OF_THE_METHODS, ...(MEANT[dataset.company.name.split(" ")[0]] ?? [])];
    expect([...codes].filter((code) => !meant.includes(code))).toEqual([]);
  });
});

describe.each([deriveTakaful(FAMILY_TAKAFUL), derive(LIFE_INSURER), composite()])(
  "$company.name",
  (dataset) => {
    const dates = [...new Set(dataset.assets.map((row) => row.date))];

    test.each(dates)("balances at %s, as reported and as restated", (date) => {
      for (const restated of [false, true]) {
        const { item, assets, provisions } = booksOf(dataset, date, restated);
        expect(assets).toBe(
          provisions + item("other_liabilities", "participants_surplus", "shareholders_funds"),
        );
      }
      expect(dataset.assets.filter((row) => row.date === date && !(row.value > 0))).toEqual([]);
    });

    test.each(dates)("has a profit at %s that follows from its income", (date) => {
      const { item } = booksOf(dataset, date, true);
      const onPremiums =
        item("gross_earned_premium", "reinsurance_commission") -
        item(
          "reinsurance_cost",
          "net_claims",
          "underwriting_expenses",
          "management_expenses",
          "change_in_provisions",
        );
      const underIfrs17 =
        item("insurance_revenue") -
        item(
          "insurance_service_expenses",
          "net_reinsurance_expense",
          "insurance_finance_expenses",
          "other_expenses",
        );
      const result =
        (item("insurance_revenue") ? underIfrs17 : onPremiums) +
        item("investment_income") -
        item("tax");
      // A participants' surplus is not profit. The takaful operator's opens at ₦21m.
      const surplus = (day) =>
        Math.max(0, day < "2021" ? 21e6 : booksOf(dataset, day).item("participants_surplus"));
      const kept = dataset.company.takaful
        ? surplus(date) - surplus(`${date.slice(0, 4) - 1}-12-31`)
        : 0;
      expect(item("profit_after_tax")).toBe(result - kept);
    });

    test("ends below its minimum capital only if it is the takaful operator", () => {
      const { takaful, business } = dataset.company;
      const { item } = booksOf(dataset, "2025-12-31");
      const funds = item("shareholders_funds") + Math.min(0, item("participants_surplus"));
      expect(funds < (takaful ? 500e6 : business === "life" ? 10e9 : 25e9)).toBe(takaful);
    });
  },
);
