// Expected values are worked by hand from Delegated Regulation (EU) 2015/35.
import { describe, expect, test } from "vitest";
import { enteredDiffers } from "@/lib/figures/entered";
import type { Year } from "@/lib/figures/year";
import { complianceOf } from "@/lib/regimes/common/compliance";
import { solvency2 } from "@/lib/regimes/solvency2";
import { yearUnder, type Cells, type Pack } from "./regime-pack";

const irish = (pack: Pack): Year =>
  yearUnder("solvency2", { country: "IE", currency: "EUR", business: "composite" }, pack);
const value = (id: string, pack: Pack): number => irish(pack).value(`solvency2.${id}`) ?? NaN;
const CASH = { name: "Cash", class: "cash", value: 1000 };

describe("underwriting risk", () => {
  const line = (cells: Cells): Cells => ({
    line: "Marine",
    class: "marine",
    net_written_premium: 1000,
    claims_reserve: 0,
    ...cells,
  });
  const risk = (...lines: Cells[]): number =>
    value("non_life.premium_reserve", { lines: lines.map(line) });

  test.each<[Cells, number]>([
    [{}, 450],
    [{ class: "fire" }, 3 * 0.08 * 0.8 * 1000],
    [{ solvency2_segment: "assistance" }, 192],
    [{ claims_reserve: 2000 }, 3 * Math.sqrt(150 ** 2 + 150 * 220 + 220 ** 2)],
    [{ claims_reserve: 2000, net_claims_estimate: -1 }, 450],
    [{ gross_earned_premium: 900, reinsurance_cost: 100 }, 360],
    [{ next_year_premium: 990 }, 450],
    [{ next_year_premium: 1010 }, 454.5],
    [
      { existing_future_premium: 100, annual_future_premium: 40, multi_year_future_premium: 200 },
      540,
    ],
    [{ class: "medical" }, 0],
  ])("premium and reserve risk with %j", (cells, expected) =>
    expect(risk(cells)).toBeCloseTo(expected),
  );

  test("segments and regions diversify, but credit earns nothing by region", () => {
    expect(risk({}, { line: "Motor", class: "motor" })).toBeCloseTo(
      3 * Math.sqrt(150 ** 2 + 150 * 80 + 80 ** 2),
    );
    const [north, south] = [{ region: "North" }, { line: "Abroad", region: "South" }];
    expect(risk(north, south)).toBeCloseTo(900 * (0.75 + 0.25 * 0.5));
    expect(risk({}, south)).toBeCloseTo(900);
    expect(risk({ ...north, class: "bond" }, { ...south, class: "bond" })).toBeCloseTo(
      3 * 0.19 * 2000,
    );
  });

  test.each([
    ["2019-12-31", 360],
    ["2020-01-31", 570],
  ])("credit's deviation at %s", (year_end, expected) =>
    expect(
      value("non_life.premium_reserve", {
        company: { year_end },
        lines: [line({ class: "bond" })],
      }),
    ).toBeCloseTo(expected),
  );

  test("health has its own segments, lapse and catastrophe", () => {
    const lines = [line({ class: "medical", expected_profit: 500 })];
    expect(value("health.non_slt", { lines })).toBeCloseTo(Math.hypot(150, 200));
    expect(
      irish({ lines })
        .needs("solvency2.health")
        .map(({ name }) => name),
    ).toEqual(["solvency2.health.catastrophe"]);
    const entered = {
      "health.catastrophe.mass_accident": 30,
      "health.catastrophe.accident_concentration": 0,
      "health.catastrophe.pandemic": 40,
    };
    expect(value("health", { lines, entered })).toBeCloseTo(
      Math.sqrt(250 ** 2 + 50 ** 2 + 0.5 * 250 * 50),
    );
  });

  test("non-life catastrophe joins its scenarios, and waits for each", () => {
    const entered = {
      "non_life.catastrophe.natural": 20,
      "non_life.catastrophe.non_proportional": 10,
      "non_life.catastrophe.man_made": 40,
    };
    expect(value("non_life.catastrophe", { entered })).toBeNaN();
    expect(
      value("non_life.catastrophe", { entered: { ...entered, "non_life.catastrophe.other": 0 } }),
    ).toBeCloseTo(50);
  });

  test("revisable annuities rise by 3% in life and 4% in health", () => {
    const entered = { "life.revision.annuities": 100, "health.slt.revision.annuities": 100 };
    expect([value("life.revision", { entered }), value("health.slt", { entered })]).toEqual([3, 4]);
  });

  test("an entered charge is not disputed where the data shows no such business", () => {
    const year = irish({ company: { business: "life" }, entered: { health: 9, "health.slt": 5 } });
    expect(enteredDiffers(year.figure("solvency2.health.slt"))).toBe(false);
  });

  test("a module that the business cannot have is nil", () => {
    const entered = { market: 30, default: 0 };
    expect(
      value("basic", { company: { business: "life" }, entered: { ...entered, life: 0 } }),
    ).toBe(30);
    expect(
      value("basic", {
        company: { business: "general" },
        entered: { ...entered, health: 0, non_life: 0 },
      }),
    ).toBe(30);
    expect(value("basic", { entered })).toBeNaN();
  });
});

