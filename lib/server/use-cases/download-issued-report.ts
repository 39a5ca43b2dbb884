import type { Report } from "@/lib/report/model/report";
import { database } from "../database/client";
import { NotFound } from "../errors";
import { pdfName } from "../jobs/pdf-jobs";
import { openYear, type YearAddress } from "./open-year";

export async function downloadIssuedReport({
  version,
  ...address
}: YearAddress & { version: number }): Promise<{ bytes: Uint8Array; fileName: string }> {
  const { companyId, date } = await openYear(address);
  const issued = await database().issuedReport.findFirst({
    where: { version, report: { companyId, date: new Date(date) } },
  });
  if (!issued) throw new NotFound("There is no such version of the report.");
  return { bytes: issued.pdf, fileName: pdfName(issued.document as unknown as Report) };
}
