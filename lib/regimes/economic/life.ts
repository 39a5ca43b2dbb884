// The life stresses of economic capital. Each policy's rise in liability is floored at zero.
import type { Stress } from "@/lib/actuarial/life/basis";
import type { Measure } from "@/lib/actuarial/life/measures";
import type { Dataset } from "@/lib/dataset/dataset";
import { namesOf } from "@/lib/dataset/vocabulary";
import { parameter, type Definition } from "@/lib/figures/definition";
import { higherOf } from "@/lib/figures/terms";
import {
  ANNUITIES,
  ASSURANCES,
  DEPOSITS,
  ILLNESS,
  SAVINGS,
  withLinesOutside,
} from "@/lib/life/outside-file";
import {
  Revaluations,
  byProduct,
  fromPolicies,
  type ParameterReader,
} from "@/lib/life/revaluation";
import type { Drafter } from "@/lib/report/compose/drafter";
import type { Paragraph } from "@/lib/report/model/rich-text";
import { APPENDIX_2, LEVELS, type Level } from "./parameters";

const SIZES = {
  mortality: { label: "Rise in mortality", ec: 0.15, ec95: 0.1 },
  longevity: { label: "Fall in annuitants’ mortality", ec: 0.1, ec95: 0.06 },
  improvement: { label: "Yearly improvement in annuitants’ mortality", ec: 0.005, ec95: 0.0025 },
  lapse: { label: "Move in lapse rates", ec: 0.421, ec95: 0.339 },
  expense: { label: "Rise in renewal expenses", ec: 0.1, ec95: 0.07 },
};
const INFLATION = {
  inflation_points: { label: "Least rise in expense inflation", value: 0.02 },
  inflation_share: { label: "Rise in expense inflation, as a share of itself", value: 0.2 },
};

const sizeId = (level: Level, name: string): string => `${level}.parameter.life.${name}`;

type Size = (name: keyof typeof SIZES) => number;

const STRESSES = {
  mortality: {
    label: "Mortality risk",
    basis: "Assurances are revalued with heavier mortality.",
    stress: (size: Size): Stress => ({ assurances: { factor: 1 + size("mortality") } }),
  },
  longevity: {
    label: "Longevity risk",
    basis: "Annuities are revalued with lighter mortality, which improves for each whole year.",
    stress: (size: Size): Stress => ({
      annuities: { factor: 1 - size("longevity"), furtherImprovement: size("improvement") },
    }),
  },
  expense: {
    label: "Expense risk",
    basis: "Policies are revalued with higher renewal expenses and higher inflation.",
    stress: (size: Size, p: ParameterReader): Stress => ({
      renewalExpenses: { factor: 1 + size("expense") },
      inflation: {
        addition: p(sizeId("ec", "inflation_points")),
        share: p(sizeId("ec", "inflation_share")),
      },
    }),
  },
  lapse_up: {
    label: "Loss if lapses rise",
    basis: "Policies are revalued with higher lapses.",
    stress: (size: Size): Stress => ({ lapses: { factor: 1 + size("lapse") } }),
  },
  lapse_down: {
    label: "Loss if lapses fall",
    basis: "Policies are revalued with lower lapses.",
    stress: (size: Size): Stress => ({ lapses: { factor: 1 - size("lapse") } }),
  },
};

const REVALUED = new Revaluations(
  "Economic capital stresses",
  Object.fromEntries(
    namesOf(LEVELS).flatMap((level) =>
      Object.entries(STRESSES).map(([name, { stress }]) => [
        `${level}.${name}`,
        (p: ParameterReader): Measure => ({
          kind: "rises",
          stress: stress((size) => p(sizeId(level, size)), p),
        }),
      ]),
    ),
  ),
);

const FLOORED =
  "Each policy’s rise in liability, net of reinsurance, is floored at zero and summed.";

function charges(dataset: Dataset, level: Level): Definition[] {
  const about = (name: string, label: string) => ({
    id: `${level}.life.${name}`,
    label: `${label} at ${LEVELS[level]}`,
    cite: APPENDIX_2,
    range: [0, Infinity] as const,
    need: `the ${name.replace(/_.*/, "")} charge at ${LEVELS[level]}`,
  });
  const definitions = [
    ...Object.entries(STRESSES).flatMap(([name, { label, basis }]) =>
      byProduct(dataset, {
        ...about(name, label),
        dormant: name.startsWith("lapse") && !dataset.policies.length,
        term: (v, key) =>
          REVALUED.term(v, key, { basis: `${basis} ${FLOORED}`, uses: [`${level}.${name}`] }),
      }),
    ),
    fromPolicies(about("lapse", "Lapse risk"), (v) =>
      higherOf(v.read(`${level}.life.lapse_up`), v.read(`${level}.life.lapse_down`)),
    ),
  ];
  const canLapse = [...ASSURANCES, ...SAVINGS, ...ILLNESS, ...DEPOSITS];
  return withLinesOutside(definitions, {
    [`${level}.life.mortality`]: [...ASSURANCES, ...SAVINGS],
    [`${level}.life.longevity`]: ANNUITIES,
    [`${level}.life.expense`]: [...canLapse, ...ANNUITIES],
    [`${level}.life.lapse`]: canLapse,
  });
}

export function economicLifeFigures(dataset: Dataset): Definition[] {
  const size = (id: string, label: string, value: number): Definition =>
    parameter({
      id,
      label,
      unit: "ratio",
      range: [0, 1],
      cite: APPENDIX_2,
      dormant: !dataset.policies.length,
      values: [{ value }],
    });
  return [
    ...namesOf(LEVELS).flatMap((level) => [
      ...charges(dataset, level),
      ...Object.entries(SIZES).map(([name, sizes]) =>
        size(sizeId(level, name), `${sizes.label} at ${LEVELS[level]}`, sizes[level]),
      ),
    ]),
    ...Object.entries(INFLATION).map(([name, { label, value }]) =>
      size(sizeId("ec", name), label, value),
    ),
  ];
}

export function lifeMethod(d: Drafter): Paragraph[] {
  if (!d.known("life.pv_benefits")) return [];
  return [
    d.p(d.s`The life stresses revalue every policy, net of reinsurance. Each policy’s rise in
    liability is floored at zero before they are summed. Mortality applies to assurances and
    longevity to annuities, and the lapse charge is the worse total of a rise and a fall.`),
  ];
}
