// What the company has, so that nothing is said about what it has not.
import { GENERAL_CLASSES, type LineClass } from "@/lib/dataset/vocabulary";
import { distinct, type Named } from "@/lib/figures/performance/names";
import type { Drafter } from "../compose/drafter";

const SHORT_TERM: LineClass[] = ["group_life", "group_credit"];

export function linesOf(d: Drafter, dates = [d.date]): Named[] {
  return distinct(dates.flatMap((date) => d.rows("lines", date).map((row) => row.line)));
}

export function largest<Item>(
  items: Item[],
  size: (item: Item) => number | null,
): Item | undefined {
  return items
    .filter((item) => size(item) !== null)
    .sort((a, b) => Number(size(b)) - Number(size(a)))[0];
}

/** The line that brings in more than the threshold, when there are several lines. */
export function concentratedLine(d: Drafter): Named | undefined {
  const share = (line: Named): number | null => d.value(`line.${line.key}.written.share`);
  const line = largest(linesOf(d), share);
  return line && Number(share(line)) > Number(d.value("premium.parameter.concentration"))
    ? line
    : undefined;
}

/**
 * A combined ratio judges short-term business only. Long-term business pays claims from provisions
 * and earns its profit from investment, so a book that holds any gets no verdict on it.
 */
export function termOfBusiness(d: Drafter): "short" | "mixed" | "long" | "unknown" {
  const lines = d.rows("lines");
  if (!lines.length) return d.company.business === "general" ? "short" : "unknown";
  const short = lines.filter(
    (line) => line.class in GENERAL_CLASSES || SHORT_TERM.includes(line.class),
  );
  return short.length === lines.length ? "short" : short.length ? "mixed" : "long";
}