describe("the solvency capital requirement", () => {
  function operational(now: Cells[], before: number, basic = 1e6, financials: Cells = {}): number {
    const lines = now.flatMap((cells) => {
      const line = {
        line: String(cells.class),
        technical_provisions: 0,
        gross_earned_premium: 1000,
        ...cells,
      };
      return [
        { ...line, year: 2025 },
        { ...line, year: 2024, gross_earned_premium: before },
      ];
    });
    return value("operational", {
      lines,
      entered: { basic },
      financials: { tax_rate: 0, ...financials },
    });
  }

  test("operational risk: growth, provisions, the cap and unit-linked business", () => {
    expect(operational([{ class: "term" }, { class: "fire" }], 834)).toBeCloseTo(70);
    expect(operational([{ class: "term" }, { class: "fire" }], 800)).toBeCloseTo(70 + 0.07 * 40);
    expect(operational([{ class: "fire", technical_provisions: 999 }], 1000)).toBeCloseTo(30);
    expect(operational([{ class: "fire", technical_provisions: 1100 }], 1000)).toBeCloseTo(33);
    expect(operational([{ class: "annuity", technical_provisions: 10_000 }], 1000)).toBeCloseTo(45);
    expect(operational([{ class: "fire" }], 1000, 101)).toBeCloseTo(30);
    expect(operational([{ class: "fire" }], 1000, 99, { unit_linked_expenses: 8 })).toBeCloseTo(
      29.7 + 2,
    );
    expect(operational([{ class: "unit_linked", technical_provisions: 1e6 }], 0)).toBe(0);
  });

  test("intangibles add outside the matrix", () => {
    const entered = { market: 30, default: 0, life: 0, health: 0, non_life: 0 };
    expect(
      value("basic", { entered, assets: [{ name: "Licence", class: "intangible", value: 10 }] }),
    ).toBeCloseTo(38);
  });

  test.each<[Cells, number]>([
    [{}, 0],
    [{ discretionary_benefits: 301, "basic.net": 700 }, -300],
    [{ discretionary_benefits: 299, "basic.net": 700 }, -299],
    [{ discretionary_benefits: 299, "basic.net": 1001 }, 0],
    [{ discretionary_benefits: 299 }, NaN],
    [{ "adjustment.tax_capacity": 276 }, -275],
    [{ "adjustment.tax_capacity": 274 }, -274],
    [{ discretionary_benefits: 500, "basic.net": 700, "adjustment.tax_capacity": 900 }, -500],
  ])("the adjustment with %j is %d", (cells, expected) =>
    expect(
      value("adjustment", {
        financials: { tax_rate: 0.25 },
        entered: { basic: 1000, operational: 100, ...cells },
      }),
    ).toBe(expected),
  );
});

