// Names of companies in a text: this one's given wrongly, and another's left in.
import { slug } from "@/lib/dataset/vocabulary";
import type { Year } from "@/lib/figures/year";
import { whole, type Remark, type Sentence } from "./sentences";

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

const COMMON_WORDS =
  "insurance|assurance|reinsurance|insurers?|takaful|life|general|family|mutual|re|company|co|limited|ltd|plc|inc|group|holdings";
const ENDING = `(?:,? (?:${COMMON_WORDS}))`;
const COMMON_ENDING = new RegExp(String.raw`(?:[ ,]+(?:${COMMON_WORDS})\.?)+$`, "i");
const LEGAL_FORM = /(?:[ ,]+(?:company|co|limited|ltd|plc|inc)\.?)+$/i;

/** "Harmattan" for "Harmattan Life Assurance Plc". */
const stemOf = (name: string): string => name.replace(COMMON_ENDING, "");

/** Capitalised words that say "insurer" and end in a legal form. A reinsurer has a place in any report. */
const AN_INSURER = whole(
  String.raw`(?!(?:The|A|An|For|Of|In|At|To|By|With|From|And|But|Both|As|Like|Unlike) )(?:\p{Lu}[\p{L}&-]* ){1,4}` +
    String.raw`(?:Insurance|Assurance|Takaful|Life|General|Mutual)(?: \p{Lu}\p{L}*\.?){0,3}?,? (?:Limited|Ltd|Plc|PLC|plc|Inc)`,
  "gu",
);

/** Whether a name is this company's, or that of a reinsurer, bank or issuer in its data. */
function dealingsOf(year: Year): (name: string) => boolean {
  const parties = [
    year.company.name,
    ...year.rows("treaties").map((row) => row.reinsurer),
    ...year.rows("assets").flatMap((row) => [row.name, row.counterparty]),
  ];
  return (name) => parties.some((each) => each && `_${slug(each)}_`.includes(`_${slug(name)}_`));
}

const toOwnName = ({ fix }: Sentence, found: RegExpExecArray): Remark["fix"] =>
  fix(found.index, found[0], { type: "detail", attrs: { name: "company" } });

/** It reads this company's text and data alone, so it says nothing of who else is a client. */
export function wrongNames(year: Year, sentence: Sentence): Remark[] {
  const { name: own } = year.company;
  const { text } = sentence;
  const dealsWith = dealingsOf(year);
  const ownWords = slug(own).split("_");
  const withOwnStem = [...text.matchAll(whole(`${literal(stemOf(own))}${ENDING}+`, "giu"))];
  const variants = withOwnStem.filter(
    ([found]) =>
      !dealsWith(found) &&
      found
        .replace(LEGAL_FORM, "")
        .slice(stemOf(own).length)
        .split(/[ ,]+/)
        .some((word) => /^\p{Lu}/u.test(word) && !ownWords.includes(word.toLowerCase())),
  );
  const strangers = [...text.matchAll(AN_INSURER)].filter(
    ({ 0: found, index }) =>
      !dealsWith(stemOf(found)) &&
      !withOwnStem.some((each) => each.index >= index && each.index < index + found.length),
  );
  return [
    ...variants.map((found): Remark => ({
      code: "wrong-name",
      severity: "error",
      message: `“${found[0]}” is not the company’s name, which is ${own}.`,
      fix: toOwnName(sentence, found),
    })),
    ...strangers.map((found): Remark => ({
      code: "other-insurer",
      severity: "warning",
      message: `“${found[0]}” is an insurer that the data does not mention. This report is for ${own}.`,
      fix: toOwnName(sentence, found),
    })),
  ];
}

/** Where a text names a company, in full or by its first words. `isOurs` excuses a form of the name. */
export function mentionOf(
  company: string,
  text: string,
  isOurs: (name: string) => boolean = () => false,
): RegExpExecArray | undefined {
  const [short, stem] = [company.replace(LEGAL_FORM, ""), stemOf(company)];
  if (!slug(short) || isOurs(short)) return undefined;
  return [short, ...(isOurs(stem) ? [] : [stem])]
    .flatMap((name) => [...text.matchAll(whole(`${literal(name)}${ENDING}*`, "giu"))])
    .find(
      ({ 0: found, index }) =>
        /^[\p{Lu}\d]/u.test(found) &&
        // One word alone may be an ordinary one, so it counts only with its capital, inside a sentence.
        (found.includes(" ") ||
          (index > 0 && !/^ \p{Lu}/u.test(text.slice(index + found.length))) ||
          /^\S+(’s|'s| (is|has|was|holds|writes)\b)/.test(text)),
    );
}

/** Any use of a company's first words with their capital, ordinary words though they may be. */
export const slightestMentionOf = (company: string, text: string): string | undefined =>
  [...text.matchAll(whole(literal(stemOf(company)), "giu"))].find(([found]) =>
    /^[\p{Lu}\d]/u.test(found),
  )?.[0];

export function clientsNamed(year: Year, sentence: Sentence, clients: string[]): Remark[] {
  // Another client may be this one's reinsurer or bank.
  const dealsWith = dealingsOf(year);
  return [...new Set(clients)].flatMap((client): Remark[] => {
    const found = mentionOf(client, sentence.text, dealsWith);
    if (!found) return [];
    const message = `“${found[0]}” names another of your clients. This report is for ${year.company.name}.`;
    const fix = toOwnName(sentence, found);
    return [{ code: "other-client", severity: "warning", private: true, message, fix }];
  });
}
