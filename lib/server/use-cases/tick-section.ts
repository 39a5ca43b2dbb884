import * as z from "zod";
import { draftRecipe } from "../drafts";
import { Refused } from "../errors";
import { recordChange } from "../history";
import { keptResult } from "../kept-results";
import { changeReport, reportName, requireDraft, writtenOf, type ReportAddress } from "../reports";
import { reviewOf } from "../review";

export const sectionTick = z.object({
  sectionId: z.string(),
  /** Of the section as the reviewer read it. `null` takes the tick away. */
  digest: z.string().nullable(),
});

export function tickSection({
  sectionId,
  digest,
  ...address
}: ReportAddress & z.infer<typeof sectionTick>): Promise<void> {
  return changeReport(
    address,
    async (tx, year, stored) => {
      requireDraft(stored);
      const { report, digests } = await keptResult(draftRecipe(year, writtenOf(stored)));
      const { sections } = await reviewOf(tx, stored.id, report, digests);
      const section = sections.find(({ id }) => id === sectionId);
      if (!section) throw new Refused("This section is no longer in the report.");
      if (digest !== null && digest !== section.digest)
        throw new Refused(
          "This section has changed since you opened it. Reload, and read it again.",
        );
      const key = { reportId: stored.id, sectionId };
      const actorName = address.actor.name;
      await tx.sectionTick.deleteMany({ where: key });
      if (digest) await tx.sectionTick.create({ data: { ...key, digest, actorName } });
      await recordChange(tx, {
        ...address,
        date: year.date,
        action: "tick-section",
        summary: `${digest ? "Ticked off" : "Took the tick from"} “${section.title}” in the ${reportName(year, stored)}`,
        before: { reviewed_by: section.reviewedBy },
        after: { reviewed_by: digest && actorName },
      });
    },
    "review",
  );
}
