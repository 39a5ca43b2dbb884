// Matches the headings of a table to the columns of one kind.
import type { Column } from "@/lib/dataset/columns";
import { keyOf, type Wording } from "../journal";
import { isFigure, isWords } from "../layout/block";
import { asideIn } from "../layout/caption";
import type { Heading } from "../layout/headings";
import { selectTableIn, type SelectTable } from "../mortality/select-columns";
import { readValue } from "../read-cell";
import { periodIn } from "../read-period";
import { LEAVE_OUT } from "../review";
import type { Setting } from "../setting";
import type { Meaning } from "../wording/vocabulary";
import { placesAt } from "./cells";
import { holdsFutureDates } from "./durations";
import { COMMON, columnMeaning, type Kind } from "./kinds";
import { livesIn } from "./rate-tables";

export interface Matched {
  heading: Heading;
  /** Ballast's name for the column, unless it is left out. */
  name?: string;
  wording: Wording;
  /** Another column with as good a claim to the name. */
  rival?: Heading;
  /** It holds the table's only amounts, and leaves the title to say what they are. */
  untitled?: boolean;
  /** It is a mortality table of its own, for these lives. */
  lives?: string;
  /** The select table whose ages or rates it holds. */
  select?: SelectTable;
}

/** Headings that set an amount apart from the month's, or from the opening balance. */
export const AS_AT_THE_DATE = "closing( balance)?|(actuals? )?(ytd|year to date)( actuals?)?";

export const isNumeric = ({ type }: Column): boolean =>
  ["amount", "rate", "number", "figure_value"].includes(type);

export function mostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

const doubtful = (name: string): Meaning => ({
  name,
  confidence: "doubtful",
  rank: 5000,
  part: false,
});

/** Whether the cells bear out a name that the heading alone does not prove. */
function bearsOut(
  kind: Kind,
  { name, confidence }: Meaning,
  heading: Heading,
  setting: Setting,
): boolean {
  const { sample, ratePlaces } = heading;
  const column = kind.columns[name];
  const cells = sample.slice(0, 40);
  if (ratePlaces && column?.type === "amount") return false;
  if (cells.length === 0) return true;
  // The "Units" of a holding count its shares, even when there are 1,000 of them.
  if (!column && name === "unit")
    return (
      cells.some(
        ({ text }) => /\D/.test(text.replace(/[,. ]/g, "")) && placesAt({ text }) !== undefined,
      ) ||
      (!/units/i.test(heading.text) && cells.every(({ text }) => /^1(,?000)*$/.test(text)))
    );
  if (!column && name === "fund")
    return confidence === "exact" || mostly(cells, (cell) => readValue(COMMON.fund, cell, {}).ok);
  if (confidence === "exact") return true;
  if (!column)
    return name === "restated" || mostly(cells, (cell) => periodIn(cell, setting) !== null);
  if (heading.period && column.type === "text") return false;
  if (confidence === "sure" && name !== "listing")
    return (
      !isNumeric(column) ||
      column.type === "number" ||
      !cells.every((cell) => isWords(cell) || cell.date)
    );
  // An exchange rate is no coupon.
  if (column.type === "rate" && cells.some(({ text }) => /^(\d{3,}|\d,\d{3}\.)/.test(text)))
    return false;
  const style = { decimal: ".", dateOrder: "day first", currency: setting.currency } as const;
  return mostly(cells, (cell) =>
    isNumeric(column) ? isFigure(cell) : readValue(column, cell, style).ok,
  );
}

const sure = (name: string): Meaning => ({ name, confidence: "sure", rank: 1, part: false });

function meaningIn({ ages, rates }: SelectTable, heading: Heading): Meaning | undefined {
  if (rates.has(heading.index)) return sure("rate");
  const isAge = heading === ages || [...rates.values()].some((each) => each.ages === heading);
  return isAge ? sure("age") : undefined;
}

