// What Solvency II takes from the policy file, against a plain projection of each policy.
import { describe, expect, test } from "vitest";
import type { Year } from "@/lib/figures/year";
import { solvency2 } from "@/lib/regimes/solvency2";
import { buildReport } from "@/lib/report/build";
import { liability, policySheets, type Policy } from "./plain-policy";
import { capitalAtRisk, underwriting } from "./plain-solvency2";
import { near, sum } from "./random";
import { lacks, yearOf, type Pack } from "./support";

const spot = (): number => 0.03;
const policy = (product: string, type: Policy["type"], terms = {}, more = {}): Policy => ({
  ...{ product, type, duration_months: 29, term: 12, sum_assured: 1e5, premium: 2500, ceded: 0.3 },
  terms: { lapse: 0.08, renewal_expense: 90, ...terms },
  ...more,
});
const TERM = policy("Term", "term");
const ILLNESS = policy("Illness", "critical_illness");
const ACCELERATED = policy("Accelerated", "critical_illness", { accelerated: 1 });
const income = (terms = {}, more = {}): Policy =>
  policy("Income", "disability", { recovery_rate: 0.3, escalation: 0.02, ...terms }, more);

function insurer(policies: Policy[], { entered = {}, company, ...pack }: Pack = {}): Year {
  return yearOf({
    ...pack,
    company: { country: "IE", currency: "EUR", regimes: "solvency2", ...company },
    entered: Object.fromEntries(
      Object.entries({ add_on: 0, ...entered }).map(([id, value]) => [`solvency2.${id}`, value]),
    ),
    sheets: { yield_curve: "term,rate\n1,0.03", ...(policies.length && policySheets(policies)) },
  });
}
const value = (year: Year, id: string): number | null => year.value(`solvency2.${id}`);

function expectModules(life: Policy[], health: Policy[], pack?: Pack): void {
  const year = insurer([...life, ...health], pack);
  for (const [id, { risks, total }] of [
    ["life", underwriting("life", life, spot)],
    ["health.slt", underwriting("health", health, spot)],
  ] as const) {
    for (const [risk, charge] of Object.entries(risks))
      near(value(year, `${id}.${risk}`), charge, `${id}.${risk}`);
    near(value(year, id), total, id);
  }
}

describe("each product bears the shocks of one module", () => {
  test("cover for illness alone is health, and cover that pays on death too is life", () =>
    expectModules([TERM, ACCELERATED], [ILLNESS, income(), income({}, { claiming: true })]));

  test("the actuary may place a product in either", () =>
    expectModules(
      [income({ solvency2_module: "life", recovery_rate: 0.8 })],
      [
        policy("Accelerated", "critical_illness", {
          accelerated: 1,
          solvency2_module: "health_income",
        }),
      ],
    ));

  test.each([0.49, 0.5, 0.51, 0.9])("a recovery rate of %d", (recovery_rate) =>
    expectModules([], [income({ recovery_rate }, { claiming: true })]),
  );

  test("a recovery rate that improves past a half changes its shock then", () =>
    expectModules([], [income({ recovery_rate: 0.42, recovery_improvement: 0.05 })]));

  test("medical cover bears the shock on costs, and adds it to the shock on incomes", () => {
    const terms = { solvency2_module: "health_medical" };
    const care = { ...income(terms), product: "Care" };
    expectModules([], [care, policy("Surgery", "critical_illness", terms), income()]);
  });

  test("incomes that can be revised rise by 3% in life and 4% in health", () => {
    const terms = { lapse: 0, revisable: "yes", escalation: 0.01 };
    const annuity = (name: string, more = {}): Policy =>
      policy(name, "annuity", { ...terms, ...more }, { premium: 0 });
    expectModules(
      [annuity("Motor claims"), policy("Pension", "annuity", { lapse: 0 }, { premium: 0 })],
      [annuity("Injuries", { solvency2_module: "health_income" }), income({ revisable: "yes" })],
    );
  });

  test("cover that is reported as medical business is charged once, in either regime", () => {
    const lines = [
      { line: "Medical", class: "medical", net_written_premium: 1000, claims_reserve: 0 },
    ];
    const policies = [policy("Surgery", "critical_illness", { line: "Medical" })];
    const year = insurer(policies, { lines, company: { regimes: "solvency2 jamaica" } });
    expect(value(year, "health.slt")).toBe(0);
    near(value(year, "health.non_slt"), 3 * 0.05 * 1000);
    const heavier = liability(policies[0]!, spot, { inception: (rate) => 1.35 * rate });
    near(
      year.value("jamaica.morbidity_claims.level"),
      heavier.net - liability(policies[0]!, spot).net,
    );
  });

  test("a line that is given a segment bears premium and reserve risk instead", () => {
    const short = { solvency2_segment: "income_protection", claims_reserve: 0 };
    const lines = [{ class: "term" }, { class: "disability", net_written_premium: 1000, ...short }];
    const year = insurer([TERM, income()], { lines });
    expect([value(year, "health.slt"), value(year, "life.disability")]).toEqual([0, 0]);
    near(value(year, "health.non_slt"), 3 * 0.085 * 1000);
    near(value(year, "minimum.capital_at_risk"), capitalAtRisk([TERM], spot));
  });
});

