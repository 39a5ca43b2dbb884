import { traceOf } from "@/lib/figures/trace";
import type { FigureRef, Trace } from "@/lib/figures/types";
import { usesOf } from "@/lib/report/uses";
import { NotFound } from "../errors";
import { getReport } from "./get-report";
import type { YearAddress } from "./open-year";

export interface TracedFigure {
  trace: Trace;
  uses: { label: string; anchor: string }[];
  yearEnd: string;
  periods: string[];
}

export async function traceFigure({
  figure,
  ...address
}: YearAddress & { figure: FigureRef }): Promise<TracedFigure> {
  const { year, report } = await getReport(address);
  const { evaluation, dataset, periods } = year;
  if (!evaluation.has(figure.id)) throw new NotFound("This figure is no longer in the data.");
  const trace = traceOf(evaluation.figure(figure.id, figure.date), dataset.company.currency);
  return { trace, uses: usesOf(report, figure), yearEnd: dataset.company.year_end, periods };
}
