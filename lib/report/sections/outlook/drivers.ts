// The tables of the plan's drivers.
import { spotCurve } from "@/lib/actuarial/curve";
import { HISTORY, driverLabel } from "@/lib/outlook/drivers";
import { driverId } from "@/lib/outlook/ids";
import { bookValuations, fundDriversOf, lineDriversOf, linesOf } from "@/lib/outlook/position";
import type { DraftBlock, Drafter, Phrase } from "../../compose/drafter";
import { group, table, type DraftRow } from "../../compose/tables";
import type { Table } from "../../model/exhibits";
import { planYears, yearName } from "./years";

const NOTE = "Each driver starts from up to three years of history, held within bounds.";

const variesByYear = (d: Drafter): boolean =>
  d.rows("entered").some((row) => row.figure.includes("plan.driver.year_"));

/** A move in rates of two points can take several points off a year's return on bonds. */
const LARGE_MOVE = 0.02;

/** The accounts do not say how much of their investment income is gains, so the plan cannot take them out. */
export function inheritedYield(d: Drafter): Phrase[] {
  const v = d.evaluation.valuation(d.date);
  const rates = v.years
    .filter((date) => date <= d.date)
    .slice(-HISTORY - 1)
    .map((date) => v.at(date).rows("yield_curve"))
    .flatMap((rows) => (rows.length ? spotCurve(rows)(5) : []));
  const move = (rates.at(-1) ?? 0) - (rates[0] ?? 0);
  const inherited = bookValuations(v).some(
    ({ fund }) => !(fund ? d.ofFund(fund) : d).figure(driverId("yield")).entry,
  );
  if (!inherited || Math.abs(move) < LARGE_MOVE || !d.value("alm.assets.value")) return [];
  return [
    d.s`Interest rates ${move > 0 ? "rose" : "fell"} over the years that the drivers start from, and the plan holds them still.
      Any ${move > 0 ? "losses" : "gains"} on bonds that the accounts took to investment income ${move > 0 ? "lower" : "raise"} the plan’s yield, and any
      revaluation of provisions ${move > 0 ? "slows" : "speeds"} their growth.`,
  ];
}

/** A driver has one column unless it is entered for some year, or `everyYear` is asked for. */
export function driverTable(d: Drafter, everyYear = false): Table {
  const ifrs17 = d.bases().includes("ifrs17");
  const books = bookValuations(d.evaluation.valuation(d.date));
  const years = everyYear || variesByYear(d) ? planYears(d) : [];
  const rows = books.flatMap((v): (DraftRow | false)[] => {
    const book = v.fund ? d.ofFund(v.fund) : d;
    const row = (label: string, name: string, line?: string): DraftRow => ({
      cells: [
        label,
        ...[undefined, ...years].map((year) => book.figure(driverId(name, { year, line }))),
      ],
    });
    const label = (name: string): string => d.say(driverLabel(name, ifrs17));
    const lines = linesOf(v);
    const names = [...new Set(lines.flatMap(({ long }) => lineDriversOf(v, long)))];
    const whose = v.fund ? `, ${book.fundName().toLowerCase()}` : "";
    return [
      ...names.flatMap((name) => [
        group(label(name) + whose),
        ...lines
          .filter(({ long }) => lineDriversOf(v, long).includes(name))
          .map((line) => row(line.row?.line ?? "All business", name, line.key)),
      ]),
      group(`Other drivers${whose}`),
      ...fundDriversOf(v).map((name) => row(label(name), name)),
    ];
  });
  return table(d, {
    id: "table.plan.drivers",
    title: "The drivers of the plan",
    columns: ["Driver", "Each year", ...years.map((year) => yearName(d, year))],
    rows,
    notes: [NOTE],
  });
}

/** The same as a grid of lines by driver, which is shorter. */
export function driverGrid(d: Drafter): DraftBlock[] {
  if (variesByYear(d)) return [driverTable(d)];
  const books = bookValuations(d.evaluation.valuation(d.date)).map((v) => ({
    v,
    book: v.fund ? d.ofFund(v.fund) : d,
  }));
  const label = (name: string): string => d.say(driverLabel(name, d.bases().includes("ifrs17")));
  const lines = books.flatMap(({ v, book }) =>
    linesOf(v).map((line) => ({ ...line, book, names: lineDriversOf(v, line.long) })),
  );
  const names = [...new Set(lines.flatMap((line) => line.names))];
  return [
    table(d, {
      id: "table.plan.drivers",
      title: "The drivers of each line",
      columns: ["Line", ...names.map(label)],
      rows: lines.map(({ key, row, book, names: own }) => ({
        cells: [
          row?.line ?? "All business",
          ...names.map((name) =>
            own.includes(name) ? book.figure(driverId(name, { line: key })) : "",
          ),
        ],
      })),
      notes: [NOTE],
    }),
    table(d, {
      id: "table.plan.other-drivers",
      title: "The other drivers",
      columns: ["Driver", ...books.map(({ book }) => book.fundName())],
      rows: [...new Set(books.flatMap(({ v }) => fundDriversOf(v)))].map((name) => ({
        cells: [
          label(name),
          ...books.map(({ v, book }) =>
            fundDriversOf(v).includes(name) ? book.figure(driverId(name)) : "",
          ),
        ],
      })),
    }),
  ];
}
