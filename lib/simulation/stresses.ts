// Market stresses from the company's own history, by the method of economic capital's source.
import { Z_95, Z_995 } from "@/lib/actuarial/economy/outcomes";
import type { Definition } from "@/lib/figures/definition";
import { constant, higherOf, lowerOf, minus, plus, times } from "@/lib/figures/terms";
import { modelId } from "./models";

/** The standard normal's percentiles. */
export const CONFIDENCE = {
  ec: { label: "99.5%", z: Z_995 },
  ec95: { label: "95%", z: Z_95 },
};

export const STRESSED = { equity: "equity", property: "property", interest: "bond_yield" };

export const derivedStressId = (level: string, risk: string): string =>
  `economy.stress.${level}.${risk}`;

export const STRESS_FIGURES: Definition[] = Object.entries(CONFIDENCE).flatMap(
  ([level, { label, z }]) =>
    Object.entries(STRESSED).map(([risk, model]): Definition => ({
      id: derivedStressId(level, risk),
      label: `${risk === "interest" ? "Interest rate" : risk === "equity" ? "Equity" : "Property"} stress at ${label}, from the history`,
      unit: "ratio",
      cite: `A normal distribution fitted to yearly changes: ${risk === "interest" ? "the larger move, up or down," : "the fall"} at this confidence, up to 100%`,
      formula: (v) => {
        const [mean, reach] = [
          v.read(modelId(model, "mean")),
          times(constant(z), v.read(modelId(model, "volatility"))),
        ];
        const moves = [minus(reach, mean), risk === "interest" ? plus(reach, mean) : constant(0)];
        return lowerOf(constant(1), higherOf(...moves));
      },
    })),
);
