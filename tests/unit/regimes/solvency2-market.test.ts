// Expected values are worked by hand from Delegated Regulation (EU) 2015/35.
import { describe, expect, test } from "vitest";
import { yearUnder, type Cells, type Pack } from "./regime-pack";

const value = (id: string, pack: Pack): number =>
  yearUnder("solvency2", { country: "IE", currency: "EUR" }, pack).value(`solvency2.${id}`) ?? NaN;
/** The charge on one holding of 100. */
const on = (id: string, asset: Cells, more: Pack = {}): number =>
  value(id, { assets: [{ name: "Held", class: "corporate_bond", value: 100, ...asset }], ...more });

const [BEFORE, AFTER] = [{ year_end: "2027-01-29" }, { year_end: "2027-01-30" }];

describe("interest rate risk", () => {
  /** The stressed spot rate, read back from the value of one payment. */
  function stressed(way: string, time: number, rate: number, company: Cells): number {
    const more = {
      company,
      yield_curve: [{ term: 1, rate }],
      cash_flows: [{ time, premiums: 0, benefits: 1, expenses: 0 }],
    };
    return on(`market.liabilities_${way}`, { class: "cash" }, more) ** (-1 / time) - 1;
  }

  test.each([
    ["up", 0.5, 0.04, 0.068],
    ["up", 10, 0.024, 0.03408],
    ["up", 10, 0.023, 0.033],
    ["up", 10, -0.005, 0.005],
    ["up", 2.5, 0.1, 0.167],
    ["up", 55, 0.1, 0.123],
    ["up", 95, 0.1, 0.12],
    ["down", 1, 0.04, 0.01],
    ["down", 10, 0.001, 0.00069],
    ["down", 10, -0.001, -0.001],
    ["down", 55, 0.1, 0.0755],
  ])("before the review, %s at %d years takes %d to %d", (way, time, rate, expected) =>
    expect(stressed(way, time, rate, BEFORE)).toBeCloseTo(expected, 9),
  );

  test.each([
    ["up", 1, 0.04, 0.0644 + 0.0214],
    ["up", 30, 0, 0.0069],
    ["up", 55, 0, 0.00365],
    ["up", 70, 0.1, 0.1205],
    ["down", 10, 0.04, 0.024 - 0.0061],
    ["down", 1, -0.002, -0.00084 - 0.0116],
    ["down", 1, -0.003, -0.0125],
    ["down", 13.5, -0.02, -0.010715],
    ["down", 20, -0.007, -0.0085],
    ["down", 20, -0.008, -0.00893],
  ])("after the review, %s at %d years takes %d to %d", (way, time, rate, expected) =>
    expect(stressed(way, time, rate, AFTER)).toBeCloseTo(expected, 9),
  );

  test("the charge is the larger loss on bonds less liabilities", () => {
    const bond = { class: "government_bond", face: 110, maturity: "2026-12-31" };
    const charges = (benefits: number): number[] =>
      ["interest_up", "interest_down", "interest"].map((id) =>
        on(`market.${id}`, bond, {
          yield_curve: [{ term: 1, rate: 0.1 }],
          cash_flows: [{ time: 1, premiums: 0, benefits, expenses: 0 }],
        }),
      );
    const [rise, fall] = [50 - 55 / 1.17, 110 / 1.025 - 100];
    expect(charges(55)).toEqual([expect.closeTo(rise), 0, expect.closeTo(rise)]);
    expect(charges(220)).toEqual([0, expect.closeTo(fall), expect.closeTo(fall)]);
  });

  test.each<[Cells, Cells, number, number]>([
    [{ interest_up: 30, interest_down: 29 }, BEFORE, 0, 0],
    [{ interest_up: 30, interest_down: 30 }, BEFORE, 0.5, 0.5],
    [{ interest_up: -4, interest_down: 30 }, AFTER, 0.5, 0.25],
    [{ interest: 30 }, BEFORE, 0.5, 0.5],
    [{ interest: 30, interest_up: 30 }, BEFORE, 0, 0],
  ])(
    "with %j at %j it correlates %d with equity and %d with spread",
    (interest, company, equity, spread) => {
      const charges = {
        ...interest,
        equity: 40,
        spread: 20,
        property: 0,
        concentration: 0,
        currency: 0,
      };
      const entered = Object.fromEntries(
        Object.entries(charges).map(([id, each]) => [`market.${id}`, each]),
      );
      const variance = 900 + 1600 + 400 + 2 * (equity * 1200 + spread * 600 + 0.75 * 800);
      expect(value("market", { company, entered })).toBeCloseTo(Math.sqrt(variance));
    },
  );
});

