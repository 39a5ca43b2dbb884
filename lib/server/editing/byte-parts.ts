// A file of five million policies is longer than one value of a query may be, so it is kept in parts.
import { setImmediate as breathe } from "node:timers/promises";
import type { Transaction } from "../database/client";

/** Small, since no other request is answered while a part is encoded or decoded. */
export const PART_BYTES = 2 ** 20;

type Owner = { uploadId: string } | { importId: string } | { revisionId: string };

/** Each is a copy, made as it is wanted. */
export function* partsOf(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
  for (let start = 0; start < bytes.length; start += PART_BYTES)
    yield new Uint8Array(bytes.subarray(start, start + PART_BYTES));
}

/** Adds to what the owner has. */
export async function putBytes(tx: Transaction, owner: Owner, whole: Uint8Array): Promise<void> {
  for (const bytes of partsOf(whole))
    await tx.bytePart.create({ data: { ...owner, bytes }, select: { id: true } });
}

export async function getBytes(tx: Transaction, owner: Owner): Promise<Uint8Array> {
  const select = { id: true };
  const parts: Uint8Array[] = [];
  for (const where of await tx.bytePart.findMany({ where: owner, select, orderBy: { id: "asc" } }))
    parts.push((await tx.bytePart.findUniqueOrThrow({ where, select: { bytes: true } })).bytes);
  return joined(parts);
}

/** The parts end to end, in memory of their own. Other requests are answered between them. */
export async function joined(parts: Uint8Array[]): Promise<Buffer<ArrayBuffer>> {
  const bytes = Buffer.allocUnsafeSlow(parts.reduce((total, { length }) => total + length, 0));
  let at = 0;
  for (const part of parts) {
    if (at > 0) await breathe();
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
