// Random companies, on which any cap or floor may bite, against each text written as plain arithmetic.
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED, amounts, near, sum } from "./random";
import { yearOf } from "./support";

test("a Kenyan general insurer or reinsurer", () => {
  const company = amounts(
    "ordinary_shares",
    "retained_earnings",
    "subordinated_debt",
    "gross_earned_premium",
  );
  const held = amounts(
    "bankA",
    "bankB",
    "cash",
    "shares",
    "preference",
    "office",
    "goodwill",
    "loan",
    "bonds",
    "weak",
    "old",
    "dollars",
    "owed",
    "marine",
    "aviation",
    "interest",
  );
  const property = fc.property(company, held, fc.boolean(), (accounts, a, reinsurer) => {
    const assets = [
      { class: "deposit", value: a.bankA, counterparty: "A" },
      { class: "deposit", value: a.bankB, counterparty: "B" },
      { class: "cash", value: a.cash, counterparty: "A" },
      { class: "equity", value: a.shares, counterparty: "C", listing: "main" },
      { class: "preference_share", value: a.preference, counterparty: "C", listing: "foreign" },
      { class: "own_use_property", value: a.office },
      { class: "goodwill", value: a.goodwill },
      { class: "secured_loan", value: a.loan, related: "yes" },
      { class: "corporate_bond", value: a.bonds },
      { class: "reinsurance_asset", value: a.weak, rating: "BBB-" },
      { class: "reinsurance_receivable", value: a.old, days_due: 61 },
      { class: "foreign_government_bond", value: a.dollars, currency: "USD" },
    ];
    const year = yearOf({
      company: {
        country: "KE",
        currency: "KES",
        business: "general",
        regimes: "kenya",
        reinsurer: reinsurer ? "yes" : "no",
      },
      financials: { ...accounts, reinsurance_cost: 0 },
      entered: {
        "kenya.market.interest": a.interest,
        "kenya.parameter.own_use_property_charge": 0.2,
      },
      assets,
      lines: [
        { class: "marine", premium_reserve: a.marine, claims_reserve: 0 },
        { class: "aviation", premium_reserve: 0, claims_reserve: a.aviation },
      ],
      sheets: { currencies: `currency,liabilities\nEUR,${a.owed}` },
    });
    const above = (value: number, share: number): number =>
      Math.max(0, value - share * sum(assets.map((asset) => asset.value)));
    const excess = sum(
      [a.bankA, a.bankB, a.shares + a.preference, a.loan].map((each) => above(each, 0.1)),
    );
    const capital =
      accounts.ordinary_shares + accounts.retained_earnings + accounts.subordinated_debt;
    near(year.value("kenya.available"), capital - a.goodwill - excess - above(a.office, 0.3));

    const premium = accounts.gross_earned_premium;
    const reserves = reinsurer
      ? 0.12 * a.marine + 0.26 * a.aviation
      : 0.07 * a.marine + 0.29 * a.aviation;
    const risks = Math.hypot(
      reserves + 0.02 * premium,
      Math.hypot(
        0.3 * a.shares + 0.4 * a.preference,
        0.2 * a.office,
        a.interest,
        0.08 * Math.max(a.dollars, a.owed),
      ),
      a.loan + 0.12 * a.bonds + 0.35 * a.weak + a.old + 0.05 * a.dollars,
    );
    const riskBased = risks + Math.max(0.3 * risks, 0.03 * premium);
    near(year.value("kenya.required"), Math.max(riskBased, reinsurer ? 1e9 : 6e8, 0.2 * premium));
  });
  fc.assert(property, SEEDED);
});

