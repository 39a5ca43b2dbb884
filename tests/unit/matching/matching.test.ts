import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spotCurve } from "@/lib/actuarial/curve";
import {
  effectiveDuration,
  keyRateWeight,
  macaulayDuration,
  modifiedDuration,
  valueOn,
} from "@/lib/actuarial/duration";
import { spotRatesFrom } from "@/lib/actuarial/spot-rates";
import { traceOf } from "@/lib/figures/trace";
import { KEY_TERMS } from "@/lib/matching/sensitivity";
import { caseDataset, latest, madeUp } from "../figures/packs";

const csv = (...rows) => rows.join("\n");
const flat = (rate) => () => rate;

test("a 6% ten-year bond at 8% has the textbook's price and durations", () => {
  const flows = Array.from({ length: 10 }, (_, index) => ({
    time: index + 1,
    amount: index === 9 ? 106 : 6,
  }));
  const measures = [valueOn, macaulayDuration, modifiedDuration].map((of) =>
    of([{ flows, spread: 0 }], flat(0.08)).toFixed(4),
  );
  expect(measures).toEqual(["86.5798", "7.6151", "7.0510"]);
});

test("key-rate shifts add up to a parallel one, and a flow on a key term answers to that term alone", () => {
  const whole = (time) =>
    KEY_TERMS.reduce((total, key) => total + keyRateWeight(KEY_TERMS, key, time), 0);
  fc.assert(
    fc.property(
      fc.double({ min: 0, max: 60, noNaN: true }),
      (time) => Math.abs(whole(time) - 1) < 1e-12,
    ),
    { seed: 5 },
  );
  const zero = [{ flows: [{ time: 5, amount: 100 }], spread: 0 }];
  const durations = KEY_TERMS.map((key) =>
    effectiveDuration(zero, flat(0.1), (time) => keyRateWeight(KEY_TERMS, key, time)),
  );
  const parallel = (1.09 ** -5 - 1.11 ** -5) / (0.02 * 1.1 ** -5);
  expect(durations.map((each) => each.toFixed(9))).toEqual(
    [0, 0, parallel, 0, 0, 0].map((each) => each.toFixed(9)),
  );
});

describe("a curve from bond yields", () => {
  test("is the bootstrap worked by hand", () => {
    const quotes = [1, 2].map((term) => ({
      term,
      yield: term === 1 ? 0.1 : 0.12,
      coupon: null,
      frequency: null,
    }));
    const curve = spotCurve(spotRatesFrom(quotes));
    expect(curve(1)).toBeCloseTo(0.1, 12);
    expect(curve(2)).toBeCloseTo(Math.sqrt(112 / (100 - 12 / 1.1)) - 1, 12);
  });

  test("compounds a half-yearly yield, serves the figures, and traces to the quotes", () => {
    const year = latest(
      madeUp({
        bond_yields: csv("term,yield,frequency", "1,10%,2", "7,10%,2"),
        cash_flows: csv("time,premiums,benefits,expenses", "4,0,100,0"),
      }),
    );
    expect(year.value("alm.liabilities.value")).toBeCloseTo(100 / 1.05 ** 8, 9);
    expect(
      traceOf(year.figure("alm.liabilities.value"), "NGN").inputs.map((input) => input.cell?.sheet),
    ).toContain("bond_yields");
  });

  test("is unknown, and not a guess, when no rate fits", () => {
    expect(
      latest(madeUp({ bond_yields: csv("term,yield", "29,1%", "30,90%") })).rows("yield_curve"),
    ).toEqual([]);
  });
});

test("the interest charge is the worst fall, as in the paper's table 2, and not a mean of gains", () => {
  const values = {
    "": 451.5,
    ".down_200": -41.3,
    ".down_150": 98.4,
    ".down_100": 229.5,
    ".down_50": 336.5,
    ".up_50": 559.7,
    ".up_100": 661.9,
    ".up_150": 758.3,
    ".up_200": 849.5,
  };
  const entered = csv(
    "figure,value",
    ...Object.entries(values).map(([shift, value]) => `alm.net_value${shift},${value}`),
  );
  expect(latest(madeUp({ entered })).value("alm.interest_charge")).toBeCloseTo(492.8, 9);
});

test("a bond that pays what is owed, when it is owed, leaves no gap of any kind", () => {
  const year = latest(
    madeUp({
      assets: csv(
        "name,class,value,face,maturity",
        `Zero,government_bond,${121 / 1.1 ** 2},121,2027-12-31`,
        "Bank,cash,5,,",
      ),
      cash_flows: csv("time,premiums,benefits,expenses", "2,9,125,5"),
      yield_curve: "term,rate\n1,10%",
    }),
  );
  for (const id of [
    "gap.year_2",
    "cumulative_gap.later",
    "duration_gap",
    "convexity_margin",
    "interest_charge",
  ])
    expect(year.value(`alm.${id}`), id).toBeCloseTo(0, 7);
  expect([year.value("alm.assets.flows.year_2"), year.value("alm.assets.flows.year_3")]).toEqual([
    121, 0,
  ]);
});

