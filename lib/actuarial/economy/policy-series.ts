// The policies' net liability on any joint basis. The life engine projects the book on a few dozen
// sets of decrements, and each projection is discounted and inflated in every way. The liability is
// smooth in all of these, so one polynomial through those values gives it on any basis between them.
import {
  discountFactors,
  hasFund,
  type ProductBasis,
  type Stress,
} from "@/lib/actuarial/life/basis";
import { groupingOf, sortIntoCells, type Policies } from "@/lib/actuarial/life/cells";
import { NetFlowProjector, type NetFlows } from "@/lib/actuarial/life/net-flows";
import { Scenarios } from "@/lib/actuarial/life/scenario";
import { walk } from "@/lib/actuarial/life/walk";
import { exposure, type CurveMove, type CurveResponse } from "./curve-move";
import {
  AT_REST,
  LIFE_RISKS,
  WIDEST_DRAW,
  decrementStress,
  draw,
  inflationStress,
  type JointBasis,
  type PolicyRisks,
} from "./joint-basis";
import {
  Axis,
  MOST_DEGREE,
  Polynomial,
  coefficientsOf,
  degreeIn,
  termsWithin,
  unitOf,
} from "./polynomial";

/** The level of expenses and prices needs no axis: it multiplies the renewal expenses. */
const AXES = ["mortality", "longevity", "improvement", "lapse", "rate", "trend"] as const;
const [RATE, TREND] = [AXES.indexOf("rate"), AXES.indexOf("trend")];
const DEGREES = { mortality: 5, longevity: 6, improvement: 5, lapse: 8, trend: 7 };
/** A term smaller than this share of the present value of all the flows is dropped. */
const NEGLIGIBLE = 5e-11;
const POLICIES_A_STEP = 200;
const MOST_STEPS = 50;

/** Whose a term is. One in several life risks is the last one's, as in an analysis of change. */
const enum Group {
  Mortality,
  Longevity,
  Lapse,
  Expense,
  Interest,
  Mixed,
  Count,
}
// prettier-ignore
const GROUP_OF_AXIS = [
  Group.Mortality, Group.Longevity, Group.Longevity, Group.Lapse, Group.Interest, Group.Expense,
];

function groupOf(key: number): Group {
  const rate = degreeIn(key, RATE);
  if (rate) return key === rate * unitOf(RATE) ? Group.Interest : Group.Mixed;
  return GROUP_OF_AXIS.findLast((_, axis) => degreeIn(key, axis))!;
}

/** The rise in the liability, and its parts. What they leave of the total is interaction. */
export type PolicyLosses = Record<
  (typeof LIFE_RISKS)[number] | "interest" | "inflation" | "total",
  number
>;

function axesOf(
  risks: PolicyRisks,
  response: CurveResponse,
  [low, high]: [number, number],
): Axis[] {
  const widest = { ...AT_REST };
  for (const risk of LIFE_RISKS) draw(widest, risks, risk, WIDEST_DRAW);
  // The further that long bonds can move, the more terms the curve needs.
  const rateDegree = Math.min(
    MOST_DEGREE,
    8 + Math.ceil(1.5 * (high - low) * exposure(response, 30)),
  );
  return AXES.map((name) =>
    name === "rate"
      ? new Axis(low, high, rateDegree)
      : new Axis(-widest[name], widest[name], DEGREES[name]),
  );
}

/** The terms of one product's liability. It has none in what cannot touch it. */
function termsOf({ type, lapseRates, costs }: ProductBasis, axes: Axis[]): number[] {
  const isAnnuity = type === "annuity";
  const touches = {
    mortality: !isAnnuity,
    longevity: isAnnuity,
    improvement: isAnnuity,
    lapse: lapseRates.some(Boolean),
    rate: true,
    trend: costs.renewal > 0,
  };
  return termsWithin(AXES.map((name, axis) => (touches[name] ? axes[axis]!.degree : 0)));
}

/** Asks for the projections that some terms need, and gives each term's. Only a fund grows with the curve. */
function projectionsFor(
  projector: NetFlowProjector,
  keys: number[],
  axes: Axis[],
  moves: (CurveMove | undefined)[],
): (key: number) => NetFlows {
  const grows = hasFund(projector.scenarios.product.type);
  const projectionOf = (key: number): number => key % unitOf(grows ? TREND : RATE);
  const [stresses, flows] = [new Map<number, Stress>(), new Map<number, NetFlows>()];
  for (const key of new Set(keys.map(projectionOf))) {
    const joint = { ...AT_REST };
    AXES.forEach((name, axis) => (joint[name] = axes[axis]!.points[degreeIn(key, axis)]!));
    const lives = key % unitOf(RATE);
    if (!stresses.has(lives)) stresses.set(lives, decrementStress(joint));
    flows.set(
      key,
      projector.under(stresses.get(lives)!, { curveMove: moves[degreeIn(key, RATE)] }),
    );
  }
  return (key) => flows.get(projectionOf(key))!;
}

function sumOfProducts(first: Float64Array, second: Float64Array): number {
  let total = 0;
  for (let t = 0; t < second.length; t++) total += first[t]! * second[t]!;
  return total;
}

