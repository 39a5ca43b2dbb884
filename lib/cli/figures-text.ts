import type { Finding } from "@/lib/checks/finding";
import { longDate, periodName } from "@/lib/dataset/dates";
import { REGIMES } from "@/lib/dataset/vocabulary";
import type { Evaluation } from "@/lib/figures/evaluation";
import { formatFigure } from "@/lib/figures/format";
import type { Figure } from "@/lib/figures/types";

const FAMILIES: Record<string, string> = {
  premium: "Premium",
  provisions: "Provisions",
  line: "Lines of business",
  channel: "Channels",
  ratio: "Ratios",
  assets: "Assets",
  limit: "Investment limits",
  reinsurance: "Reinsurance",
  capital: "Capital",
  alm: "Asset and liability matching",
  ec: "Economic capital at 99.5%",
  ec95: "Economic capital at 95%",
  ...REGIMES,
};
const LABEL_WIDTH = 52;
const TEXT_WIDTH = 96;

function familyOf({ id }: Figure): string {
  const family = id.slice(0, id.indexOf("."));
  return FAMILIES[family] ?? family.charAt(0).toUpperCase() + family.slice(1);
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/[ \n]+/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

function tablesOf(evaluation: Evaluation): string[] {
  const { dates, dataset } = evaluation;
  const periods = dates.map((date) => periodName(dataset.company.year_end, date));
  const families = new Map<string, { label: string; cells: string[] }[]>();
  for (const figure of evaluation.list(dates[0] ?? dataset.company.year_end)) {
    const across = dates.map((date) => evaluation.figure(figure.id, date));
    if (figure.role === "parameter" || figure.id.endsWith(".change")) continue;
    if (across.every(({ outcome }) => outcome.state === "undefined")) continue;
    const cells = across.map(
      (one) => formatFigure(one, dataset.company.currency, "short") + (one.entry ? "*" : " "),
    );
    families.set(familyOf(figure), [
      ...(families.get(familyOf(figure)) ?? []),
      { label: figure.label, cells },
    ]);
  }
  const texts = [...periods, ...[...families.values()].flat().flatMap(({ cells }) => cells)];
  const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0) + 2;
  const line = (label: string, cells: string[]): string =>
    (label.padEnd(LABEL_WIDTH) + cells.map((cell) => cell.padStart(width)).join("")).trimEnd();
  return [...families].flatMap(([family, rows]) => [
    "",
    line(
      family,
      periods.map((period) => `${period} `),
    ),
    "-".repeat(LABEL_WIDTH + width * periods.length - 1),
    ...rows.flatMap(({ label, cells }) =>
      wrap(label, LABEL_WIDTH - 2).map((part, index) =>
        index === 0 ? line(part, cells) : `  ${part}`,
      ),
    ),
  ]);
}

function findingLines({ severity, date, where, message }: Finding, yearEnd: string): string[] {
  const heading = [
    severity.charAt(0).toUpperCase() + severity.slice(1),
    periodName(yearEnd, date),
    where,
  ];
  return [
    heading.filter(Boolean).join(", "),
    ...wrap(message, TEXT_WIDTH).map((part) => `  ${part}`),
  ];
}

/** The figures for reading: a table for each family with the years across, and then the findings. */
export function figuresText(evaluation: Evaluation, findings: Finding[]): string {
  const { name, year_end: yearEnd, made_up: madeUp } = evaluation.dataset.company;
  return [
    madeUp ? `${name} (a made-up company)` : name,
    `Latest year end ${longDate(yearEnd)}. * marks a figure that was entered, not computed.`,
    "Add --json for unrounded values, yearly changes, parameters, and what each unknown figure needs.",
    ...tablesOf(evaluation),
    "",
    findings.length > 0 ? `Findings (${findings.length})` : "No findings.",
    ...findings.flatMap((finding) => ["", ...findingLines(finding, yearEnd)]),
  ].join("\n");
}
