import { COMPANY_FIELDS, type Company } from "@/lib/dataset/company";
import type { Dataset, Problem, RowKey } from "@/lib/dataset/dataset";
import { isYearEnd, longDate, periodName } from "@/lib/dataset/dates";
import { SHEETS, SHEET_NAMES } from "@/lib/dataset/sheets";
import { namesOf, slug } from "@/lib/dataset/vocabulary";
import { cellText } from "./cells";

export function hasData(dataset: Dataset): boolean {
  return SHEET_NAMES.some((sheet) => dataset[sheet].length > 0);
}

/** The signs that a pack belongs to another company. */
export function mismatches(stored: Company, given: Company): Problem[] {
  const problems: Problem[] = [];
  const refuse = (column: "name" | "currency" | "year_end", message: string): void => {
    problems.push({ sheet: "company", column, found: given[column], message });
  };
  if (slug(given.name) !== slug(stored.name))
    refuse(
      "name",
      `This company is ${stored.name}. Correct the name, or create a new company from the pack.`,
    );
  if (given.currency !== stored.currency)
    refuse("currency", `This company’s amounts are in ${stored.currency}.`);
  if (!isYearEnd(stored.year_end, given.year_end))
    refuse("year_end", `This company’s years end on ${longDate(stored.year_end).slice(0, -5)}.`);
  return problems;
}

const rows = (count: number): string => `${count} ${count === 1 ? "row" : "rows"}`;

/** A pack replaces each sheet, date and restated flag that it has rows for. `changes` says so in words. */
export function mergePack(stored: Dataset, pack: Dataset): { dataset: Dataset; changes: string[] } {
  // An earlier year's pack says nothing about the company as it is now.
  const isOlder = hasData(stored) && pack.company.year_end < stored.company.year_end;
  const company = isOlder ? stored.company : pack.company;
  const dataset = { ...stored, company };
  const changes = namesOf(COMPANY_FIELDS).flatMap((name) => {
    const field = COMPANY_FIELDS[name];
    const [was, is] = [stored.company, company].map(
      (each) => cellText(field, each[name]) || "none",
    );
    return was === is ? [] : [`${field.label}: changed from ${was} to ${is}.`];
  });
  const periodOf = (row: RowKey): string =>
    periodName(company.year_end, row.date) + (row.restated ? " restated" : "");
  for (const sheet of SHEET_NAMES) {
    const [held, given]: [RowKey[], RowKey[]] = [stored[sheet], pack[sheet]];
    const periods = new Set(given.map(periodOf));
    Object.assign(dataset, {
      [sheet]: [...held.filter((row) => !periods.has(periodOf(row))), ...given],
    });
    for (const period of [...periods].sort()) {
      const old = held.filter((row) => periodOf(row) === period);
      const added = rows(given.filter((row) => periodOf(row) === period).length);
      const change = old.length > 0 ? `${rows(old.length)} replaced by ${added}` : `${added} added`;
      changes.push(`${SHEETS[sheet].label}, ${period}: ${change}.`);
    }
  }
  return { dataset, changes };
}
