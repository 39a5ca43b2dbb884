import { describe, expect, test } from "vitest";
import { newRow, type Dataset, type Row } from "@/lib/dataset/dataset";
import { policyAt, type Policy } from "@/lib/dataset/policies";
import { traceOf } from "@/lib/figures/trace";
import { policyFaults } from "@/lib/life/faults";
import { lifeFindings } from "@/lib/life/findings";
import { portfolioAt } from "@/lib/life/portfolio";
import { projectPolicy } from "@/lib/life/projection";
import { changeChart } from "@/lib/life/report/change";
import { Drafter, present } from "@/lib/report/compose/drafter";
import {
  KENYA_LIFE_ANNUAL,
  KENYA_LIFE_QUARTERLY,
} from "@/lib/report/outlines/kenya-life-valuation";
import { LIFE_INSURER } from "@/lib/samples/life-insurer";
import { valuedLifeInsurer } from "@/lib/samples/valued-life";
import {
  BEFORE,
  DATE,
  bookOf,
  flatCurve,
  flatTable,
  insurer,
  onePolicy,
  p,
  productRow,
  total,
  v,
  yearOf,
} from "./books";
import { plainValue } from "./plain-loop";

const PLAN = {
  type: "endowment",
  lapse_rates: "10%",
  renewal_expense: 50,
  surrender_value: 0.5,
} as const;
const SAVER = {
  sum_assured: 10_000,
  premium: 700,
  term: 10,
  duration_months: 30,
  count: 100,
  ceded: 0.2,
};
const line = (cells: Partial<Row<"lines">>): Row<"lines"> =>
  newRow("lines", { date: DATE, line: "Savings", class: "endowment", ...cells });

describe("what the valuation lacks", () => {
  test.each([
    ["policies", { policies: [] }],
    ["products", { products: [] }],
    ["yield_curve", { yield_curve: [] }],
    ["mortality", { mortality: [] }],
    ["mortality", { mortality: flatTable("Flat", 0.02).filter((row) => row.age !== 70) }],
  ])("without %s it is missing, and so are its stresses", (name, sheets) => {
    const year = onePolicy(PLAN, SAVER, sheets);
    for (const id of ["life.best_estimate", "ec.life.mortality"])
      expect(year.needs(id).map((need) => need.name)).toEqual([name]);
  });

  test("an unknown product and an age before the table are faults, but an old entry age is not", () => {
    const policies = [
      bookOf([
        { product: "Other" },
        { age_at_entry: 19 },
        { age_at_entry: 19, duration_months: 12 },
      ]),
    ];
    const faults = policyFaults(insurer({ products: [productRow(PLAN)], policies }));
    expect(faults.map(({ index, column }) => [index, column])).toEqual([
      [0, "product"],
      [1, "age_at_entry"],
    ]);
  });

  test("a table for each sex needs each policy's sex", () => {
    expect(
      onePolicy({ ...PLAN, female_table: "Makeham" }, SAVER).whyNot("life.best_estimate"),
    ).toContain("the sex of policy P1");
  });
});