describe("health business written like life", () => {
  const policies = [TERM, ILLNESS, income()];
  const [life, slt] = [
    underwriting("life", [TERM], spot).total,
    underwriting("health", policies.slice(1), spot).total,
  ];
  const health = Math.sqrt(slt ** 2 + 0.5 * slt * 4000 + 4000 ** 2);
  const entered = { "health.catastrophe": 4000, market: 0, default: 0 };

  test("needs its catastrophe charge, and then joins the basic requirement", () => {
    expect(lacks(insurer(policies), "solvency2.health")).toEqual(["solvency2.health.catastrophe"]);
    near(
      value(insurer(policies, { entered }), "basic"),
      Math.sqrt(life ** 2 + 0.5 * life * health + health ** 2),
    );
  });

  test("is life business in the minimum and in operational risk", () => {
    const year = insurer(policies, { financials: { gross_earned_premium: 7500 } });
    const values = policies.map((each) => liability(each, spot));
    near(
      value(year, "minimum.linear"),
      0.021 * sum(values.map(({ net }) => net)) + 0.0007 * capitalAtRisk(policies, spot),
    );
    near(value(year, "operational.life_premium"), 7500);
    near(value(year, "operational.on_provisions"), 0.0045 * sum(values.map(({ gross }) => gross)));
  });

  test("goes with a composite's life part in the risk margin, catastrophe included", () => {
    const year = insurer(policies, {
      company: { business: "composite" },
      assets: [{ class: "cash", value: 1 }],
      lines: [
        { class: "disability", best_estimate: 100 },
        { class: "marine", premium_reserve: 0, claims_reserve: 100 },
      ],
      entered: { ...entered, operational: 0, non_life: 50 },
    });
    near(
      value(year, "risk_margin.life.requirement"),
      Math.sqrt(life ** 2 + 0.5 * life * health + health ** 2),
    );
    near(value(year, "risk_margin.non_life.requirement"), 50);
  });

  test("takes an entered risk or parameter, and leaves the life module alone", () => {
    expect(value(insurer(policies, { entered: { "health.slt": 7 } }), "health.slt")).toBe(7);
    const year = insurer(policies, { entered: { "parameter.health.expense": 0.5 } });
    const shock = { expenses: 1.5, inflation: (rate: number) => rate + 0.01 };
    near(
      value(year, "health.slt.expense"),
      sum(policies.slice(1).map((p) => liability(p, spot, shock).net - liability(p, spot).net)),
    );
    near(value(year, "life"), life);
  });

  test("has its schedule, its table by product and its method in the report", () => {
    const year = insurer(policies, { entered });
    expect(solvency2.workings(year).map(({ key }) => key)).toContain("long_term_health");
    const report = JSON.stringify(buildReport(year.evaluation, year.date));
    for (const words of ["table.solvency2.long_term_health", "table.life.solvency2.health"])
      expect(report).toContain(words);
    expect(report).toContain("written like life: Illness and Income");
    expect(report).not.toMatch(/NaN|undefined|Infinity/);
  });

  test("asks for the medical charge of a policy with a fund", () => {
    const sheets = policySheets([policy("Saver", "term", { solvency2_module: "health_medical" })]);
    const year = yearOf({
      company: { regimes: "solvency2" },
      sheets: { ...sheets, products: sheets.products!.replace(",term,", ",unit_linked,") },
    });
    expect(lacks(year, "solvency2.health.slt.disability.medical")).toEqual([
      "solvency2.health.slt.disability.medical",
    ]);
  });
});

