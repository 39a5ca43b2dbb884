import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { ADVICE_PREFIX } from "@/lib/report/advice";
import { Drafter } from "@/lib/report/compose/drafter";
import { figuresSeen } from "@/lib/report/edits";
import { OPINION } from "@/lib/report/model/authored";
import { richText, type RichText } from "@/lib/report/model/rich-text";
import { picturesIn, plainText } from "@/lib/report/model/walk";
import { findPassage } from "@/lib/report/find-passage";
import { groundsOfOpinion } from "@/lib/report/sections/summary";
import { unresolved } from "@/lib/report/unresolve";
import { Prisma } from "../database/generated/client";
import { readyToDraft } from "../drafts";
import { Refused } from "../errors";
import { asJson, recordChange } from "../history";
import { picturesFor } from "../pictures";
import { authoredOf, changeDraft, type ReportAddress } from "../reports";

export const passageChange = z.object({
  passageId: z.string(),
  /** `null` goes back to the drafted text. */
  content: richText.nullable(),
  /** The version that the writer started from. Drafted text is version 0. */
  version: z.int32().min(0),
  /** The draft that the writer has seen. Empty leaves any offer of a new one standing. */
  draftHash: z.string().regex(/^[0-9a-f]{0,64}$/),
  /** Names one open editor, whose last save may have arrived though its answer did not. */
  session: z
    .string()
    .regex(/^\w{8,40}$/)
    .optional(),
});

/** What someone else has saved in the meantime. */
export interface TheirText {
  by: string;
  version: number;
  content: RichText;
}

export class Overtaken extends Refused {
  constructor(readonly theirs: TheirText) {
    super(`${theirs.by} changed this passage while you were writing.`);
  }
}

export function savePassage({
  passageId,
  content,
  version,
  draftHash,
  session,
  reviewed = true,
  restored = false,
  ...address
}: ReportAddress &
  z.infer<typeof passageChange> & {
    /** `false` for a mechanical change, which leaves the passage's marks for review as they are. */
    reviewed?: boolean;
    /** The text comes from the history. */
    restored?: boolean;
  }): Promise<{ version: number }> {
  return changeDraft(address, async (tx, year, stored) => {
    await readyToDraft(year, stored.outline);
    const d = new Drafter(year.evaluation, year.date);
    const found = findPassage(d, authoredOf(stored), passageId);
    if (!found) throw new Refused("This passage is no longer in the report.");
    const edit = stored.edits.find((each) => each.passageId === passageId);
    const latest = edit?.version ?? 0;
    const text = content && unresolved(content);
    // An editor has no quarrel with its own last save, or with the very text that it is sending.
    const repeated =
      session && (edit?.session === session || isDeepStrictEqual(edit?.content, text));
    if (latest !== version && !repeated) {
      throw new Overtaken({
        by: edit?.actorName ?? "Someone",
        version: latest,
        content: found.shown(),
      });
    }

    if (
      passageId.startsWith(ADVICE_PREFIX) &&
      text?.content.some(({ type }) => type !== "paragraph" && type !== "prompt")
    )
      throw new Refused("A recommendation is made of paragraphs only.");
    const pictures = [...new Set(text ? picturesIn(text) : [])];
    if (
      pictures.length &&
      pictures.length !== (await tx.picture.count({ where: picturesFor(year.companyId, pictures) }))
    )
      throw new Refused(
        "A picture here belongs to another company’s report. Delete it, and add its file.",
      );

    const grounds = passageId === OPINION ? groundsOfOpinion(d) : [];
    const seen = text && figuresSeen(d, text, found.draft.content, grounds);
    const key = { reportId: stored.id, passageId };
    const data = {
      content: asJson(text) ?? Prisma.DbNull,
      seen: asJson(seen) ?? Prisma.DbNull,
      draftHash: draftHash || (edit?.content ? edit.draftHash : found.draftHash),
      carriedFrom: null,
      session: session ?? null,
      version: latest + 1,
      actorName: address.actor.name,
      ...(!reviewed &&
        edit?.content && {
          seen: edit.seen ?? Prisma.DbNull,
          draftHash: edit.draftHash,
          carriedFrom: edit.carriedFrom,
        }),
    };
    await tx.passageEdit.upsert({
      where: { reportId_passageId: key },
      create: { ...key, ...data },
      update: data,
    });
    // Drafted text follows the data, so only the history can say how it read at the time.
    const drafted = (): string => {
      const words = plainText(found.drafted()).trim();
      return words ? `The drafted text, which read: ${words}` : "The drafted text";
    };
    await recordChange(tx, {
      ...address,
      date: year.date,
      action: "edit-passage",
      summary: `${text ? (restored ? "Restored earlier text" : "Edited text") : "Went back to the draft"} in “${found.place}”, ${year.period}`,
      before: edit?.content ?? drafted(),
      after: text ?? drafted(),
      passage: { outline: stored.outline, passageId },
    });
    return { version: data.version };
  });
}
