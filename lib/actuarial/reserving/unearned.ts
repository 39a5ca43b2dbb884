// The share of a contract's premium that is unearned at the end of a day.
import { DAY_MS } from "@/lib/dataset/day";
import { monthsAt } from "./triangle";

export type UnearnedMethod = "365ths" | "24ths" | "8ths";

/** Both days are covered. */
export interface Cover {
  start: string;
  end: string;
}

const dayOf = (date: string): number => Date.parse(date) / DAY_MS;
const share = (left: number, whole: number): number => Math.min(1, Math.max(0, left / whole));

export function unearnedShare(method: UnearnedMethod, { start, end }: Cover, date: string): number {
  const days = dayOf(end) - dayOf(start) + 1;
  if (method === "365ths") return share(dayOf(end) - dayOf(date), days);
  const period = method === "24ths" ? 1 : 3;
  const month = Math.ceil(monthsAt(start)) - 1;
  const middle = month - (month % period) + period / 2;
  const months = Math.max(1, Math.round((days * 12) / 365));
  return share(middle + months - monthsAt(date), months);
}
