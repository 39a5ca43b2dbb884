import { isDeepStrictEqual } from "node:util";
import { dayOf } from "@/lib/dataset/dates";
import { Year } from "@/lib/figures/year";
import { reportDigest } from "@/lib/report/digest";
import type { Report } from "@/lib/report/model/report";
import { stageOf, type Stage } from "@/lib/report/model/stage";
import { OUTLINES, outlinesFor } from "@/lib/report/outline";
import { database } from "../database/client";
import { draftRecipe, type Drafted } from "../drafts";
import { asJson } from "../history";
import { keptResult } from "../kept-results";
import { lastSigned, readReport, writtenOf, type ReportAddress } from "../reports";
import { openYear, type OpenYear } from "./open-year";

export interface SignedVersion {
  version: number;
  issuedOn: string;
  pdfHash: string;
  contentHash: string | null;
  releaseId: string | null;
}

/** The contents, the digests and the stamp are always of today's draft. */
export interface OpenReport extends Drafted {
  year: OpenYear;
  /** The stored document while the report is final, and otherwise today's draft. */
  report: Report;
  /** The kinds of report that this date has or can have. */
  documents: { id: string; title: string }[];
  /** Each edited passage's version, to be sent back with the next edit. */
  versions: Record<string, number>;
  /** Latest first. */
  issues: SignedVersion[];
  /** Empty for a report that no one has touched. */
  reportId: string;
  stage: Stage;
  /** Whether today's data would give another report than the final one. */
  outdated: boolean;
}

/** `opened` is the year, from a caller that has opened it for this actor already. */
export async function getReport(address: ReportAddress, opened?: OpenYear): Promise<OpenReport> {
  const year = opened ?? (await openYear(address, "read-drafts"));
  const stored = await readReport(database(), year, address.outline);
  const [signed, issues, begun] = await Promise.all([
    stored.issuedAt && lastSigned(database(), stored),
    database().issuedReport.findMany({
      where: { reportId: stored.id },
      orderBy: { version: "desc" },
      select: {
        version: true,
        issuedOn: true,
        sha256: true,
        contentHash: true,
        release: { select: { id: true, digest: true } },
      },
    }),
    database().report.findMany({
      where: { companyId: year.companyId, date: stored.date },
      select: { outline: true },
    }),
  ]);
  const final = signed?.report;
  const { report: today, ...drafted } = await keptResult(
    draftRecipe(year, writtenOf(stored, final)),
  );
  const offered = new Set([
    ...outlinesFor(new Year(year.evaluation, year.date)),
    ...OUTLINES.filter(({ id }) => [stored, ...begun].some(({ outline }) => outline === id)),
  ]);
  const signedDigest = issues[0]?.release?.digest;
  return {
    year,
    report: final ?? today,
    ...drafted,
    documents: [...offered].map(({ id, title }) => ({ id, title })),
    versions: Object.fromEntries(stored.edits.map((edit) => [edit.passageId, edit.version])),
    reportId: stored.id,
    stage: stageOf(stored),
    issues: issues.map(({ version, issuedOn, sha256, contentHash, release }) => ({
      version,
      contentHash,
      pdfHash: sha256,
      releaseId: release?.id ?? null,
      issuedOn: dayOf(issuedOn),
    })),
    outdated:
      final !== undefined &&
      (!isDeepStrictEqual(asJson(today.sections), final.sections) ||
        // Rounding can hide a change, which a trace or a workbook would show.
        (signedDigest !== undefined && signedDigest !== reportDigest(drafted.digests))),
  };
}
