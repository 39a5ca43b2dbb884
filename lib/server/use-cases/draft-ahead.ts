import type { Evaluation } from "@/lib/figures/evaluation";
import { database } from "../database/client";
import { draftRecipe } from "../drafts";
import { hasLargeBook } from "../jobs/calculations";
import { logUnlessOutage } from "../jobs/runner";
import { keepAhead } from "../kept-results";
import { lastSigned, readReport, writtenOf } from "../reports";
import type { OpenYear } from "./open-year";

const begun = new WeakSet<Evaluation>();

/** Starts the latest year's draft while a person reads another of its screens. It never throws. */
export async function draftAhead(year: OpenYear): Promise<void> {
  const { evaluation, dataset, date } = year;
  // A large book's draft sets the workers going, which is for a person to ask for.
  if (date !== evaluation.dates.at(-1) || begun.has(evaluation) || hasLargeBook(dataset)) return;
  begun.add(evaluation);
  try {
    const stored = await readReport(database(), year);
    const signed = stored.issuedAt ? await lastSigned(database(), stored) : undefined;
    await keepAhead(draftRecipe(year, writtenOf(stored, signed?.report)));
  } catch (error) {
    logUnlessOutage(error);
  }
}
