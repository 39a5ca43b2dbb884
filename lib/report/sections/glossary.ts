import type { DraftBlock, Drafter } from "../compose/drafter";
import { left, table } from "../compose/tables";

export function glossary(d: Drafter): DraftBlock[] {
  const { takaful, regimes } = d.company;
  const economic = regimes.includes("economic");
  const terms: [term: string, meaning: string, applies?: boolean][] = [
    [
      "Balance sheet solvency",
      "Technical provisions and shareholders’ funds together, as a multiple of the provisions.",
    ],
    [
      "Capital adequacy ratio",
      "Shareholders’ funds over the minimum capital that the law requires.",
      regimes.includes("nigeria"),
    ],
    [
      "Combined ratio",
      "Claims and expenses as a share of net earned premium. Above 100%, they exceed it.",
    ],
    ["Contribution", "What a participant pays for takaful cover.", takaful],
    [
      "Diversification credit",
      "The capital saved because different risks are unlikely all to go wrong in one year.",
      economic,
    ],
    [
      "Economic capital",
      "The capital needed to absorb a year’s losses, at a stated level of confidence.",
      economic,
    ],
    [
      "Net earned premium",
      "The premium for cover given in the year, less the cost of reinsurance.",
    ],
    ["Reinsurance", "Cover that the company buys to pass on part of its own risks."],
    ["Retention", "The most that the company keeps of any one risk."],
    [
      "Shareholders’ funds",
      "What remains of the assets after all liabilities: the company’s own capital.",
    ],
    ["Technical provisions", "The amount set aside to meet obligations to policyholders."],
    [
      "Underwriting capacity",
      "The largest risk that the company can accept: its retention plus its treaty cover.",
    ],
    [
      "Wakalah fee",
      "The fee that a takaful operator takes for managing the participants’ fund.",
      takaful,
    ],
  ];
  const rows = terms
    .filter(([, , applies = true]) => applies)
    .map(([term, meaning]) => ({ cells: [d.say(term), d.say(meaning)] }))
    .sort((a, b) => String(a.cells[0]).localeCompare(String(b.cells[0]), "en"));
  return [
    table(d, {
      id: "table.glossary",
      title: "Terms used in this report",
      columns: ["Term", left("Meaning")],
      rows,
    }),
  ];
}