describe("the minimum capital requirement", () => {
  test.each([
    [24, 0, 25],
    [26, 0, 26],
    [44, 0, 44],
    [46, 0, 45],
    [46, 44, 45],
    [46, 47, 47],
  ])("a linear %d with a floor of %d is %d", (linear, floor, expected) =>
    expect(
      value("minimum", {
        entered: { required: 100, "minimum.linear": linear, "parameter.absolute_floor": floor },
      }),
    ).toBe(expected),
  );

  test.each<[Cells, string, number, number]>([
    [{ business: "life" }, "term", 3.7, 4],
    [{ business: "general" }, "fire", 2.5, 2.7],
    [{ business: "general" }, "motor", 3.7, 4],
    [{}, "fire", 6.2, 6.7],
    [{ reinsurer: "yes" }, "fire", 3.6, 3.9],
  ])("the floor of %j writing %s is %dm and then %dm", (company, written, before, after) => {
    const floor = (year_end: string): number =>
      value("parameter.absolute_floor", {
        company: { ...company, year_end },
        lines: [{ line: "Line", class: written }],
      }) / 1e6;
    expect([floor("2022-10-18"), floor("2022-10-19")]).toEqual([before, after]);
  });

  test("outside the euro the floor or the exchange rate is asked for", () => {
    const company = { business: "life", currency: "CZK" };
    expect(irish({ company }).needs("solvency2.parameter.absolute_floor")[0]?.name).toBe(
      "solvency2.parameter.absolute_floor",
    );
    expect(
      value("parameter.absolute_floor", { company, entered: { "parameter.exchange_rate": 25 } }),
    ).toBe(100e6);
  });

  test("the linear requirement takes each base net, and none below nil", () => {
    const lines = [
      {
        line: "Bonds",
        class: "bond",
        technical_provisions: 1500,
        net_best_estimate: 1000,
        net_written_premium: 2000,
      },
      { line: "Fire", class: "fire", best_estimate: -10, net_written_premium: -10 },
      { line: "Bonus", class: "endowment", best_estimate: 5000, discretionary_benefits: 1000 },
      { line: "Units", class: "unit_linked", technical_provisions: 3000 },
      { line: "Annuities", class: "annuity", technical_provisions: 2100, risk_adjustment: 100 },
    ];
    const linear = (year_end: string): number =>
      value("minimum.linear", {
        company: { year_end },
        lines,
        entered: { "minimum.capital_at_risk": 10_000 },
      });
    const life = 148 - 52 + 21 + 42 + 7;
    expect(linear("2027-01-29")).toBeCloseTo(177 + 226 + life);
    expect(linear("2027-01-30")).toBeCloseTo(160 + 354 + life);
  });
});

describe("the risk margin", () => {
  const margin = (year_end: string, time: number, premiums = 0): number =>
    value("risk_margin", {
      company: { business: "life", year_end },
      assets: [CASH],
      yield_curve: [{ term: 1, rate: 0.05 }],
      cash_flows: [{ time, premiums, benefits: 1000, expenses: 0 }],
      entered: { life: 90, operational: 10, market: 5000 },
    });

  // With one payment the best estimate grows at interest, so every year's term is the first's.
  test("is the cost of capital for each year, tapered to a half after the review", () => {
    expect(margin("2027-01-29", 3)).toBeCloseTo((0.06 * 100 * 3) / 1.05);
    expect(margin("2027-01-30", 2)).toBeCloseTo((0.0475 * 100 * 1.96) / 1.05);
    const seventeen = (1 - 0.96 ** 17) / 0.04;
    expect(margin("2027-01-30", 17)).toBeCloseTo((4.75 * seventeen) / 1.05);
    expect(margin("2027-01-30", 19)).toBeCloseTo((4.75 * (seventeen + 1)) / 1.05);
  });

  test("is not scaled from a negative best estimate", () =>
    expect(margin("2025-12-31", 3, 1001)).toBeNaN());

  test("takes an entered module whole", () => {
    const pack = {
      company: { business: "life" },
      assets: [CASH],
      entered: { life: 0, health: 70, operational: 5 },
    };
    expect(value("risk_margin.life.requirement", pack)).toBeCloseTo(75);
  });

  test("takes a composite's parts separately, with no new business", () => {
    const lines = [
      { line: "Term", class: "term", technical_provisions: 600 },
      {
        line: "Marine",
        class: "marine",
        premium_reserve: 200,
        claims_reserve: 0,
        net_written_premium: 9000,
      },
    ];
    const pack = {
      lines,
      assets: [CASH],
      entered: { life: 50, operational: 40, "non_life.catastrophe": 0 },
    };
    expect(value("risk_margin.life.requirement", pack)).toBeCloseTo(50 + 30);
    expect(value("risk_margin.non_life.requirement", pack)).toBeCloseTo(90 + 10);
  });
});

