// What this release makes of a signed report's data and text, against what was signed.
import { formatValue } from "@/lib/figures/format";
import { valueOf } from "@/lib/figures/terms";
import { evaluate } from "@/lib/regimes/evaluate";
import { blackline, passage, said } from "../blackline";
import { briefOf } from "../board/brief";
import { briefLines } from "../board/brief-lines";
import type { BoardCopy } from "../board/copy";
import { buildReport } from "../build";
import { Drafter } from "../compose/drafter";
import type { Authored } from "../model/authored";
import type { Brief } from "../model/brief";
import type { Report } from "../model/report";
import { linesOf, plainText, type TextNode } from "../model/walk";
import { renderPdf } from "../pdf/render";
import { sha256 } from "../sha256";
import { datasetIn } from "./dataset-files";
import { PATHS, readJson, type Files, type FrozenFigure, type Signing } from "./format";

/** Another processor or version of Node can disturb the last digits. */
const NOISE = 1e-9;

export interface FigureDifference {
  id: string;
  date: string;
  label: string;
  signed: number | null;
  now: number | null;
  /** The two in words. */
  message: string;
}

export interface TextDifference {
  section: string;
  signed: string;
  now: string;
}

export interface Recomputed {
  /** How many figures and parameters were worked out again. */
  count: number;
  figures: FigureDifference[];
  text: TextDifference[];
  /** `null` when the report has no brief for the board, and would have none today. */
  brief: TextDifference[] | null;
  /** Whether the signed document, drawn again, gives the very same PDF. */
  samePdf: boolean;
}

const agree = (a: number | null, b: number | null): boolean =>
  a === null || b === null
    ? a === b
    : Math.abs(a - b) <= NOISE * Math.max(1, Math.abs(a), Math.abs(b));

function textDifferences(signed: Report, now: Report): TextDifference[] {
  const { sections } = blackline({ name: "", report: signed }, { name: "", report: now }, false);
  return sections.flatMap(({ title, blocks }) =>
    blocks
      .flatMap((block) => (block.kind === "passage" ? linesOf(block.content) : []))
      .map(({ node }) => {
        const without = (mark: string): string =>
          (node.content ?? [])
            .filter((run) => !run.marks?.some(({ type }) => type === mark))
            .map((run) => plainText(run as TextNode))
            .join("");
        return { section: title, signed: without("inserted"), now: without("deleted") };
      })
      .filter((line) => line.signed !== line.now),
  );
}

function briefDifferences(
  report: Report,
  signed: Brief | null,
  now: Brief | null,
): TextDifference[] {
  const [was, is] = [signed, now].map((brief): Report => {
    const lines = briefLines(brief).flatMap(said);
    const section = {
      id: "brief",
      title: "The board’s brief",
      number: null,
      part: "body",
    } as const;
    return { ...report, sections: [{ ...section, blocks: [passage("brief", lines)] }] };
  });
  return textDifferences(was!, is!);
}

/** The archive has passed its check of integrity. */
export async function recompute(
  files: Files,
  onStep: (step: string) => void = () => {},
): Promise<Recomputed> {
  const report = readJson<Report>(files, PATHS.report);
  const frozen = [PATHS.parameters, PATHS.figures].flatMap((path) =>
    readJson<FrozenFigure[]>(files, path),
  );
  onStep("Working out the figures");
  const evaluation = evaluate(datasetIn(files));
  const figures = frozen.flatMap(({ id, date, label, unit, value: signed }) => {
    const defined = evaluation.has(id);
    const now = defined ? valueOf(evaluation.figure(id, date)) : null;
    if (defined && agree(signed, now)) return [];
    const worded = (value: number | null): string =>
      value === null
        ? "no value"
        : formatValue(value, unit, evaluation.dataset.company.currency, "full");
    // Two values can differ by less than the digits that a report shows.
    const [was, is] = worded(signed) === worded(now) ? [signed, now] : [signed, now].map(worded);
    const message = `signed ${was}, now ${defined ? is : "not defined"}`;
    return [{ id, date, label, signed, now, message }];
  });

  onStep("Drafting the report");
  const today = buildReport(evaluation, report.date, readJson<Authored>(files, PATHS.text));
  const { brief: signedBrief } = readJson<BoardCopy>(files, PATHS.board);
  const brief = briefOf(new Drafter(evaluation, report.date), today);

  onStep("Drawing the PDF");
  const { version, correction } = readJson<Signing>(files, PATHS.signing);
  const contentHash = sha256(files[PATHS.listing] ?? new Uint8Array());
  const { bytes } = await renderPdf({
    ...report,
    seal: { version, correction, contentHash },
    pictures: readJson(files, PATHS.pictures),
  });
  return {
    count: frozen.length,
    figures,
    text: textDifferences(report, today),
    brief: signedBrief || brief ? briefDifferences(report, signedBrief, brief) : null,
    samePdf: Buffer.from(bytes).equals(files[PATHS.pdf] ?? new Uint8Array()),
  };
}
