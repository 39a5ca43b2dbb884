// A made-up Jamaican life insurer, from the first year of the capital test. Amounts are in millions.
import { bondCashFlows } from "@/lib/actuarial/bonds";
import { presentValue, spotCurve } from "@/lib/actuarial/curve";
import { emptyDataset, newRow, type Dataset, type Row } from "@/lib/dataset/dataset";
import type { SheetName } from "@/lib/dataset/sheets";
import { namesOf, type FinancialItem } from "@/lib/dataset/vocabulary";
import { sum } from "./drivers";

const YEARS = [
  { date: "2023-12-31", size: 1, shortRate: 0.074, claims: 0.66, shares: 1 },
  { date: "2024-12-31", size: 1.085, shortRate: 0.066, claims: 0.69, shares: 1.06 },
  { date: "2025-12-31", size: 1.16, shortRate: 0.058, claims: 0.675, shares: 1.14 },
];
type Year = (typeof YEARS)[number];

const SHARE_CAPITAL = 5200;
const OPENING = { provisions: 39_400, retained: 7400 };
const TAX_RATE = 0.25;
const PAYOUT = 0.45;

// prettier-ignore
const LINES = [
  { line: "Individual Life", class: "whole_life", written: 4310, pace: 0.7, ceded: 0.06, provisions: 21_650 },
  { line: "Annuities", class: "annuity", written: 2140, pace: 1.5, ceded: 0, provisions: 18_420 },
  { line: "Group Life", class: "group_life", written: 1580, pace: 0.9, ceded: 0.18, provisions: 940 },
  { line: "Critical Illness", class: "dread_disease", written: 870, pace: 1.8, ceded: 0.1, provisions: 1390 },
] as const;

type Holding = Partial<Row<"assets">> & {
  share: number;
  bond?: [coupon: number, years: number, spread: number];
};

/** Shares of total assets. Cash takes what they leave. */
// prettier-ignore
const HOLDINGS: Holding[] = [
  { name: "Bank deposits", class: "deposit", share: 0.04, counterparty: "Bank B", rating: "BB", duration: 0.5 },
  { name: "Government bond", class: "government_bond", share: 0.2, rating: "BB-", bond: [0.07, 7, 0] },
  { name: "Government bond", class: "government_bond", share: 0.33, rating: "BB-", bond: [0.085, 22, 0] },
  { name: "Government global bond", class: "government_bond", share: 0.05, rating: "BB-", currency: "USD", bond: [0.0675, 12, -0.01] },
  { name: "Utility bond", class: "corporate_bond", share: 0.04, counterparty: "Issuer A", rating: "BBB", currency: "USD", bond: [0.07, 6, 0] },
  { name: "Manufacturer’s note", class: "corporate_bond", share: 0.025, counterparty: "Issuer B", listing: "main", sovereign_rating: "BB-", bond: [0.095, 4, 0.02] },
  { name: "Toll road bond", class: "corporate_bond", share: 0.02, counterparty: "Issuer C", rating: "B+", guarantor_kind: "government", bond: [0.09, 9, 0.015] },
  { name: "Repurchase agreements", class: "government_bond", share: 0.02, rating: "BB-", licat_category: "repurchase_agreement", bond: [0.06, 1, 0] },
  { name: "Main Market shares", class: "equity", share: 0.035, counterparty: "Issuer D", listing: "main" },
  { name: "Junior Market shares", class: "equity", share: 0.008, counterparty: "Issuer E", listing: "junior" },
  { name: "Balanced unit trust", class: "fund", share: 0.025 },
  { name: "Shopping centre", class: "investment_property", share: 0.04 },
  { name: "Head office", class: "own_use_property", share: 0.015 },
  { name: "Branch leases", class: "right_of_use", share: 0.004, licat_category: "own_use_lease" },
  { name: "Home loans", class: "residential_mortgage", share: 0.045 },
  { name: "Loans to policyholders", class: "policy_loan", share: 0.012, licat_category: "other_loan" },
  { name: "Reinsurance contracts held", class: "reinsurance_asset", share: 0.013, counterparty: "Reinsurer A", rating: "AA-" },
  { name: "Premiums receivable", class: "premium_receivable", share: 0.005, days_due: 30 },
  { name: "Broking subsidiary", class: "subsidiary", share: 0.006, counterparty: "Subsidiary A" },
  { name: "Computers and furniture", class: "computers", share: 0.004 },
  { name: "Goodwill", class: "goodwill", share: 0.005 },
  { name: "Sundry assets", class: "other", share: 0.007 },
];

