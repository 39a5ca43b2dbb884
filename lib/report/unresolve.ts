import { richText, type RichText } from "./model/rich-text";

/** A text as it is stored: its live elements name their figures, and hold no values. */
export function unresolved(text: RichText): RichText {
  const filledIn = ["text", "date", "state", "number"];
  const json = JSON.stringify(text, (key, value: object) =>
    key === "attrs"
      ? Object.fromEntries(Object.entries(value).filter(([name]) => !filledIn.includes(name)))
      : value,
  );
  return richText.parse(JSON.parse(json));
}
