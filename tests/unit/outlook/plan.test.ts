// The small company's expected values are worked by hand in the comments.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { newRow } from "@/lib/dataset/dataset";
import { SHOCKS } from "@/lib/dataset/sheets/outlook";
import { traceOf } from "@/lib/figures/trace";
import { Year } from "@/lib/figures/year";
import { projectionOf, yearEndAfter } from "@/lib/outlook/projection";
import { REVERSIBLE } from "@/lib/outlook/stress-figures";
import { regimesOf } from "@/lib/regimes/registry";
import { buildReport } from "@/lib/report/build";
import { sampleDatasets } from "@/lib/samples";
import { latest, madeUp } from "../figures/packs";
import { block, words } from "../report/reading";

const csv = (...rows) => rows.join("\n");

const SHEETS = {
  financials: csv(
    "item,2024,2025",
    "gross_earned_premium,1000,1100",
    "reinsurance_cost,200,220",
    "reinsurance_commission,50,55",
    "net_claims,480,528",
    "underwriting_expenses,150,165",
    "management_expenses,100,110",
    "investment_income,,200",
    "tax_rate,30%,30%",
    "profit_after_tax,,200",
    "shareholders_funds,850,1000",
    "other_liabilities,,100",
  ),
  lines: csv(
    "year,line,class,written_premium,technical_provisions",
    "2024,Motor,motor,1000,1000",
    "2025,Motor,motor,1100,1200",
  ),
  assets: csv(
    "year,name,class,value,counterparty",
    "2024,Bank,deposit,2000,Bank A",
    "2025,Bank,deposit,1000,Bank A",
    "2025,Other bank,cash,700,Bank B",
    "2025,Shares,equity,500,",
    "2025,Due,reinsurance_receivable,100,Re",
  ),
};
const small = (sheets = {}, entered = []) =>
  latest(
    madeUp(
      {
        ...SHEETS,
        entered: csv("figure,value", "nigeria.minimum_capital,900", ...entered),
        ...sheets,
      },
      { business: "general", regimes: "nigeria" },
    ),
  );

describe("the plan", () => {
  const year = small();

  test.each([
    ["driver.line.motor.growth", 0.1],
    ["driver.line.motor.claims", 0.6],
    ["driver.yield", 0.1],
    ["driver.dividends", 0.25],
    ["year_1.accounts.gross_earned_premium", 1210],
    ["year_3.premium.written", 1464.1],
    // 968 net, less claims 580.8, commission 181.5 and management 121.
    ["year_1.result.underwriting", 84.7],
    // With 60.5 of reinsurance commission and 10% on 2,200, less 30% tax.
    ["year_1.accounts.profit_after_tax", 255.64],
    ["year_1.accounts.shareholders_funds", 1191.73],
    ["year_1.provisions.total", 1320],
    ["year_1.assets.total", 1191.73 + 1320 + 110],
    ["year_1.nigeria.capital_adequacy_ratio", 1191.73 / 900],
  ])("gives %s as %d", (id, expected) => expect(year.value(`plan.${id}`)).toBeCloseTo(expected, 8));

  test("holds a wild history within bounds, and follows what is entered for one year", () => {
    const wild = small({
      lines: SHEETS.lines.replace("2024,Motor,motor,1000", "2024,Motor,motor,100"),
    });
    expect(wild.value("plan.driver.line.motor.growth")).toBe(0.2);
    const entered = small({}, [
      "plan.driver.year_2.line.motor.growth,0",
      "plan.driver.year_1.new_capital,50",
    ]);
    expect(
      [1, 2, 3].map((each) => Math.round(entered.value(`plan.year_${each}.premium.written`))),
    ).toEqual([1210, 1210, 1331]);
    expect(entered.value("plan.year_1.accounts.shareholders_funds")).toBeCloseTo(1241.73);
  });

  test("invents no tax rate", () => {
    const untaxed = small({ financials: SHEETS.financials.replace(/tax_rate.*\n/, "") });
    expect(untaxed.whyNot("plan.year_1.accounts.profit_after_tax")).toBe("It needs the tax rate.");
  });

  test("traces to the same formula, and calls itself an approximation", () => {
    const trace = traceOf(year.figure("plan.year_2.ratio.combined"), "NGN");
    expect(trace.inputs.map((input) => input.figure.id)).toEqual([
      "plan.year_2.ratio.claims",
      "plan.year_2.ratio.expense",
    ]);
    expect(trace.cite).toContain("approximation");
  });

  test("of last year does not see this year's data", () => {
    const [, life] = sampleDatasets();
    const changed = {
      ...life,
      financials: life.financials.map((row) =>
        row.date === "2025-12-31" ? { ...row, value: row.value / 2 } : row,
      ),
    };
    const [forecast, again] = [life, changed].map((each) =>
      latest(each).value("plan.year_1.ec.coverage", "2024-12-31"),
    );
    expect(forecast).toBeGreaterThan(0);
    expect(again).toBe(forecast);
  });

  test("rolls a bond towards maturity and reinvests in the same issuer", () => {
    const assets = csv(
      "name,class,value,face,coupon,maturity",
      `Zero,government_bond,${2300},${2300 * 1.1 ** (730 / 365)},0,2027-12-31`,
    );
    const bonds = small({ assets, yield_curve: "term,rate\n1,10%" });
    const v = bonds.evaluation.valuation(bonds.date);
    const rows = (years) => projectionOf(v, []).run(years).rows("assets", yearEndAfter(v, years));
    expect(rows(1).map((row) => row.maturity)).toEqual(["2027-12-31", "2028-12-31"]);
    expect(rows(1)[0].value).toBeCloseTo(2530);
    expect(rows(2).map((row) => row.maturity)).toEqual(["2028-12-31", "2029-12-31"]);
  });
});

