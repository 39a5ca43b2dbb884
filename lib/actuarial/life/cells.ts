// Sorts a book so that policies which differ only in their amounts lie together. Each cell is then
// projected once, and every policy in it is still valued on its own amounts.
import { inBlocks, type PolicyBook, type PolicyValues } from "@/lib/dataset/policies";
import { slug } from "@/lib/dataset/vocabulary";
import { FOR_LIFE, hasFund, type ProductBasis } from "./basis";
import type { Cohort } from "./decrements";
import { KeyTable } from "./key-table";

export type Policies = Pick<PolicyBook, "size" | "productNames" | "product" | "columns">;

/** One of the fixed shares into which a book is split, however many workers there are. */
export interface Part {
  index: number;
  of: number;
}

/** Each policy's amounts, times its count. They lie side by side, `Width` to a policy. */
export const enum Amount {
  Count,
  Cover,
  Premium,
  Ceded,
  Width,
}

export interface Cells {
  count: number;
  /** Three words a cell, in ascending order. */
  keys: Int32Array;
  /** Where each cell's policies start. One more entry closes the last. */
  starts: Int32Array;
  /** Each policy's position in the book. */
  order: Int32Array;
}

const enum Key {
  AgeOffset = 64,
  OwnSchedule = 1 << 28,
  TwelveBits = 4095,
}

export const productOf = (keys: Int32Array, cell: number): number => keys[3 * cell]! >> 11;
export const termOf = (keys: Int32Array, cell: number): number =>
  keys[3 * cell + 2]! & Key.TwelveBits;

export function cohortOf(keys: Int32Array, cell: number): Cohort {
  const [life, time] = [keys[3 * cell]!, keys[3 * cell + 1]!];
  return {
    sex: (life >> 10) & 1,
    claiming: ((life >> 9) & 1) === 1,
    age: (life & 511) - Key.AgeOffset,
    duration: time >> 12,
    deferment: time & Key.TwelveBits,
  };
}

export function premiumsOf(
  keys: Int32Array,
  cell: number,
): { frequency: number; premiumTerm: number } {
  const word = keys[3 * cell + 2]!;
  return {
    frequency: (word >> 24) & 15,
    premiumTerm: (word >> 12) & Key.TwelveBits,
  };
}

export const hasOwnSchedule = (keys: Int32Array, cell: number): boolean =>
  keys[3 * cell + 2]! >= Key.OwnSchedule;

export const sameCohort = (keys: Int32Array, a: number, b: number): boolean =>
  keys[3 * a] === keys[3 * b] && keys[3 * a + 1] === keys[3 * b + 1];

export const samePremiums = (keys: Int32Array, a: number, b: number): boolean =>
  keys[3 * a + 2]! >> 12 === keys[3 * b + 2]! >> 12;

export function valueIn(column: PolicyValues | undefined, index: number, empty: number): number {
  if (column === undefined) return empty;
  const value = column[index]!;
  return value === value ? value : empty;
}

export function monthsIn(column: PolicyValues | undefined, index: number, empty: number): number {
  if (column === undefined) return empty;
  const years = column[index]!;
  return years === years ? (12 * years + 0.5) | 0 : empty;
}

/** Each name in the book, by its product's position in the basis, or -1. */
export const productPositions = (book: Policies, products: ProductBasis[]): number[] =>
  book.productNames.map(slug).map((name) => products.findIndex(({ key }) => key === name));

/** All that the sorting reads of each product, so that a sorted book can serve other bases too. */
type Grouping = (
  | ({ position: number; ageRating: number } & Record<
      "bySex" | "canClaim" | "canDefer" | "inFund" | "paysParts",
      boolean
    >)
  | undefined
)[];

export function groupingOf(book: Policies, products: ProductBasis[]): Grouping {
  return productPositions(book, products).map((position) => {
    const product = products[position];
    return (
      product && {
        position,
        bySex: product.mortality.tables.length > 1,
        ageRating: product.mortality.ageRating,
        canClaim: product.type === "disability",
        canDefer: product.type === "annuity",
        inFund: hasFund(product.type),
        paysParts: product.benefits.partMaturities.length > 0,
      }
    );
  });
}

