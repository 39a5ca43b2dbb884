// Mortality tables side by side under one column of ages, and the unit that a title gives to rates.
import type { Block } from "../layout/block";
import { captionFrom, isFootnote } from "../layout/caption";
import type { Heading } from "../layout/headings";
import type { Setting } from "../setting";

export const LIVES = /\b((fe)?males?|(wo)?men|unisex|(non[- ]?)?smokers?)\b/gi;
export const RATE = /\b(q ?\(?x\)?|q|mortality|death|rates?|ultimate)(?!\w)/gi;

/** The lives whose rates a column holds, as in "Female qx". Survivors and select rates are not such columns. */
export function livesIn({ rest }: Heading): string | undefined {
  const plain = rest.replaceAll("_", " ");
  const others = plain.replace(LIVES, "").replace(RATE, "");
  return /\p{L}|\d/u.test(others) ? undefined : plain.match(LIVES)?.join(" ");
}

/** The years in "KE 2007-2010" are a table's name. Only "as at", or "Mortality 2024", gives a valuation date. */
export function undated(block: Block): Block {
  const dates = ({ text = "" }: { text?: string }): boolean =>
    /\bas (at|of)\b|^mortality\W*\d{4}$/i.test(text);
  const { titles, banner, table } = block;
  return {
    ...block,
    titles: titles.filter(dates),
    banner: banner.filter(dates),
    table: dates({ text: table.name }) ? table : { ...table, name: "" },
  };
}

/** What it may be called, the likeliest first: its titles as written, years and all, then its sheet. */
export function tableNames({ titles, table }: Block): string[] {
  const names = titles.map(({ text = "" }) =>
    text
      .replace(/\(.*\)|\b(rates )?(per (mille|1[,. ]?000|thousand)|in (%|per ?cent)).*/i, "")
      .trim(),
  );
  const isName = (name: string): boolean =>
    name !== "" && !isFootnote(name) && !/\b(plc|ltd|limited)\b/i.test(name);
  return [...names.filter(isName).reverse(), table.name];
}

/** -3 under "rates per 1,000", and -2 under "in per cent". "90% of the table" is no unit. */
export function titleRatePlaces({ titles }: Block, setting: Setting): number | undefined {
  return titles
    .map(
      ({ text = "" }) => captionFrom(text.replace(/\d ?(%|per ?cent)/gi, ""), setting).ratePlaces,
    )
    .findLast(Boolean);
}
