// Random composites against the standard formula written as plain arithmetic, from their policies and
// holdings to their own funds, on the last day of the old rules and the first of the new.
import fc from "fast-check";
import { expect, test } from "vitest";
import { policySheets } from "./plain-policy";
import { agg, capitalAtRisk, underwriting } from "./plain-solvency2";
import { Edges, SEEDED, amounts, near, scaled, sum } from "./random";
import { product, recoveries, resized } from "./random-policies";
import { yearOf } from "./support";

const one = <Value>(...values: Value[]) => fc.constantFrom(...values);
const pair = (x: number, y: number, correlation: number): number =>
  Math.sqrt(x * x + 2 * correlation * x * y + y * y);

// prettier-ignore
const company = fc.record({
  life: fc.tuple(product("Term", "term"), product("Saver", "endowment"), product("Pension", "annuity")),
  health: fc.tuple(product("Illness", "critical_illness"), product("Income", "disability", recoveries)),
  a: amounts(
    "state", "bond", "listed", "unlisted", "office", "dollars", "owedDollars", "bank", "reinsurer",
    "saved", "collateral", "late", "due", "licence", "deferredTax",
  ),
  l: amounts(
    "motor", "motorPlan", "motorClaims", "motorBefore", "medical", "medicalClaims", "profit",
    "savings", "bonuses", "term", "termBefore", "linked", "linkedExpenses", "margin", "soon", "later",
  ),
  e: amounts("storm", "fraud", "pandemic", "cut", "futureTax"),
  c: amounts("shareholders_funds", "preference_shares", "subordinated_debt"),
  rate: one(-0.011, 0.004, 0.06),
  index: one(60, 86, 108, 130, 160),
  bondRating: one("AA", "BBB-", "CCC"),
  duration: one(0.5, 5, 12, 99),
  bankRating: one("AA", "BB", "B"),
  reinsurerRating: one("A", "B"),
  // A small company meets the absolute floor, and a small book lets the other risks show.
  size: one(1, 1, 1, 1 / 1024),
  book: one(1, 1 / 64),
}).map((x) => ({
  ...x,
  life: resized(x.life, x.size * x.book),
  health: resized(x.health, x.size * x.book),
  a: scaled(x.a, x.size), l: scaled(x.l, x.size), e: scaled(x.e, x.size), c: scaled(x.c, x.size),
}));
type Company = typeof company extends fc.Arbitrary<infer Value> ? Value : never;

