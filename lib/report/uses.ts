import type { Figure, FigureRef } from "@/lib/figures/types";
import type { Year } from "@/lib/figures/year";
import { OPINION } from "./model/authored";
import type { Block, Report } from "./model/report";
import type { RichText, TextBlock } from "./model/rich-text";
import { passagesOf, plainText, runsOf } from "./model/walk";
import { resolveText } from "./resolve";

type Cited = { id: string; date?: string | null } | undefined;
type Place = [label: string, figures: Cited[]];

function placesInText(part: TextBlock, section: string): Place[] {
  if (part.type === "exhibit") return part.attrs.block ? placesIn(part.attrs.block, section) : [];
  const figures = runsOf(part).map(({ node }) =>
    node.type === "figure" || node.type === "word" ? node.attrs : undefined,
  );
  if (part.type === "table" && part.attrs.number)
    return [[`${part.attrs.number}: ${part.attrs.title}`, figures]];
  const number = part.type === "paragraph" && part.attrs?.number;
  return [[number ? `Paragraph ${number}` : section, figures]];
}

/** The places in a block, each with the figures that it shows. */
function placesIn(block: Block, section: string): Place[] {
  const figuresOf = (marks: { figure?: FigureRef }[]): Cited[] => marks.map((mark) => mark.figure);
  switch (block.kind) {
    case "passage":
      return block.content.content.flatMap((part) => placesInText(part, section));
    case "table":
      return [
        [`${block.number}: ${block.title}`, figuresOf(block.rows.flatMap((row) => row.cells))],
      ];
    case "chart": {
      const marks =
        block.shape === "columns"
          ? [
              ...block.series.flatMap((series) => series.points),
              ...(block.totals ?? []),
              ...(block.bands ?? []).flatMap(({ low, high }) => [...low, ...high]),
            ]
          : block.shape === "bars"
            ? block.bars
            : block.steps;
      return [[`${block.number}: ${block.title}`, figuresOf(marks)]];
    }
    case "indicators":
      return [
        ["Key figures", figuresOf(block.items.flatMap((item) => [item.value, ...item.trend]))],
      ];
    default:
      return [];
  }
}

const refsIn = (places: Place[]): FigureRef[] =>
  places
    .flatMap(([, figures]) => figures)
    .flatMap((figure) => (figure?.date ? [{ id: figure.id, date: figure.date }] : []));

/** In reading order, with repeats. */
export const figuresShown = (blocks: Block[]): FigureRef[] =>
  refsIn(blocks.flatMap((block) => placesIn(block, "")));

export const figuresInText = ({ content }: RichText): FigureRef[] =>
  refsIn(content.flatMap((part) => placesInText(part, "")));

/** The figures themselves, from blocks whose text need not be filled in yet. */
export function figuresDrafted(year: Year, blocks: Block[]): Figure[] {
  const around = { year, labels: new Map<string, string>() };
  const filled = blocks.map((block) =>
    block.kind === "passage" ? { ...block, content: resolveText(block.content, around) } : block,
  );
  return figuresShown(filled)
    .filter(({ id }) => year.evaluation.has(id))
    .map(({ id, date }) => year.evaluation.figure(id, date));
}

export interface Use {
  label: string;
  /** The block's id. */
  anchor: string;
}

/** Where a report shows a figure. */
export function usesOf(report: Report, ref: FigureRef): Use[] {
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

/** It is absent where it is hidden, left out of a fair copy, or no part of this kind of report. */
export function opinionIn(report: Report): "written" | "blank" | "absent" {
  const opinion = report.sections.flatMap(({ blocks }) => blocks).find(({ id }) => id === OPINION);
  if (opinion?.kind !== "passage") return "absent";
  return plainText(opinion.content).trim() ? "written" : "blank";
}

export function openPrompts(report: Report): { question: string; anchor: string }[] {
  return passagesOf(report).flatMap(({ passage }) =>
    passage.content.content.flatMap((part) =>
      part.type === "prompt" ? [{ question: part.attrs.question, anchor: passage.id }] : [],
    ),
  );
}
