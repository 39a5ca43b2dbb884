import { Refused } from "../errors";
import { UNFINISHED, queuePdf } from "../jobs/pdf-jobs";
import { changeReport, currentReport, requireDraft } from "../reports";
import type { YearAddress } from "./open-year";

/** Queues a draft PDF, or the final one, whose completion issues the report. */
export function requestPdf({
  final,
  ...address
}: YearAddress & { final: boolean }): Promise<{ jobId: string }> {
  return changeReport(address, async (tx, year, stored) => {
    requireDraft(stored);
    const report = currentReport(
      year,
      stored,
      final ? new Date().toISOString().slice(0, 10) : undefined,
    );
    if (final) {
      if (!report.signatory.name) throw new Refused("Give the name of the actuary who signs.");
      if (
        !report.sections.some(({ blocks }) =>
          blocks.some((block) => block.id === "conclusions.opinion"),
        )
      ) {
        throw new Refused("Write the actuary’s opinion before you issue the report.");
      }
      // An issue that is still being drawn gives way to this one.
      const earlier = { companyId: year.companyId, date: stored.date, final, state: UNFINISHED };
      await tx.pdfJob.updateMany({ where: earlier, data: { state: "cancelled" } });
    }
    return { jobId: await queuePdf(tx, { ...address, date: year.date, report, final }) };
  });
}
