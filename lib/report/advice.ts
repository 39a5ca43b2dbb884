// The one list of recommendations, and the forms in which the summary and the conclusions show it.
import * as z from "zod";
import { text } from "@/lib/dataset/columns";
import { PRIORITIES } from "@/lib/dataset/sheets/report";
import { namesOf } from "@/lib/dataset/vocabulary";
import type { Drafter } from "./compose/drafter";
import { withEdit } from "./edits";
import type { Authored } from "./model/authored";
import type { Passage, Recommendation } from "./model/report";
import type { Paragraph, PlainTable, TextBlock } from "./model/rich-text";
import { outlinesFor } from "./outline";
import { FINANCIAL_CONDITION } from "./outlines/financial-condition";
import { outlookAdvice } from "./sections/outlook/opinion";
import { draftedAdvice } from "./sections/recommendations";

export const ADVICE_PREFIX = "recommendation.";

const key = text("Recommendation", 250).schema;
export const adviceChange = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("add") }),
  z.object({
    kind: z.literal("set"),
    key,
    owner: text("Owner", 100).schema.optional(),
    priority: z.enum(namesOf(PRIORITIES)).optional(),
    dropped: z.boolean().optional(),
  }),
]);
export type AdviceChange = z.infer<typeof adviceChange>;

const UNASSIGNED = { owner: "Management", priority: "medium", dropped: false } as const;

/** What the figures call for, what they once did and the actuary has reworded, and the actuary's own. */
export function draftedRecommendations(d: Drafter, authored: Authored): Recommendation[] {
  // Only the full report runs the stress tests, which are slow.
  const isFull = (authored.outline ?? outlinesFor(d)[0].id) === FINANCIAL_CONDITION.id;
  const drafted = [...draftedAdvice(d), ...(isFull ? outlookAdvice(d) : [])];
  const choices = authored.advice ?? [];
  const keys = new Set([
    ...drafted.map((advice) => advice.key),
    ...choices.filter((choice) => choice.own).map((choice) => choice.key),
    ...Object.keys(authored.edits ?? {})
      .filter((id) => id.startsWith(ADVICE_PREFIX))
      .map((id) => id.slice(ADVICE_PREFIX.length))
      .sort(),
  ]);
  const ranks = namesOf(PRIORITIES);
  return [...keys]
    .map((key): Recommendation => {
      const draft = drafted.find((advice) => advice.key === key);
      const choice = choices.find((each) => each.key === key);
      const { owner, priority, dropped } = { ...UNASSIGNED, ...draft, ...choice };
      const words = draft ? d.p(draft.text) : choice?.own && d.prompt("Say what should be done.");
      const passage = d.passage(ADVICE_PREFIX + key, words);
      return { key, owner, priority, dropped, passage };
    })
    .toSorted((a, b) => ranks.indexOf(a.priority) - ranks.indexOf(b.priority));
}

/** The same in the actuary's words, where there are any. */
export const recommendationsOf = (d: Drafter, authored: Authored): Recommendation[] =>
  draftedRecommendations(d, authored).map((each) => ({
    ...each,
    passage: withEdit(each.passage, d, authored),
  }));

export const paragraphsOf = ({ passage }: Recommendation): Paragraph[] =>
  passage.content.content.filter(
    (block): block is Paragraph => block.type === "paragraph" && Boolean(block.content?.length),
  );

/** Those that the report makes. */
export const standing = (all: Recommendation[]): Recommendation[] =>
  all.filter((each) => !each.dropped && paragraphsOf(each).length > 0);

function asTable(d: Drafter, list: Recommendation[]): PlainTable {
  const header = ["No.", "Recommendation", "Owner", "Priority"].map((label) => [d.p(label)]);
  const rows = list.map((each, index) => [
    [d.p(`${index + 1}`)],
    paragraphsOf(each),
    [d.p(each.owner)],
    [d.p(PRIORITIES[each.priority])],
  ]);
  return {
    type: "table",
    attrs: { id: "table.recommendations", title: "Recommendations to the board" },
    content: [header, ...rows].map((cells, index) => ({
      type: "tableRow",
      content: cells.map((content) => ({ type: index ? "tableCell" : "tableHeader", content })),
    })),
  };
}

function asList(d: Drafter, list: Recommendation[]): TextBlock | false {
  return d.list(
    list.map((each) => [
      ...(paragraphsOf(each)[0]?.content ?? []).filter((node) => node.type !== "footnote"),
      {
        type: "text",
        text: ` (${each.owner}; ${each.priority}\u00a0priority)`,
        marks: [{ type: "italic" }],
      },
    ]),
    "orderedList",
  );
}

/** A fed passage's draft. It never says that nothing is called for when advice was only left out. */
export function fedDraft(d: Drafter, passage: Passage, all: Recommendation[]): Passage {
  const list = standing(all);
  const none = all.some((each) => each.dropped)
    ? d.s`We make no recommendation.`
    : d.s`The figures in this report call for no corrective action.`;
  const block = list.length ? (passage.fed === "table" ? asTable : asList)(d, list) : d.p(none);
  return { ...passage, content: d.passage(passage.id, block).content };
}
