import { isDeepStrictEqual } from "node:util";
import type { Report } from "@/lib/report/model/report";
import { database } from "../database/client";
import { asJson } from "../history";
import { currentReport } from "../reports";
import { openYear, type OpenYear, type YearAddress } from "./open-year";

export interface OpenReport {
  year: OpenYear;
  /** The stored document while the report is final, and otherwise today's draft. */
  report: Report;
  /** Each edited passage's version, to be sent back with the next edit. */
  versions: Record<string, number>;
  /** Latest first. */
  issues: { version: number; issuedOn: string }[];
  /** Whether today's data would give another report than the final one. */
  outdated: boolean;
}

export async function getReport(address: YearAddress): Promise<OpenReport> {
  const year = await openYear(address);
  const stored = await database().report.findUnique({
    where: { companyId_date: { companyId: year.companyId, date: new Date(year.date) } },
    include: { edits: true, issues: { orderBy: { version: "desc" }, omit: { pdf: true } } },
  });
  const final = stored?.issuedAt ? (stored.issues[0]?.document as Report | undefined) : undefined;
  const today = currentReport(year, stored, final?.issuedOn ?? undefined);
  return {
    year,
    report: final ?? today,
    versions: Object.fromEntries(
      (stored?.edits ?? []).map((edit) => [edit.passageId, edit.version]),
    ),
    issues: (stored?.issues ?? []).map(({ version, issuedOn }) => ({
      version,
      issuedOn: issuedOn.toISOString().slice(0, 10),
    })),
    outdated: final !== undefined && !isDeepStrictEqual(asJson(today), final),
  };
}
