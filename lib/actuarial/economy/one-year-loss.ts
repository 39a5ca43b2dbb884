// A year's loss in assets less liabilities, scenario by scenario. A model is plain data, so that it
// can wait in a queue.
import type { Policies } from "@/lib/actuarial/life/cells";
import { Random } from "../random";
import { valueChanges, type ValuedFlow } from "./curve-move";
import { correlatedNormals, joined, rankLike, type Correlations } from "./dependence";
import {
  AT_REST,
  LIFE_RISKS,
  draw,
  type JointBasis,
  type LifeRisk,
  type PolicyRisks,
} from "./joint-basis";
import { MARKETS, marketYears, type MarketYears, type Markets } from "./market-losses";
import { Z_95, Z_995, lossAt, type Outcomes } from "./outcomes";
import { PolicySeries } from "./policy-series";

const GENERAL_RISKS = ["claims", "health", "general_catastrophe", "general"] as const;

/** The risks, under the headings that every capital regime has. */
// prettier-ignore
export const HEADINGS = {
  insurance: [
    "mortality", "longevity", "disability", "expense", "revision", "lapse", "life_catastrophe", "life",
    ...GENERAL_RISKS,
  ],
  market: [...MARKETS, "spread", "concentration", "currency"],
  credit: ["credit"],
  operational: ["operational"],
} as const;
export type Heading = keyof typeof HEADINGS;
/** `interaction` is what insurance and market risks cost together, beyond the sum of the two. */
export type Risk = (typeof HEADINGS)[Heading][number] | "interaction";

/** A risk's place here is its stream of random numbers. */
export const RISKS: Risk[] = [...Object.values(HEADINGS).flat(), "interaction"];

export interface LossModel extends Markets {
  scenarios: number;
  seed: number;
  /** The loss that exhausts capital. */
  capital: number;
  /** The policies to revalue. With `inFlows`, the interest model's flows already stand for them. */
  policies?: PolicyRisks & { inFlows: boolean };
  /** When short-term claims are paid, as shares of their present value. With none, within the year. */
  runOff?: ValuedFlow[];
  /** The risks that have no fitted model and no policies. */
  outcomes: Partial<Record<Risk, Outcomes>>;
  /** The correlations of losses, within each module and between them. A market in none is independent. */
  modules: { risks: Risk[]; within: Correlations }[];
  between: Correlations;
}

export type Losses = Partial<Record<Risk, Float64Array>>;

export interface SimulatedYears {
  /** Each risk's loss in each scenario. */
  losses: Losses;
  basisAt(scenario: number): JointBasis;
  /** The rise in the policies' liability in each scenario. */
  policies?: Float64Array;
  /** The same on any basis within the scenarios' range. */
  series?: PolicySeries;
  /** The surprise in the short rate in each scenario. */
  rates: Float64Array;
  life: LossModel["outcomes"];
}

/** Told how much of a stage is done, from 0 to 1. */
export type OnProgress = (
  stage: "markets" | "policies" | "joining" | "valuing",
  share: number,
) => void;

const SCENARIOS_A_STEP = 5000;

/** The copula's high draw is the adverse one, so a risk like this is turned: a fall in lapses, say. */
const hurtsLow = (outcomes: Outcomes): boolean => outcomes[0] > outcomes[3];

const adverseLast = (outcomes: Outcomes): Outcomes =>
  hurtsLow(outcomes) ? (outcomes.toReversed() as Outcomes) : outcomes;

/** How far the 99.5th percentile lies above the median. */
function reachOf(losses: Float64Array): number {
  const sorted = losses.toSorted();
  return sorted[Math.floor(0.995 * sorted.length)]! - sorted[sorted.length >> 1]!;
}

export function totalsOf(losses: Losses, risks: readonly Risk[] = RISKS): Float64Array {
  const totals = new Float64Array(Object.values(losses)[0]?.length ?? 0);
  for (const risk of risks) {
    const column = losses[risk];
    for (let at = 0; column && at < totals.length; at++) totals[at]! += column[at]!;
  }
  return totals;
}

const streamOf = ({ seed }: LossModel, risk: Risk): Random =>
  new Random(seed, MARKETS.length + RISKS.indexOf(risk));

