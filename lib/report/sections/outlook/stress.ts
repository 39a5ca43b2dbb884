// The stress tests: each scenario's path, worst first.
import type { Shock } from "@/lib/dataset/sheets/outlook";
import type { Figure } from "@/lib/figures/types";
import { lowerFirst } from "@/lib/figures/wording";
import { lowest, planned, stressed } from "@/lib/outlook/ids";
import type { Scenario } from "@/lib/outlook/scenarios";
import { SURRENDER_STRAIN } from "@/lib/outlook/shocks";
import type { Regime } from "@/lib/regimes/regime";
import { regimesOf } from "@/lib/regimes/registry";
import { barChart, columnChart } from "../../compose/charts";
import type { DraftBlock, Drafter, Phrase } from "../../compose/drafter";
import { table } from "../../compose/tables";
import type { Chart, Table } from "../../model/exhibits";
import type { Paragraph } from "../../model/rich-text";
import { threeTests } from "./opinion";
import { reverseTests } from "./reverse";
import {
  bindingRegime,
  least,
  nameOf,
  projectable,
  quoted,
  scenariosInUse,
  sizeTable,
} from "./scenarios";
import { hasPlan, planYears, yearName } from "./years";

function pathTable(d: Drafter, { name, capital }: Regime, scenarios: Scenario[]): Table {
  const years = planYears(d);
  const path = (id: (year: number) => string): Figure[] => years.map((year) => d.figure(id(year)));
  return table(d, {
    id: `table.stress.${name}`,
    title: `Cover of the ${capital.requirement} in each scenario`,
    columns: [
      "Scenario",
      ...years.map((year) => yearName(d, year)),
      ...years.map((year) => `${yearName(d, year)} with actions`),
    ],
    rows: [
      {
        style: "subtotal",
        cells: [
          "The plan",
          ...path((year) => planned(year, capital.ratio)),
          ...years.map(() => ""),
        ],
      },
      ...scenarios.map((scenario) => ({
        cells: [
          nameOf(d, scenario),
          ...path((year) => stressed(scenario.key, false, year, capital.ratio)),
          ...path((year) => stressed(scenario.key, true, year, capital.ratio)),
        ],
      })),
    ],
  });
}

export function pathChart(d: Drafter, { capital }: Regime, scenario: Scenario): Chart {
  const years = planYears(d);
  const series = (name: string, id: (year: number) => string) => ({
    name,
    figures: years.map((year) => d.figure(id(year))),
  });
  return columnChart(d, {
    id: `chart.stress.path.${scenario.key}`,
    title: `Cover of the ${capital.requirement}: ${lowerFirst(nameOf(d, scenario))}`,
    levels: [{ value: 1, label: "100%" }],
    categories: years.map((year) => yearName(d, year)),
    series: [
      series("The plan", (year) => planned(year, capital.ratio)),
      series("The scenario", (year) => stressed(scenario.key, false, year, capital.ratio)),
      series("With management actions", (year) =>
        stressed(scenario.key, true, year, capital.ratio),
      ),
    ],
  });
}

const LESS_BUSINESS: Shock[] = ["mass_lapse", "slower_growth"];
const WRITE_DOWNS: Shock[] = ["shares", "property", "government", "bank", "reinsurer"];
const RATE_MOVES: Shock[] = ["rates_up", "rates_down"];
// A smaller rise in cover is not worth a sentence.
const NOTICEABLE = 0.02;

const onlyOf = (run: Scenario[], shocks: Shock[]): Scenario[] =>
  run.filter(({ sizes }) => Object.keys(sizes).every((shock) => shocks.includes(shock as Shock)));

/** A shock can raise cover, and a reader must not take that for good news. */
function higherCover(d: Drafter, run: Scenario[], why: Phrase): Paragraph {
  const tests = projectable(d, regimesOf(d.company)).map((regime) => regime.capital);
  const found = run.flatMap((scenario) => {
    const under = (id: string): string => stressed(scenario.key, false, 1, id);
    const against = (id: string): Phrase =>
      d.s`${d.live(under(id))} against ${d.live(planned(1, id))}`;
    const test = tests.find(
      ({ ratio }) =>
        Number(d.value(under(ratio))) - Number(d.value(planned(1, ratio))) > NOTICEABLE,
    );
    if (!test) return [];
    return [
      d.s`Under ${quoted(d, [scenario])} the first year’s cover of the ${test.requirement} is higher than in the plan: the company needs ${against(test.required)}, and has ${against(test.available)}.`,
    ];
  });
  return d.p(...found, found.length > 0 && why);
}

