// A scenario's liabilities against the ordinary valuation of a company whose own sheets say what the
// scenario says.
import { describe, expect, test } from "vitest";
import { loading } from "@/lib/actuarial/economy/cox-ingersoll-ross";
import { simulateCapital } from "@/lib/actuarial/economy/loss-summary";
import { simulateYears, totalsOf } from "@/lib/actuarial/economy/one-year-loss";
import { spotCurve } from "@/lib/actuarial/curve";
import { MAKEHAM } from "@/lib/actuarial/life/tables";
import { findingsAt } from "@/lib/checks/findings";
import { blocksIssue } from "@/lib/checks/kinds";
import { newRow } from "@/lib/dataset/dataset";
import { ratesIn } from "@/lib/dataset/rate-lists";
import { bondStreams } from "@/lib/figures/performance/matching";
import { regimesOf } from "@/lib/regimes/registry";
import { Drafter } from "@/lib/report/compose/drafter";
import { simulatedCapital } from "@/lib/report/sections/outlook/simulation";
import { sideBySide } from "@/lib/report/sections/side-by-side";
import { sampleDatasets } from "@/lib/samples";
import { lossModelOf } from "@/lib/simulation/loss-model";
import { latest } from "../figures/packs";
import { DATE, basisOf, bookOf, flatTable, insurer, productRow } from "../life/books";

const [, LIFE, , GENERAL] = sampleDatasets();

function modelOf(dataset) {
  const { evaluation, date } = latest(dataset);
  return lossModelOf(evaluation.valuation(date));
}

/** A rate for each of `terms`, at which a bond's price has moved as the scenario has it. */
function movedCurve(dataset, { model, longShare }, surprise, terms) {
  const spot = spotCurve(dataset.yield_curve.filter(({ date }) => date === DATE));
  return [...new Set(terms)].map((term) => {
    const left = Math.max(0, term - 1);
    const fall = Math.max(loading(model, left), longShare * left) * surprise;
    return newRow("yield_curve", {
      date: DATE,
      term,
      rate: (1 + spot(term)) * Math.exp(fall / term) - 1,
    });
  });
}

const MONTHS = Array.from({ length: 1100 }, (_, month) => (month + 1) / 12);

function onBasis(dataset, interest, joint) {
  const products = dataset.products.map((row) => {
    const isAnnuity = row.type === "annuity";
    const inflation = row.expense_inflation ?? 0;
    const improvement = isAnnuity ? joint.improvement : 0;
    return {
      ...row,
      mortality_factor:
        (row.mortality_factor ?? 1) * (isAnnuity ? 1 - joint.longevity : 1 + joint.mortality),
      mortality_improvement: 1 - (1 - (row.mortality_improvement ?? 0)) * (1 - improvement),
      lapse_rates: ratesIn(row.lapse_rates)
        .map((rate) => `${(100 * Math.min(1, rate * (1 + joint.lapse))).toFixed(13)}%`)
        .join(" "),
      renewal_expense: (row.renewal_expense ?? 0) * (1 + joint.expense) * (1 + joint.prices),
      // Economic capital's stress: the greater of two points and a fifth of itself.
      expense_inflation: inflation + joint.trend * Math.max(0.02, inflation / 5),
    };
  });
  return { ...dataset, products, yield_curve: movedCurve(dataset, interest, joint.rate, MONTHS) };
}

/** The best, the worst, and some as they come. */
const sampled = (column) => [
  column.indexOf(Math.min(...column)),
  column.indexOf(Math.max(...column)),
  0,
  1,
];

const netLiability = (dataset) => latest(dataset).value("life.net_best_estimate");

/** The largest error in the sampled scenarios, as a share of the present value of the benefits. */
function errorOf(dataset, model) {
  const book = dataset.policies.find(({ date }) => date === DATE);
  const { policies, basisAt } = simulateYears({ ...model, scenarios: 2000 }, book);
  const base = netLiability(dataset);
  const errors = sampled(policies).map((at) => {
    const rise = netLiability(onBasis(dataset, model.interest, basisAt(at))) - base;
    expect(Math.abs(rise / base)).toBeGreaterThan(1e-5);
    return Math.abs(policies[at] - rise);
  });
  return Math.max(...errors) / latest(dataset).value("life.pv_benefits");
}

const USUAL = {
  mortality_table: MAKEHAM.name,
  mortality_factor: 1.3,
  renewal_expense: 60,
  initial_expense: 200,
  expense_inflation: 0.12,
  claim_expense: 150,
  premium_levy: 0.01,
  lapse_rates: "25% 12% 6%",
  commission_rates: "30% 5%",
};
const SAVER = { fund_value: 9000, guaranteed_value: 9500, sum_assured: 0 };
const FUND = { allocation_rates: "70% 97%", fund_charge: 0.015, surrender_charges: "10% 5% 0%" };
const ILLNESS = { inception_table: "Illness" };

