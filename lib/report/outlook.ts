// What the Outlook screen shows: the report's own words and exhibits, with every driver and every path.
import { PLAN_YEARS, targetId } from "@/lib/outlook/ids";
import { regimesOf } from "@/lib/regimes/registry";
import { LINKED } from "@/lib/simulation/liability-flows";
import { LONG_SHARE } from "@/lib/simulation/long-rates";
import { SCENARIOS } from "@/lib/simulation/loss-model";
import { SEED } from "@/lib/simulation/models";
import { present, type DraftBlock, type Drafter } from "./compose/drafter";
import { valuesTable } from "./compose/tables";
import { screenParts, type ScreenPart } from "./screen-parts";
import { driverTable } from "./sections/outlook/drivers";
import { economicModels } from "./sections/outlook/economy";
import { threeTests } from "./sections/outlook/opinion";
import { plan } from "./sections/outlook/plan";
import { bindingRegime, scenariosInUse, sizeTable } from "./sections/outlook/scenarios";
import { isSimulated, simulatedCapital } from "./sections/outlook/simulation";
import { pathChart, scenarioResults } from "./sections/outlook/stress";

export const assumptions = (d: Drafter, ...tables: DraftBlock[]): DraftBlock[] => [
  d.heading("assumptions", "Assumptions"),
  d.passage(
    "assumptions",
    d.p(d.s`Select any of them to see where it comes from, or to enter your own with a reason.`),
  ),
  ...tables,
];

export function planView(d: Drafter): ScreenPart[] {
  const aims = [PLAN_YEARS, ...regimesOf(d.company).map(({ name }) => targetId(name))];
  return screenParts(d, "The business plan", [
    ...present(plan(d)).filter(({ id }) => !id.endsWith("drivers")),
    ...assumptions(
      d,
      driverTable(d, true),
      valuesTable(d, "table.plan.aims", "The plan’s length and targets", aims),
    ),
  ]);
}

export function stressView(d: Drafter): ScreenPart[] {
  const regime = bindingRegime(d);
  const untested = d.p(
    d.s`A stress test needs a capital ratio that the plan can project. Choose a regime, and give it the inputs that it needs.`,
  );
  const results = regime
    ? [
        ...threeTests(d),
        ...present(scenarioResults(d, regime)).filter(({ id }) => !/sizes|\.path\./.test(id)),
        d.heading("paths", "Each scenario’s path"),
        ...scenariosInUse(d).map((scenario) => pathChart(d, regime, scenario)),
      ]
    : [d.passage("outlook", untested)];
  return screenParts(d, "Stress tests", [...results, ...assumptions(d, sizeTable(d))]);
}

export const simulationView = (d: Drafter): ScreenPart[] =>
  screenParts(d, "Simulated capital", [
    ...(isSimulated(d) ? simulatedCapital(d) : []),
    ...economicModels(d),
    ...assumptions(
      d,
      valuesTable(d, "table.simulation.settings", "The run", [SCENARIOS, SEED, LINKED, LONG_SHARE]),
    ),
  ]);
