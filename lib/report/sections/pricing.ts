import { historyChart } from "../compose/charts";
import type { DraftBlock, Drafter, Phrase } from "../compose/drafter";
import { historyTable } from "../compose/tables";
import { termOfBusiness } from "./subjects";

const COMBINED = "ratio.combined";

function judgement(d: Drafter): Phrase {
  switch (termOfBusiness(d)) {
    case "short":
      return d.s`Premiums ${d.word(COMBINED, 1, "did not cover", "just covered", "covered")} the year’s claims and expenses.`;
    case "mixed":
      return d.s`A combined ratio judges short-term business only. Part of this book is long-term, where benefits
        are paid from provisions and profit comes from investment, so the ratio for the whole company is not in
        itself a verdict on prices.`;
    case "long":
      return d.s`The business is long-term: benefits are paid from provisions and profit comes from investment. We
        show the ratio for comparison between years, and draw no verdict on prices from it.`;
    case "unknown":
      return d.s`A combined ratio judges short-term business only. Without the lines of business we draw no verdict from it.`;
  }
}

/** Which of the two ratios accounts for more of the year's movement. */
function driver(d: Drafter): Phrase | false {
  if (d.value(COMBINED, d.before) === null || !d.known("ratio.claims", "ratio.expense"))
    return false;
  const [claims = 0, expense = 0] = ["ratio.claims", "ratio.expense"].map((id) =>
    Math.abs(Number(d.value(id)) - Number(d.value(id, d.before))),
  );
  return (
    claims !== expense && d.s`The ${claims > expense ? "claims" : "expense"} ratio moved the more.`
  );
}

export function pricing(d: Drafter): DraftBlock[] {
  const income = "ratio.investment_income";
  const results = historyTable(d, {
    id: "table.result",
    title: "Underwriting result and ratios",
    rows: [
      { id: "accounts.gross_earned_premium" },
      { id: "accounts.reinsurance_cost", label: d.say("Less reinsurance cost") },
      { id: "premium.net_earned", style: "subtotal" },
      { id: "accounts.net_claims", label: "Less net claims" },
      { id: "accounts.underwriting_expenses", label: "Less underwriting expenses" },
      {
        id: "accounts.management_expenses",
        label: `Less ${d.figure("accounts.management_expenses").label.toLowerCase()}`,
      },
      { id: "result.underwriting", style: "subtotal" },
      { id: "accounts.investment_income" },
      d.known("provisions.movement") && {
        id: "provisions.movement",
        label: "Increase (decrease) in provisions",
      },
      d.known("accounts.profit_after_tax") && { id: "accounts.profit_after_tax" },
      { id: "ratio.claims" },
      { id: "ratio.expense" },
      { id: COMBINED, style: "total" },
      { id: income },
    ],
    notes: [
      "Ratios are to net earned premium. The underwriting result is before reinsurance commission, investment income and the movement in provisions.",
    ],
  });
  return [
    d.passage(
      "pricing.ratios",
      d.known(COMBINED)
        ? d.p(
            d.s`The combined ratio was ${d.live(COMBINED)}${d.againstLast(COMBINED)}.`,
            judgement(d),
          )
        : d.cannot("The combined ratio cannot be computed", COMBINED),
      d.p(
        d.known("ratio.claims") &&
          d.s`Net claims took ${d.live("ratio.claims")} of net earned premium${d.againstLast("ratio.claims")}.`,
        d.known("ratio.expense") &&
          d.s`Expenses took ${d.live("ratio.expense")}${d.againstLast("ratio.expense")}.`,
        driver(d),
      ),
      d.p(
        d.known("result.underwriting") &&
          d.s`The underwriting result was a ${d.word("result.underwriting", 0, "surplus", "surplus", "deficit")}
          of ${d.live("result.underwriting", "size")}, before investment income and the movement in provisions (${d.ref("table.result")}).`,
        d.known(income) &&
          d.s`Investment income was ${d.live("accounts.investment_income")}, or ${d.live(income)} of net earned premium.`,
      ),
    ),
    results,
    historyChart(d, {
      id: "chart.ratios",
      title: "Claims and expense ratios against 100%",
      total: COMBINED,
      levels: [{ value: 1, label: "100%" }],
      series: [
        { id: "ratio.claims", name: "Claims ratio" },
        { id: "ratio.expense", name: "Expense ratio" },
      ],
    }),
    d.passage(
      "pricing.opinion",
      d.prompt(
        "Say whether the premium rates for new business are adequate, and on what evidence.",
      ),
    ),
  ];
}
