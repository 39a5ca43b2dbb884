// Standard wording and templates begin in one company's report and reach every other's, so nothing
// of any company may be left in them. Only an owner saves them, and so only an owner is told why not.
import { mentionOf, slightestMentionOf } from "@/lib/checks/prose/company-names";
import { sentencesOfText } from "@/lib/checks/prose/sentences";
import { emptyDataset } from "@/lib/dataset/dataset";
import { SHEET_NAMES } from "@/lib/dataset/sheets";
import { ASSET_CLASSES, FUNDS, LINE_CLASSES, slug } from "@/lib/dataset/vocabulary";
import { evaluate } from "@/lib/regimes/evaluate";
import type { RichText } from "@/lib/report/model/rich-text";
import { database } from "./database/client";
import { Refused } from "./errors";
import type { OpenYear } from "./use-cases/open-year";

/** The columns whose cells become part of the ids of figures and exhibits. */
const NAMING = ["line", "product", "channel", "reinsurer", "counterparty", "scenario", "name"];
const EVERYONES = { ...FUNDS, ...LINE_CLASSES, ...ASSET_CLASSES };

/** Gives the company's own name for a line, a reinsurer or the like, if an id is built from one. */
export function ownNameFinder({ dataset }: OpenYear): (id: string) => string | undefined {
  const names = new Set<string>();
  for (const sheet of SHEET_NAMES)
    for (const row of dataset[sheet] as object[] as Record<string, unknown>[])
      for (const column of NAMING) if (typeof row[column] === "string") names.add(row[column]);
  const byKey = new Map([...names].map((name) => [slug(name), name]));
  const withoutData = evaluate(emptyDataset(dataset.company));
  return (id) => {
    const [, ...parts] = id.split(".");
    const key = parts.find((part) => byKey.has(part) && !Object.hasOwn(EVERYONES, part));
    return key && !withoutData.has(id) ? byKey.get(key) : undefined;
  };
}

/** The text under any of `keys`, at any depth. */
function valuesIn(text: RichText, keys: string[]): string[] {
  const found: string[] = [];
  JSON.stringify(text, (key, value) => {
    if (typeof value === "string" && keys.includes(key)) found.push(value);
    return value;
  });
  return found;
}

/** What live elements point to. */
export const idsIn = (text: RichText): string[] => valuesIn(text, ["id", "target"]);

/** All that a person typed, with titles, prompts and the forms of a live word. */
export const typedIn = (text: RichText): string[] => [
  ...sentencesOfText(text).map((sentence) => sentence.text),
  ...valuesIn(text, ["title", "question", "above", "equal", "below"]),
];

export async function requireNoCompanyNamed(from: OpenYear, texts: string[]): Promise<void> {
  const companies = await database().company.findMany({ select: { name: true } });
  for (const text of texts) {
    const found =
      slightestMentionOf(from.dataset.company.name, text) ??
      companies.map(({ name }) => mentionOf(name, text)?.[0]).find(Boolean);
    if (found)
      throw new Refused(
        `“${found}” names a client, and every company’s people could read it. Take the name out first.`,
      );
  }
}
