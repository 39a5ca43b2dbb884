import * as z from "zod";
import { dayOf, periodName } from "@/lib/dataset/dates";
import { richText } from "@/lib/report/model/rich-text";
import { findCompany, type Actor } from "../access";
import { database } from "../database/client";
import { NotFound } from "../errors";
import type { Change } from "../history";
import { savePassage } from "./save-passage";

export const restoration = z.object({
  /** Its number in the company's history. */
  entry: z.int32().min(1),
  side: z.enum(["before", "after"]),
});

/** Saves a passage as it stood before or after a change. What it replaces stays in the history. */
export async function restoreText({
  actor,
  companyId,
  entry: number,
  side,
}: { actor: Actor; companyId: string } & z.infer<typeof restoration>): Promise<void> {
  const company = await findCompany(database(), actor, companyId, "write");
  const entry = await database().historyEntry.findFirst({
    where: { companyId },
    orderBy: { id: "asc" },
    skip: number - 1,
  });
  if (!entry?.passage || !entry.date) throw new NotFound("There is no such change to text.");
  const { outline, passageId } = entry.passage as NonNullable<Change["passage"]>;
  const edit = await database().passageEdit.findFirst({
    where: { passageId, report: { companyId, date: entry.date, outline } },
    select: { version: true },
  });
  await savePassage({
    ...{ actor, companyId, outline, passageId },
    period: periodName(dayOf(company.year_end), dayOf(entry.date)),
    // Drafted text is in the history as plain words. Restoring it goes back to today's draft.
    content: typeof entry[side] === "string" ? null : richText.parse(entry[side]),
    version: edit?.version ?? 0,
    draftHash: "",
    restored: true,
  });
}
