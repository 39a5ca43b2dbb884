import type { Problem } from "@/lib/dataset/dataset";
import { matchName, nearMiss } from "./names";
import type { CellStyle } from "./read-cell";
import { dateOrderShown } from "./read-date";
import { decimalMarkShown } from "./read-number";
import { WHOLE_UNITS, statedPlaces, unitName } from "./stated-unit";
import { EMPTY_CELL, columnLetter, isEmpty, type Cell, type Log, type Table } from "./table";

export interface Heading {
  index: number;
  /** As written. */
  text: string;
  /** Without any unit in brackets. */
  cell: Cell;
  /** Our name for the column, when it is one that we know. */
  name?: string;
  style: CellStyle;
}

export interface BodyRow {
  /** As a spreadsheet numbers it. */
  row: number;
  cells: Cell[];
}

/** A table split into its titles, its headings and its rows of data. */
export interface Layout {
  place: Table["place"];
  titles: { row: number; text: string }[];
  headingRow: number;
  headings: Heading[];
  body: BodyRow[];
}

export interface LayoutRules {
  /** The columns known, with their labels. */
  labels: Record<string, string>;
  required: string[];
  /** Columns of free text, which say nothing about how numbers and dates are written. */
  freeText: string[];
  /** Whether a stated unit can be applied, as it cannot where amounts and rates share a column. */
  scalable: boolean;
  currency?: string;
}