function packOf(x: Company, date: string) {
  const { a, l, e, c } = x;
  const after = (years: number): string =>
    new Date(Date.parse(date) + years * 365 * 864e5).toISOString().slice(0, 10);
  const earned = (amount: number) => ({ gross_earned_premium: amount, reinsurance_cost: 0 });
  const lines = [
    {
      ...{ line: "Motor", class: "motor", ...earned(l.motor), net_written_premium: l.motor },
      ...{ next_year_premium: l.motorPlan, expected_profit: l.profit },
      ...{ premium_reserve: l.motor / 2, claims_reserve: l.motorClaims },
    },
    {
      ...{
        line: "Medical",
        class: "medical",
        ...earned(l.medical),
        net_written_premium: l.medical,
      },
      ...{ premium_reserve: 0, claims_reserve: l.medicalClaims },
    },
    {
      ...{ line: "Saver", class: "endowment", ...earned(0), discretionary_benefits: l.bonuses },
      ...{
        technical_provisions: l.savings + l.bonuses + l.margin,
        best_estimate: l.savings + l.bonuses,
      },
    },
    { line: "Term", class: "term", ...earned(l.term), technical_provisions: 1, best_estimate: 1 },
    { line: "Units", class: "unit_linked", ...earned(l.linked), technical_provisions: l.linked },
  ];
  const before = { Motor: l.motorBefore, Term: l.termBefore };
  return {
    company: {
      country: "IE",
      currency: "EUR",
      business: "composite",
      regimes: "solvency2",
      year_end: date,
    },
    financials: {
      ...c,
      ordinary_shares: 1,
      tax_rate: 0.25,
      unit_linked_expenses: l.linkedExpenses / 100,
    },
    assets: [
      { class: "government_bond", value: a.state + 1, face: a.state + 1, maturity: after(5) },
      {
        ...{ class: "corporate_bond", value: a.bond + 1, face: a.bond + 1, maturity: after(35) },
        ...{ rating: x.bondRating, duration: x.duration, counterparty: "A" },
      },
      { class: "equity", value: a.listed, listing: "main", rating: "A", counterparty: "B" },
      { class: "equity", value: a.unlisted, listing: "unlisted", counterparty: "C" },
      { class: "own_use_property", value: a.office },
      { class: "cash", value: a.dollars, currency: "USD", rating: x.bankRating, counterparty: "D" },
      { class: "cash", value: a.bank + 1, rating: x.bankRating, counterparty: "D" },
      {
        ...{ class: "reinsurance_asset", value: a.reinsurer + 1, rating: x.reinsurerRating },
        ...{ risk_mitigation: a.saved, collateral: a.collateral, counterparty: "E" },
      },
      { class: "agent_receivable", value: a.late, days_due: 100 },
      { class: "agent_receivable", value: a.due, days_due: 80 },
      { class: "intangible", value: a.licence / 100 },
      { class: "deferred_tax", value: a.deferredTax },
    ],
    lines: lines.flatMap((line) => [
      { ...line, year: 2027 },
      { ...line, year: 2026, ...(line.line in before && earned(before[line.line as "Term"])) },
    ]),
    sheets: {
      ...policySheets([...x.life, ...x.health].flat()),
      yield_curve: `term,rate\n1,${x.rate}`,
      cash_flows: `time,premiums,benefits,expenses\n1,0,${l.soon + 1},0\n20,0,${l.later},0`,
      currencies: `currency,liabilities\nUSD,${a.owedDollars}`,
    },
    entered: {
      "solvency2.parameter.equity_index": x.index,
      "solvency2.parameter.equity_index_average": 100,
      "solvency2.non_life.catastrophe.natural": e.storm,
      "solvency2.non_life.catastrophe.man_made": e.fraud,
      "solvency2.non_life.catastrophe.other": 0,
      "solvency2.health.catastrophe": e.pandemic,
      "solvency2.basic.net": 4 * e.cut,
      "solvency2.adjustment.other_tax": e.futureTax,
    },
  };
}

/** By term: the rise and fall before the review; then the rise, its shift, the fall, its shift and the floor. */
const INTEREST: Record<number, number[]> = {
  1: [0.7, 0.75, 0.61, 0.0214, 0.58, 0.0116, -0.0125],
  5: [0.55, 0.46, 0.45, 0.0158, 0.4, 0.0071, -0.0125],
  20: [0.26, 0.29, 0.25, 0.0088, 0.5, 0.005, -0.00893],
  35: [0.26 - (0.06 * 15) / 70, 0.29 - (0.09 * 15) / 70, 0.2, 0.0071, 0.54, 0.0035, -0.00893],
};
/** By rating: the spread stress at 1, 5, 12 and 99 years; the concentration threshold and factor. */
const BONDS = {
  AA: [[0.011, 0.055, 0.085 + 0.01, 0.135 + 0.395], 0.03, 0.12],
  "BBB-": [[0.025, 0.125, 0.2 + 0.02, 0.3 + 0.395], 0.015, 0.27],
  CCC: [[0.075, 0.375, 0.585 + 0.01, 1], 0.015, 0.73],
} as const;
const DEFAULTS = { AA: 0.0001, A: 0.0005, BB: 0.012, B: 0.042 };

