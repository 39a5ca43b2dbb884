// Cash flows are added up apart from present values, and in pools. Every type of product must agree.
import { expect, test } from "vitest";
import { discountFactors } from "@/lib/actuarial/life/basis";
import { FLOWS, expectedLiabilities } from "@/lib/actuarial/life/cash-flows";
import { added, valueBook } from "@/lib/actuarial/life/value-book";
import { basisOf, bookOf, flatTable, insurer, productRow, type Product } from "./books";

const USUAL = {
  lapse_rates: "15% 5%",
  commission_rates: "30% 4% 0%",
  renewal_expense: 20,
  initial_expense: 90,
  claim_expense: 7,
  premium_levy: 0.01,
  expense_inflation: 0.04,
};

const PRODUCTS: Product[] = [
  { type: "whole_life", surrender_value: 0.4 },
  { type: "endowment", part_maturities: "2:20% 5:10%", bonus_rate: 0.03, surrender_value: 0.7 },
  { type: "annuity", guaranteed_years: 5, escalation: 0.02 },
  { type: "credit_life", loan_rate: 0.2 },
  { type: "unit_linked", fund_charge: 0.01, risk_charge: 1, surrender_charges: "10% 0%" },
  { type: "deposit_administration", credited_rate: 0.06 },
  { type: "critical_illness", inception_table: "Ill", accelerated: 0.5 },
  { type: "disability", inception_table: "Ill", recovery_rate: 0.3 },
];

// They share a cohort or not, and differ in premiums, term and bonuses. Some are past their term.
const POLICIES = [0, 14, 40].flatMap((duration_months) =>
  [12, 4, 1].flatMap((premium_frequency) =>
    [3, 6, 9].map((term) => ({
      duration_months,
      premium_frequency,
      term,
      premium_term: premium_frequency === 4 ? 2 : null,
      count: term,
      sum_assured: 900 * premium_frequency,
      premium: 40 * term,
      ceded: term / 20,
      bonus: term === 6 ? 50 : null,
      fund_value: 10 * duration_months,
      deferment: 2,
      status: duration_months === 14 ? ("claiming" as const) : null,
    })),
  ),
);

test.each(PRODUCTS)(
  "$type: a book's flows are its policies', and are worth its value",
  (product) => {
    const book = bookOf(POLICIES);
    const basis = basisOf(
      insurer({
        products: [productRow({ ...USUAL, ...product })],
        mortality: [...flatTable("Flat", 0.02), ...flatTable("Ill", 0.05)],
        policies: [book],
      }),
    );
    const [{ flows, totals }] = valueBook(book, basis);
    const [alone] = POLICIES.map((policy) => valueBook(bookOf([policy]), basis)).reduce(added);
    for (const name of FLOWS)
      expect(flows[name]).toEqual(alone.flows[name].map((amount) => expect.closeTo(amount, 7)));

    const discount = discountFactors(basis.curve);
    const worth = (amounts: number[], late = 0): number =>
      amounts.reduce((sum, amount, t) => sum + amount * discount[t + late], 0);
    expect(expectedLiabilities(flows, discount, false)[0]).toBeCloseTo(
      totals.benefits + totals.expenses + totals.commission - totals.premiums,
      6,
    );
    expect(
      worth(flows.cededClaims, 1) + worth(flows.cededSurvivalBenefits) - worth(flows.cededPremiums),
    ).toBeCloseTo(totals.reinsuranceAsset, 6);
  },
);
