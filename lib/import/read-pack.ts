// Files → sheets → tables → rows → a dataset, with every problem at once.
import { unknownFigures } from "@/lib/checks/figure-ids";
import type { Company } from "@/lib/dataset/company";
import {
  emptyDataset,
  type Dataset,
  type Problem,
  type Row,
  type RowKey,
} from "@/lib/dataset/dataset";
import type { PolicyBook } from "@/lib/dataset/policies";
import { SHEET_NAMES } from "@/lib/dataset/sheets";
import { rowProblems, type RowProblem } from "@/lib/dataset/validate";
import { policyFaults, unknownTables } from "@/lib/life/faults";
import { correct } from "./corrections";
import { openFile, orLogged, stem, unpacked } from "./files";
import { groupBy } from "./group-by";
import { Journal } from "./journal";
import { semicolonMarkIn } from "./layout/style";
import { MOST_POLICIES, MOST_PROBLEMS } from "./limits";
import { wholeTable } from "./long-table";
import { withoutDoubledAssets } from "./merge-assets";
import { mergeRows } from "./merge-rows";
import { nameTables, noteTablesInUse } from "./mortality/table-names";
import { bare } from "./names";
import { cleanBook, readCleanPolicies } from "./policies/fast";
import { readPlans } from "./read-plans";
import { readTriangles } from "./read-triangles";
import type { PackReading, ReadOptions, ReviewedPack } from "./review";
import type { Setting } from "./setting";
import type { PackFile, Table } from "./table";
import type { Plan } from "./tables/classify";
import { readCovers } from "./tables/company";
import { KINDS, kindNamed } from "./tables/kinds";
import { plansOf } from "./tables/plans";
import { siteOf, sourceOf, type ReadRow } from "./tables/read-row";
import { dateOrderIn } from "./wording/places";

const REQUIRED = ["name", "country", "currency", "business", "year_end"] as const;

function refusal({ problems, unlisted }: Journal): PackReading {
  const places = [...new Set(problems.map(({ file, sheet }) => `${file}/${sheet}`))];
  const rank = ({ file, sheet }: Problem): number => places.indexOf(`${file}/${sheet}`);
  const sorted = problems.toSorted((a, b) => rank(a) - rank(b) || (a.row ?? 0) - (b.row ?? 0));
  return { ok: false, problems: sorted.slice(0, MOST_PROBLEMS), count: problems.length + unlisted };
}

/** The sheets to read. A hidden one is left out, and so is a second with the name of one of Ballast's. */
function sheetsOf(files: PackFile[], journal: Journal): Table[] {
  const named = new Map<string, Table>();
  return files
    .flatMap((file) => openFile(file, journal))
    .filter((table) => {
      const marks = journal.sheet(table);
      if (table.hidden || bare(table.name) === "guide") {
        marks.skipped = table.hidden ? "The sheet is hidden." : "This is the template’s guide.";
        if (table.hidden)
          journal.notes.push({ ...table.place, message: "Not read: the sheet is hidden." });
        return false;
      }
      const name = kindNamed(table.name)?.name;
      const earlier = named.get(name ?? "")?.place;
      if (name && table.delimiter) named.set(name, table);
      if (earlier && table.delimiter)
        journal.problems.push({
          ...table.place,
          message: `The ${name} table is also in ${earlier.file}. Keep one of them.`,
        });
      else correct(table, journal);
      return !earlier || !table.delimiter;
    });
}

/** A long sheet is loaded whole unless it holds policies, or nothing that is read. */
function plansFor(table: Table, skipped: Set<number>, setting: Setting): Plan[] {
  const plans = plansOf(table, skipped, setting);
  const last = plans.at(-1)?.layout;
  if (!table.scan || !last) return plans;
  if (last.kind === KINDS.policies && plans.filter(({ layout }) => layout).length === 1)
    return plans;
  return (
    orLogged(table.place, setting.journal, () => plansOf(wholeTable(table), skipped, setting)) ?? []
  );
}

/** The files' rows with the stored ones, for the names that figure ids hold. */
function withStored(dataset: Dataset, stored: Dataset | undefined): Dataset {
  if (!stored) return dataset;
  const others = SHEET_NAMES.filter((name) => name !== "entered" && name !== "printed").map(
    (name) => {
      const dates = new Set(dataset[name].map(({ date }) => date));
      return [
        name,
        [...dataset[name], ...(stored[name] as RowKey[]).filter(({ date }) => !dates.has(date))],
      ];
    },
  );
  const policies = [
    ...dataset.policies,
    ...stored.policies.filter(({ date }) => !dataset.policies.some((book) => book.date === date)),
  ];
  const company =
    stored.company.year_end > dataset.company.year_end ? stored.company : dataset.company;
  return { ...dataset, ...(Object.fromEntries(others) as object), company, policies };
}

