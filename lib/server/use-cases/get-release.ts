import { dayOf } from "@/lib/dataset/dates";
import type { Approval } from "@/lib/report/archive/format";
import type { Brief } from "@/lib/report/model/brief";
import type { Report } from "@/lib/report/model/report";
import { database } from "../database/client";
import { approvalOf, findRelease, isId, releasesOpenTo, type ReleaseAddress } from "../releases";
import { documentOf } from "../reports";
import { listReleases, type ListedRelease } from "./list-releases";

export interface OpenRelease {
  id: string;
  name: string;
  on: string;
  report: Report;
  brief: Brief | null;
  blackline: Report | null;
  approval: Approval | null;
  /** Of the signed PDF. */
  pdfHash: string | null;
  replacedBy: ListedRelease["replacedBy"];
  /** The company’s other reports that the board has. */
  others: ListedRelease[];
}

/** Whether this was once a copy that the person could read, and has been replaced or taken back. */
export async function wasWithdrawn({
  actor,
  companyId,
  releaseId,
}: ReleaseAddress): Promise<boolean> {
  const where = {
    ...releasesOpenTo(actor, companyId, "read-released"),
    id: releaseId,
    withdrawn: true,
  };
  return [companyId, releaseId].every(isId) && (await database().release.count({ where })) > 0;
}

export async function getRelease(address: ReleaseAddress): Promise<OpenRelease> {
  const release = await findRelease(database(), address, "read-released");
  const { id, name, issueId } = release;
  const issue = issueId
    ? await database().issuedReport.findUnique({ where: { id: issueId }, select: { sha256: true } })
    : null;
  const { releases } = await listReleases(address);
  return {
    replacedBy: releases.find((each) => each.id === id)?.replacedBy ?? null,
    others: releases.filter((each) => each.id !== id),
    id,
    name,
    on: dayOf(release.createdAt),
    report: documentOf(release.document),
    brief: release.brief as Brief | null,
    blackline: release.blackline ? documentOf(release.blackline) : null,
    approval: await approvalOf(database(), release.reportId, release.digest),
    pdfHash: issue?.sha256 ?? null,
  };
}
