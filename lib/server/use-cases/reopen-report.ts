import { STAGES } from "@/lib/report/model/stage";
import { recordChange } from "../history";
import { changeReport, reportName, type ReportAddress } from "../reports";

/** Starts a correction. The signed versions stay as they are, and the board keeps them. */
export function reopenReport(address: ReportAddress): Promise<void> {
  return changeReport(address, async (tx, year, stored) => {
    if (!stored.issuedAt) return;
    await tx.report.update({ where: { id: stored.id }, data: { issuedAt: null, stage: "draft" } });
    await recordChange(tx, {
      ...address,
      date: year.date,
      action: "reopen-report",
      summary: `Started a correction of the ${reportName(year, stored)}`,
      before: { status: STAGES.signed },
      after: { status: STAGES.draft },
    });
  });
}