/** The results of the company's own valuation system, as shares of provisions. */
// prettier-ignore
const STRESSES = {
  "jamaica.mortality.level": 0.021, "jamaica.mortality.trend": 0.004,
  "jamaica.mortality.volatility": 0.0055, "jamaica.mortality.catastrophe": 0.013,
  "jamaica.longevity.level": 0.011, "jamaica.longevity.trend": 0.003,
  "jamaica.morbidity_termination": 0, "jamaica.lapse_sensitive": 0.027, "jamaica.lapse_supported": 0.006,
  "jamaica.expense": 0.012, "jamaica.adjustable_credit": 0.002,
  "ec.life.mortality": 0.025, "ec.life.longevity": 0.018, "ec.life.lapse": 0.036, "ec.life.expense": 0.015, "ec.life.disability": 0.005,
  "ec95.life.mortality": 0.016, "ec95.life.longevity": 0.011, "ec95.life.lapse": 0.023, "ec95.life.expense": 0.01, "ec95.life.disability": 0.003,
  "solvency2.life.mortality": 0.021, "solvency2.life.longevity": 0.015, "solvency2.life.disability": 0,
  "solvency2.life.expense": 0.017, "solvency2.life.lapse": 0.042, "solvency2.life.catastrophe": 0.01,
  "solvency2.health.slt.disability": 0.005, "solvency2.health.slt.expense": 0.001, "solvency2.health.slt.lapse": 0.003,
  "solvency2.health.catastrophe": 0.002, "solvency2.minimum.capital_at_risk": 6.5,
};

// prettier-ignore
const PARAMETERS = {
  "jamaica.parameter.asset_correlation.mortality": 0.5, "jamaica.parameter.asset_correlation.longevity": 0.5,
  "jamaica.parameter.asset_correlation.morbidity_claims": 0.5, "jamaica.parameter.asset_correlation.morbidity_termination": 0.5,
  "jamaica.parameter.asset_correlation.lapse_sensitive": 0.5, "jamaica.parameter.asset_correlation.lapse_supported": 0.5,
  "jamaica.parameter.asset_correlation.expense": 0.5, "jamaica.parameter.foreign_currency_government": 0.04,
  "jamaica.parameter.filing_months": 3, "solvency2.parameter.symmetric_adjustment": 0.02, "solvency2.parameter.exchange_rate": 170,
};

const dollars = (millions: number): number => Math.round(millions * 1000) * 1000;

const quotes = ({ shortRate }: Year): { term: number; rate: number }[] =>
  [1, 2, 3, 5, 7, 10, 20, 30].map((term) => ({
    term,
    rate: Number((shortRate + 0.007 * Math.log(term)).toFixed(4)),
  }));

function assetsOf(year: Year, total: number): Partial<Row<"assets">>[] {
  const rows = HOLDINGS.map(({ share, bond, ...holding }): Partial<Row<"assets">> => {
    const value = dollars(total * share * (holding.class === "equity" ? year.shares : 1));
    const part = (fraction: number): number => dollars((value * fraction) / 1e6);
    if (holding.class === "right_of_use") return { ...holding, value, lease_liability: part(0.85) };
    if (holding.class === "reinsurance_asset")
      return { ...holding, value, risk_mitigation: part(0.3) };
    if (!bond) return { ...holding, value };
    const [coupon, years, spread] = bond;
    const matures = Number(year.date.slice(0, 4)) + years;
    const terms = { coupon, frequency: 2, maturity: `${matures}-06-30` };
    const price = presentValue(
      bondCashFlows({ ...terms, face: 1 }, year.date),
      spotCurve(quotes(year)),
      spread,
    );
    return {
      ...holding,
      ...terms,
      name: years > 1 ? `${holding.name} ${matures}` : holding.name,
      value,
      face: part(1 / price),
      guaranteed: holding.guarantor_kind ? part(0.6) : null,
    };
  });
  const cash = dollars(total) - sum(rows.map((row) => row.value ?? 0));
  return [
    { name: "Current accounts", class: "cash", value: cash, counterparty: "Bank A", rating: "BBB" },
    ...rows,
  ];
}

/** A run-off whose present value is the amount given. */
function cashFlowsOf(year: Year, worth: number): Partial<Row<"cash_flows">>[] {
  const shape = Array.from({ length: 40 }, (_, index) => ({
    time: index + 0.5,
    premiums: 0.55 * 0.86 ** index,
    benefits: 0.96 ** index,
    expenses: 0.08 * 0.94 ** index,
  }));
  const net = shape.map(({ time, premiums, benefits, expenses }) => ({
    time,
    amount: benefits + expenses - premiums,
  }));
  const scale = worth / presentValue(net, spotCurve(quotes(year)));
  return shape.map(({ time, premiums, benefits, expenses }) => ({
    time,
    premiums: dollars(premiums * scale),
    benefits: dollars(benefits * scale),
    expenses: dollars(expenses * scale),
  }));
}

