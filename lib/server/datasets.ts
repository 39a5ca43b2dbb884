// A dataset to and from its tables, driven by the sheets' declarations.
import { isDeepStrictEqual } from "node:util";
import { COMPANY_FIELDS, type Company } from "@/lib/dataset/company";
import type { Column } from "@/lib/dataset/columns";
import { emptyDataset, type Dataset } from "@/lib/dataset/dataset";
import { SHEETS, SHEET_NAMES, type SheetName } from "@/lib/dataset/sheets";
import type { Transaction } from "./database/client";
import type { Prisma } from "./database/generated/client";
import { asJson, recordChange, type Change } from "./history";

type Values = Record<string, unknown>;
type Columns = Record<string, Pick<Column, "type">>;

interface Table {
  findMany(query: object): Promise<Values[]>;
  deleteMany(query: object): Promise<unknown>;
  createMany(query: { data: Values[] }): Promise<unknown>;
}

const MODELS = {
  financials: "financial",
  lines: "line",
  assets: "asset",
  treaties: "treaty",
  channels: "channel",
  currencies: "currencyPosition",
  yield_curve: "spotRate",
  cash_flows: "cashFlow",
  limits: "investmentLimit",
  entered: "enteredFigure",
  printed: "printedFigure",
} as const satisfies Record<SheetName, keyof Transaction>;

const NUMERIC = ["amount", "rate", "number", "figure_value"];
const KEY: Columns = {
  date: { type: "date" },
  fund: { type: "choice" },
  restated: { type: "yes_no" },
};

const tableOf = (tx: Transaction, sheet: SheetName): Table => tx[MODELS[sheet]] as unknown as Table;
const columnsOf = (sheet: SheetName): Columns => ({ ...KEY, ...SHEETS[sheet].columns });

function mapped(
  columns: Columns,
  record: object,
  convert: (value: unknown, type: string) => unknown = (value) => value,
): Values {
  const values: Values = {};
  for (const [name, { type }] of Object.entries(columns)) {
    const value = (record as Values)[name] ?? null;
    values[name] = value === null ? null : convert(value, type);
  }
  return values;
}

// A double's shortest decimal form reads back as the same double.
const toStored = (value: unknown, type: string): unknown =>
  type === "date" ? new Date(String(value)) : NUMERIC.includes(type) ? String(value) : value;
const fromStored = (value: unknown, type: string): unknown =>
  type === "date"
    ? (value as Date).toISOString().slice(0, 10)
    : NUMERIC.includes(type)
      ? Number(value)
      : value;

const storedCompany = (company: Company): Prisma.CompanyCreateInput =>
  mapped(COMPANY_FIELDS, company, toStored) as Prisma.CompanyCreateInput;

/** The caller has passed the access filter. */
export async function loadDataset(tx: Transaction, companyId: string): Promise<Dataset> {
  const record = await tx.company.findUniqueOrThrow({ where: { id: companyId } });
  const dataset = emptyDataset(mapped(COMPANY_FIELDS, record, fromStored) as Company);
  for (const sheet of SHEET_NAMES) {
    const records = await tableOf(tx, sheet).findMany({
      where: { companyId },
      orderBy: { position: "asc" },
    });
    const columns = columnsOf(sheet);
    const rows = records.map((row) => ({
      ...mapped(columns, row, fromStored),
      ...(row.source ? { source: row.source } : {}),
    }));
    Object.assign(dataset, { [sheet]: rows });
  }
  return dataset;
}

/** The rows of `rows` that have no twin in `others`, without their empty cells. */
function without(sheet: SheetName, rows: object[], others: object[]): Values[] {
  const columns = columnsOf(sheet);
  const twins = new Map<string, number>();
  for (const key of others.map((row) => JSON.stringify(mapped(columns, row))))
    twins.set(key, (twins.get(key) ?? 0) + 1);
  return rows
    .map((row) => mapped(columns, row))
    .filter((row) => {
      const key = JSON.stringify(row);
      const left = twins.get(key) ?? 0;
      twins.set(key, left - 1);
      return left <= 0;
    })
    .map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)));
}

/** Writes the sheets that differ. The history row is derived from the same two datasets. */
export async function saveDataset(
  tx: Transaction,
  change: Omit<Change, "before" | "after"> & { before: Dataset; after: Dataset },
): Promise<void> {
  const { companyId, before, after } = change;
  const was: Record<string, object[]> = {};
  const is: Record<string, object[]> = {};
  if (!isDeepStrictEqual(before.company, after.company)) {
    await tx.company.update({ where: { id: companyId }, data: storedCompany(after.company) });
    [was.company, is.company] = [[before.company], [after.company]];
  }
  for (const sheet of SHEET_NAMES.filter((name) => !isDeepStrictEqual(before[name], after[name]))) {
    const columns = columnsOf(sheet);
    const data = after[sheet].map((row, position) => ({
      ...mapped(columns, row, toStored),
      companyId,
      position,
      source: asJson(row.source),
    }));
    await tableOf(tx, sheet).deleteMany({ where: { companyId } });
    await tableOf(tx, sheet).createMany({ data });
    was[sheet] = without(sheet, before[sheet], after[sheet]);
    is[sheet] = without(sheet, after[sheet], before[sheet]);
  }
  await recordChange(tx, { ...change, before: was, after: is });
}

export async function createCompanyRecord(
  tx: Transaction,
  { actor, company }: { actor: Change["actor"]; company: Company },
): Promise<string> {
  const memberships = actor.id ? { create: { userId: actor.id } } : undefined;
  const { id } = await tx.company.create({ data: { ...storedCompany(company), memberships } });
  await recordChange(tx, {
    actor,
    companyId: id,
    action: "create-company",
    summary: `Created ${company.name}`,
    after: { company: [company] },
  });
  return id;
}
