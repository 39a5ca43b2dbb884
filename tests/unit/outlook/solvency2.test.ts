// The plan and its scenarios, where Solvency II rests on a policy file with health business.
import { describe, expect, test } from "vitest";
import { latest, madeUp } from "../figures/packs";
import { liability, policySheets, type Policy } from "../regimes/plain-policy";
import { underwriting } from "../regimes/plain-solvency2";
import { near, sum } from "../regimes/random";
import { csv } from "../regimes/support";

const policy = (product: string, type: Policy["type"], more = {}): Policy => ({
  ...{ product, type, duration_months: 29, term: 12, sum_assured: 1e5, premium: 2500 },
  terms: { lapse: 0.08, renewal_expense: 90 },
  ...more,
});
const [SAVINGS, TERM] = [policy("Savings", "endowment"), policy("Term", "term", { ceded: 0.3 })];
const INCOME = policy("Income", "disability", {
  sum_assured: 2e4,
  terms: { lapse: 0.08, recovery_rate: 0.3 },
});
const POLICIES = [SAVINGS, TERM, INCOME];
const estimate = (rate = 0.03, policies = POLICIES): number =>
  sum(policies.map((each) => liability(each, () => rate).gross));

const line = (name, kind, written_premium, technical_provisions) => ({
  ...{ line: name, class: kind, written_premium, technical_provisions },
  net_written_premium: written_premium,
});
const LIFE = [
  line("Savings", "endowment", 7000, 40_000),
  line("Income", "disability", 2500, 5000),
  line("Term", "term", 2500, 0),
];
const MOTOR = {
  ...line("Motor", "motor", 20_000, 45_000),
  ...{ premium_reserve: 10_000, claims_reserve: 35_000 },
};

/** It breaks even and does not grow, so that a year on it should stand where it does today. */
function insurer(lines = LIFE, entered = {}, policies = POLICIES) {
  const composite = lines.includes(MOTOR);
  const premium = sum(lines.map((each) => each.written_premium));
  const accounts = {
    ...{ gross_earned_premium: premium, net_claims: premium - 2000, underwriting_expenses: 1500 },
    ...{ management_expenses: 500, reinsurance_cost: 0, reinsurance_commission: 0 },
    ...{ investment_income: 0, change_in_provisions: 0, profit_after_tax: 0, tax_rate: 0.25 },
    ...{ shareholders_funds: 30_000, ordinary_shares: 30_000, other_liabilities: 0 },
  };
  const figures = {
    "plan.driver.growth": 0,
    "solvency2.health.catastrophe": 800,
    "solvency2.parameter.absolute_floor": 1000,
    "solvency2.risk_margin.life.years": 4,
    ...(composite && {
      "solvency2.non_life.catastrophe": 2000,
      "solvency2.risk_margin.non_life.years": 2,
      "solvency2.market": 0,
    }),
    ...entered,
  };
  const twice = (rows) =>
    csv([2024, 2025].flatMap((year) => rows.map((row) => ({ year, ...row }))));
  const cash = 30_000 + sum(lines.map((each) => Number(each.technical_provisions)));
  const sheets = {
    ...policySheets(policies),
    yield_curve: "term,rate\n1,0.03",
    lines: twice(lines),
    assets: twice([{ name: "Bank", class: "cash", value: cash, counterparty: "A", rating: "AA" }]),
    financials: csv(Object.entries(accounts).map(([item, at]) => ({ item, 2024: at, 2025: at }))),
    entered: csv(Object.entries(figures).map(([figure, value]) => ({ figure, value }))),
  };
  const business = composite ? "composite" : "life";
  const year = latest(
    madeUp(sheets, { country: "IE", currency: "EUR", regimes: "solvency2", business }),
  );
  const at = (prefix: string) => (id: string) => year.value(`${prefix}solvency2.${id}`) ?? NaN;
  return {
    today: at(""),
    planned: at("plan.year_1."),
    under: (scenario: string) => at(`stress.scenario.${scenario}.year_1.`),
  };
}

