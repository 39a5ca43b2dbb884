import type { DraftBlock, Drafter } from "../compose/drafter";
import { historyTable } from "../compose/tables";

export function valuation(d: Drafter): DraftBlock[] {
  const solvency = "capital.balance_sheet_solvency";
  const position = historyTable(d, {
    id: "table.position",
    title: "Assets, provisions and shareholders’ funds",
    rows: [
      { id: "assets.total" },
      { id: "provisions.total" },
      d.known("accounts.other_liabilities") && { id: "accounts.other_liabilities" },
      { id: "accounts.shareholders_funds" },
      { id: solvency, style: "total" },
    ],
    notes: [
      "Assets are at market value. Balance sheet solvency is one plus shareholders’ funds over technical provisions.",
    ],
  });
  return [
    d.heading("position", "The balance sheet"),
    d.passage(
      "valuation.position",
      d.known("assets.total")
        ? d.p(
            d.s`Total assets ${d.moved("assets.total", "were")}.`,
            d.known("provisions.total") &&
              d.s`They ${d.word("assets.total", "provisions.total", "exceed", "equal", "fall short of")} the
          technical provisions of ${d.live("provisions.total")}, before any other liabilities.`,
          )
        : d.cannot("Total assets cannot be stated", "assets.total"),
      d.p(
        d.known("accounts.shareholders_funds") &&
          d.s`Shareholders’ funds ${d.moved("accounts.shareholders_funds", "were")}.`,
        d.known(solvency) &&
          d.s`Balance sheet solvency, which sets them beside the provisions, is ${d.live(solvency)}${d.againstLast(solvency)}.`,
        position && d.s`${d.ref("table.position")} sets out the position.`,
      ),
    ),
    position,
    d.heading("basis", "Valuation basis"),
    d.passage(
      "valuation.basis",
      d.known("provisions.total") &&
        d.p(
          d.s`The technical provisions in this report are those supplied by the company for each line.`,
        ),
      d.known("alm.liabilities.value") &&
        d.p(d.s`The liability cash flows, net of reinsurance and discounted on the yield
        curve, have a present value of ${d.live("alm.liabilities.value")}. We use them to measure interest rate risk.`),
      d.prompt(
        "State the valuation method and its main assumptions, and any change to them since last year.",
      ),
    ),
    d.heading("change", "Analysis of change"),
    d.passage(
      "valuation.change",
      d.known("provisions.movement") &&
        d.p(d.s`Provisions opened the year at ${d.last("provisions.total")} and closed it at
        ${d.live("provisions.total")}, ${d.word("provisions.movement", 0, "an increase", "a movement", "a decrease")} of
        ${d.live("provisions.movement", "size")}.`),
      d.known("provisions.movement") &&
        d.prompt(
          "Explain the movement: new business, claims and exits, interest, and changes of assumption.",
        ),
    ),
  ];
}
