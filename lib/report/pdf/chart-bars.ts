// Horizontal bars. Each has a line to itself, so any number of them can be labelled.
import { scaleLinear } from "d3-scale";
import type { Chart } from "@/lib/report/model/exhibits";
import { PALETTE } from "@/lib/report/model/palette";
import { box, line, moved, type Mark, type Slice } from "./marks";
import { label, naturalWidth, textBox } from "./text";
import { TYPE, WHITE, WIDTH } from "./theme";

export interface Bar {
  name: string;
  from: number;
  /** `null` draws only the words. */
  value: number | null;
  text: string;
  colour: string;
}

const THICKNESS = 10;

export function barSlices({ axis, levels }: Chart, bars: Bar[]): Slice[] {
  const widest = (texts: string[]): number =>
    Math.max(0, ...texts.map((text) => naturalWidth(text, TYPE.label)));
  const names = Math.min(170, widest(bars.map((bar) => bar.name)));
  const falls = bars.filter((bar) => (bar.value ?? 0) < 0 && bar.from === 0);
  const left = names + 14 + widest(falls.map((bar) => bar.text));
  const right = WIDTH - Math.max(16, widest(bars.map((bar) => bar.text)) + 6);
  const values = [0, ...axis.ticks.map((tick) => tick.value)];
  const x = scaleLinear([Math.min(...values), Math.max(...values)], [left, right]);
  const upright = (value: number, height: number, colour: string, level = false): Mark =>
    line([x(value), 0], [x(value), height], colour, level ? 0.8 : 0.4, level);

  const levelLabels = levels.map((level): Slice => {
    const align = x(level.value) > WIDTH * 0.7 ? "right" : "left";
    const at = x(level.value) + (align === "right" ? -4 : 4);
    const marks = [upright(level.value, 12, PALETTE.ink, true)];
    return { height: 12, marks: [...marks, label(level.label, TYPE.label, at, 8, align)] };
  });
  const rows = bars.map((bar): Slice => {
    const name = textBox(bar.name, TYPE.label, { x: 0, width: names });
    const height = Math.max(name.height, THICKNESS) + 6.5;
    const ends = [x(bar.from), x(bar.from + (bar.value ?? 0))];
    const [start, end] = [Math.min(...ends), Math.max(...ends)];
    const length = naturalWidth(bar.text, TYPE.label);
    const at = falls.includes(bar) ? start - 4 - length : end + 4;
    const marks = [
      ...axis.ticks.map((tick) =>
        upright(tick.value, height, tick.value === 0 ? PALETTE.muted : PALETTE.rule),
      ),
      ...moved(name.marks, 0, (height - name.height) / 2),
      box(start, (height - THICKNESS) / 2, end - start, THICKNESS, bar.colour),
      ...levels.map((level) => upright(level.value, height, PALETTE.ink, true)),
      box(at - 1, height / 2 - 4.5, length + 2, 9, WHITE),
      label(bar.text, bar.value === null ? TYPE.note : TYPE.label, at, height / 2 + 2.6),
    ];
    return { height, marks };
  });
  const ticks = axis.ticks.map((tick) => label(tick.text, TYPE.note, x(tick.value), 10, "centre"));
  return [...levelLabels, ...rows, { height: 13, marks: ticks }];
}
