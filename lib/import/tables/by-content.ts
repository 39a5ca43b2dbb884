// Tells what a block is from its headings and its rows.
import { cellAt, isFigure, isWords, type Block } from "../layout/block";
import { headingsOf, type Heading } from "../layout/headings";
import { subjectsOf } from "../layout/titles";
import { isTotalLabel } from "../layout/totals";
import { bare } from "../names";
import type { Setting } from "../setting";
import { ASSET_CLASS_WORDS, LINE_CLASS_WORDS } from "../wording/classes";
import { ITEMS, UNUSED } from "../wording/items";
import { CHANNEL_WORDS, SIDE_WORDS } from "../wording/tables";
import { isSure } from "./classes";
import { COMMON, KINDS, isWorded, kindNamed, type Kind } from "./kinds";
import { isBarePeriod, isNumeric, matchColumns, type Matched } from "./match-columns";
import type { Origin } from "./read-row";
import { asPlacements, isLiteral, missingColumns, usualMeasure, withKey } from "./record-columns";
import { measureOfTitles } from "./sections";
import { statementColumns, type StatementColumns } from "./statement-columns";
import { FLOW_WORDS } from "./statement-meanings";

/** How a block is to be read. */
export type Layout = Origin & { kind: Kind; headings: Heading[] } & (
    { columns: StatementColumns } | { matched: Matched[] }
  );

function labelsIn({ body }: Block, columns: { index: number }[]): string[] {
  return body
    .slice(0, 300)
    .filter(({ cells }) => cells.some(isFigure))
    .flatMap((line) => columns.map((column) => cellAt(line, column)).findLast(isWords)?.text ?? [])
    .filter((label) => !isTotalLabel(label));
}

/** The items that rows name only with their section, as "Gross" does under "Claims incurred". */
function itemsBySection({ body }: Block, columns: { index: number }[]): number {
  let section = "";
  return body.slice(0, 300).filter((line) => {
    const label = columns.map((column) => cellAt(line, column)).findLast(isWords)?.text ?? "";
    if (!line.cells.some(isFigure)) section = label;
    else if (section && label && !ITEMS.find(label) && !LINE_CLASS_WORDS.find(label)) {
      const joined = ITEMS.find(`${section} ${label}`);
      return !isTotalLabel(label) && isSure(joined) && joined?.name !== UNUSED;
    }
    return false;
  }).length;
}

function shareOf(labels: string[], test: (label: string) => unknown): number {
  return labels.length === 0 ? 0 : labels.filter(test).length / labels.length;
}

export function asStatement(
  block: Block,
  headings: Heading[],
  setting: Setting,
): Layout & { columns: StatementColumns } {
  const columns = statementColumns(block, headings, setting);
  const labels = block.body.flatMap((line) => cellAt(line, columns.labels[0]).text || []);
  const isOwn = (label: string): boolean => /^[a-z]+(_[a-z]+)+$/i.test(label);
  const isHeaded =
    bare(columns.labels[0]?.rest ?? "") === "item" &&
    kindNamed(block.table.name) === KINDS.financials;
  const strict =
    !block.turned &&
    (shareOf(labels, isOwn) >= 0.5 ||
      (isHeaded &&
        labels.every((label) => ITEMS.find(label)?.confidence === "exact" || label.includes("_")) &&
        labels.some((label) => label.includes("_") || label in ITEMS.labels)));
  return { kind: KINDS.financials, block, headings, columns, strict, statement: true };
}

export function asRecords(
  kind: Kind,
  block: Block,
  headings: Heading[],
  setting: Setting,
): Layout & { matched: Matched[] } {
  const found = matchColumns(kind, headings, setting);
  const given = kind === KINDS.assets ? asPlacements(found) : found;
  const isOwn = ({ name, wording }: Matched): boolean =>
    !name || wording.meaning?.confidence === "exact";
  const isWhole = ["lines", "assets"].includes(kind.name) ? [kind.key, "class"] : [kind.key];
  const strict =
    kindNamed(block.table.name) === kind &&
    !block.turned &&
    given.every(isOwn) &&
    !given.some(isBarePeriod) &&
    (isLiteral(given) || isWhole.every((column) => given.some(({ name }) => name === column)));
  return {
    kind,
    block,
    headings,
    strict,
    matched: strict && given.filter(({ name }) => name).length > 1 ? given : withKey(kind, given),
  };
}