function addYear(dataset: Dataset, year: Year, opening: typeof OPENING): typeof OPENING {
  const add = <Name extends SheetName>(sheet: Name, rows: Partial<Row<Name>>[]): void => {
    (dataset[sheet] as Row<Name>[]).push(
      ...rows.map((cells) => newRow(sheet, { ...cells, date: year.date })),
    );
  };
  const whole = (millions: number): number => Math.round(millions * year.size);
  const lines = LINES.map((line) => {
    const grown = (millions: number): number => Math.round(millions * year.size ** line.pace);
    const net = grown(line.written * (1 - line.ceded));
    return { ...line, written: grown(line.written), net, provisions: grown(line.provisions) };
  });
  const [written, net, provisions] = (["written", "net", "provisions"] as const).map((part) =>
    sum(lines.map((line) => line[part])),
  ) as [number, number, number];
  const ceded = written - net;
  const gains = {
    investment_income: Math.round(0.078 * (opening.provisions + opening.retained + SHARE_CAPITAL)),
    reinsurance_commission: Math.round(0.2 * ceded),
  };
  const costs = {
    net_claims: Math.round(year.claims * net),
    underwriting_expenses: Math.round(0.08 * written),
    management_expenses: Math.round(0.115 * written),
    change_in_provisions: provisions - opening.provisions,
  };
  const beforeTax = net + sum(Object.values(gains)) - sum(Object.values(costs));
  const profit = Math.round((1 - TAX_RATE) * beforeTax);
  const retained = opening.retained + Math.round((1 - PAYOUT) * profit);
  const [margin, adjustment] = [whole(3350), whole(1480)];
  const recoveries = Math.round(0.62 * ceded);
  const items = {
    gross_earned_premium: written,
    reinsurance_cost: ceded,
    reinsurance_recoveries: recoveries,
    gross_claims: costs.net_claims + recoveries,
    ...gains,
    ...costs,
    tax: beforeTax - profit,
    profit_after_tax: profit,
    shareholders_funds: SHARE_CAPITAL + retained,
    // These include the subordinated debt.
    other_liabilities: whole(1150) + 1200,
    ordinary_shares: SHARE_CAPITAL,
    retained_earnings: retained,
    subordinated_debt: 1200,
    contractual_service_margin: margin,
    risk_adjustment: adjustment,
    negative_reserves: whole(2240),
    surrender_value_deficiencies: whole(410),
    unrealised_gains: Math.round(520 * year.shares),
  } satisfies Partial<Record<FinancialItem, number>>;
  const assets = assetsOf(year, provisions + items.other_liabilities + items.shareholders_funds);
  const reinsured = (assets.find((row) => row.class === "reinsurance_asset")?.value ?? 0) / 1e6;

  add("financials", [
    ...namesOf(items).map((item) => ({ item, value: dollars(items[item]) })),
    { item: "tax_rate", value: TAX_RATE },
  ]);
  add(
    "lines",
    lines.map((line) => ({
      line: line.line,
      class: line.class,
      written_premium: dollars(line.written),
      net_written_premium: dollars(line.net),
      technical_provisions: dollars(line.provisions),
      best_estimate: dollars(line.provisions * (1 - (margin + adjustment) / provisions)),
    })),
  );
  add("assets", assets);
  add("fund_holdings", [
    {
      held_in: "Balanced unit trust",
      name: "Cash at bank",
      class: "cash",
      value: dollars(2100),
      counterparty: "Bank A",
      rating: "BBB",
    },
    {
      held_in: "Balanced unit trust",
      name: "Main Market shares",
      class: "equity",
      value: dollars(3400 * year.shares),
      counterparty: "Issuer F",
      listing: "main",
    },
    {
      held_in: "Balanced unit trust",
      name: "Offices",
      class: "investment_property",
      value: dollars(1500),
    },
  ]);
  add("risk_sets", [
    {
      name: "Critical Illness",
      cover: "individual_critical_illness",
      net_premium: dollars(lines[3]?.net ?? 0),
      loss_ratio: 0.55,
      guarantee_months: 60,
    },
  ]);
  add("currencies", [{ currency: "USD", liabilities: dollars(whole(3300)) }]);
  add(
    "treaties",
    lines
      .filter((line) => line.ceded)
      .map(({ line }) => ({
        line,
        type: "Surplus",
        retention: dollars(20),
        cover: dollars(400),
        reinsurer: "Reinsurer A",
        rating: "AA-",
        share: 1,
      })),
  );
  const agents = Math.round((0.58 * written) / Math.sqrt(year.size));
  add("channels", [
    { channel: "Agents", written_premium: dollars(agents) },
    { channel: "Brokers", written_premium: dollars(written - agents) },
  ]);
  add("yield_curve", quotes(year));
  add("cash_flows", cashFlowsOf(year, provisions - margin - reinsured));
  add("entered", [
    ...Object.entries(STRESSES).map(([figure, share]) => ({
      figure,
      value: dollars(share * provisions),
      reason: "Illustrative result from this made-up company’s own valuation system",
    })),
    ...Object.entries(PARAMETERS).map(([figure, value]) => ({
      figure,
      value,
      reason: "Illustrative, and not the regulator’s value",
    })),
  ]);
  return { provisions, retained };
}

export function jamaicanLife(): Dataset {
  const dataset = emptyDataset({
    name: "Lignum Cove Life Assurance Limited",
    country: "JM",
    currency: "JMD",
    business: "life",
    year_end: "2025-12-31",
    regimes: ["jamaica", "solvency2", "economic"],
    takaful: false,
    reinsurer: false,
    made_up: true,
  });
  YEARS.reduce((opening, year) => addYear(dataset, year, opening), OPENING);
  return dataset;
}
