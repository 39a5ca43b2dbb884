import * as z from "zod";
import { optional, text } from "@/lib/dataset/columns";
import { queuePdf } from "../jobs/pdf-jobs";
import { changeReport, currentReport, requireDraft, type ReportAddress } from "../reports";
import { signReport } from "./sign-report";

export const pdfRequest = z.object({
  final: z.boolean(),
  /** What a version after the first corrects. It is printed on the cover. */
  correction: optional(text("Correction", 240)).schema.optional(),
  /** The digest of the report as its signer read it. */
  seen: z.string().optional(),
});

function requestDraft(address: ReportAddress): Promise<string> {
  return changeReport(
    address,
    async (tx, year, stored) => {
      requireDraft(stored);
      const report = await currentReport(year, stored);
      return queuePdf(tx, { ...address, date: year.date, report, final: false });
    },
    "read-drafts",
  );
}

/** Queues a draft PDF, or the final one, whose completion signs the report. */
export async function requestPdf({
  final,
  correction,
  seen,
  ...address
}: ReportAddress & z.infer<typeof pdfRequest>): Promise<{ jobId: string }> {
  return {
    jobId: await (final ? signReport({ ...address, correction, seen }) : requestDraft(address)),
  };
}