describe("equity, property and currency risk", () => {
  const adjusted = (adjustment: number): Cells => ({
    "parameter.symmetric_adjustment": adjustment,
  });

  test.each<[Cells, number]>([
    [{ listing: "main" }, 44],
    [{ listing: "foreign" }, 54],
    [{ listing: "unlisted" }, 54],
    [{ class: "fund" }, 54],
    [{ solvency2_category: "equity_type_1" }, 44],
    [{ solvency2_category: "infrastructure" }, 33.85],
    [{ solvency2_category: "infrastructure_corporate" }, 40.6],
    [{ solvency2_category: "strategic_type_2" }, 22],
    [{ unit_linked: "yes" }, 0],
  ])("an equity with %j falls by %d", (asset, expected) =>
    expect(
      on("market.equity", { class: "equity", ...asset }, { entered: adjusted(0.05) }),
    ).toBeCloseTo(expected),
  );

  test("a share listed outside the EEA and the OECD is of type 2, and the adjustment is asked for", () => {
    const share = { class: "equity", listing: "main" };
    expect(
      on("market.equity", share, { company: { country: "KE" }, entered: adjusted(0) }),
    ).toBeCloseTo(49);
    expect(on("market.equity", share)).toBeNaN();
  });

  test.each([
    [0.099, BEFORE, 0.099],
    [0.101, BEFORE, 0.1],
    [-0.099, BEFORE, -0.099],
    [-0.101, BEFORE, -0.1],
    [0.129, AFTER, 0.129],
    [0.131, AFTER, 0.13],
    [-0.131, AFTER, -0.13],
  ])("an adjustment of %d at %j is %d", (adjustment, company, expected) =>
    expect(value("market.equity.adjustment", { company, entered: adjusted(adjustment) })).toBe(
      expected,
    ),
  );

  test("the adjustment follows from the index", () => {
    const entered = { "parameter.equity_index": 120, "parameter.equity_index_average": 100 };
    expect(value("market.equity.adjustment", { entered })).toBeCloseTo(0.06);
  });

  test("a fund gives way to the company's share of its holdings", () => {
    const fund_holdings = [
      { held_in: "Held", name: "Listed", class: "equity", listing: "main", value: 500 },
      {
        held_in: "Held",
        name: "Private",
        class: "equity",
        listing: "unlisted",
        value: 300,
        currency: "USD",
      },
      { held_in: "Held", name: "Shop", class: "investment_property", value: 200 },
    ];
    const charge = (risk: string): number =>
      on(`market.${risk}`, { class: "fund" }, { fund_holdings, entered: adjusted(0) });
    expect(charge("equity")).toBeCloseTo(Math.sqrt(19.5 ** 2 + 1.5 * 19.5 * 14.7 + 14.7 ** 2));
    expect([charge("property"), charge("currency")]).toEqual([
      expect.closeTo(5),
      expect.closeTo(7.5),
    ]);
  });

  test("currencies add, long or short, and a peg has its own shock", () => {
    const currencies = [
      { currency: "USD", liabilities: 20, forward: -40 },
      { currency: "DKK", liabilities: 200 },
    ];
    const charge = (entered?: Cells): number =>
      on("market.currency", { class: "cash", currency: "USD" }, { currencies, entered });
    expect(charge()).toBeCloseTo(10 + 50);
    expect(charge({ "parameter.currency_shock.dkk": 0.01 })).toBeCloseTo(10 + 2);
  });
});

