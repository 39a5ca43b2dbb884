// A measure against its threshold: in words, and all together in a table.
import {
  isWithin,
  measuresOf,
  termOfBusiness,
  type Measure,
} from "@/lib/figures/performance/measures";
import type { DraftBlock, Drafter, Phrase } from "../../compose/drafter";
import { yearColumns } from "../../compose/history";
import { left, table } from "../../compose/tables";
import type { Cell } from "../../model/exhibits";
import type { Inline } from "../../model/rich-text";

const COUNTS = ["three", "four"];

const printsAlike = (a: number, b: number): boolean =>
  Math.round(a * 1000) === Math.round(b * 1000);

/** A ratio, with a further digit where it would otherwise read as its own threshold. */
export function beside(d: Drafter, id: string, threshold: string): Inline {
  const [value, level] = [Number(d.value(id)), Number(d.value(threshold))];
  return d.live(id, value !== level && printsAlike(value, level) ? "full" : "short");
}

/** "risen in each of the last three years", for a run of three or more. */
function run(d: Drafter, id: string): Phrase | false {
  if (d.interim) return false;
  const moves: number[] = [];
  for (let date = d.date; moves.length < 4; date = d.evaluation.yearBefore(date)) {
    const before = d.evaluation.yearBefore(date);
    const [now, then] = [d.value(id, date), d.value(id, before)];
    // A move that rounding hides is not part of a trend that the reader can see.
    if (now === null || then === null || printsAlike(now, then) || d.breaks(id, before, date))
      break;
    if (Math.sign(now - then) !== (moves[0] ?? Math.sign(now - then))) break;
    moves.push(Math.sign(now - then));
  }
  const count = COUNTS[moves.length - 3];
  return (
    !!count && d.s`${Number(moves[0]) > 0 ? "risen" : "fallen"} in each of the last ${count} years`
  );
}

export function trend(d: Drafter, id: string): Phrase | false {
  const moves = run(d, id);
  return moves && d.s`That figure has ${moves}.`;
}

/** Where a figure stands, after its trend if it has one. */
export function standing(d: Drafter, id: string, position: Phrase): Phrase {
  const moves = run(d, id);
  return moves ? d.s`That figure has ${moves}, and is ${position}.` : d.s`That is ${position}.`;
}

/** Whether the threshold is still its default, the year's inflation. */
export function isInflation(d: Drafter, { threshold }: Measure): boolean {
  const { entry, formula } = d.figure(threshold);
  return !entry && formula.kind === "figure" && formula.figure.role === "figure";
}

/** "below the threshold of 50%". */
export function againstThreshold(d: Drafter, measure: Measure): Phrase {
  const { id, threshold } = measure;
  const side = d.word(id, threshold, "above", "at", "below");
  return d.s`${side} ${isInflation(d, measure) ? "inflation" : "the threshold"} of ${d.live(threshold)}`;
}

/** The value, last year's, the threshold, what a breach means and the trend. */
export function told(
  d: Drafter,
  measure: Measure,
  subject: Phrase,
  ifOutside?: Phrase,
): (Phrase | false)[] {
  const { id } = measure;
  if (!d.known(id)) return [];
  return [
    d.s`${subject} ${beside(d, id, measure.threshold)}${d.againstLast(id)}.`,
    standing(d, id, againstThreshold(d, measure)),
    isWithin(d, measure) === false && (ifOutside ?? false),
  ];
}

function verdictCell(within: boolean | null): Cell {
  if (within === null) return { status: "unknown", text: "Not tested" };
  return within ? { status: "met", text: "Within" } : { status: "breached", text: "Outside" };
}

/** Those that have a value, and that suit this kind of business. */
export function judgedMeasures(d: Drafter): Measure[] {
  const { growth, combined, ...others } = measuresOf(d);
  const ofGeneral = { ...combined, id: `fund.general.${combined.id}` };
  const judged =
    termOfBusiness(d) === "short" ? [combined] : d.funds.includes("general") ? [ofGeneral] : [];
  return [growth, ...judged, ...Object.values(others)].filter(({ id }) => d.known(id));
}

/** "Retention ratio: 41.0%, below the threshold of 50.0%". */
export const measureLine = (d: Drafter, measure: Measure): Phrase =>
  d.s`${d.figure(measure.id).label}: ${beside(d, measure.id, measure.threshold)}, ${againstThreshold(d, measure)}`;

export function scorecard(d: Drafter): DraftBlock[] {
  const all = judgedMeasures(d);
  if (!all.length) return [d.passage("developments.scorecard")];
  const dates = d.history(...all.map(({ id }) => id));
  const outside = all.filter((measure) => isWithin(d, measure) === false);
  return [
    d.heading("scorecard", "Performance against thresholds"),
    d.passage(
      "developments.scorecard",
      d.p(
        d.s`${d.ref("table.scorecard")} follows the main measures of performance, each beside the threshold at which we comment on it.`,
        outside.length === 0 && d.s`None is outside its threshold.`,
        outside.length > 0 && d.s`${outside.length > 1 ? "These are" : "One is"} outside:`,
      ),
      d.list(outside.map((measure) => d.s`${measureLine(d, measure)}.`)),
    ),
    table(d, {
      id: "table.scorecard",
      title: "Measures of performance and their thresholds",
      columns: ["Measure", ...yearColumns(d, [], dates), left("Kind"), "Threshold", left("Result")],
      rows: all.map((measure) => ({
        cells: [
          d.labelOf(measure.id),
          ...dates.map((date) =>
            d.value(measure.id, date) === null
              ? { text: "n/a", absent: true, figure: { id: d.figure(measure.id).id, date } }
              : d.figure(measure.id, date),
          ),
          measure.bound === "minimum" ? "At least" : "At most",
          d.figure(measure.threshold),
          verdictCell(isWithin(d, measure)),
        ],
      })),
      notes: [
        `The thresholds and results are those of ${d.period()}. The thresholds are for comment; no regulation sets them.`,
        all.some(({ id }) => dates.some((date) => d.value(id, date) === null)) &&
          "n/a: the data for that date does not give the measure.",
      ],
    }),
  ];
}
