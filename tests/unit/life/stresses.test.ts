// The regimes' shocks that the worked cases do not reach, against the plain loop and closed forms.
import { describe, expect, test } from "vitest";
import type { Stress } from "@/lib/actuarial/life/basis";
import { newRow } from "@/lib/dataset/dataset";
import { policyAt } from "@/lib/dataset/policies";
import {
  DATE,
  bookOf,
  flatTable,
  insurer,
  onePolicy,
  p,
  productRow,
  total,
  v,
  yearOf,
} from "./books";
import { plainSurrender, plainValue } from "./plain-loop";

const costs = { renewal_expense: 60, expense_inflation: 0.04, mortality_improvement: 0.01 };
const dataset = insurer(
  {
    products: [
      productRow({ ...costs, product: "Term", type: "term", lapse_rates: "50% 10%" }),
      productRow({ ...costs, product: "Life", type: "whole_life", lapse_rates: "6%" }),
      // Dear, so that an early death spares the insurer a long run of expenses.
      productRow({ ...costs, product: "Small", type: "whole_life", renewal_expense: 900 }),
      productRow({ ...costs, product: "Pension", type: "annuity" }),
      productRow({
        ...costs,
        product: "Saver",
        type: "endowment",
        lapse_rates: "8%",
        surrender_value: 1,
      }),
    ],
    policies: [
      bookOf([
        { product: "Term", sum_assured: 100_000, premium: 4000, term: 30, ceded: 0.4, count: 3 },
        { product: "Term", sum_assured: 100_000, premium: 500, term: 10, duration_months: 30 },
        {
          product: "Life",
          sum_assured: 50_000,
          premium: 900,
          premium_term: 5,
          duration_months: 70,
          age_at_entry: 60,
        },
        { product: "Small", sum_assured: 100, age_at_entry: 70 },
        { product: "Pension", sum_assured: 6000, age_at_entry: 75 },
        { product: "Saver", sum_assured: 10_000, premium: 1000, term: 10, duration_months: 50 },
      ]),
    ],
  },
  { regimes: ["jamaica", "solvency2"] },
);
const year = yearOf(dataset);
const policies = [0, 1, 2, 3, 4, 5].map((at) => policyAt(dataset.policies[0]!, at));

/** Each policy's change in net liability. */
const changes = (stress: Stress, ...products: string[]): number[] =>
  policies
    .filter(({ product }) => !products.length || products.includes(product))
    .map((each) => plainValue(dataset, each, { stress }).net - plainValue(dataset, each).net);
const change = (...of: Parameters<typeof changes>): number =>
  changes(...of).reduce((a, b) => a + b);
const rises = (stress: Stress): number => changes(stress).reduce((a, b) => a + Math.max(0, b), 0);

describe("Solvency II", () => {
  const everyone = (stress: Stress["assurances"]): Stress => ({
    assurances: stress,
    annuities: stress,
  });

  test.each([
    ["mortality", everyone({ factor: 1.15 })],
    ["longevity", everyone({ factor: 0.8 })],
    ["catastrophe", everyone({ firstYearAddition: 0.0015 })],
    ["lapse_up", { lapses: { factor: 1.5 } }],
    ["lapse_down", { lapses: { factor: 0.5, greatestFall: 0.2 } }],
    ["expense", { renewalExpenses: { factor: 1.1 }, inflation: { addition: 0.01 } }],
  ])("%s touches the policies whose liability it raises", (risk, stress) => {
    expect(rises(stress)).toBeGreaterThan(0);
    expect(year.value(`solvency2.life.${risk}`)).toBeCloseTo(rises(stress), 6);
  });

  test("a mass lapse loses 40% of each surrender strain, and the worst of the three counts", () => {
    const strains = policies.map((each) =>
      Math.max(0, plainSurrender(dataset, each, -1) - plainValue(dataset, each).net),
    );
    const mass = 0.4 * total(6, (at) => strains[at]!);
    expect(year.value("solvency2.life.lapse_mass")).toBeCloseTo(mass, 6);
    const others = ["up", "down"].map((way) => year.value(`solvency2.life.lapse_${way}`)!);
    expect(year.value("solvency2.life.lapse")).toBeCloseTo(Math.max(mass, ...others), 6);
  });
});