describe("spread risk", () => {
  test.each<[Cells, number]>([
    [{ rating: "AAA", duration: 0.9 }, 0.9],
    [{ rating: "AAA", duration: 1.1 }, 0.99],
    [{ rating: "AA+", duration: 4 }, 4.4],
    [{ rating: "AA-", duration: 4 }, 4.4],
    [{ rating: "A+", duration: 4 }, 5.6],
    [{ rating: "A-", duration: 4 }, 5.6],
    [{ rating: "BBB+", duration: 5 }, 12.5],
    [{ rating: "BBB-", duration: 5.1 }, 12.65],
    [{ rating: "BB+", duration: 10 }, 35],
    [{ rating: "BB-", duration: 10.1 }, 35.18],
    [{ rating: "BB", duration: 15 }, 44],
    [{ rating: "BB", duration: 15.1 }, 44.05],
    [{ rating: "BB", duration: 20 }, 46.5],
    [{ rating: "BB", duration: 20.1 }, 46.65],
    [{ rating: "B+", duration: 92 }, 99.5],
    [{ rating: "CCC", duration: 94 }, 100],
    [{ duration: 17 }, 31.9],
    [{ class: "deposit", rating: "A" }, 1.4],
    [{ class: "cash" }, 0],
    [{ class: "secured_loan", maturity: "2027-12-31" }, 6],
    [{ class: "government_bond", rating: "B" }, 0],
    [{ class: "government_bond", rating: "A", currency: "USD", duration: 2 }, 2.8],
    [{ solvency2_category: "sovereign", rating: "AA-", duration: 12 }, 0],
    [{ solvency2_category: "sovereign", rating: "A+", duration: 12 }, 9.4],
    [{ solvency2_category: "sovereign", rating: "CCC", duration: 22 }, 47.5],
    [{ solvency2_category: "sovereign", duration: 2 }, 6],
    [{ solvency2_category: "covered_bond", rating: "AAA", duration: 12 }, 7],
    [{ solvency2_category: "covered_bond", rating: "AA-", duration: 2 }, 1.8],
    [{ solvency2_category: "covered_bond", rating: "A+", duration: 2 }, 2.8],
    [{ solvency_ratio: "200%", duration: 1 }, 1.1],
    [{ solvency_ratio: "185.5%", duration: 1 }, 1.25],
    [{ solvency_ratio: "85%", duration: 1 }, 6],
    [{ solvency_ratio: "70%", duration: 1 }, 7.5],
    [{ solvency2_category: "compliant_institution", duration: 1 }, 4.5 - (2 * 5) / 27],
    [{ solvency2_category: "below_minimum", duration: 1 }, 7.5],
  ])("%j loses %d", (asset, expected) =>
    expect(on("market.spread", asset)).toBeCloseTo(expected, 6),
  );

  test("duration comes from a bond's terms, and a bond with none is not guessed", () => {
    const bond = { rating: "BBB", face: 121, maturity: "2027-12-31" };
    expect(on("market.spread", bond, { yield_curve: [{ term: 1, rate: 0.03 }] })).toBeCloseTo(
      (2.5 * 2) / 1.1,
    );
    expect(on("market.spread", { rating: "BBB" })).toBeNaN();
  });

  test("a defaulted loan leaves spread risk at the review, and its charge is asked for", () => {
    const loan = { class: "unsecured_loan", rating: "D", duration: 1 };
    const charges = (company: Cells): number[] =>
      ["market.spread", "default.type_2"].map((id) => on(id, loan, { company }));
    expect([charges(BEFORE), charges(AFTER)]).toEqual([
      [7.5, 0],
      [0, NaN],
    ]);
  });
});

describe("concentration risk", () => {
  /** Government bonds make the assets tested up to 1,000, and cash is outside them. */
  function charge(...held: Cells[]): number {
    const rest = 1000 - held.reduce((total, asset) => total + Number(asset.value), 0);
    const assets = [
      { name: "Gilts", class: "government_bond", value: rest },
      { name: "Cash", class: "cash", value: 5000 },
      ...held.map((asset, index) => ({
        name: `Held ${index}`,
        class: "corporate_bond",
        counterparty: "One",
        ...asset,
      })),
    ];
    return value("market.concentration", { assets });
  }

  test.each<[Cells, number]>([
    [{ rating: "AA", value: 29 }, 0],
    [{ rating: "AA", value: 31 }, 0.12],
    [{ rating: "A-", value: 31 }, 0.21],
    [{ rating: "BBB+", value: 14 }, 0],
    [{ rating: "BBB+", value: 16 }, 0.27],
    [{ rating: "BB+", value: 16 }, 0.73],
    [{ value: 16 }, 0.73],
    [{ class: "investment_property", value: 99 }, 0],
    [{ class: "investment_property", value: 101 }, 0.12],
    [{ solvency2_category: "covered_bond", rating: "AA", value: 149 }, 0],
    [{ solvency2_category: "covered_bond", rating: "AA", value: 151 }, 0.12],
    [{ solvency2_category: "sovereign", rating: "AA", value: 500 }, 0],
    [{ solvency2_category: "sovereign", rating: "BBB", value: 16 }, 0.21],
    [{ class: "deposit", solvency2_category: "guaranteed_deposit", value: 500 }, 0],
    [{ solvency_ratio: "175%", value: 31 }, 0.21],
    [{ solvency_ratio: "174%", value: 16 }, 0.27],
  ])("%j bears %d", (asset, expected) => expect(charge(asset)).toBeCloseTo(expected, 6));

  test("counterparties in one group are one name", () => {
    const member = { rating: "AA", value: 20, counterparty_group: "Parent" };
    expect(charge(member, { ...member, counterparty: "Two" })).toBeCloseTo(0.12 * 10);
  });

  test("a name's average step is rounded up, and names are independent", () => {
    expect(charge({ rating: "AA", value: 50 }, { rating: "BBB", value: 50 })).toBeCloseTo(
      0.21 * 70,
    );
    expect(charge({ rating: "AA", value: 49 }, { rating: "BBB", value: 51 })).toBeCloseTo(
      0.27 * 85,
    );
    expect(
      charge({ rating: "AA", value: 60 }, { rating: "AA", value: 70, counterparty: "Two" }),
    ).toBeCloseTo(0.12 * 50);
  });
});

