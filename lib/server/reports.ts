// A year's report as it is stored: the actuary's edits, the signatory and the issued versions.
import { buildReport } from "@/lib/report/build";
import type { Report, Signatory } from "@/lib/report/model/report";
import { richText } from "@/lib/report/model/rich-text";
import { changeCompany } from "./access";
import type { Transaction } from "./database/client";
import type { PassageEdit, Report as ReportRecord } from "./database/generated/client";
import { Refused } from "./errors";
import { readYear, type OpenYear, type YearAddress } from "./use-cases/open-year";

export type StoredReport = ReportRecord & { edits: PassageEdit[] };

export function signatoryOf(stored: StoredReport | null): Signatory {
  return {
    name: stored?.signatoryName ?? null,
    qualification: stored?.signatoryQualification ?? null,
    firm: stored?.signatoryFirm ?? null,
  };
}

/** The report on today's figures. */
export function currentReport(
  year: OpenYear,
  stored: StoredReport | null,
  issuedOn?: string,
): Report {
  const edits = (stored?.edits ?? []).map(({ passageId, content, draftHash }) => [
    passageId,
    { content: richText.parse(content), draftHash },
  ]);
  return buildReport(year.evaluation, year.date, {
    edits: Object.fromEntries(edits),
    signatory: signatoryOf(stored),
    issuedOn,
  });
}

export function changeReport<Result>(
  address: YearAddress,
  work: (tx: Transaction, year: OpenYear, stored: StoredReport) => Promise<Result>,
): Promise<Result> {
  return changeCompany(address.actor, address.companyId, async (tx) => {
    const year = await readYear(tx, address);
    const key = { companyId: year.companyId, date: new Date(year.date) };
    return work(
      tx,
      year,
      await tx.report.upsert({
        where: { companyId_date: key },
        create: key,
        update: {},
        include: { edits: true },
      }),
    );
  });
}

export function requireDraft(stored: StoredReport): void {
  if (stored.issuedAt)
    throw new Refused("This report is final. Reopen it as a draft to change it.");
}