describe("Jamaica", () => {
  const LIFE_SUPPORTED = ["Term", "Life", "Saver"];

  test("a death supported set takes the shocks the other way", () => {
    expect(year.value("jamaica.mortality.level")).toBeCloseTo(
      change({ assurances: { factor: 1.15 } }, ...LIFE_SUPPORTED) +
        change({ assurances: { factor: 0.85 } }, "Small"),
      6,
    );
    expect(year.value("jamaica.mortality.trend")).toBeCloseTo(
      change({ assurances: { improvementFactor: 0.25, improvementYears: 25 } }, ...LIFE_SUPPORTED) +
        change({ assurances: { improvementFactor: 1.75 } }, "Small"),
      6,
    );
    expect(year.value("jamaica.longevity.trend")).toBeCloseTo(
      change({ annuities: { improvementFactor: 1.75 } }),
      6,
    );
  });

  test("an endowment that matures today takes nothing off the amount at risk", () => {
    const saver = { sum_assured: 1000, term: 1 };
    const policies = [bookOf([saver, { ...saver, duration_months: 12 }])];
    const year = onePolicy({ type: "endowment" }, {}, { company: dataset.company, policies });
    const held = 1000 * (total(12, (t) => p ** t * (1 - p) * v ** (t + 1)) + (p * v) ** 12);
    expect(year.value("jamaica.mortality.volatility")).toBeCloseTo(
      (2.7 * 1000 * Math.sqrt(0.02 * 0.98) * (1000 - held)) / 2000,
      8,
    );
  });

  test("each set bears the lapse shocks of its designation", () => {
    // A paid-up policy with no surrender value is worth more than that value at every duration.
    expect(year.value("jamaica.lapse_supported.level")).toBeCloseTo(
      change({ lapses: { factor: 0.7 } }, "Life"),
      6,
    );
    expect(year.value("jamaica.lapse_supported.catastrophe")).toBeCloseTo(
      change({ lapses: { firstYearFactor: 0.6 } }, "Life"),
      6,
    );
    const surge = ["Term", "Saver"].map((name) =>
      Math.max(0, change({ lapses: { firstYearAddition: 0.2 } }, name)),
    );
    expect(year.value("jamaica.lapse_sensitive.catastrophe")).toBeCloseTo(surge[0]! + surge[1]!, 6);
    expect(year.value("jamaica.lapse_sensitive")).toBe(
      Math.max(
        ...["level", "catastrophe"].map((part) => year.value(`jamaica.lapse_sensitive.${part}`)!),
      ),
    );
  });
});

describe("Jamaica's shocks leave out the time value of a guarantee", () => {
  const { company } = dataset;
  const saver = (guaranteed_value: number, lapse_rates: string | null = null) =>
    onePolicy(
      { type: "unit_linked", guaranteed_return: 0.08, fund_volatility: 0.2, lapse_rates },
      { fund_value: 1000, guaranteed_value, term: 5 },
      { company },
    );

  test("one that the expected fund meets bears no mortality or lapse risk", () => {
    const year = saver(1000, "10%");
    expect(year.value("life.guarantee_cost")).toBeGreaterThan(10);
    for (const risk of ["mortality.level", "lapse_supported", "lapse_sensitive"])
      expect(year.value(`jamaica.${risk}`)).toBeCloseTo(0, 7);
  });

  test("one that it does not meet is shocked on the shortfall", () => {
    const shortfall = 1500 * (1.08 / 1.1) ** 5 - 1000;
    expect(saver(1500).value("jamaica.mortality.level")).toBeCloseTo(
      shortfall * ((1 - 0.02 * 0.85) ** 5 - 0.98 ** 5),
      7,
    );
    expect(saver(1500, "10%").value("jamaica.lapse_supported.level")).toBeCloseTo(
      shortfall * 0.98 ** 5 * (0.93 ** 5 - 0.9 ** 5),
      7,
    );
  });
});

describe("morbidity", () => {
  const company = {
    ...dataset.company,
    regimes: ["kenya", "jamaica", "solvency2"] as typeof dataset.company.regimes,
  };
  const sheets = { company, mortality: [...flatTable("Flat", 0), ...flatTable("Illness", 0.02)] };

  test("critical illness is revalued on each regime's inception rates", () => {
    const year = onePolicy(
      { type: "critical_illness", inception_table: "Illness" },
      { sum_assured: 1000, term: 3 },
      sheets,
    );
    const cost = (first: number, later: number, interest = 0.1): number => {
      const healthy = (t: number): number =>
        (1 - 0.02 * first) ** (Math.min(t, 12) / 12) *
        (1 - 0.02 * later) ** (Math.max(t - 12, 0) / 12);
      return total(
        36,
        (t) => 1000 * (healthy(t) - healthy(t + 1)) * (1 + interest) ** (-(t + 1) / 12),
      );
    };
    expect(year.value("solvency2.health.slt.disability")).toBeCloseTo(
      cost(1.35, 1.25) - cost(1, 1),
      8,
    );
    expect(year.value("jamaica.morbidity_claims.level")).toBeCloseTo(
      cost(1.35, 1.35) - cost(1, 1),
      8,
    );
    expect(year.value("jamaica.morbidity_claims.volatility")).toBeCloseTo(
      cost(1.5, 1) - cost(1, 1),
      8,
    );
    expect(year.value("jamaica.morbidity_claims.catastrophe")).toBeCloseTo(
      cost(1.05, 1) - cost(1, 1),
      8,
    );
    expect(year.value("kenya.insurance.morbidity")).toBeCloseTo(
      cost(1.1 * 1.4, 1.1 * 1.15, 0.08) - cost(1.1, 1.1, 0.08),
      8,
    );
  });

  test("Jamaica's termination shock slows both the recoveries and the deaths of claimants", () => {
    const product = { type: "disability", inception_table: "None", recovery_rate: 0.4 } as const;
    const mortality = [...flatTable("Flat", 0.02), ...flatTable("None", 0)];
    const year = onePolicy(
      product,
      { sum_assured: 1200, term: 5, status: "claiming" },
      { company, mortality },
    );
    expect(year.value("jamaica.morbidity_termination.level")).toBeCloseTo(
      total(60, (t) => 100 * v ** t * ((0.985 * 0.7) ** (t / 12) - p ** t * 0.6 ** (t / 12))),
      8,
    );
  });
});

test("an entered parameter changes the revaluation", () => {
  const entered = [
    newRow("entered", { date: DATE, figure: "solvency2.parameter.life.mortality", value: 0.5 }),
  ];
  expect(yearOf({ ...dataset, entered }).value("solvency2.life.mortality")).toBeCloseTo(
    rises({ assurances: { factor: 1.5 } }),
    6,
  );
});
