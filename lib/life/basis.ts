// The basis in force at a date, with the cells that it came from and what it lacks.
import type { Curve, ProductBasis } from "@/lib/actuarial/life/basis";
import { MAKEHAM } from "@/lib/actuarial/life/tables";
import { longDate, valuationDates } from "@/lib/dataset/dates";
import { SHEETS } from "@/lib/dataset/sheets";
import { namesOf, slug } from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import { cell } from "@/lib/figures/inputs";
import { curveInputs } from "@/lib/figures/performance/matching";
import type { Named } from "@/lib/figures/performance/names";
import { missing } from "@/lib/figures/terms";
import type { Term, Unit } from "@/lib/figures/types";
import {
  emptyTerms,
  inForce,
  productBasis,
  productsInForce,
  spanOf,
  tableColumns,
  tablesAt,
  type Product,
  type Tables,
} from "./products";
import { BUILT_IN_LAW } from "./tables-in-use";

const COLUMNS = SHEETS.products.columns;
const UNITS: Record<string, Unit | undefined> = {
  amount: "money",
  rate: "ratio",
  number: "number",
};
const WORDED = ["product", "line", "type"];

export interface ProductInForce extends Named {
  row: Product;
  /** Absent when some input is missing. */
  basis?: ProductBasis;
  inputs: Term[];
  /** Its columns that name the built-in table. */
  builtIn: string[];
  /** The terms that are not single numbers, in sentences. */
  terms: string[];
}

export interface BasisInForce {
  /** By the product's key, in the order of the sheet. */
  products: Map<string, ProductInForce>;
  curve: Curve;
  curveInputs: Term[];
  curveBasis: string;
}

function lacking(row: Product, tables: Tables, date: string): Term[] {
  const need = (name: string, label: string, sheet: "products" | "mortality"): Term =>
    missing("money", { name, label, date, sheet });
  const label = (column: string): string =>
    COLUMNS[column as keyof typeof COLUMNS].label.toLowerCase();
  return [
    ...emptyTerms(row).map((name) =>
      need(name, `the ${label(name)} of “${row.product}”`, "products"),
    ),
    ...tableColumns(row).flatMap((column) => {
      const table = tables.named(row[column]!);
      if (!table) return need("mortality", `the table “${row[column]}”`, "mortality");
      const { gap } = spanOf(table);
      const label = `the ultimate rate at age ${gap} of the table “${table.name}”`;
      return gap < 0 ? [] : need("mortality", label, "mortality");
    }),
  ];
}

function inWords(row: Product, tables: Tables, date: string): string[] {
  const cells = namesOf(COLUMNS).flatMap((name) => {
    const [value, { label, choices }] = [row[name], COLUMNS[name]];
    if (typeof value !== "string" || WORDED.includes(name)) return [];
    return `${label}: ${choices?.[value]?.toLowerCase() ?? value}.`;
  });
  const sources = tableColumns(row).flatMap((column) => {
    const [table, [first]] = [tables.named(row[column]!), tables.rowsOf(row[column]!)];
    if (!table) return [];
    if (!first) return `${table.name} is built in: ${BUILT_IN_LAW}.`;
    const file = first.source?.upload?.file;
    return `${table.name} runs to age ${table.lastAge}${file ? `, and was read from ${file}` : ""}.`;
  });
  const carried = row.date === date ? [] : [`The basis is that of ${longDate(row.date)}.`];
  return [`${row.product} is ${COLUMNS.type.choices![row.type]!.toLowerCase()}.`].concat(
    cells,
    sources,
    carried,
  );
}

function productInForce(row: Product, tables: Tables, date: string): ProductInForce {
  const absent = lacking(row, tables, date);
  const cells = namesOf(COLUMNS).flatMap((name) => {
    const unit = UNITS[COLUMNS[name].type];
    return unit && row[name] !== null ? cell("products", row, name, row.product, unit) : [];
  });
  return {
    key: slug(row.product),
    name: row.product,
    row,
    basis: absent.length ? undefined : productBasis(row, tables),
    inputs: [...absent, ...cells],
    builtIn: tableColumns(row).filter((column) => tables.named(row[column]!) === MAKEHAM),
    terms: inWords(row, tables, date),
  };
}

const kept = new WeakMap<Valuation, BasisInForce>();

export function basisAt({ whole: v }: Valuation): BasisInForce {
  if (kept.has(v)) return kept.get(v)!;
  const dates = valuationDates(v.dataset);
  const tables = tablesAt(dates, v.date, (date) => v.rows("mortality", date));
  const products = productsInForce(dates, v.date, (date) => v.rows("products", date)).map(
    (row) => [slug(row.product), productInForce(row, tables, v.date)] as const,
  );
  // A setting says how curves are read, so one that is given only for a later year serves too.
  const [setting = v.dataset.assumptions[0]] = inForce(dates, v.date, (date) =>
    v.rows("assumptions", date),
  );
  const step = setting?.value === "step";
  const quotes = v.rows("yield_curve").map(({ term, rate }) => ({ term, rate }));
  const basis = {
    products: new Map(products),
    curve: { quotes, step },
    curveInputs: curveInputs(v),
    curveBasis: step
      ? "Each flow is discounted at the spot rate of the whole year below."
      : "Spot rates are linear between the quoted terms, and flat outside them.",
  };
  kept.set(v, basis);
  return basis;
}
