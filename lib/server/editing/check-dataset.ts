import { unknownFigures } from "@/lib/checks/figure-ids";
import type { Dataset, RowKey } from "@/lib/dataset/dataset";
import { periodName } from "@/lib/dataset/dates";
import { SHEETS } from "@/lib/dataset/sheets";
import { rowProblems } from "@/lib/dataset/validate";
import { evaluate } from "@/lib/regimes/evaluate";
import { Refused } from "../errors";

/** Holds a change to the same rules as a pack. A problem in any row but `edited` names its place. */
export function checkDataset(before: Dataset, after: Dataset, edited?: RowKey): void {
  const broken = rowProblems(after);
  const problems = (broken.length > 0 ? broken : unknownFigures(after)).map(
    ({ sheet, index, column, message }) => {
      const row = after[sheet][index];
      if (!row || row === edited) return { column, message };
      const place = `${SHEETS[sheet].label}, ${periodName(after.company.year_end, row.date)}`;
      const lost =
        broken.length === 0 &&
        column === "figure" &&
        "figure" in row &&
        evaluate(before).definition(row.figure);
      return {
        message: lost
          ? `${place} has a row for “${lost.label}”, which would no longer exist. Remove that row first.`
          : `${place}: ${message}`,
      };
    },
  );
  if (problems.length > 0) throw new Refused(problems.slice(0, 100));
}
