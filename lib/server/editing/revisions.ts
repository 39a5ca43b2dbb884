import { serialize } from "node:v8";
import type { Dataset } from "@/lib/dataset/dataset";
import { periodName, valuationDates } from "@/lib/dataset/dates";
import { DAY_MS } from "@/lib/dataset/day";
import { patchBetween } from "@/lib/editing/patch";
import type { Transaction } from "../database/client";
import { saveDataset } from "../datasets";
import { asJson } from "../history";
import { putBytes } from "./byte-parts";

const KEEP_MS = 7 * DAY_MS;

/** Saves a change together with what would undo it, and returns that revision's id. */
export async function saveRevision(
  tx: Transaction,
  change: Parameters<typeof saveDataset>[1],
): Promise<string> {
  const { companyId, before, after, summary } = change;
  await saveDataset(tx, change);
  // An import can be undone at any time. A grid's undo lasts only while its page is open.
  await tx.revision.deleteMany({
    where: { companyId, import: null, createdAt: { lt: new Date(Date.now() - KEEP_MS) } },
  });
  const patch = patchBetween(before, after);
  const replaced = before.policies.filter(({ date }) =>
    patch.books.some((part) => part.date === date && "replacedBy" in part),
  );
  const data = { companyId, summary, patch: asJson(patch) ?? {} };
  const { id } = await tx.revision.create({ data, select: { id: true } });
  if (replaced.length > 0) await putBytes(tx, { revisionId: id }, serialize(replaced));
  return id;
}

/** Oldest first. A period goes when its last row does. */
export function periodsOf(dataset: Dataset): string[] {
  return valuationDates(dataset).map((date) => periodName(dataset.company.year_end, date));
}
