import { accept, refuse, type Reading } from "./table";

export type DateOrder = "day first" | "month first";

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const NUMERIC = /^(\d{1,2})[-/. ](\d{1,2})[-/. ](\d{4}|\d\d)$/;

function withoutTime(text: string): string {
  return text
    .replace(/^'/, "")
    .replace(/\s+/g, " ")
    .replace(/(T|,? )\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d:?\d\d)?$/i, "");
}

function dateOf(year: string, month: number, day: number): Reading<string> {
  // No valuation or maturity is decades old, so 42 is 2042 and not, as in Excel, 1942.
  const fullYear =
    year.length === 2 ? Number(year) + (Number(year) < 80 ? 2000 : 1900) : Number(year);
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  return date.getUTCMonth() === month - 1 &&
    date.getUTCDate() === day &&
    date.getUTCFullYear() === fullYear
    ? accept(date.toISOString().slice(0, 10))
    : refuse("There is no such day. Expected a date, such as 2025-12-31.");
}

/** The order that this text proves, as 31/12/2025 does and 01/02/2025 does not. */
export function dateOrderShown(text: string): DateOrder | undefined {
  const [, first, second] = NUMERIC.exec(withoutTime(text)) ?? [];
  if (Number(first) > 12 && Number(second) <= 12) return "day first";
  return Number(second) > 12 && Number(first) <= 12 ? "month first" : undefined;
}

/** `null` when the text is no date at all. */
export function readDate(written: string, order?: DateOrder): Reading<string> | null {
  const text = withoutTime(written);
  const iso =
    /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$/.exec(text) ??
    /^((?:19|2[01])\d\d)(\d\d)(\d\d)$/.exec(text);
  if (iso?.[1]) return dateOf(iso[1], Number(iso[2]), Number(iso[3]));

  const numeric = NUMERIC.exec(text);
  if (numeric?.[3]) {
    const [first, second] = [Number(numeric[1]), Number(numeric[2])];
    const known = dateOrderShown(text) ?? order;
    if (!known && first !== second && first <= 12) {
      return refuse(
        "Either number could be the month. Write the date year first, such as 2025-12-31.",
      );
    }
    return known === "month first"
      ? dateOf(numeric[3], first, second)
      : dateOf(numeric[3], second, first);
  }

  const words = text
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, "")
    .replace(/(\d)(st|nd|rd|th)\b/, "$1");
  const { day, month, year } =
    (
      /^(?<day>\d{1,2})[-/. ]*(?<month>[a-z]{3,})[-/., ]*(?<year>\d{4}|\d\d)$/.exec(words) ??
      /^(?<month>[a-z]{3,})[-/. ]+(?<day>\d{1,2})[-/, ]+(?<year>\d{4}|\d\d)$/.exec(words)
    )?.groups ?? {};
  const monthNumber = month ? MONTHS.findIndex((name) => name.startsWith(month)) + 1 : 0;
  return year && monthNumber ? dateOf(year, monthNumber, Number(day)) : null;
}
