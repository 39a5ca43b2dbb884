import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fundFindings } from "@/lib/checks/funds";
import { emptyDataset, newRow } from "@/lib/dataset/dataset";
import { latest, madeUp } from "./packs";

const csv = (...rows) => rows.join("\n");
const takaful = (...rows) =>
  latest(madeUp({ financials: csv("item,fund,2025", ...rows) }, { takaful: "yes" }));
const composite = (sheets) => latest(madeUp(sheets, { business: "composite" }));

// prettier-ignore
const UNDERWRITING = [
  "gross_earned_premium", "reinsurance_cost", "reinsurance_commission", "reinsurance_recoveries", "gross_claims",
  "net_claims", "underwriting_expenses", "change_in_provisions", "insurance_revenue", "insurance_service_expenses",
  "net_reinsurance_expense", "insurance_finance_expenses", "remaining_coverage", "incurred_claims",
];
const EVERY_FUND = ["investment_income", "other_liabilities", "profit_after_tax"];
const POOL = [...UNDERWRITING, ...EVERY_FUND, "wakalah_fee", "qard", "participants_surplus"];
const OWNERS = [...EVERY_FUND, "management_expenses", "shareholders_funds"];
const STRUCTURES = [
  { business: "life", takaful: true, items: { participants: POOL, shareholders: OWNERS } },
  {
    business: "composite",
    takaful: true,
    items: { life: POOL, general: POOL, shareholders: OWNERS },
  },
  {
    business: "composite",
    takaful: false,
    items: { life: [...UNDERWRITING, ...OWNERS], general: [...UNDERWRITING, ...OWNERS] },
  },
];
// Capital charges diversify and a layer's retention is a least value, so neither adds.
const ADDITIVE = /^(accounts|premium|provisions|result|line|assets|balance|ifrs17|takaful)\./;

test("funds sum to the company, with the fee and the qard cancelled", () => {
  const amounts = fc.infiniteStream(fc.integer({ min: -1e9, max: 1e10 }));
  fc.assert(
    fc.property(fc.constantFrom(...STRUCTURES), amounts, ({ items, ...kind }, stream) => {
      const next = () => stream.next().value;
      const dataset = emptyDataset({ ...madeUp().company, ...kind, regimes: [] });
      const date = dataset.company.year_end;
      for (const [fund, names] of Object.entries(items)) {
        for (const item of names)
          dataset.financials.push(newRow("financials", { date, fund, item, value: next() }));
        for (const name of ["cash", "equity"])
          dataset.assets.push(newRow("assets", { date, fund, name, class: name, value: next() }));
        if (fund === "shareholders") continue;
        const cells = { written_premium: next(), technical_provisions: next() };
        dataset.lines.push(
          newRow("lines", { date, fund, line: `Of ${fund}`, class: "group_life", ...cells }),
        );
      }
      const year = latest(dataset);
      const compared = year.evaluation
        .list(date)
        .filter(({ id, unit }) => ADDITIVE.test(id) && unit === "money" && year.known(id));
      for (const { id } of compared) {
        const parts = year.funds.map((fund) => year.value(`fund.${fund}.${id}`) ?? NaN);
        expect(
          parts.reduce((a, b) => a + b),
          id,
        ).toBe(year.value(id));
      }
      expect(compared.length).toBeGreaterThan(70);

      // The company's result, from the rows alone. Neither the fee nor the qard is in it.
      const given = (...names) =>
        dataset.financials.reduce(
          (sum, row) => sum + (names.includes(row.item) ? row.value : 0),
          0,
        );
      const result =
        given("gross_earned_premium") -
        given("reinsurance_cost", "net_claims", "underwriting_expenses", "management_expenses");
      expect(year.value("result.underwriting")).toBe(result);
      if (!kind.takaful) return;
      expect([year.value("accounts.wakalah_fee"), year.value("accounts.qard")]).toEqual([0, 0]);
      expect(year.value("takaful.wakalah_fee")).toBe(given("wakalah_fee"));
      expect(year.value("takaful.surplus") + year.value("takaful.operator_result")).toBe(
        result +
          given("reinsurance_commission", "investment_income") -
          given("change_in_provisions"),
      );
    }),
    { seed: 17, numRuns: 40 },
  );
});

