import type { Column } from "@/lib/dataset/columns";
import { fromSerialDay, toSerialDay } from "@/lib/dataset/dates";
import { matchName, suggestion } from "./names";
import { readDate, type DateOrder } from "./read-date";
import { readNumber, shift, type DecimalMark } from "./read-number";
import { accept, isEmpty, refuse, textCell, type Cell, type Reading } from "./table";

/** What the rest of a table says about how to read one cell. */
export interface CellStyle {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** The currency whose sign an amount may carry. */
  currency?: string;
  /** 3 when amounts are stated in thousands. */
  places?: number;
  /** The heading says %, so a bare 0.5 could be a half or half of one per cent. */
  percentHeading?: boolean;
}

const SPREADSHEET_ERROR =
  /^(#(REF!|DIV\/0!|VALUE!|N\/A|NAME\?|NUM!|NULL!|SPILL!|CALC!|#{2,})|Err:\d{3})$/i;
const YES_NO = { yes: "y", no: "n", true: "1", false: "0" };
// Serial days from 1954 to 2199. A smaller number is more likely a year or a term.
const SERIAL_DAYS = { from: 20_000, to: 109_574 };

function readChoice(text: string, choices: Readonly<Record<string, string>>): string | undefined {
  // A rating's sign matters, and matching by name ignores punctuation.
  if (!("AA-" in choices)) return matchName(text, choices);
  const rating = text.toUpperCase().replace(/[−–]/g, "-").replace(/\s/g, "");
  return Object.hasOwn(choices, rating) ? rating : undefined;
}

function readChoices(column: Column, texts: string[]): Reading<string[]> {
  const choices = column.choices ?? {};
  const names = new Set<string>();
  for (const text of texts) {
    const name = readChoice(text, choices);
    if (!name)
      return refuse(`Expected ${column.expected}.${suggestion(text, Object.keys(choices))}`);
    names.add(name);
  }
  return accept([...names]);
}

function readNumeric(column: Column, cell: Cell, style: CellStyle): Reading<number> | null {
  if (cell.date) return null;
  if (cell.number === undefined && /^[-–—]$/.test(cell.text)) {
    return refuse("A dash could mean nil or unknown. Write 0 for nil, or leave the cell empty.");
  }
  const read =
    cell.number === undefined
      ? readNumber(cell.text, style)
      : accept({ number: cell.number, percent: cell.text.includes("%") });
  if (!read?.ok) return read;
  const { number, percent } = read.value;
  if (percent && (column.type === "amount" || column.type === "number")) return null;
  if (!percent && number !== 0 && style.percentHeading) {
    return refuse(
      "The heading says %, but the cell does not. Write the rate with its sign, such as 15%.",
    );
  }
  if (column.type !== "amount") return accept(number);
  if (cell.merged) return refuse("The amount is merged across rows. Give each row its own amount.");
  if (style.places && cell.shownScaled) {
    return refuse(
      "Both the cell’s format and a heading scale this amount. Take the unit out of the heading.",
    );
  }
  return accept(shift(number, style.places ?? 0));
}

function readDay(cell: Cell, style: CellStyle): Reading<string> | null {
  if (cell.date) return accept(cell.date);
  const serial = cell.number ?? (/^\d{5}$/.test(cell.text) ? Number(cell.text) : 0);
  if (serial >= SERIAL_DAYS.from && serial <= SERIAL_DAYS.to)
    return accept(fromSerialDay(Math.floor(serial)));
  return readDate(cell.text, style.dateOrder);
}

/** `null` when the cell is not of the column's type. */
function readTyped(column: Column, cell: Cell, style: CellStyle): Reading<unknown> | null {
  switch (column.type) {
    case "text":
      return accept(cell.text);
    case "amount":
    case "rate":
    case "number":
      return readNumeric(column, cell, style);
    case "date":
      return readDay(cell, style);
    case "figure_value": {
      const number = readNumeric(column, cell, style);
      if (number) return number;
      const day = readDay(cell, style);
      return day?.ok ? accept(toSerialDay(day.value)) : day;
    }
    case "yes_no": {
      const answer = /^\w+$/.test(cell.text) && matchName(cell.text, YES_NO);
      return answer ? accept(answer === "yes" || answer === "true") : null;
    }
    case "choice": {
      if (column.choices?.AAA && /^(unrated|not rated|NR)$/i.test(cell.text)) return accept(null);
      const names = readChoices(column, [cell.text]);
      return names.ok ? accept(names.value[0]) : names;
    }
    case "choices":
      return readChoices(column, cell.text.split(/[\s,;]+/).filter(Boolean));
  }
}

/** Reads one cell of a file, and checks it against its column. */
export function readValue(column: Column, cell: Cell, style: CellStyle): Reading<unknown> {
  const expected = `Expected ${column.expected}.`;
  if (cell.fault) return refuse(`${cell.fault} ${expected}`);
  if (SPREADSHEET_ERROR.test(cell.text))
    return refuse(`The cell holds a spreadsheet error. ${expected}`);
  if (isEmpty(cell) && column.type !== "choices") {
    return column.required ? refuse(`The cell is empty. ${expected}`) : accept(null);
  }
  const read = readTyped(column, cell, style) ?? refuse(expected);
  if (!read.ok) return read;
  const checked = column.schema.safeParse(read.value);
  return checked.success ? accept(checked.data) : refuse(expected);
}

/** Reads a cell typed on screen, where numbers are shown with a decimal point. */
export function readCell(column: Column, typed: string): Reading<unknown> {
  return readValue(column, textCell(typed), { decimal: "." });
}