/** Finds each policy's cell, from `from` up to `until`. */
function findCells(
  book: Policies,
  grouping: Grouping,
  table: KeyTable,
  cells: Int32Array,
  from: number,
  until: number,
): void {
  const { sex, status, age_rating, deferment, term, premium_term, bonus, premium_frequency } =
    book.columns;
  const ages = book.columns.age_at_entry!;
  const durations = book.columns.duration_months!;
  for (let index = from; index < until; index++) {
    const product = grouping[book.product[index]!]!;
    const age = ages[index]! + product.ageRating + valueIn(age_rating, index, 0);
    const deferred = product.canDefer ? monthsIn(deferment, index, 0) : 0;
    const months = monthsIn(term, index, FOR_LIFE);
    const paying = Math.min(monthsIn(premium_term, index, FOR_LIFE), deferred || FOR_LIFE);
    const own = product.inFund || (product.paysParts && valueIn(bonus, index, 0) > 0);
    cells[index] = table.find(
      (product.position << 11) |
        (product.bySex ? sex![index]! << 10 : 0) |
        (product.canClaim ? valueIn(status, index, 0) << 9 : 0) |
        (age + Key.AgeOffset),
      (durations[index]! << 12) | deferred,
      (own ? Key.OwnSchedule : 0) |
        (valueIn(premium_frequency, index, 12) << 24) |
        ((paying < months ? paying : FOR_LIFE) << 12) |
        months,
    );
  }
}

function tally(cells: Int32Array, sizes: Int32Array, from: number, until: number): void {
  for (let index = from; index < until; index++) sizes[cells[index]!]!++;
}

/** Puts each policy in the next free place of its cell. */
function place(
  cells: Int32Array,
  next: Int32Array,
  order: Int32Array,
  from: number,
  until: number,
): void {
  for (let index = from; index < until; index++) order[next[cells[index]!]!++] = index;
}

/** Copies out the amounts of some policies. A sorted copy of them all would cost more than this does. */
export function gatherAmounts(
  { columns }: Policies,
  order: Int32Array,
  from: number,
  until: number,
  amounts: Float64Array,
): void {
  const { count: counts, bonus, ceded } = columns;
  const sums = columns.sum_assured!;
  const premiums = columns.premium!;
  for (let place = from, at = 0; place < until; place++, at += Amount.Width) {
    const index = order[place]!;
    const count = valueIn(counts, index, 1);
    amounts[at + Amount.Count] = count;
    amounts[at + Amount.Cover] = count * (sums[index]! + valueIn(bonus, index, 0));
    amounts[at + Amount.Premium] = count * premiums[index]!;
    amounts[at + Amount.Ceded] = valueIn(ceded, index, 0);
  }
}

export function sortIntoCells(book: Policies, grouping: Grouping): Cells {
  const table = new KeyTable();
  const cells = new Int32Array(book.size);
  inBlocks(book.size, (from, until) => findCells(book, grouping, table, cells, from, until));
  const { count } = table;
  const sorted: Cells = {
    count,
    keys: new Int32Array(3 * count),
    starts: new Int32Array(count + 1),
    order: new Int32Array(book.size),
  };
  const next = new Int32Array(count);
  inBlocks(book.size, (from, until) => tally(cells, next, from, until));
  table.sorted().forEach((cell, rank) => {
    for (let word = 0; word < 3; word++)
      sorted.keys[3 * rank + word] = table.keys[3 * cell + word]!;
    sorted.starts[rank + 1] = sorted.starts[rank]! + next[cell]!;
    next[cell] = sorted.starts[rank]!;
  });
  inBlocks(book.size, (from, until) => place(cells, next, sorted.order, from, until));
  return sorted;
}

/** The cell at which a part starts. Parts hold about as many policies each, and whole cohorts. */
export function firstCell({ count, keys, starts }: Cells, { index, of }: Part): number {
  if (index === of) return count;
  let cell = starts.findIndex((start) => start * of >= starts[count]! * index);
  while (cell > 0 && cell < count && sameCohort(keys, cell - 1, cell)) cell++;
  return cell;
}
