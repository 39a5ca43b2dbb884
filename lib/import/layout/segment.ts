// Finds the tables on a sheet, one under another: each has titles, one or more rows of headings, and a body.
import { yearOf } from "@/lib/dataset/dates";
import type { Site } from "../journal";
import { headsDurations } from "../mortality/select-columns";
import { captionOf, periodIn } from "../read-period";
import type { Setting } from "../setting";
import { EMPTY_CELL, isEmpty, type Cell, type Table } from "../table";
import { isColumnName } from "../tables/kinds";
import { FUND_WORDS } from "../wording/choices";
import { SIDE_WORDS } from "../wording/tables";
import { cellAt, filledIn, isFigure, type Block, type Line } from "./block";
import { asideIn, captionFrom, isFootnote } from "./caption";
import { isTotalLabel } from "./totals";

const MOST_HEADER_ROWS = 4;
/** Headings are sought this far from the figures on either side. */
const REACH = 40;
const SAMPLE_ROWS = 15;

/** A figure that cannot be a year in a heading. */
function isAmount(cell: Cell, { yearEnd }: Setting): boolean {
  const year = /^'?(\d{4})([.,]00?)?\*?$/.exec(cell.text)?.[1];
  if (year) return Number(year) < yearOf(yearEnd) - 40 || Number(year) > yearOf(yearEnd) + 15;
  return isFigure(cell);
}

function hasAmounts(line: Line, setting: Setting): boolean {
  return (
    line.cells.some((cell) => isAmount(cell, setting)) &&
    !/^item$/i.test(line.cells[0]?.text ?? "") &&
    !headsDurations(line)
  );
}

/** How much a line looks like the headings over `next`, or 0. A later table needs more proof than the first. */
function headerScore(
  line: Line,
  next: Line | undefined,
  isLater: boolean,
  setting: Setting,
): number {
  const filled = filledIn(line);
  const captions = filled.map((index) => ({
    index,
    ...captionFrom(captionOf(line.cells[index]!), setting),
  }));
  const isOverAmount = (index: number): boolean =>
    next !== undefined && isAmount(cellAt(next, { index }), setting);
  const dated = captions.filter(({ period }) => period);
  const years = dated.flatMap(({ period }) => (period?.ok ? yearOf(period.value.date) : []));
  const isRun =
    years.length > 1 &&
    years.every(
      (year, at) => at === 0 || Math.abs(year - years[at - 1]!) <= 1 || years.indexOf(year) < at,
    );
  const corner = captions[0]!.period ? "" : captions[0]!.rest;
  const isCorner =
    corner === "" ||
    asideIn(corner) === "notes" ||
    isColumnName(corner) ||
    SIDE_WORDS.find(corner) !== undefined;
  const overAmounts = dated.some(({ index }) => isOverAmount(index));
  const isYearLike = dated.every(({ index }) => isFigure(line.cells[index]!));
  const periods =
    (overAmounts && (isRun || isCorner || !isLater || !isYearLike)) ||
    (isRun && isCorner && !isLater)
      ? dated.length
      : 0;
  const names = new Set(captions.filter(({ rest }) => isColumnName(rest)).map(({ rest }) => rest))
    .size;
  const over = filled.filter((index) => isOverAmount(index) && !isFigure(line.cells[index]!));
  const isNamed =
    names >= 2 && (!isLater || (names >= filled.length * 0.6 && !line.cells.some(isFigure)));
  const spansAll =
    over.length >= 2 &&
    filledIn(next!).every(
      (index) => !isOverAmount(index) || over.includes(index) || index > over[0]!,
    );
  const isPlain =
    filled.length >= 2 &&
    (isLater
      ? spansAll && isCorner && new Set(over.map((index) => line.cells[index]!.text)).size > 1
      : over.length > 0);
  const isSole = !isLater && names === 1 && next?.cells.length === 1 && over.length === 1;
  return periods > 0 || headsDurations(line) || isNamed || isPlain || isSole
    ? 2 * (names + periods) + over.length + filled.length / 100
    : 0;
}

