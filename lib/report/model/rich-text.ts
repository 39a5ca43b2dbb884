// The text of a passage, in the editor's own JSON. One schema serves the editor, the server and
// the PDF. A live element names a figure and never holds its value: `text`, `state` and `number`
// are filled in each time the report is built, and whatever a client sends in them is ignored.
import { z } from "zod";

export const FIGURE_FORMATS = [
  /** ₦271m, 103.3%. */
  "short",
  /** The same without its sign, to follow a word such as "fell by". */
  "size",
  /** ₦270,917,255, 103.31%. */
  "full",
] as const;
export type FigureFormat = (typeof FIGURE_FORMATS)[number];

const words = z.string().max(500);

/** Relative to the report's date, so that text can be carried into another year. */
const pointer = z.object({
  id: z.string().max(300),
  when: z.enum(["now", "last_year", "last_year_end"]),
});
export type FigurePointer = z.infer<typeof pointer>;

const marks = z.array(z.object({ type: z.enum(["bold", "italic"]) })).optional();

const text = z.object({
  type: z.literal("text"),
  text: z
    .string()
    .min(1)
    .max(20_000)
    .refine((value) => !value.includes("\0")),
  marks,
});

const hardBreak = z.object({ type: z.literal("hardBreak"), marks });

const figure = z.object({
  type: z.literal("figure"),
  attrs: pointer.extend({
    format: z.enum(FIGURE_FORMATS),
    text: z.string().nullish(),
    /** The valuation date that `when` comes to. */
    date: z.string().nullish(),
    state: z.enum(["computed", "entered", "missing"]).nullish(),
  }),
  marks,
});

/** Words that depend on a comparison, such as "rose" or "fell". */
const word = z.object({
  type: z.literal("word"),
  attrs: pointer.extend({
    against: z.union([pointer, z.number()]),
    above: words,
    equal: words,
    below: words,
    text: z.string().nullish(),
    date: z.string().nullish(),
    state: z.enum(["computed", "missing"]).nullish(),
  }),
  marks,
});

/** "Table 4", "Figure 2", "section 7" or "Appendix B", by the id of its target. */
const reference = z.object({
  type: z.literal("reference"),
  attrs: z.object({ target: z.string().max(300), text: z.string().nullish() }),
  marks,
});

const inline = z.discriminatedUnion("type", [text, hardBreak, figure, word, reference]);
export type Inline = z.infer<typeof inline>;

const paragraph = z.object({
  type: z.literal("paragraph"),
  /** Paragraphs are numbered through their section, except empty ones and those in lists. */
  attrs: z.object({ number: z.string().nullish() }).optional(),
  content: z.array(inline).max(1000).optional(),
});
export type Paragraph = z.infer<typeof paragraph>;

const list = z.object({
  type: z.enum(["bulletList", "orderedList"]),
  content: z.array(z.object({ type: z.literal("listItem"), content: z.array(paragraph) })).max(200),
});
export type List = z.infer<typeof list>;

/** A question that only the actuary can answer. It shows in drafts and never in a final report. */
const prompt = z.object({
  type: z.literal("prompt"),
  attrs: z.object({ question: z.string().max(1000) }),
});
export type Prompt = z.infer<typeof prompt>;

const textBlock = z.discriminatedUnion("type", [paragraph, list, prompt]);
export type TextBlock = z.infer<typeof textBlock>;

export const richText = z.object({ type: z.literal("doc"), content: z.array(textBlock).max(500) });
export type RichText = z.infer<typeof richText>;
