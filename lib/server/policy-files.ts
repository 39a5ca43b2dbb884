// Policy books to and from the database. A process keeps those that it has read.
import { createHash } from "node:crypto";
import { setImmediate as breathe } from "node:timers/promises";
import { promisify } from "node:util";
import { deflateRaw, inflateRaw } from "node:zlib";
import { dayOf } from "@/lib/dataset/dates";
import { widened, type PolicyBook } from "@/lib/dataset/policies";
import type { Transaction } from "./database/client";
import type { PolicyFile } from "./database/generated/client";
import { PART_BYTES, joined } from "./editing/byte-parts";
import { asJson } from "./history";

export const MOST_POLICIES_KEPT = 12_000_000;
const MOST_BOOKS_KEPT = 200;

interface Kept {
  books: Map<string, PolicyBook>;
  hashes: WeakMap<PolicyBook, string>;
}

// Next loads this module once for each route, and they should share the books.
const kept = ((globalThis as { ballastPolicies?: Kept }).ballastPolicies ??= {
  books: new Map<string, PolicyBook>(),
  hashes: new WeakMap<PolicyBook, string>(),
});

/** The hash of a book that is stored. */
export const hashOf = (book: PolicyBook): string | undefined => kept.hashes.get(book);

function keep({ id, hash }: Pick<PolicyFile, "id" | "hash">, book: PolicyBook): PolicyBook {
  const { books, hashes } = kept;
  hashes.set(book, hash);
  books.delete(id);
  let policies = [...books.values()].reduce((total, { size }) => total + size, book.size);
  for (const [oldest, { size }] of books) {
    if (policies <= MOST_POLICIES_KEPT && books.size < MOST_BOOKS_KEPT) break;
    books.delete(oldest);
    policies -= size;
  }
  books.set(id, book);
  return book;
}

async function read(tx: Transaction, file: PolicyFile): Promise<PolicyBook> {
  const chunks = await tx.policyChunk.findMany({
    where: { fileId: file.id },
    select: { column: true, position: true },
    orderBy: { position: "asc" },
  });
  const pieces: Record<string, Buffer[]> = {};
  // One at a time, so that other requests are served between them.
  for (const chunk of chunks) {
    const where = { fileId_column_position: { fileId: file.id, ...chunk } };
    const { bytes } = await tx.policyChunk.findUniqueOrThrow({ where });
    (pieces[chunk.column] ??= []).push(await promisify(inflateRaw)(bytes));
  }
  const buffers: Record<string, ArrayBuffer> = {};
  for (const [column, parts] of Object.entries(pieces))
    buffers[column] = (await joined(parts.splice(0))).buffer;
  const { idBytes, idEnds, product, sourceRows, ...columns } = buffers;
  const none = new ArrayBuffer(0);
  return {
    date: dayOf(file.date),
    size: file.size,
    idBytes: new Uint8Array(idBytes ?? none),
    idEnds: new Uint32Array(idEnds ?? none),
    productNames: file.productNames,
    product: new Uint16Array(product ?? none),
    sourceRows: new Uint32Array(sourceRows ?? none),
    columns: Object.fromEntries(
      Object.entries(columns).map(([column, buffer]) => [column, new Float64Array(buffer)]),
    ),
    ...(file.upload ? { upload: file.upload as PolicyBook["upload"] } : {}),
    ...(file.edits ? { edits: file.edits as PolicyBook["edits"] } : {}),
  };
}

/** While a file is unchanged, this gives the same object. */
export async function loadBooks(
  tx: Transaction,
  where: { companyId: string; hash?: string },
): Promise<PolicyBook[]> {
  const books: PolicyBook[] = [];
  for (const file of await tx.policyFile.findMany({ where, orderBy: { date: "asc" } }))
    books.push(keep(file, kept.books.get(file.id) ?? (await read(tx, file))));
  return books;
}

function piecesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array[] {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  return Array.from({ length: Math.ceil(byteLength / PART_BYTES) }, (_, position) =>
    bytes.subarray(position * PART_BYTES, (position + 1) * PART_BYTES),
  );
}

/** Replaces the file of a date or, with no book, removes it. */
export async function replaceBook(
  tx: Transaction,
  companyId: string,
  date: string,
  book: PolicyBook | undefined,
): Promise<void> {
  const where = { companyId, date: new Date(date) };
  for (const { id } of await tx.policyFile.findMany({ where, select: { id: true } }))
    kept.books.delete(id);
  await tx.policyFile.deleteMany({ where });
  if (!book) return;
  const { size, productNames, idBytes, idEnds, product, sourceRows, upload, edits } = book;
  const valued = Object.entries({ idBytes, idEnds, product, ...widened(book.columns) }).sort(
    ([a], [b]) => (a < b ? -1 : 1),
  );
  const hash = createHash("sha256").update(JSON.stringify([date, size, productNames]));
  for (const [column, values] of valued) {
    hash.update(column);
    for (const piece of piecesOf(values)) await breathe(hash.update(piece));
  }
  const file = await tx.policyFile.create({
    data: {
      ...where,
      size,
      productNames,
      hash: hash.digest("hex"),
      upload: asJson(upload),
      edits: asJson(edits),
    },
  });
  for (const [column, values] of [...valued, ["sourceRows", sourceRows] as const]) {
    for (const [position, piece] of piecesOf(values).entries()) {
      const bytes = new Uint8Array(await promisify(deflateRaw)(piece, { level: 1 }));
      const data = { fileId: file.id, column, position, bytes };
      await tx.policyChunk.create({ data, select: { position: true } });
    }
  }
  keep(file, book);
}
