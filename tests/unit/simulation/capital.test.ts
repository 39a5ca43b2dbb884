import { describe, expect, test } from "vitest";
import { zeroCouponPrice } from "@/lib/actuarial/economy/cox-ingersoll-ross";
import { attainable } from "@/lib/actuarial/economy/dependence";
import { simulateCapital } from "@/lib/actuarial/economy/loss-summary";
import { newRow } from "@/lib/dataset/dataset";
import { bondsValue, liabilitiesValue } from "@/lib/figures/performance/matching";
import { valueOf } from "@/lib/figures/terms";
import { regimesOf } from "@/lib/regimes/registry";
import { Drafter } from "@/lib/report/compose/drafter";
import { simulatedCapital } from "@/lib/report/sections/outlook/simulation";
import { sideBySide } from "@/lib/report/sections/side-by-side";
import { sampleDatasets } from "@/lib/samples";
import { withMarketHistory } from "@/lib/samples/market-history";
import { lossModelOf } from "@/lib/simulation/loss-model";
import { caseDataset, latest } from "../figures/packs";

const CIR = { mean: 0.06, speed: 0.3, volatility: 0.1 };
/** The normal distribution's 95th and 99.5th percentiles. */
const Z = [1.644854, 2.575829];
const normal = (deviation) => [-Z[1], -Z[0], ...Z].map((z) => z * deviation);

describe("simulated capital", () => {
  const NOTHING = {
    scenarios: 100_000,
    seed: 3,
    riskFree: 0.1,
    capital: 1000,
    outcomes: {},
    modules: [],
    between: [],
  };
  const run = (model) => simulateCapital({ ...NOTHING, ...model });

  test("matches a normal loss, whose answers are known", () => {
    // Property of 1,100 earning 10% ± 30% loses 0 ± 300, and insurance 0 ± 400: together 0 ± 500.
    const found = run({
      property: { mean: 0.1, volatility: 0.3, value: 1100 },
      outcomes: { life: normal(400) },
      modules: [{ risks: ["life"], within: [[1]] }],
      between: [[1]],
    });
    [1.036433, 1.644854, 2.575829].forEach((z, at) => {
      const { valueAtRisk, standardError } = found.levels[at];
      expect(Math.abs(valueAtRisk - 500 * z)).toBeLessThan(3 * standardError);
    });
    // The error of the 95th percentile is √(0.95 × 0.05 / n) over the density, 0.103136 / 500.
    expect(found.levels[1].standardError / 3.341).toBeCloseTo(1, 0);
    expect(found.levels[2].tailValueAtRisk / (500 * 2.891949)).toBeCloseTo(1, 1);
    expect(Math.abs(found.ruin - 0.02275)).toBeLessThan(3 * found.ruinError);
    expect(found.contributions.life / found.levels[2].tailValueAtRisk).toBeCloseTo(0.64, 1);
    expect(found.contributions.life + found.contributions.property).toBeCloseTo(
      found.levels[2].tailValueAtRisk,
      6,
    );
  });

  test("adds normal losses as the two-level formula does, and operational loss in full", () => {
    const pair = (correlation) => [
      [1, correlation],
      [correlation, 1],
    ];
    const found = run({
      property: { mean: 0.1, volatility: 0.3, value: 1100 },
      outcomes: {
        mortality: normal(300),
        longevity: normal(400),
        currency: normal(200),
        operational: [0, 0, 100 * Z[0], 100 * Z[1]],
      },
      modules: [
        { risks: ["mortality", "longevity"], within: pair(-0.25) },
        { risks: ["property", "currency"], within: pair(0.5) },
      ],
      between: pair(0.25),
    });
    // Each module's variance is 190,000: 300² + 400² − 60,000, and 300² + 200² + 60,000.
    const deviation = Math.sqrt(2.5 * 190_000) + 100;
    Z.forEach((z, at) => {
      const { valueAtRisk, standardError } = found.levels[at + 1];
      expect(Math.abs(valueAtRisk - deviation * z)).toBeLessThan(3 * standardError);
    });
    for (const heading of ["insurance", "market"])
      expect(found.alone[heading] / (Math.sqrt(190_000) * Z[1])).toBeCloseTo(1, 1);
  });

  test("passes through a risk's outcomes, whichever way it hurts", () => {
    const { levels } = run({
      outcomes: { lapse: [900, 400, -300, -350] },
      modules: [{ risks: ["lapse"], within: [[1]] }],
      between: [[1]],
    });
    for (const [at, loss] of [
      [1, 400],
      [2, 900],
    ])
      expect(Math.abs(levels[at].valueAtRisk - loss)).toBeLessThan(3 * levels[at].standardError);
  });

  test("weakens correlations that no risks could have, and no others", () => {
    const three = (each) => [0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? 1 : each)));
    // Three risks can all be correlated down to −1/2.
    expect(attainable(three(-1))[0][1]).toBeCloseTo(-0.5, 10);
    for (const each of [-0.4, 1]) expect(attainable(three(each))).toEqual(three(each));
  });

  test("revalues a liability at the closed-form price, and finds no risk in a matched book", () => {
    const interest = (...flows) => ({ interest: { model: CIR, rate: 0.05, longShare: 0, flows } });
    const owed = { time: 11, value: -1000 };
    // The median loss is near nil, and the loss at a short rate of zero is the most there can be.
    const most =
      1000 *
      (zeroCouponPrice(CIR, 0, 10) / zeroCouponPrice(CIR, 0.06 - 0.01 * Math.exp(-0.3), 10) - 1);
    const { levels } = run(interest(owed));
    expect(levels[2].valueAtRisk).toBeGreaterThan(0.6 * most);
    expect(levels[2].tailValueAtRisk).toBeLessThan(most);
    expect(run(interest(owed, { time: 11, value: 1000 })).levels[2].valueAtRisk).toBe(0);
  });

  test("is the same for one seed, another for the next, and unknown without a history", () => {
    const dataset = withMarketHistory(caseDataset("asset-liability"));
    const seeded = (value) =>
      latest({
        ...dataset,
        entered: [
          ...dataset.entered,
          newRow("entered", { date: "2025-12-31", figure: "simulation.parameter.seed", value }),
        ],
      });
    const [first, second] = [1, 2].map((seed) =>
      seeded(seed).value("simulation.value_at_risk.995"),
    );
    expect(latest(dataset).value("simulation.value_at_risk.995")).toBe(first);
    expect(second).not.toBe(first);
    expect(Math.abs(second - first)).toBeLessThan(
      6 * seeded(1).value("simulation.standard_error.995"),
    );
    expect(latest(caseDataset("asset-liability")).whyNot("simulation.ruin")).toContain(
      "the history of the short rate",
    );
  });
});

