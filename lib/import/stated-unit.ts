import { namesCurrency } from "./read-number";
import { accept, refuse, type Reading } from "./table";

const SIGN = String.raw`(?:\p{Sc}|\b(?:N|NGN|KES|KShs?|GHS|JMD|USD|EUR|GBP|ZAR|naira))\s?['’‘]?\s?`;
const unit = (pattern: string): RegExp => new RegExp(pattern, "iu");
const scale = (word: string, short: string): string =>
  String.raw`\b(?:${word})\b|(?:${SIGN}|\(|\bin |['’‘])(?:${short})(?![\p{L}\d.])`;

const UNITS: [places: number, pattern: RegExp][] = [
  [
    3,
    unit(
      String.raw`${scale("thousands?|milliers|1,?000s|x ?1,?000", "k")}|(?<!\d[,.'’ ]?)000(?![,.'’ ]?\d)`,
    ),
  ],
  [
    6,
    unit(
      String.raw`${scale("millions?|mn|mln|mio", "m|mn|mm|mil|mill")}|(?<!\d[,.'’ ]?)000[,.'’ ]?000(?![,.'’ ]?\d)`,
    ),
  ],
  [9, unit(scale("billions?|milliards?|bn", "b|bn"))],
];
const OTHER_UNIT =
  /\b(lakhs?|crores?|hundreds|trillions?|kobo|cents|pesewas|tsd|[tkm](eur|usd|ngn))\b|\b(in|of) 1[,. ]?000\b|\b[km]\p{Sc}/iu;
const CURRENCY = /(?:US|J|GH)?\p{Sc}|\b(?:USD|EUR|GBP|NGN|KES|GHS|JMD|ZAR)\b/gu;

export const WHOLE_UNITS =
  "Give amounts in whole units of the company’s currency, and take the unit out.";

/** The power of ten that a title or heading states for amounts: 3 for ₦'000, and 0 for none. */
export function statedPlaces(text: string, currency: string | undefined): Reading<number> {
  const stated = UNITS.filter(([, pattern]) => pattern.test(text));
  // "₦10 million" in a title is an amount, and may or may not be the unit.
  const isAmount = /(?<!\d)(?!(19|20)\d\d\b)\d+\s*(thousand|million|billion|bn|mn)\b/i.test(text);
  if (stated.length > 1 || isAmount || OTHER_UNIT.test(text)) {
    return refuse(
      `This seems to state a unit, but not one that can be applied safely. ${WHOLE_UNITS}`,
    );
  }
  const foreign = currency && text.match(CURRENCY)?.find((sign) => !namesCurrency(sign, currency));
  if (foreign)
    return refuse(
      `This names ${foreign}, but amounts must be in the company’s currency, ${currency}.`,
    );
  return accept(stated[0]?.[0] ?? 0);
}

export function unitName(places: number): string {
  return ["thousands", "millions", "billions"][places / 3 - 1] ?? "whole units";
}
