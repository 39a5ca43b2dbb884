// How a year's surprise in the short rate moves the whole yield curve.
import { loading, type CoxIngersollRoss } from "./cox-ingersoll-ross";

export interface CurveResponse {
  model: CoxIngersollRoss;
  /** Every spot rate moves by at least this share of the surprise, however long its term. */
  longShare: number;
}

export interface CurveMove extends CurveResponse {
  /** The short rate at the year's end, less what was expected. */
  surprise: number;
}

/** A flow's present value, and its time in years. */
export interface ValuedFlow {
  time: number;
  value: number;
}

/** The fall in the log of a flow's value for each unit of surprise. One due within the year has none. */
export const exposure = ({ model, longShare }: CurveResponse, time: number): number =>
  time > 1 ? Math.max(loading(model, time - 1), longShare * (time - 1)) : 0;

/** What a move multiplies a discount factor by. */
export const priceChange = (move: CurveMove, time: number): number =>
  Math.exp(-exposure(move, time) * move.surprise);

const moved = new WeakMap<CurveMove, { from: Float64Array; factors: Float64Array }>();

/** Monthly discount factors after a move. Every product shares the one array. */
export function movedDiscounts(from: Float64Array, move?: CurveMove): Float64Array {
  if (!move) return from;
  if (moved.get(move)?.from !== from)
    moved.set(move, { from, factors: from.map((each, t) => each * priceChange(move, t / 12)) });
  return moved.get(move)!.factors;
}

const ROUNDING = 1e-17;
const MOST_POWERS = 400;

/**
 * The rise in the value of fixed flows under each surprise. The exponential's power series is summed
 * over the flows once, down to rounding error, so a scenario costs the same however many there are.
 */
export function valueChanges(
  flows: ValuedFlow[],
  response: CurveResponse,
  surprises: Float64Array,
): Float64Array {
  const widest = surprises.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  const powers = new Float64Array(MOST_POWERS);
  let used = 0;
  for (const { time, value } of flows) {
    const reach = -widest * exposure(response, time);
    for (
      let k = 1, term = reach;
      k < MOST_POWERS && Math.abs(term) > ROUNDING;
      term *= reach / ++k
    ) {
      powers[k]! += value * term;
      used = Math.max(used, k);
    }
  }
  return surprises.map((surprise) => {
    let change = 0;
    for (let k = used; k > 0; k--) change = ((change + powers[k]!) * surprise) / widest;
    return change;
  });
}
