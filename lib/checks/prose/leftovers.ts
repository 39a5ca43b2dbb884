// What is left over from an earlier report.
import { longDate, shortDate, yearOf } from "@/lib/dataset/dates";
import type { AssetClass } from "@/lib/dataset/vocabulary";
import type { Year } from "@/lib/figures/year";
import { LOOKS_BACK, SUPPOSES } from "../claims";
import { LIVE, whole, type Remark, type Sentence } from "./sentences";

const COMPARES =
  /\b(from|since|against|compared?s?|than|between|restated|versus|vs|over|on|after|until|opening)\b[^,;.]*$/i;

export function lastYearsDate(year: Year, { text, figures, fix }: Sentence): Remark[] {
  const { before, date } = year;
  const [day = "", long = "", last = ""] = longDate(before).split(" ");
  const month = `(?:${long}|${shortDate(before).split(" ")[1]}\\.?)`;
  const nth = `${day}(?:st|nd|rd|th)?`;
  const numeric = `0?${day}[./-]0?${Number(before.slice(5, 7))}[./-]${last}`;
  const full = whole(
    `${nth} (?:of )?${month},? ${last}|${month} ${nth},? ${last}|${numeric}|${before}`,
    "iu",
  ).exec(text);
  // A bare year is history, unless the sentence reports on it or gives this year's figure for it.
  const reportsOn = `(?<=(?:year (?:ended|ending|end|under review,?)|financial year|report for|FY) ?(?:${month} )?)${last}|${last}(?= (?:financial year|valuation|year end))`;
  const current = figures.some((figure) => figure.date === date);
  const found =
    full ??
    new RegExp(current ? String.raw`\b${last}\b` : `(?:${reportsOn})(?!\\d)`, "i").exec(text);
  if (!found) return [];
  const lead = text.slice(0, found.index);
  const compares =
    (COMPARES.test(lead) && !/\bon (the )?$/i.test(full ? lead : "")) ||
    /\(\s*$/.test(lead) ||
    LOOKS_BACK.test(text) ||
    figures.some((figure) => figure.date !== date) ||
    text.includes(String(yearOf(date)));
  if (compares) return [];
  return [
    {
      code: "last-years-date",
      severity: "warning",
      message: `“${found[0]}” is last year’s ${full ? "date" : "year"}. This report is as at ${longDate(date)}.`,
      fix: fix(found.index, found[0], {
        type: "detail",
        attrs: { name: full ? "date" : "period" },
      }),
    },
  ];
}

const OUTDATED: { pattern: RegExp; from?: string; why: string }[] = [
  {
    pattern: /\bGN ?2(?!\d)(?: ?v[\d.]*\d)?/,
    why: "is a guidance note that the Institute and Faculty of Actuaries has withdrawn. Name the standard in force",
  },
  {
    pattern: /\bIFRS ?4\b(?!.*IFRS ?17)(?<!IFRS ?17.*)/,
    from: "2023-12-31",
    why: "was replaced by IFRS 17 for years that begin in 2023 or later",
  },
  {
    pattern: /\bpremium residue\b/i,
    why: "adds the stock of reserves to a year’s flows, and measures nothing. Give the underwriting result and the movement in provisions",
  },
];

export function outdatedTerms(year: Year, { text }: Sentence): Remark[] {
  return OUTDATED.flatMap(({ pattern, from = "", why }): Remark[] => {
    const found =
      year.date >= from && !/\b(withdrawn|replaced|superseded)\b/.test(text) && pattern.exec(text);
    return found
      ? [{ code: "outdated-basis", severity: "warning", message: `“${found[0]}” ${why}.` }]
      : [];
  });
}

const HOLDINGS: [words: string, classes: AssetClass[]][] = [
  [
    "equities|(?:un)?(?:quoted|listed) (?:equity|shares)|(?<=in |holds |of )shares|stocks",
    ["equity", "preference_share", "subsidiary"],
  ],
  ["propert(?:y|ies)|real estate", ["investment_property", "own_use_property"]],
  ["corporate (?:bonds|debt|sukuk)", ["corporate_bond", "commercial_paper"]],
  [
    "government (?:bonds|securities)|treasury bills",
    ["government_bond", "foreign_government_bond"],
  ],
  ["mortgages", ["residential_mortgage", "commercial_mortgage"]],
];
const HOLDS =
  /\b(holds|owns|invests in|(?:is|are|has|have) invested (?:\w+ )?in|(?:its|the company[’']s) (?:holdings?|investments?) (?:of|in)|(?:portfolio|assets|investments) (?:includes?|comprises?|consists? of))\b/i;
export const DENIES = /\b(no|not|neither|nor|never|none|nothing|sold)\b|n[’']t\b/i;

export function assetsNotHeld(year: Year, { text }: Sentence): Remark[] {
  const assets = year.rows("assets");
  const claim = HOLDS.exec(text);
  if (
    !claim ||
    !assets.length ||
    DENIES.test(text) ||
    SUPPOSES.test(text) ||
    /\bfunds? (that|which)\b/.test(text)
  )
    return [];
  const rest = text.slice(claim.index).replaceAll(LIVE, "");
  return HOLDINGS.flatMap(([words, classes]): Remark[] => {
    const found = whole(words, "iu").exec(rest);
    if (!found || assets.some((row) => classes.includes(row.class) && row.value !== 0)) return [];
    const message = `The text says that the company holds ${found[0].toLowerCase()}, but its assets include none.`;
    return [{ code: "not-held", severity: "error", sheet: "assets", message }];
  });
}
