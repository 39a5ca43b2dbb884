import type { FigureRef } from "@/lib/figures/types";
import type { Block, Report } from "./model/report";
import type { Paragraph } from "./model/rich-text";

type Cited = { id: string; date?: string | null } | undefined;

function inParagraph(paragraph: Paragraph): Cited[] {
  return (paragraph.content ?? []).map((node) =>
    node.type === "figure" || node.type === "word" ? node.attrs : undefined,
  );
}

/** The places in a block, each with the figures that it shows. */
function placesIn(block: Block, section: string): [label: string, figures: Cited[]][] {
  const figuresOf = (marks: { figure?: FigureRef }[]): Cited[] => marks.map((mark) => mark.figure);
  switch (block.kind) {
    case "passage":
      return block.content.content.map((part) => {
        if (part.type === "prompt") return [section, []];
        if (part.type !== "paragraph")
          return [section, part.content.flatMap((item) => item.content.flatMap(inParagraph))];
        return [part.attrs?.number ? `Paragraph ${part.attrs.number}` : section, inParagraph(part)];
      });
    case "table":
      return [
        [`${block.number}: ${block.title}`, figuresOf(block.rows.flatMap((row) => row.cells))],
      ];
    case "chart": {
      const marks =
        block.shape === "columns"
          ? [...block.series.flatMap((series) => series.points), ...(block.totals ?? [])]
          : block.shape === "bars"
            ? block.bars
            : block.steps;
      return [[`${block.number}: ${block.title}`, figuresOf(marks)]];
    }
    case "indicators":
      return [["Key figures", figuresOf(block.items.map((item) => item.value))]];
    default:
      return [];
  }
}

/** Where a report shows a figure. An anchor is a block's id. */
export function usesOf(report: Report, ref: FigureRef): { label: string; anchor: string }[] {
  const uses = report.sections.flatMap(({ title, blocks }) =>
    blocks.flatMap((block) =>
      placesIn(block, title)
        .filter(([, figures]) =>
          figures.some((figure) => figure?.id === ref.id && figure.date === ref.date),
        )
        .map(([label]) => ({ label, anchor: block.id })),
    ),
  );
  return uses.filter(
    (use, index) => uses.findIndex((other) => other.label === use.label) === index,
  );
}

export function openPrompts(report: Report): { question: string; anchor: string }[] {
  return report.sections
    .flatMap((section) => section.blocks)
    .flatMap((block) =>
      block.kind === "passage"
        ? block.content.content.flatMap((part) =>
            part.type === "prompt" ? [{ question: part.attrs.question, anchor: block.id }] : [],
          )
        : [],
    );
}
