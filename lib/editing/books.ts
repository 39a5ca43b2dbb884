// Comparing and changing policy books, a column at a time.
import type { RowSource } from "@/lib/dataset/dataset";
import {
  NUMERIC_COLUMNS,
  POLICY_COLUMNS,
  PolicyBookBuilder,
  policyAt,
  policyIdAt,
  policySource,
  type Policy,
  type PolicyBook,
} from "@/lib/dataset/policies";
import { indexOf } from "@/lib/dataset/policy-index";
import { namesOf } from "@/lib/dataset/vocabulary";
import { cellText, type Cells } from "./cells";

/** One policy with its position in the book, and where its values came from. */
export interface PlacedPolicy {
  index: number;
  policy: Policy;
  sourceRow: number;
  edits?: RowSource["edits"];
}

export function bookAt(books: PolicyBook[], date: string): PolicyBook {
  return books.find((book) => book.date === date) ?? new PolicyBookBuilder(date).build();
}

/** An empty book is no book. */
export function withBook(books: PolicyBook[], book: PolicyBook): PolicyBook[] {
  return [...books.filter(({ date }) => date !== book.date), book]
    .filter(({ size }) => size > 0)
    .sort((a, b) => a.date.localeCompare(b.date));
}

export function placedAt(book: PolicyBook, index: number): PlacedPolicy {
  const { edits } = policySource(book, index);
  return { index, policy: policyAt(book, index), sourceRow: book.sourceRows[index]!, edits };
}

export function policyCells(policy: Policy): Cells {
  return Object.fromEntries(
    namesOf(POLICY_COLUMNS).map((name) => [name, cellText(POLICY_COLUMNS[name], policy[name])]),
  );
}

export interface BookDifference {
  /** Positions in the earlier book. */
  removed: number[];
  /** Positions in the later book. */
  added: number[];
  changed: [before: number, after: number][];
}

/** Policies are matched by number. */
export function bookDifference(before: PolicyBook, after: PolicyBook): BookDifference {
  const inStep = before.idEnds === after.idEnds;
  const earlier = inStep
    ? new Int32Array(after.size).map((_, index) => index)
    : indexOf(before).match(after);
  const differs = new Uint8Array(after.size);
  for (const name of NUMERIC_COLUMNS) {
    const [was, is] = [before.columns[name], after.columns[name]];
    if (was === is && (inStep || !was)) continue;
    for (let index = 0; index < after.size; index++) {
      if (differs[index] || earlier[index]! < 0) continue;
      const a = was ? was[earlier[index]!]! : NaN;
      const b = is ? is[index]! : NaN;
      if (a !== b && !(Number.isNaN(a) && Number.isNaN(b))) differs[index] = 1;
    }
  }
  const found: BookDifference = { removed: [], added: [], changed: [] };
  const stays = new Uint8Array(before.size);
  earlier.forEach((old, index) => {
    if (old < 0) return void found.added.push(index);
    stays[old] = 1;
    const product = before.productNames[before.product[old]!];
    if (differs[index] || product !== after.productNames[after.product[index]!])
      found.changed.push([old, index]);
  });
  stays.forEach((kept, index) => kept || found.removed.push(index));
  return found;
}

/** Copies only the columns that change. `extra` holds the policies for `positions`. */
function overwritten(book: PolicyBook, extra: PolicyBook, positions: number[]): PolicyBook {
  const columns = { ...book.columns };
  for (const name of NUMERIC_COLUMNS) {
    const [held, given] = [book.columns[name], extra.columns[name]];
    if (positions.every((at, own) => Object.is(held?.[at] ?? NaN, given?.[own] ?? NaN))) continue;
    const column = (columns[name] = held
      ? new Float64Array(held)
      : new Float64Array(book.size).fill(NaN));
    positions.forEach((at, own) => (column[at] = given?.[own] ?? NaN));
  }
  return { ...book, columns };
}

function rebuilt(
  book: PolicyBook,
  gone: Set<number>,
  extra: PolicyBook,
  positions: number[],
): PolicyBook {
  const size = book.size - gone.size + extra.size;

  // Where each policy comes from: its position in `book`, or the complement of that in `extra`.
  const from = new Int32Array(size);
  for (let at = 0, old = 0, next = 0; at < size; at++) {
    while (gone.has(old)) old++;
    const isDue = next < extra.size && (positions[next]! <= at || old >= book.size);
    from[at] = isDue ? ~next++ : old++;
  }
  const gathered = <Held extends Uint16Array | Uint32Array | Float64Array>(
    into: Held,
    held: ArrayLike<number> | undefined,
    added: ArrayLike<number> | undefined,
  ): Held => {
    for (let at = 0; at < size; at++)
      into[at] = (from[at]! < 0 ? added?.[~from[at]!] : held?.[from[at]!]) ?? NaN;
    return into;
  };

  const idBytes = new Uint8Array(book.idBytes.length + extra.idBytes.length);
  const idEnds = new Uint32Array(size);
  let length = 0;
  from.forEach((source, at) => {
    const { idBytes: bytes, idEnds: ends } = source < 0 ? extra : book;
    const index = source < 0 ? ~source : source;
    for (let byte = ends[index - 1] ?? 0; byte < ends[index]!; byte++)
      idBytes[length++] = bytes[byte]!;
    idEnds[at] = length;
  });

  const names = [...new Set([...book.productNames, ...extra.productNames])];
  const renumbered = extra.product.map((own) => names.indexOf(extra.productNames[own]!));
  const product = gathered(new Uint16Array(size), book.product, renumbered);
  // A product that no policy has any longer must not be asked for.
  const used = [...new Set(product)].sort((a, b) => a - b);
  const numbers = names.map((_, old) => used.indexOf(old));

  const columns = NUMERIC_COLUMNS.filter((name) => book.columns[name] ?? extra.columns[name]).map(
    (name) => [name, gathered(new Float64Array(size), book.columns[name], extra.columns[name])],
  );
  return {
    date: book.date,
    size,
    idBytes: idBytes.slice(0, length),
    idEnds,
    productNames: used.map((old) => names[old]!),
    product: product.map((old) => numbers[old]!),
    columns: Object.fromEntries(columns),
    sourceRows: gathered(new Uint32Array(size), book.sourceRows, extra.sourceRows),
    ...(book.upload && { upload: book.upload }),
  };
}

/** A copy without the policies at `going`, and with each of `coming` at its position. */
export function spliceBook(book: PolicyBook, going: number[], coming: PlacedPolicy[]): PolicyBook {
  const arriving = coming.toSorted((a, b) => a.index - b.index);
  const builder = new PolicyBookBuilder(book.date);
  for (const { policy, sourceRow } of arriving) builder.add(policy, sourceRow);
  const [gone, extra] = [new Set(going), builder.build()];
  const positions = arriving.map(({ index }) => index);
  const staysPut = ({ index, policy, sourceRow }: PlacedPolicy): boolean =>
    gone.has(index) &&
    sourceRow === book.sourceRows[index] &&
    policy.policy_id === policyIdAt(book, index) &&
    policy.product === book.productNames[book.product[index]!];
  const spliced =
    gone.size === arriving.length && arriving.every(staysPut)
      ? overwritten(book, extra, positions)
      : rebuilt(book, gone, extra, positions);

  const edits = new Map(Object.entries(book.edits ?? {}));
  for (const index of gone) edits.delete(policyIdAt(book, index));
  for (const each of arriving) if (each.edits) edits.set(each.policy.policy_id, each.edits);
  if (edits.size > 0) spliced.edits = Object.fromEntries(edits);
  else delete spliced.edits;
  return spliced;
}
