// The annual and quarterly valuation reports of Kenya's Legal Notice 38, paragraph 13.
import { longDate } from "@/lib/dataset/dates";
import { LIFE_CLASSES, slug } from "@/lib/dataset/vocabulary";
import type { Year } from "@/lib/figures/year";
import { lifeFindings } from "@/lib/life/findings";
import { isWithProfits } from "@/lib/life/products";
import {
  holdsKenyasMargins,
  isBooked,
  lineProvisionsId,
  productsOfLine,
} from "@/lib/life/provisions";
import { basisBlocks, basisChanges, discountTable, methodBlocks } from "@/lib/life/report/basis";
import { isValued, productTable, productsOf } from "@/lib/life/report/by-product";
import { changeBlocks, countTable } from "@/lib/life/report/change";
import { resultBlocks } from "@/lib/life/report/results";
import { stressTables } from "@/lib/life/report/stresses";
import { Book } from "@/lib/reserving/book";
import { valuesClaims, valuesPremium } from "@/lib/reserving/in-use";
import { present, type DraftBlock, type Drafter } from "../compose/drafter";
import { left, table } from "../compose/tables";
import { enteredInUse } from "../sections/appendices";
import { groupMethod, groupReserves, isAllLife } from "./kenya-group-business";
import type { Outline } from "./outline";

const GUIDELINES =
  "the Insurance (Valuation of Technical Provisions for Life Insurance Business) Guidelines, 2017";
const PROVISIONS = "kenya.life.provisions";

// prettier-ignore
const TERMS = {
  "Asset share": "A policy’s past premiums, less expenses and the cost of cover, built up at the return earned.",
  "Best estimate": "The value today of a policy’s expected benefits, expenses and commission, less its expected premiums, with no margin.",
  "Gross premium valuation": "A valuation that takes the premiums actually payable, and allows explicitly for expenses and future bonuses.",
  "Lapse": "The end of a policy because its holder stops paying or surrenders it.",
  "Non-unit liability": "What a policy with a fund needs besides that fund, to meet its claims and expenses.",
  "Reinsurance asset": "The value of the recoveries from reinsurers, less the premiums still to be paid to them.",
  "Risk margin": "The rise in the liability when the Authority’s margins are put on the best estimate assumptions.",
  "Technical provisions": "The best estimate, with no policy below nil, plus the risk margin.",
  "Unwinding of the discount": "The growth in a present value as its payments come nearer.",
};

const writesLife = ({ company }: Year): boolean =>
  company.business !== "general" && company.regimes.includes("kenya");

function compliance(d: Drafter): DraftBlock[] {
  const computed = isValued(d) && d.known(PROVISIONS) && !d.figure(PROVISIONS).entry;
  const margins = [
    "mortality",
    "longevity",
    "inception",
    "recovery",
    "lapse",
    "interest",
    "expense",
    "inflation",
  ].map((name) => d.figure(`kenya.parameter.life.margin.${name}`));
  const prescribed = margins.every((margin) => !margin.entry);
  return [
    d.passage(
      "kenya.life.compliance",
      d.p(
        d.s`This report gives the valuation of the life insurance business of ${d.company.name} at ${longDate(d.date)}, under ${GUIDELINES}.`,
        computed &&
          d.s`Individual policies are valued one by one by the gross premium method, before reinsurance, and none counts for less than nil.`,
        computed &&
          (prescribed
            ? d.s`The margins are those of Appendix 2 (${d.ref("table.kenya.life.margins")}).`
            : d.s`Some margins differ from those of Appendix 2 (${d.ref("table.kenya.life.margins")}).`),
      ),
      !computed && !d.known(PROVISIONS) && d.cannot("The policies cannot be valued", PROVISIONS),
      d.prompt(
        "State whether the method complies with the guidelines. Confirm that the yield curve is the Nairobi Securities Exchange’s, and that the Authority approved any change of method or assumptions.",
      ),
    ),
    computed &&
      table(d, {
        id: "table.kenya.life.margins",
        title: "Margins on the best estimate assumptions",
        columns: ["", "Margin"],
        rows: margins.map((margin) => ({ cells: [margin.label, margin] })),
        notes: [
          "Assurances’ mortality, inception, expenses and inflation are raised by these shares of themselves. Annuitants’ mortality, recoveries and interest are lowered. Each policy takes its worse direction of lapses.",
          "Lapses and surrenders are one decrement, with the margin for lapses (unconfirmed: the guidelines give surrenders a margin of their own).",
        ],
      }),
  ];
}