function marketRisk(x: Company, reviewed: boolean, edges: Edges): number {
  const { a, l, rate: r } = x;
  const moved = (term: number, way: "up" | "down"): number => {
    const [up = 0, down = 0, rise = 0, plus = 0, fall = 0, less = 0, floor = 0] = INTEREST[term]!;
    if (way === "up") return reviewed ? r * (1 + rise) + plus : r + edges.max("rise", r * up, 0.01);
    if (reviewed) return edges.max("lowest rate", r * (1 - fall) - less, floor);
    return r > 0 ? r * (1 - down) : r;
  };
  // Each bond is priced at its face, so its yield is nil before the shock.
  const surplus = (rate: (term: number) => number): number =>
    (a.state + 1) / (1 + rate(5) - r) ** 5 +
    (a.bond + 1) / (1 + rate(35) - r) ** 35 -
    (l.soon + 1) / (1 + rate(1)) -
    l.later / (1 + rate(20)) ** 20;
  const [up = 0, down = 0] = (["up", "down"] as const).map((way) =>
    Math.max(0, surplus(() => r) - surplus((term) => moved(term, way))),
  );
  const limit = reviewed ? 0.13 : 0.1;
  const raw = 0.5 * (x.index / 100 - 1 - 0.08);
  const adjustment = edges.max(
    "least adjustment",
    -limit,
    edges.min("most adjustment", raw, limit),
  );
  const [stresses, threshold, factor] = BONDS[x.bondRating as keyof typeof BONDS];
  const base = a.state + a.bond + 2 + a.listed + a.unlisted + a.office;
  const above = (value: number, share: number): number =>
    edges.max("concentration", value - share * base, 0);
  const risks = [
    edges.max("interest", up, down),
    pair(a.listed * (0.39 + adjustment), a.unlisted * (0.49 + adjustment), 0.75),
    0.25 * a.office,
    (a.bond + 1) * stresses[[0.5, 5, 12, 99].indexOf(x.duration)]!,
    Math.hypot(
      factor * above(a.bond + 1, threshold),
      0.21 * above(a.listed, 0.03),
      0.73 * above(a.unlisted, 0.015),
      0.12 * above(a.office, 0.1),
    ),
    0.25 * edges.max("currency", a.dollars - a.owedDollars, a.owedDollars - a.dollars),
  ];
  const A = up > down ? 0 : 0.5;
  const S = reviewed ? A / 2 : A;
  const matrix = [
    [1, A, A, S, 0, 0.25],
    [A, 1, 0.75, 0.75, 0, 0.25],
    [A, 0.75, 1, 0.5, 0, 0.25],
    [S, 0.75, 0.5, 1, 0, 0.25],
    [0, 0, 0, 0, 1, 0],
    [0.25, 0.25, 0.25, 0.25, 0, 1],
  ];
  return agg(matrix, risks);
}

function typeOne(names: { loss: number; p: number }[], edges: Edges): number {
  const between = names.flatMap(({ loss, p }) =>
    names.map(
      (k) => (p * (1 - p) * k.p * (1 - k.p) * loss * k.loss) / (1.25 * (p + k.p) - p * k.p),
    ),
  );
  const within = names.map(({ loss, p }) => (1.5 * p * (1 - p) * loss ** 2) / (2.5 - p));
  const [sigma, all] = [Math.sqrt(sum([...between, ...within])), sum(names.map((n) => n.loss))];
  const band = sigma <= 0.07 * all ? 0 : sigma <= 0.2 * all ? 1 : 2;
  edges.note("type 1 band", band, 3);
  return [3 * sigma, 5 * sigma, all][band]!;
}

const BASIC = [
  [1, 0.25, 0.25, 0.25, 0.25],
  [0.25, 1, 0.25, 0.25, 0.5],
  [0.25, 0.25, 1, 0.25, 0],
  [0.25, 0.25, 0.25, 1, 0],
  [0.25, 0.5, 0, 0, 1],
];
const HEALTH = [
  [1, 0.5, 0.25],
  [0.5, 1, 0.25],
  [0.25, 0.25, 1],
];

