// The contents page.
import { PALETTE } from "@/lib/report/model/palette";
import type { Section } from "@/lib/report/model/report";
import type { TextStyle } from "./fonts";
import { rule, type Piece, type Slice } from "./marks";
import type { Flow } from "./paginate";
import { titlePiece } from "./prose";
import { baseline, label, setLines } from "./text";
import { DEPTH, GUTTER, MEASURE, TYPE, WIDTH } from "./theme";

const ENTRY: TextStyle = { ...TYPE.body, size: 11.5 };
const NUMBER: TextStyle = { face: "sansBold", size: 9, colour: PALETTE.accent, tabular: true };
const LEADING = 15;
const ROOM = DEPTH - 90;

function entryLines(section: Section, page: number | undefined, detailed: boolean): Slice[] {
  const width = MEASURE - GUTTER;
  const y = baseline(LEADING, ENTRY.size);
  const lines = setLines([{ text: section.title, style: ENTRY }], GUTTER, width, LEADING);
  const marks = lines[0]?.marks;
  marks?.unshift(label(section.number ?? "", NUMBER, 0, y));
  marks?.push(label(String(page ?? ""), NUMBER, WIDTH, y, "right"));
  marks?.push({ kind: "link", x: 0, y: 0, width: WIDTH, height: LEADING, target: section.id });
  const topics = section.blocks
    .flatMap((block) => (detailed && block.kind === "heading" ? [block] : []))
    .flatMap(({ id, title }, index) => [
      { text: index > 0 ? "\u00a0 ·  " : "", style: TYPE.note },
      { text: title, style: TYPE.note, target: id },
    ]);
  return [...lines, ...setLines(topics, GUTTER, width, 10.5)];
}

/** Lists each section's subheadings too, where they fit on one page. */
export function contentsFlow(sections: Section[], pageOf: Map<string, number>): Flow {
  const entriesOf = (detailed: boolean): Slice[][] =>
    sections.map((section) => entryLines(section, pageOf.get(section.id), detailed));
  const spare = (entries: Slice[][]): number =>
    (ROOM - entries.flat().reduce((sum, slice) => sum + slice.height, 0)) / entries.length / 2;
  const full = entriesOf(true);
  const entries = spare(full) >= 3 ? full : entriesOf(false);
  const padding = Math.max(3, Math.min(10, spare(entries)));
  const firstAppendix = sections.findIndex((section) => section.part === "appendix");
  const pieces = entries.flatMap((lines, index): Piece[] => {
    const above = { height: padding, marks: [] };
    const below = { height: padding, marks: [rule(0, padding, WIDTH, PALETTE.rule, 0.4)] };
    const slices = [above, ...lines, below].map((slice) => ({ ...slice, keep: true }));
    const heading = { height: 30, marks: [label("APPENDICES", TYPE.eyebrow, 0, 26)] };
    return [
      {
        role: "text",
        slices: index === firstAppendix ? [{ ...heading, keep: true }, ...slices] : slices,
      },
    ];
  });
  const title = titlePiece("contents page", "Contents", "Contents", null);
  return { name: "Contents", pieces: [title, ...pieces] };
}
