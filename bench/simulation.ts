// Simulated capital for the sample life insurer, from its data to its value at risk.
import { newRow } from "@/lib/dataset/dataset";
import { Year } from "@/lib/figures/year";
import { evaluate } from "@/lib/regimes/evaluate";
import { sampleDatasets } from "@/lib/samples";
import { SCENARIOS } from "@/lib/simulation/loss-model";
import { ERROR } from "@/lib/simulation/workings";

const COUNT = 100_000;
const TARGET_SECONDS = 10;

const sample = sampleDatasets().find((dataset) => dataset.market_history.length);
if (!sample) throw new Error("No sample has a market history.");
const date = sample.company.year_end;
const entered = [...sample.entered, newRow("entered", { date, figure: SCENARIOS, value: COUNT })];

const start = performance.now();
const year = new Year(evaluate({ ...sample, entered }), date);
const id = "simulation.value_at_risk.995";
if (!year.known(id)) throw new Error(year.whyNot(id));
const seconds = (performance.now() - start) / 1000;
console.log(
  `${COUNT} scenarios of ${sample.company.name}: ${seconds.toFixed(2)} s, target ${TARGET_SECONDS}, ${seconds < TARGET_SECONDS ? "met" : "MISSED"}`,
);
console.log(
  `Largest error against full revaluations: ${year.text(ERROR)} in ${year.text("life.net_best_estimate")}`,
);
