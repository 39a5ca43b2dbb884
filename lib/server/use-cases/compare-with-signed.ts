import { database } from "../database/client";
import { reportKey, type ReportAddress } from "../reports";
import { signedStandings, type SignedStanding } from "../signed-standings";
import { getReport } from "./get-report";
import type { OpenYear } from "./open-year";

export interface AgainstSigned {
  version: number;
  issuedOn: string;
  releaseId: string | null;
  /** Today's data would give another report. */
  outdated: boolean;
  standing?: SignedStanding;
}

/** `null` unless the year's main report is signed. The year is open for reading drafts. */
export async function compareWithSigned(
  address: ReportAddress,
  year: OpenYear,
): Promise<AgainstSigned | null> {
  const where = { ...reportKey(year), issuedAt: { not: null } };
  if (!(await database().report.count({ where }))) return null;
  const { issues, outdated, reportId } = await getReport(address, year);
  if (!issues[0]) return null;
  const { version, issuedOn, releaseId } = issues[0];
  const standing = (await signedStandings([reportId])).get(reportId);
  return { version, issuedOn, releaseId, outdated, standing };
}