describe("a scenario", () => {
  const funds = (year, key, managed = "") =>
    year.value(`stress.scenario.${key}${managed}.year_1.accounts.shareholders_funds`);
  // Before tax the plan makes 365.2, of which 52.5% is kept.
  const after = (loss) => 1000 + (loss > 365.2 ? 365.2 - loss : 0.525 * (365.2 - loss));

  test.each([
    ["shares_fall", 150 * 1.1],
    ["largest_bank_fails", 500 * 1.1],
    ["largest_reinsurer_fails", 50],
    ["large_loss", 121],
    ["reserves_deteriorate", 180],
    ["inflation", 58.08 + 12.1],
  ])("%s costs %d, with the income lost on it", (key, loss) =>
    expect(funds(small(), key)).toBeCloseTo(after(loss), 8),
  );

  test("of growth leaves short-term business costing the same share of its premium", () => {
    // These accounts charge the whole rise in provisions, which is 120 in the plan, to income.
    const year = small({
      financials: `${SHEETS.financials}\nchange_in_provisions,,200`,
      scenarios: csv("scenario,shock,size", "Half,slower_growth,55%"),
    });
    expect(year.value("plan.year_1.accounts.change_in_provisions")).toBeCloseTo(120, 8);
    expect(year.value("stress.scenario.half.year_1.accounts.change_in_provisions")).toBeCloseTo(
      60,
      8,
    );
  });

  test("combines the rows of one name, and management can stop the dividend", () => {
    const year = small({
      scenarios: csv("scenario,shock,size", "Both,shares,20%", "Both,large_loss,5%"),
    });
    expect(funds(year, "both")).toBeCloseTo(after(110 + 60.5), 8);
    expect(funds(year, "both", ".managed")).toBeCloseTo(1000 + 0.7 * (365.2 - 170.5), 8);
  });

  test("that lacks its data has no result, and is never taken as harmless", () => {
    const year = small({ assets: SHEETS.assets.replace("700,Bank B", "700,") });
    expect(
      year.whyNot("stress.scenario.largest_bank_fails.lowest.nigeria.capital_adequacy_ratio"),
    ).toContain("the counterparty of “Other bank”");
    expect(year.whyNot("stress.scenario.interest_rates_rise.year_1.assets.total")).toContain(
      "the yield curve",
    );
  });

  test("in reverse is the loss of the year's profit and the margin", () => {
    // 365.2 + 100 over a year's earned premium of 1,210.
    expect(small().value("stress.reverse.large_loss")).toBeCloseTo(465.2 / 1210, 6);
    // The same over claims of 580.8 and management expenses of 121.
    expect(small().value("stress.reverse.inflation")).toBeCloseTo(465.2 / 701.8, 6);
    expect(small().figure("stress.reverse.reinsurer").outcome.state).toBe("undefined");
  });
});

describe("long-term business", () => {
  // Premium of 1,000 and interest of 10% on provisions of 5,000 pay claims of 900 and add 500 to them.
  const savings = (...items) =>
    latest(
      madeUp(
        {
          financials: csv(
            "item,2024,2025",
            "gross_earned_premium,1000,1000",
            "reinsurance_cost,0,0",
            "reinsurance_commission,0,0",
            "net_claims,900,900",
            "underwriting_expenses,0,0",
            "management_expenses,50,50",
            "investment_income,,600",
            "change_in_provisions,,500",
            "tax_rate,0%,0%",
            "shareholders_funds,1500,1100",
            ...items,
          ),
          lines: csv(
            "year,line,class,written_premium,technical_provisions",
            "2024,Savings,savings,1000,4500",
            "2025,Savings,savings,1000,5000",
          ),
          assets: csv(
            "year,name,class,value",
            "2024,Bank,deposit,6000",
            "2025,Bank,deposit,6000",
            "2025,Deferred,deferred_acquisition_cost,100",
          ),
          scenarios: csv("scenario,shock,size", "Closed,slower_growth,100%"),
          entered: csv("figure,value", "nigeria.minimum_capital,1100"),
        },
        { business: "life", regimes: "nigeria" },
      ),
    );
  const profit = (year, key) =>
    year.value(`stress.scenario.${key}.year_1.accounts.profit_after_tax`);

  test("that lapses loses its margin, its deferred cost and what it is paid above its provision", () => {
    expect(savings().value("plan.year_1.accounts.profit_after_tax")).toBeCloseTo(150, 8);
    // 40% of a margin of 100 and of a deferred cost of 100, and then of a further 250.
    expect(profit(savings(), "mass_lapse")).toBeCloseTo(70, 8);
    const strained = savings("negative_reserves,,200", "surrender_value_deficiencies,,50");
    expect(profit(strained, "mass_lapse")).toBeCloseTo(-30, 8);
    expect(strained.value("stress.reverse.mass_lapse")).toBeCloseTo(150 / 450, 6);
  });

  test("that takes no premium still owes interest on its provisions", () =>
    expect(profit(savings(), "closed")).toBeCloseTo(600 - 500 - 50, 8));
});

