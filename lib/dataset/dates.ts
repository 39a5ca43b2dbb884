// Dates are YYYY-MM-DD strings throughout, so that no time zone can move a year end.
import type { Dataset } from "./dataset";
import { DAY_MS } from "./day";
import { SHEET_NAMES } from "./sheets";

const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

export function yearOf(date: string): number {
  return Number(date.slice(0, 4));
}

function lastDay(year: number, monthIndex: number): number {
  return (Date.UTC(year, monthIndex + 1) - Date.UTC(year, monthIndex)) / DAY_MS;
}

/** Moves by whole months. The last day of a month stays the last day. */
export function addMonths(date: string, months: number): string {
  const [year, month, day] = date.split("-").map(Number) as [number, number, number];
  const last = lastDay(year, month - 1 + months);
  const movedDay = day === lastDay(year, month - 1) ? last : Math.min(day, last);
  return dayOf(new Date(Date.UTC(year, month - 1 + months, movedDay)));
}

/** The company's year end that falls in a calendar year. */
export function yearEndIn(latestYearEnd: string, year: number): string {
  return addMonths(latestYearEnd, 12 * (year - yearOf(latestYearEnd)));
}

export function isYearEnd(latestYearEnd: string, date: string): boolean {
  return yearEndIn(latestYearEnd, yearOf(date)) === date;
}

/** The same point of the year before. */
export function yearBefore(latestYearEnd: string, date: string): string {
  return isYearEnd(latestYearEnd, date) ? yearEndBefore(latestYearEnd, date) : addMonths(date, -12);
}

/** The last year end before a date, which opens that date's financial year. */
export function yearEndBefore(latestYearEnd: string, date: string): string {
  const sameYear = yearEndIn(latestYearEnd, yearOf(date));
  return sameYear < date ? sameYear : yearEndIn(latestYearEnd, yearOf(date) - 1);
}

/** "2025" for a year end, and the date itself for an interim valuation. Used in addresses. */
export function periodName(latestYearEnd: string, date: string): string {
  return isYearEnd(latestYearEnd, date) ? String(yearOf(date)) : date;
}

/** Every date that has data, and the latest year end, oldest first. */
export function valuationDates(dataset: Dataset): string[] {
  const dates = new Set([dataset.company.year_end, ...dataset.policies.map((book) => book.date)]);
  for (const name of SHEET_NAMES) for (const row of dataset[name]) dates.add(row.date);
  return [...dates].sort();
}

/** Days as a spreadsheet counts them. This is how a figure holds a date. */
export function toSerialDay(date: string): number {
  return (Date.parse(date) - SERIAL_EPOCH) / DAY_MS;
}

export function fromSerialDay(serial: number): string {
  return dayOf(new Date(SERIAL_EPOCH + Math.round(serial) * DAY_MS));
}

// prettier-ignore
const MONTHS = [
  "January", "February", "March", "April", "May", "June",
  "July", "August", "September", "October", "November", "December",
];

/** "31 December 2023". */
export function longDate(date: string): string {
  return `${Number(date.slice(8, 10))} ${MONTHS[Number(date.slice(5, 7)) - 1]} ${yearOf(date)}`;
}

/** "31 Dec 2023". */
export function shortDate(date: string): string {
  return longDate(date).replace(/([A-Z][a-z]{2})[a-z]*/, "$1");
}

/** A moment's day in UTC, as YYYY-MM-DD. */
export function dayOf(at: Date): string {
  return at.toISOString().slice(0, 10);
}