// A guarantee, or mortality's cap of 100% at great ages, puts a kink in a policy's value, which a
// polynomial follows less closely.
const [SMOOTH, KINKED] = [5e-8, 5e-6];

// prettier-ignore
const PRODUCTS = [
  ["term", { claims_paid: "start", mortality_improvement: 0.01 }, {}, SMOOTH],
  ["whole_life", { surrender_value: 0.5 }, { term: null, premium_term: 20 }, KINKED],
  ["endowment", { surrender_value: 0.8, bonus_rate: 0.03, part_maturities: "6:15%" }, { bonus: 500 }, SMOOTH],
  ["annuity", { guaranteed_years: 10, escalation: 0.03 }, { term: null, age_at_entry: 62, premium: 0 }, KINKED],
  ["annuity", { surrender_value: 0.9 }, { term: null, deferment: 15 }, KINKED],
  ["credit_life", { loan_rate: 0.2 }, {}, SMOOTH],
  ["critical_illness", { ...ILLNESS, accelerated: 0.5 }, {}, SMOOTH],
  ["disability", { ...ILLNESS, recovery_rate: 0.3 }, { status: "claiming" }, SMOOTH],
  ["deposit_administration", { ...FUND, credited_rate: 0.09 }, SAVER, SMOOTH],
  ["family_takaful", { ...FUND, profit_share: 0.3, death_benefit: "both" }, { ...SAVER, sum_assured: 5000 }, SMOOTH],
  ["unit_linked", FUND, SAVER, SMOOTH],
  ["unit_linked", { ...FUND, guaranteed_return: 0.1, fund_volatility: 0.15 }, { ...SAVER, sum_assured: 20_000, term: 8 }, KINKED],
];

function companyOf(type, product, policy) {
  const policies = [0, 7, 40].map((duration_months, at) => ({
    age_at_entry: 35 + 6 * at,
    duration_months,
    term: 15,
    count: 1 + at,
    sum_assured: 50_000,
    premium: 1200,
    premium_frequency: [12, 1, 4][at],
    ceded: 0.2 * at,
  }));
  // One of each cohort has the product's own features, and its twin has a shorter term.
  const book = policies.flatMap((each) => [
    { ...each, ...policy },
    { ...each, ...policy, term: policy.term === null ? null : 5, status: undefined },
  ]);
  return insurer({
    products: [productRow({ type, ...USUAL, ...product })],
    policies: [bookOf(book)],
    mortality: flatTable("Illness", 0.01),
    yield_curve: LIFE.yield_curve,
  });
}

describe("a scenario's policies are worth what the life engine gives on its basis", () => {
  const model = modelOf(LIFE);
  const withBasisOf = (dataset) => ({
    ...model,
    policies: { ...model.policies, basis: basisOf(dataset) },
  });

  test("for the sample life insurer", () => {
    expect(errorOf(LIFE, model)).toBeLessThan(2e-7);
  });

  test.each(PRODUCTS)("for %s with %j", (type, product, policy, tolerance) => {
    const dataset = companyOf(type, product, policy);
    expect(errorOf(dataset, withBasisOf(dataset))).toBeLessThan(tolerance);
  });

  test("and a run reports the error that a kink leaves", () => {
    // Nearly everyone lapses in the second year, so a rise in lapses soon meets the cap of 100%.
    const dataset = companyOf("term", { lapse_rates: "10% 95% 10%" }, {});
    const own = { ...withBasisOf(dataset), scenarios: 1000 };
    const { checks } = simulateCapital(own, dataset.policies[0]);
    const base = netLiability(dataset);
    for (const { basis, inFull } of checks)
      expect(inFull).toBeCloseTo(netLiability(onBasis(dataset, model.interest, basis)) - base, 5);
    expect(checks.some(({ simulated, inFull }) => Math.abs(simulated - inFull) > 10)).toBe(true);
  });

  test("and the risks' parts add up to it, with rates and lapses acting on each other", () => {
    const bare = { ...model, scenarios: 1000, interest: { ...model.interest, flows: [] } };
    bare.inflation = { ...model.inflation, linked: 0 };
    const { losses, policies } = simulateYears(bare, LIFE.policies.at(-1));
    const parts = ["mortality", "longevity", "lapse", "expense", "interest", "inflation"];
    const [together, apart] = [[...parts, "interaction"], parts].map((each) =>
      totalsOf(losses, each),
    );
    const worst = policies.indexOf(Math.max(...policies));
    expect(together[worst] / policies[worst]).toBeCloseTo(1, 9);
    expect(apart[worst] / policies[worst]).toBeLessThan(0.99);
  });
});

