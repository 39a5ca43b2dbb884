import type { Finding } from "@/lib/checks/finding";
import type { Topic } from "@/lib/figures/topic";
import type { Year } from "@/lib/figures/year";
import { CAPITAL_FIGURES } from "./capital";
import { modelDetail } from "./fans";
import { MODEL_FIGURES } from "./fits";
import { LINKED_FIGURE } from "./liability-flows";
import { LONG_SHARE_FIGURE } from "./long-rates";
import { MODELS, modelId } from "./models";
import { STRESS_FIGURES } from "./stresses";
import { WORKING_FIGURES } from "./workings";

const FIGURES = [
  ...MODEL_FIGURES,
  ...STRESS_FIGURES,
  LINKED_FIGURE,
  LONG_SHARE_FIGURE,
  ...CAPITAL_FIGURES,
  ...WORKING_FIGURES,
];

function findings(year: Year): Finding[] {
  if (!year.rows("market_history").length) return [];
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

export const simulation: Topic = {
  figures: ({ market_history }) =>
    FIGURES.map((each) => (market_history.length ? each : { ...each, dormant: true })),
  onDemand: (_dataset, id) => modelDetail(id),
  findings,
  report: {},
};
