import { asJson, recordChange } from "../history";
import {
  changeReport,
  currentReport,
  reportName,
  requireDraft,
  type ReportAddress,
} from "../reports";

/** Keeps the draft as it stands, with its numbers, to be compared with later. */
export function saveSnapshot({
  name,
  ...address
}: ReportAddress & { name: string }): Promise<void> {
  return changeReport(address, async (tx, year, stored) => {
    requireDraft(stored);
    const document = asJson(await currentReport(year, stored)) ?? {};
    await tx.reportSnapshot.create({
      data: { reportId: stored.id, name, actorName: address.actor.name, document },
      select: { id: true },
    });
    const summary = `Kept a version of the ${reportName(year, stored)} as “${name}”`;
    await recordChange(tx, { ...address, date: year.date, action: "save-version", summary });
  });
}
