import { capitalised } from "@/lib/figures/wording";
import { regimesOf } from "@/lib/regimes/registry";
import type { DraftBlock, Drafter } from "../compose/drafter";
import { left, table } from "../compose/tables";
import type { Term } from "../model/brief";

type Entry = [term: string, meaning: string, applies?: boolean];

/** What each regime in use calls its ratio, its requirement and the capital that counts. */
function capitalTerms(d: Drafter): Entry[] {
  return regimesOf(d.company).flatMap(({ capital, levels }): Entry[] => [
    [
      d.figure(capital.ratio).label.replace(/ at [\d.]+%$/, ""),
      `${capitalised(capital.resources)} over the ${capital.requirement}. Below 100%, the company holds too little.`,
    ],
    [
      capitalised(capital.requirement),
      "The capital that the rules require the company to hold, on top of its liabilities.",
    ],
    [capitalised(capital.resources), "The part of the company’s capital that the rules count."],
    ...levels.map(({ name, parameter }, index): Entry => [
      capitalised(name),
      !parameter
        ? "A capital ratio of 100%: the least that the rules allow."
        : index
          ? "A lower level of the capital ratio, below which the regulator takes firmer action."
          : "The level of the capital ratio, above the minimum, below which the regulator begins to act.",
      levels.length > 1,
    ]),
  ]);
}

/** The terms that this company's reports use, in plain words and in alphabetical order. */
export function termsOf(d: Drafter): Term[] {
  const { takaful, regimes } = d.company;
  const economic = regimes.includes("economic");
  const ifrs17 = d.bases().includes("ifrs17");
  const premiums = d.history("premium.net_earned").length > 1 || d.onPremiums();
  const treaties = d.rows("treaties").length > 0;
  const terms: Entry[] = [
    [
      "Balance sheet solvency",
      "Technical provisions and shareholders’ funds together, as a multiple of the provisions.",
      d.known("capital.balance_sheet_solvency"),
    ],
    ["Claims ratio", "Claims as a share of net earned premium.", premiums],
    [
      "Combined ratio",
      "Claims and expenses as a share of net earned premium. Above 100%, they exceed it.",
      premiums,
    ],
    [
      "Combined ratio on revenue",
      "Insurance service expenses and the net reinsurance expense, as a share of insurance revenue.",
      ifrs17,
    ],
    [
      "Contractual service margin",
      "Profit on contracts in force that is not yet earned, and is held as a liability.",
      !!d.value("ifrs17.contractual_service_margin"),
    ],
    ["IFRS 17", "The international accounting standard for insurance contracts.", ifrs17],
    [
      "Insurance revenue",
      "What the company earned for the cover it gave in the year. It leaves out savings that must be repaid.",
      ifrs17,
    ],
    [
      "Insurance service result",
      "Insurance revenue less claims, the expenses of the contracts and the net cost of reinsurance.",
      ifrs17,
    ],
    [
      "Gross written premium",
      "The premium on all the cover sold in the year, before the cost of reinsurance.",
      d.known("premium.written"),
    ],
    [
      "Headroom",
      "The capital held above what is required.",
      regimesOf(d.company).some(({ capital }) => d.known(capital.surplus)),
    ],
    [
      "Investment yield",
      "A year’s investment income, as a share of the investments held.",
      d.known("ratio.investment_yield"),
    ],
    [
      "Retention ratio",
      "The share of its premium that the company keeps after paying for reinsurance.",
      d.known("ratio.retention") || d.known("ratio.earned_retention"),
    ],
    [
      "Share of cover rated BBB- or better",
      "How much of the reinsurance is with companies that the rating agencies judge secure.",
      d.known("reinsurance.secure_share"),
    ],
    [
      "Reinsurance value for money",
      "What came back from reinsurers in claims and commission, as a share of what they were paid.",
      d.known("reinsurance.value_for_money"),
    ],
    [
      "Largest line’s share",
      "How much of the business is in its biggest line. A high share leaves little to offset a bad year there.",
      d.known("premium.concentration") || d.known("ifrs17.concentration"),
    ],
    [
      "Largest channel’s share",
      "How much of the business comes by one way of selling, such as brokers. A high share makes the company depend on it.",
      d.known("premium.channel_concentration"),
    ],
    [
      "Largest reinsurer’s share",
      "How much of the reinsurance is with one company. A high share makes its failure costly.",
      d.known("reinsurance.largest_share"),
    ],
    [
      "Liability for incurred claims",
      "What is owed for insured events that have already happened.",
      d.known("accounts.incurred_claims"),
    ],
    [
      "Liability for remaining coverage",
      "What is held for cover that is still to be given.",
      d.known("accounts.remaining_coverage"),
    ],
    [
      "Liquidity ratio",
      "Cash, bank deposits and government securities, as a share of technical provisions.",
      d.known("ratio.liquidity"),
    ],
    [
      "Participants’ fund",
      "The pool of contributions from which claims are paid. Its surplus belongs to the participants.",
      d.isPooled(),
    ],
    [
      "Qard",
      "An interest-free loan from the shareholders that covers a deficit in the participants’ fund.",
      d.isPooled(),
    ],
    ["Real terms", "After allowing for price inflation.", d.known("accounts.inflation")],
    [
      "Return on equity",
      "A year’s profit after tax, as a share of average shareholders’ funds.",
      d.known("ratio.return_on_equity"),
    ],
    [
      "Risk adjustment",
      "The part of the liabilities that is held for the uncertainty of claims and expenses.",
      d.known("ifrs17.risk_adjustment"),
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
      premiums,
    ],
    ["Reinsurance", "Cover that the company buys to pass on part of its own risks."],
    ["Retention", "The most that the company keeps of any one risk.", treaties],
    [
      "Shareholders’ funds",
      "What remains of the assets after all liabilities: the company’s own capital.",
    ],
    [
      "Solvency II",
      "The European Union’s rules on the capital that insurers must hold.",
      regimes.includes("solvency2"),
    ],
    ["Technical provisions", "The amount set aside to meet obligations to policyholders."],
    [
      "Underwriting capacity",
      "The largest risk that the company can accept: its retention plus its treaty cover.",
      treaties,
    ],
    [
      "Wakalah fee",
      "The fee that a takaful operator takes for managing the participants’ fund.",
      takaful,
    ],
  ];
  // A term that is listed above keeps that meaning, whatever a regime calls by the same name.
  const meanings = [...capitalTerms(d), ...terms]
    .filter(([, , applies = true]) => applies)
    .map(([term, meaning]) => [d.say(term), d.say(meaning)] as const);
  return [...new Map(meanings)]
    .map(([term, meaning]) => ({ term, meaning }))
    .sort((a, b) => a.term.localeCompare(b.term, "en"));
}

export function glossary(d: Drafter): DraftBlock[] {
  return [
    table(d, {
      id: "table.glossary",
      title: "Terms used in this report",
      columns: ["Term", left("Meaning")],
      rows: termsOf(d).map(({ term, meaning }) => ({ cells: [term, meaning] })),
    }),
  ];
}