function extremesOf(values: Float64Array): [number, number] {
  let [low, high] = [0, 0];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

/** Each life risk's effect on its own, from its lowest outcome to its highest. */
function outcomesOf(series: PolicySeries, risks: PolicyRisks): LossModel["outcomes"] {
  const alone = (risk: LifeRisk, z: number): number => {
    const joint = { ...AT_REST };
    draw(joint, risks, risk, z);
    return series.value(joint).total;
  };
  return Object.fromEntries(
    LIFE_RISKS.filter((risk) => risks.sizes[risk]).map((risk) => [
      risk,
      [-Z_995, -Z_95, Z_95, Z_995].map((z) => alone(risk, z)),
    ]),
  );
}

/** Puts the markets' years in the copula's order, and draws the rest. Gives the life risks' draws. */
function join(
  model: LossModel,
  { rates, prices }: MarketYears,
  losses: Losses,
  life: LossModel["outcomes"],
  onProgress: OnProgress,
): [LifeRisk, Float64Array][] {
  const { scenarios, outcomes, modules, between } = model;
  const sizeOf = (risk: Risk): number =>
    losses[risk] ? reachOf(losses[risk]) : Math.max(0, ...(life[risk] ?? outcomes[risk] ?? []));
  const risks = modules.flatMap((module) => module.risks);
  const matrix = joined(
    modules.map(({ risks: own, within }) => ({ within, sizes: own.map(sizeOf) })),
    between,
  );
  // Wilkie's share yield rests on the year's inflation, so the two stay together.
  const companions: Losses = { interest: rates, shares: prices };
  const streams = risks.map((risk) => streamOf(model, risk));
  const drawn: [LifeRisk, Float64Array][] = [];
  correlatedNormals(matrix, streams, scenarios).forEach((draws, at) => {
    const risk = risks[at]!;
    const [fitted, own] = [losses[risk], outcomes[risk] && adverseLast(outcomes[risk])];
    const revalued = life[risk];
    if (fitted) rankLike(draws, fitted, companions[risk]);
    else if (revalued)
      drawn.push([risk as LifeRisk, hurtsLow(revalued) ? draws.map((z) => -z) : draws]);
    else if (own) losses[risk] = draws.map((z) => lossAt(own, z));
    onProgress("joining", (at + 1) / risks.length);
  });
  return drawn;
}

/** Short-term claims, with the year's own error in them, rise with prices and are discounted anew. */
function revalueClaims(
  { inflation, interest, runOff = [] }: LossModel,
  { rates, prices }: MarketYears,
  losses: Losses,
): void {
  const linked = inflation?.linked ?? 0;
  const longer = interest && valueChanges(runOff, interest, rates);
  const errors = totalsOf(losses, GENERAL_RISKS);
  losses.inflation = rates.map((_, at) => linked * prices[at]! * (1 + (longer?.[at] ?? 0)));
  losses.interaction = rates.map(
    (_, at) => (errors[at] ?? 0) * ((linked ? 1 + prices[at]! : 1) * (1 + (longer?.[at] ?? 0)) - 1),
  );
}

export function simulateYears(
  model: LossModel,
  book?: Policies,
  onProgress: OnProgress = () => {},
): SimulatedYears {
  const { scenarios, interest, policies: risks } = model;
  const markets = marketYears(model, scenarios, model.seed);
  const { rates, prices } = markets;
  const losses: Losses = markets.losses;
  if (interest)
    losses.interest = valueChanges(interest.flows, interest, rates).map((gain) => -gain);
  onProgress("markets", 1);
  const series =
    risks &&
    new PolicySeries(book!, risks, interest!, extremesOf(rates), (share) =>
      onProgress("policies", share),
    );
  if (series && !risks.inFlows)
    rates.forEach((rate, at) => (losses.interest![at]! += series.underRate(rate)));
  const life = series ? outcomesOf(series, risks) : {};
  const drawn = join(model, markets, losses, life, onProgress);
  revalueClaims(model, markets, losses);

  const basisAt = (at: number, joint = { ...AT_REST }): JointBasis => {
    for (const [risk, draws] of drawn) draw(joint, risks!, risk, draws[at]!);
    joint.rate = rates[at]!;
    joint.prices = prices[at]!;
    return joint;
  };
  const policies = series && new Float64Array(scenarios);
  if (series && policies) {
    const joint = { ...AT_REST };
    const columns = drawn.map(([risk]) => (losses[risk] = new Float64Array(scenarios)));
    for (let at = 0; at < scenarios; at++) {
      const own = series.value(basisAt(at, joint));
      let rest = own.total - own.interest - own.inflation;
      for (let k = 0; k < drawn.length; k++) rest -= columns[k]![at] = own[drawn[k]![0]];
      losses.inflation![at]! += own.inflation;
      losses.interaction![at]! += rest;
      policies[at] = own.total;
      if (at % SCENARIOS_A_STEP === 0) onProgress("valuing", at / scenarios);
    }
  }

  const { operational } = model.outcomes;
  if (operational) {
    // The method adds operational risk with no diversification: it is worst when the rest are.
    const random = streamOf(model, "operational");
    const column = new Float64Array(scenarios).map(() => lossAt(operational, random.normal()));
    rankLike(totalsOf(losses), column);
    losses.operational = column;
  }
  onProgress("valuing", 1);
  return { losses, basisAt, policies, series, rates, life };
}
