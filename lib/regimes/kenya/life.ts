// Life provisions with the margins of Legal Notice 38, and the stresses of Legal Notice 39 on top.
import { coversIllness, type Stress } from "@/lib/actuarial/life/basis";
import type { Measure } from "@/lib/actuarial/life/measures";
import type { Dataset } from "@/lib/dataset/dataset";
import { parameter, type Definition, type Valuation } from "@/lib/figures/definition";
import { cell } from "@/lib/figures/inputs";
import { atLeastZero, minus, nil, sum } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import type { ProductInForce } from "@/lib/life/basis";
import { ANNUITIES, ASSURANCES, ILLNESS, SAVINGS, withLinesOutside } from "@/lib/life/outside-file";
import { NOTICE_38, bookAt } from "@/lib/life/portfolio";
import { isLongTerm, productsOfLine } from "@/lib/life/provisions";
import { Revaluations, byProduct, productId, type ParameterReader } from "@/lib/life/revaluation";
import type { Drafter } from "@/lib/report/compose/drafter";
import type { Paragraph } from "@/lib/report/model/rich-text";
import { NOTICE_DATE, appendix, para } from "./parameters";

const ONE_DECREMENT =
  "Lapses and surrenders are one decrement, with the margin for lapses. The notice gives surrenders 10%.";

const MARGINS = {
  mortality: ["Margin on assurances’ mortality", 0.1],
  longevity: ["Margin on annuitants’ mortality", 0.1],
  inception: ["Margin on inception rates", 0.1],
  recovery: ["Margin on recovery rates", 0.05],
  lapse: ["Margin on lapse rates", 0.25],
  interest: ["Margin on interest rates", 0.2],
  expense: ["Margin on renewal expenses", 0.1],
  inflation: ["Margin on expense inflation", 0.1],
} as const;

const STRESSES = {
  mortality: ["Stress on assurances’ mortality", 0.06],
  longevity: ["Stress on annuitants’ mortality", 0.07],
  first_year_inception: ["Stress on inception rates in the first year", 0.4],
  inception: ["Stress on inception rates in later years", 0.15],
  recovery: ["Stress on recovery rates", 0.1],
  expense: ["Stress on renewal expenses", 0.05],
  inflation: ["Addition to expense inflation", 0.01],
  new_business_lapse: ["Stress on the lapse rates of new business", 0.15],
  lapse: ["Stress on the lapse rates of business in force", 0.05],
  catastrophe: ["Further deaths in the coming year", 0.0015],
} as const;

type Stressed = Partial<Record<keyof typeof STRESSES, number>>;

/** All of Appendix 2's margins together, and any stress on top. Each policy takes its worse lapses. */
function provisions(p: ParameterReader, stress: Stressed = {}): Measure {
  const margin = (name: keyof typeof MARGINS): number => p(`kenya.parameter.life.margin.${name}`);
  const on = (name: keyof Stressed): number => stress[name] ?? 0;
  const inception = 1 + margin("inception");
  const common: Stress = {
    assurances: {
      factor: (1 + margin("mortality")) * (1 + on("mortality")),
      firstYearAddition: on("catastrophe"),
    },
    annuities: { factor: (1 - margin("longevity")) * (1 - on("longevity")) },
    inception: {
      factor: inception * (1 + on("inception")),
      firstYearFactor: inception * (1 + on("first_year_inception")),
    },
    recoveryFactor: (1 - margin("recovery")) * (1 - on("recovery")),
    renewalExpenses: { factor: (1 + margin("expense")) * (1 + on("expense")) },
    inflation: { factor: 1 + margin("inflation"), addition: on("inflation") },
    interestFactor: 1 - margin("interest"),
  };
  const stresses = [1 + margin("lapse"), 1 - margin("lapse")].map((factor) => ({
    ...common,
    lapses: {
      factor: factor * (1 + on("lapse")),
      newBusinessFactor: factor * (1 + on("new_business_lapse")),
    },
  }));
  return { kind: "floored", stresses };
}

