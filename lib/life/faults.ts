// Policies and products that cannot be valued as they stand.
import { FOR_LIFE, hasFund, type ProductBasis } from "@/lib/actuarial/life/basis";
import { monthsIn, productPositions, valueIn } from "@/lib/actuarial/life/cells";
import { MAKEHAM, rateAt, type RateTable } from "@/lib/actuarial/life/tables";
import type { Dataset, Row } from "@/lib/dataset/dataset";
import { valuationDates } from "@/lib/dataset/dates";
import {
  POLICY_COLUMNS,
  type PolicyBook,
  type PolicyColumn,
  type PolicyValues,
} from "@/lib/dataset/policies";
import { slug } from "@/lib/dataset/vocabulary";
import { listed } from "@/lib/figures/wording";
import { censusOf } from "./census";
import {
  emptyTerms,
  productsInForce,
  productBasis,
  spanOf,
  tableColumns,
  tablesAt,
} from "./products";

export interface Fault {
  index: number;
  column: PolicyColumn;
  /** Absent for an empty cell, which leaves the valuation unknown and is not refused. */
  found?: string;
  message: string;
}

const MOST_FAULTS = 100;

/** The first age from here on that the table lacks. Select rates may start before the ultimate. */
function ageLacking(table: RateTable, first: number, entry: number, year: number): number | null {
  for (; entry + year < first; year++)
    if (rateAt(table, entry + year, year) === null) return entry + year;
  return null;
}

function columnsNeeded({ type, mortality, fund }: ProductBasis): PolicyColumn[] {
  const needed: (PolicyColumn | false)[] = [
    mortality.tables.length > 1 && "sex",
    (type === "credit_life" || fund.guarantee !== null) && "term",
    hasFund(type) && "fund_value",
    fund.guarantee !== null && "guaranteed_value",
  ];
  return needed.filter((column) => column !== false);
}

/** The faults of the policies whose product is in `products`, up to a hundred. */
export function faultsOf(book: PolicyBook, products: ProductBasis[]): Fault[] {
  const columns: Record<string, PolicyValues | undefined> = book.columns;
  const { age_at_entry: ages, duration_months: durations, age_rating, sex, term } = book.columns;
  const rules = productPositions(book, products).map((position) => {
    const product = products[position];
    if (!product) return undefined;
    const tables = [...product.mortality.tables, product.morbidity.table ?? []].flat();
    const firsts = tables.map((table) => spanOf(table).first);
    const [safe, needed] = [Math.max(...firsts), columnsNeeded(product)];
    const youngest = censusOf(book).get(product.key)!.youngest + product.mortality.ageRating;
    return youngest >= safe && !needed.length
      ? undefined
      : { product, tables, firsts, safe, needed };
  });
  if (!rules.some(Boolean)) return [];
  const faults: Fault[] = [];
  for (let index = 0; index < book.size && faults.length < MOST_FAULTS; index++) {
    const rule = rules[book.product[index]!];
    if (!rule) continue;
    for (let at = 0; at < rule.needed.length; at++) {
      const column = rule.needed[at]!;
      if (!Number.isNaN(valueIn(columns[column], index, NaN))) continue;
      const message = `This product needs the ${POLICY_COLUMNS[column].label.toLowerCase()}.`;
      faults.push({ index, column, message });
    }
    const { mortality } = rule.product;
    const entry = ages![index]! + mortality.ageRating + valueIn(age_rating, index, 0);
    const year = (durations![index]! / 12) | 0;
    if (entry + year >= rule.safe || durations![index]! > monthsIn(term, index, FOR_LIFE)) continue;
    const otherSex = mortality.tables.length > 1 ? 1 - valueIn(sex, index, 0) : -1;
    rule.tables.forEach((table, at) => {
      const age = at === otherSex ? null : ageLacking(table, rule.firsts[at]!, entry, year);
      if (age === null) return;
      const message = `The policy is valued at age ${age}, which is before the first age of the table “${table.name}”. Expected an age that the table covers.`;
      faults.push({ index, column: "age_at_entry", found: String(ages![index]), message });
    });
  }
  return faults;
}

const rowsBy =
  <Held extends { date: string; restated: boolean }>(rows: Held[]) =>
  (date: string): Held[] =>
    rows.filter((row) => row.date === date && !row.restated);

function unknownProducts(book: PolicyBook, rows: Row<"products">[]): Fault[] {
  const known = new Set(rows.map((row) => slug(row.product)));
  const unknown = book.productNames.map((name) => !known.has(slug(name)));
  if (!rows.length || !unknown.includes(true)) return [];
  const names = rows.map((row) => row.product);
  const message = `Expected a product of the products sheet: ${listed(names, 8)}.`;
  const faults: Fault[] = [];
  for (let index = 0; index < book.size && faults.length < MOST_FAULTS; index++) {
    const name = book.product[index]!;
    if (unknown[name])
      faults.push({ index, column: "product", found: book.productNames[name], message });
  }
  return faults;
}

/** What a pack is refused for: a policy of no known product, or one too young for its table. */
export function policyFaults(dataset: Dataset): (Fault & { book: PolicyBook })[] {
  const dates = valuationDates(dataset);
  return dataset.policies.flatMap((book) => {
    const rows = productsInForce(dates, book.date, rowsBy(dataset.products));
    const tables = tablesAt(dates, book.date, rowsBy(dataset.mortality));
    const products = rows
      .filter((row) => !emptyTerms(row).length)
      .filter((row) => tableColumns(row).every((column) => tables.named(row[column]!)))
      .map((row) => productBasis(row, tables));
    return [...unknownProducts(book, rows), ...faultsOf(book, products)]
      .filter((fault) => fault.found !== undefined)
      .map((fault) => ({ ...fault, book }));
  });
}

/** Products that name a table which the pack's own tables do not include. */
export function unknownTables(
  dataset: Dataset,
): { sheet: "products"; index: number; column: string; message: string }[] {
  const names = [...new Set(dataset.mortality.map((row) => row.table))];
  const known = new Set([...names, MAKEHAM.name].map(slug));
  const message = `Expected a table of the mortality sheet: ${listed(names, 8)}.`;
  return dataset.products.flatMap((row, index) =>
    tableColumns(row)
      .filter((column) => names.length > 0 && !known.has(slug(row[column]!)))
      .map((column) => ({ sheet: "products" as const, index, column, message })),
  );
}
