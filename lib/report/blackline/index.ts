// A blackline is itself a report, so the screen and the PDF draw it as they draw any other.
import type { Block, Passage, Report, Section } from "../model/report";
import type { RichText, TextBlock } from "../model/rich-text";
import { runsOf } from "../model/walk";
import { matched, type Pair } from "./align";
import { asText } from "./as-text";
import { comparedText } from "./compare-text";

export interface Named {
  /** "2025, version 2". */
  name: string;
  report: Report;
}

export const passage = (id: string, content: TextBlock[]): Passage => ({
  kind: "passage",
  id,
  content: { type: "doc", content },
  style: "body",
  edited: false,
  draftHash: "",
});

const hasChanges = (text: RichText): boolean =>
  runsOf(text).some(({ node }) =>
    node.marks?.some(({ type }) => type === "inserted" || type === "deleted"),
  );

export const said = (text: string): TextBlock[] => [
  { type: "paragraph", content: [{ type: "text", text }] },
];

function comparedBlock([before, after]: Pair<Block>, reports: Named[]): Passage {
  const block = after ?? before;
  const [old = [], next = []] = [before, after].map((each, side) => {
    const signer = Object.values(reports[side]?.report.signatory ?? {})
      .filter(Boolean)
      .join(", ");
    return each?.kind === "signature" && signer ? said(`Signatory: ${signer}`) : asText(each);
  });
  return passage(block.id, comparedText(old, next));
}

/** A section that has `moved` shows its old and new numbers. */
function comparedSection(
  pair: Pair<Section>,
  reports: Named[],
  moved: boolean,
  whole: boolean,
): Section {
  const [before, after] = pair;
  const section = after ?? before;
  const [was = [], is = []] = pair.map((each) => {
    if (!each) return [];
    return said(`Section${moved && each.number ? ` ${each.number}` : ""}: ${each.title}`);
  });
  const title = passage(`${section.id}.title`, comparedText(was, is));
  const pairs = matched(before?.blocks ?? [], after?.blocks ?? []);
  const compared = pairs.map((each) => ({
    heading: (each[1] ?? each[0]).kind === "heading",
    block: comparedBlock(each, reports),
  }));
  const changed = compared.map(({ block }) => hasChanges(block.content));
  const kept = compared.filter(({ heading }, at) => {
    if (whole || changed[at] || !heading) return whole || changed[at];
    const end = compared.findIndex((other, index) => index > at && other.heading);
    return changed.slice(at, end < 0 ? undefined : end).includes(true);
  });
  const blocks = [...(hasChanges(title.content) ? [title] : []), ...kept.map(({ block }) => block)];
  return {
    ...section,
    number: after ? section.number : null,
    blocks: blocks.filter(({ content }) => content.content.length > 0),
  };
}

/** Without `whole`, only the passages and exhibits that differ, under their headings. */
export function blackline(from: Named, to: Named, whole: boolean): Report {
  const pairs = matched(from.report.sections, to.report.sections);
  const shared = pairs.flatMap(([before, after]) => (before && after ? [before] : []));
  const earlier = from.report.sections.filter((section) => shared.includes(section));
  const sections = pairs.map((pair) => {
    const moved = pair[0] !== undefined && shared.indexOf(pair[0]) !== earlier.indexOf(pair[0]);
    return comparedSection(pair, [from, to], moved, whole);
  });
  return {
    ...to.report,
    title: `${to.report.title}: blackline`,
    subtitle: `Changes from ${from.name} to ${to.name}`,
    issuedOn: null,
    seal: undefined,
    sections: sections.filter(({ blocks }) => blocks.length > 0),
    recommendations: [],
  };
}
