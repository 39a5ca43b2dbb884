import type { FigureRef } from "@/lib/figures/types";
import { usesOf, type Use } from "@/lib/report/uses";
import { getReport } from "./get-report";
import type { YearAddress } from "./open-year";

/** Where the year's report shows a figure. It is apart from the trace, which needs no draft. */
export async function listUses({
  figure,
  ...address
}: YearAddress & { figure: FigureRef }): Promise<Use[]> {
  return usesOf((await getReport(address)).report, figure);
}