function reserves(d: Drafter): DraftBlock[] {
  const v = d.evaluation.valuation(d.date);
  const lines = d.rows("lines").filter((line) => line.class in LIFE_CLASSES);
  const dates = [d.lastYearEnd, d.date].filter((date) => d.rows("lines", date).length > 0);
  const source = (line: (typeof lines)[number]): string => {
    if (productsOfLine(v, line).length && !isBooked(line)) return "Policy valuation";
    const book = Book.of(v, slug(line.line));
    return valuesClaims(book) || valuesPremium(book) ? "As for general business" : "As booked";
  };
  const asBooked = lines.flatMap((line) => {
    const [booked, valued] = [`line.${slug(line.line)}.provisions`, lineProvisionsId(line.line)];
    return isBooked(line) && productsOfLine(v, line).length && d.known(booked, valued)
      ? [
          d.s`The provisions for ${line.line} are as booked, at ${d.live(booked)}${!!line.claims_reserve && d.s` with outstanding claims`}, while its policies are valued at ${d.live(valued)}.`,
        ]
      : [];
  });
  const byLine =
    lines.length > 0 &&
    table(d, {
      id: "table.kenya.life.lines",
      title: "Technical provisions by line of business",
      columns: ["Line", left("Source"), ...dates.map((date) => d.period(date))],
      rows: [
        ...lines.map((line) => ({
          cells: [
            line.line,
            source(line),
            ...dates.map((date) => d.figure(`line.${slug(line.line)}.provisions`, date)),
          ],
        })),
        lines.length > 1 &&
          isAllLife(d) && {
            style: "total",
            cells: ["Total", "", ...dates.map((date) => d.figure("provisions.total", date))],
          },
      ],
      notes: [
        !holdsKenyasMargins(d.company) &&
          isValued(d) &&
          "The company is not Kenyan, so a line that takes its provisions from the policy valuation holds the best estimate, with no floor and no margin.",
      ],
    });
  // The annual report's table of policies in force has these columns already.
  const byProduct =
    (d.interim || !holdsKenyasMargins(d.company)) &&
    productTable(d, {
      id: "table.kenya.life.provisions",
      title: "Technical provisions by product",
      columns: [
        ["life.policies", "Policies"],
        ["kenya.life.best_estimate", "Best estimate"],
        ["kenya.life.risk_margin", "Risk margin"],
        [PROVISIONS, "Technical provisions"],
      ],
      notes: ["Before reinsurance. No policy’s best estimate is below nil."],
    });
  const exhibits = present([byProduct, byLine]);
  return [
    d.passage(
      "kenya.life.reserves",
      d.p(
        d.known(PROVISIONS) &&
          d.s`The technical provisions for individual policies ${d.moved(PROVISIONS, "were")}.`,
        d.known("kenya.life.risk_margin") &&
          d.s`They are a best estimate of ${d.live("kenya.life.best_estimate")}, with no policy below nil, and a risk margin of ${d.live("kenya.life.risk_margin")}.`,
        !!d.value("life.reinsurance_asset") &&
          d.s`Reinsurance is valued separately, as ${d.word("life.reinsurance_asset", 0, "an asset", "an amount", "a liability")} of ${d.live("life.reinsurance_asset", "size")}.`,
        exhibits.length > 0 &&
          d.s`The detail is in ${d.series(exhibits.map(({ id }) => [d.ref(id)]))}.`,
      ),
      d.p(...asBooked),
      !exhibits.length && d.cannot("The provisions cannot be given by line", "provisions.total"),
    ),
    ...exhibits,
  ];
}

function data(d: Drafter): DraftBlock[] {
  const problems = lifeFindings(d).filter(({ code }) => /^(polic|exit|line-)/.test(code));
  const counts = countTable(d);
  return [
    d.passage(
      "kenya.life.data",
      productsOf(d).length > 0 &&
        d.p(
          d.s`The policy file holds ${d.live("life.policies")} policies in force, with yearly premiums of ${d.live("life.annual_premium")}.`,
          d.s`We checked each record for repeated numbers, impossible values and terms that have ended.`,
          counts &&
            d.s`We also matched it, policy by policy, with the file of the last year end (${d.ref(counts.id)}).`,
          problems.length
            ? d.s`The checks found the following.`
            : d.s`The checks found nothing amiss.`,
        ),
      d.list(problems.map(({ message }) => d.s`${message}`)),
      d.prompt(
        "Say whether the data is complete and accurate, how it was agreed to the accounts, and what was done about any problem.",
      ),
    ),
    counts,
  ];
}

function variation(d: Drafter): DraftBlock[] {
  const blocks = changeBlocks(d);
  return [
    d.passage(
      "kenya.life.variation",
      !blocks.length &&
        d.cannot(
          "The previous valuation cannot be compared with experience",
          "life.analysis.unexplained",
        ),
    ),
    // The reconciliation of counts is in the section on data.
    ...blocks.filter((block) => !block || block.id !== "table.life.counts"),
  ];
}