describe("default risk", () => {
  /** For one name the variance reduces to p(1 − p) times the loss squared. */
  const sigma = (percent: number): number => Math.sqrt(percent * (100 - percent));
  const bank = (asset: Cells, entered?: Cells): number =>
    on("default.type_1", { class: "cash", ...asset }, { entered });

  test.each<[Cells, number]>([
    [{ rating: "AAA" }, 3 * sigma(0.002)],
    [{ rating: "AA" }, 3 * sigma(0.01)],
    [{ rating: "A" }, 3 * sigma(0.05)],
    [{ rating: "BBB" }, 3 * sigma(0.24)],
    [{ rating: "BB" }, 5 * sigma(1.2)],
    [{ rating: "B" }, 100],
    [{}, 100],
    [{ solvency2_category: "compliant_institution" }, 5 * sigma(0.5)],
    [{ solvency2_category: "exempt" }, 0],
    [{ solvency_ratio: "137.5%" }, 3 * sigma(0.15)],
    [{ solvency_ratio: "300%" }, 3 * sigma(0.01)],
  ])("cash with %j", (asset, expected) => expect(bank(asset)).toBeCloseTo(expected, 6));

  test.each([
    [6.9, 20.7],
    [7.1, 35.5],
    [19.9, 99.5],
    [20.1, 100],
  ])("a deviation of %d gives %d", (deviation, expected) =>
    expect(bank({}, { "default.type_1.deviation": deviation })).toBeCloseTo(expected),
  );

  test("two names covary, and one name's rows add", () => {
    const cash = (counterparty: string, rating: string, value: number): Cells => ({
      name: "Cash",
      class: "cash",
      counterparty,
      rating,
      value,
    });
    const assets = [cash("One", "A", 60), cash("One", "A", 40), cash("Two", "BBB", 50)];
    const [p, q] = [0.0005, 0.0024];
    const covariance = (p * (1 - p) * q * (1 - q)) / (1.25 * (p + q) - p * q);
    const variance = p * (1 - p) * 100 ** 2 + q * (1 - q) * 50 ** 2 + 2 * covariance * 100 * 50;
    expect(value("default.type_1", { assets })).toBeCloseTo(3 * Math.sqrt(variance), 6);
  });

  test.each<[Cells, number]>([
    [{}, 50],
    [{ risk_mitigation: 40 }, 60],
    [{ collateral: 99 }, 0.5],
    [{ collateral: 101 }, 0],
    [{ solvency2_category: "pledged_reinsurer", collateral: 100 }, 72],
    [{ class: "reinsurance_receivable" }, 100],
  ])("the loss on a reinsurer with %j is %d", (asset, expected) =>
    expect(on("default.type_1.loss", { class: "reinsurance_asset", ...asset })).toBeCloseTo(
      expected,
    ),
  );

  test.each<[Cells, number]>([
    [{ class: "agent_receivable", days_due: 92 }, 15],
    [{ class: "agent_receivable", days_due: 93 }, 90],
    [{ class: "agent_receivable" }, NaN],
    [{ class: "premium_receivable", days_due: 400 }, 15],
    [{ class: "residential_mortgage" }, 15],
  ])("type 2 on %j is %d", (asset, expected) => expect(on("default.type_2", asset)).toBe(expected));

  test.each([
    [15, 1500, 0],
    [16, 0, 240],
  ])("deposits with %d cedants expose %d to type 1, and cost %d as type 2", (length, one, two) => {
    const assets = Array.from({ length }, (_, at) => ({
      ...{ name: `Cedant ${at}`, counterparty: `Cedant ${at}`, class: "other", value: 100 },
      solvency2_category: "cedant_deposit",
    }));
    expect(value("default.type_1.loss", { assets })).toBe(one);
    expect(value("default.type_2", { assets })).toBe(two);
  });
});
