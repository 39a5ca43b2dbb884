import type { Figure } from "@/lib/figures/types";
import { present, type Drafter } from "./compose/drafter";
import { capitalSteps, listSteps } from "./groundwork";
import { arranged, type Placed } from "./layout";
import { PLAIN_LAYOUT, ownTextId, type Authored } from "./model/authored";
import type { Chart, Indicators, Table } from "./model/exhibits";
import type { Block } from "./model/report";
import { exhibitsOf } from "./model/walk";
import { OUTLINES, outlinesFor, type Outline } from "./outline";
import { figuresDrafted } from "./uses";

/** What the drafting rules give for a report. A section is drafted when first asked for. */
export class Draft {
  readonly outline: Outline;
  /** In the report's order, hidden ones included. */
  readonly sections: (Placed & { added: boolean })[];
  private readonly drafted = new Map<string, Block[]>();

  constructor(
    readonly d: Drafter,
    readonly authored: Authored,
  ) {
    const { outline: outlineId, layout = PLAIN_LAYOUT } = authored;
    const outline = outlineId ? OUTLINES.find(({ id }) => id === outlineId) : outlinesFor(d)[0];
    if (!outline) throw new RangeError(`No report has the id ${outlineId}.`);
    this.outline = outline;
    this.sections = arranged(outline.entries, layout).map((entry) => {
      const added = !("draft" in entry);
      const title = layout.titles[entry.id] ?? (added ? entry.title : d.say(entry.title));
      return { id: entry.id, part: entry.part, title, added };
    });
  }

  blocksOf(sectionId: string): Block[] {
    let blocks = this.drafted.get(sectionId);
    if (!blocks) {
      const { d } = this;
      const entry = this.outline.entries.find(({ id }) => id === sectionId);
      const own = d.passage(ownTextId(sectionId), !entry && d.prompt("Write this section."));
      blocks = present(entry?.draft(d, () => this.shownOutside(sectionId)) ?? []);
      blocks.splice(blocks.length - Number(blocks.at(-1)?.kind === "signature"), 0, own);
      this.drafted.set(sectionId, blocks);
    }
    return blocks;
  }

  /** Drafts every section in small steps, after the slow figures unless they are `workedOut`. */
  *steps(workedOut = false): Generator<unknown> {
    const { d } = this;
    if (!workedOut) {
      yield* capitalSteps(d);
      yield* listSteps(d, d.date);
      yield* this.outline.groundwork?.(d) ?? [];
    }
    for (const { id } of this.sections) yield this.blocksOf(id);
  }

  private shownOutside(sectionId: string): Figure[] {
    const { edits = {}, wording = {} } = this.authored;
    const written = [
      ...Object.values(edits).map(({ content }) => content),
      ...Object.values(wording),
    ];
    return figuresDrafted(this.d, [
      ...this.sections.flatMap(({ id }) => (id === sectionId ? [] : this.blocksOf(id))),
      ...written.map((content) => ({ ...this.d.passage("written"), content })),
    ]);
  }

  /** Every table and chart, whether or not the report shows it. */
  exhibits(): (Table | Chart | Indicators)[] {
    return this.sections.flatMap(({ id }) => exhibitsOf(this.blocksOf(id)));
  }

  exhibit(id: string): Table | Chart | Indicators | undefined {
    return this.exhibits().find((block) => block.id === id);
  }
}