const MOST_TITLE_ROWS = 30;
const BRACKETED = /\s*[([][^()[\]]*[)\]]$|\s+\S{0,4}['’]000s?$|\s*%$/;

export function cellAt({ cells }: BodyRow, heading: Heading | undefined): Cell {
  return (heading && cells[heading.index]) ?? EMPTY_CELL;
}

function soleAnswer<Answer>(answers: (Answer | undefined)[]): Answer | undefined {
  const distinct = new Set(answers.filter((answer) => answer !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/** How the table writes numbers and dates, judged from the cells that leave no doubt. */
function styleOf(texts: string[], delimiter: string | undefined): CellStyle {
  const marks = texts.map(decimalMarkShown).filter(Boolean);
  // Spreadsheets that write decimal commas do not put commas between cells.
  const decimal = marks.length === 0 && delimiter === "," ? "." : soleAnswer(marks);
  return { decimal, dateOrder: soleAnswer(texts.map(dateOrderShown)) };
}

/** The heading without a closing unit. Any other words in brackets may change its meaning. */
function withoutUnit(text: string): string {
  const ending = (text.length < 200 && BRACKETED.exec(text)?.[0]) || "";
  const places = statedPlaces(ending, undefined);
  const isUnit =
    !places.ok || places.value > 0 || /^\s*[([]?(%|\p{Sc}|N|[A-Z]{3}|years)[)\]]?$/u.test(ending);
  return isUnit ? text.slice(0, text.length - ending.length) : text;
}

/** An unquoted 1,234 splits in two and pushes the rest of its row along. */
function checkWidths(table: Table, { place, headings, body }: Layout, log: Log): void {
  const someFit = body.some(({ cells }) => cells.length === headings.length);
  for (const { row, cells } of table.delimiter ? body : []) {
    const extra = cells.slice(headings.length);
    if (extra.length === 0 || (!someFit && extra.every(isEmpty))) continue;
    const found = cells.map(({ text }) => text).join(table.delimiter);
    const message = `The row has ${cells.length} cells under ${headings.length} headings. Put quotation marks round any value that holds "${table.delimiter}".`;
    log.problems.push({ ...place, row, found, message });
  }
}

/** `undefined` when the table has no usable headings, which is logged. */
export function layoutOf(table: Table, rules: LayoutRules, log: Log): Layout | undefined {
  const { place } = table;
  const nameOf = (cell: Cell): string | undefined =>
    matchName(withoutUnit(cell.text), rules.labels);
  const filled = table.rows
    .map((cells, index) => ({ row: index + 1, cells }))
    .filter(({ cells }) => !cells.every(isEmpty));
  const scores = filled.slice(0, MOST_TITLE_ROWS).map(({ cells }) => {
    const names = new Set(cells.map(nameOf).filter(Boolean));
    return names.size + rules.required.filter((name) => names.has(name)).length * 100;
  });
  const at = scores.indexOf(Math.max(...scores));
  const header = filled[at];
  if (!header) return undefined;
  const body = filled.slice(at + 1);
  const titles = filled.slice(0, at).map(({ row, cells }) => ({
    row,
    text: cells
      .map(({ text }) => text)
      .filter(Boolean)
      .join(" "),
  }));

  const placesIn = (text: string, where: Partial<Problem>): number => {
    const stated = statedPlaces(text, rules.currency);
    const about = { ...place, ...where, found: text };
    if (!stated.ok) log.problems.push({ ...about, message: stated.message });
    if (!stated.ok || stated.value === 0) return 0;
    if (rules.scalable)
      log.notes.push({ ...about, message: `Amounts were read as ${unitName(stated.value)}.` });
    else
      log.problems.push({
        ...about,
        message: `A unit cannot be applied to this table. ${WHOLE_UNITS}`,
      });
    return stated.value;
  };
  const titlePlaces = titles.map(({ row, text }) => placesIn(text, { row }));
  const unitRow = filled[titlePlaces.findIndex(Boolean)];
  // A unit over one column alone may not be meant for the others.
  const overOneColumn =
    unitRow &&
    unitRow.cells.findIndex((cell) => !isEmpty(cell)) >
      header.cells.findIndex((cell) => !isEmpty(cell));
  if (unitRow && (overOneColumn || new Set(titlePlaces.filter(Boolean)).size > 1)) {
    const message =
      "It is unclear which columns this unit covers. State one unit in the first cell of a title, or in each heading, as in value (₦'000).";
    log.problems.push({ ...place, row: unitRow.row, message });
  }

  const names = header.cells.map(nameOf);
  const isData = (cell: Cell, index: number): boolean =>
    cell.number === undefined &&
    !cell.date &&
    !rules.freeText.includes(names[index] ?? "") &&
    (names[index] !== undefined || /\d/.test(header.cells[index]?.text ?? ""));
  const texts = [header, ...body].flatMap(({ cells }) =>
    cells.filter(isData).map(({ text }) => text),
  );
  const style = { ...styleOf(texts, table.delimiter), currency: rules.currency };
  const width = table.delimiter
    ? header.cells.length
    : filled.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const headings = Array.from({ length: width }, (_, index): Heading => {
    const cell = header.cells[index] ?? EMPTY_CELL;
    const text = withoutUnit(cell.text);
    const isRead = names[index] !== undefined || /\d/.test(text);
    const unit = cell.text.slice(text.length);
    const stated = statedPlaces(cell.text, undefined);
    if (!isRead && (!stated.ok || stated.value > 0)) {
      const message = `The heading states a unit, but names no column that Ballast reads. ${WHOLE_UNITS}`;
      log.problems.push({
        ...place,
        row: header.row,
        column: columnLetter(index),
        found: cell.text,
        message,
      });
    }
    const own = isRead ? placesIn(unit.trim(), { row: header.row, column: cell.text }) : 0;
    // "item (₦'000)" in the corner speaks for the whole table.
    if (own && names[index] && rules.required[0] === names[index]) titlePlaces.push(own);
    return {
      index,
      text: cell.text,
      cell: { ...cell, text },
      name: names[index],
      style: { ...style, places: own, percentHeading: unit.includes("%") },
    };
  });
  for (const heading of headings) heading.style.places ||= titlePlaces.find(Boolean);

  const before = log.problems.length;
  for (const name of rules.required.filter((required) => !names.includes(required))) {
    const found = header.cells.find(({ text }) => nearMiss(text, [name]))?.text;
    log.problems.push({
      ...place,
      row: header.row,
      column: name,
      found,
      message: `Expected a column headed ${name}.`,
    });
  }
  for (const { name, index, text } of headings) {
    if (!name || names.indexOf(name) === index) continue;
    const message = `Columns ${columnLetter(names.indexOf(name))} and ${columnLetter(index)} are both ${name}. Keep one of them.`;
    log.problems.push({ ...place, row: header.row, column: text, message });
  }
  if (log.problems.length > before) return undefined;
  const layout = { place, titles, headingRow: header.row, headings, body };
  checkWidths(table, layout, log);
  return layout;
}
