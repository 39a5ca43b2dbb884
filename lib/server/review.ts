// How far a draft's review has gone. Nothing is cleared when text or data changes: a tick or an
// approval names what it was given for, and stands only while the report still says that.
import { dayOf } from "@/lib/dataset/dates";
import type { Approval } from "@/lib/report/archive/format";
import { reportDigest } from "@/lib/report/digest";
import type { Report } from "@/lib/report/model/report";
import type { Transaction } from "./database/client";
import { Refused } from "./errors";
import { approvalOf } from "./releases";

export interface SectionReview {
  id: string;
  title: string;
  digest: string;
  reviewedBy: string | null;
  /** Who had ticked it before it changed. */
  lapsed: string | null;
}

export interface Review {
  /** Of the whole report. */
  digest: string;
  sections: SectionReview[];
  openComments: number;
  /** The copy that the board has, if it is not a signed one. */
  release: { id: string; on: string; outdated: boolean } | null;
  approval: Approval | null;
  /** The board approved other words or figures than these. */
  approvalLapsed: boolean;
}

/** The data or the text can change under an open page. `seen` is the digest of what it showed. */
export function requireSeen(seen: string | undefined, digest: string): void {
  if (seen !== undefined && seen !== digest)
    throw new Refused("The report has changed since you opened it. Reload, and read it again.");
}

/** The caller has passed the access filter. */
export async function reviewOf(
  tx: Transaction,
  reportId: string,
  report: Report,
  digests: ReadonlyMap<string, string>,
): Promise<Review> {
  const ticks = await tx.sectionTick.findMany({ where: { reportId } });
  const release = await tx.release.findFirst({
    where: { reportId, issueId: null, withdrawn: false },
    select: { id: true, createdAt: true, digest: true },
  });
  const sections = report.sections.flatMap((section): SectionReview[] => {
    const digest = digests.get(section.id);
    if (!digest) return [];
    const tick = ticks.find(({ sectionId }) => sectionId === section.id);
    const [reviewedBy = null, lapsed = null] =
      tick?.digest === digest ? [tick.actorName] : [null, tick?.actorName];
    return [{ id: section.id, title: section.title, digest, reviewedBy, lapsed }];
  });
  const digest = reportDigest(digests);
  const approval = await approvalOf(tx, reportId, digest);
  return {
    digest,
    sections,
    openComments: await tx.comment.count({ where: { reportId, parentId: null, resolvedBy: null } }),
    release: release && {
      id: release.id,
      on: dayOf(release.createdAt),
      outdated: release.digest !== digest,
    },
    approval,
    approvalLapsed: !approval && (await approvalOf(tx, reportId)) !== null,
  };
}
