// What a run of the simulation reports: its percentiles, their parts, and the check of its revaluations.
import type { Policies } from "@/lib/actuarial/life/cells";
import { AT_REST, LIFE_RISKS, draw, revalueInFull, type JointBasis } from "./joint-basis";
import {
  HEADINGS,
  simulateYears,
  totalsOf,
  type Heading,
  type LossModel,
  type OnProgress,
  type Risk,
  type SimulatedYears,
} from "./one-year-loss";
import { Z_95, Z_995 } from "./outcomes";

export const LEVELS = [0.85, 0.95, 0.995] as const;
const BANDS = 20;
/** The percentiles of the loss whose scenarios the life engine values again. */
export const CHECKED = [0.995, 0.997, 0.998, 0.999, 1];
/**
 * The worst years may all have lapses down, say, and miss an error where they are up. So the engine
 * also values every assumption at each of these percentiles, given with its normal draw.
 */
// prettier-ignore
const SPREAD = [[0.005, -Z_995], [0.05, -Z_95], [0.25, -0.6745], [0.75, 0.6745], [0.95, Z_95], [0.995, Z_995]] as const;

export interface LossSummary {
  mean: number;
  /** One for each of `LEVELS`. */
  levels: { valueAtRisk: number; standardError: number; tailValueAtRisk: number }[];
  ruin: number;
  ruinError: number;
  /** Each risk's mean loss in the tail past the highest level. They add to its tail value at risk. */
  contributions: Partial<Record<Risk, number>>;
  /** Each heading's own value at risk at the highest level. */
  alone: Record<Heading, number>;
  /** Interest rates' own value at risk there, and the surprise in the short rate that gives it. */
  interest: { loss: number; surprise: number };
  /** The loss at every fifth percentile, from the 5th to the 95th. */
  percentiles: number[];
  /** Each revalued risk's effect on its own. */
  life: LossModel["outcomes"];
  /** The rise in the policies' liability, as simulated and by the life engine. */
  checks: { basis: JointBasis; simulated: number; inFull: number }[];
  /** The largest difference between the two, in those scenarios and across the assumptions' range. */
  revaluationError?: number;
}

const rankIn = (count: number, level: number): number =>
  Math.min(count - 1, Math.max(0, Math.ceil(level * count - 1e-9) - 1));

function average(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at]!;
  return total / values.length;
}

function checked(
  model: LossModel,
  { series, basisAt, rates }: SimulatedYears,
  scenarios: number[],
  book?: Policies,
): Pick<LossSummary, "checks" | "revaluationError"> {
  const risks = model.policies;
  if (!series || !risks) return { checks: [] };
  const sorted = rates.toSorted();
  const spread = SPREAD.map(([level, z]) => {
    const joint = { ...AT_REST, rate: sorted[rankIn(sorted.length, level)]! };
    for (const risk of LIFE_RISKS) draw(joint, risks, risk, z);
    return joint;
  });
  const bases = [...scenarios.map((scenario) => basisAt(scenario)), ...spread];
  const all = revalueInFull(book!, risks, model.interest!, bases).map((inFull, at) => ({
    basis: bases[at]!,
    simulated: series.value(bases[at]!).total,
    inFull,
  }));
  return {
    checks: all.slice(0, scenarios.length),
    revaluationError: Math.max(...all.map(({ simulated, inFull }) => Math.abs(simulated - inFull))),
  };
}

function summarise(model: LossModel, years: SimulatedYears, book?: Policies): LossSummary {
  const { losses, basisAt } = years;
  const totals = totalsOf(losses);
  const count = totals.length;
  const sorted = totals.toSorted();
  const rank = (level: number): number => rankIn(count, level);
  const levels = LEVELS.map((level) => {
    // The rank of a percentile is binomial, and two of its standard deviations span four errors.
    const reach = 2 * Math.sqrt((level * (1 - level)) / count);
    return {
      valueAtRisk: sorted[rank(level)]!,
      standardError: (sorted[rank(level + reach)]! - sorted[rank(level - reach)]!) / 4,
      tailValueAtRisk: average(sorted.subarray(rank(level))),
    };
  });
  const tail: number[] = [];
  for (let at = 0; at < count; at++) if (totals[at]! >= levels.at(-1)!.valueAtRisk) tail.push(at);
  const ruin = (count - 1 - sorted.findLastIndex((loss) => loss <= model.capital)) / count;
  const atRisk = (risks: readonly Risk[]): number =>
    totalsOf(losses, risks).sort()[rank(LEVELS[2])]!;
  const onInterest = atRisk(["interest"]);
  const worst = CHECKED.map((level) => totals.indexOf(sorted[rank(level)]!));
  return {
    mean: average(totals),
    levels,
    ruin,
    // Seeing no ruin does not show that there can be none, so the error is at least one scenario.
    ruinError: Math.max(Math.sqrt((ruin * (1 - ruin)) / count), 1 / count),
    contributions: Object.fromEntries(
      Object.entries(losses).map(([risk, column]) => [
        risk,
        average(Float64Array.from(tail, (at) => column[at]!)),
      ]),
    ),
    alone: Object.fromEntries(
      Object.entries(HEADINGS).map(([heading, risks]) => [heading, atRisk(risks)]),
    ) as Record<Heading, number>,
    interest: {
      loss: onInterest,
      surprise: basisAt(Math.max(0, losses.interest?.indexOf(onInterest) ?? 0)).rate,
    },
    percentiles: Array.from({ length: BANDS - 1 }, (_, at) => sorted[rank((at + 1) / BANDS)]!),
    life: years.life,
    ...checked(model, years, worst, book),
  };
}

/** `book` holds the model's policies, if it has any. `onProgress` is told the share done so far. */
export function simulateCapital(
  model: LossModel,
  book?: Policies,
  onProgress: (share: number) => void = () => {},
): LossSummary {
  // Each stage's rough share of the time. A policy takes about as long as two scenarios.
  const [scenarios, policies] = [model.scenarios, model.policies ? 2 * book!.size : 0];
  const work = {
    markets: 0.15 * scenarios,
    policies: 0.7 * policies,
    joining: 0.35 * scenarios,
    valuing: 0.4 * scenarios,
  };
  const done = { markets: 0, policies: 0, joining: 0, valuing: 0 };
  const report: OnProgress = (stage, share) => {
    done[stage] = share * work[stage];
    onProgress(Object.values(done).reduce((a, b) => a + b) / (scenarios + policies));
  };
  return summarise(model, simulateYears(model, book, report), book);
}
