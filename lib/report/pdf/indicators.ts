// Headline figures, each with its verdict and a small trend.
import { scaleLinear } from "d3-scale";
import type { Indicator, Indicators } from "@/lib/report/model/exhibits";
import { PALETTE } from "@/lib/report/model/palette";
import type { TextStyle } from "./fonts";
import { anchor, keepEnds, line, moved, rule, spaced } from "./marks";
import type { Mark, Piece, Slice } from "./marks";
import { label, naturalWidth, textBox } from "./text";
import { EXHIBIT_GAP, TYPE, WIDTH } from "./theme";

const GAP = 18;
const TREND = { width: 48, height: 17 };

function trendMarks({ trend, level }: Indicator): Mark[] {
  const values = trend.flatMap((point) => point.value ?? []);
  if (values.length < 2) return [];
  if (level !== undefined) values.push(level);
  const x = scaleLinear([0, trend.length - 1], [2, TREND.width - 2]);
  // The scale takes in zero, or every change would look as steep as every other.
  const y = scaleLinear([Math.min(0, ...values), Math.max(0, ...values)], [TREND.height, 0]);
  const marks: Mark[] = [];
  if (level !== undefined) {
    marks.push(line([0, y(level)], [TREND.width, y(level)], PALETTE.muted, 0.5, true));
  }
  trend.forEach(({ value }, index) => {
    if (value === null) return;
    const next = trend[index + 1]?.value ?? null;
    if (next !== null) {
      marks.push(line([x(index), y(value)], [x(index + 1), y(next)], PALETTE.accent, 1));
    }
    const radius = index === trend.length - 1 ? 2 : 1;
    marks.push({ kind: "dot", x: x(index), y: y(value), radius, colour: PALETTE.accent });
  });
  const small = { ...TYPE.note, size: 5.5 };
  const periods = [trend[0]?.period ?? "", trend.at(-1)?.period ?? ""] as const;
  if (naturalWidth(periods.join(" "), small) < TREND.width) {
    marks.push(label(periods[0], small, 0, TREND.height + 8.5));
    marks.push(label(periods[1], small, TREND.width, TREND.height + 8.5, "right"));
  }
  return marks;
}

function nameOf(item: Indicator, width: number): Slice {
  return textBox(item.label, { ...TYPE.label, face: "sansBold" }, { x: 0, y: 6, width });
}

function card(item: Indicator, width: number, top: number): Slice {
  const { value, verdict, note } = item;
  const trend = trendMarks(item);
  const text = value.text + (value.entered ? "†" : "");
  const style: TextStyle = value.absent
    ? { face: "serifItalic", size: 14, colour: PALETTE.muted }
    : { face: "serif", size: 22, colour: PALETTE.accent };
  const room = width - (trend.length > 0 ? TREND.width + 6 : 0);
  const size = style.size * Math.min(1, room / naturalWidth(text, style));
  const notes = textBox(note, TYPE.note, { x: 0, y: top + 30, width });
  const marks = [
    rule(0, 0, width, PALETTE.accent, 0.9),
    ...nameOf(item, width).marks,
    label(text, { ...style, size }, 0, top + 22),
    ...moved(trend, width - TREND.width, top + 2),
    ...notes.marks,
  ];
  const y = top + 31 + notes.height;
  if (!verdict) return { height: y, marks };
  const colour = PALETTE[verdict.status];
  const strong: TextStyle = { ...TYPE.note, face: "sansBold", colour };
  const words = textBox(verdict.text, strong, { x: 8, y, width: width - 8 });
  marks.push({ kind: "dot", x: 2.3, y: y + 4.6, radius: 2.3, colour }, ...words.marks);
  return { height: y + words.height, marks };
}

export function indicatorsPiece({ id, items }: Indicators): Piece {
  const across = items.length === 4 ? 4 : 3;
  const width = (WIDTH - GAP * (across - 1)) / across;
  const slices: Slice[] = [];
  for (let from = 0; from < items.length; from += across) {
    const row = items.slice(from, from + across);
    const top = 8 + Math.max(...row.map((item) => nameOf(item, width).height));
    const cards = row.map((item) => card(item, width, top));
    slices.push({
      gap: 13,
      height: Math.max(...cards.map((each) => each.height)),
      marks: cards.flatMap((each, index) => moved(each.marks, index * (width + GAP), 0)),
    });
  }
  slices[0]?.marks.push(anchor(id));
  return { role: "text", slices: spaced(keepEnds(slices, 2, 2), EXHIBIT_GAP, EXHIBIT_GAP) };
}
