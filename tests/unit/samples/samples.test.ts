import { describe, expect, test } from "vitest";
import { unknownFigures } from "@/lib/checks/figure-ids";
import { findingsOf } from "@/lib/checks/findings";
import { rowProblems } from "@/lib/dataset/validate";
import { evaluate } from "@/lib/regimes/evaluate";
import { sampleDatasets } from "@/lib/samples";

const total = (values: (number | null)[]): number =>
  values.reduce<number>((sum, value) => sum + (value ?? NaN), 0);

describe.each(sampleDatasets())("$company.name", (dataset) => {
  const of = <Row extends { date: string }>(rows: Row[], year: number): Row[] =>
    rows.filter(({ date }) => date === `${year}-12-31`);
  const item = (name: string, year: number): number =>
    of(dataset.financials, year).find((row) => row.item === name)?.value ?? NaN;
  const provisions = (year: number): number =>
    total(of(dataset.lines, year).map((row) => row.technical_provisions));
  const assets = (year: number, only?: string): number =>
    total(
      of(dataset.assets, year)
        .filter((row) => !only || row.class === only)
        .map((row) => row.value),
    );

  test("is marked as made up, and breaks no rule of the pack", () => {
    expect(dataset.company.made_up).toBe(true);
    expect([...rowProblems(dataset), ...unknownFigures(dataset)]).toEqual([]);
  });

  test("has no entered figure that the method disputes", () => {
    expect(findingsOf(evaluate(dataset)).filter(({ code }) => code === "entered-differs")).toEqual(
      [],
    );
  });

  test.each([2021, 2022, 2023, 2024, 2025])("has coherent accounts for %i", (year) => {
    expect(assets(year)).toBe(
      provisions(year) + item("other_liabilities", year) + item("shareholders_funds", year),
    );
    expect(total(of(dataset.channels, year).map((row) => row.written_premium))).toBe(
      total(of(dataset.lines, year).map((row) => row.written_premium)),
    );
    const sumOf = (...names: string[]): number => total(names.map((name) => item(name, year)));
    const beforeTax =
      sumOf("gross_earned_premium", "reinsurance_commission", "investment_income") -
      sumOf(
        "reinsurance_cost",
        "net_claims",
        "underwriting_expenses",
        "management_expenses",
        "change_in_provisions",
      );
    expect(
      Math.abs(item("profit_after_tax", year) - Math.min(beforeTax, beforeTax * 0.7)),
    ).toBeLessThanOrEqual(500.01);
  });

  test.each([2022, 2023, 2024, 2025])("rolls forward into %i", (year) => {
    expect(item("change_in_provisions", year)).toBe(provisions(year) - provisions(year - 1));
    const kept =
      (item("shareholders_funds", year) - item("shareholders_funds", year - 1)) /
      item("profit_after_tax", year);
    // The life insurer pays out 30% of its profit, and the takaful operator nothing.
    expect(kept).toBeCloseTo(dataset.company.takaful ? 1 : 0.7, 5);
  });

  test.each([2021, 2022, 2023, 2024, 2025])("is matched and within its limits in %i", (year) => {
    expect(assets(year, "government_bond") / assets(year)).toBeGreaterThan(0.35);
    for (const { counterparty, value } of of(dataset.assets, year)) {
      expect(value).toBeGreaterThan(0);
      if (counterparty?.startsWith("Bank")) expect((value ?? NaN) / assets(year)).toBeLessThan(0.2);
    }
    const curve = of(dataset.yield_curve, year);
    const nearestRate = (time: number): number =>
      curve.toSorted((a, b) => Math.abs(a.term - time) - Math.abs(b.term - time))[0]?.rate ?? NaN;
    const value = total(
      of(dataset.cash_flows, year).map(
        ({ time, premiums, benefits, expenses }) =>
          (total([benefits, expenses]) - total([premiums])) / (1 + nearestRate(time)) ** time,
      ),
    );
    expect(value / (provisions(year) - assets(year, "reinsurance_asset"))).toBeCloseTo(1, 1);
  });

  test("only the takaful operator ends below its minimum capital", () => {
    const { outcome } = evaluate(dataset).figure("nigeria.minimum_capital", "2025-12-31");
    expect(outcome).toEqual({ state: "known", value: dataset.company.takaful ? 500e6 : 10e9 });
    expect(item("shareholders_funds", 2025) < (dataset.company.takaful ? 500e6 : 10e9)).toBe(
      dataset.company.takaful,
    );
  });
});
