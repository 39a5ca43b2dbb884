// The firm's standard wording, which is written in one report and serves them all.
import { longDate } from "@/lib/dataset/dates";
import type { Year } from "@/lib/figures/year";
import type { Authored } from "./model/authored";
import type { Report } from "./model/report";
import { DETAILS, type Detail, type Inline, type RichText } from "./model/rich-text";
import { linesOf, passagesOf, runsOf } from "./model/walk";
import { unresolved } from "./unresolve";

function withDetail(nodes: Inline[], words: string, name: Detail): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    if (node.type === "footnote")
      return [{ ...node, content: withDetail(node.content, words, name) as typeof node.content }];
    if (node.type !== "text") return [node];
    return node.text
      .split(words)
      .flatMap((text, index): Inline[] => [
        ...(index ? [{ type: "detail" as const, attrs: { name }, marks: node.marks }] : []),
        ...(text ? [{ ...node, text }] : []),
      ]);
  });
}

/** The text with the company's name and dates made live, so that neither reaches another client. */
export function generalised(text: RichText, year: Year): RichText {
  const copy = unresolved(text);
  const details: [string, Detail][] = [
    [year.company.name, "company"],
    [longDate(year.date), "date"],
    [longDate(year.before), "last_date"],
  ];
  for (const { node } of linesOf(copy))
    for (const [words, name] of details)
      if (node.content) node.content = withDetail(node.content, words, name);
  return copy;
}

/** Wording as it reads away from any company, with a name in place of each live element. */
export function withPlaceholders(text: RichText): RichText {
  const copy = unresolved(text);
  for (const { node } of runsOf(copy)) {
    if (node.type === "detail") node.attrs.text = `[${DETAILS[node.attrs.name]}]`;
    if (node.type === "word") node.attrs.text = `[${node.attrs.above} / ${node.attrs.below}]`;
    if (node.type === "figure") node.attrs.text = "[A live figure]";
    if (node.type === "reference") node.attrs.text = "[A cross-reference]";
  }
  const inserted = { type: "text", text: "[A table or chart from the report]" } as const;
  const content = copy.content.map((block) =>
    block.type === "exhibit" ? { type: "paragraph" as const, content: [inserted] } : block,
  );
  return { ...copy, content };
}

/** Without the standard wording that the report does not use, which is not this company's to keep. */
export function withWordingOf(report: Report, authored: Authored): Authored {
  const ids = new Set(passagesOf(report).map(({ passage }) => passage.id));
  const used = Object.entries(authored.wording ?? {}).filter(([id]) => ids.has(id));
  return { ...authored, wording: Object.fromEntries(used) };
}