/** Whether a line next to the main headings is part of them. */
function joinsHeader(line: Line, main: Line, next: Line | undefined, setting: Setting): boolean {
  const stub = filledIn(next ?? main)[0]!;
  const filled = filledIn(line);
  const captions = filled.map((index) => captionFrom(captionOf(line.cells[index]!), setting));
  const isTag = ({ rest, period }: (typeof captions)[number]): boolean =>
    !period &&
    (rest === "" ||
      /^\(?(as )?(restated|(un)?audited|actual|reported|years|months|days|(dd|mm|yy)[dmy/.-]+)\)?$/i.test(
        rest,
      ) ||
      asideIn(rest) !== undefined);
  const own = line.cells[stub];
  const hasStub = filled[0]! <= stub && !own?.merged;
  if (line.index > main.index) {
    const isHeading = (caption: (typeof captions)[number], at: number): boolean =>
      isTag(caption) ||
      isColumnName(caption.rest) ||
      (main.cells.some(({ span }) => span) && FUND_WORDS.find(caption.rest) !== undefined) ||
      (next !== undefined && isFigure(cellAt(next, { index: filled[at]! })));
    if (!hasStub) return captions.every(isHeading);
    if (/^funds?$/i.test(own?.text ?? ""))
      return captions.slice(1).every(({ rest }) => FUND_WORDS.find(rest));
    return (
      filled.length > 1 &&
      captions.slice(1).every(isTag) &&
      (isTag(captions[0]!) ||
        isColumnName(captions[0]!.rest) ||
        captions[1]!.unit.places !== undefined)
    );
  }
  if (filled.length === 1) return !hasStub && isTag(captions[0]!);
  if (/:$/.test(line.cells[filled[0]!]!.text)) return false;
  const below = cellAt(main, { index: stub });
  return (
    !hasStub ||
    isEmpty(below) ||
    below.merged === true ||
    captions.filter(({ period }) => period).length > 1
  );
}

/** The headings among some lines without amounts, as their first position and the one after their last. */
function headerIn(
  gap: Line[],
  next: Line | undefined,
  mayStart: (at: number) => boolean,
  isLater: boolean,
  setting: Setting,
): [number, number] | undefined {
  const scores = gap.map((line, at) =>
    at < REACH || at >= gap.length - REACH ? headerScore(line, next, isLater, setting) : 0,
  );
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  if (best === 0) return undefined;
  const at = scores.indexOf(best);
  const main = gap[at]!;
  let [from, to] = [at, at + 1];
  const joins = (line: Line | undefined, beside: Line): boolean =>
    line !== undefined &&
    to - from < MOST_HEADER_ROWS &&
    Math.abs(line.index - beside.index) === 1 &&
    joinsHeader(line, main, next, setting);
  while (joins(gap[to], gap[to - 1]!)) to++;
  while (joins(gap[from - 1], gap[from]!)) from--;
  return mayStart(from) ? [from, to] : undefined;
}

function textsOf(table: Table, lines: Line[]): Site[] {
  return lines.map((line) => ({
    table,
    row: line.index,
    column: filledIn(line)[0] ?? 0,
    text: line.cells.map(captionOf).filter(Boolean).join(" "),
  }));
}

function sameHeadings(a: Line[], b: Line[], stub: number): boolean {
  const texts = (lines: Line[]): string =>
    lines
      .map(({ cells }) =>
        cells
          .slice(stub + 1)
          .map(({ text }) => text)
          .join("|")
          .replace(/\|+$/, ""),
      )
      .join();
  return texts(a) === texts(b);
}

/** The first of some rows, with its empty cells filled by the amounts of those that follow it closely. */
function overlay([first, ...others]: Line[], setting: Setting): Line {
  const end = others.findIndex((line) => filledIn(line).length > 1 && !hasAmounts(line, setting));
  const cells = [...first!.cells];
  for (const line of end < 0 ? others : others.slice(0, end)) {
    line.cells.forEach((cell, index) => {
      if (isEmpty(cells[index] ?? EMPTY_CELL))
        cells[index] = index > filledIn(first!)[0]! && isAmount(cell, setting) ? cell : EMPTY_CELL;
    });
  }
  return { index: first!.index, cells };
}