describe("a line of sickness cover with no policies", () => {
  const lines = [{ line: "Cancer plan", class: "dread_disease" }];
  const slt = (entered: Pack["entered"]): number | null =>
    value(insurer([], { lines, entered }), "health.slt");

  test("is asked for, unless a charge that was entered covers it", () => {
    expect(lacks(insurer([], { lines }), "solvency2.health.slt")).toEqual(["solvency2.health.slt"]);
    expect(slt({ "life.disability": 0 })).toBeNull();
    expect([slt({ "life.disability": 5 }), slt({ life: 5 })]).toEqual([0, 0]);
    expect(slt({ "health.slt.disability": 5 })).toBe(5);
  });

  test("adds its entered part to the charges on a policy file, as group life does", () => {
    const all = [...lines, { class: "disability" }, { class: "group_life" }];
    const asked = (id: string): string[] => lacks(insurer([income()], { lines: all }), id);
    expect(asked("solvency2.health.slt")).toEqual(
      ["disability", "expense", "lapse"].map((risk) => `solvency2.health.slt.${risk}.outside_file`),
    );
    expect(asked("solvency2.life.catastrophe")).toEqual([
      "solvency2.life.catastrophe.outside_file",
    ]);
    const entered = { "health.slt.disability.outside_file": 500 };
    near(
      value(insurer([income()], { lines: all, entered }), "health.slt.disability"),
      500 + underwriting("health", [income()], spot).risks.disability,
    );
  });

  test("adds a part that is entered though no line asks for it", () => {
    const entered = { "health.slt.disability.outside_file": 500 };
    near(
      value(insurer([income()], { entered }), "health.slt.disability"),
      500 + underwriting("health", [income()], spot).risks.disability,
    );
  });

  test("needs nothing more once it is given a segment", () => {
    const short = [{ class: "term" }, { ...lines[0], solvency2_segment: "income_protection" }];
    expect(value(insurer([TERM], { lines: short }), "health.slt")).toBe(0);
  });
});

test("a line takes its best estimate from its policies and claims, unless it gives its own", () => {
  const line = { class: "term", premium_reserve: 90_000, claims_reserve: 700 };
  const { gross, net } = liability(TERM, spot);
  const year = insurer([TERM], { lines: [line], entered: { risk_margin: 0 } });
  near(value(year, "own_funds.provisions"), 90_000 - gross);
  near(
    value(insurer([TERM], { lines: [{ ...line, net_claims_estimate: 50_000 }] }), "minimum.life"),
    0.021 * (net + 50_000) + 0.0007 * capitalAtRisk([TERM], spot),
  );
  const own = insurer([TERM], { lines: [{ ...line, best_estimate: 5 }] });
  expect(value(own, "best_estimate")).toBe(5);
});

test("booked provisions stand while they may be for a product that is matched to no line", () => {
  const lines = [{ line: "Ordinary Life", class: "endowment", technical_provisions: 90_000 }];
  const [savings, pension] = [policy("Savings", "endowment"), policy("Pension", "annuity")];
  expect(value(insurer([savings, pension], { lines }), "best_estimate")).toBe(90_000);
  const named = policy("Pension", "annuity", { line: "Ordinary Life" });
  near(
    value(insurer([savings, named], { lines }), "best_estimate"),
    liability(savings, spot).gross + liability(pension, spot).gross,
  );
});

