import { dayOf } from "@/lib/dataset/dates";
import { findCompany, type Actor } from "../access";
import { database } from "../database/client";
import { releasesOpenTo } from "../releases";

export interface ListedRelease {
  id: string;
  name: string;
  on: string;
  /** `null` until it is signed. */
  version: number | null;
  /** The signed version that corrects it. */
  replacedBy: { id: string; version: number } | null;
}

/** The latest valuation first. At one date, a report with a verdict leads, and then the newest. */
export async function listReleases({
  actor,
  companyId,
}: {
  actor: Actor;
  companyId: string;
}): Promise<{ companyName: string; releases: ListedRelease[] }> {
  const company = await findCompany(database(), actor, companyId, "read-released");
  const rows = await database().release.findMany({
    where: releasesOpenTo(actor, companyId, "read-released"),
    orderBy: [{ report: { date: "desc" } }, { report: { outline: "asc" } }, { createdAt: "desc" }],
    select: {
      id: true,
      name: true,
      reportId: true,
      createdAt: true,
      issue: { select: { version: true } },
    },
  });
  const releases = rows.map(({ id, name, reportId, createdAt, issue }) => {
    const last = rows.find((row) => row.reportId === reportId && row.issue);
    return {
      id,
      name,
      on: dayOf(createdAt),
      version: issue?.version ?? null,
      replacedBy:
        issue && last?.issue && last.id !== id
          ? { id: last.id, version: last.issue.version }
          : null,
    };
  });
  return { companyName: company.name, releases };
}
