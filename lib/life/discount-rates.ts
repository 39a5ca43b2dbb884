// The rates at which the policies are discounted, at a few terms, for the statement of the basis.
import { spotCurve } from "@/lib/actuarial/curve";
import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition } from "@/lib/figures/definition";
import { engine } from "@/lib/figures/terms";
import { basisAt } from "./basis";
import { NOTICE_38 } from "./portfolio";

export const DISCOUNT_TERMS = [1, 2, 5, 10, 15, 20, 30];

export const discountRateId = (years: number): string => `life.discount_rate.year_${years}`;

export function discountRateFigures({ policies }: Dataset): Definition[] {
  if (!policies.length) return [];
  return DISCOUNT_TERMS.map((years) => ({
    id: discountRateId(years),
    label: `Spot rate for policies’ cash flows in ${years === 1 ? "a year" : `${years} years`}`,
    unit: "ratio",
    cite: `${NOTICE_38}, paragraph 13(4)(b)`,
    dormant: true,
    formula: (v) => {
      const { curve, curveInputs: inputs, curveBasis } = basisAt(v);
      const node = { name: "Yield curve", unit: "ratio" as const, basis: [curveBasis], inputs };
      return engine(node, () => spotCurve(curve.quotes)(years));
    },
  }));
}
