// The chosen regimes under common headings: which one binds, and why they differ.
import { REGIMES, namesOf } from "@/lib/dataset/vocabulary";
import { capitalStatus } from "@/lib/regimes/common/compliance";
import { headingId, levelId } from "@/lib/regimes/common/define";
import { RISK_HEADINGS, type Regime } from "@/lib/regimes/regime";
import { AT_RISK, comparedId } from "@/lib/simulation/capital";
import { requirementOf } from "../compose/capital";
import { columnChart } from "../compose/charts";
import type { DraftBlock, Drafter, Phrase } from "../compose/drafter";
import { group, resultCell, table, type DraftCell, type DraftRow } from "../compose/tables";
import { isSimulated } from "./outlook/simulation";
import { cautionNotes, leftOut, marketGap, unreliable } from "./outlook/simulation-basis";

type Heading = Parameters<typeof headingId>[1];

/** What can make two regimes differ, as a sentence names it. */
const REASONS = {
  insurance: "the charge for insurance risk",
  market: "the charge for market risk",
  credit: "the charge for credit risk",
  operational: "the charge for operational risk",
  diversification: "the credit for diversification",
  other: "other adjustments to the requirement",
  floor: "what a fixed minimum adds",
  gross: "the capital counted before deductions",
  deductions: "the amount deducted from capital",
} as const;

/** The parts that stack up to a requirement, from the bottom. */
const SERIES = {
  relief: "Diversification and other",
  insurance: "Insurance",
  market: "Market",
  credit: "Credit",
  operational: "Operational",
  floor: "Fixed minimum",
} as const;

const SIMULATED = "Simulated";
const FUNDS = "accounts.shareholders_funds";

const topHeadroom = (regime: Regime): string => `${levelId(regime, regime.levels[0])}.headroom`;

/** A loss takes the same money from every surplus, so the least surplus is the first to go. */
function tightest(
  d: Drafter,
  regimes: Regime[],
  id: (regime: Regime) => string,
): Regime | undefined {
  return regimes
    .filter((regime) => d.known(id(regime)))
    .sort((a, b) => Number(d.value(id(a))) - Number(d.value(id(b))))[0];
}

const surplusOf = (regime: Regime): string => regime.capital.surplus;

function margin(d: Drafter, id: string): Phrase {
  return d.s`a ${d.word(id, 0, "surplus", "surplus", "shortfall")} of ${d.live(id, "size")}`;
}

function whichBinds(
  d: Drafter,
  regimes: Regime[],
  measured: Regime[],
  binding: Regime,
): (Phrase | false)[] {
  const statutory = measured.filter((regime) => regime.capital.statutory);
  const inLaw = tightest(d, statutory, surplusOf);
  const first = tightest(d, measured, topHeadroom);
  const untested = regimes.filter((regime) => !measured.includes(regime));
  return [
    d.s`${untested.length ? "Of the tests that could be made, the" : "The"} ${requirementOf(binding.capital)} binds: it leaves
      the least margin, ${margin(d, surplusOf(binding))} (${d.ref("table.compared")}).`,
    inLaw !== undefined &&
      inLaw !== binding &&
      statutory.length > 1 &&
      d.s`The tightest statutory test is the ${requirementOf(inLaw.capital)}, with ${margin(d, surplusOf(inLaw))}.`,
    first !== undefined &&
      first !== binding &&
      d.s`The ${first.levels[0].name} for ${REGIMES[first.name]} is tighter still, with ${margin(d, topHeadroom(first))}.`,
    d.s`Each test stands on its own: passing one does not make up for failing another.`,
  ];
}

// A second reason is given when it is at least this share of the first.
const WORTH_SAYING = 0.25;

function whyDiffers(d: Drafter, binding: Regime, other: Regime): Phrase | false {
  const gaps = namesOf(REASONS).map((heading) => {
    const ids = [headingId(binding, heading), headingId(other, heading)] as const;
    return { heading, ids, gap: Math.abs(Number(d.value(ids[0])) - Number(d.value(ids[1]))) };
  });
  const known = gaps
    .filter(({ ids, gap }) => d.known(...ids) && gap > 0.5)
    .sort((a, b) => b.gap - a.gap);
  const main = known.slice(0, 3).filter(({ gap }) => gap >= WORTH_SAYING * Number(known[0]?.gap));
  const size = (id: string): Phrase => (d.value(id) === 0 ? d.s`none` : d.s`${d.live(id)}`);
  const reasons = main.map(
    ({ heading, ids }) => d.s`${REASONS[heading]} (${size(ids[1])} against ${size(ids[0])})`,
  );
  const complete = gaps.every(({ ids }) => d.known(...ids));
  return (
    reasons.length > 0 &&
    d.s`The ${requirementOf(other.capital)} leaves ${margin(d, surplusOf(other))}. ${complete ? "It" : "So far as their parts are known, it"} differs from the
    ${requirementOf(binding.capital)} mainly in ${d.series(reasons)}.`
  );
}

/** The simulation shares its risks with economic capital, so that is the formula to explain it by. */
function besideSimulation(d: Drafter, measured: Regime[]): (Phrase | false)[] {
  const economic = measured.find(({ name }) => name === "economic");
  const [main] = (["insurance", "market", "credit", "operational", "diversification"] as const)
    .flatMap((heading) => {
      const formula = economic && headingId(economic, heading);
      if (!formula || !d.known(formula)) return [];
      const gap = Math.abs(Number(d.value(formula)) - Number(d.value(comparedId(heading))));
      return { heading, formula, gap };
    })
    .sort((a, b) => b.gap - a.gap);
  return [
    d.s`Simulation puts the capital needed at ${d.live(AT_RISK)}, which leaves ${margin(d, "simulation.surplus")} (${d.ref("table.compared")}).`,
    unreliable(d),
    main !== undefined &&
      d.s`It differs from economic capital most in ${REASONS[main.heading]} (${d.live(comparedId(main.heading))} against ${d.live(main.formula)}).`,
    main?.heading === "market" && marketGap(d, main.formula),
    ...leftOut(d).slice(0, 1),
  ];
}

