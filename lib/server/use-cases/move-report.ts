import * as z from "zod";
import { boardCopyOf } from "@/lib/report/board/copy";
import { Drafter } from "@/lib/report/compose/drafter";
import { stageOf, STAGES } from "@/lib/report/model/stage";
import { requireResults } from "../fair-copy";
import { recordChange } from "../history";
import { createRelease, withdrawUnsigned } from "../releases";
import { changeDraft, currentReport, lastSigned, reportName, type ReportAddress } from "../reports";
import { requireSeen } from "../review";

export const reportMove = z.object({
  stage: z.enum(["draft", "review", "released"]),
  /** The digest of the report as it was read before a release. */
  seen: z.string().optional(),
});

const DONE = {
  draft: (name: string) => `Took the ${name} back to draft`,
  review: (name: string) => `Put the ${name} in review`,
  released: (name: string) => `Released the ${name} to the board`,
};

/** Releasing gives the board a copy of the draft as it stands. Any other stage takes that back. */
export function moveReport({
  stage,
  seen,
  ...address
}: ReportAddress & z.infer<typeof reportMove>): Promise<void> {
  return changeDraft(address, async (tx, year, stored) => {
    if (stage === "released") {
      const d = new Drafter(year.evaluation, year.date);
      const report = await currentReport(year, stored, { forBoard: true });
      requireResults(d, report);
      const copy = boardCopyOf(d, report, await lastSigned(tx, stored));
      requireSeen(seen, copy.digest);
      await createRelease(tx, { reportId: stored.id, actorName: address.actor.name }, report, copy);
    } else if (stage === stored.stage) return;
    else await withdrawUnsigned(tx, stored.id);
    await tx.report.update({ where: { id: stored.id }, data: { stage } });
    await recordChange(tx, {
      ...address,
      date: year.date,
      action: "move-report",
      summary: DONE[stage](reportName(year, stored)),
      before: { status: STAGES[stageOf(stored)] },
      after: { status: STAGES[stage] },
    });
  });
}
