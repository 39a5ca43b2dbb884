// Insurance risk on sets of policies that are known only by their totals.
import type { Dataset } from "@/lib/dataset/dataset";
import { CLAIMS_IN_PAYMENT, DEATH_COVERS, SICKNESS_COVERS } from "@/lib/dataset/sheets/licat";
import { namesOf, slug, type LineClass } from "@/lib/dataset/vocabulary";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { distinct } from "@/lib/figures/performance/names";
import { atLeastZero, missing, nil, over, sum, times } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import {
  ASSURANCES,
  GROUP_RISK,
  ILLNESS,
  SAVINGS,
  linesOutsideFile,
} from "@/lib/life/outside-file";
import { bookAt, hasLifeBusiness, portfolioAt } from "@/lib/life/portfolio";
import { rootSumSquare } from "../common/definitions";
import { askFor, percent } from "../common/rulebook";
import { volatilityOfPolicies } from "./life";
import { isAccidental } from "./products";
import { amount, charge, readRule, rule } from "./source";
import { adjustedPremium, deviationOfClaims, of, type RiskSet } from "./volatility";

const MORTALITY = "2.3.2.1";
const MORBIDITY = "2.3.2.3";

/** In per cent: level, volatility and catastrophe. */
const INCIDENCE_SHOCKS: Record<keyof typeof SICKNESS_COVERS, [number, number, number]> = {
  individual_disability: [25, 25, 25],
  individual_waiver: [25, 25, 25],
  individual_critical_illness: [35, 50, 5],
  individual_long_term_care: [30, 30, 10],
  individual_medical: [20, 15, 25],
  individual_dental: [20, 20, 25],
  individual_travel_credit: [20, 30, 0],
  other_accident_sickness: [20, 30, 25],
  group_disability: [25, 25, 25],
  group_waiver: [25, 25, 25],
  group_critical_illness: [35, 50, 5],
  group_long_term_care: [30, 30, 10],
  group_medical: [20, 15, 0],
  group_dental: [20, 20, 0],
  group_travel_credit: [20, 50, 0],
};

const MULTIPLE = { unit: "number", range: [0, 100] } as const;

export const INSURANCE_PARAMETERS: Definition[] = [
  rule("mortality_level", "Change in mortality for level risk", MORTALITY, 0.15),
  rule(
    "volatility_multiple",
    "Standard deviations in mortality volatility",
    MORTALITY,
    2.7,
    MULTIPLE,
  ),
  rule("catastrophe_deaths", "Further deaths in a catastrophe", MORTALITY, 0.002),
  rule(
    "catastrophe_deaths_accidental",
    "Further accidental deaths in a catastrophe",
    MORTALITY,
    0.0004,
  ),
  rule(
    "employer_group_multiple",
    "Multiple for employer-sponsored groups",
    "Appendix A",
    1.75,
    MULTIPLE,
  ),
  ...namesOf(INCIDENCE_SHOCKS).flatMap((cover) =>
    ["level", "volatility", "catastrophe"].map((part, index) =>
      rule(
        `morbidity.${part}.${cover}`,
        `${SICKNESS_COVERS[cover]}: rise in claims for ${part} risk`,
        MORBIDITY,
        percent(INCIDENCE_SHOCKS[cover][index] ?? NaN),
      ),
    ),
  ),
  rule(
    "morbidity.termination.waiver",
    "Waiver of premium: fall in termination rates",
    MORBIDITY,
    0.3,
  ),
  rule(
    "morbidity.termination.disability",
    "Disability and care: fall in termination rates",
    MORBIDITY,
    0.25,
  ),
];

/** The sets that bear each risk, and the classes of line that must be in a set or the policy file. */
const RISKS: Record<string, { covers: object; classes: LineClass[] }> = {
  mortality: { covers: DEATH_COVERS, classes: [...ASSURANCES, ...SAVINGS, ...GROUP_RISK] },
  morbidity_claims: { covers: SICKNESS_COVERS, classes: [...ILLNESS, "medical"] },
  morbidity_termination: { covers: CLAIMS_IN_PAYMENT, classes: ["disability"] },
};

export const setId = (name: string, part: string): string => `jamaica.set.${slug(name)}.${part}`;

const setsOf = (v: Valuation, covers: object): RiskSet[] =>
  v.rows("risk_sets").filter((set) => set.cover in covers && !set.comparison_only);