describe("unknown is not nil", () => {
  test("an item that one fund lacks is missing for the company", () => {
    const year = composite({ financials: csv("item,fund,2025", "investment_income,life,10") });
    expect(year.value("fund.life.accounts.investment_income")).toBe(10);
    expect(year.whyNot("accounts.investment_income")).toBe(
      "It needs investment income in the general fund.",
    );
  });

  test("a fund has no assets of its own while any asset's fund is unknown", () => {
    const year = composite({
      assets: csv("name,class,value,fund", "Bank,cash,10,life", "Shares,equity,5,"),
    });
    expect(year.value("assets.total")).toBe(15);
    expect(year.whyNot("fund.life.assets.total")).toBe("It needs the assets by fund.");
  });

  test("an amount given only for the company is unknown for each fund", () => {
    const year = composite({
      financials: csv("item,fund,2025", "shareholders_funds,,90", "tax_rate,,30%"),
    });
    expect(year.value("fund.life.accounts.shareholders_funds")).toBeNull();
    expect(year.value("fund.life.accounts.tax_rate")).toBe(0.3);
  });
});

test("lines fall into funds by class, and their treaties follow them", () => {
  const year = composite({
    lines: csv("line,class,written_premium", "Term,term,30", "Motor,motor,50", "Fire,fire,20"),
    treaties: csv("line,cover,reinsurer,share", "Term,100,Re,1", "Fire,700,Re,1"),
  });
  expect(year.value("fund.general.premium.written")).toBe(70);
  expect(year.value("fund.general.line.fire.written.share")).toBeCloseTo(2 / 7);
  expect(year.value("fund.life.reinsurance.placed")).toBe(100);
});

test("an entry for a fund reaches the company, and a fund may have its own parameter", () => {
  const year = composite({
    assets: csv("name,class,value,fund", "Shares,equity,100,life", "Shares,equity,200,general"),
    entered: csv(
      "figure,value,fund",
      "ec.life.mortality,40,life",
      "ec.parameter.equity_stress,50%,",
      "ec.parameter.equity_stress,10%,life",
    ),
  });
  expect(year.value("ec.life.mortality")).toBe(40);
  expect([
    year.value("fund.life.ec.market.equity"),
    year.value("fund.general.ec.market.equity"),
  ]).toEqual([10, 100]);
});

describe("a participants' fund", () => {
  const codes = (year) => fundFindings(year).map((finding) => finding.code);

  test("keeps its surplus, but its deficit falls on the shareholders", () => {
    const funds = (balance) =>
      takaful(
        "shareholders_funds,shareholders,500",
        `participants_surplus,participants,${balance}`,
      ).value("accounts.shareholders_funds");
    expect([funds(80), funds(-80)]).toEqual([500, 420]);
  });

  test.each([
    ["no qard", [], true],
    ["too small a qard", ["qard,participants,79"], true],
    ["a qard that covers it", ["qard,participants,80"], false],
    ["a qard in the shareholders' books", ["qard,shareholders,80"], false],
  ])("in deficit with %s", (_name, rows, warned) => {
    expect(codes(takaful("participants_surplus,participants,-80", ...rows))).toEqual(
      warned ? ["deficit-without-qard"] : [],
    );
  });

  test.each([
    [
      "its own service expenses and a fee",
      ["participants,700", "wakalah_fee,participants,200"],
      true,
    ],
    ["no fee", ["participants,700"], false],
    ["the company's service expenses", [",700", "wakalah_fee,participants,200"], false],
  ])("under IFRS 17, with %s", (_name, [expenses, ...rows], warned) => {
    const year = takaful(`insurance_service_expenses,${expenses}`, ...rows);
    expect(codes(year)).toEqual(warned ? ["fee-in-expenses"] : []);
  });

  test("with a deficit for the year is warned of, unless earlier surpluses cover it", () => {
    const amounts = {
      gross_earned_premium: 100,
      reinsurance_cost: 0,
      reinsurance_commission: 0,
      investment_income: 0,
      net_claims: 90,
      underwriting_expenses: 0,
      wakalah_fee: 30,
      change_in_provisions: 0,
    };
    const rows = Object.entries(amounts).map(([item, value]) => `${item},participants,${value}`);
    expect(fundFindings(takaful(...rows))[0].message).toMatch(
      /deficit for the period of ₦20, and no qard is given/,
    );
    expect(codes(takaful(...rows, "participants_surplus,participants,5"))).toEqual([]);
  });

  test("must agree with the shareholders' on the qard, and funds with a company total", () => {
    expect(codes(takaful("qard,participants,80", "qard,shareholders,70"))).toEqual([
      "funds-differ",
    ]);
    const income = (whole) => [
      "investment_income,participants,5",
      "investment_income,shareholders,4",
      `investment_income,,${whole}`,
    ];
    expect([codes(takaful(...income(9))), codes(takaful(...income(10)))]).toEqual([
      [],
      ["funds-differ"],
    ]);
  });
});
