import { blocksIssue } from "@/lib/checks/kinds";
import type { Finding } from "@/lib/checks/finding";
import { dayOf } from "@/lib/dataset/dates";
import { freeze } from "@/lib/report/archive/freeze";
import { boardCopyOf } from "@/lib/report/board/copy";
import { Drafter } from "@/lib/report/compose/drafter";
import { sectionDigests } from "@/lib/report/digest";
import { findPassage } from "@/lib/report/find-passage";
import { OPINION, type Authored } from "@/lib/report/model/authored";
import type { Report } from "@/lib/report/model/report";
import { opinionIn } from "@/lib/report/uses";
import { withWordingOf } from "@/lib/report/wording";
import { storeArchive } from "../archives";
import { findingsAbout } from "../checks";
import { Refused } from "../errors";
import { requireResults } from "../fair-copy";
import { queuePdf } from "../jobs/pdf-jobs";
import { withPictures } from "../pictures";
import { authoredOf, changeDraft, currentReport, lastSigned, type ReportAddress } from "../reports";
import { requireSeen, reviewOf } from "../review";

function requireOpinion(d: Drafter, authored: Authored, report: Report): void {
  if (!report.signatory.name) throw new Refused("Give the name of the actuary who signs.");
  if (opinionIn(report) !== "written" && findPassage(d, authored, OPINION))
    throw new Refused("Write the actuary’s opinion, and do not hide it, before you sign.");
}

function requireClean(findings: Finding[]): void {
  const blocking = findings.filter(blocksIssue);
  if (!blocking[0]) return;
  const count = blocking.length === 1 ? "One finding" : `${blocking.length} findings`;
  throw new Refused(
    `${count} must be put right, or accepted with a reason, before the report is signed. ${blocking.length > 1 ? "The first: " : ""}${blocking[0].message}`,
  );
}

/** Freezes the report and queues its PDF. It is signed when that is drawn. Returns the job's id. */
export function signReport({
  correction,
  seen,
  ...address
}: ReportAddress & { correction?: string | null; seen?: string }): Promise<string> {
  const { actor, companyId } = address;
  return changeDraft(address, async (tx, year, stored) => {
    const d = new Drafter(year.evaluation, year.date);
    const authored = { ...authoredOf(stored), issuedOn: dayOf(new Date()) };
    const report = await currentReport(year, stored, { issuedOn: authored.issuedOn });
    requireResults(d, report);
    const { digest, sections, openComments, approval } = await reviewOf(
      tx,
      stored.id,
      report,
      sectionDigests(report, year.evaluation),
    );
    requireSeen(seen, digest);
    requireOpinion(d, authored, report);
    const findings = await findingsAbout(year, await currentReport(year, stored));
    requireClean(findings);
    const corrected = await lastSigned(tx, stored);
    if (corrected && !correction)
      throw new Refused(`Say what this version corrects in ${corrected.name}.`);

    const { files, sealed } = await freeze({
      year: d,
      authored: withWordingOf(report, authored),
      report: await withPictures(tx, companyId, report),
      board: boardCopyOf(d, report, corrected),
      signing: {
        version: (corrected?.version ?? 0) + 1,
        correction: (corrected && correction) ?? null,
        signedBy: actor.name,
        sections: sections.map(({ title, reviewedBy }) => ({ title, reviewedBy })),
        openComments,
        approval,
        acceptedFindings: findings.flatMap(({ message, accepted }) =>
          accepted ? [{ message, reason: accepted.reason }] : [],
        ),
      },
    });
    const jobId = await queuePdf(tx, { ...address, date: year.date, report: sealed, final: true });
    await storeArchive(tx, jobId, files);
    return jobId;
  });
}
