// The year's result, its ratios, and the balance sheet's margin.
import type { Dataset } from "@/lib/dataset/dataset";
import { parameter, type Definition } from "../definition";
import { constant, minus, over, plus } from "../terms";
import { inTermsOf } from "../wording";

export function resultFigures({ company }: Dataset): Definition[] {
  const overPremium = (id: string, label: string, amount: string): Definition => ({
    id,
    label,
    unit: "ratio",
    cite: "The amount over net earned premium",
    formula: (v) => over(v.read(amount), v.read("premium.net_earned")),
  });
  const definitions: Definition[] = [
    {
      id: "premium.net_earned",
      label: "Net earned premium",
      unit: "money",
      cite: "Gross earned premium less reinsurance cost",
      formula: (v) =>
        minus(v.read("accounts.gross_earned_premium"), v.read("accounts.reinsurance_cost")),
    },
    {
      id: "result.expenses",
      label: "Total expenses",
      unit: "money",
      cite: "Underwriting plus management expenses",
      formula: (v) =>
        plus(v.read("accounts.underwriting_expenses"), v.read("accounts.management_expenses")),
    },
    {
      id: "result.underwriting",
      label: "Underwriting result",
      unit: "money",
      cite: "Net earned premium less net claims and expenses, before reinsurance commission, investment income and the movement in provisions",
      formula: (v) =>
        minus(
          v.read("premium.net_earned"),
          v.read("accounts.net_claims"),
          v.read("result.expenses"),
        ),
    },
    {
      id: "provisions.movement",
      label: "Movement in technical provisions",
      unit: "money",
      cite: "This year’s provisions less last year’s",
      formula: (v) => minus(v.read("provisions.total"), v.lastYear("provisions.total")),
    },
    overPremium("ratio.claims", "Claims ratio", "accounts.net_claims"),
    overPremium("ratio.expense", "Expense ratio", "result.expenses"),
    {
      id: "ratio.combined",
      label: "Combined ratio",
      unit: "ratio",
      cite: "Claims ratio plus expense ratio",
      formula: (v) => plus(v.read("ratio.claims"), v.read("ratio.expense")),
    },
    overPremium("ratio.investment_income", "Investment income ratio", "accounts.investment_income"),
    {
      id: "capital.balance_sheet_solvency",
      label: "Balance sheet solvency",
      unit: "ratio",
      cite: "One, plus shareholders’ funds over technical provisions",
      formula: (v) =>
        plus(constant(1), over(v.read("accounts.shareholders_funds"), v.read("provisions.total"))),
    },
    parameter({
      id: "premium.parameter.concentration",
      label: "Share of one line that counts as a concentration",
      unit: "ratio",
      range: [0, 1],
      cite: "A threshold for comment in this report; no regulation sets it",
      values: [{ value: 0.5 }],
    }),
  ];
  return definitions.map((d) => ({
    ...d,
    label: inTermsOf(company, d.label),
    cite: inTermsOf(company, d.cite),
  }));
}
