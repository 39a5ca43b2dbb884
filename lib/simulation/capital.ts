// Simulated capital: percentiles of the one-year loss in assets less liabilities (Ghana thesis, 3.6.4).
import { LEVELS, type LossSummary } from "@/lib/actuarial/economy/loss-summary";
import { HEADINGS, RISKS } from "@/lib/actuarial/economy/one-year-loss";
import { namesOf } from "@/lib/dataset/vocabulary";
import { parameter, type Definition } from "@/lib/figures/definition";
import {
  aggregate,
  constant,
  minus,
  nil,
  nilUnlessEntered,
  noValue,
  over,
  sum,
  valueOf,
} from "@/lib/figures/terms";
import type { Unit } from "@/lib/figures/types";
import { SCENARIOS } from "./loss-model";
import { SEED } from "./models";
import { result } from "./results";
import { CREDIT_CORRELATION, ENTERED_ONLY, INSURANCE_CHARGE, RISK_NAMES, isLeftOut } from "./risks";

export const contributionId = (risk: string): string => `simulation.contribution.${risk}`;

export const AT_RISK = "simulation.value_at_risk.995";
/** The simulation under the headings by which the regimes are compared. */
export const comparedId = (heading: string): string => `simulation.compared.${heading}`;

export const LEVEL_KEYS = ["85", "95", "995"] as const;
export const levelName = (at: number): string =>
  `${Number((Number(LEVELS[at]) * 100).toFixed(1))}%`;

const setting = (
  id: string,
  label: string,
  unit: Unit,
  range: [number, number],
  value: number,
  cite: string,
): Definition => parameter({ id, label, unit, range, cite, values: [{ value }] });

export const CAPITAL_FIGURES: Definition[] = [
  setting(
    SCENARIOS,
    "Scenarios simulated",
    "number",
    [1000, 2_000_000],
    10_000,
    "The actuary’s choice",
  ),
  setting(SEED, "Seed of the simulation", "number", [0, 2 ** 32 - 1], 1, "The actuary’s choice"),
  {
    id: CREDIT_CORRELATION,
    label: "Correlation of simulated credit and insurance losses",
    unit: "ratio",
    role: "parameter",
    range: [-1, 1],
    dormant: true,
    cite: "When entered, it replaces economic capital’s two correlations, of credit with life and with general risk",
    formula: () => noValue("ratio", "Economic capital’s correlations are used."),
  },
  {
    id: INSURANCE_CHARGE,
    label: "Insurance risk at 99.5%, life and general together",
    unit: "money",
    cite: "Economic capital’s two underwriting modules, which are uncorrelated",
    formula: (v) => aggregate([v.read("ec.life"), v.read("ec.non_life")], () => constant(0)),
  },
  result(
    "mean_loss",
    "Mean simulated loss (gain)",
    "money",
    "Over all the scenarios",
    (summary) => summary.mean,
  ),
  ...LEVEL_KEYS.flatMap((key, at): Definition[] => {
    const level = (summary: LossSummary): LossSummary["levels"][number] =>
      summary.levels[at] as LossSummary["levels"][number];
    return [
      result(
        `value_at_risk.${key}`,
        `Value at risk at ${levelName(at)}`,
        "money",
        "This percentile of the one-year loss. Spread, concentration and currency risk are left out unless their charges are entered",
        (summary) => level(summary).valueAtRisk,
      ),
      result(
        `standard_error.${key}`,
        `Sampling error of value at risk at ${levelName(at)}`,
        "money",
        "One standard error, from the neighbouring percentiles",
        (summary) => level(summary).standardError,
      ),
      result(
        `tail_value_at_risk.${key}`,
        `Tail value at risk at ${levelName(at)}`,
        "money",
        "The mean of the losses from this percentile up",
        (summary) => level(summary).tailValueAtRisk,
      ),
      {
        id: `simulation.coverage.${key}`,
        label: `Cover of value at risk at ${levelName(at)}`,
        unit: "ratio",
        cite: "Shareholders’ funds over value at risk",
        formula: (v) => {
          const atRisk = v.read(`simulation.value_at_risk.${key}`);
          return Number(valueOf(atRisk) ?? 1) > 0
            ? over(v.read("accounts.shareholders_funds"), atRisk)
            : noValue("ratio", "There is no loss at this level.");
        },
      },
    ];
  }),
  result(
    "ruin",
    "Chance of ruin within a year",
    "ratio",
    "The share of scenarios in which the loss exceeds shareholders’ funds",
    (summary) => summary.ruin,
  ),
  result(
    "ruin.standard_error",
    "Sampling error of the chance of ruin",
    "ratio",
    "One binomial standard error",
    (summary) => summary.ruinError,
  ),
  ...RISKS.map((risk): Definition => {
    const contribution = result(
      `contribution.${risk}`,
      `${RISK_NAMES[risk]}: contribution to tail value at risk`,
      "money",
      "The risk’s mean loss in the worst 0.5% of scenarios",
      (summary) => summary.contributions[risk] ?? 0,
    );
    const why = `The simulation leaves this risk out until ${ENTERED_ONLY[risk]} is entered.`;
    return {
      ...contribution,
      formula(v) {
        const term = contribution.formula(v);
        return valueOf(term) !== null && isLeftOut(v, risk) ? nilUnlessEntered(why, true) : term;
      },
    };
  }),
  {
    id: contributionId("insurance"),
    label: "Insurance risk: contribution to tail value at risk",
    unit: "money",
    cite: "The life and general risks together",
    formula: (v) => sum(HEADINGS.insurance.map((risk) => v.read(contributionId(risk)))),
  },
  ...namesOf(HEADINGS).map((heading) =>
    result(
      `compared.${heading}`,
      `Simulated ${heading} risk on its own, at 99.5%`,
      "money",
      "This percentile of the loss from these risks alone",
      (summary) => summary.alone[heading],
    ),
  ),
  {
    id: comparedId("diversification"),
    label: "Simulated diversification between the risks",
    unit: "money",
    cite: "The four headings’ own values at risk, less that of them all",
    formula: (v) =>
      minus(sum(namesOf(HEADINGS).map((heading) => v.read(comparedId(heading)))), v.read(AT_RISK)),
  },
  {
    id: comparedId("relief"),
    label: "Simulated diversification, as a deduction",
    unit: "money",
    cite: "The diversification, with its sign turned",
    dormant: true,
    formula: (v) => minus(constant(0), v.read(comparedId("diversification"))),
  },
  ...Object.entries({
    floor: "fixed minimum",
    other: "other adjustments",
    deductions: "deductions",
  }).map(([heading, words]): Definition => ({
    id: comparedId(heading),
    label: `Simulated capital: ${words}`,
    unit: "money",
    cite: "A heading of the regimes, which the simulation does not use",
    dormant: true,
    formula: () => nil("The simulation has none."),
  })),
  {
    id: "simulation.surplus",
    label: "Surplus (shortfall) over value at risk at 99.5%",
    unit: "money",
    cite: "Shareholders’ funds less value at risk",
    formula: (v) => minus(v.read("accounts.shareholders_funds"), v.read(AT_RISK)),
  },
  ...Array.from({ length: 19 }, (_, at) => ({
    ...result(
      `percentile.${5 * (at + 1)}`,
      `Simulated loss at the ${5 * (at + 1)}th percentile`,
      "money",
      "This percentile of the one-year loss",
      (summary) => summary.percentiles[at] ?? NaN,
    ),
    dormant: true,
  })),
];
