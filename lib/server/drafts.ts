// Today's draft of a report. A first one can take a second, so it is made between other requests.
import type { Evaluation } from "@/lib/figures/evaluation";
import { composeDraft } from "@/lib/report/build";
import { Drafter } from "@/lib/report/compose/drafter";
import { contentsOf, type ContentsEntry } from "@/lib/report/contents";
import { sectionDigests } from "@/lib/report/digest";
import { Draft } from "@/lib/report/draft";
import type { Authored } from "@/lib/report/model/authored";
import type { Report } from "@/lib/report/model/report";
import { sha256 } from "@/lib/report/sha256";
import type { Recipe } from "./kept-results";
import { inSpareTime } from "./runtime/spare-time";
import type { OpenYear } from "./use-cases/open-year";

export interface Drafted {
  report: Report;
  /** Its sections, with those that are hidden. */
  contents: ContentsEntry[];
  /** By section. */
  digests: ReadonlyMap<string, string>;
  /** Changes with anything in the report. */
  stamp: string;
}

/** The dates and outlines that each evaluation has been drafted for. */
const drafted = new WeakMap<Evaluation, Set<string>>();

const keyOf = ({ d, outline }: Draft): string => d.date + outline.id;
const isReady = (draft: Draft): boolean => !!drafted.get(draft.d.evaluation)?.has(keyOf(draft));

function* stepsOf(draft: Draft): Generator<unknown> {
  const { evaluation } = draft.d;
  yield* draft.steps(isReady(draft));
  drafted.set(evaluation, new Set(drafted.get(evaluation)).add(keyOf(draft)));
}

/** Waits until drafting from the year's figures is quick. Without an outline, for the usual report. */
export async function readyToDraft(
  { evaluation, date }: OpenYear,
  outline?: string,
): Promise<void> {
  const draft = new Draft(new Drafter(evaluation, date), { outline });
  if (!isReady(draft)) await inSpareTime(stepsOf(draft), true).done;
}

export function draftRecipe({ evaluation, date }: OpenYear, authored: Authored): Recipe<Drafted> {
  const draft = new Draft(new Drafter(evaluation, date), authored);
  return {
    evaluation,
    inputs: ["report", date, authored],
    steps: stepsOf(draft),
    make() {
      const { report } = composeDraft(draft);
      const contents = contentsOf(report, draft, authored.layout);
      const digests = sectionDigests(report, evaluation);
      return { report, contents, digests, stamp: sha256(JSON.stringify(report)) };
    },
  };
}