describe("a participating fund", () => {
  const year = latest(
    madeUp({
      assets: csv(
        "name,class,value,face,coupon,maturity",
        "Short,government_bond,400,400,10%,2026-12-31",
        "Long,government_bond,600,600,15%,2030-12-31",
        "Bank,deposit,500,,,",
      ),
      participating_fund: csv(
        "policy_year,premiums,allocation,expenses,credited_rate,surrender_rate,termination_rate",
        "1,200,50%,20,21%,10%,5%",
        "2,0,50%,0,3%,0,0",
      ),
      entered: csv(
        "figure,value",
        ...Object.entries({ opening_reserve: 1000, guaranteed_rate: 0.08, share_of_assets: 1 }).map(
          ([name, value]) => `alm.participating.parameter.${name},${value}`,
        ),
      ),
    }),
  );

  // Half a year at 21% is 10%.
  test.each([
    ["year_1.reserve", 1210 + (100 - 100 - 50) * 1.1],
    ["year_1.credited", 10 + 210],
    ["year_1.coupons", 130],
    ["year_1.shortfall", 90],
    ["year_1.critical_level", 90 / 500],
    ["year_1.cash", 500 + 400 + 130 + 90 + 200 - 170],
    ["year_1.uncovered", 600 - 1155],
    ["year_1.guaranteed_yield", 220 / 1077.5],
    // The short bond is redeemed on the last day, so both were held all year.
    ["year_1.bond_yield", 130 / 1000],
    ["year_2.bond_yield", 0.15],
    ["year_2.reserve", 1155 * 1.08],
    ["year_2.shortfall", 92.4 - 90],
    ["critical_level", (0.18 + 2.4 / 1150) / 2],
  ])("has %s of %d", (id, expected) =>
    expect(year.value(`alm.participating.${id}`)).toBeCloseTo(expected, 9),
  );
});

test("a bond that matures early in a year yields its coupon rate in that year", () => {
  const year = latest(
    madeUp({
      assets: csv(
        "name,class,value,face,coupon,maturity",
        "Only,government_bond,1090,1000,10%,2026-01-31",
      ),
      participating_fund: csv(
        "policy_year,premiums,allocation,expenses,credited_rate,surrender_rate,termination_rate",
        "1,0,50%,0,3%,0,0",
      ),
      entered: csv("figure,value", "alm.participating.parameter.share_of_assets,1"),
    }),
  );
  expect(year.value("alm.participating.year_1.coupons")).toBeCloseTo(100, 9);
  expect(year.value("alm.participating.year_1.bond_yield")).toBeCloseTo(0.1, 9);
});

test("the gap's years are of 365 days, so an anniversary after a leap day is in the next", () => {
  const year = latest(
    madeUp({
      assets: csv(
        "name,class,value,face,coupon,maturity",
        "Only,government_bond,1000,1000,10%,2028-12-31",
      ),
    }),
  );
  // The payments fall after 365, 730 and 1,096 days.
  const flows = [1, 2, 3, 4].map((each) => year.value(`alm.assets.flows.year_${each}`));
  expect(flows).toEqual([100, 100, 0, 1100]);
});

describe("a trial trade", () => {
  const trying = (row) => {
    const dataset = caseDataset("asset-liability");
    return latest({
      ...dataset,
      trial_trades: madeUp({ trial_trades: csv("sell,amount,buy,maturity", row) }).trial_trades,
    });
  };

  test("moves duration and capital in the trial, and nowhere else", () => {
    const year = trying("Quoted equities,1000000000,government_bond,2035-12-31");
    const moved = (id) => year.value(`alm.trial.${id}`) - year.value(id);
    expect(moved("assets.total")).toBeCloseTo(0, 3);
    expect(moved("ec.market.equity")).toBeCloseTo(-0.4154e9, 3);
    // A zero-coupon bond's Macaulay duration is its term: 3,652 days.
    expect(year.value("alm.trial.alm.assets.macaulay_duration")).toBeCloseTo(
      (34666735000 * 3.28394911916 + (1e9 * 3652) / 365) / 35666735000,
      6,
    );
    expect(year.value("alm.assets.macaulay_duration")).toBeCloseTo(3.28394911916, 6);
  });

  test.each([
    ["Gold,1,cash,", /No asset is named “Gold”/],
    ["Office block,9000000000,cash,", /more of “Office block” than is held/],
  ])("%s is refused", (row, reason) =>
    expect(trying(row).whyNot("alm.trial.assets.total")).toMatch(reason),
  );
});
