// Random life insurers and reinsurers against Legal Notices 38 and 39, written as plain arithmetic.
import fc from "fast-check";
import { expect, test } from "vitest";
import { liability, policySheets, type Policy } from "./plain-policy";
import { Edges, SEEDED, amounts, near, scaled, sum } from "./random";
import { product, recoveries, resized } from "./random-policies";
import { yearOf } from "./support";

const spot = (years: number): number => 0.09 + (0.04 * (Math.min(Math.max(years, 1), 11) - 1)) / 10;

interface Stress {
  deaths?: number;
  catastrophe?: number;
  sickness?: boolean;
  expenses?: boolean;
  lapses?: 1 | -1;
}

/** Notice 38's margins, with one of Notice 39's stresses on top. */
function provision(policy: Policy, edges: Edges, stress: Stress = {}): number {
  const { deaths = 1, catastrophe = 0, sickness, expenses, lapses = 0 } = stress;
  const moved = 1 + lapses * (policy.duration_months < 12 ? 0.15 : 0.05);
  const withLapses = (margin: number): number =>
    liability(policy, (years) => 0.8 * spot(years), {
      death: (rate, year) =>
        rate * (policy.type === "annuity" ? 0.9 : 1.1) * deaths + (year ? 0 : catastrophe),
      inception: (rate, year) => rate * 1.1 * (sickness ? (year ? 1.15 : 1.4) : 1),
      recovery: (rate) => rate * 0.95 * (sickness ? 0.9 : 1),
      lapse: (rate) => rate * margin * moved,
      expenses: 1.1 * (expenses ? 1.05 : 1),
      inflation: (rate) => rate * 1.1 + (expenses ? 0.01 : 0),
    }).gross;
  return edges.max("lapse margin, or nil", withLapses(1.25), withLapses(0.75), 0);
}

function lifeRisk(products: Policy[][], edges: Edges): number {
  const rise = (policies: Policy[], stress: Stress): number =>
    sum(policies.map((each) => provision(each, edges, stress) - provision(each, edges)));
  const charge = (stress: Stress, of = products): number =>
    sum(of.map((policies) => edges.max("a product's charge", rise(policies, stress), 0)));
  const annuities = products.filter(([first]) => first!.type === "annuity");
  const assurances = products.filter((each) => !annuities.includes(each));
  const lapse = (policies: Policy[]): number =>
    Math.max(
      0,
      edges.max("lapse stress", rise(policies, { lapses: 1 }), rise(policies, { lapses: -1 })),
    );
  return Math.hypot(
    charge({ deaths: 1.06 }, assurances),
    charge({ deaths: 0.93 }, annuities),
    charge({ sickness: true }),
    charge({ expenses: true }),
    sum(products.map(lapse)),
    charge({ catastrophe: 0.0015 }, assurances),
  );
}

const book = fc.tuple(
  product("Term", "term"),
  product("Endowment", "endowment"),
  product("Annuity", "annuity"),
  product("Dread disease", "critical_illness"),
  product("Disability", "disability", recoveries),
);
const accounts = amounts(
  ...(["ordinary_shares", "share_premium", "general_reserves", "preference_shares"] as const),
  "gross_earned_premium",
);
const held = amounts(
  ...(["bond", "bank", "shares", "flats", "office", "parent", "loans", "mortgages"] as const),
  ...(["local", "strong", "unrated", "fresh", "stale", "tax", "dollars", "euros"] as const),
);
const owed = amounts("benefits", "group", "credit", "deposits", "linked");

// A company that bears little risk meets the floors, and the operational charge on premium.
const company = fc
  .tuple(book, accounts, held, owed, fc.constantFrom(1, 1 / 1024), fc.boolean())
  .map(([products, c, a, l, size, re]) => ({
    ...{ products: resized(products, size), c, a: scaled(a, size), re },
    l: { ...scaled(l, size), deposits: 8 * l.deposits },
  }));