const SAMPLES = sampleDatasets();

test("the report explains a mass lapse that raises cover", () => {
  const ghanaian = latest(SAMPLES.find(({ company }) => company.country === "GH"));
  const text = words(
    block(buildReport(ghanaian.evaluation, ghanaian.date), "capital.stress").content,
  );
  expect(text).toMatch(
    /Under “Mass lapse” the first year’s cover of .* is higher.*no sign of strength/,
  );
});

describe("the sample life insurer, whose rates rose", () => {
  const life = SAMPLES[1];
  const passage = (dataset, id) => {
    const { evaluation, date } = latest(dataset);
    return words(block(buildReport(evaluation, date), id).content);
  };

  test("is told that its drivers inherit the move, until it enters a yield", () => {
    const entered = life.entered.filter(({ figure }) => !figure.startsWith("plan.driver."));
    expect(passage({ ...life, entered }, "business.plan")).toMatch(/rates rose.*losses on bonds/s);
    expect(passage(life, "business.plan")).not.toContain("rates rose");
  });

  test("is told when a rise in rates hides a scenario's other shocks", () =>
    expect(passage(life, "capital.stress")).toMatch(
      /Under “Markets and inflation together” .* is higher.*hide the other shocks/,
    ));
});

test("a reverse test's shock, when applied, lands on the minimum", () => {
  let landed = 0;
  for (const dataset of SAMPLES) {
    const year = latest(dataset);
    const ratios = regimesOf(dataset.company).flatMap(({ capital }) =>
      capital.statutory ? capital.ratio : [],
    );
    for (const shock of Object.keys(REVERSIBLE)
      .filter((each) => year.known(`stress.reverse.${each}`))
      .slice(-3)) {
      const row = newRow("scenarios", {
        date: year.date,
        scenario: "Solved",
        shock,
        size: year.value(`stress.reverse.${shock}`),
      });
      const applied = latest({ ...dataset, scenarios: [row] });
      const cover = ratios.map((id) => applied.value(`stress.scenario.solved.year_1.${id}`));
      expect(Math.min(...cover), `${dataset.company.name}, ${shock}`).toBeCloseTo(1, 5);
      landed++;
    }
  }
  expect(landed).toBeGreaterThan(3);
});

test("every projected balance sheet balances, and every income statement adds up", () => {
  const share = (most) => fc.integer({ min: 0, max: most }).map((hundredths) => hundredths / 100);
  const shocks = fc.dictionary(fc.constantFrom(...Object.keys(SHOCKS)), share(90), { maxKeys: 4 });
  const actions = fc.option(
    fc.record({
      dividends: share(100),
      expenses: share(50),
      prices: share(30),
      capital: fc.nat(1e9),
    }),
  );
  const years = SAMPLES.map(latest);
  fc.assert(
    fc.property(fc.nat(years.length - 1), shocks, actions, (index, sizes, managed) => {
      const { evaluation, date } = years[index] as Year;
      const v = evaluation.valuation(date);
      const run = projectionOf(v, regimesOf(v.company)).run(5, sizes, managed);
      for (const later of [1, 2, 3, 4, 5].map((each) => run.at(yearEndAfter(v, each)))) {
        const size =
          Math.abs(v.read("assets.total").outcome.value) +
          Math.abs(later.read("provisions.total").outcome.value);
        const funds = later.rows("assets").some((row) => row.fund)
          ? later.funds.map((fund) => later.ofFund(fund))
          : [];
        const residue = later.rows("financials").some((row) => row.item === "insurance_revenue")
          ? "ifrs17.unanalysed"
          : "result.unanalysed";
        for (const each of [later, ...funds]) {
          for (const id of ["balance.difference", residue])
            expect(Math.abs(each.read(id).outcome.value) / size, id).toBeLessThan(1e-9);
        }
      }
    }),
    { seed: 9, numRuns: 60 },
  );
});