describe("own funds gain only the company's share of reinsured policies", () => {
  const { gross, net } = liability(TERM, spot);
  const term = { class: "term", technical_provisions: 3000 };
  const [cash, asset] = [
    { class: "cash", value: 9000 },
    { class: "reinsurance_asset", value: 900 },
  ];
  const gain = (pack: Pack, policies = [TERM]): number =>
    Number(
      value(
        insurer(policies, {
          financials: { shareholders_funds: 0, tax_rate: 0 },
          assets: [cash, asset],
          lines: [term],
          ...pack,
          entered: { risk_margin: 0, ...pack.entered },
        }),
        "own_funds.excess",
      ),
    );

  test("whether or not the accounts hold a reinsurance asset", () => {
    near(gain({}), 3000 - 900 - net);
    near(gain({ assets: [cash] }), 3000 - net);
  });

  test("and an asset that may be for other business is shared by provisions, or as entered", () => {
    const lines = [term, { class: "group_life", technical_provisions: 6000 }];
    near(gain({ lines }), 3000 - 300 - net);
    near(gain({ lines, entered: { "recoverables.life.held": 50 } }), 3000 - 50 - net);
  });

  test("and the general fund's reinsurance is left alone", () => {
    const motor = { class: "motor", fund: "general", technical_provisions: 6000 };
    const lines = [{ ...term, fund: "life" }, motor];
    const assets = [
      { ...asset, fund: "life" },
      { ...asset, fund: "general", value: 5000 },
    ];
    near(gain({ company: { business: "composite" }, lines, assets }), 3000 - 900 - net);
  });

  test("but the asset stands where no policy is ceded, or the best estimate is given", () => {
    near(gain({}, [{ ...TERM, ceded: 0 }]), 3000 - gross);
    near(gain({ lines: [{ ...term, best_estimate: 1000 }] }), 2000);
    near(gain({ entered: { "best_estimate.life": 1000 } }), 2000);
  });
});

test("a risk margin that runs on a growing best estimate is pointed out", () => {
  const swells = (premium: number): boolean => {
    const year = insurer([policy("Savings", "endowment", {}, { premium, ceded: 0 })], {
      financials: { shareholders_funds: 1e5, tax_rate: 0 },
      assets: [{ class: "cash", value: 1 }],
      lines: [{ class: "endowment" }],
      entered: { operational: 0 },
    });
    expect(value(year, "risk_margin")).toBeGreaterThan(0);
    return solvency2.findings!(year).some(({ message }) => message.includes("grows to well above"));
  };
  expect([swells(0), swells(5500)]).toEqual([false, true]);
});

test("Kenya's margins are no part of the best estimate", () => {
  const company = { country: "KE", regimes: "kenya solvency2" };
  const year = insurer([TERM], { company, lines: [{ class: "term" }] });
  near(value(year, "best_estimate"), liability(TERM, spot).gross);
});

describe("future bonuses in the policy file", () => {
  const bonus = policy("Bonus", "endowment", { bonus_rate: 0.02, line: "Savings" });
  const plain = policy("Plain", "endowment", { line: "Savings" });
  const net = (each: Policy): number => liability(each, spot).net;
  const future = net(bonus) - liability(bonus, spot, { noBonus: true }).net;
  const linear = (policies: Policy[], withProfits: number, other: number, bonuses = future) =>
    0.037 * (withProfits - bonuses) -
    0.052 * bonuses +
    0.021 * other +
    0.0007 * capitalAtRisk(policies, spot);
  const line = { line: "Savings", class: "endowment", net_best_estimate: 90_000 };

  test("are discretionary benefits in the minimum, unless their line gives its own", () => {
    const minimum = (policies: Policy[], lines?: Pack["lines"]): number | null =>
      value(insurer(policies, { lines }), "minimum.linear");
    const both = [bonus, plain];
    near(minimum(both), linear(both, net(bonus), net(plain)));
    near(minimum([bonus], [line]), linear([bonus], 90_000, 0));
    near(minimum(both, [line]), linear(both, net(bonus), 90_000 - net(bonus)));
    near(minimum(both, [{ ...line, discretionary_benefits: 10 }]), linear(both, 90_000, 0, 10));
  });

  test("absorb a loss only once the net requirement is entered", () => {
    const relief = (entered = {}): number | null =>
      value(insurer([bonus], { entered: { basic: 1e6, ...entered } }), "adjustment.provisions");
    expect(relief()).toBe(0);
    near(relief({ "basic.net": 0 }), -future);
  });
});