describe("where the results go", () => {
  const bestEstimate = onePolicy(PLAN, SAVER).value("life.best_estimate")!;

  test("a line with no provisions takes them from the valuation, and a booked amount stands", () => {
    const provisions = (cells: Partial<Row<"lines">>): number | null =>
      onePolicy(PLAN, SAVER, { lines: [line(cells)] }).value("provisions.total");
    expect(provisions({})).toBe(bestEstimate);
    expect(provisions({ claims_reserve: 40 })).toBe(bestEstimate + 40);
    expect(provisions({ technical_provisions: 5 })).toBe(5);
  });

  test("the liability cash flows are worth the best estimate net of reinsurance", () => {
    for (const year of [
      onePolicy(PLAN, SAVER),
      onePolicy({ type: "unit_linked", fund_charge: 0.01 }, { ...SAVER, fund_value: 900 }),
    ])
      expect(year.value("alm.liabilities.value")).toBeCloseTo(
        year.value("life.net_best_estimate")!,
        5,
      );
  });

  test("a line with no policies is flagged, and its cash flows are not guessed", () => {
    const year = onePolicy(PLAN, SAVER, {
      lines: [line({}), line({ line: "Pensions", class: "annuity" })],
    });
    expect(lifeFindings(year).map(({ code }) => code)).toEqual(["line-without-policies"]);
    expect(year.value("alm.liabilities.value")).toBeNull();
  });

  test("a composite's general fund has none of the policies", () => {
    const year = onePolicy(PLAN, SAVER, {
      company: { ...insurer({}).company, business: "composite" },
    });
    expect(
      ["life", "general"].map((fund) => year.value(`fund.${fund}.life.best_estimate`)),
    ).toEqual([bestEstimate, 0]);
  });

  test("an entered total reaches the totals that follow from it", () => {
    const entered = [newRow("entered", { date: DATE, figure: "life.pv_expenses", value: 0 })];
    const expenses = onePolicy(PLAN, SAVER).value("life.pv_expenses")!;
    expect(onePolicy(PLAN, SAVER, { entered }).value("provisions.total")).toBeCloseTo(
      bestEstimate - expenses,
      6,
    );
  });

  test("a trace shows the basis and the cells read", () => {
    const { notes, inputs } = traceOf(
      onePolicy(PLAN, SAVER).figure("product.plan.pv_benefits", DATE),
      "ZAR",
    );
    expect(notes).toContain("Lapse rates: 10%.");
    expect(inputs.map(({ label }) => label)).toContain("Plan: renewal expense");
  });

  test("one policy's projection discounts back to its value", () => {
    const months = projectPolicy(
      portfolioAt(onePolicy(PLAN, SAVER).evaluation.valuation(DATE))!,
      0,
    );
    const value = total(months.length, (t) => {
      const month = months[t]!;
      const atStart = month.survival_benefits + month.expenses - month.premiums;
      return atStart * month.discount + (month.claims + month.surrenders) * month.claim_discount;
    });
    expect(months).toHaveLength(91);
    expect(value).toBeCloseTo(bestEstimate, 6);
  });
});

