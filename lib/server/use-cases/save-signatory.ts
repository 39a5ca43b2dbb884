import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { optional, text } from "@/lib/dataset/columns";
import type { Signatory } from "@/lib/report/model/report";
import { recordChange } from "../history";
import { changeDraft, reportName, signatoryOf, type ReportAddress } from "../reports";

const detail = optional(text("Detail")).schema;
export const signatoryDetails = z.object({ name: detail, qualification: detail, firm: detail });

export function saveSignatory({
  signatory,
  ...address
}: ReportAddress & { signatory: Signatory }): Promise<void> {
  return changeDraft(address, async (tx, year, stored) => {
    if (isDeepStrictEqual(signatory, signatoryOf(stored))) return;
    const data = {
      signatoryName: signatory.name,
      signatoryQualification: signatory.qualification,
      signatoryFirm: signatory.firm,
    };
    await tx.report.update({ where: { id: stored.id }, data });
    await recordChange(tx, {
      ...address,
      date: year.date,
      action: "edit-signatory",
      summary: `Set who signs the ${reportName(year, stored)}`,
      before: signatoryOf(stored),
      after: signatory,
    });
  });
}
