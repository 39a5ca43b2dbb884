// Puts people's words in place of a drafted passage, and says what has changed beneath them.
import { formatValue } from "@/lib/figures/format";
import { valueOf } from "@/lib/figures/terms";
import type { Year } from "@/lib/figures/year";
import { isFairCopy, OPINION, type Authored, type SeenFigure } from "./model/authored";
import type { MovedFigure, Passage } from "./model/report";
import type { FigurePointer, RichText, TextBlock } from "./model/rich-text";
import { runsOf } from "./model/walk";
import { copyOf, figureAt } from "./resolve";
import { sha256 } from "./sha256";

/** Recalculation can disturb the last digits of a figure that has not moved. */
const NOISE = 1e-9;

const distinct = (pointers: FigurePointer[]): FigurePointer[] => [
  ...new Map(pointers.map(({ id, when }) => [`${when} ${id}`, { id, when }])).values(),
];

function pointersIn(text: RichText): FigurePointer[] {
  const pointers = runsOf(text).flatMap(({ node }) => {
    if (node.type === "figure") return [node.attrs];
    if (node.type !== "word") return [];
    return typeof node.attrs.against === "number" ? [node.attrs] : [node.attrs, node.attrs.against];
  });
  return distinct(pointers);
}

/**
 * The values that a writer has before them: the text's own figures, or else its draft's, and those
 * that it `restsOn` though it may not quote them.
 */
export function figuresSeen(
  year: Year,
  text: RichText,
  draft: RichText,
  restsOn: string[] = [],
): SeenFigure[] {
  const own = pointersIn(text);
  const unquoted = restsOn.map((id): FigurePointer => ({ id, when: "now" }));
  return distinct([...(own.length ? own : pointersIn(draft)), ...unquoted]).map((pointer) => {
    const figure = figureAt(year, pointer);
    return { ...pointer, value: figure ? valueOf(figure) : null };
  });
}

function movedSince(year: Year, seen: SeenFigure[]): MovedFigure[] {
  return seen.flatMap(({ value: wasValue, ...pointer }) => {
    const figure = figureAt(year, pointer);
    if (!figure) return [];
    const nowValue = valueOf(figure);
    const same =
      wasValue === null || nowValue === null
        ? wasValue === nowValue
        : Math.abs(nowValue - wasValue) <= NOISE * Math.abs(wasValue);
    if (same) return [];
    const worded = (format: "short" | "full"): string[] =>
      [wasValue, nowValue].map((value) =>
        value === null
          ? "not known"
          : formatValue(value, figure.unit, year.company.currency, format),
      );
    const [was = "", now = ""] = worded(new Set(worded("short")).size > 1 ? "short" : "full");
    return [
      { id: figure.id, date: figure.date, label: figure.label, was, now, wasValue, nowValue },
    ];
  });
}

/** Standard wording never stands in for a result, a recommendation or the opinion. */
export function takesStandardWording(draft: Passage): boolean {
  return (
    draft.id !== OPINION &&
    !draft.id.startsWith("recommendation.") &&
    !draft.fed &&
    draft.style === "body" &&
    pointersIn(draft.content).length === 0
  );
}

const isPrinted = (block: TextBlock): boolean =>
  block.type !== "prompt" && ("content" in block ? Boolean(block.content?.length) : isDrawn(block));
const isDrawn = ({ type }: TextBlock): boolean => type === "image" || type === "exhibit";

export function withEdit(draft: Passage, year: Year, authored: Authored): Passage {
  const wording = authored.wording?.[draft.id];
  const standard = wording && takesStandardWording(draft);
  const start = standard ? wording : draft.content;
  const draftHash = sha256(JSON.stringify(start)).slice(0, 16);
  const edit = authored.edits?.[draft.id];
  const content = copyOf(edit?.content ?? start);
  const passage: Passage = { ...draft, content, draftHash, edited: Boolean(edit ?? standard) };
  if (standard && !edit) passage.standard = true;
  if (isFairCopy(authored)) content.content = content.content.filter(isPrinted);
  if (isFairCopy(authored) || !edit) return passage;
  const moved = movedSince(year, edit.seen ?? []);
  return {
    ...passage,
    ...(edit.draftHash !== draftHash && { newDraft: copyOf(start) }),
    ...(edit.carriedFrom && { carriedFrom: edit.carriedFrom }),
    ...(moved.length > 0 && { moved }),
  };
}
