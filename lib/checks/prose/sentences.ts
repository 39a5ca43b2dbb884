// A passage as the sentences that a person typed. Each live element is one private character.
import type { FigureRef } from "@/lib/figures/types";
import type { Run, RichText } from "@/lib/report/model/rich-text";
import { linesOf } from "@/lib/report/model/walk";
import type { Finding, Fix } from "../finding";
import { sentencesOf } from "../numbers";

export const LIVE = "\ue000";

/** Matches `pattern` only as whole words. */
export const whole = (pattern: string, flags = "u"): RegExp =>
  new RegExp(String.raw`(?<![\p{L}\d])(?:${pattern})(?![\p{L}\d])`, flags);

export interface Sentence {
  text: string;
  /** Its paragraph's place in the text, and its number if it has one. */
  path: number[];
  paragraph: string | undefined;
  /** The live figures in it, by their place in the text. */
  figures: (FigureRef & { index: number })[];
  /** Absent where the words run across a change of style. */
  fix(index: number, typed: string, live: Run): Fix | undefined;
}

/** What a check says of a sentence. Its place is added afterwards. */
export type Remark = Omit<Finding, "date" | "where" | "anchor">;

interface Placed {
  run: Run;
  path: number[];
}

function sentencesIn(runs: Placed[], path: number[], paragraph: string | undefined): Sentence[] {
  let line = "";
  const starts = runs.map(({ run }) => {
    const start = line.length;
    line +=
      run.type === "text"
        ? run.text.replaceAll("\u00a0", " ")
        : run.type === "hardBreak"
          ? "\n"
          : LIVE;
    return start;
  });
  return sentencesOf(line).map(({ text, index: start }) => ({
    text,
    path,
    paragraph,
    figures: runs.flatMap(({ run }, at) => {
      const index = Number(starts[at]) - start;
      if (run.type !== "figure" || !run.attrs.date || index < 0 || index >= text.length) return [];
      return [{ id: run.attrs.id, date: run.attrs.date, index }];
    }),
    fix: (index, typed, live) => {
      const at = starts.findLastIndex((each) => each <= start + index);
      const [placed, from] = [runs[at], start + index - Number(starts[at])];
      if (placed?.run.type !== "text" || from + typed.length > placed.run.text.length)
        return undefined;
      return { path: placed.path, from, typed, live };
    },
  }));
}

export function sentencesOfText(content: RichText): Sentence[] {
  return linesOf(content).flatMap(({ path, node }) => {
    const paragraph = (node.type === "paragraph" && node.attrs?.number) || undefined;
    const own: Placed[] = [];
    const footnotes: Placed[][] = [];
    node.content?.forEach((run, at) => {
      if (run.type !== "footnote") own.push({ run, path: [...path, at] });
      else
        footnotes.push(
          (run.content ?? []).map((inner, place) => ({ run: inner, path: [...path, at, place] })),
        );
    });
    return [own, ...footnotes].flatMap((runs) => sentencesIn(runs, path, paragraph));
  });
}