describe("a polynomial that is materially wrong", () => {
  const changed = (lapse_rates, entries = {}) => ({
    ...LIFE,
    products: LIFE.products.map((row) =>
      lapse_rates && row.type !== "annuity" ? { ...row, lapse_rates } : row,
    ),
    entered: [
      ...LIFE.entered,
      ...Object.entries({ "simulation.parameter.scenarios": 1000, ...entries }).map(
        ([figure, value]) => newRow("entered", { date: DATE, figure, value }),
      ),
    ],
  });
  const ALL_LAPSE = "10% 10% 10% 10% 10% 100%";

  function warnings(dataset) {
    const d = new Drafter(latest(dataset).evaluation, DATE);
    const blocks = [...simulatedCapital(d), ...sideBySide(d, regimesOf(d.company))];
    return {
      blocking: findingsAt(d).filter((each) => /^simulation/.test(each.code) && blocksIssue(each)),
      places: blocks
        .filter((block) => block && JSON.stringify(block).includes("are not reliable"))
        .map(({ id }) => id),
    };
  }

  test.each([
    ["everyone lapses in one year", changed(ALL_LAPSE)],
    ["an extreme stress is entered", changed(null, { "ec.parameter.life.improvement": 0.3 })],
  ])("holds up signing, and is said beside each result, when %s", (_, dataset) => {
    const { blocking, places } = warnings(dataset);
    expect(blocking.map(({ code }) => code)).toEqual(["simulation-unreliable"]);
    expect(places.sort()).toEqual([
      "capital.compared",
      "capital.simulation",
      "table.compared",
      "table.simulation",
      "table.simulation.compared",
    ]);
  });

  test("is found where the worst years do not show it", () => {
    // Lapses hurt when they fall, and meet their cap only when they rise.
    const dataset = changed("10% 95% 10%");
    const year = latest(dataset);
    const checked = (at, part) => year.value(`simulation.checked.${at}.${part}`);
    const onePercent = year.value("simulation.value_at_risk.995") / 100;
    for (const at of [1, 2, 3, 4, 5])
      expect(Math.abs(checked(at, "simulated") - checked(at, "in_full"))).toBeLessThan(onePercent);
    expect(warnings(dataset).blocking).toHaveLength(1);
  });

  test.each([
    ["the sample", changed()],
    ["a book whose lapse charge is entered", changed(ALL_LAPSE, { "ec.life.lapse": 5e8 })],
  ])("is not alleged of %s", (_, dataset) => {
    expect(warnings(dataset)).toEqual({ blocking: [], places: [] });
  });
});

test("a general insurer's scenario is its claims, inflated and discounted together, and its bonds", () => {
  const model = modelOf(GENERAL);
  const { losses, basisAt } = simulateYears({ ...model, scenarios: 2000 });
  const flows = GENERAL.cash_flows.filter(({ date }) => date === DATE);
  const owed = latest(GENERAL).value("alm.liabilities.value");
  const totals = totalsOf(losses, ["claims", "health", "interest", "inflation", "interaction"]);
  const { evaluation } = latest(GENERAL);
  for (const at of sampled(totals)) {
    const { rate, prices } = basisAt(at);
    const factor = (1 + (losses.claims[at] + losses.health[at]) / owed) * (1 + prices);
    const times = flows.map(({ time }) => time);
    const changed = {
      ...GENERAL,
      yield_curve: movedCurve(GENERAL, model.interest, rate, times),
      cash_flows: flows.map((row) => ({
        ...row,
        benefits: row.benefits * factor,
        expenses: row.expenses * factor,
        premiums: row.premiums * factor,
      })),
    };
    const fall = bondStreams(evaluation.valuation(DATE))
      .streams()
      .flatMap(({ flows: own, spread }) =>
        own.map(({ time, amount }) => {
          const [today, moved] = [0, rate].map(
            (surprise) => movedCurve(GENERAL, model.interest, surprise, [time])[0].rate,
          );
          return amount * (1 + today + spread) ** -time * (1 - ((1 + today) / (1 + moved)) ** time);
        }),
      )
      .reduce((a, b) => a + b);
    const rise = latest(changed).value("alm.liabilities.value") - owed;
    expect(totals[at] / (rise + fall)).toBeCloseTo(1, 9);
  }
});
