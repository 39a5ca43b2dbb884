import type { Rating } from "@/lib/dataset/vocabulary";
import { parameter, type Definition } from "@/lib/figures/definition";

// Jaiz Takaful's. The citation is printed for other clients, so it does not name the company.
export const METHOD = "A Nigerian Financial Condition Report published for 2023";
export const APPENDIX_2 = `${METHOD}, Appendix 2`;

export const LEVELS = { ec: "99.5%", ec95: "95%" } as const;
export type Level = keyof typeof LEVELS;

const rate = (id: string, label: string, value: number, highest = 1): Definition =>
  parameter({
    id,
    label,
    unit: "ratio",
    range: [0, highest],
    cite: APPENDIX_2,
    values: [{ value }],
  });

const STRESSES = {
  equity: { label: "Fall in equities", ec: 0.4154, ec95: 0.2908 },
  property: { label: "Fall in property", ec: 0.3947, ec95: 0.3063 },
  interest: { label: "Relative move in interest rates", ec: 0.45, ec95: 0.322 },
};

// prettier-ignore
const DEFAULT_PROBABILITY: Partial<Record<Rating, number>> = {
  "AAA": 0.0001, "AA+": 0.0001, "AA": 0.0002, "AA-": 0.0003,
  "A+": 0.0006, "A": 0.0009, "A-": 0.0011,
  "BBB+": 0.0016, "BBB": 0.0022, "BBB-": 0.0039,
  "BB+": 0.0054, "BB": 0.0081, "BB-": 0.0139,
  "B+": 0.0254, "B": 0.0537, "B-": 0.0872,
};

/** A rating below B- counts as unrated. */
export function defaultProbabilityId(rating: Rating | null): string {
  const rated = rating?.toLowerCase().replace("+", "_plus").replace("-", "_minus");
  const grade =
    rating === "D" ? "in_default" : rating && rating in DEFAULT_PROBABILITY ? rated : "unrated";
  return `ec.parameter.default_probability.${grade}`;
}

export const PARAMETERS: Definition[] = [
  ...Object.entries(STRESSES).flatMap(([risk, stress]) =>
    (["ec", "ec95"] as const).map((level) =>
      rate(
        `${level}.parameter.${risk}_stress`,
        `${stress.label} at ${LEVELS[level]}`,
        stress[level],
      ),
    ),
  ),
  rate("ec.parameter.catastrophe_loss_ratio", "Catastrophe loss ratio on group life", 1.5, 100),
  rate("ec.parameter.catastrophe_probability", "Catastrophe probability", 0.05),
  ...Object.entries(DEFAULT_PROBABILITY).map(([rating, value]) =>
    rate(defaultProbabilityId(rating as Rating), `Default probability, ${rating}`, value),
  ),
  rate(defaultProbabilityId(null), "Default probability, unrated or below B-", 0.2653),
  {
    ...rate(defaultProbabilityId("D"), "Default probability, in default", 1),
    cite: "By definition",
  },
  rate("ec.parameter.operational_premium_rate", "Operational risk: rate on earned premium", 0.04),
  rate("ec.parameter.operational_growth_threshold", "Operational risk: growth threshold", 1.1, 10),
  rate("ec.parameter.operational_provisions_rate", "Operational risk: rate on provisions", 0.0045),
  rate("ec.parameter.operational_cap", "Operational risk: cap on the sum of the modules", 0.3),
  rate(
    "ec.parameter.operational_unit_linked_rate",
    "Operational risk: rate on unit-linked expenses",
    0.25,
  ),
];
