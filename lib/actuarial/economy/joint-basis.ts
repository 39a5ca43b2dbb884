// A scenario's basis: every assumption of the policy valuation, moved at once.
import type { Basis, ProductBasis, Stress } from "@/lib/actuarial/life/basis";
import type { Policies } from "@/lib/actuarial/life/cells";
import type { Measure } from "@/lib/actuarial/life/measures";
import { valueBook } from "@/lib/actuarial/life/value-book";
import type { CurveResponse } from "./curve-move";
import { Z_95, atDraw } from "./outcomes";

export const LIFE_RISKS = ["mortality", "longevity", "lapse", "expense"] as const;
export type LifeRisk = (typeof LIFE_RISKS)[number];

/** Each is a move from the best estimate, so all are nil at rest. */
export interface JointBasis {
  /** The rise in the mortality of assurances, and the fall in that of annuities, as shares. */
  mortality: number;
  longevity: number;
  /** Annuitants' further improvement each year. */
  improvement: number;
  /** The rises in lapse rates and in renewal expenses, as shares. */
  lapse: number;
  expense: number;
  /** The share of the stress to expense inflation that applies, from −1 to 1. */
  trend: number;
  /** The year's unexpected rise in prices, which raises expenses for good. */
  prices: number;
  /** The surprise in the short rate. */
  rate: number;
}

// prettier-ignore
export const AT_REST: JointBasis = {
  mortality: 0, longevity: 0, improvement: 0, lapse: 0, expense: 0, trend: 0, prices: 0, rate: 0,
};

/** A move at its 95th and 99.5th percentiles. */
export type Sizes = [number, number];

export interface PolicyRisks {
  basis: Basis;
  /** A risk with no sizes stays at its best estimate. */
  sizes: Partial<Record<LifeRisk | "improvement", Sizes>>;
  /** Expense inflation moves by the greater of `points` and `share` of itself. */
  inflation: { points: number; share: number };
}

/** About one draw in two million lies further out than this, and is held here. */
export const WIDEST_DRAW = 5;

const within = (value: number, widest: number): number =>
  Math.max(-widest, Math.min(widest, value));

/** No rate or expense falls below nil. */
function moveAt(sizes: Sizes | undefined, z: number): number {
  if (!sizes) return 0;
  const size = Math.min(1, atDraw(sizes[0], sizes[1], Math.min(WIDEST_DRAW, Math.abs(z))));
  return z < 0 ? -size : size;
}

/** Sets the assumptions that a risk moves, for a standard normal draw of it. */
export function draw(joint: JointBasis, { sizes }: PolicyRisks, risk: LifeRisk, z: number): void {
  joint[risk] = moveAt(sizes[risk], z);
  if (risk === "longevity") joint.improvement = moveAt(sizes.improvement, z);
  // The source gives one stress to expense inflation, for both levels.
  if (risk === "expense") joint.trend = sizes.expense ? within(z / Z_95, 1) : 0;
}

export const inflationStress = (
  { points, share }: PolicyRisks["inflation"],
  { costs }: ProductBasis,
): number => Math.max(points, share * costs.inflation);

/** A move of nil is left out, so that the engine shares the projections that it does not change. */
export const decrementStress = ({
  mortality,
  longevity,
  improvement,
  lapse,
}: JointBasis): Stress => ({
  ...(mortality && { assurances: { factor: 1 + mortality } }),
  ...((longevity || improvement) && {
    annuities: { factor: 1 - longevity, furtherImprovement: improvement },
  }),
  ...(lapse && { lapses: { factor: 1 + lapse } }),
});

/** All of a basis but its curve, as a stress of one product. */
const stressOf = (
  joint: JointBasis,
  { inflation }: PolicyRisks,
  product: ProductBasis,
): Stress => ({
  ...decrementStress(joint),
  ...((joint.expense || joint.prices) && {
    renewalExpenses: { factor: (1 + joint.expense) * (1 + joint.prices) },
  }),
  ...(joint.trend && {
    inflation: { addition: joint.trend * inflationStress(inflation, product) },
  }),
});

/** The rise in the net liability on each basis, by the life engine's projection of every policy. */
export function revalueInFull(
  book: Policies,
  risks: PolicyRisks,
  { model, longShare }: CurveResponse,
  bases: JointBasis[],
): number[] {
  const measures = bases.map((joint): Measure => {
    const curveMove = { model, longShare, surprise: joint.rate };
    const each = risks.basis.products.map((product): [string, Measure] => [
      product.key,
      { kind: "net_change", stress: { ...stressOf(joint, risks, product), curveMove } },
    ]);
    return { kind: "by_product", measures: Object.fromEntries(each) };
  });
  const products = valueBook(book, risks.basis, measures);
  return bases.map((_, at) => products.reduce((total, own) => total + own[at]!, 0));
}
