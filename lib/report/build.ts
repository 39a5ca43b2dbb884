import { longDate } from "@/lib/dataset/dates";
import type { Evaluation } from "@/lib/figures/evaluation";
import { fedDraft, recommendationsOf } from "./advice";
import { Drafter } from "./compose/drafter";
import { Draft } from "./draft";
import { withEdit } from "./edits";
import { shown } from "./layout";
import { isFairCopy, PLAIN_LAYOUT, PLAIN_LOOK, type Authored } from "./model/authored";
import type { Block, Passage, Report, Section } from "./model/report";
import type { RichText } from "./model/rich-text";
import { linesOf } from "./model/walk";
import { numberAll } from "./numbering";
import { resolveText, type Surroundings } from "./resolve";

/** Drops empty passages, and then the headings that have nothing beneath them. */
function pruned(blocks: Block[], final: boolean): Block[] {
  const kept = blocks.filter(
    (block) =>
      block.kind !== "passage" || block.content.content.length > 0 || (block.edited && !final),
  );
  return kept.filter(
    (block, i) => block.kind !== "heading" || (kept[i + 1]?.kind ?? "heading") !== "heading",
  );
}

/** A drafted aside such as "(section 8)" goes when its target is hidden. */
function dropAsides(text: RichText, labels: ReadonlyMap<string, string>): void {
  for (const { node: line } of linesOf(text)) {
    line.content = line.content?.filter((node, index, nodes) => {
      const [before, after] = [nodes[index - 1], nodes[index + 1]];
      if (node.type !== "reference" || labels.has(node.attrs.target)) return true;
      if (before?.type !== "text" || !before.text.endsWith(" (")) return true;
      if (after?.type !== "text" || !after.text.startsWith(")")) return true;
      before.text = before.text.slice(0, -2);
      after.text = after.text.slice(1);
      return false;
    });
    line.content = line.content?.filter((node) => node.type !== "text" || node.text !== "");
    if (!line.content) delete line.content;
  }
}

/** A report, with what it was made from. */
export interface Composed {
  report: Report;
  draft: Draft;
  around: Surroundings;
  /** Any drafted passage as people have left it, filled in, whether or not the report shows it. */
  written(passage: Passage): Passage;
}

export function composeReport(
  evaluation: Evaluation,
  date: string,
  authored: Authored = {},
): Composed {
  return composeDraft(new Draft(new Drafter(evaluation, date), authored));
}

/** The same from a draft, whose sections may have been drafted already. It is used up. */
export function composeDraft(draft: Draft): Composed {
  const { d, authored } = draft;
  const { date } = d;
  const layout = authored.layout ?? PLAIN_LAYOUT;
  const recommendations = recommendationsOf(d, authored);

  const edited = (block: Passage): Passage => {
    const passage = withEdit(block.fed ? fedDraft(d, block, recommendations) : block, d, authored);
    for (const part of passage.content.content) {
      const exhibit = part.type === "exhibit" && draft.exhibit(part.attrs.target);
      if (part.type === "exhibit") part.attrs.block = exhibit ? { ...exhibit } : null;
    }
    return passage;
  };
  const sections = draft.sections
    .filter(({ id }) => !layout.hidden.includes(id))
    .map(({ id, part, title }): Section => {
      const blocks = shown(draft.blocksOf(id), layout).map((block) =>
        block.kind === "passage" ? edited(block) : { ...block },
      );
      return { id, part, title, number: null, blocks: pruned(blocks, isFairCopy(authored)) };
    })
    .filter((section) => section.blocks.length > 0);

  const around = { year: d, labels: numberAll(sections) };
  const filled = (passage: Passage): Passage => {
    if (!passage.edited) dropAsides(passage.content, around.labels);
    passage.content = resolveText(passage.content, around);
    if (passage.newDraft) passage.newDraft = resolveText(passage.newDraft, around);
    return passage;
  };
  for (const block of sections.flatMap(({ blocks }) => blocks))
    if (block.kind === "passage") filled(block);
  for (const { passage } of recommendations) filled(passage);

  const look = authored.look ?? PLAIN_LOOK;
  const signatory = authored.signatory ?? { name: null, qualification: null, firm: null };
  const report: Report = {
    outline: draft.outline.id,
    title: draft.outline.title,
    companyName: d.company.name,
    date,
    subtitle: `As at ${longDate(date)}`,
    notice: d.company.made_up ? "A made-up company, for illustration only" : null,
    issuedOn: authored.issuedOn ?? null,
    signatory: { ...signatory, firm: signatory.firm ?? look.firm },
    look,
    sections,
    recommendations,
  };
  return { report, draft, around, written: (passage) => filled(edited(passage)) };
}

/** Drafts the report from the figures, puts the actuary's own text in place, and fills it all in. */
export function buildReport(evaluation: Evaluation, date: string, authored: Authored = {}): Report {
  return composeReport(evaluation, date, authored).report;
}
