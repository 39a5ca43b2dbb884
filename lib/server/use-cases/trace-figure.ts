import { z } from "zod";
import { formatFigure } from "@/lib/figures/format";
import { asReported } from "@/lib/figures/scope";
import { traceOf } from "@/lib/figures/trace";
import type { FigureRef, Trace } from "@/lib/figures/types";
import { NotFound } from "../errors";
import { isThreshold } from "../overrides";
import { openYear, type YearAddress } from "./open-year";

export interface TracedFigure {
  trace: Trace;
  /** What a restated figure was before. */
  reported?: { figure: FigureRef; text: string };
  /** A threshold is the user’s own choice, and needs no reason. */
  threshold: boolean;
  yearEnd: string;
  periods: string[];
}

const QUERY = z.object({ period: z.string(), id: z.string(), date: z.iso.date() });

export function figureAsked({ url }: Request): { period: string; figure: FigureRef } {
  const { period, ...figure } = QUERY.parse(Object.fromEntries(new URL(url).searchParams));
  return { period, figure };
}

export async function traceFigure({
  figure,
  ...address
}: YearAddress & { figure: FigureRef }): Promise<TracedFigure> {
  const { evaluation, dataset, periods } = await openYear(address, "read-drafts");
  if (!evaluation.has(figure.id)) throw new NotFound("This figure is no longer in the data.");
  const { currency, year_end: yearEnd } = dataset.company;
  const traced = evaluation.figure(figure.id, figure.date);
  const first = traced.restated ? evaluation.figure(asReported(figure.id), figure.date) : undefined;
  return {
    trace: traceOf(traced, currency),
    reported: first && {
      figure: { id: first.id, date: first.date },
      text: formatFigure(first, currency, "full"),
    },
    threshold: isThreshold(figure.id),
    yearEnd,
    periods,
  };
}