const under =
  (names: (keyof Stressed)[], sign = 1) =>
  (p: ParameterReader): Measure =>
    provisions(
      p,
      Object.fromEntries(
        names.map((name) => [name, sign * p(`kenya.parameter.life.stress.${name}`)]),
      ),
    );

const REVALUED = new Revaluations("Kenya’s margins and stresses", {
  floored: (): Measure => ({ kind: "floored", stresses: [{}] }),
  provisions: under([]),
  mortality: under(["mortality"]),
  longevity: under(["longevity"]),
  morbidity: under(["first_year_inception", "inception", "recovery"]),
  expense: under(["expense", "inflation"]),
  lapsesUp: under(["lapse", "new_business_lapse"]),
  lapsesDown: under(["lapse", "new_business_lapse"], -1),
  catastrophe: under(["catastrophe"]),
});

type Name = Parameters<typeof REVALUED.term>[2]["uses"][number];

const isAnnuity = ({ row }: ProductInForce): boolean => row.type === "annuity";
const isAssurance = (product: ProductInForce): boolean => !isAnnuity(product);

/** Group business and retirement funds bear factors of their own, and need no policy file. */
function withoutIndividualLife(definition: Definition): Definition {
  const hasNone = (v: Valuation): boolean =>
    !bookAt(v) &&
    v.rows("lines").length > 0 &&
    !v
      .rows("lines")
      .some(
        (line) => isLongTerm(line) && !["deposit_administration", "pension"].includes(line.class),
      );
  return {
    ...definition,
    formula: (v) =>
      hasNone(v) ? nil("There is no individual life business.") : definition.formula(v),
  };
}

function provisionFigures(dataset: Dataset): Definition[] {
  const about = { dormant: !dataset.policies.length };
  return [
    ...byProduct(dataset, {
      ...about,
      id: "kenya.life.best_estimate",
      label: "Best estimate, with no policy below zero",
      cite: `${NOTICE_38}, paragraphs 6(16) and 8(3)`,
      term: (v, key) =>
        REVALUED.term(v, key, {
          basis:
            "Each policy’s best estimate, before reinsurance, is floored at zero. A policy with a fund holds at least what it needs to run with no further finance.",
          uses: ["floored"],
        }),
    }),
    ...byProduct(dataset, {
      ...about,
      id: "kenya.life.provisions",
      label: "Life technical provisions",
      cite: `${NOTICE_38}, paragraph 12 and Appendix 2`,
      term: (v, key) =>
        REVALUED.term(v, key, {
          basis:
            "Each policy is revalued with all the margins together, before reinsurance. It takes its worse direction of lapses, and is floored at zero.",
          uses: ["provisions"],
        }),
    }),
    ...byProduct(dataset, {
      ...about,
      id: "kenya.life.risk_margin",
      label: "Risk margin",
      cite: `${NOTICE_38}, paragraph 12`,
      term: (v, key) =>
        minus(
          v.read(productId("kenya.life.provisions", key)),
          v.read(productId("kenya.life.best_estimate", key)),
        ),
    }).map((definition, index): Definition =>
      // Either total may be entered, so the company's margin is their difference.
      index > 0
        ? definition
        : {
            ...definition,
            formula: (v) =>
              minus(v.read("kenya.life.provisions"), v.read("kenya.life.best_estimate")),
          },
    ),
  ];
}

/** Capital is taken from the accounts, so it is overstated by any provisions that they lack. */
function unbooked(v: Valuation): Term {
  const gaps = v.rows("lines").flatMap((line) => {
    const valued = productsOfLine(v, line).map((key) =>
      v.read(productId("kenya.life.provisions", key)),
    );
    const given = (
      column: "premium_reserve" | "technical_provisions" | "claims_reserve",
    ): Term[] => (line[column] === null ? [] : [cell("lines", line, column, line.line)]);
    const [booked] = [...given("premium_reserve"), ...given("technical_provisions")];
    // The policy valuation leaves out the claims already incurred.
    const incurred = line.premium_reserve === null ? given("claims_reserve") : [];
    return booked && valued.length ? [minus(sum([...valued, ...incurred]), booked)] : [];
  });
  return gaps.length ? atLeastZero(sum(gaps)) : nil("No line that is valued has a booked amount.");
}