export class PolicySeries {
  /** Those of the last basis valued. */
  // prettier-ignore
  readonly losses: PolicyLosses = {
    mortality: 0, longevity: 0, lapse: 0, expense: 0, interest: 0, inflation: 0, total: 0,
  };
  private readonly outgo: Polynomial;
  private readonly upkeep: Polynomial;
  private readonly onRate: Polynomial;
  private readonly place = new Float64Array(AXES.length);

  /** `surprises` are the lowest and highest that will be valued, either side of nil. */
  constructor(
    book: Policies,
    risks: PolicyRisks,
    response: CurveResponse,
    surprises: [number, number],
    onProgress: (share: number) => void = () => {},
  ) {
    const { products, curve } = risks.basis;
    const { model, longShare } = response;
    const axes = axesOf(risks, response, surprises);
    const moves = axes[RATE]!.points.map((surprise) =>
      surprise ? { model, longShare, surprise } : undefined,
    );
    const projectors = products.map((each) => new NetFlowProjector(new Scenarios(each, curve)));
    const keys = products.map((product) => termsOf(product, axes));
    const flows = projectors.map((each, at) => projectionsFor(each, keys[at]!, axes, moves));
    const cells = sortIntoCells(book, groupingOf(book, products));
    const steps = Math.min(MOST_STEPS, Math.ceil(book.size / POLICIES_A_STEP));
    for (let index = 0; index < steps; index++) {
      walk(book, cells, { index, of: steps }, projectors);
      onProgress((index + 1) / steps);
    }
    for (const projector of projectors) projector.close();

    const today = discountFactors(curve).subarray(
      0,
      1 + Math.max(...projectors.map((p) => p.months)),
    );
    const exposures = today.map((_, t) => exposure(response, t / 12));
    const discounts = axes[RATE]!.points.map((surprise) =>
      today.map((factor, t) => factor * Math.exp(-exposures[t]! * surprise)),
    );
    const [outgo, upkeep] = [new Map<number, number>(), new Map<number, number>()];
    const add = (to: Map<number, number>, own: number[], valueAt: (key: number) => number): void =>
      coefficientsOf(axes, own, valueAt).forEach((value, at) =>
        to.set(own[at]!, (to.get(own[at]!) ?? 0) + value),
      );
    let size = 0;
    products.forEach((product, at) => {
      const [own, flowsAt] = [keys[at]!, flows[at]!];
      const discount = discounts.map((each) => each.subarray(0, projectors[at]!.months + 1));
      size += sumOfProducts(flowsAt(0).outgo.map(Math.abs), discount[0]!);
      const steady = own.filter((key) => !degreeIn(key, TREND));
      add(outgo, steady, (key) =>
        sumOfProducts(flowsAt(key).outgo, discount[degreeIn(key, RATE)]!),
      );
      const { renewal, inflation } = product.costs;
      const growths = axes[TREND]!.points.map(
        (trend) => (1 + inflation + trend * inflationStress(risks.inflation, product)) ** (1 / 12),
      );
      add(upkeep, own, (key) => {
        const [{ inForce }, factors] = [flowsAt(key), discount[degreeIn(key, RATE)]!];
        const growth = growths[degreeIn(key, TREND)]!;
        let total = 0;
        for (let t = factors.length - 1; t >= 0; t--)
          total = total * growth + inForce[t]! * factors[t]!;
        return (total * renewal) / 12;
      });
    });
    const negligible = NEGLIGIBLE * (size + (upkeep.get(0) ?? 0));
    const groups = { count: Group.Count, of: groupOf };
    this.outgo = new Polynomial(axes, outgo, groups, negligible);
    this.upkeep = new Polynomial(axes, upkeep, groups, negligible);
    const onRate = axes[RATE]!.points.map((_, degree): [number, number] => {
      const key = degree * unitOf(RATE);
      return [degree, (outgo.get(key) ?? 0) + (upkeep.get(key) ?? 0)];
    });
    this.onRate = new Polynomial([axes[RATE]!], new Map(onRate), { count: 1, of: () => 0 }, 0);
  }

  /** The rise in the liability when only the curve moves. */
  underRate(surprise: number): number {
    this.place[0] = surprise;
    return this.onRate.evaluate(this.place);
  }

  value(joint: JointBasis): PolicyLosses {
    const { outgo, upkeep, place, losses } = this;
    for (let axis = 0; axis < AXES.length; axis++) place[axis] = joint[AXES[axis]!];
    const [more, dearer] = [outgo.evaluate(place), upkeep.evaluate(place)];
    const part = (group: Group): number => outgo.sums[group]! + upkeep.sums[group]!;
    const { constant, sums } = upkeep;
    const withoutMarkets = constant + dearer - sums[Group.Interest]! - sums[Group.Mixed]!;
    losses.mortality = part(Group.Mortality);
    losses.longevity = part(Group.Longevity);
    losses.lapse = part(Group.Lapse);
    losses.expense = part(Group.Expense) + joint.expense * withoutMarkets;
    losses.interest = part(Group.Interest);
    losses.inflation = joint.prices * (constant + sums[Group.Interest]!);
    losses.total = more + (1 + joint.expense) * (1 + joint.prices) * (constant + dearer) - constant;
    return losses;
  }
}
