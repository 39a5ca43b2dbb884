// The pen that drafting rules write with. It can name a figure but cannot type one.
import { yearOf } from "@/lib/dataset/dates";
import { inTermsOf, listed } from "@/lib/figures/wording";
import { Year } from "@/lib/figures/year";
import type { Status } from "../model/exhibits";
import type { Block, Heading, Passage } from "../model/report";
import type {
  FigureFormat,
  FigurePointer,
  Inline,
  List,
  Paragraph,
  Prompt,
  TextBlock,
} from "../model/rich-text";

const YEARS_SHOWN = 5;

/** What a rule leaves out is `false` or `null`, so that conditions read naturally. */
type Maybe<Item> = Item | false | null | undefined;
export type DraftBlock = Maybe<Block>;
export type Phrase = Inline[];
/** A plain string is a name from the data, and is never reworded. */
type Part = Maybe<string | Inline | Phrase>;

export const present = <Item>(items: Maybe<Item>[]): Item[] =>
  items.filter((item): item is Item => Boolean(item));

function joined(parts: Part[]): Phrase {
  const phrase: Phrase = [];
  for (const part of present(parts).flat()) {
    const node: Inline = typeof part === "string" ? { type: "text", text: part } : part;
    const last = phrase.at(-1);
    if (node.type === "text" && last?.type === "text" && !node.marks && !last.marks) {
      phrase[phrase.length - 1] = { type: "text", text: last.text + node.text };
    } else phrase.push(node);
  }
  return phrase;
}

export class Drafter extends Year {
  /** Our words, in the company's terms. */
  say(words: string): string {
    return inTermsOf(this.company, words);
  }

  /** A sentence, as a tagged template. Line breaks in it are only spaces. */
  s(words: TemplateStringsArray, ...parts: Part[]): Phrase {
    return joined(
      words.flatMap((text, index) => [this.say(text.replace(/\s+/g, " ")), parts[index]]),
    );
  }

  live(id: string, format: FigureFormat = "short", when: FigurePointer["when"] = "now"): Inline {
    return { type: "figure", attrs: { id: this.idOf(id), when, format } };
  }

  last(id: string): Inline {
    return this.live(id, "short", "last_year");
  }

  /** Words for a figure that is above, equal to or below a number or another figure. */
  word(id: string, against: number | string, above: string, equal: string, below: string): Inline {
    const other =
      typeof against === "number" ? against : { id: this.idOf(against), when: "now" as const };
    return {
      type: "word",
      attrs: { id: this.idOf(id), when: "now", against: other, above, equal, below },
    };
  }

  /** Words for the sign of last year's figure. */
  wordLast(id: string, positive: string, negative: string): Inline {
    const words = { above: positive, equal: positive, below: negative };
    return { type: "word", attrs: { id: this.idOf(id), when: "last_year", against: 0, ...words } };
  }

  /** A figure's label, without the name of the fund that this drafter is already about. */
  labelOf(id: string): string {
    return this.evaluation.figure(id, this.date).label;
  }

  /** A change in per cent misleads when either year is negative, or the basis has changed. */
  comparable(id: string, date = this.date): boolean {
    const earlier = this.evaluation.yearBefore(date);
    const positive = Number(this.value(id, earlier)) > 0 && (this.value(id, date) ?? -1) >= 0;
    return positive && !this.breaks(id, earlier, date);
  }

  /** "fell by 56.7% to ₦499.3m", or as much of that as is known. */
  moved(id: string, verb: "was" | "were" = "was", sayIfRestated = true): Phrase {
    if (!this.comparable(id)) return this.s`${verb} ${this.live(id)}`;
    const change = `${id}.change`;
    if (this.value(change) === 0) {
      return this
        .s`${verb} ${this.word(change, 0, "higher", "unchanged", "lower")} at ${this.live(id)}`;
    }
    const base =
      sayIfRestated && this.figure(id, this.before).restated && " on the restated figure";
    return this
      .s`${this.word(change, 0, "rose", "moved", "fell")} by ${this.live(change, "size")}${base} to ${this.live(id)}`;
  }

