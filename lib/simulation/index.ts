import type { Topic } from "@/lib/figures/topic";
import { CAPITAL_FIGURES } from "./capital";
import { modelDetail } from "./fans";
import { findings } from "./findings";
import { MODEL_FIGURES } from "./fits";
import { LINKED_FIGURE } from "./liability-flows";
import { LONG_SHARE_FIGURE } from "./long-rates";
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

export const simulation: Topic = {
  figures: ({ market_history }) =>
    FIGURES.map((each) => (market_history.length ? each : { ...each, dormant: true })),
  onDemand: (_dataset, id) => modelDetail(id),
  findings,
  report: {},
};
