// A first draft works out some thousands of figures. These steps work out the same ones a few at a
// time, so that a server can answer other people in between. No result depends on them.
import { regimesOf } from "@/lib/regimes/registry";
import type { Drafter } from "./compose/drafter";

/** Each year's capital ratios, which for a life insurer are a valuation each. */
export function* capitalSteps(d: Drafter): Generator<unknown> {
  for (const date of [d.date, ...d.earlierDates()])
    for (const { capital } of regimesOf(d.company)) yield d.figure(capital.ratio, date);
}

/** Every figure that is listed at a date. */
export function* listSteps({ evaluation }: Drafter, date: string): Generator<unknown> {
  for (const id of evaluation.idsListed(date)) yield evaluation.figure(id, date);
}
