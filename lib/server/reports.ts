// A report as it is stored: the actuary's edits and layout, the signatory and the signed versions.
import { Year } from "@/lib/figures/year";
import { buildReport } from "@/lib/report/build";
import {
  PLAIN_LOOK,
  type AdviceChoice,
  type Authored,
  type Layout,
  type SeenFigure,
} from "@/lib/report/model/authored";
import type { Report, Signatory } from "@/lib/report/model/report";
import type { RichText } from "@/lib/report/model/rich-text";
import { OUTLINES, outlinesFor } from "@/lib/report/outline";
import { FINANCIAL_CONDITION } from "@/lib/report/outlines/financial-condition";
import { changeCompany, type Actor } from "./access";
import type { Transaction } from "./database/client";
import type { PassageEdit, Report as ReportRecord } from "./database/generated/client";
import { readyToDraft } from "./drafts";
import { NotFound, Refused } from "./errors";
import { firmStandards, type Standards } from "./firm";
import { UNFINISHED } from "./jobs/pdf-jobs";
import type { Right } from "./roles";
import { readYear, type OpenYear, type YearAddress } from "./use-cases/open-year";

export interface ReportAddress extends YearAddress {
  /** The kind of report. Without it, the usual one for the date. */
  outline?: string;
}

export type StoredReport = ReportRecord & { edits: PassageEdit[]; standards: Standards };

/** In a route, a report's period is "2025", or "2025~OUTLINE" to say which kind. */
export function reportAddress(actor: Actor, params: Record<string, string>): ReportAddress {
  const [period = "", outline] = (params.period ?? "").split("~");
  return { actor, companyId: params.companyId ?? "", period, outline };
}

export function reportKey(
  { companyId, evaluation, date }: OpenYear,
  outline = outlinesFor(new Year(evaluation, date))[0].id,
): { companyId: string; date: Date; outline: string } {
  if (!OUTLINES.some(({ id }) => id === outline)) throw new NotFound("There is no such report.");
  return { companyId, date: new Date(date), outline };
}

/** The caller has passed the access filter. A report that no one has touched has no row, and no id. */
export async function readReport(
  tx: Transaction,
  year: OpenYear,
  outline?: string,
): Promise<StoredReport> {
  const key = reportKey(year, outline);
  const record = await tx.report.findUnique({
    where: { companyId_date_outline: key },
    include: { edits: true },
  });
  const signatory = { signatoryName: null, signatoryQualification: null, signatoryFirm: null };
  const untouched = {
    ...key,
    ...signatory,
    id: "",
    layout: null,
    advice: null,
    issuedAt: null,
    stage: "draft",
  };
  return { ...(record ?? { ...untouched, edits: [] }), standards: await firmStandards(tx) };
}

/** The same, with a row that changes can be written to. */
export async function writableReport(
  tx: Transaction,
  year: OpenYear,
  outline?: string,
): Promise<StoredReport> {
  const stored = await readReport(tx, year, outline);
  if (stored.id) return stored;
  return { ...stored, ...(await tx.report.create({ data: reportKey(year, outline) })) };
}

/** "Financial Condition Report for 2025", since a company has several reports in its history. */
export const reportName = ({ period }: OpenYear, { outline }: StoredReport): string =>
  `${OUTLINES.find(({ id }) => id === outline)?.title ?? "report"} for ${period}`;

export function signatoryOf(stored: StoredReport): Signatory {
  return {
    name: stored.signatoryName,
    qualification: stored.signatoryQualification,
    firm: stored.signatoryFirm,
  };
}

export function authoredOf(stored: StoredReport): Authored {
  const edits = stored.edits
    .filter((edit) => edit.content !== null)
    .map(({ passageId, content, draftHash, seen, carriedFrom }) => [
      passageId,
      {
        content: content as RichText,
        draftHash,
        seen: (seen as SeenFigure[] | null) ?? undefined,
        carriedFrom: carriedFrom ?? undefined,
      },
    ]);
  return {
    ...stored.standards,
    outline: stored.outline,
    edits: Object.fromEntries(edits),
    layout: (stored.layout as Layout | null) ?? undefined,
    advice: (stored.advice as AdviceChoice[] | null) ?? undefined,
    signatory: signatoryOf(stored),
  };
}

/** The same, dated as the signed version is while there is one. */
export const writtenOf = (stored: StoredReport, signed?: Report): Authored => ({
  ...authoredOf(stored),
  issuedOn: signed?.issuedOn ?? undefined,
});

/** The report on today's figures. */
export async function currentReport(
  year: OpenYear,
  stored: StoredReport,
  as?: Pick<Authored, "forBoard" | "issuedOn">,
): Promise<Report> {
  await readyToDraft(year, stored.outline);
  return buildReport(year.evaluation, year.date, { ...authoredOf(stored), ...as });
}

/** A stored document. The earliest have no outline, look or list of recommendations. */
export function documentOf(json: unknown): Report {
  const earliest = { outline: FINANCIAL_CONDITION.id, look: PLAIN_LOOK, recommendations: [] };
  return { ...earliest, ...(json as object) } as unknown as Report;
}

/** The latest signed version. */
export async function lastSigned(
  tx: Transaction,
  stored: StoredReport,
): Promise<{ version: number; name: string; report: Report } | undefined> {
  const issue = await tx.issuedReport.findFirst({
    where: { reportId: stored.id },
    orderBy: { version: "desc" },
    select: { version: true, document: true },
  });
  if (!issue) return undefined;
  const { version, document } = issue;
  return { version, name: `version ${version}`, report: documentOf(document) };
}

export function changeReport<Result>(
  address: ReportAddress,
  work: (tx: Transaction, year: OpenYear, stored: StoredReport) => Promise<Result>,
  right: Right = "write",
): Promise<Result> {
  return changeCompany(
    address.actor,
    address.companyId,
    async (tx) => {
      const year = await readYear(tx, address, right);
      return work(tx, year, await writableReport(tx, year, address.outline));
    },
    right,
  );
}

export function requireDraft(stored: StoredReport): void {
  if (stored.issuedAt) throw new Refused("This report is signed. Start a correction to change it.");
}

/** The same for a change to a draft. A final PDF still being drawn would lack it, so is cancelled. */
export function changeDraft<Result>(
  address: ReportAddress,
  work: (tx: Transaction, year: OpenYear, stored: StoredReport) => Promise<Result>,
): Promise<Result> {
  return changeReport(address, async (tx, year, stored) => {
    requireDraft(stored);
    await tx.pdfJob.updateMany({
      where: {
        companyId: stored.companyId,
        date: stored.date,
        final: true,
        state: UNFINISHED,
        document: { path: ["outline"], equals: stored.outline },
      },
      data: { state: "cancelled", error: "The report changed while it was being signed." },
    });
    return work(tx, year, stored);
  });
}
