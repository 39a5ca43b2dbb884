import { formatFigure } from "@/lib/figures/format";
import { applyComment, blockSubject, threadsOf } from "../comments";
import type { CommentChange, Thread } from "../comments";
import { database } from "../database/client";
import { Refused } from "../errors";
import { changeReport, currentReport, lastSigned, readReport } from "../reports";
import type { ReportAddress } from "../reports";
import { openYear } from "./open-year";

export async function listDraftComments(address: ReportAddress): Promise<Thread[]> {
  const year = await openYear(address, "read-drafts");
  const { id } = await readReport(database(), year, address.outline);
  return threadsOf(database(), { actor: address.actor, reportId: id, releaseId: null });
}

export function commentOnDraft(address: ReportAddress, change: CommentChange): Promise<void> {
  return changeReport(
    address,
    (tx, year, stored) => {
      const forum = { ...address, date: year.date, reportId: stored.id, releaseId: null };
      return applyComment(tx, forum, change, async (on) => {
        if ("anchor" in on) {
          const signed = stored.issuedAt && (await lastSigned(tx, stored));
          return blockSubject(signed?.report ?? (await currentReport(year, stored)), on.anchor);
        }
        const { evaluation, dataset } = year;
        if (!evaluation.has(on.figure.id))
          throw new Refused("This figure is no longer in the data.");
        const figure = evaluation.figure(on.figure.id, on.figure.date);
        const quote = formatFigure(figure, dataset.company.currency, "full");
        return { figure: on.figure, place: figure.label, quote };
      });
    },
    "read-drafts",
  );
}