function standardFormula(x: Company, reviewed: boolean, edges: Edges): Record<string, number> {
  const { a, l, e, c } = x;
  const spot = (): number => x.rate;
  const market = marketRisk(x, reviewed, edges);
  const chance = (rating: string): number => DEFAULTS[rating as keyof typeof DEFAULTS];
  const reinsurer = {
    loss: edges.max("collateral", 0.5 * (a.reinsurer + 1 + 0.5 * a.saved) - 0.5 * a.collateral, 0),
    p: chance(x.reinsurerRating),
  };
  const bank = { loss: a.dollars + a.bank + 1, p: chance(x.bankRating) };
  const defaults = pair(typeOne([bank, reinsurer], edges), 0.9 * a.late + 0.15 * a.due, 0.75);

  const life = underwriting("life", x.life.flat(), spot, edges).total;
  const slt = underwriting("health", x.health.flat(), spot, edges).total;
  const shortTerm = (premium: number): number =>
    3 * pair(0.05 * premium, 0.057 * l.medicalClaims, 0.5);
  const health = agg(HEALTH, [shortTerm(l.medical), slt, e.pandemic]);
  const general = (premium: number): number => {
    const risk = 3 * pair(0.1 * 0.8 * premium, 0.09 * l.motorClaims, 0.5);
    return Math.hypot(pair(risk, Math.hypot(e.storm, e.fraud), 0.25), 0.4 * l.profit);
  };
  const nonLife = general(edges.max("premium volume", l.motor, l.motorPlan));
  const basic = agg(BASIC, [market, defaults, life, health, nonLife]) + (0.8 * a.licence) / 100;

  const motor = l.motor / 2 + l.motorClaims;
  const [lifeEstimate, generalEstimate] = [
    l.savings + l.bonuses + 1 + l.linked,
    motor + l.medicalClaims,
  ];
  const grown = (now: number, before: number): number =>
    now + edges.max("growth", now - 1.2 * before, 0);
  const onVolume = edges.max(
    "operational base",
    0.04 * grown(l.term, l.termBefore) +
      0.03 * grown(l.motor + l.medical, l.motorBefore + l.medical),
    0.0045 * (lifeEstimate - l.linked) + 0.03 * generalEstimate,
  );
  const operational = edges.min("operational cap", 0.3 * basic, onVolume) + l.linkedExpenses / 400;

  // Each part runs off apart, and they share default and operational risk by best estimate.
  const [share, onReinsurer] = [
    lifeEstimate / (lifeEstimate + generalEstimate),
    typeOne([reinsurer], edges),
  ];
  const closedHealth = agg(HEALTH, [shortTerm(0), 0, e.pandemic]);
  const transferred =
    agg(BASIC, [0, share * onReinsurer, life, slt, 0]) +
    agg(BASIC, [0, (1 - share) * onReinsurer, 0, closedHealth, general(l.motor / 2)]) +
    operational;
  const v = 1 / (1 + x.rate);
  const left = (t: number): number => l.later * v ** (20 - t) + (t ? 0 : (l.soon + 1) * v);
  const years = Array.from({ length: 20 }, (_, t) => {
    return ((reviewed ? Math.max(0.96 ** t, 0.5) : 1) * left(t) * v ** (t + 1)) / left(0);
  });
  const riskMargin = (reviewed ? 0.0475 : 0.06) * transferred * sum(years);

  const tax = 0.25 * edges.max("gain on revaluation", l.margin - riskMargin, 0);
  const absorbed = edges.max("cut", edges.min("bonuses", basic - 4 * e.cut, l.bonuses), 0);
  const capacity = edges.max("net tax liability", tax - a.deferredTax, 0) + e.futureTax;
  const loss = basic - absorbed + operational;
  const required = loss - edges.min("tax relief", 0.25 * loss, capacity);

  const linear =
    0.085 * motor +
    0.094 * l.motor +
    ((reviewed ? 0.054 : 0.047) * l.medicalClaims + 0.047 * l.medical) +
    (0.037 * l.savings - 0.052 * l.bonuses + 0.007 * l.linked + 0.021) +
    0.0007 * capitalAtRisk([...x.life, ...x.health].flat(), spot);
  const corridor = edges.min("top", edges.max("bottom", linear, 0.25 * required), 0.45 * required);
  const minimum = edges.max("absolute floor", corridor, 4e6 + 4e6);

  const tier3 = Math.max(0, a.deferredTax - tax);
  const unrestricted =
    c.shareholders_funds + l.margin - riskMargin - tax - c.preference_shares - tier3;
  const restricted = edges.min("restricted", c.preference_shares, Math.max(0, unrestricted) / 4);
  const tier2 = c.subordinated_debt + c.preference_shares - restricted;
  const lower = tier2 + edges.min("tier 3", tier3, 0.15 * required);
  return {
    ...{ market, default: defaults, life, "health.slt": slt, health, non_life: nonLife, basic },
    ...{ operational, risk_margin: riskMargin, required, "minimum.linear": linear, minimum },
    available: unrestricted + restricted + edges.min("lower tiers", lower, 0.5 * required),
    "minimum.available": unrestricted + restricted + edges.min("tier 2", tier2, 0.2 * minimum),
  };
}

test.each([
  ["2027-01-29", false],
  ["2027-01-30", true],
])("a composite under Solvency II at %s", (date, reviewed) => {
  const edges = new Edges();
  const property = fc.property(company, (x) => {
    const year = yearOf(packOf(x, date));
    for (const [id, expected] of Object.entries(standardFormula(x, reviewed, edges)))
      near(year.value(`solvency2.${id}`), expected, id);
  });
  fc.assert(property, { ...SEEDED, endOnFailure: true });
  expect(edges.unreached()).toEqual([]);
});
