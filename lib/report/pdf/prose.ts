// Headings and passages.
import { PALETTE } from "@/lib/report/model/palette";
import type { Heading, Passage, Section } from "@/lib/report/model/report";
import type { Inline, List, Paragraph, Prompt } from "@/lib/report/model/rich-text";
import type { TextStyle } from "./fonts";
import { box, keepEnds, rule, spaced, type Mark, type Piece, type Slice } from "./marks";
import { baseline, label, setLines, type Span } from "./text";
import { GUTTER, MEASURE, TYPE, WIDTH } from "./theme";

const LEADING = 14.8;
const PARAGRAPH_GAP = 7;
const LIST_INDENT = 17;
const PADDING = 13;
const NUMBER: TextStyle = { face: "sans", size: 7.6, colour: PALETTE.muted };

/** "7  Capital" or "Appendix B  Correlations", as headers and bookmarks name a section. */
export function sectionName({ part, number, title }: Section): string {
  if (number === null) return title;
  return part === "appendix" ? `Appendix ${number}. ${title}` : `${number}. ${title}`;
}

export function titlePiece(id: string, name: string, title: string, number: string | null): Piece {
  const x = number === null ? 0 : GUTTER;
  const lines = setLines([{ text: title, style: TYPE.section }], x, WIDTH - x, 26);
  if (number !== null) lines[0]?.marks.unshift(label(number, TYPE.section, 0, baseline(26, 21)));
  const marks: Mark[] = [
    { kind: "anchor", id, x: 0, y: 0, bookmark: { title: name, nested: false } },
  ];
  const underline = [rule(0, 5, WIDTH, PALETTE.rule), rule(0, 5, 24, PALETTE.accent, 1.6)];
  const slices = [{ height: 0, marks }, ...lines, { height: 6, marks: underline }];
  return { role: "heading", slices: spaced(slices, 32, 12) };
}

export function sectionPiece(section: Section): Piece {
  const { id, title, number, part } = section;
  const name = sectionName(section);
  return part === "appendix"
    ? titlePiece(id, name, name, null)
    : titlePiece(id, name, title, number);
}

export function headingPiece({ id, title }: Heading, indent: number): Piece {
  const lines = setLines([{ text: title, style: TYPE.heading }], indent, WIDTH - indent, 16);
  lines[0]?.marks.push({ kind: "anchor", id, x: 0, y: 0, bookmark: { title, nested: true } });
  return { role: "heading", slices: spaced(lines, 16, 5) };
}

function spanOf(inline: Inline, base: TextStyle): Span {
  const bold = inline.marks?.some((mark) => mark.type === "bold");
  const italic = inline.marks?.some((mark) => mark.type === "italic");
  const face = `serif${bold ? "Bold" : ""}${italic ? "Italic" : ""}` as const;
  const style = face === base.face ? base : { ...base, face };
  if (inline.type === "text") return { text: inline.text, style };
  if (inline.type === "hardBreak") return { text: "\n", style };
  const text = inline.attrs.text ?? "not known";
  if (inline.type !== "reference") return { text, style };
  const unbroken = text.replaceAll(" ", "\u00a0");
  return {
    text: unbroken,
    style: { ...style, colour: PALETTE.accent },
    target: inline.attrs.target,
  };
}

interface Setting {
  style: TextStyle;
  x: number;
  width: number;
  leading: number;
}

function paragraphLines(paragraph: Paragraph, { style, x, width, leading }: Setting): Slice[] {
  const spans = (paragraph.content ?? []).map((inline) => spanOf(inline, style));
  return keepEnds(setLines(spans, x, width, leading), 2, 2);
}