  lastYearWords(id: string): string {
    const restated = this.figure(id, this.before).restated ? " as restated" : "";
    return (this.interim ? "a year earlier" : "last year") + restated;
  }

  /** ", against 80.3% last year", when last year is known and on the same basis. */
  againstLast(id: string): Phrase | false {
    const known = this.value(id, this.before) !== null && !this.breaks(id);
    if (!known) return false;
    if (!this.evaluation.has(`${id}.movement`) || this.value(`${id}.movement`) !== 0) {
      return this.s`, against ${this.last(id)} ${this.lastYearWords(id)}`;
    }
    const same = this.word(`${id}.movement`, 0, "higher than", "the same as", "lower than");
    return this.s`, ${same} ${this.lastYearWords(id)}`;
  }

  ref(target: string): Inline {
    return { type: "reference", attrs: { target } };
  }

  bold(words: string): Inline {
    return { type: "text", text: this.say(words), marks: [{ type: "bold" }] };
  }

  /** "a, b and c". */
  series(items: Phrase[]): Phrase {
    return joined(
      items.flatMap((item, i) => [i > 0 && (i === items.length - 1 ? " and " : ", "), item]),
    );
  }

  /** Says that something cannot be given, and what it lacks. */
  cannot(what: string, ...ids: string[]): Paragraph {
    const needs = this.needs(...ids).map((need) => this.needLabel(need));
    const why = needs.length
      ? ` without ${listed(needs, 6, "other inputs")}.`
      : `. ${this.whyNot(...ids)}`;
    return this.p(this.say(what) + why);
  }

  names(names: string[]): string {
    return listed([...new Set(names)], 4);
  }

  p(...sentences: Part[]): Paragraph {
    return {
      type: "paragraph",
      content: joined(present(sentences).flatMap((each, i) => [i > 0 && " ", each])),
    };
  }

  list(items: Maybe<Phrase>[], type: List["type"] = "bulletList"): List | false {
    const content = present(items).map((item) => ({
      type: "listItem" as const,
      content: [this.p(item)],
    }));
    return content.length > 0 && { type, content };
  }

  prompt(question: string): Prompt {
    return { type: "prompt", attrs: { question: this.say(question) } };
  }

  heading(id: string, title: string): Heading {
    return { kind: "heading", id: `heading.${id}`, title: this.say(title) };
  }

  /** Give a passage even when it is empty today: the actuary may have written under its id. */
  passage(id: string, ...blocks: Maybe<TextBlock>[]): Passage {
    const content = present(blocks).filter(
      (block) => block.type !== "paragraph" || block.content?.length,
    );
    return {
      kind: "passage",
      id,
      content: { type: "doc", content },
      style: "body",
      edited: false,
      draftHash: "",
    };
  }

  /** The dates that tables show: this one and up to four before it, where any figure is known. */
  history(...ids: string[]): string[] {
    return this.datesKnown(ids, YEARS_SHOWN);
  }

  /** An interim date is set beside the same date last year and the year end. */
  earlierDates(years = YEARS_SHOWN): string[] {
    const earlier = this.interim
      ? [this.before, this.lastYearEnd]
      : this.evaluation.years.filter(
          (date) => date < this.date && yearOf(date) > yearOf(this.date) - years,
        );
    return earlier.filter((date) => this.evaluation.dates.includes(date));
  }

  datesKnown(ids: string[], years: number): string[] {
    const known = (date: string): boolean => ids.some((id) => this.value(id, date) !== null);
    return [...this.earlierDates(years).filter(known), this.date];
  }

  /** Whether a figure reaches a level. */
  reaches(id: string, level: number | null, date = this.date): Status {
    const value = this.value(id, date);
    if (value === null || level === null) return "unknown";
    return value >= level ? "met" : "breached";
  }
}
