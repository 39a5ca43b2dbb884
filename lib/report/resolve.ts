// Fills in the live elements of a text: figures, words, references and paragraph numbers.
import { formatFigure } from "@/lib/figures/format";
import { valueOf } from "@/lib/figures/terms";
import type { Figure } from "@/lib/figures/types";
import type { Year } from "@/lib/figures/year";
import type { FigurePointer, Inline, Paragraph, RichText } from "./model/rich-text";

export interface Surroundings {
  year: Year;
  /** "Table 4" for each id that can be referred to. */
  labels: ReadonlyMap<string, string>;
  /** Gives the next paragraph's number. Absent where paragraphs have none. */
  nextNumber?: () => string;
}

function figureAt(year: Year, { id, when }: FigurePointer): Figure | undefined {
  if (!year.evaluation.has(id)) return undefined;
  const lastYearEnd = year.evaluation.years.findLast((date) => date < year.date) ?? year.before;
  return year.figure(
    id,
    { now: year.date, last_year: year.before, last_year_end: lastYearEnd }[when],
  );
}

function resolveInline(node: Inline, { year, labels }: Surroundings): Inline {
  if (node.type === "reference") {
    return {
      ...node,
      attrs: { ...node.attrs, text: labels.get(node.attrs.target) ?? "[no longer in the report]" },
    };
  }
  if (node.type !== "figure" && node.type !== "word") return node;
  const figure = figureAt(year, node.attrs);
  const value = figure ? valueOf(figure) : null;
  const date = figure?.date;
  if (node.type === "figure") {
    if (!figure)
      return {
        ...node,
        attrs: { ...node.attrs, date, text: "[no longer in the data]", state: "missing" },
      };
    const text = formatFigure(figure, year.company.currency, node.attrs.format);
    const state = value === null ? "missing" : figure.origin;
    return {
      ...node,
      attrs: { ...node.attrs, date, state, text: value === null ? `[${text}]` : text },
    };
  }
  const { against, above, equal, below } = node.attrs;
  const other = typeof against === "number" ? undefined : figureAt(year, against);
  const level = typeof against === "number" ? against : other ? valueOf(other) : null;
  if (value === null || level === null) {
    return { ...node, attrs: { ...node.attrs, date, text: "[not known]", state: "missing" } };
  }
  const text = value > level ? above : value < level ? below : equal;
  return { ...node, attrs: { ...node.attrs, date, text, state: "computed" } };
}

export function resolveText(text: RichText, around: Surroundings): RichText {
  const paragraph = ({ content }: Paragraph, numbered: boolean): Paragraph => ({
    type: "paragraph",
    attrs: { number: (numbered && content?.length && around.nextNumber?.()) || null },
    ...(content && { content: content.map((node) => resolveInline(node, around)) }),
  });
  return {
    type: "doc",
    content: text.content.map((block) => {
      if (block.type === "prompt") return block;
      if (block.type === "paragraph") return paragraph(block, true);
      const items = block.content.map((item) => ({
        ...item,
        content: item.content.map((each) => paragraph(each, false)),
      }));
      return { ...block, content: items };
    }),
  };
}