describe("a company's simulation", () => {
  const [, life, , general] = sampleDatasets();
  const entering = (dataset, values) => ({
    ...dataset,
    entered: [
      ...dataset.entered,
      ...Object.entries(values).map(([figure, value]) =>
        newRow("entered", { date: dataset.company.year_end, figure, value }),
      ),
    ],
  });
  const modelOf = (dataset) => {
    const { evaluation, date } = latest(dataset);
    return lossModelOf(evaluation.valuation(date));
  };

  test("revalues the policies as a change to their own basis would", () => {
    const net = (products) => latest({ ...life, products }).value("life.net_best_estimate");
    const heavier = (factor) =>
      life.products.map((row) =>
        row.type === "annuity"
          ? row
          : { ...row, mortality_factor: (row.mortality_factor ?? 1) * factor },
      );
    const base = net(life.products);
    // Economic capital's stresses are 15% and 10%.
    const factors = { down_995: 0.85, down_95: 0.9, up_95: 1.1, up_995: 1.15 };
    for (const [point, factor] of Object.entries(factors))
      expect(
        latest(life).value(`simulation.liabilities.mortality.${point}`) /
          (net(heavier(factor)) - base),
      ).toBeCloseTo(1, 6);
  });

  test("takes an entered charge in place of the policies, and brings in a risk that is entered", () => {
    expect(modelOf(life).outcomes.currency).toBeUndefined();
    const { outcomes } = modelOf(
      entering(life, { "ec.life.lapse": 100 * Z[1], "ec.market.currency": 200 * Z[1] }),
    );
    normal(100).forEach((loss, at) => expect(outcomes.lapse[at]).toBeCloseTo(loss, 3));
    normal(200).forEach((loss, at) => expect(outcomes.currency[at]).toBeCloseTo(loss, 3));
    expect(modelOf(entering(life, { "ec.life": 5 })).modules[0].risks).toEqual(["life"]);
  });

  test("says wherever it appears what it leaves out, until a charge is entered", () => {
    const drafted = (dataset) => {
      const { evaluation, date } = latest(dataset);
      const d = new Drafter(evaluation, date);
      const blocks = [...simulatedCapital(d), ...sideBySide(d, regimesOf(d.company))];
      return { d, of: (id) => JSON.stringify(blocks.find((block) => block?.id === id)) };
    };
    const places = [
      "capital.simulation",
      "capital.compared",
      "table.simulation",
      "table.simulation.compared",
      "table.compared",
    ];
    const before = drafted(life);
    for (const id of places)
      expect(before.of(id)).toContain("leaves out spread, concentration and currency risk");
    expect(before.of("capital.simulation")).toContain("spread risk through Corporate bond 2030");
    expect(before.d.text("simulation.contribution.spread")).toBe("not modelled");
    expect(before.d.figure("simulation.value_at_risk.995").formula.basis[0]).toContain(
      "credit spreads",
    );

    const after = drafted(entering(life, { "ec.market.spread": 1e9 }));
    for (const id of places)
      expect(after.of(id)).toContain("leaves out concentration and currency risk");
    expect(after.d.value("simulation.contribution.spread")).toBeGreaterThan(0);
    expect(drafted(general).of("table.compared")).toContain("and general catastrophe risk");
  });

  test("explains its gap from the formula by a risk that runs the same way", () => {
    const [lower, higher] = [life, general].map((dataset) => {
      const { evaluation, date } = latest(dataset);
      const d = new Drafter(evaluation, date);
      return JSON.stringify(sideBySide(d, regimesOf(d.company))[1]);
    });
    expect(lower).toContain("The main reason is interest rates");
    // The general insurer's simulated market risk is above the formula's, and its interest risk below.
    expect(higher).not.toContain("interest rates");
    expect(higher).toContain("the effect of inflation");
  });

  test("moves long rates as the history's bond yields have, or else by the interest model alone", () => {
    const share = "simulation.parameter.long_rate_share";
    // The made-up bond yield is a constant plus 55% of the short rate.
    expect(latest(life).value(share)).toBeCloseTo(0.55, 2);
    const market_history = life.market_history.map((row) => ({ ...row, bond_yield: null }));
    expect(latest({ ...life, market_history }).value(share)).toBe(0);
  });

  test("finds the interest loss that the Matching screen's valuation gives for the same move", () => {
    // With all rates following the short rate, a flow's value moves for each year past its first.
    const year = latest(entering(general, { "simulation.parameter.long_rate_share": 1 }));
    const [rate, moved] = ["rate", "simulated_rate"].map((id) =>
      year.value(`simulation.interest.${id}`),
    );
    const surprise = (10 / 9) * Math.log((1 + moved) / (1 + rate));
    const v = year.evaluation.valuation(year.date);
    const move = {
      inputs: [],
      basis: "",
      rate: (spot, time) => (1 + spot) * Math.exp((surprise * Math.max(0, time - 1)) / time) - 1,
    };
    const loss =
      year.value("alm.assets.value") -
      valueOf(bondsValue(v, move)) +
      valueOf(liabilitiesValue(v, move)) -
      year.value("alm.liabilities.value");
    // They differ only in whether a bond's spread compounds with the move.
    expect(year.value("simulation.interest.loss") / loss).toBeCloseTo(1, 1);
  });

  test("runs with a spread charge, though the method's market matrix is then impossible", () => {
    const [before, after] = [life, entering(life, { "ec.market.spread": 3e9 })].map((each) =>
      latest(each).value("simulation.value_at_risk.995"),
    );
    expect(after - before).toBeGreaterThan(1e9);
    expect(after - before).toBeLessThan(3e9);
  });

  test("of general claims agrees with the formula, and its contributions add up", () => {
    const year = latest(entering(general, { "simulation.parameter.scenarios": 100_000 }));
    expect(year.value("simulation.compared.insurance") / year.value("ec.non_life")).toBeCloseTo(
      1,
      1,
    );
    const parts = year.evaluation
      .list(year.date)
      .filter(({ id }) => /^simulation\.contribution\.(?!insurance)\w+$/.test(id));
    expect(
      parts.reduce((sum, { id }) => sum + year.value(id), 0) /
        year.value("simulation.tail_value_at_risk.995"),
    ).toBeCloseTo(1, 9);
  });

  test("is unknown while a risk is, and never leaves it out", () => {
    const year = latest({
      ...life,
      policies: [],
      cash_flows: caseDataset("asset-liability").cash_flows,
    });
    expect(year.whyNot("simulation.ruin")).toContain("the mortality charge");
  });

  test.each([[["nigeria", "economic"]], [["economic"]]])("stands beside %j", (regimes) => {
    const { evaluation, date } = latest({ ...life, company: { ...life.company, regimes } });
    const d = new Drafter(evaluation, date);
    const { columns, rows } = sideBySide(d, regimesOf(d.company)).find(
      (block) => block?.id === "table.compared",
    );
    expect(columns.at(-1).label).toBe("Simulated");
    const under = (label) =>
      d.value(rows.find(({ cells }) => cells[0].text === label).cells.at(-1).figure.id);
    const risks = ["Insurance", "Market", "Credit", "Operational"].map((each) =>
      under(`${each} risk`),
    );
    expect(under("Required capital")).toBe(d.value("simulation.value_at_risk.995"));
    expect(risks.reduce((a, b) => a + b) - under("Less diversification")).toBeCloseTo(
      under("Required capital"),
      2,
    );
  });
});