const cautions = (d: Drafter, run: Scenario[]): (Paragraph | false)[] => [
  higherCover(
    d,
    onlyOf(run, LESS_BUSINESS),
    d.s`That is no sign of strength. A smaller business needs less capital, and capital does not count the later profits that are lost.`,
  ),
  higherCover(
    d,
    onlyOf(run, WRITE_DOWNS),
    d.s`The loss is real, but the holding was already deducted from capital or charged for, and a lower profit bears less tax and pays less in dividends.`,
  ),
  higherCover(
    d,
    // On its own, a move in rates is plainly one of a pair.
    run.filter(
      ({ sizes }) => Object.keys(sizes).length > 1 && RATE_MOVES.some((move) => sizes[move]),
    ),
    d.s`That is no comfort: a move in rates can favour the company and hide the other shocks, where the opposite move would add to them.`,
  ),
  run.some(({ sizes }) => sizes.mass_lapse) &&
    !SURRENDER_STRAIN.some((id) => d.known(id)) &&
    d.p(
      d.s`We took lapsing policies to be paid their provisions, because the accounts give no negative reserves or surrender value deficiencies. Any higher surrender value would be a further loss.`,
    ),
];

/** The ranking follows one test of capital, and a scenario that it survives may still break another. */
function otherTests(d: Drafter, ranking: Regime, run: Scenario[]): Phrase[] {
  return projectable(d, regimesOf(d.company)).flatMap(
    ({ name, capital: { ratio, requirement } }) => {
      const cover = (scenario: Scenario): number => d.value(least(scenario, ratio)) ?? Infinity;
      const short = run.filter((each) => cover(each) < 1).sort((a, b) => cover(a) - cover(b));
      if (name === ranking.name || !short[0]) return [];
      return [
        d.s`The ${requirement} is not always covered under ${quoted(d, short)}: cover falls as low as ${d.live(least(short[0], ratio))} (${d.ref(`table.stress.${name}`)}).`,
      ];
    },
  );
}

export function stressTests(d: Drafter): DraftBlock[] {
  const regime = hasPlan(d) ? bindingRegime(d) : undefined;
  if (!regime || !scenariosInUse(d).length) return [d.passage("capital.stress")];
  return [...scenarioResults(d, regime), ...threeTests(d)];
}

export function scenarioResults(d: Drafter, regime: Regime): DraftBlock[] {
  const scenarios = scenariosInUse(d);
  const { ratio, requirement } = regime.capital;
  const cover = (scenario: Scenario): number => d.value(least(scenario, ratio)) ?? Infinity;
  const ranked = scenarios.toSorted((a, b) => cover(a) - cover(b));
  const run = ranked.filter((scenario) => d.known(least(scenario, ratio)));
  const [worst, next] = run;
  return [
    d.heading("stress", "Stress tests"),
    d.passage(
      "capital.stress",
      d.p(
        d.s`We ran the plan again under each scenario in ${d.ref("table.stress.sizes")}, with and without action by management.`,
        worst &&
          d.s`The worst for the ${requirement} is ${quoted(d, [worst])}, where cover falls as low as ${d.live(least(worst, ratio))}, against
            ${d.live(lowest("plan", ratio))} in the plan. With management’s actions its lowest is ${d.live(least(worst, ratio, true))}.`,
        next && d.s`The next is ${quoted(d, [next])}, at ${d.live(least(next, ratio))}.`,
        ...otherTests(d, regime, run),
      ),
      ...cautions(d, run),
      ...ranked
        .filter((scenario) => !run.includes(scenario))
        .map((scenario) =>
          d.cannot(`The scenario ${quoted(d, [scenario])} cannot be run`, least(scenario, ratio)),
        ),
    ),
    sizeTable(d),
    barChart(d, {
      id: "chart.stress",
      title: `Lowest cover of the ${requirement}, worst scenario first`,
      levels: [{ value: 1, label: "100%" }],
      bars: [
        ...run.map((scenario) => ({ id: least(scenario, ratio), name: nameOf(d, scenario) })),
        { id: lowest("plan", ratio), name: "The plan", muted: true },
      ],
    }),
    ...(run.length
      ? projectable(d, regimesOf(d.company)).map((each) => pathTable(d, each, run))
      : []),
    worst && pathChart(d, regime, worst),
    ...reverseTests(d, regime),
  ];
}
