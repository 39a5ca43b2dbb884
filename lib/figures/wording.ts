import type { Company } from "@/lib/dataset/company";

const TAKAFUL_TERMS: [RegExp, string][] = [
  [/\b(?<!share )premium/gi, "contribution"],
  [/\breinsurance/gi, "retakaful"],
  [/\breinsurer/gi, "retakaful operator"],
  [/\bpolicyholder/gi, "participant"],
];

/** Puts our own words, never a user's, in the company's terms. */
export function inTermsOf(company: Company, words: string): string {
  if (!company.takaful) return words;
  return TAKAFUL_TERMS.reduce(
    (text, [pattern, term]) =>
      text.replace(pattern, (found) => (/^[A-Z]/.test(found) ? capitalised(term) : term)),
    words,
  );
}

export const capitalised = (words: string): string =>
  words.charAt(0).toUpperCase() + words.slice(1);

export const lowerFirst = (words: string): string => words.charAt(0).toLowerCase() + words.slice(1);

/** "a, b and c". Past `most`, the rest are counted. */
export function listed(items: string[], most = Infinity, rest = "others"): string {
  const shown =
    items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} ${rest}`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
