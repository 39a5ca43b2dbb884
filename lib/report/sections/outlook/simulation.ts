// Simulated capital: its results, and how they stand beside the formulas.
import { RISKS } from "@/lib/actuarial/economy/one-year-loss";
import { capitalised, lowerFirst } from "@/lib/figures/wording";
import { regimesOf } from "@/lib/regimes/registry";
import { AT_RISK, LEVEL_KEYS, contributionId, levelName } from "@/lib/simulation/capital";
import { SCENARIOS } from "@/lib/simulation/loss-model";
import { SEED } from "@/lib/simulation/models";
import { RUN } from "@/lib/simulation/results";
import { RISK_NAMES } from "@/lib/simulation/risks";
import { barChart, lineChart } from "../../compose/charts";
import type { DraftBlock, Drafter, Phrase } from "../../compose/drafter";
import { table, type DraftCell } from "../../compose/tables";
import { hasHistory } from "./economy";
import {
  basisExhibits,
  cautionNotes,
  leftOut,
  simulationBasis,
  unreliable,
} from "./simulation-basis";

const RUIN = "simulation.ruin";
const FUNDS = "accounts.shareholders_funds";

export const isSimulated = (d: Drafter): boolean => hasHistory(d) && d.known(RUN);

/** Largest first. */
const risksBorne = (d: Drafter): typeof RISKS =>
  RISKS.filter((risk) => d.value(contributionId(risk))).toSorted(
    (a, b) => Number(d.value(contributionId(b))) - Number(d.value(contributionId(a))),
  );

/** The results in three sentences. */
function simulatedResult(d: Drafter): Phrase[] {
  const [main] = risksBorne(d);
  return [
    d.s`The simulated loss that is exceeded once in two hundred years is ${d.live(AT_RISK)}, with a sampling error of ${d.live("simulation.standard_error.995")}.
      Shareholders’ funds of ${d.live(FUNDS)} ${d.word(FUNDS, AT_RISK, "cover", "cover", "do not cover")} it.`,
    d.value(RUIN)
      ? d.s`They are exhausted in ${d.live(RUIN)} of the years.`
      : d.s`They are exhausted in none of the years simulated.`,
    ...(main
      ? [d.s`In the worst years the largest loss comes from ${lowerFirst(RISK_NAMES[main])}.`]
      : []),
  ];
}

function besideFormulas(d: Drafter): DraftBlock {
  const row = (name: string, ...ids: string[]): { cells: DraftCell[] } => ({
    cells: [name, ...ids.map((each) => d.figure(each))],
  });
  return table(d, {
    id: "table.simulation.compared",
    title: "Simulated capital beside the formulas",
    columns: ["Measure", "Available", "Required", "Ratio"],
    rows: [
      ...regimesOf(d.company).map(({ capital }) =>
        row(capitalised(capital.requirement), capital.available, capital.required, capital.ratio),
      ),
      ...LEVEL_KEYS.map((key, at) =>
        row(
          `Simulated value at risk at ${levelName(at)}`,
          FUNDS,
          `simulation.value_at_risk.${key}`,
          `simulation.coverage.${key}`,
        ),
      ),
    ],
    notes: cautionNotes(d),
  });
}

/** The levels of loss, and each risk's part in the worst of them. */
export function simulatedExhibits(d: Drafter): DraftBlock[] {
  const measures = {
    value_at_risk: "Value at risk",
    standard_error: "Its sampling error",
    tail_value_at_risk: "Tail value at risk",
  };
  return [
    table(d, {
      id: "table.simulation",
      title: "The simulated one-year loss in assets less liabilities",
      columns: ["", ...LEVEL_KEYS.map((_, at) => levelName(at))],
      rows: [
        ...Object.entries(measures).map(([name, label]) => ({
          cells: [label, ...LEVEL_KEYS.map((key) => d.figure(`simulation.${name}.${key}`))],
        })),
        ...[RUIN, `${RUIN}.standard_error`].map((each) => ({
          cells: [d.labelOf(each), "", "", d.figure(each)],
        })),
      ],
      notes: [
        `${d.text(SCENARIOS)} scenarios from seed ${d.text(SEED)}. The chance of ruin does not depend on the level.`,
        ...cautionNotes(d),
      ],
    }),
    barChart(d, {
      id: "chart.simulation.risks",
      title: "Each risk’s contribution to tail value at risk at 99.5%",
      bars: risksBorne(d).map((risk) => ({ id: contributionId(risk), name: RISK_NAMES[risk] })),
    }),
  ];
}

export function simulatedCapital(d: Drafter): DraftBlock[] {
  const id = "capital.simulation";
  if (!hasHistory(d)) return [d.passage(id)];
  const heading = d.heading("simulation", "Simulated capital");
  if (!d.known(RUN)) return [heading, d.passage(id, d.cannot("Capital cannot be simulated", RUN))];
  const percentiles = Array.from({ length: 19 }, (_, at) => 5 * (at + 1));
  return [
    heading,
    d.passage(
      id,
      d.p(
        d.s`We simulated ${d.live(SCENARIOS)} years, and revalued the assets and liabilities in each (${d.ref("table.simulation")}).`,
        unreliable(d),
        ...simulatedResult(d),
        d.s`${d.ref("table.simulation.compared")} sets each level beside the formulas.`,
      ),
      d.p(
        ...leftOut(d),
        d.s`The sizes of the insurance, credit and operational risks, and the correlations, come from the method of economic capital, so the simulation is no independent check of them.`,
      ),
      ...simulationBasis(d),
    ),
    ...simulatedExhibits(d),
    besideFormulas(d),
    lineChart(d, {
      id: "chart.simulation",
      title: "The simulated loss (gain), by percentile",
      categories: percentiles.map((each) => `${each}%`),
      series: [
        {
          name: "Loss",
          figures: percentiles.map((each) => d.figure(`simulation.percentile.${each}`)),
        },
      ],
    }),
    ...basisExhibits(d),
  ];
}
