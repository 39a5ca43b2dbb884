import { z } from "zod";
import { optional, text } from "@/lib/dataset/columns";
import type { Signatory } from "@/lib/report/model/report";
import { recordChange } from "../history";
import { changeReport, requireDraft, signatoryOf } from "../reports";
import type { YearAddress } from "./open-year";

const detail = optional(text("Detail")).schema;
export const signatoryDetails = z.object({ name: detail, qualification: detail, firm: detail });

export function saveSignatory({
  signatory,
  ...address
}: YearAddress & { signatory: Signatory }): Promise<void> {
  return changeReport(address, async (tx, { date }, stored) => {
    requireDraft(stored);
    const data = {
      signatoryName: signatory.name,
      signatoryQualification: signatory.qualification,
      signatoryFirm: signatory.firm,
    };
    await tx.report.update({ where: { id: stored.id }, data });
    await recordChange(tx, {
      ...address,
      date,
      action: "edit-signatory",
      summary: "Set who signs the report",
      before: signatoryOf(stored),
      after: signatory,
    });
  });
}