/** The rows that hold more than a rule of dashes. */
export function linesOf(rows: Cell[][]): Line[] {
  return rows
    .map((cells, index) => ({ index, cells }))
    .filter(({ cells }) => !cells.every((cell) => isEmpty(cell) || /^[-=_–—]+$/.test(cell.text)));
}

/** A row with a period under the heading "Year" is a record, though its numbers may look like years. */
function continuesList(
  { header }: Block,
  before: Line | undefined,
  line: Line,
  setting: Setting,
): boolean {
  const headings = header.at(-1);
  const index = headings?.cells.findIndex(({ text }) => /^(year|date)$/i.test(text)) ?? -1;
  return (
    index >= 0 &&
    (before ?? headings)?.index === line.index - 1 &&
    periodIn(cellAt(line, { index }), setting) !== null
  );
}

export function blocksIn(table: Table, lines: Line[], setting: Setting): Block[] {
  let block: Block = { table, turned: false, titles: [], banner: [], header: [], body: [] };
  const blocks = [block];
  const extend = (more: Line[]): void => more.forEach((line) => block.body.push(line));

  const settle = (gap: Line[], next: Line | undefined): void => {
    const last = block.body.at(-1);
    const isLater = block.header.length > 0;
    const mayStart = (at: number): boolean => {
      const before = gap[at - 1] ?? last;
      if (continuesList(block, before, gap[at]!, setting)) return false;
      if (!isLater || !before || before.index < gap[at]!.index - 1 || filledIn(before).length === 1)
        return true;
      return (
        before.cells.some(({ text }) => isTotalLabel(text)) ||
        (!gap[at]!.cells.some((cell) => cell.date) &&
          gap[at]!.cells.slice(1).every(
            (cell) => !isFigure(cell) || periodIn(cell, setting) !== null,
          ))
      );
    };
    const found = gap.length > 0 ? headerIn(gap, next, mayStart, isLater, setting) : undefined;
    if (!found) return extend(gap);
    const header = gap.slice(...found);
    // What follows the last table closely, or reads as a footnote, is that table's.
    const isTrailing = (line: Line): boolean =>
      filledIn(line).length > 2 || isFootnote(line.cells[filledIn(line)[0]!]!.text);
    const kept = isLater ? gap.slice(0, found[0]).findLastIndex(isTrailing) + 1 : 0;
    extend(gap.slice(0, kept));
    const titles = textsOf(table, gap.slice(kept, found[0]));
    const stub = filledIn(block.body[0] ?? header[0]!)[0]!;
    if (isLater && titles.length === 0 && sameHeadings(block.header, header, stub)) {
      // Headings repeated down the page, perhaps with a new section's name in the corner.
      const corner = (rows: Line[]): string =>
        rows.map((row) => cellAt(row, { index: stub }).text).join("");
      if (corner(header) !== corner(block.header))
        extend(
          header
            .map(({ index, cells }) => ({ index, cells: cells.slice(0, stub + 1) }))
            .filter(({ cells }) => !cells.every(isEmpty)),
        );
    } else {
      const first = blocks.find((each) => each.header.length > 0);
      const banner = first
        ? [...first.banner, ...first.titles]
        : textsOf(table, block.body.slice(0, REACH));
      block = { table, turned: false, titles, banner, header, body: [] };
      blocks.push(block);
    }
    const rest = gap.slice(found[1]);
    if (rest.length > 2 && blocks.length < 500) settle(rest, next);
    else extend(rest);
  };

  let gap: Line[] = [];
  for (const [at, line] of lines.entries()) {
    if (hasAmounts(line, setting)) {
      if (gap.length > 0) settle(gap, overlay(lines.slice(at, at + SAMPLE_ROWS), setting));
      block.body.push(line);
      gap = [];
    } else gap.push(line);
  }
  settle(gap, undefined);
  // A table with no headings may still have titles.
  const [first] = blocks as [Block];
  const start = first.body.findIndex((line) => hasAmounts(line, setting));
  if (start > 0) first.titles = textsOf(table, first.body.splice(0, start));
  return blocks.filter(({ header, body }) => header.length + body.length > 0);
}
