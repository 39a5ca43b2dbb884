import { addMonths, yearEndIn, yearOf } from "@/lib/dataset/dates";
import { readDate, type DateOrder } from "./read-date";
import { accept, refuse, type Cell, type Reading } from "./table";

export interface Period {
  date: string;
  restated: boolean;
}

const RESTATED = /[\s_,-]*\(?(as )?restated\)?$/i;

/** Reads "2024", "2024 restated" or a date. `null` when the cell is none of them. */
export function readPeriod(cell: Cell, yearEnd: string, order?: DateOrder): Reading<Period> | null {
  if (cell.text.length > 60) return null;
  const restated = RESTATED.test(cell.text);
  const text = cell.number === undefined ? cell.text.replace(RESTATED, "") : String(cell.number);
  const year = !cell.date && /^(?:FY ?|')?((?:19|2\d)\d\d)(?:[.,]00?)?$/i.exec(text)?.[1];
  const day = cell.date
    ? accept(cell.date)
    : year
      ? accept(yearEndIn(yearEnd, Number(year)))
      : readDate(text, order);
  if (!day?.ok) return day;
  if (yearOf(day.value) < 1900) return null;
  // An interim valuation may follow the latest year end, but the next year end may not.
  if (day.value >= addMonths(yearEnd, 12)) {
    return refuse(
      `This is after the company’s latest year end, ${yearEnd}. Correct it, or move year_end on.`,
    );
  }
  return accept({ date: day.value, restated });
}
