import { isDeepStrictEqual } from "node:util";
import { periodName, valuationDates } from "@/lib/dataset/dates";
import type { Cells } from "@/lib/editing/cells";
import type { Edit } from "@/lib/editing/edit";
import { changeCompany, type Actor } from "../access";
import { loadDataset, saveDataset } from "../datasets";
import { applyEdit } from "../editing/apply-edit";
import { checkDataset } from "../editing/check-dataset";

export interface Edited {
  cells: Cells;
  /** A year goes when its last row does. */
  periods: string[];
}

export function editData({
  actor,
  companyId,
  edit,
}: {
  actor: Actor;
  companyId: string;
  edit: Edit;
}): Promise<Edited> {
  return changeCompany(actor, companyId, async (tx) => {
    const before = await loadDataset(tx, companyId);
    const { sheet, rows, row, cells, summary } = applyEdit(before, edit, {
      by: actor.name,
      at: new Date().toISOString(),
    });
    const after = { ...before, [sheet]: rows };
    if (!isDeepStrictEqual(before[sheet], rows)) {
      checkDataset(before, after, row);
      await saveDataset(tx, {
        actor,
        companyId,
        date: edit.date,
        before,
        after,
        action: "edit-data",
        summary,
      });
    }
    return {
      cells,
      periods: valuationDates(after).map((date) => periodName(after.company.year_end, date)),
    };
  });
}
