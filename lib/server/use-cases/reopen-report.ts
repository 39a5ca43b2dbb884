import { recordChange } from "../history";
import { changeReport } from "../reports";
import type { YearAddress } from "./open-year";

/** The issued PDFs stay as they are. */
export function reopenReport(address: YearAddress): Promise<void> {
  return changeReport(address, async (tx, { date }, stored) => {
    if (!stored.issuedAt) return;
    await tx.report.update({ where: { id: stored.id }, data: { issuedAt: null } });
    await recordChange(tx, {
      ...address,
      date,
      action: "reopen-report",
      summary: "Reopened the report as a draft",
      before: { status: "final" },
      after: { status: "draft" },
    });
  });
}
