import * as z from "zod";
import { optional, text } from "@/lib/dataset/columns";
import { longDate } from "@/lib/dataset/dates";
import { DAY_MS } from "@/lib/dataset/day";
import type { Approval } from "@/lib/report/archive/format";
import { changeCompany } from "../access";
import { Prisma } from "../database/generated/client";
import { Refused } from "../errors";
import { asJson, recordChange } from "../history";
import { approvalOf, findRelease, type ReleaseAddress } from "../releases";
import { documentOf } from "../reports";

export const approvalRecord = z.object({
  /** `null` takes back an approval that was recorded in error. */
  on: z.iso.date().nullable(),
  minute: optional(text("Minute", 240)).schema.optional(),
});

export function recordApproval({
  on,
  minute = null,
  ...address
}: ReleaseAddress & z.infer<typeof approvalRecord>): Promise<void> {
  const { actor, companyId } = address;
  return changeCompany(
    actor,
    companyId,
    async (tx) => {
      const { id, name, reportId, digest, document } = await findRelease(tx, address, "approve");
      const { date } = documentOf(document);
      // No time zone is more than a day ahead of the server's.
      if (on && Date.parse(on) > Date.now() + DAY_MS)
        throw new Refused(
          `${longDate(on)} is still to come. Give the day of the board’s resolution.`,
        );
      if (on && on < date)
        throw new Refused(`The board cannot have approved it before its date, ${longDate(date)}.`);
      const before = await approvalOf(tx, reportId, digest);
      const after: Approval | null = on ? { on, minute, recordedBy: actor.name } : null;
      await tx.release.updateMany({
        where: { reportId, digest },
        data: { approval: Prisma.DbNull },
      });
      if (after) await tx.release.updateMany({ where: { id }, data: { approval: asJson(after) } });
      await recordChange(tx, {
        ...{ actor, companyId, date, before, after },
        action: "approve-report",
        summary: `${on ? "Recorded" : "Took back the record of"} the board’s approval of the ${name}`,
      });
    },
    "approve",
  );
}
