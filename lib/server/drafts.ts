// Today's draft of a report. A first one can take a second, so it is made between other requests.
import type { Evaluation } from "@/lib/figures/evaluation";
import { composeReport } from "@/lib/report/build";
import { contentsOf, type ContentsEntry } from "@/lib/report/contents";
import { sectionDigests } from "@/lib/report/digest";
import { groundwork } from "@/lib/report/groundwork";
import type { Authored } from "@/lib/report/model/authored";
import type { Report } from "@/lib/report/model/report";
import type { Recipe } from "./kept-results";
import { inSpareTime } from "./runtime/spare-time";
import type { OpenYear } from "./use-cases/open-year";

export interface Drafted {
  report: Report;
  /** Its sections, with those that are hidden. */
  contents: ContentsEntry[];
  digests: Map<string, string>;
}

const begun = new WeakMap<Evaluation, Map<string, Iterator<unknown>>>();

/** Everyone who waits on the same figures takes the same steps, so each is taken once. */
function stepsLeft({ evaluation, date }: OpenYear, outline?: string): Iterator<unknown> {
  const own = begun.get(evaluation) ?? new Map<string, Iterator<unknown>>();
  const steps = own.get(date + outline) ?? groundwork(evaluation, date, outline);
  begun.set(evaluation, own.set(date + outline, steps));
  return steps;
}

/** Waits until drafting from the year's figures is quick. Without an outline, for the usual report. */
export const readyToDraft = (year: OpenYear, outline?: string): Promise<void> =>
  inSpareTime(stepsLeft(year, outline), true).done;

export function draftRecipe(year: OpenYear, authored: Authored): Recipe<Drafted> {
  const { evaluation, date } = year;
  return {
    evaluation,
    inputs: ["report", date, authored],
    steps: stepsLeft(year, authored.outline),
    make() {
      const { report, draft } = composeReport(evaluation, date, authored);
      const contents = contentsOf(report, draft, authored.layout);
      return { report, contents, digests: sectionDigests(report, evaluation) };
    },
  };
}