function chargeFigures(dataset: Dataset): Definition[] {
  const charge = (
    name: string,
    risk: string,
    uses: Name[],
    basis: string,
    applies?: (product: ProductInForce) => boolean,
  ): Definition[] =>
    byProduct(dataset, {
      id: `kenya.insurance.${name}`,
      label: `${risk} risk`,
      cite: `${para("13(10)")} and Appendix 1(a)`,
      need: `the policy file or the ${risk.toLowerCase()} charge`,
      range: [0, Infinity],
      applies,
      term: (v, key) =>
        REVALUED.term(v, key, {
          basis: `${basis} The charge is the rise in the product’s provisions, with their margins, and no less than zero.`,
          uses: ["provisions", ...uses],
          combine: (before, ...stressed) => Math.max(before!, ...stressed) - before!,
        }),
    });
  const definitions = [
    ...charge("mortality", "Mortality", ["mortality"], "Mortality is heavier.", isAssurance),
    ...charge("longevity", "Longevity", ["longevity"], "Mortality is lighter.", isAnnuity),
    ...charge(
      "morbidity",
      "Morbidity and disability",
      ["morbidity"],
      "More fall ill, and fewer recover.",
      ({ row }) => coversIllness(row.type),
    ),
    ...charge(
      "expense",
      "Expense",
      ["expense"],
      "Renewal expenses and their inflation are higher.",
    ),
    ...charge(
      "lapse",
      "Lapse",
      ["lapsesUp", "lapsesDown"],
      "Lapses rise or fall, whichever is worse. New business is under twelve months old.",
    ),
    ...charge(
      "life_catastrophe",
      "Life catastrophe",
      ["catastrophe"],
      "More die in the next twelve months.",
      isAssurance,
    ),
  ];
  const lives = [...ASSURANCES, ...SAVINGS];
  return withLinesOutside(definitions, {
    "kenya.insurance.mortality": lives,
    "kenya.insurance.longevity": ANNUITIES,
    "kenya.insurance.morbidity": ILLNESS,
    "kenya.insurance.expense": [...lives, ...ILLNESS, ...ANNUITIES],
    "kenya.insurance.lapse": [...lives, ...ILLNESS],
    "kenya.insurance.life_catastrophe": lives,
  });
}

export function kenyaLifeFigures(dataset: Dataset): Definition[] {
  const parameters = (
    kind: string,
    cite: string,
    sizes: Record<string, readonly [string, number]>,
  ): Definition[] =>
    Object.entries(sizes).map(([name, [label, value]]) =>
      parameter({
        id: `kenya.parameter.life.${kind}.${name}`,
        label,
        unit: "ratio",
        range: [0, 1],
        cite,
        dormant: !dataset.policies.length,
        unconfirmed: kind === "margin" && name === "lapse" ? ONE_DECREMENT : undefined,
        values: [{ value, from: NOTICE_DATE }],
      }),
    );
  return [
    ...[...provisionFigures(dataset), ...chargeFigures(dataset)].map(withoutIndividualLife),
    {
      id: "kenya.life.unbooked",
      label: "Life provisions on the Authority’s basis, above those booked",
      unit: "money",
      cite: para("11(4)"),
      dormant: !dataset.policies.length,
      formula: unbooked,
    },
    ...parameters("margin", `${NOTICE_38}, Appendix 2`, MARGINS),
    ...parameters("stress", appendix("1(a)"), STRESSES),
  ];
}

export function lifeMethod(d: Drafter): Paragraph[] {
  if (!d.known("life.pv_benefits")) return [];
  return [
    d.p(d.s`Life provisions apply all the prescribed margins together, before reinsurance. Each
    policy takes its worse direction of lapses and is floored at zero. Lapses and surrenders are one
    decrement, with the margin for lapses (unconfirmed). Each life stress recomputes those
    provisions, and its charge is the rise for each product, floored at zero. The interest stress of
    Appendix 1 is not in the notice’s formula, and is left out.`),
  ];
}