function listLines(list: List, setting: Setting): Slice[] {
  const { style, x, width, leading } = setting;
  const indent = list.content.length > 9 ? LIST_INDENT + 6 : LIST_INDENT;
  const inner = { ...setting, x: x + indent, width: width - indent };
  return list.content.flatMap((item, index) => {
    const lines = item.content.flatMap((paragraph) => spaced(paragraphLines(paragraph, inner), 4));
    const marker = list.type === "orderedList" ? `${index + 1}.` : "•";
    const y = baseline(leading, style.size);
    lines[0]?.marks.unshift(label(marker, { ...style, colour: PALETTE.accent }, x + 1, y));
    return lines;
  });
}

/** Tints slices as one panel, which can still break across pages. */
function panel(lines: Slice[], x: number, tint: string, edge: string, padding: number): Slice[] {
  const blank = (height: number, keep: boolean): Slice => ({ height, marks: [], keep });
  const inner = lines.flatMap((each, index) => [
    ...(each.gap && index > 0 ? [blank(each.gap, true)] : []),
    { ...each, gap: 0, keep: each.keep || index === lines.length - 1 },
  ]);
  const slices = [blank(padding, true), ...inner, blank(padding, false)];
  // The tints overlap, since viewers show a hairline between boxes that only touch.
  return keepEnds(slices, 8, 5).map((slice) => ({
    ...slice,
    marks: [
      box(x, 0, WIDTH - x, slice.height + 0.6, tint),
      box(x, 0, 2.5, slice.height + 0.6, edge),
      ...slice.marks,
    ],
  }));
}

function promptLines({ attrs }: Prompt, x: number, width: number): Slice[] {
  const eyebrow = { ...TYPE.eyebrow, colour: PALETTE.unknown };
  return [
    { height: 11, keep: true, marks: [label("FOR THE ACTUARY TO COMPLETE", eyebrow, x, 7)] },
    ...setLines([{ text: attrs.question, style: { ...TYPE.label, size: 8.4 } }], x, width, 12),
  ];
}

function verdictPiece(passage: Passage): Piece {
  const x = PADDING + 4;
  const setting = { style: TYPE.verdict, x, width: WIDTH - 2 * x, leading: 17.2 };
  const lines = passage.content.content.flatMap((block) => {
    if (block.type === "paragraph") return spaced(paragraphLines(block, setting), PARAGRAPH_GAP);
    if (block.type !== "prompt") return listLines(block, setting);
    return spaced(promptLines(block, x, setting.width), PARAGRAPH_GAP);
  });
  if (lines.length === 0) return { role: "text", slices: [] };
  const edge = PALETTE[passage.status ?? "accent"];
  return { role: "text", slices: spaced(panel(lines, 0, PALETTE.paper, edge, 11), 12, 13) };
}

/** `indent` is the margin for paragraph numbers, which a letter does without. */
export function passagePieces(passage: Passage, indent: number, roomy: boolean): Piece[] {
  if (passage.style === "verdict") return [verdictPiece(passage)];
  const width = indent === 0 ? WIDTH : MEASURE;
  const [style, leading, gap] = roomy
    ? [TYPE.letter, 18.5, 13]
    : [TYPE.body, LEADING, PARAGRAPH_GAP];
  const setting = { style, x: indent, width, leading };
  return passage.content.content.map((block, index, blocks): Piece => {
    if (block.type === "prompt") {
      const lines = promptLines(block, indent + PADDING, width - 2 * PADDING);
      const slices = panel(lines, indent, PALETTE.promptTint, PALETTE.unknown, 7);
      return { role: "text", slices: spaced(slices, gap + 2, 10) };
    }
    if (block.type !== "paragraph") {
      return { role: "text", slices: spaced(listLines(block, setting), 4, PARAGRAPH_GAP) };
    }
    const lines = paragraphLines(block, setting);
    const number = block.attrs?.number;
    if (number && indent > 0) {
      lines[0]?.marks.unshift(label(number, NUMBER, 0, baseline(LEADING, TYPE.body.size)));
    }
    const opensList = blocks[index + 1]?.type.endsWith("List") && lines.length <= 3;
    return { role: opensList ? "lead-in" : "text", slices: spaced(lines, gap) };
  });
}