describe("from last year to this", () => {
  const later = { ...SAVER, duration_months: 42 };
  const twoYears = (policies: Partial<Policy>[], sheets: Partial<Dataset> = {}): Dataset =>
    insurer({
      products: [productRow(PLAN, BEFORE)],
      yield_curve: [...flatCurve(0.1, BEFORE), ...flatCurve(0.1)],
      policies: [bookOf([SAVER], BEFORE), bookOf(policies)],
      ...sheets,
    });
  const plain = (policy: Partial<Policy>, product = {}, rate = 0.1): number =>
    plainValue(
      insurer({ products: [productRow({ ...PLAN, ...product })], yield_curve: flatCurve(rate) }),
      policyAt(bookOf([policy]), 0),
    ).gross;

  test("a year as expected is all unwinding and expected flows", () => {
    const year = yearOf(twoYears([{ ...later, count: 100 * 0.98 * 0.9 }]));
    const step = (name: string): number => year.value(`life.analysis.${name}`)!;
    for (const name of ["experience", "mortality", "interest", "new_business", "unexplained"])
      expect(step(name)).toBeCloseTo(0, 5);
    expect(step("unwinding") / step("opening")).toBeGreaterThan(0.1);
  });

  test("each change is put down to its cause", () => {
    const [stayed, joined] = [
      { ...later, count: 80 },
      { ...SAVER, duration_months: 3 },
    ];
    const [heavier, dearer] = [
      { mortality_factor: 2 },
      { mortality_factor: 2, renewal_expense: 70 },
    ];
    const year = yearOf(
      twoYears([stayed, joined], {
        products: [productRow(PLAN, BEFORE), productRow({ ...PLAN, ...dearer })],
        yield_curve: [...flatCurve(0.1, BEFORE), ...flatCurve(0.12)],
      }),
    );
    const expected = {
      experience: plain(stayed) - plain({ ...later, count: 88.2 }),
      mortality: plain(stayed, heavier) - plain(stayed),
      lapses: 0,
      expenses: plain(stayed, dearer) - plain(stayed, heavier),
      interest: plain(stayed, dearer, 0.12) - plain(stayed, dearer),
      new_business: plain(joined, dearer, 0.12),
      unexplained: 0,
    };
    for (const [name, value] of Object.entries(expected))
      expect(year.value(`life.analysis.${name}`)).toBeCloseTo(value, 5);
  });

  test("a policy whose details changed is left unexplained, and flagged", () => {
    const altered = { ...later, sum_assured: 12_000, age_at_entry: 41 };
    const year = yearOf(twoYears([altered]));
    expect(year.value("life.analysis.unexplained")).toBeCloseTo(plain(altered) - plain(later), 5);
    expect(lifeFindings(year).map(({ code }) => code)).toEqual([
      "policy-changed",
      "change-unexplained",
    ]);
  });

  test("counts reconcile, and exits are set against those expected", () => {
    const exits = (["death", "lapse", "surrender"] as const).map((reason) =>
      newRow("exits", { date: DATE, policy_id: "P1", reason, count: 3 }),
    );
    const year = yearOf(
      twoYears(
        [
          { ...later, count: 90 },
          { count: 7, sum_assured: 9, premium: 1 },
        ],
        { exits },
      ),
    );
    const counts = ["joined", "deaths", "lapses", "ended", "unexplained"].map((name) =>
      year.value(`life.count.${name}`),
    );
    expect(counts).toEqual([7, 3, 6, 0, 1]);
    const exposure = total(12, (t) => 100 * (0.98 * 0.9) ** (t / 12));
    expect(year.value("life.experience.deaths.ratio")).toBeCloseTo(3 / (exposure * (1 - p)), 9);
    expect(year.value("life.experience.lapses.ratio")).toBeCloseTo(
      6 / (exposure * p * (1 - 0.9 ** (1 / 12))),
      9,
    );
  });

  test.each([
    [KENYA_LIFE_ANNUAL, DATE, "table.life.in_force"],
    [KENYA_LIFE_QUARTERLY, "2026-03-31", "table.kenya.life.provisions"],
  ])(
    "Kenya's valuation report gives the provisions, and cites only its own exhibits",
    (outline, date, provisions) => {
      const dataset = twoYears([later]);
      dataset.company = { ...dataset.company, country: "KE", regimes: ["kenya"] };
      dataset.policies.push(bookOf([{ ...SAVER, duration_months: 45 }], "2026-03-31"));
      dataset.yield_curve.push(...flatCurve(0.11, "2026-03-31"));
      const d = new Drafter(yearOf(dataset).evaluation, date);
      const blocks = outline.entries.flatMap((entry) => present(entry.draft(d)));
      const ids = blocks.map(({ id }) => id);
      expect(outline.appliesTo(d)).toBe(true);
      expect(ids).toEqual([...new Set(ids)]);
      expect(ids).toEqual(
        expect.arrayContaining([provisions, "table.life.discount_rates", "chart.life.change"]),
      );
      for (const [, target] of JSON.stringify(blocks).matchAll(/"target":"([^"]+)"/g))
        expect(ids).toContain(target);
      expect(d.value("life.analysis.unexplained")).toBeCloseTo(0, 5);
    },
  );

  test("the basis states the spot rates, between the quoted terms and beyond them", () => {
    const yield_curve = [
      newRow("yield_curve", { date: DATE, term: 2, rate: 0.1 }),
      newRow("yield_curve", { date: DATE, term: 12, rate: 0.15 }),
    ];
    const year = onePolicy(PLAN, SAVER, { yield_curve });
    expect([1, 5, 30].map((years) => year.value(`life.discount_rate.year_${years}`))).toEqual([
      0.1,
      expect.closeTo(0.115, 12),
      0.15,
    ]);
  });

  test("the waterfall's axis does not go below zero for a step that is negative", () => {
    const halved = yearOf(twoYears([{ ...later, count: 0.5 }]));
    const { steps, axis } = changeChart(new Drafter(halved.evaluation, DATE));
    expect(steps.some(({ value }) => value < 0)).toBe(true);
    expect(axis.ticks[0].value).toBe(0);
  });

  test("Kenya's valuation report says what is booked, and sets the policies' value beside it", () => {
    const about = { date: DATE, technical_provisions: 5 };
    const lines = [
      newRow("lines", { ...about, line: "Savings", class: "endowment" }),
      newRow("lines", { ...about, line: "Schemes", class: "group_life" }),
    ];
    const { company } = insurer({}, { country: "KE", regimes: ["kenya"] });
    const d = new Drafter(onePolicy(PLAN, SAVER, { company, lines }).evaluation, DATE);
    const drafted = JSON.stringify(KENYA_LIFE_ANNUAL.entries.map((entry) => entry.draft(d)));
    expect(drafted).toContain("life.line.savings.provisions");
    expect(drafted).not.toContain("As for general business");
  });
});