/** One set's part of a component. A set with rates of its own is revalued, so its part is entered. */
function partOf(v: Valuation, set: RiskSet, part: string, label: string): Term {
  const shock = (name: string): Term => times(readRule(v, name), adjustedPremium(set));
  if (set.cover in CLAIMS_IN_PAYMENT || set.cover in SICKNESS_COVERS) {
    if (part === "trend") return nil("No improvement in morbidity is assumed.");
    if (set.cover in CLAIMS_IN_PAYMENT) {
      return part === "level"
        ? shock(`morbidity.termination.${set.cover.replace("disabled_", "")}`)
        : nil("It applies to active lives only.");
    }
    return part === "level" && set.guarantee_months !== null && set.guarantee_months <= 12
      ? nil("Premium rates are guaranteed for no more than twelve months.")
      : shock(`morbidity.${part}.${set.cover}`);
  }
  if (part === "volatility") {
    const atRisk =
      set.amount_at_risk === null
        ? []
        : [over(atLeastZero(of(set, "amount_at_risk")), of(set, "face_amount"))];
    return times(
      readRule(v, "volatility_multiple"),
      v.read(setId(set.name, "deviation")),
      ...atRisk,
    );
  }
  if (set.net_premium === null) return askFor(v, setId(set.name, part), label);
  if (part === "level") return shock("mortality_level");
  if (part === "trend") return nil("No improvement in mortality is assumed.");
  const deaths = readRule(
    v,
    isAccidental(set.cover) ? "catastrophe_deaths_accidental" : "catastrophe_deaths",
  );
  return times(deaths, of(set, "face_amount"));
}

export const COMPONENTS = ["level", "trend", "volatility", "catastrophe"];

export function setFigures({ risk_sets }: Dataset): Definition[] {
  return distinct(risk_sets.map((set) => set.name)).flatMap(({ key, name }) => {
    const death = risk_sets.some((set) => slug(set.name) === key && set.cover in DEATH_COVERS);
    const section = death ? MORTALITY : MORBIDITY;
    const onSet =
      (term: (v: Valuation, set: RiskSet) => Term) =>
      (v: Valuation): Term => {
        const sets = v
          .rows("risk_sets")
          .filter((set) => slug(set.name) === key && !set.comparison_only);
        return sets.length
          ? sum(sets.map((set) => term(v, set)))
          : nil("The set bears no charge at this date.");
      };
    const deviation = amount(
      setId(name, "deviation"),
      `${name}: standard deviation of claims`,
      "Appendix A",
      onSet(deviationOfClaims),
    );
    return [
      ...(death ? [deviation] : []),
      ...COMPONENTS.map((part) => {
        const label = `${name}: ${part} risk`;
        return charge(
          setId(name, part),
          label,
          section,
          onSet((v, set) => partOf(v, set, part, label)),
        );
      }),
    ];
  });
}

/** What is asked for the lines that bear a risk, and that neither the policy file nor a set describes. */
function undescribed(v: Valuation, sets: RiskSet[], classes: LineClass[]): Term[] {
  // A product may name a line of a general class, such as medical.
  const named = portfolioAt(v)?.products.flatMap(({ row }) => row.line ?? []) ?? [];
  const described = new Set([...sets.map((set) => set.line ?? set.name), ...named].map(slug));
  const lines = bookAt(v) ? linesOutsideFile(v, classes) : v.rows("lines");
  return lines
    .filter((row) => classes.includes(row.class) && !described.has(slug(row.line)))
    .map(({ line }) =>
      missing("money", {
        name: "policies",
        label: `the policies of “${line}” or a set for them`,
        date: v.date,
        sheet: "risk_sets",
      }),
    );
}

/** Adds the sets to a component that the policy valuation gives. */
export function withSets(definition: Definition): Definition {
  const [, name = "", part = ""] = definition.id.split(".");
  const risk = RISKS[name];
  if (!risk || !COMPONENTS.includes(part) || definition.id !== `jamaica.${name}.${part}`)
    return definition;
  const formula = (v: Valuation): Term => {
    const sets = setsOf(v, risk.covers);
    const lacking = undescribed(v, sets, risk.classes);
    if (!sets.length && !(bookAt(v) && lacking.length)) return definition.formula(v);
    const parts = (some: RiskSet[]): Term[] =>
      [...new Set(some.map((set) => setId(set.name, part)))].map((id) => v.read(id));
    if (definition.id !== "jamaica.mortality.volatility")
      return sum([...(bookAt(v) ? [definition.formula(v)] : []), ...lacking, ...parts(sets)]);
    const groups = [false, true].map((accidental) => [
      ...(bookAt(v) && hasLifeBusiness(v) ? [volatilityOfPolicies(v, accidental)] : []),
      ...(accidental ? [] : lacking),
      ...parts(sets.filter((set) => isAccidental(set.cover) === accidental)),
    ]);
    return sum(groups.filter((group) => group.length).map((group) => rootSumSquare(...group)));
  };
  return { ...definition, formula };
}
