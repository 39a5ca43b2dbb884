// A policy's age and duration, where an extract gives dates in their place.
import { DAY_MS } from "./day";

const partsOf = (date: string): [number, number, number] =>
  date.split("-").map(Number) as [number, number, number];

/** Age last birthday when the policy started. */
export function ageAtEntry(dateOfBirth: string, startDate: string): number {
  const years = partsOf(startDate)[0] - partsOf(dateOfBirth)[0];
  return startDate.slice(5) < dateOfBirth.slice(5) ? years - 1 : years;
}

/** Months completed by the day after the valuation date. Negative for a later start. */
export function monthsInForce(startDate: string, valuationDate: string): number {
  const [year, month, day] = partsOf(startDate);
  const next = new Date(Date.parse(valuationDate) + DAY_MS);
  const lastDay = new Date(Date.UTC(next.getUTCFullYear(), next.getUTCMonth() + 1, 0)).getUTCDate();
  const months = 12 * (next.getUTCFullYear() - year) + next.getUTCMonth() + 1 - month;
  return next.getUTCDate() < Math.min(day, lastDay) ? months - 1 : months;
}
