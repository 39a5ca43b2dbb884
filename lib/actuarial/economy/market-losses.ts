// A year in each market, by its own fitted model.
import { Random } from "../random";
import { expectedNext, type Arma } from "./arma";
import { STEPS_A_YEAR, expectedRate, monthlyStep } from "./cox-ingersoll-ross";
import type { CurveResponse, ValuedFlow } from "./curve-move";
import { nextForce, nextYield, type Inflation, type ShareYield } from "./wilkie";

export const MARKETS = ["interest", "shares", "property", "deposits", "inflation"] as const;
export type Market = (typeof MARKETS)[number];

/** A market is given only where the company bears its risk. */
export interface Markets {
  /** The one-year spot rate, against which returns are measured. */
  riskFree: number;
  /** `flows` are those of the bonds, less the liabilities that are fixed flows. */
  interest?: CurveResponse & { rate: number; flows: ValuedFlow[] };
  inflation?: { model: Inflation; force: number; linked: number };
  shares?: { model: ShareYield; yield: number; value: number };
  property?: { mean: number; volatility: number; value: number };
  deposits?: { model: Arma; rate: number; error: number; steps: number; value: number };
}

type Draw = () => number;

function rateSurprise({ model, rate }: NonNullable<Markets["interest"]>, random: Random): Draw {
  const step = monthlyStep(model);
  const expected = expectedRate(model, rate, 1);
  return () => {
    let short = rate;
    for (let month = 0; month < STEPS_A_YEAR; month++) short = step(short, random);
    return short - expected;
  };
}

/** Deposits earn the mean of the bill rates through the year. */
function depositReturn(
  { model, rate, error, steps }: NonNullable<Markets["deposits"]>,
  random: Random,
): Draw {
  return () => {
    let [now, last, earned] = [rate, error, rate / 2];
    for (let step = 1; step <= steps; step++) {
      const expected = expectedNext(model, now, last);
      last = model.volatility * random.normal();
      now = expected + last;
      earned += step < steps ? now : now / 2;
    }
    return earned / steps;
  };
}

export interface MarketYears {
  /** The surprise in the short rate, and the unexpected rise in prices. Liabilities turn on both. */
  rates: Float64Array;
  prices: Float64Array;
  losses: Partial<Record<Market, Float64Array>>;
}

/** Each market has its own stream, so that one does not disturb another. */
export function marketYears(
  { riskFree, interest, inflation, shares, property, deposits }: Markets,
  scenarios: number,
  seed: number,
): MarketYears {
  const stream = (market: Market): Random => new Random(seed, MARKETS.indexOf(market));
  const column = (draw: (at: number) => number): Float64Array => {
    const values = new Float64Array(scenarios);
    for (let at = 0; at < scenarios; at++) values[at] = draw(at);
    return values;
  };
  const short = (value: number, earned: number): number =>
    value * (1 - (1 + Math.max(-1, earned)) / (1 + riskFree));
  const rates = column(interest ? rateSurprise(interest, stream("interest")) : () => 0);
  const losses: MarketYears["losses"] = {};
  if (deposits) {
    const earned = depositReturn(deposits, stream("deposits"));
    losses.deposits = column(() => short(deposits.value, earned()));
  }
  if (property) {
    const { value, mean, volatility } = property;
    const random = stream("property");
    losses.property = column(() => short(value, mean + volatility * random.normal()));
  }
  if (!inflation) return { rates, prices: new Float64Array(scenarios), losses };
  const [onPrices, onYields] = [stream("inflation"), stream("shares")];
  const forces = column(() => nextForce(inflation.model, inflation.force, onPrices.normal()));
  const expected = nextForce(inflation.model, inflation.force);
  if (shares) {
    const now = { yield: shares.yield, force: inflation.force };
    // Dividends keep pace with prices, and a share's price is its dividend over its yield.
    losses.shares = column((at) => {
      const later = nextYield(shares.model, now, forces[at]!, onYields.normal());
      return short(shares.value, Math.exp(forces[at]!) * shares.yield * (1 + 1 / later) - 1);
    });
  }
  return { rates, prices: column((at) => Math.expm1(forces[at]! - expected)), losses };
}
