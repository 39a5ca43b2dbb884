import * as z from "zod";
import { accepts, identityOf } from "@/lib/checks/acceptance";
import { newRow } from "@/lib/dataset/dataset";
import { FINDING, findingLike, findingsAbout } from "../checks";
import { saveDataset } from "../datasets";
import { readReason } from "../editing/read-reason";
import { changeReport, currentReport, type ReportAddress } from "../reports";

export const acceptance = z.object({
  finding: FINDING,
  /** `null` reopens a finding that was accepted. */
  reason: z.string().max(5000).nullable(),
});

export function acceptFinding({
  finding: seen,
  reason,
  ...address
}: ReportAddress & z.infer<typeof acceptance>): Promise<void> {
  const { actor, companyId } = address;
  return changeReport(address, async (tx, year, stored) => {
    const finding = findingLike(await findingsAbout(year, await currentReport(year, stored)), seen);
    const { dataset: before, date, period } = year;
    const accepted = before.accepted.filter((row) => row.date !== date || !accepts(row, finding));
    if (reason !== null) {
      accepted.push(
        newRow("accepted", {
          ...identityOf(finding),
          date,
          reason: readReason(reason),
          by: actor.name,
        }),
      );
    }
    const summary = `${reason === null ? "Reopened" : "Accepted"} a finding for ${period}: ${finding.message}`;
    await saveDataset(tx, {
      actor,
      companyId,
      date,
      before,
      after: { ...before, accepted },
      action: "accept-finding",
      summary,
    });
  });
}
