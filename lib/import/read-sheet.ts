import { choice, optional, rate, type Column } from "@/lib/dataset/columns";
import type { Problem, RowKey, RowSource } from "@/lib/dataset/dataset";
import { addMonths, yearOf } from "@/lib/dataset/dates";
import { SHEETS, type Sheet, type SheetName } from "@/lib/dataset/sheets";
import { FUNDS, RATE_ITEMS } from "@/lib/dataset/vocabulary";
import { cellAt, layoutOf, type BodyRow, type Heading, type Layout } from "./layout";
import { labelsOf } from "./names";
import { readValue } from "./read-cell";
import { readPeriod, type Period } from "./read-period";
import { columnLetter, isEmpty, refuse, type Log, type Table } from "./table";
import { logUnreadColumns } from "./unread-columns";

/** A row that was read, and how to point at one of its cells if a later rule refuses it. */
export interface ReadRow {
  row: RowKey & Record<string, unknown> & { source: RowSource };
  locate: (column?: string) => Omit<Problem, "message">;
}

interface Context {
  name: SheetName;
  layout: Layout;
  yearEnd: string;
  log: Log;
}

type Headings = Record<string, Heading | undefined>;

const FUND = optional(choice("Fund", FUNDS));
const RATE_ITEM = rate("Value", -1, 1);
const EXPECTED_PERIOD =
  "Expected a year such as 2025, a date such as 2025-06-30, or 2024 restated.";

function locate(
  { place }: Layout,
  line: BodyRow,
  heading: Heading | undefined,
): Omit<Problem, "message"> {
  return {
    ...place,
    row: line.row,
    column: heading?.text,
    found: cellAt(line, heading).text || undefined,
  };
}

function periodOf(
  { layout, yearEnd, log }: Context,
  line: BodyRow,
  { year, date }: Headings,
): Period | undefined {
  if (!year && !date) return { date: yearEnd, restated: false };
  const given = [date, year].filter((heading) => !isEmpty(cellAt(line, heading)));
  const periods: Period[] = [];
  for (const heading of given.length > 0 ? given : [year ?? date]) {
    const read =
      readPeriod(cellAt(line, heading), yearEnd, heading?.style.dateOrder) ??
      refuse(EXPECTED_PERIOD);
    if (!read.ok) {
      log.problems.push({ ...locate(layout, line, heading), message: read.message });
      return undefined;
    }
    periods.push(read.value);
  }
  const [day, itsYear] = periods;
  if (!day || !itsYear) return day;
  if (day.date > itsYear.date || day.date <= addMonths(itsYear.date, -12)) {
    const message = `The date is not in the year that ends on ${itsYear.date}. Give a year or a date.`;
    log.problems.push({ ...locate(layout, line, date), message });
    return undefined;
  }
  return { date: day.date, restated: day.restated || itsYear.restated };
}

/** The cells that could be read, by column. The others are logged. */
function readCells(
  { layout, log }: Context,
  line: BodyRow,
  columns: Record<string, Column>,
  headings: Headings,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, column] of Object.entries(columns)) {
    const heading = headings[name];
    const read = readValue(column, cellAt(line, heading), heading?.style ?? {});
    if (read.ok) values[name] = read.value;
    else log.problems.push({ ...locate(layout, line, heading), message: read.message });
  }
  return values;
}

function rowOf(
  { layout }: Context,
  line: BodyRow,
  headings: Headings,
  values: Period & Record<string, unknown>,
): ReadRow {
  const letters = Object.entries(headings).flatMap(([name, heading]): [string, string][] =>
    heading ? [[name, columnLetter(heading.index)]] : [],
  );
  const upload = { ...layout.place, row: line.row, columns: Object.fromEntries(letters) };
  return {
    row: { fund: null, ...values, source: { upload } },
    locate: (column) => locate(layout, line, headings[column ?? ""]),
  };
}

function readRows(context: Context, headings: Headings): ReadRow[] {
  const columns = { ...SHEETS[context.name].columns, fund: FUND };
  return context.layout.body.flatMap((line) => {
    const before = context.log.problems.length;
    const period = periodOf(context, line, headings);
    const values = readCells(context, line, columns, headings);
    return period && context.log.problems.length === before
      ? [rowOf(context, line, headings, { ...period, ...values })]
      : [];
  });
}

