import { z } from "zod";
import { richText } from "@/lib/report/model/rich-text";
import { unresolved } from "@/lib/report/unresolve";
import { Refused } from "../errors";
import { asJson, recordChange } from "../history";
import { changeReport, currentReport, requireDraft } from "../reports";
import type { YearAddress } from "./open-year";

export const passageChange = z.object({
  passageId: z.string(),
  /** `null` goes back to the drafted text. */
  content: richText.nullable(),
  /** The version that the writer started from. Drafted text is version 0. */
  version: z.int().min(0),
  /** The draft that the writer has seen. */
  draftHash: z.string().regex(/^[0-9a-f]{1,64}$/),
});

export function savePassage({
  passageId,
  content,
  version,
  draftHash,
  ...address
}: YearAddress & z.infer<typeof passageChange>): Promise<{ version: number }> {
  return changeReport(address, async (tx, year, stored) => {
    requireDraft(stored);
    const section = currentReport(year, stored).sections.find(({ blocks }) =>
      blocks.some((block) => block.kind === "passage" && block.id === passageId),
    );
    if (!section) throw new Refused("This passage is no longer in the report.");
    const edit = stored.edits.find((each) => each.passageId === passageId);
    if ((edit?.version ?? 0) !== version) {
      throw new Refused(
        `${edit?.actorName ?? "Someone"} changed this passage while you were writing. Copy your text, then reload to see theirs.`,
      );
    }
    const key = { reportId: stored.id, passageId };
    const text = content && asJson(unresolved(content));
    if (text) {
      const data = {
        content: text,
        draftHash,
        version: version + 1,
        actorName: address.actor.name,
      };
      await tx.passageEdit.upsert({
        where: { reportId_passageId: key },
        create: { ...key, ...data },
        update: data,
      });
    } else await tx.passageEdit.deleteMany({ where: key });
    const summary = `${text ? "Edited text" : "Went back to the draft"} in “${section.title}”, ${year.period}`;
    await recordChange(tx, {
      ...address,
      date: year.date,
      action: "edit-passage",
      summary,
      before: edit?.content ?? "The drafted text",
      after: text ?? "The drafted text",
    });
    return { version: text ? version + 1 : 0 };
  });
}
