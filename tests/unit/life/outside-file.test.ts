import { expect, test } from "vitest";
import { newRow, type Dataset, type Row } from "@/lib/dataset/dataset";
import { stressTables } from "@/lib/life/report/stresses";
import { Drafter } from "@/lib/report/compose/drafter";
import { DATE, insurer, onePolicy } from "./books";

const { company } = insurer({}, { regimes: ["economic", "kenya", "jamaica"] });
const line = (name: string, kind: Row<"lines">["class"], cells = {}): Row<"lines"> =>
  newRow("lines", { date: DATE, line: name, class: kind, written_premium: 100, ...cells });

/** A file of one term policy, whose line is "Protection". */
const beside = (others: Row<"lines">[], sheets: Partial<Dataset> = {}, product = {}) =>
  onePolicy(
    { type: "term", lapse_rates: "10%", renewal_expense: 5, ...product },
    { sum_assured: 1000, premium: 30, term: 5 },
    { company, lines: [line("Protection", "term"), ...others], ...sheets },
  );

const CHARGES = [
  ...["mortality", "longevity", "expense", "lapse"].map((risk) => `ec.life.${risk}`),
  ...["mortality", "longevity", "morbidity", "expense", "lapse", "life_catastrophe"].map(
    (risk) => `kenya.insurance.${risk}`,
  ),
  ...["mortality", "longevity", "morbidity_claims", "morbidity_termination"]
    .concat("lapse_sensitive", "lapse_supported", "expense")
    .map((risk) => `jamaica.${risk}`),
];

const unknownIn = (year: ReturnType<typeof beside>): string =>
  CHARGES.filter((id) => !year.known(id)).join(" ");

test.each([
  ["group_life", "jamaica.mortality jamaica.expense"],
  ["medical", "jamaica.morbidity_claims"],
  ["pension", "ec.life.expense ec.life.lapse"],
  [
    "annuity",
    "ec.life.longevity ec.life.expense kenya.insurance.longevity kenya.insurance.expense jamaica.longevity jamaica.expense",
  ],
  [
    "disability",
    "ec.life.expense ec.life.lapse kenya.insurance.morbidity kenya.insurance.expense kenya.insurance.lapse jamaica.morbidity_claims jamaica.morbidity_termination jamaica.lapse_sensitive jamaica.lapse_supported jamaica.expense",
  ],
] as const)("a line of %s with no policies leaves its risks unknown", (kind, unknown) => {
  const year = beside([line("Other", kind)]);
  expect(unknownIn(year)).toBe(unknown);
  for (const id of unknown.split(" ")) expect(year.whyNot(id)).toContain("the policies of “Other”");
});

test("a line with no business, or one that an unmatched product may be, leaves the charges known", () => {
  const closed = line("Closed", "annuity", { written_premium: 0, technical_provisions: 0 });
  expect(unknownIn(beside([closed]))).toBe("");
  expect(unknownIn(beside([line("Funeral cover", "term")]))).toBe("");
  expect(unknownIn(beside([line("Schemes", "group_life")], {}, { line: "Elsewhere" }))).toBe(
    "jamaica.mortality jamaica.expense",
  );
});

test("a set, or an entered amount, is added to what the policies give", () => {
  const alone = beside([]);
  const about = { date: DATE, cover: "group_death", claims_deviation: 7 } as const;
  const year = beside([line("Schemes", "group_life")], {
    risk_sets: [
      newRow("risk_sets", {
        ...about,
        name: "Schemes",
        net_premium: 100,
        loss_ratio: 0.6,
        face_amount: 20_000,
      }),
    ],
    entered: [newRow("entered", { date: DATE, figure: "jamaica.expense.outside_file", value: 3 })],
  });
  expect(unknownIn(year)).toBe("");
  const added = (id: string): number => year.value(id)! - alone.value(id)!;
  expect(added("jamaica.mortality.level")).toBeCloseTo(0.15 * 60, 9);
  expect(added("jamaica.mortality.catastrophe")).toBeCloseTo(0.002 * 20_000, 9);
  expect(added("jamaica.expense")).toBeCloseTo(3, 9);
});

test("the report's table by product has a row for the other lines, so that it adds up", () => {
  const tables = (year: ReturnType<typeof beside>): string =>
    JSON.stringify(stressTables(new Drafter(year.evaluation, DATE), ["kenya"]));
  expect(tables(beside([]))).not.toContain("Lines outside");
  const drafted = tables(beside([line("Pensions", "annuity")]));
  expect(drafted).toContain("kenya.insurance.expense.outside_file");
  expect(drafted).toContain("A total is not known. It needs the policies of “Pensions”");
});