function comparedTable(d: Drafter, regimes: Regime[], binding?: Regime): DraftBlock {
  const simulated = isSimulated(d);
  const last = (id?: string): DraftCell[] => (simulated ? [id ? d.figure(id) : ""] : []);
  const row = (
    label: string,
    id: (regime: Regime) => string,
    ofSimulation?: string,
    style?: DraftRow["style"],
  ): DraftRow => ({
    style,
    cells: [d.say(label), ...regimes.map((regime) => d.figure(id(regime))), ...last(ofSimulation)],
  });
  const heading = (name: Heading, label: string): DraftRow | false =>
    [
      ...regimes.map((regime) => headingId(regime, name)),
      ...(simulated ? [comparedId(name)] : []),
    ].some((id) => Math.abs(d.value(id) ?? (name === "other" ? 0 : 1)) > 0.5) &&
    row(label, (regime) => headingId(regime, name), comparedId(name));
  const deducts = heading("deductions", RISK_HEADINGS.deductions);
  const graded = regimes.some((regime) => regime.levels[0].parameter);
  return table(d, {
    id: "table.compared",
    title: "The regimes side by side",
    columns: [
      "",
      ...regimes.map((regime) => REGIMES[regime.name]),
      ...(simulated ? [SIMULATED] : []),
    ],
    rows: [
      group("Required"),
      ...(["insurance", "market", "credit", "operational", "diversification"] as const).map(
        (name) => heading(name, RISK_HEADINGS[name]),
      ),
      heading("other", "Other adjustments"),
      heading("floor", RISK_HEADINGS.floor),
      row("Required capital", (regime) => regime.capital.required, AT_RISK, "subtotal"),
      group("Available"),
      deducts && row("Capital before deductions", (regime) => headingId(regime, "gross"), FUNDS),
      deducts,
      row("Available capital", (regime) => regime.capital.available, FUNDS, "subtotal"),
      group("Result"),
      row("Surplus (shortfall)", surplusOf, "simulation.surplus"),
      row("Ratio", (regime) => regime.capital.ratio, "simulation.coverage.995", "total"),
      graded && row("Highest control level", (regime) => levelId(regime, regime.levels[0])),
      graded && row("Headroom (shortfall) at that level", topHeadroom),
      {
        cells: [
          "Requirement",
          ...regimes.map((regime) => resultCell(capitalStatus(d, regime.capital))),
          ...last(),
        ],
      },
      binding !== undefined && {
        cells: [
          "Least margin",
          ...regimes.map((regime) => (regime === binding ? "Binds" : "")),
          ...last(),
        ],
      },
    ],
    notes: [
      "Each risk is shown before diversification between these headings, and after any within its own.",
      simulated &&
        "The simulated column is value at risk at 99.5% over one year. It is for comparison, and is no requirement.",
      ...(simulated ? cautionNotes(d) : []),
    ],
  });
}

function comparedChart(d: Drafter, regimes: Regime[]): DraftBlock {
  const shown = regimes.filter((regime) => d.known(headingId(regime, "relief")));
  const columns = [
    ...shown.map((regime) => ({
      name: REGIMES[regime.name],
      part: (heading: Heading) => headingId(regime, heading),
      total: regime.capital.required,
    })),
    ...(isSimulated(d) ? [{ name: SIMULATED, part: comparedId, total: AT_RISK }] : []),
  ];
  const series = namesOf(SERIES).filter((heading) =>
    columns.some(({ part }) => Math.abs(Number(d.value(part(heading)))) > 0.5),
  );
  return (
    columns.length > 1 &&
    columnChart(d, {
      id: "chart.capital",
      title: "Each requirement by risk, with its net total",
      categories: columns.map(({ name }) => name),
      series: series.map((heading) => ({
        name: SERIES[heading],
        figures: columns.map(({ part }) => d.figure(part(heading))),
      })),
      totals: columns.map(({ total }) => d.figure(total)),
    })
  );
}

/** Whether there are two measures of capital to compare. The simulation is one. */
export const canCompare = (d: Drafter, regimes: Regime[]): boolean =>
  regimes.length > 1 || (regimes.length === 1 && isSimulated(d));

export function sideBySide(d: Drafter, regimes: Regime[]): DraftBlock[] {
  const measured = regimes.filter(({ capital }) => d.known(capital.ratio, capital.surplus));
  if (!canCompare(d, regimes) || !measured.length) return [d.passage("capital.compared")];
  const binding = measured.length > 1 ? tightest(d, measured, surplusOf) : undefined;
  return [
    d.heading("compared", "The regimes side by side"),
    d.passage(
      "capital.compared",
      binding
        ? d.p(...whichBinds(d, regimes, measured, binding))
        : regimes.length > 1 &&
            d.p(
              d.s`Only one of the tests in ${d.ref("table.compared")} could be made, so we cannot say which binds.`,
            ),
      ...measured.map(
        (other) => binding && other !== binding && d.p(whyDiffers(d, binding, other)),
      ),
      isSimulated(d) && d.p(...besideSimulation(d, measured)),
    ),
    comparedTable(d, regimes, binding),
    comparedChart(d, regimes),
  ];
}
