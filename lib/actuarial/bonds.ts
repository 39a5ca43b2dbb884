import { DAY_MS } from "@/lib/dataset/day";
import type { CashFlow, SpotCurve } from "./curve";

export interface BondTerms {
  face: number;
  coupon: number;
  frequency: number;
  maturity: string;
}

/** Coupon dates run back from maturity in whole months, clipped to the month's last day. */
export function bondCashFlows(bond: BondTerms, valuationDate: string): CashFlow[] {
  const [year, month, day] = bond.maturity.split("-").map(Number) as [number, number, number];
  const start = Date.parse(valuationDate);
  const coupon = (bond.face * bond.coupon) / bond.frequency;
  const flows: CashFlow[] = [];
  for (let back = 0; ; back += 12 / bond.frequency) {
    const lastDay = new Date(Date.UTC(year, month - back, 0)).getUTCDate();
    const paid = Date.UTC(year, month - 1 - back, Math.min(day, lastDay));
    if (paid <= start) return flows.reverse();
    flows.push({ time: (paid - start) / DAY_MS / 365, amount: coupon + (back ? 0 : bond.face) });
  }
}

/** The one spread over the curve at which the flows are worth `value`, or null if there is none. */
export function solveSpread(flows: CashFlow[], curve: SpotCurve, value: number): number | null {
  if (value <= 0 || !flows.some((flow) => flow.amount > 0)) return null;
  const rated = flows.map((flow) => ({ ...flow, rate: curve(flow.time) }));
  const floor = -1 - Math.min(...rated.map((flow) => flow.rate));
  let spread = 0;
  // Newton's method on the log of the price, which is convex and falls as the spread rises.
  for (let step = 0; step < 200; step++) {
    let [price, slope] = [0, 0];
    for (const { time, amount, rate } of rated) {
      const discounted = amount * (1 + rate + spread) ** -time;
      price += discounted;
      slope += (time * discounted) / (1 + rate + spread);
    }
    const error = Math.log(price / value);
    if (Math.abs(error) < 1e-14) return spread;
    spread = Math.max(spread + (error * price) / slope, (spread + floor) / 2);
  }
  return null;
}
