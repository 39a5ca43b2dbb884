// A run's workings: each life risk on its own, the check against the life engine, and the curve's move.
import { spotCurve } from "@/lib/actuarial/curve";
import { LIFE_RISKS, type JointBasis } from "@/lib/actuarial/economy/joint-basis";
import { CHECKED, type LossSummary } from "@/lib/actuarial/economy/loss-summary";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { curveInputs } from "@/lib/figures/performance/matching";
import { constant, engine, ifAbove, minus, plus, times, valueOf } from "@/lib/figures/terms";
import type { Term, Unit } from "@/lib/figures/types";
import { LONG_SHARE, LONG_TERM, movedRate } from "./long-rates";
import { parametersOf } from "./models";
import { result } from "./results";
import { RISK_NAMES } from "./risks";

export const ERROR = "simulation.revaluation_error";
export const interestId = (part: string): string => `simulation.interest.${part}`;
export const checkedId = (scenario: number, part: string): string =>
  `simulation.checked.${scenario}.${part}`;
export const CHECKED_SCENARIOS = CHECKED.map((_, at) => at + 1);

/** Lowest first, as `Outcomes` are. */
export const POINTS = {
  down_995: "down at 99.5%",
  down_95: "down at 95%",
  up_95: "up at 95%",
  up_995: "up at 99.5%",
};
export const revaluedId = (risk: string, point: string): string =>
  `simulation.liabilities.${risk}.${point}`;

type Check = LossSummary["checks"][number];
const NO_POLICIES = "No policies are revalued.";

const move = (
  label: string,
  name: keyof JointBasis,
  sign = 1,
): [string, Unit, (check: Check) => number] => [
  label,
  "ratio",
  ({ basis }) => sign * basis[name] + 0,
];

export const CHECKED_PARTS: Record<string, [string, Unit, (check: Check) => number]> = {
  mortality: move("Assurances’ mortality", "mortality"),
  longevity: move("Annuitants’ mortality", "longevity", -1),
  lapse: move("Lapse rates", "lapse"),
  expense: move("Renewal expenses", "expense"),
  prices: move("Prices", "prices"),
  rate: move("Short rate, in points", "rate"),
  simulated: ["Liabilities, as simulated", "money", (check: Check): number => check.simulated],
  in_full: ["Liabilities, policy by policy", "money", (check: Check): number => check.inFull],
};

const spotRate = (v: Valuation): number => spotCurve(v.rows("yield_curve"))(LONG_TERM);

export const WORKING_FIGURES: Definition[] = [
  result(
    "revaluation_error",
    "Largest error in a scenario’s policy liabilities",
    "money",
    "Against the life engine’s valuation of every policy, in some of the worst scenarios and across the range of the assumptions",
    ({ revaluationError }) => revaluationError ?? NO_POLICIES,
  ),
  ...CHECKED_SCENARIOS.flatMap((scenario) =>
    Object.entries(CHECKED_PARTS).map(([part, [label, unit, of]]) => ({
      ...result(
        `checked.${scenario}.${part}`,
        `${label}: rise (fall) in checked scenario ${scenario}`,
        unit,
        "Against the best estimate. The scenarios run from the 99.5th percentile of the loss to the worst",
        ({ checks }) => (checks.length ? of(checks[scenario - 1]!) : NO_POLICIES),
      ),
      dormant: true,
    })),
  ),
  ...LIFE_RISKS.flatMap((risk) =>
    Object.entries(POINTS).map(([point, words], at) => ({
      ...result(
        `liabilities.${risk}.${point}`,
        `${RISK_NAMES[risk]} ${words}: rise in liabilities`,
        "money",
        "The change in the net best estimate at economic capital’s stress, in this direction, with no floor on any policy",
        ({ life }) => life[risk]?.[at] ?? "This risk is not simulated from the policies.",
      ),
      dormant: true,
    })),
  ),
  result(
    "interest.loss",
    "Simulated interest rate risk on its own, at 99.5%",
    "money",
    "This percentile of the loss on bonds less liabilities, from the curve alone",
    ({ interest }) => interest.loss,
  ),
  {
    id: interestId("rate"),
    label: "Ten-year spot rate",
    unit: "ratio",
    cite: "The yield curve",
    dormant: true,
    formula: (v: Valuation): Term => {
      const basis = ["Linear between the quoted terms, and flat outside them."];
      return engine({ name: "Spot rate", unit: "ratio", basis, inputs: curveInputs(v) }, () =>
        spotRate(v),
      );
    },
  },
  result(
    "interest.simulated_rate",
    "Ten-year spot rate in the simulated interest loss at 99.5%",
    "ratio",
    "Today’s rate, moved by that scenario’s surprise in the short rate",
    ({ interest }, v) => {
      const read = (id: string): number => valueOf(v.read(id)) ?? NaN;
      const model = parametersOf(read, "interest", "mean", "speed", "volatility");
      return movedRate(spotRate(v), { model, longShare: read(LONG_SHARE) }, interest.surprise);
    },
  ),
  {
    id: interestId("stressed_rate"),
    label: "Ten-year spot rate under economic capital’s stress",
    unit: "ratio",
    cite: "The stress at 99.5%, in the direction that the simulation finds adverse",
    dormant: true,
    formula: (v: Valuation): Term => {
      const [rate, stress] = [v.read(interestId("rate")), v.read("ec.parameter.interest_stress")];
      const [up, down] = [plus(constant(1), stress), minus(constant(1), stress)];
      return times(rate, ifAbove(v.read(interestId("simulated_rate")), rate, up, down));
    },
  },
];