/** How well a table's columns and rows fit a kind, or 0. */
function fitOf(
  { kind, matched, block }: Layout & { matched: Matched[] },
  isHinted: boolean,
  setting: Setting,
): number {
  if (missingColumns(kind, matched).length > 0) return 0;
  const known = matched.filter(
    ({ name, wording }) =>
      name &&
      (!(name in COMMON) || kind.own[name]) &&
      (isHinted || isSure(wording.meaning) || kind.name === "lines"),
  );
  const names = new Set(known.map(({ name }) => name!));
  const periods =
    matched.some(isBarePeriod) && (kind.name === "lines" || usualMeasure(kind) !== undefined);
  const hasAmounts =
    periods || [...names].some((name) => name !== kind.key && isNumeric(kind.columns[name]!));
  const score = names.size + Number(periods) + (isHinted ? 2 : 0);
  const key = matched.find(({ name }) => name === kind.key)?.heading;
  const isHeaded =
    key !== undefined &&
    isSure(kind.words.find(key.rest)) &&
    kind.words.find(key.rest)?.name !== undefined;
  const share = (test: (label: string) => unknown, heading = key): number =>
    shareOf(labelsIn(block, heading ? [heading] : []), test);
  switch (kind.name) {
    case "lines": {
      const votes = share(
        (label) => LINE_CLASS_WORDS.find(label) && !ITEMS.find(label),
        matched.find(({ name }) => name === "class")?.heading ?? key,
      );
      const isAssets =
        share((label) => isSure(ASSET_CLASS_WORDS.find(label))) > Math.max(votes, 0.5);
      const isTitled =
        !periods ||
        measureOfTitles(subjectsOf(block, setting), "", setting)?.wording.meaning !== undefined;
      return hasAmounts &&
        !isAssets &&
        (votes >= 0.5 || isHinted || (isHeaded && (votes > 0 || isTitled)))
        ? score + votes
        : 0;
    }
    case "assets": {
      const votes = share(
        (label) => ASSET_CLASS_WORDS.find(label),
        matched.find(({ name }) => name === "class")?.heading ?? key,
      );
      const isTitled = subjectsOf(block, setting).some(
        ({ text = "" }) => isSure(ASSET_CLASS_WORDS.find(text)) && text.length < 40,
      );
      const isValued = periods || names.has("value") || names.has("carrying_value");
      const isFlows = FLOW_WORDS.test(
        (subjectsOf(block, setting)[0]?.text ?? "").replace(/fixed income/i, ""),
      );
      return isValued &&
        !isFlows &&
        (votes >= 0.5 || isHinted || isTitled || (names.size >= 4 && isHeaded))
        ? score + votes
        : 0;
    }
    case "channels": {
      const votes = share(
        (label) => CHANNEL_WORDS.find(label) && !/\b(ltd|limited|plc)\b/i.test(label),
      );
      const isPremium =
        !periods ||
        !subjectsOf(block, setting)
          .slice(0, 1)
          .some(({ text = "" }) =>
            /commission|claims|number|policies|\bnet\b|receivable|balances/i.test(text),
          );
      return hasAmounts &&
        isPremium &&
        (isHeaded ||
          isHinted ||
          (votes >= 0.6 &&
            subjectsOf(block, setting).some(({ text = "" }) =>
              /premium|contribution|gwp/i.test(text),
            )))
        ? score + 1 + votes
        : 0;
    }
    case "treaties":
      return names.has("retention") || names.has("cover")
        ? isHinted || names.size >= 3
          ? score
          : 0
        : 0;
    default: {
      // Other rates run by age and policy year too, but only mortality has ultimate rates.
      const selects = matched.flatMap(
        ({ heading, select }) => select?.rates.get(heading.index) ?? [],
      );
      if (matched.some(({ lives }) => lives) || selects.some(({ year }) => year === null))
        return score + 2;
      // A list with the dates of each cover is a register, though it has premiums by class too.
      if (kind.name === "contracts" && names.size >= 5) return score + 3;
      const isPlain =
        known.every(({ wording }) => wording.meaning?.confidence === "exact") &&
        names.size === matched.length;
      return (isHinted
        ? score >= 4
        : names.size >= 3 || (names.size === 2 && (isPlain || matched.length === 2))) &&
        known.length * 3 >= Math.min(matched.length, 12)
        ? score
        : 0;
    }
  }
}

