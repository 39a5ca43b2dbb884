// Group business in Kenya's life valuation report. It is reserved like general business.
import { LIFE_CLASSES, slug } from "@/lib/dataset/vocabulary";
import { isLongTerm, productsOfLine } from "@/lib/life/provisions";
import { claimsLines } from "@/lib/reserving/figures";
import { reservedLines } from "@/lib/reserving/lines";
import { RESERVING_REPORT } from "@/lib/reserving/report";
import {
  adequacyTable,
  assumptionsTable,
  claimsTable,
  premiumTable,
  selectionsTable,
} from "@/lib/reserving/report/class-tables";
import { basisInWords } from "@/lib/reserving/report/passages";
import { namesOfLines, subjectsOf, type Subject } from "@/lib/reserving/report/subjects";
import { present, type DraftBlock, type Drafter } from "../compose/drafter";
import type { Table } from "../model/exhibits";

/** Whether the company's total provisions, and its reserving, are those of life business alone. */
export const isAllLife = (d: Drafter): boolean =>
  d.company.business === "life" && d.rows("lines").every((line) => line.class in LIFE_CLASSES);

function lifeLines(d: Drafter, which: typeof reservedLines): Subject[] {
  const isLife = ({ book: { line } }: Subject): boolean =>
    line ? line.class in LIFE_CLASSES : isAllLife(d);
  return subjectsOf(d, which).filter(isLife);
}

/** The company's totals take in its general lines, so they have no place under its life lines. */
const untotalled = (tables: (Table | false)[]): Table[] =>
  present(tables).map((each) => ({
    ...each,
    rows: each.rows.filter(({ style }) => style !== "total"),
  }));

export function groupMethod(d: Drafter): DraftBlock[] {
  const v = d.evaluation.valuation(d.date);
  const [reserved, claims] = [lifeLines(d, reservedLines), lifeLines(d, claimsLines)];
  const booked = d
    .rows("lines")
    .filter((line) => line.class in LIFE_CLASSES && !isLongTerm(line))
    .filter((line) => !productsOfLine(v, line).length)
    .map(({ line }) => ({ key: slug(line), name: line }))
    .filter(({ key }) => !reserved.some((each) => each.key === key));
  if (!reserved.length && !booked.length) return [];
  const exhibits = untotalled([selectionsTable(d, claims), assumptionsTable(d, claims)]);
  return [
    d.passage(
      "reserves.basis",
      ...basisInWords(d, reserved),
      exhibits.length > 0 &&
        d.p(
          d.s`The methods and assumptions are in ${d.series(exhibits.map(({ id }) => [d.ref(id)]))}.`,
        ),
      reserved.length > 0 &&
        d.prompt(
          "Say what has changed in the reserving methods and assumptions since last year, and why.",
        ),
      booked.length > 0 &&
        d.p(
          d.s`We have not valued ${namesOfLines(booked)}, and take any provisions as the company booked them.`,
        ),
      booked.length > 0 &&
        d.prompt("State the method by which the company reserves its group business."),
    ),
    ...exhibits,
  ];
}

export function groupReserves(d: Drafter): DraftBlock[] {
  if (isAllLife(d)) return RESERVING_REPORT.valuation?.(d) ?? [];
  const claims = lifeLines(d, claimsLines);
  const exhibits = untotalled([
    premiumTable(d, lifeLines(d, reservedLines)),
    claimsTable(d, claims),
    adequacyTable(d, claims),
  ]);
  if (!exhibits.length) return [];
  return [
    d.heading("reserves", "Reserves for group business"),
    d.passage(
      "kenya.life.group",
      d.p(
        d.s`The reserves for ${namesOfLines(lifeLines(d, reservedLines))} are tested in ${d.series(exhibits.map(({ id }) => [d.ref(id)]))}.`,
        d.s`The company’s general business is outside this report.`,
      ),
    ),
    ...exhibits,
  ];
}
