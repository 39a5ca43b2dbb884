// Where the history fits no model, or the simulation's revaluation of the policies cannot be trusted.
import type { Finding } from "@/lib/checks/finding";
import type { Year } from "@/lib/figures/year";
import { AT_RISK } from "./capital";
import { MODELS, modelId } from "./models";
import { revaluedRisks } from "./risks";
import { ERROR } from "./workings";

/** Of value at risk at 99.5%. The sampling error will not serve, since fewer scenarios would widen it. */
const TOLERANCE = 0.01;

/** Whether the polynomial is too far from the life engine for the results to stand. */
export const isUnreliable = (year: Year): boolean =>
  (year.value(ERROR) ?? 0) > TOLERANCE * Math.abs(year.value(AT_RISK) ?? Infinity);

function unreliable(year: Year): Finding[] {
  // Asking for the error starts a run, which a company with no policies need not wait for.
  if (!revaluedRisks(year.evaluation.valuation(year.date)).length || !isUnreliable(year)) return [];
  return [
    {
      code: "simulation-unreliable",
      severity: "error",
      date: year.date,
      figure: ERROR,
      sheet: "products",
      message:
        `Simulated capital is not reliable. Its quick valuation of the policies is out by as much as ${year.text(ERROR)}, ` +
        `against a value at risk of ${year.text(AT_RISK)}. The usual cause is a lapse or mortality rate that a scenario takes to 100%, or a very large stress. ` +
        "Check those, or enter economic capital’s charge for that risk, which the simulation then uses instead.",
    },
  ];
}

function unfitted(year: Year): Finding[] {
  return Object.entries(MODELS).flatMap(([key, { title }]): Finding[] => {
    const figure = modelId(key, "observations");
    const { outcome } = year.figure(figure);
    if (outcome.state !== "undefined") return [];
    return [
      {
        code: "history-not-fitted",
        severity: "warning",
        date: year.date,
        figure,
        sheet: "market_history",
        message: `“${title}” is not fitted. ${outcome.reason}`,
      },
    ];
  });
}

export const findings = (year: Year): Finding[] =>
  year.rows("market_history").length ? [...unfitted(year), ...unreliable(year)] : [];