describe("the profit test", () => {
  const priced = (premium: number, discount_rate: number) => {
    const quote = {
      date: DATE,
      name: "Quote",
      product: "Plan",
      age_at_entry: 40,
      term: 5,
      sum_assured: 10_000,
    };
    const pricing = [
      newRow("pricing", { ...quote, premium, discount_rate, net_premium_rate: 0.05 }),
    ];
    const year = yearOf(
      insurer({ products: [productRow({ type: "term", initial_expense: 300 })], pricing }),
    );
    return (part: string): number | null => year.value(`life.pricing.quote.${part}`);
  };

  test("discounts each month's profit, and finds when the initial expense is recovered", () => {
    // Every month after the first makes a profit, so no reserve is held.
    const value = priced(480, 0.15);
    const profits = Array.from(
      { length: 60 },
      (_, t) =>
        (p ** t * (40 / v - 10_000 * (1 - p)) - (t ? 0 : 300 / v)) * 1.15 ** (-(t + 1) / 12),
    );
    const soFar = (months: number): number => total(months, (t) => profits[t]!);
    expect(value("profit")).toBeCloseTo(soFar(60), 8);
    expect(value("margin")).toBeCloseTo(
      soFar(60) / total(60, (t) => 40 * p ** t * 1.15 ** (-t / 12)),
      10,
    );
    expect(value("break_even")).toBeCloseTo(
      (profits.findIndex((_, t) => soFar(t + 1) >= 0) + 1) / 12,
      10,
    );
    expect(value("net_premium")).toBeCloseTo(200 / 1.05, 8);
  });

  test("reserves change nothing at the rate that cash earns, and a loss never breaks even", () => {
    const value = priced(120, 0.1);
    expect(value("profit")).toBeCloseTo(
      total(60, (t) => (p * v) ** t * (10 - 10_000 * (1 - p) * v)) - 300,
      8,
    );
    expect(value("break_even")).toBeNull();
  });
});

test("the sample life insurer's life figures all come from its policy file", () => {
  const dataset = valuedLifeInsurer(LIFE_INSURER);
  const year = yearOf(dataset);
  expect(dataset.entered.filter(({ figure }) => figure.includes("life"))).toEqual([]);
  expect(dataset.lines.every((row) => row.technical_provisions === null)).toBe(true);
  expect(
    year.known("provisions.total", "ec.life", "ec.market.interest", "life.experience.deaths.ratio"),
  ).toBe(true);
  expect(lifeFindings(year).map(({ code }) => code)).toEqual(["table-built-in"]);
});
