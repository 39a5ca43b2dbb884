// A first draft works out some thousands of figures. These steps work out the same ones a few at a
// time, so that a server can answer other people in between. No result depends on them.
import type { Evaluation } from "@/lib/figures/evaluation";
import { Drafter } from "./compose/drafter";
import { Draft } from "./draft";

export function* groundwork(
  evaluation: Evaluation,
  date: string,
  outline?: string,
): Generator<unknown> {
  const d = new Drafter(evaluation, date);
  const draft = new Draft(d, { outline });
  yield* draft.outline.groundwork?.(d) ?? [];
  for (const { id } of draft.sections) yield draft.blocksOf(id);
}