test("a Kenyan life insurer or reinsurer, with its policy file", () => {
  const edges = new Edges();
  const property = fc.property(company, ({ products, c, a, l, re }) => {
    const assets = [
      // Ten years of 365 days from the year end.
      {
        class: "government_bond",
        value: a.bond + 1,
        face: 3 * (a.bond + 1),
        maturity: "2035-12-29",
      },
      { class: "deposit", value: a.bank, counterparty: "A" },
      { class: "equity", value: a.shares, counterparty: "B", listing: "unlisted" },
      { class: "investment_property", value: a.flats },
      { class: "own_use_property", value: a.office },
      { class: "secured_loan", value: a.parent, related: "yes" },
      { class: "policy_loan", value: a.loans },
      { class: "residential_mortgage", value: a.mortgages },
      { class: "reinsurance_asset", value: a.local, local: "yes", rating: "B" },
      { class: "reinsurance_asset", value: a.strong, rating: "A-" },
      { class: "reinsurance_asset", value: a.unrated },
      { class: "premium_receivable", value: a.fresh, days_due: 30 },
      { class: "premium_receivable", value: a.stale, days_due: 31 },
      { class: "deferred_tax", value: a.tax },
      { class: "cash", value: a.dollars, currency: "USD" },
    ];
    const year = yearOf({
      company: { country: "KE", currency: "KES", regimes: "kenya", reinsurer: re ? "yes" : "no" },
      financials: c,
      entered: {
        // The unit-linked line has no policies, and is taken to bear no life risk.
        ...Object.fromEntries(
          ["mortality", "expense", "lapse", "life_catastrophe"].map((risk) => [
            `kenya.insurance.${risk}.outside_file`,
            0,
          ]),
        ),
        "kenya.parameter.investment_property_charge": 0.3,
        "kenya.parameter.own_use_property_charge": 0.2,
        "kenya.parameter.reinsurer_life.ordinary": 0.035,
      },
      assets,
      lines: [
        ...["term", "endowment", "annuity", "dread_disease", "disability"].map((name) => ({
          class: name,
        })),
        { class: "group_life", premium_reserve: l.group, claims_reserve: l.credit },
        { class: "group_credit", premium_reserve: l.credit, claims_reserve: l.group },
        { class: "deposit_administration", technical_provisions: l.deposits },
        { class: "unit_linked", technical_provisions: l.linked },
      ],
      sheets: {
        ...policySheets(products.flat()),
        yield_curve: "term,rate\n1,0.09\n11,0.13",
        cash_flows: `time,premiums,benefits,expenses\n6,0,${l.benefits},0`,
        currencies: `currency,liabilities\nEUR,${a.euros}`,
      },
    });

    const total = sum(assets.map(({ value }) => value));
    const excess = (name: string, value: number, share: number): number =>
      edges.max(name, value - share * total, 0);
    const tier1 = c.ordinary_shares + c.share_premium;
    const inadmissible =
      a.tax +
      excess("one bank", a.bank, 0.1) +
      excess("one issuer", a.shares, 0.1) +
      excess("related parties", a.parent, 0.1) +
      excess("property", a.flats + a.office, 0.5);
    const available = tier1 + c.general_reserves + c.preference_shares - inadmissible;
    near(year.value("kenya.available"), available, "available");

    const valued = products.map((policies) => sum(policies.map((each) => provision(each, edges))));
    near(year.value("kenya.life.provisions"), sum(valued), "provisions");
    const annuities = valued[2]!;
    const life = re
      ? 0.035 * (sum(valued) - annuities) + 0.015 * (annuities + l.linked)
      : lifeRisk(products, edges);
    near(year.value("kenya.insurance.life"), life, "life");
    const insurance = life + (0.1 + 0.1) * l.group + (0.08 + 0.12) * l.credit + 0.01 * l.deposits;

    // The bond keeps the spread that gives its price, a third of its face.
    const surplus = (factor: number): number =>
      (3 * (a.bond + 1)) / (3 ** 0.1 + (factor - 1) * spot(10)) ** 10 -
      l.benefits / (1 + factor * spot(6)) ** 6;
    const interest = edges.max("interest", surplus(1) - surplus(1.25), surplus(1) - surplus(0.75));
    const market = Math.hypot(
      0.4 * a.shares,
      0.3 * a.flats + 0.2 * a.office,
      Math.max(0, interest),
      0.08 * edges.max("currency", a.dollars, a.euros),
    );
    const credit =
      a.parent +
      0.3 * (a.mortgages + a.fresh) +
      (0.025 * a.local + 0.015 * a.strong + a.unrated + a.stale) +
      (0.015 * l.deposits + 0.02 * l.linked);
    const risks = Math.hypot(insurance, market, credit);
    const riskBased = risks + edges.max("operational", 0.3 * risks, 0.03 * c.gross_earned_premium);
    const provisions = sum(valued) + 2 * (l.group + l.credit) + l.deposits + l.linked;
    const required = edges.max("required", riskBased, re ? 5e8 : 4e8, 0.05 * provisions);
    near(year.value("kenya.risk_based"), riskBased, "risk-based");
    near(year.value("kenya.required"), required, "required");
    near(year.value("kenya.level.prescribed.headroom"), available - 2 * required, "200%");
  });
  fc.assert(property, { ...SEEDED, endOnFailure: true });
  expect(edges.unreached()).toEqual([]);
});
