// What a tick or an approval is of: a section's words and figures, without its numbering.
import type { Evaluation } from "@/lib/figures/evaluation";
import { valueOf } from "@/lib/figures/terms";
import { asText } from "./blackline/as-text";
import type { Block, Report, Section } from "./model/report";
import type { TextBlock } from "./model/rich-text";
import type { TextNode } from "./model/walk";
import { sha256 } from "./sha256";
import { figuresShown } from "./uses";

/** A change in the last digits is recalculation, and not news. */
const SIGNIFICANT_DIGITS = 11;

const hashOf = (value: unknown): string => sha256(JSON.stringify(value));

/** A table added to one section renumbers the rest, so a reference counts as its target. */
function wordsIn({ type, text, attrs, content }: TextNode): string {
  const named: Record<string, unknown> = { ...attrs };
  if (type === "prompt") return "";
  if (type === "exhibit") return named.block ? wordsOf(named.block as Block) : "";
  if (type === "reference") return `[${named.target}]`;
  const own = [text, named.text, named.title, named.picture].filter(Boolean).join("");
  const words = own + (content ?? []).map(wordsIn).join("");
  return content && words ? `${words}\n` : words;
}

/** Where a typed table's cells are empty, or a mark could move to another column unnoticed. */
function gapsIn(part: TextBlock): string[] {
  if (part.type !== "table") return [];
  return part.content.flatMap(({ content }, row) =>
    content.flatMap((cell, column) => (wordsIn(cell) ? [] : [`\t${row},${column}`])),
  );
}

function wordsOf(block: Block): string {
  if (block.kind === "signature") return "";
  if (block.kind === "passage")
    return wordsIn(block.content) + block.content.content.flatMap(gapsIn).join("");
  const unnumbered = "number" in block ? { ...block, number: "" } : block;
  return asText(unnumbered).map(wordsIn).join("");
}

/** What a fair copy keeps: no block that is only a prompt, and no heading with nothing beneath it. */
function printed({ blocks }: Section): string[] {
  const said = blocks
    .map((block) => ({ kind: block.kind, words: wordsOf(block) }))
    .filter(({ words }) => words !== "");
  return said
    .filter(({ kind }, at) => kind !== "heading" || (said[at + 1]?.kind ?? kind) !== "heading")
    .map(({ words }) => words);
}

/** By section id. A draft and its fair copy give the same, so a section with no words has none. */
export function sectionDigests({ sections }: Report, evaluation: Evaluation): Map<string, string> {
  return new Map(
    sections.flatMap((section) => {
      const words = printed(section);
      // The values count as well as their words, since rounding can hide a move.
      const values = figuresShown(section.blocks)
        .filter(({ id }) => evaluation.has(id))
        .map(({ id, date }) => valueOf(evaluation.figure(id, date)))
        .map((value) => value?.toPrecision(SIGNIFICANT_DIGITS));
      return words.length ? [[section.id, hashOf([section.title, words, values])]] : [];
    }),
  );
}

export const reportDigest = (sections: ReadonlyMap<string, string>): string =>
  hashOf([...sections]);

export const digestOf = (report: Report, evaluation: Evaluation): string =>
  reportDigest(sectionDigests(report, evaluation));
