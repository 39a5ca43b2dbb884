import { formatValue } from "@/lib/figures/format";
import type { Year } from "@/lib/figures/year";
import type { Finding } from "./finding";

const PRINTED =
  /^(\()?([-−–])?[^\d.(−–-]*?([-−–(])?(\d{1,3}(?:,\d{3})+|\d+)(?:\.(\d+))?\s*(%|mn?|bn)?\)?(%)?$/i;
const SUFFIXES: Record<string, number> = { "%": 0.01, m: 1e6, mn: 1e6, bn: 1e9 };

/** A printed number, and the size of its last digit. */
export function readPrinted(
  text: string,
  unit: number | null,
): { value: number; step: number } | null {
  const match = PRINTED.exec(text.trim());
  if (!match) return null;
  const [, bracket, sign, innerSign, whole = "", decimals = "", suffix, lateSuffix] = match;
  const scale = SUFFIXES[(suffix ?? lateSuffix ?? "").toLowerCase()] ?? unit ?? 1;
  const size = Number(`${whole.replaceAll(",", "")}.${decimals}0`) * scale;
  return {
    value: (bracket ?? sign ?? innerSign) ? -size : size,
    step: scale / 10 ** decimals.length,
  };
}

/** Compares what an existing report printed with what the data gives. */
export function tieOut(year: Year): Finding[] {
  return year.rows("printed").flatMap((row): Finding[] => {
    if (!year.evaluation.has(row.figure)) return [];
    const { label, unit } = year.figure(row.figure);
    const [printed, value] = [readPrinted(row.printed, row.unit), year.value(row.figure)];
    const place = { date: year.date, figure: row.figure, where: row.where ?? undefined };
    const says = `The existing report${row.where ? ` (${row.where})` : ""} prints ${row.printed} for “${label}”`;
    if (!printed || value === null) {
      const why = printed ? year.whyNot(row.figure) : "It cannot be read as a number.";
      return [
        {
          ...place,
          code: "printed-unchecked",
          severity: "warning",
          message: `${says}, which could not be checked. ${why}`,
        },
      ];
    }
    if (Math.abs(value - printed.value) <= (printed.step / 2) * (1 + 1e-9)) return [];
    const message = `${says}, but the data gives ${formatValue(value, unit, year.company.currency, "full")}.`;
    return [{ ...place, code: "printed-differs", severity: "error", message }];
  });
}