const expectClose = (actual: number, expected: number, what?: string): void =>
  expect(Math.abs(actual / expected - 1), what).toBeLessThan(0.005);

describe("a company that stands still", () => {
  const unbooked = LIFE.map((each) => ({ ...each, technical_provisions: "" }));
  const ids = ["best_estimate", "life", "health.slt", "health", "risk_margin", "minimum.linear"];

  test.each([
    ["booked provisions", LIFE],
    ["provisions that are only valued, some of them negative", unbooked],
    ["general business too", [...LIFE, MOTOR]],
  ])("keeps its ratio, with %s", (_, lines) => {
    const { today, planned } = insurer(lines);
    for (const id of [...ids, "available", "required", "capital_adequacy_ratio"])
      expectClose(planned(id), today(id), id);
  });

  test("keeps its best estimate, its health charge and its relief for tax", () => {
    const { planned } = insurer();
    near(planned("best_estimate"), estimate());
    near(planned("health.slt"), underwriting("health", [INCOME], () => 0.03).total);
    const ceded = liability(TERM, () => 0.03);
    const gain = 45_000 - estimate() - planned("risk_margin") + ceded.gross - ceded.net;
    near(planned("available"), 30_000 + 0.75 * gain);
    const loss = planned("basic") + planned("operational");
    near(planned("adjustment"), -0.25 * Math.min(loss, gain));
  });

  test.each([{}, { "solvency2.basic.net": 9000 }])(
    "keeps its ratio with future bonuses, given %o",
    (net) => {
      const bonus = { ...SAVINGS, terms: { ...SAVINGS.terms, bonus_rate: 0.02 } };
      const { today, planned } = insurer(LIFE, net, [bonus, TERM, INCOME]);
      for (const id of ["adjustment", "minimum.linear", "capital_adequacy_ratio"])
        expectClose(planned(id), today(id), id);
    },
  );

  test("feels a change in its risk margin, though it books no provisions", () => {
    const { under } = insurer(unbooked);
    const lapsed = under("mass_lapse");
    near(lapsed("own_funds.provisions"), -lapsed("risk_margin"));
  });
});

describe("the best estimate under a scenario", () => {
  const rise = (rate: number): number =>
    sum(POLICIES.map((each) => liability(each, () => rate).net - liability(each, () => 0.03).net));

  test("moves with rates by the whole change in the policies' value", () => {
    const { under } = insurer();
    expectClose(under("interest_rates_fall")("best_estimate") - estimate(), rise(0));
    expectClose(under("interest_rates_rise")("best_estimate") - estimate(), rise(0.06));
  });

  test("does so too where the lines give it", () => {
    const { under } = insurer(LIFE.map((each) => ({ ...each, best_estimate: 1000 })));
    expectClose(under("interest_rates_fall")("best_estimate") - 3000, rise(0));
  });

  test("loses the profit on lapsed policies, even those booked at nil", () => {
    const lapsed = insurer().under("mass_lapse");
    near(lapsed("best_estimate.line.term"), 0.6 * estimate(0.03, [TERM]));
    near(lapsed("best_estimate"), 0.6 * estimate());
  });
});

test("a composite's life results do not move with its general business", () => {
  const { planned, under } = insurer([...LIFE, MOTOR], { "plan.driver.line.motor.growth": 0.5 });
  for (const read of [planned, under("reserves_deteriorate")]) {
    near(read("best_estimate.life"), estimate());
    near(read("life"), underwriting("life", [SAVINGS, TERM], () => 0.03).total);
    near(read("health.slt"), underwriting("health", [INCOME], () => 0.03).total);
  }
  near(planned("best_estimate.non_life"), 1.5 * 45_000);
});

test("relief for tax is held to the projected year's own deferred tax", () => {
  const { planned } = insurer([...LIFE, MOTOR], { "plan.driver.line.motor.growth": 2 });
  expect(0.25 * planned("basic")).toBeGreaterThan(planned("own_funds.tax"));
  near(planned("adjustment"), -planned("own_funds.tax"));
});
