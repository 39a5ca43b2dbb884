// Findings about a report's text. Drafted text follows the data, so only a person's words are read.
import type { FigureRef } from "@/lib/figures/types";
import { listed } from "@/lib/figures/wording";
import type { Year } from "@/lib/figures/year";
import type { Passage, Report, Section } from "@/lib/report/model/report";
import { exhibitsOf, passagesOf, runsOf } from "@/lib/report/model/walk";
import type { Finding } from "../finding";
import { clientsNamed, wrongNames } from "./company-names";
import { assetsNotHeld, lastYearsDate, outdatedTerms } from "./leftovers";
import { targetsIn, typedReferences } from "./references";
import { sentencesOfText, type Remark, type Sentence } from "./sentences";
import { typedNumbers, type Candidates } from "./typed-numbers";
import { typedTables } from "./typed-tables";
import { contradictedVerdicts } from "./verdicts";

function candidatesIn(year: Year, report: Report): Candidates {
  const exhibits = report.sections.flatMap((section) => exhibitsOf(section.blocks));
  const figures = (
    refs: ({ id: string; date?: FigureRef["date"] | null } | undefined)[],
  ): Candidates["all"] =>
    [year.date, year.before].flatMap((date) =>
      refs.flatMap((ref) =>
        ref?.date === date && year.evaluation.has(ref.id) ? year.figure(ref.id, date) : [],
      ),
    );
  const inText = passagesOf(report)
    .flatMap(({ passage }) =>
      [passage.content, ...(passage.newDraft ? [passage.newDraft] : [])].flatMap(runsOf),
    )
    .map(({ node }) => (node.type === "figure" ? node.attrs : undefined));
  const key = exhibits.flatMap((block) =>
    block.kind === "indicators" ? block.items.map((item) => item.value.figure) : [],
  );
  const cells = exhibits.flatMap((block) =>
    block.kind === "table" ? block.rows.flatMap((row) => row.cells) : [],
  );
  return {
    quoted: figures([...key, ...inText]),
    shown: figures(cells.map((cell) => cell.figure)).filter(({ role }) => role === "figure"),
    all: year.evaluation.list(year.date),
  };
}

function stateOf(passage: Passage): Remark[] {
  const { content, edited, moved = [], carriedFrom, newDraft } = passage;
  const remarks: Remark[] = content.content.flatMap((block): Remark[] =>
    block.type === "prompt"
      ? [
          {
            code: "unanswered-prompt",
            severity: "warning",
            message: `Unanswered: ${block.attrs.question}`,
          },
        ]
      : [],
  );
  if (!edited) return remarks;
  if (moved.length || newDraft) {
    const moves = moved.map(({ label, was, now }) => `“${label}” from ${was} to ${now}`);
    const what = moves.length
      ? `figures have moved: ${listed(moves, 3)}`
      : "the data has changed what the draft says";
    const message = `Since this text was edited, ${what}. Check that the words still hold.`;
    remarks.push({ code: "figures-moved", severity: "warning", figure: moved[0]?.id, message });
  }
  if (carriedFrom) {
    const message = `This text was carried over from ${carriedFrom}, and has not been reviewed.`;
    remarks.push({ code: "not-reviewed", severity: "warning", message });
  }
  const broken = runsOf(content).flatMap(({ node }) =>
    "attrs" in node && "state" in node.attrs && node.attrs.state === "missing"
      ? [node.attrs.text]
      : [],
  );
  if (content.content.some((block) => block.type === "exhibit" && !block.attrs.block)) {
    const message = "A table or chart inserted here is no longer given by the data.";
    remarks.push({ code: "live-missing", severity: "error", message });
  }
  if (broken.length) {
    const message = `A live figure, word or reference has nothing to show: ${[...new Set(broken)].join(" ")}`;
    remarks.push({ code: "live-missing", severity: "error", message });
  }
  return remarks;
}

const placeOf = ({ paragraph }: Sentence, { title }: Section): string =>
  paragraph ? `Paragraph ${paragraph}` : title;

/** Where the text names one of `clients`, the other companies that one reader may see. */
export function clientNotices(year: Year, report: Report, clients: string[]): Finding[] {
  return passagesOf(report).flatMap(({ section, passage }) =>
    (passage.edited ? sentencesOfText(passage.content) : []).flatMap((sentence) =>
      clientsNamed(year, sentence, clients).map((remark) => ({
        ...remark,
        date: year.date,
        where: placeOf(sentence, section),
        anchor: passage.id,
      })),
    ),
  );
}

export function proseFindings(year: Year, report: Report): Finding[] {
  const targets = targetsIn(report);
  let candidates: Candidates | undefined;
  return passagesOf(report).flatMap(({ section, passage }) => {
    const at =
      (where: string) =>
      (remark: Remark): Finding => ({ ...remark, date: year.date, where, anchor: passage.id });
    const state = stateOf(passage).map(at(section.title));
    if (!passage.edited) return state;
    const cells = typedTables(year, passage.content);
    const tiedOut = ({ path }: Sentence): boolean =>
      cells.some((cell) => cell.path.every((step, depth) => path[depth] === step));
    const typed = sentencesOfText(passage.content).flatMap((sentence) =>
      [
        ...(tiedOut(sentence)
          ? []
          : typedNumbers(year, sentence, () => (candidates ??= candidatesIn(year, report)))),
        ...lastYearsDate(year, sentence),
        ...wrongNames(year, sentence),
        ...typedReferences(sentence, targets, section.part === "appendix"),
        ...contradictedVerdicts(year, sentence),
        ...assetsNotHeld(year, sentence),
        ...outdatedTerms(year, sentence),
      ].map(at(placeOf(sentence, section))),
    );
    return [...typed, ...cells.map(({ remark }) => at(section.title)(remark)), ...state];
  });
}
