// A select table as it is printed, with a column for each policy year and one for the ultimate rates.
import { keyOf } from "../journal";
import { isFigure, type Block, type Line } from "../layout/block";
import type { Heading } from "../layout/headings";
import type { Setting } from "../setting";
import { LIVES, RATE } from "../tables/rate-tables";

export interface Select {
  /** The policy year from 0, or `null` for the ultimate rate. */
  year: number | null;
  /** The years from the row's age to the attained age. */
  older: number;
  /** Where the notation does not fix `older`, it holds only if the rows are ages at entry. */
  ifAtEntry?: true;
  /** Its column of attained ages, which only the ultimate rates may have. */
  ages?: Heading;
  lives?: string;
}

export interface SelectTable {
  ages: Heading;
  /** By the column's index. */
  rates: Map<number, Select>;
}

const AT_ENTRY = /\b(entry|issue|selection)\b|\[x\]/i;
const ATTAINED = /\batt(ained)?\b/i;
const AGE =
  /^(?=.)((issue|entry|select|att(ained|\.)?) )?(age( at \w+| (last|next|nearest)( birthday)?)?)? ?([[(]?x[\])]?( ?\+ ?\d+)?)?$/i;
const UNIT = /[([]?(in )?(%|‰|per ?cent|per (mille|1[,. ]?000|thousand))[)\]]?/gi;
const DURATION =
  /^(select(ion)? ?)?(policy ?)?(dur(ation)?s?|y(ea)?rs?)?\.? ?(?<number>\d{1,2})([.,]0+)?(?<open> ?\+| (and|or) (over|more))?$/;

const wordsIn = ({ text }: Heading): string =>
  text.replaceAll("_", " ").replace(UNIT, "").replace(LIVES, "").trim().toLowerCase();

const arePolicyYears = (ascending: number[]): boolean =>
  [0, 1].includes(ascending[0]!) && ascending.every((number, at) => number === ascending[0]! + at);

/** Of two columns of ages, the one that ranks higher belongs to the ultimate rates. */
const lateness = ({ text }: Heading): number =>
  ATTAINED.test(text) || text.includes("+") ? 1 : AT_ENTRY.test(text) ? -1 : 0;

/** q[x]+1 and q[x−1]+1 are both of the second policy year, and qx+2 is the ultimate rate two years on. */
function byNotation(heading: Heading): Select | undefined {
  const symbol = wordsIn(heading)
    .replace(/[\s(){}]/g, "")
    .replace(/[−–]/, "-");
  const found = /^q(?:(\[x(?:-(\d+))?\])|x)(?:\+(\d+))?$/.exec(symbol);
  if (!found) return undefined;
  const [, select, back = 0, on = 0] = found;
  return { year: select ? Number(on) : null, older: Number(on) - Number(back) };
}

/** Columns numbered from 0 or from 1 with no gap, in any order, and perhaps "2+" or "Ultimate". */
function byDuration(headings: Heading[]): Map<Heading, Select> {
  const numbered = headings.flatMap((heading) => {
    const found = DURATION.exec(wordsIn(heading).replace(RATE, "").trim())?.groups;
    return found ? { heading, number: Number(found.number), open: Boolean(found.open) } : [];
  });
  numbered.sort((a, b) => a.number - b.number);
  if (!arePolicyYears(numbered.map(({ number }) => number))) return new Map();
  // One rate serves every later year only at one attained age.
  const isAttained = numbered.some(({ open }) => open);
  const select = (year: number, isUltimate: boolean): Select => ({
    year: isUltimate ? null : year,
    ...(isAttained ? { older: 0 } : { older: year, ifAtEntry: true }),
  });
  const ultimate = headings.filter((heading) => /\bult(imate)?\b|^q ?x$/.test(wordsIn(heading)));
  return new Map([
    ...numbered.map(({ heading, open }, year) => [heading, select(year, open)] as const),
    ...ultimate.map((heading) => [heading, select(numbered.length, true)] as const),
  ]);
}

function ofOneTable(headings: Heading[]): Map<Heading, Select> {
  const noted = headings.flatMap((heading) => {
    const select = byNotation(heading);
    return select ? [[heading, select] as const] : [];
  });
  return noted.some(([, { year }]) => year !== null) ? new Map(noted) : byDuration(headings);
}

/** The columns of a select table, if that is what the headings describe. */
export function selectTableIn(headings: Heading[]): SelectTable | undefined {
  const firstOf = ({ sample }: Heading): number => Number(sample[0]?.text);
  const [ages, later] = headings
    .filter((heading) => AGE.test(wordsIn(heading)))
    .sort((a, b) => lateness(a) - lateness(b) || firstOf(a) - firstOf(b));
  if (!ages) return undefined;
  const livesOf = ({ text }: Heading): string | undefined =>
    text.replaceAll("_", " ").match(LIVES)?.join(" ");
  const others = headings.filter((heading) => heading !== ages && heading !== later);
  const rates = new Map<number, Select>();
  for (const lives of new Set(others.map(livesOf)))
    for (const [heading, select] of ofOneTable(others.filter((each) => livesOf(each) === lives)))
      rates.set(heading.index, {
        ...select,
        lives,
        ...(later && select.year === null && select.older > 0 && { older: 0, ages: later }),
      });
  return rates.size > 1 ? { ages, rates } : undefined;
}

/** Whether the rows are ages at entry. A heading that does not say is asked about. */
export function listsAgesAtEntry(
  { ages, rates }: SelectTable,
  { table }: Block,
  { journal }: Setting,
): boolean {
  const selects = [...rates.values()];
  if (!selects.some(({ ifAtEntry }) => ifAtEntry) || ATTAINED.test(ages.text)) return false;
  if (AT_ENTRY.test(ages.text) || selects.some((select) => select.ages)) return true;
  const answer = journal.ask(
    {
      id: `ages:${keyOf(table.name)}`,
      kind: "ages",
      text: "A select table may be listed by either age. Head this column “Age at entry” or “Attained age”.",
      choices: [
        { value: "entry", label: "Ages at entry, so that a row follows one life" },
        { value: "attained", label: "Attained ages, so that a row is all of one age" },
      ],
      assumed: null,
    },
    { ...ages.site, heading: ages.text },
  );
  return answer === "entry";
}

/** "Issue age, 1, 2, 3" is a row of headings, though it holds numbers. */
export function headsDurations({ cells }: Line): boolean {
  const filled = cells.filter(({ text }) => text !== "");
  if (filled.length < 3 || !filled.some(({ text }) => AGE.test(text))) return false;
  const numbers = filled.filter(isFigure).map(({ text }) => Number(text));
  return arePolicyYears(numbers.sort((a, b) => a - b));
}
