import * as XLSX from "@e965/xlsx";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Column } from "@/lib/dataset/columns";
import { emptyDataset, type Dataset } from "@/lib/dataset/dataset";
import { SHEETS, SHEET_NAMES, type Sheet } from "@/lib/dataset/sheets";
import { rowProblems } from "@/lib/dataset/validate";
import { packWorkbook, templateWorkbook } from "@/lib/export/pack-workbook";
import { sampleDatasets } from "@/lib/samples";
import { accepted, csvPack, folder, refused, valuesOf } from "../import/packs";

const { company } = accepted(csvPack({}));
const readBack = (bytes: Uint8Array): ReturnType<typeof accepted> =>
  accepted([{ name: "pack.xlsx", bytes }]);

const AWKWARD = [
  "=1+1",
  "+A",
  "@x",
  "007",
  "1,234",
  "56.00%",
  "Ọ̀ṣun ₦",
  "a\nb",
  "a\u0001b",
  "_x0041_",
  "<b>&amp;",
  "2024-01-01",
];

function cells(name: string, column: Column): fc.Arbitrary<unknown> {
  const names = Object.keys(column.choices ?? {});
  const amount = fc.double({ min: -1e15, max: 1e15, noNaN: true });
  const byType: Record<Column["type"], () => fc.Arbitrary<unknown>> = {
    text: () => {
      if (name === "figure") return fc.constantFrom("ec.life.mortality", "ec.life.lapse");
      if (name === "currency") return fc.constantFrom("USD", "GBP");
      return fc.oneof(
        fc.constantFrom(...AWKWARD),
        fc.string({ minLength: 1 }).map((text) => text.trim()),
      );
    },
    amount: () => amount,
    figure_value: () => amount.map(Math.abs),
    rate: () => fc.double({ min: 0, max: 1, noNaN: true }),
    number: () => fc.constantFrom(0, 0.5, 1, 2, 12, 2024),
    date: () =>
      fc
        .date({ min: new Date("1900-01-01"), max: new Date("2199-12-31"), noInvalidDate: true })
        .map((day) => day.toISOString().slice(0, 10)),
    yes_no: () => fc.boolean(),
    choice: () => fc.constantFrom(...names),
    choices: () => fc.subarray(names),
  };
  const value =
    name === "printed"
      ? fc.constantFrom("56.00%", "1,234", "(270)")
      : byType[column.type]().map((one) => (column.schema.safeParse(one).success ? one : null));
  return column.required ? value : fc.option(value);
}

function rows(sheet: Sheet): fc.Arbitrary<unknown[]> {
  const columns = Object.entries(sheet.columns).map(
    ([name, column]) => [name, cells(name, column)] as const,
  );
  const row = fc.record({
    date: fc.constantFrom("2023-12-31", "2025-06-30", "2025-12-31"),
    restated: fc.boolean(),
    fund:
      sheet.funds && sheet !== SHEETS.entered
        ? fc.constantFrom(null, "life", "general")
        : fc.constant(null),
    ...Object.fromEntries(columns),
  });
  const isWhole = (one: Record<string, unknown>): boolean =>
    columns.every(([name]) => one[name] !== null || !sheet.columns[name]?.required);
  return fc.array(row, { maxLength: 4 }).map((all) => all.filter(isWhole));
}

const datasets = fc
  .record(Object.fromEntries(SHEET_NAMES.map((name) => [name, rows(SHEETS[name])])))
  .map((sheets) => {
    const dataset = { ...emptyDataset(company), ...sheets } as Dataset;
    const problems = rowProblems(dataset);
    const sound = SHEET_NAMES.map((name) => [
      name,
      dataset[name].filter(
        (_row, at) => !problems.some(({ sheet, index }) => sheet === name && index === at),
      ),
    ]);
    return { ...dataset, ...Object.fromEntries(sound) } as Dataset;
  });

test("any dataset reads back from its workbook unchanged", async () => {
  await fc.assert(
    fc.asyncProperty(datasets, async (dataset) => {
      expect(valuesOf(readBack(await packWorkbook(dataset)))).toEqual(valuesOf(dataset));
    }),
    { seed: 20251231, numRuns: 25, endOnFailure: true },
  );
});

test("the samples and a published pack read back unchanged, with nothing guessed or left out", async () => {
  for (const dataset of [...sampleDatasets(), accepted(folder("tests/cases/jaiz-2023/pack"))]) {
    const read = readBack(await packWorkbook(dataset));
    expect(valuesOf(read)).toEqual(valuesOf(dataset));
    expect(read.notes.filter(({ message }) => !message.includes("built-in Makeham"))).toEqual([]);
  }
});

test("a user's text is never a formula", async () => {
  const bytes = await packWorkbook(emptyDataset({ ...company, name: "=SUM(1,2)" }));
  const cell = XLSX.read(bytes).Sheets.company?.B2 as XLSX.CellObject;
  expect([cell.t, cell.v, cell.f]).toEqual(["s", "=SUM(1,2)", undefined]);
});

test("a company's template is an empty pack", async () => {
  const bare = { ...company, regimes: [] };
  expect(valuesOf(readBack(await templateWorkbook(bare)))).toEqual(emptyDataset(bare));
});

test("the blank template asks only for the company's details", async () => {
  const problems = refused([{ name: "template.xlsx", bytes: await templateWorkbook() }]);
  expect(problems.map(({ sheet, row }) => `${sheet} ${row}`)).toEqual(
    [2, 3, 4, 5, 6].map((row) => `company ${row}`),
  );
});