export function byContent(
  block: Block,
  hint: string | undefined,
  setting: Setting,
): Layout | undefined {
  const headings = headingsOf(block, setting);
  const statement = asStatement(block, headings, setting);
  const { labels, amounts, named } = statement.columns;
  const texts = labelsIn(block, labels);
  const items = shareOf(
    texts,
    (label) =>
      ITEMS.find(label) &&
      (isSure(ITEMS.find(label)) || !LINE_CLASS_WORDS.find(label)) &&
      !(
        ITEMS.find(label)?.name === UNUSED &&
        LINE_CLASS_WORDS.find(label) &&
        !/premium|contribution|liabilit|claim/i.test(label)
      ),
  );
  const assets = shareOf(
    texts,
    (label) => isSure(ASSET_CLASS_WORDS.find(label)) && !ITEMS.find(label),
  );
  const isAccounts =
    amounts.some(({ credit, side }) => credit ?? side) ||
    ["income", "position", "financials"].includes(hint ?? "") ||
    labels.some(({ rest }) => SIDE_WORDS.find(rest)) ||
    block.body.some(({ cells }) => cells.some(({ text }) => /^total assets$/i.test(text)));
  const hasAmounts =
    amounts.length > 0 &&
    hint !== "cash_flows" &&
    (block.header.length > 0 || amounts.length === 1);
  const fits = Object.values(KINDS)
    .filter((kind) => kind !== KINDS.financials && block.header.length > 0)
    // Premiums and claims by future year are neither lines of business nor assets.
    .filter((kind) => hint !== "cash_flows" || !["lines", "assets"].includes(kind.name))
    .filter(
      (kind) =>
        isWorded(kind) ||
        kind.name === hint ||
        headings.some(({ rest }) => kind.words.named(rest) === kind.key),
    )
    .map((kind) => asRecords(kind, block, headings, setting))
    .map((layout) => ({ layout, fit: fitOf(layout, layout.kind.name === hint, setting) }))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  const best = fits[0]?.layout;
  if (hasAmounts && items >= 0.4 && (!best || named.line || !best.strict)) return statement;
  // A list of assets with nothing but amounts is the top half of a balance sheet.
  const isPlainAssets =
    best?.kind === KINDS.assets &&
    best.matched.every(
      ({ name }) => !name || ["name", "value", "year", "date", "fund"].includes(name),
    ) &&
    assets >= 0.5;
  if (
    hasAmounts &&
    (isPlainAssets ||
      (isAccounts &&
        items + assets > 0 &&
        (!best ||
          (best.kind === KINDS.assets && best.matched.filter(({ name }) => name).length < 3))))
  )
    return statement;
  if (best) return best;
  const titled = ITEMS.find(subjectsOf(block, setting)[0]?.text ?? "");
  const hasItems = texts.some(
    (label) =>
      isSure(ITEMS.find(label)) && !ITEMS.find(label)?.part && ITEMS.find(label)?.name !== UNUSED,
  );
  return hasAmounts &&
    (hasItems ||
      itemsBySection(block, labels) > 1 ||
      (assets >= 0.5 && !FLOW_WORDS.test(subjectsOf(block, setting)[0]?.text ?? "")) ||
      (isSure(titled) && titled?.name !== UNUSED))
    ? statement
    : undefined;
}
