// Which of the company's tables the products use, and where the built-in one serves.
import { MAKEHAM } from "@/lib/actuarial/life/tables";
import type { Dataset, Row } from "@/lib/dataset/dataset";
import { slug } from "@/lib/dataset/vocabulary";
import { listed } from "@/lib/figures/wording";
import { tableColumns, type Product } from "./products";

type Rate = Row<"mortality">;

export const BUILT_IN_LAW = "a textbook law, with A 0.00022, B 0.0000027 and c 1.124";

/** The keys of the tables that these products use. */
export const tablesNamedBy = (products: Product[]): Set<string> =>
  new Set(products.flatMap((row) => tableColumns(row).map((column) => slug(row[column]!))));

/** One row of each table. */
const eachTable = (rates: Rate[]): Rate[] => [
  ...new Map(rates.map((row) => [row.table, row])).values(),
];

/** One row of each table that no product uses at any date. */
export function unusedTables({
  products,
  mortality,
}: Pick<Dataset, "products" | "mortality">): Rate[] {
  const named = tablesNamedBy(products);
  return eachTable(mortality).filter(({ table }) => !named.has(slug(table)));
}

export function unusedWords(tables: Rate[]): string {
  const names = tables.map(({ table }) => `“${table}”`);
  return `No product uses the ${names.length > 1 ? "tables" : "table"} ${listed(names, 6)}.`;
}

/** Says which of these products take the built-in table, if any do. */
export function builtInWords(products: Product[], mortality: Rate[]): string | undefined {
  const key = slug(MAKEHAM.name);
  const users = products.filter((row) => tablesNamedBy([row]).has(key));
  const own = eachTable(mortality.filter(({ restated }) => !restated));
  if (!users.length || own.some(({ table }) => slug(table) === key)) return undefined;
  const names = [...new Set(users.map(({ product }) => product))];
  return `${listed(names, 6)} ${names.length > 1 ? "are" : "is"} valued on the built-in ${MAKEHAM.name} table, which is a textbook law and not a table that the company supplied.`;
}