/** Each amount becomes a row. It is dated by its column, or by its row under a `value` heading. */
function readFinancials(
  context: Context,
  headings: Headings,
  years: Map<Heading, Period>,
): ReadRow[] {
  const { item, value } = SHEETS.financials.columns;
  const valueHeadings = [...years.keys(), ...(headings.value ? [headings.value] : [])];
  return context.layout.body.flatMap((line) => {
    const filled = valueHeadings.filter((heading) => !isEmpty(cellAt(line, heading)));
    const key = readCells(context, line, { item, fund: FUND }, headings);
    const column = String(key.item) in RATE_ITEMS ? RATE_ITEM : value;
    if (!("item" in key && "fund" in key)) return [];
    return filled.flatMap((heading) => {
      const own = { ...headings, value: heading };
      const period = years.get(heading) ?? periodOf(context, line, headings);
      const amount = readCells(context, line, { value: column }, own);
      return period && "value" in amount
        ? [rowOf(context, line, own, { ...period, ...key, ...amount })]
        : [];
    });
  });
}

/** The columns of `financials` that are headed by a year or a date, and those that are not. */
function splitYears(
  { layout, yearEnd, log }: Context,
  unnamed: Heading[],
): [Map<Heading, Period>, Heading[]] {
  const years = new Map<Heading, Period>();
  const others: Heading[] = [];
  for (const heading of unnamed) {
    const read = readPeriod(heading.cell, yearEnd, heading.style.dateOrder);
    const where = {
      ...layout.place,
      row: layout.headingRow,
      column: columnLetter(heading.index),
      found: heading.text,
    };
    if (read?.ok) years.set(heading, read.value);
    else if (read || /^[\d\s/-]+$|^#/.test(heading.text))
      log.problems.push({ ...where, message: read?.message ?? EXPECTED_PERIOD });
    else others.push(heading);
  }
  return [years, others];
}

/** A table with no year column belongs to the latest year, unless its title says otherwise. */
function checkTitleYear({ layout, yearEnd, log }: Context): void {
  for (const { row, text } of layout.titles) {
    const year = /\b(?:as at|as of|at|ended|ending|for|FY)\D?.{0,20}?((?:19|20)\d\d)\b/i.exec(
      text,
    )?.[1];
    if (!year || Number(year) === yearOf(yearEnd)) continue;
    const message = `The title names ${year}, but a table with no year column belongs to ${yearOf(yearEnd)}. Add a year column.`;
    log.problems.push({ ...layout.place, row, found: text, message });
  }
}

export function readSheet(
  name: SheetName,
  table: Table,
  company: { yearEnd: string; currency?: string },
  log: Log,
): ReadRow[] {
  const sheet: Sheet = SHEETS[name];
  const columns = Object.entries(sheet.columns);
  const labels = {
    ...labelsOf(sheet.columns),
    year: "Year",
    date: "Valuation date",
    ...(sheet.funds && { fund: "Fund" }),
  };
  const layout = layoutOf(
    table,
    {
      labels,
      required:
        name === "financials"
          ? ["item"]
          : columns.filter(([, column]) => column.required).map(([key]) => key),
      freeText: columns.filter(([, column]) => column.type === "text").map(([key]) => key),
      scalable: columns.some(([, column]) => column.type === "amount"),
      currency: company.currency,
    },
    log,
  );
  if (!layout) return [];
  const context = { name, layout, yearEnd: company.yearEnd, log };
  const headings: Headings = Object.fromEntries(
    layout.headings.flatMap((heading): [string, Heading][] =>
      heading.name ? [[heading.name, heading]] : [],
    ),
  );
  const unnamed = layout.headings.filter((heading) => !heading.name);
  const [years, unread] =
    name === "financials" ? splitYears(context, unnamed) : [new Map<Heading, Period>(), unnamed];
  logUnreadColumns(layout, unread, Object.keys(labels), log);
  if (years.size === 0 && !headings.year && !headings.date) checkTitleYear(context);
  if (name !== "financials") return readRows(context, headings);

  if (years.size === 0 && !headings.value && unread.some(({ text }) => text)) {
    log.problems.push({
      ...table.place,
      row: layout.headingRow,
      message: `No column is headed by a year. ${EXPECTED_PERIOD}`,
    });
  }
  return readFinancials(context, headings, years);
}
