// Products find their mortality tables by name, so a table that takes the wrong name goes unused.
import { MAKEHAM } from "@/lib/actuarial/life/tables";
import type { Dataset } from "@/lib/dataset/dataset";
import { slug } from "@/lib/dataset/vocabulary";
import type { Product } from "@/lib/life/products";
import { builtInWords, tablesNamedBy, unusedTables, unusedWords } from "@/lib/life/tables-in-use";
import { stem } from "../files";
import { groupBy } from "../group-by";
import type { Journal } from "../journal";
import { nameSite } from "../layout/titles";
import type { Plan } from "../tables/classify";
import { tableNames } from "../tables/rate-tables";
import type { ReadRow } from "../tables/read-row";

function otherNames({ origin: { block }, lives }: ReadRow): string[] {
  const names = [
    ...tableNames(block),
    ...block.titles.map(({ text = "" }) => text),
    stem(block.table.place.file),
  ];
  return lives ? [...names.map((name) => `${name} ${lives}`), lives] : names;
}

/** Of a table's titles, its sheet's name and its file's, gives it the one that a product uses. */
export function nameTables(rows: ReadRow[], journal: Journal): void {
  const rates = rows.filter(({ sheet }) => sheet === "mortality");
  if (!rates.length) return;
  const products = rows.flatMap(({ sheet, row }) => (sheet === "products" ? [row] : []));
  const wanted = tablesNamedBy([
    ...(products as unknown as Product[]),
    ...(journal.options.stored?.products ?? []),
  ]).add(slug(MAKEHAM.name));
  const taken = new Set(
    [...groupBy(rates, ({ row }) => String(row.table)).keys()].map((name) => slug(name)),
  );
  const untitled = rates.filter(({ columns }) => !columns.table);
  const tables = [...groupBy(untitled, ({ origin }) => origin).values()]
    .flatMap((block) => [...groupBy(block, ({ lives }) => lives).values()])
    .filter(([first]) => !wanted.has(slug(String(first!.row.table))))
    .map((own) => ({ own, names: otherNames(own[0]!) }));
  // A name that two tables could take says nothing about either.
  const isFree = (key: string): boolean =>
    !taken.has(key) && tables.filter(({ names }) => names.map(slug).includes(key)).length === 1;
  for (const { own, names } of tables) {
    const name = names.find((each) => wanted.has(slug(each)) && isFree(slug(each)));
    if (!name) continue;
    journal.note(
      { ...nameSite(own[0]!.origin.block), text: undefined },
      `Read as the mortality table “${name}”, and not as “${String(own[0]!.row.table)}”.`,
    );
    for (const { row } of own) row.table = name;
  }
}

/** Sheets that are named or titled as mortality tables, and from which no table could be read. */
function unreadTables(plans: Plan[]): Plan[] {
  const isMeant = ({ block, hint }: Plan): boolean =>
    hint === "mortality" || tableNames(block).map(slug).includes(slug(MAKEHAM.name));
  return [...groupBy(plans, ({ block }) => block.table).values()]
    .filter((sheet) => sheet.every(({ wording }) => !wording.meaning))
    .flatMap((sheet) => sheet.find(isMeant) ?? []);
}

/** Says which of these tables no product names, and which of these products take the built-in one. */
export function noteTablesInUse(dataset: Dataset, plans: Plan[], journal: Journal): void {
  const {
    notes,
    options: { stored },
  } = journal;
  const products = [...dataset.products, ...(stored?.products ?? [])];
  const mortality = [...dataset.mortality, ...(stored?.mortality ?? [])];
  const note = ({ source }: Pick<Product, "source">, message: string): void =>
    void notes.push({ file: source?.upload?.file, sheet: source?.upload?.sheet, message });
  // The products may follow in a later upload.
  if (products.length)
    for (const row of unusedTables({ products, mortality: dataset.mortality }))
      note(row, unusedWords([row]));
  const builtIn = builtInWords(dataset.products, mortality);
  if (builtIn) note(dataset.products[0]!, builtIn);
  for (const { block } of builtInWords(products, mortality) ? unreadTables(plans) : [])
    journal.refuse(
      { ...nameSite(block), text: undefined },
      `This table was not recognised, and the built-in ${MAKEHAM.name} table would be used in its place. Check its headings, such as “Age” and “Rate”, or leave it out.`,
    );
}
