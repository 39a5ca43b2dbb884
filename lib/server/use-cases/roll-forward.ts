import { isDeepStrictEqual } from "node:util";
import { addMonths, longDate, periodName, valuationDates } from "@/lib/dataset/dates";
import { isCarried, rolledDataset } from "@/lib/report/roll-forward";
import { saveDataset } from "../datasets";
import { Refused } from "../errors";
import { asJson, recordChange } from "../history";
import {
  authoredOf,
  changeReport,
  currentReport,
  lastSigned,
  signatoryOf,
  writableReport,
  type ReportAddress,
} from "../reports";

export interface RolledForward {
  period: string;
  carried: number;
  /** Passages that someone had already written in the new year, and that were left as they were. */
  kept: number;
}

/** Starts next year's report from this one. Nothing already written in next year's is replaced. */
export function rollForward(address: ReportAddress): Promise<RolledForward> {
  return changeReport(address, async (tx, year, stored) => {
    const { dataset: before } = year;
    const date = addMonths(year.date, 12);
    const period = periodName(before.company.year_end, date);
    const signed = stored.issuedAt && (await lastSigned(tx, stored));
    const report = signed?.report ?? (await currentReport(year, stored));
    const after = rolledDataset(before, report, date);
    if (date !== after.company.year_end && !year.evaluation.dates.includes(date))
      throw new Refused(`Give some data as at ${longDate(date)} first.`);
    if (!valuationDates(after).includes(year.date))
      throw new Refused(`Give some data for ${year.period} first: a year with none is not kept.`);
    const next = await writableReport(tx, { ...year, date }, stored.outline);
    if (next.issuedAt)
      throw new Refused(
        `The ${period} report is signed. Start a correction of it to roll into it.`,
      );

    const written = stored.edits.filter(
      ({ passageId, content }) => content !== null && isCarried(report, passageId),
    );
    const copies = await tx.passageEdit.createManyAndReturn({
      skipDuplicates: true,
      data: written.map(({ passageId, content, draftHash }) => ({
        reportId: next.id,
        passageId,
        content: asJson(content),
        draftHash,
        carriedFrom: year.period,
        version: 1,
        actorName: address.actor.name,
      })),
    });
    const carried = copies.length;
    for (const { passageId, content } of copies)
      await recordChange(tx, {
        ...address,
        date,
        action: "edit-passage",
        summary: `Carried text over from ${year.period} to ${period}`,
        before: "The drafted text",
        after: content,
        passage: { outline: stored.outline, passageId },
      });

    const [last, own] = [authoredOf(stored), authoredOf(next)];
    const layout = own.layout ?? last.layout;
    const added = [...(last.layout?.added ?? []), ...(own.layout?.added ?? [])];
    const owners = (last.advice ?? []).flatMap(({ key, owner, own }) =>
      owner && !own ? [{ key, owner }] : [],
    );
    const updated = await tx.report.update({
      where: { id: next.id },
      data: {
        layout: asJson(
          layout && {
            ...layout,
            added: [...new Map(added.map((each) => [each.id, each])).values()],
          },
        ),
        advice: asJson(own.advice ?? owners),
        ...(!next.signatoryName && {
          signatoryName: stored.signatoryName,
          signatoryQualification: stored.signatoryQualification,
          signatoryFirm: stored.signatoryFirm,
        }),
      },
    });
    const [was, is] = [next, { ...next, ...updated }].map((each) => ({
      outline: each.layout,
      recommendations: each.advice ?? [],
      signatory: signatoryOf(each),
    }));
    if (!isDeepStrictEqual(was, is))
      await recordChange(tx, {
        ...address,
        date,
        action: "edit-outline",
        summary: `Carried the outline, owners and signatory over from ${year.period} to ${period}`,
        before: was,
        after: is,
      });
    const summary = `Started the ${period} report from ${year.period}’s, carrying over ${carried} of ${written.length} written passages`;
    await saveDataset(tx, { ...address, date, before, after, action: "roll-forward", summary });
    return { period, carried, kept: written.length - carried };
  });
}