describe("own funds", () => {
  const funded = (items: Cells, assets: Cells[] = [], entered: Cells = {}): Pack => ({
    financials: { shareholders_funds: 1000, ordinary_shares: 100, ...items },
    assets: [CASH, ...assets],
    lines: [{ line: "Term", class: "term", technical_provisions: 500 }],
    entered: { required: 400, minimum: 100, risk_margin: 0, ...entered },
  });
  const tax = (amount: number): Cells[] => [{ name: "Tax", class: "deferred_tax", value: amount }];

  test("revalue the balance sheet, and bear tax on a gain only", () => {
    const assets = [
      { name: "Goodwill", class: "goodwill", value: 30 },
      { name: "Costs", class: "deferred_acquisition_cost", value: 20 },
      { name: "Office", class: "own_use_property", value: 300, carrying_value: 200 },
    ];
    expect(
      value(
        "available",
        funded({ tax_rate: 0.25 }, assets, { best_estimate: 400, risk_margin: 70 }),
      ),
    ).toBe(1060);
    expect(value("available", funded({}, assets, { risk_margin: 70 }))).toBe(980);
  });

  test.each<[number, Cells, number]>([
    [24, {}, -1],
    [26, {}, 0],
    [24, { "adjustment.other_tax": 5 }, -6],
    [0, { basic: 96 }, -24],
  ])("tax of 25 on a gain, with a tax asset of %d and %j, absorbs %d", (asset, more, expected) => {
    const entered = { best_estimate: 400, basic: 1000, operational: 0, ...more };
    expect(value("adjustment", funded({ tax_rate: 0.25 }, tax(asset), entered))).toBe(expected);
  });

  test.each<[string, Cells, Cells[], number]>([
    ["eligible.restricted", { preference_shares: 199 }, [], 199],
    ["eligible.restricted", { preference_shares: 204 }, [], 199],
    ["eligible.tier_2", { preference_shares: 204 }, [], 5],
    ["eligible.tier_2", { subordinated_debt: 199 }, [], 199],
    ["eligible.tier_2", { subordinated_debt: 201 }, [], 200],
    ["eligible.tier_3", {}, tax(59), 59],
    ["eligible.tier_3", {}, tax(61), 60],
    ["eligible.tier_3", { subordinated_debt: 150 }, tax(51), 50],
    ["available", { subordinated_debt: 300, cumulative_preference_shares: 50 }, tax(100), 1050],
    ["minimum.available", { subordinated_debt: 19 }, tax(100), 919],
    ["minimum.available", { subordinated_debt: 21 }, [], 1020],
  ])("%s with %j and %j is %d", (id, items, assets, expected) =>
    expect(value(id, funded(items, assets))).toBeCloseTo(expected),
  );

  test.each([
    [200, "met met met met"],
    [199, "breached breached met met"],
    [80, "breached breached met met"],
    [79, "breached breached breached breached"],
  ])("tier 1 of %d", (shareholders_funds, expected) => {
    const year = irish(funded({ shareholders_funds, subordinated_debt: 900 }));
    expect(
      complianceOf(year, solvency2)
        .map(({ status }) => status)
        .join(" "),
    ).toBe(expected);
  });
});