test("a Ghanaian life insurer", () => {
  const company = amounts(
    "ordinary_shares",
    "preference_shares",
    "share_premium",
    "revaluation_reserves",
    "income_deficit",
  );
  const held = amounts(
    "listed",
    "own",
    "unlisted",
    "office",
    "premiums",
    "old",
    "recent",
    "loans",
    "term",
    "funeral",
  );
  const property = fc.property(company, held, fc.boolean(), (accounts, a, higher) => {
    const year = yearOf({
      company: { country: "GH", currency: "GHS", business: "life", regimes: "ghana" },
      financials: accounts,
      entered: { "ghana.parameter.higher_of": Number(higher) },
      assets: [
        { class: "equity", value: a.listed, listing: "junior" },
        { class: "equity", value: a.own, listing: "main", related: "yes" },
        { class: "equity", value: a.unlisted, listing: "unlisted" },
        { class: "own_use_property", value: a.office },
        { class: "premium_receivable", value: a.premiums },
        { class: "reinsurance_receivable", value: a.old, days_due: 200 },
        { class: "reinsurance_receivable", value: a.recent, days_due: 170 },
        { class: "policy_loan", value: a.loans },
      ],
      lines: [
        { class: "term", net_written_premium: a.term },
        { class: "funeral", net_written_premium: a.funeral },
      ],
    });
    const capital =
      accounts.ordinary_shares + accounts.preference_shares + accounts.revaluation_reserves;
    const discounts =
      0.15 * a.listed + 0.3 * a.unlisted + 0.5 * (a.office + a.loans) + 0.1 * a.recent;
    const available = capital - accounts.income_deficit - a.own - a.premiums - a.old - discounts;
    const volume = 0.1 * a.term + 0.2 * a.funeral;
    const required = higher ? Math.max(3e6, volume) : 3e6 + volume;
    near(year.value("ghana.available"), available);
    near(year.value("ghana.required"), required);
    expect(year.value("ghana.control_level")).toBe(
      [1.5, 1.25, 1].filter((level) => available / required < level).length,
    );
  });
  fc.assert(property, SEEDED);
});

test("a Jamaican life insurer", () => {
  const company = amounts(
    "ordinary_shares",
    "retained_earnings",
    "contractual_service_margin",
    "negative_reserves",
    "surrender_value_deficiencies",
    "unrealised_gains",
    "subordinated_debt",
    "cumulative_preference_shares",
  );
  const held = amounts(
    "goodwill",
    "subsidiary",
    "weak",
    "local",
    "sundry",
    "loans",
    "shares",
    "bond",
    "owed",
  );
  const property = fc.property(company, held, (c, a) => {
    const assets = [
      { class: "goodwill", value: a.goodwill },
      { class: "subsidiary", value: a.subsidiary },
      { class: "reinsurance_asset", value: a.weak, rating: "BBB-" },
      { class: "reinsurance_asset", value: a.local, local: "yes" },
      { class: "other", value: a.sundry },
      { class: "policy_loan", value: a.loans },
      { class: "equity", value: a.shares, listing: "foreign", related: "yes" },
      {
        class: "corporate_bond",
        value: a.bond,
        rating: "B-",
        maturity: "2026-12-31",
        currency: "GBP",
      },
    ];
    const year = yearOf({
      company: { country: "JM", currency: "JMD", business: "life", regimes: "jamaica" },
      financials: { ...c, tax_rate: 0.25 },
      entered: { "jamaica.asset.interest": 0 },
      assets,
      sheets: { currencies: `currency,liabilities\nGBP,${a.owed}` },
    });
    const negative = Math.min(c.contractual_service_margin, 0.75 * c.negative_reserves);
    const tier1 =
      c.ordinary_shares +
      c.retained_earnings +
      c.contractual_service_margin -
      (a.goodwill + c.surrender_value_deficiencies + negative + c.unrealised_gains);
    const room = Math.max(0, tier1);
    const tier2 = Math.min(
      room,
      c.cumulative_preference_shares +
        Math.min(c.subordinated_debt, room / 2) +
        c.surrender_value_deficiencies / 2 +
        Math.min(negative / 2, 0.33 * room) +
        c.unrealised_gains,
    );
    const allowed = Math.min(a.sundry + a.loans, 0.01 * sum(assets.map((asset) => asset.value)));
    const deducted = a.subsidiary + a.weak + a.sundry + a.loans - allowed;
    near(year.value("jamaica.available"), tier1 + tier2 - deducted);
    near(
      year.value("jamaica.asset"),
      0.02 * a.local +
        0.15 * allowed +
        0.35 * a.shares +
        0.1 * a.bond +
        0.15 * Math.abs(a.bond - a.owed),
    );
  });
  fc.assert(property, SEEDED);
});
