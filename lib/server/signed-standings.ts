// What a signed report said of capital, for the screens that otherwise show today's data.
import type { Brief } from "@/lib/report/model/brief";
import type { Indicator } from "@/lib/report/model/exhibits";
import { database } from "./database/client";

export interface SignedStanding {
  version: number;
  headline: string;
  /** The headline capital ratio. `null` when it tested none. */
  capital: Indicator | null;
}

/** Of each report's latest signed version, by the report's id. The caller has passed the access filter. */
export async function signedStandings(reportIds: string[]): Promise<Map<string, SignedStanding>> {
  if (!reportIds.length) return new Map();
  const issues = await database().issuedReport.findMany({
    where: { reportId: { in: reportIds } },
    orderBy: { version: "asc" },
    select: { reportId: true, version: true, release: { select: { brief: true } } },
  });
  const latest = new Map(issues.map((issue) => [issue.reportId, issue]));
  const found = new Map<string, SignedStanding>();
  for (const { reportId, version, release } of latest.values()) {
    const brief = release?.brief as Brief | null | undefined;
    if (!brief) continue;
    // Where capital is tested, its ratio leads the indicators.
    const capital = (brief.gauge && brief.indicators[0]) ?? null;
    found.set(reportId, { version, headline: brief.verdict.headline, capital });
  }
  return found;
}

/** Whether a reader would see the same figure, with the same value and result. */
export const readsAlike = (a: Indicator | null, b: Indicator | null): boolean =>
  a?.value.figure?.id === b?.value.figure?.id &&
  a?.value.text === b?.value.text &&
  a?.verdict?.status === b?.verdict?.status;