function meaningOf(kind: Kind, heading: Heading, setting: Setting): Meaning | undefined {
  const { text, rest, parts } = heading;
  if (kind.name === "mortality" && livesIn(heading) && mostly(heading.sample, isFigure))
    return sure("rate");
  if (
    kind.name === "cash_flows" &&
    /^$|\b(year|period|date|month|fy)\b/i.test(rest) &&
    holdsFutureDates(heading, setting)
  )
    return sure("time");
  const whole = heading.period ? undefined : columnMeaning(kind, text, false);
  if (whole?.confidence === "exact" && text !== "" && !heading.ratePlaces && whole.name !== "year")
    return bearsOut(kind, whole, heading, setting) ? whole : undefined;
  // A bare "Year" over 1, 2, 3 is a length of time.
  const [length] = ["time", "term"].filter((name) => kind.own[name]?.required);
  if (
    length &&
    /^(years?|period)$/i.test(rest) &&
    heading.sample.length > 0 &&
    heading.sample.every((cell) => !periodIn(cell, setting))
  )
    return doubtful(length);
  // The upper row of a header may only group its columns, and the lower may only say "Amount".
  const [upper = "", lower = ""] = [parts[0], parts.at(-1)];
  const isPlanned = heading.period !== undefined && asideIn(text) !== undefined;
  const found = [
    columnMeaning(kind, rest || text, false),
    parts.length > 1 && /^(amount|value)$/i.test(lower)
      ? columnMeaning(kind, upper, false)
      : undefined,
    parts.length > 1 && !/\b(net|reins|ceded|budget|prior|previous|opening)/i.test(upper)
      ? columnMeaning(kind, lower, false)
      : undefined,
    rest && !asideIn(rest) ? columnMeaning(kind, rest, true) : undefined,
  ];
  return (heading.period && rest === "") || (isPlanned && !found[0])
    ? undefined
    : found.find((meaning) => meaning && bearsOut(kind, meaning, heading, setting));
}

const periodKey = ({ period }: Heading): string =>
  period?.ok ? `${period.value.date} ${period.value.restated}` : "";

/** Records nothing, so that several kinds can be tried. */
export function matchColumns(kind: Kind, headings: Heading[], setting: Setting): Matched[] {
  const select = kind.name === "mortality" ? selectTableIn(headings) : undefined;
  const all = headings.map((heading): Matched => {
    const selected = select && meaningIn(select, heading);
    const key = `${kind.name}:${keyOf(heading.rest) || (heading.period ? "period" : `column ${heading.index + 1}`)}${heading.ratePlaces ? " %" : ""}`;
    const wording = setting.journal.wording(
      "column",
      key,
      heading.text,
      kind.list,
      selected ?? meaningOf(kind, heading, setting),
    );
    return {
      heading,
      wording,
      name: wording.meaning?.name === LEAVE_OUT ? undefined : wording.meaning?.name,
      ...(selected && { select }),
    };
  });
  // A column in another currency yields to its twin in the company's own.
  const rank = ({ wording, heading }: Matched): number =>
    wording.meaning!.rank + (heading.unit.foreign ? 1e6 : 0);
  const hasAmounts = all.some(
    ({ name, heading }) => heading.period || (name && kind.columns[name]?.type === "amount"),
  );
  // Beside its parts, such as new business and renewals, the total is the amount.
  const untitled = headings.some(({ rest }) => /^(gross|net|amount|value)$/i.test(rest))
    ? /^(|gross|net|amount|value)$/i
    : new RegExp(`^(|(gross )?total|total gross|${AS_AT_THE_DATE})$`, "i");
  const isUntitled = ({ name, heading }: Matched): boolean =>
    !name &&
    !hasAmounts &&
    ["lines", "channels", "assets"].includes(kind.name) &&
    heading.text !== "" &&
    !heading.ratePlaces &&
    untitled.test(heading.rest) &&
    mostly(heading.sample, isFigure);
  return all.map((matched) => {
    if (matched.select) return matched;
    const lives = kind.name === "mortality" && matched.name === "rate" && livesIn(matched.heading);
    if (lives) return { ...matched, lives };
    if (isUntitled(matched)) return { ...matched, untitled: true };
    const twins = all.filter(
      (other) =>
        other.name &&
        other.name === matched.name &&
        periodKey(other.heading) === periodKey(matched.heading),
    );
    const [best] = twins.toSorted((a, b) => rank(a) - rank(b));
    if (!best || best === matched) return matched;
    const rival =
      rank(best) === rank(matched) && matched.wording.meaning?.confidence !== "doubtful"
        ? best.heading
        : undefined;
    return { heading: matched.heading, wording: { ...matched.wording, meaning: undefined }, rival };
  });
}

/** A column of figures that is headed by a period and no name. */
export function isBarePeriod({ heading, name, wording, untitled }: Matched): boolean {
  const { period, rest, ratePlaces, text } = heading;
  return (
    !name &&
    !wording.meaning &&
    (period !== undefined || untitled === true) &&
    !asideIn(text) &&
    (!ratePlaces || rest === "")
  );
}

/** The column that names the rows, when no heading says which: the first that holds words. */
export function labelColumn(matched: Matched[]): Matched | undefined {
  return matched.find(
    ({ heading, name, wording }) =>
      !name &&
      !wording.meaning &&
      mostly(heading.sample, isWords) &&
      asideIn(heading.text) !== "notes",
  );
}