function adequacy(d: Drafter): DraftBlock[] {
  const stresses = present(stressTables(d, ["kenya"]));
  return [
    d.passage(
      "kenya.life.adequacy",
      d.p(
        d.known("assets.total", "provisions.total") &&
          holdsKenyasMargins(d.company) &&
          d.s`Total assets of ${d.live("assets.total")} ${d.word("assets.total", "provisions.total", "exceed", "equal", "fall short of")} the company’s technical provisions of ${d.live("provisions.total")}.`,
        d.known("kenya.life.risk_margin") &&
          d.s`Experience could cost ${d.live("kenya.life.risk_margin")} more than the best estimate before the provisions for individual policies were used up.`,
        stresses[0] &&
          d.s`${d.ref(stresses[0].id)} shows how far those provisions would rise under the prescribed stresses.`,
      ),
      d.prompt("Give your view on the adequacy of the reserves."),
    ),
    ...stresses,
  ];
}

function profits(d: Drafter): DraftBlock[] {
  const withProfits = isValued(d) && productsOf(d).some(({ row }) => isWithProfits(row));
  return [
    d.passage(
      "kenya.life.profits",
      withProfits &&
        d.p(
          d.s`The best estimate includes ${d.live("life.discretionary_benefits")} for future bonuses, at the rates in ${d.ref("table.life.basis")}.`,
        ),
      d.prompt(
        "State the expected allocation of profit to shareholders, and any bonus rates declared for policyholders under section 46 of the Act.",
      ),
    ),
  ];
}

function influences(d: Drafter): DraftBlock[] {
  const changes = basisChanges(d);
  const rates = isValued(d) && discountTable(d);
  return [
    d.passage(
      "kenya.life.influences",
      d.p(
        rates && d.s`${d.ref(rates.id)} gives the yield curve.`,
        changes &&
          d.s`${d.ref(changes.id)} lists the other assumptions that have changed since the year end.`,
      ),
      d.list(lifeFindings(d).map(({ message }) => d.s`${message}`)),
    ),
    rates,
    changes,
    ...changeBlocks(d),
    d.passage(
      "kenya.life.other",
      d.prompt("Give any other information that may influence the value of the reserves."),
    ),
  ];
}

const opinion = (d: Drafter): DraftBlock[] => [
  d.passage(
    "kenya.life.opinion",
    d.prompt(
      d.interim
        ? "As head of the actuarial function, confirm the valuation."
        : "As appointed actuary, give your opinion on the valuation.",
    ),
  ),
  { kind: "signature", id: "kenya.life.signature" },
];

const terms = (d: Drafter): DraftBlock[] => [
  table(d, {
    id: "table.kenya.life.terms",
    title: "Terms used in this report",
    columns: ["Term", left("Meaning")],
    rows: Object.entries(TERMS).map((cells) => ({ cells: cells.map((words) => d.say(words)) })),
  }),
];

const assumptions = (d: Drafter): DraftBlock[] =>
  isValued(d)
    ? [...basisBlocks(d), ...groupMethod(d), ...methodBlocks(d)]
    : [
        d.passage(
          "life.basis",
          d.prompt("State the method, the major assumptions and the reasons for them."),
        ),
        ...groupMethod(d),
      ];

const body = (id: string, title: string, draft: (d: Drafter) => DraftBlock[]) =>
  ({ id: `kenya-life-${id}`, part: "body", title, draft }) as const;

const ENTERED = {
  id: "entered",
  part: "appendix",
  title: "Entered figures",
  draft: enteredInUse,
} as const;

export const KENYA_LIFE_ANNUAL: Outline = {
  id: "kenya-life-annual",
  title: "Actuarial Valuation Report on Life Business",
  appliesTo: (year) => writesLife(year) && !year.interim,
  entries: [
    body("compliance", "Scope and compliance", compliance),
    body("data", "The data", data),
    body("assumptions", "Method and assumptions", assumptions),
    body("reserves", "Technical provisions", (d) => [
      ...reserves(d),
      ...resultBlocks(d, true),
      ...groupReserves(d),
    ]),
    body("variation", "Experience against the previous valuation", variation),
    body("adequacy", "Adequacy of the reserves", adequacy),
    body("profits", "Allocation of profit, and bonuses", profits),
    body("opinion", "The actuary’s opinion", opinion),
    { id: "kenya-life-terms", part: "appendix", title: "Special terms", draft: terms },
    ENTERED,
  ],
};

export const KENYA_LIFE_QUARTERLY: Outline = {
  id: "kenya-life-quarterly",
  title: "Quarterly Valuation Report on Life Business",
  appliesTo: (year) => writesLife(year) && year.interim,
  entries: [
    body("compliance", "Scope and compliance", compliance),
    body("reserves", "Reserves by line of business", reserves),
    body("influences", "Other influences on the reserves", influences),
    body("opinion", "Confirmation", opinion),
    ENTERED,
  ],
};
