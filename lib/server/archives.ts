// The files of a signed archive, in pieces short enough for one query each.
import type { Files } from "@/lib/report/archive/format";
import type { Transaction } from "./database/client";
import { partsOf } from "./editing/byte-parts";

export async function storeArchive(tx: Transaction, jobId: string, files: Files): Promise<void> {
  for (const [path, whole] of Object.entries(files)) {
    let position = 0;
    for (const bytes of partsOf(whole)) {
      const data = { jobId, path, position: position++, bytes };
      await tx.archivePart.create({ data, select: { id: true } });
    }
  }
}

/** All the files, or the one at `path`. The caller has passed the access filter. */
export async function loadArchive(
  tx: Transaction,
  where: { issueId: string; path?: string },
): Promise<Files> {
  const parts = await tx.archivePart.findMany({
    where,
    orderBy: [{ path: "asc" }, { position: "asc" }],
    select: { id: true, path: true },
  });
  const pieces: Record<string, Uint8Array[]> = {};
  for (const { id, path } of parts)
    (pieces[path] ??= []).push((await tx.archivePart.findUniqueOrThrow({ where: { id } })).bytes);
  return Object.fromEntries(
    Object.entries(pieces).map(([path, all]) => [path, Buffer.concat(all)]),
  );
}