function datasetOf(
  company: Company,
  rows: ReadRow[],
  books: PolicyBook[],
  triangles: Row<"triangles">[],
  journal: Journal,
): Dataset {
  const dataset = { ...emptyDataset(company), policies: books };
  const bySheet = groupBy(rows, ({ sheet }) => sheet);
  for (const [name, own] of bySheet)
    Object.assign(dataset, {
      [name]: own.map((read) => Object.assign(read.row, { source: sourceOf(read) })),
    });
  dataset.triangles = dataset.triangles.concat(triangles);
  for (const [first, second] of groupBy(books, ({ date }) => date).values())
    if (second)
      journal.problems.push({
        file: second.upload?.file,
        sheet: second.upload?.sheet,
        message: `Policies at this date are also in ${first!.upload?.sheet ?? first!.upload?.file}. Put them in one table.`,
      });
  // Figure ids hold the names in other tables, so a refused row there would make a sound id look unknown.
  const isWhole = journal.problems.every(
    ({ file, sheet }) =>
      !/lines|channels|limits|products|polic/i.test(sheet ?? file ?? "") &&
      (!sheet || kindNamed(sheet)),
  );
  const whole = withStored(dataset, journal.options.stored);
  const unknown: RowProblem[] =
    (bySheet.has("entered") || bySheet.has("printed")) && isWhole ? unknownFigures(whole) : [];
  if (
    whole.policies.length > 0 &&
    !journal.problems.some(({ file, sheet }) => /products|mortality/i.test(sheet ?? file ?? ""))
  ) {
    unknown.push(...unknownTables(whole).filter(({ index }) => index < dataset.products.length));
    for (const { book, index, column, found, message } of policyFaults({
      ...whole,
      policies: books,
    }))
      journal.problems.push({
        file: book.upload?.file,
        sheet: book.upload?.sheet,
        row: book.sourceRows[index],
        column,
        found,
        message,
      });
  }
  for (const { sheet, index, column, message } of [...rowProblems(dataset), ...unknown]) {
    const read = bySheet.get(sheet)?.[index];
    const upload = dataset[sheet][index]?.source?.upload;
    if (read) journal.refuse(siteOf(read, column), message);
    else
      journal.problems.push({
        file: upload?.file,
        sheet: upload?.sheet,
        row: upload?.row,
        column,
        message,
      });
  }
  return dataset;
}

function read(given: PackFile[], journal: Journal): PackReading {
  const files = unpacked(given, journal);
  const tables = sheetsOf(files, journal);
  const { company, found, rows: covered, units } = readCovers(tables, journal);
  // With no year end, the other sheets are still checked in the same pass.
  const yearEnd = company.year_end ?? `${new Date().getUTCFullYear()}-12-31`;
  const setting = {
    journal,
    company,
    yearEnd,
    currency: company.currency,
    dateOrder: dateOrderIn(company.country),
    semicolonMark: semicolonMarkIn(tables),
  };

  const clean: PolicyBook[] = [];
  const triangles: Row<"triangles">[][] = [];
  const plans = tables.flatMap((table) => {
    const developed = readTriangles(table, setting);
    if (developed) return (triangles.push(developed), []);
    const isPlain =
      table.scan &&
      table.delimiter &&
      kindNamed(stem(table.place.file)) === KINDS.policies &&
      !journal.options.corrections?.length;
    const book = isPlain
      ? readCleanPolicies(
          files.find(({ name }) => name === table.place.file)!,
          yearEnd,
        )
      : undefined;
    if (!book || book.size > MOST_POLICIES)
      return plansFor(table, covered.get(table) ?? new Set(), setting);
    clean.push(book);
    Object.assign(journal.sheet(table), { rowCount: book.size + 1 });
    // The first rows are read again only to be shown.
    return journal.shows(0)
      ? plansOf(Object.assign(table, { scan: undefined }), new Set(), setting)
      : [];
  });
  const { rows, books } = readPlans(plans, units, setting);
  const { policies: stream } = journal.options;
  if (stream && journal.problems.length === 0) {
    const book = cleanBook(stream.name, stream.scan(), yearEnd);
    if (book && book.size <= MOST_POLICIES) clean.push(book);
    else journal.problems.push({ file: stream.name, message: "The file must be read whole." });
  }
  for (const table of tables.filter(
    (each) =>
      !covered.has(each) &&
      journal.sheet(each).tables.length === 0 &&
      !clean.some(({ upload }) => upload?.file === each.place.file),
  )) {
    journal.sheet(table).skipped = "It holds no table.";
    journal.notes.push({ ...table.place, message: "Not read: it holds no table." });
  }
  const others = books.filter(
    (book) => !clean.some(({ upload }) => upload?.file === book.upload?.file),
  );

  if (
    !found &&
    clean.length === 0 &&
    !plans.some(({ layout }) => layout) &&
    journal.problems.length === 0
  ) {
    const message =
      "No table of a data pack was found. Expected accounts, or sheets or CSV files named company, financials, lines, assets and so on.";
    journal.problems.push(...journal.notes, {
      file: given.length === 1 ? given[0]?.name : undefined,
      message,
    });
  }
  nameTables(rows, journal);
  const merged = withoutDoubledAssets(mergeRows(rows, setting), setting);
  if (REQUIRED.some((field) => company[field] === undefined)) {
    const message =
      "The pack has no company table. Expected a sheet named company, or company.csv, or a cover that gives the name, country, currency, business and year end.";
    if (!found && journal.problems.length === 0)
      journal.problems.push({ file: given.length === 1 ? given[0]?.name : undefined, message });
    return refusal(journal);
  }
  const dataset = datasetOf(
    company as Company,
    merged,
    [...clean, ...others],
    triangles.flat(),
    journal,
  );
  noteTablesInUse(dataset, plans, journal);
  return journal.problems.length > 0
    ? refusal(journal)
    : { ok: true, dataset, notes: journal.notes };
}

/** Reads a whole pack, or refuses it with every problem. */
export function readPack(files: PackFile[], options: ReadOptions = {}): PackReading {
  return read(files, new Journal(options, false));
}

/** The same reading, with what a reviewer needs to see beside it. */
export function reviewPack(files: PackFile[], options: ReadOptions = {}): ReviewedPack {
  const journal = new Journal(options, true);
  return { ...read(files, journal), review: journal.review() };
}
