import { serialize } from "node:v8";
import type { Choices, Preview } from "@/lib/editing/import-choices";
import { rightsAt } from "../access";
import { database } from "../database/client";
import { loadDataset } from "../datasets";
import { getBytes, putBytes } from "../editing/byte-parts";
import type { Read, Reading } from "./preview";
import { ARRIVED } from "./records";

export interface Attempt {
  id: string;
  attempt: number;
}

/** Postgres holds neither a null character nor half of a surrogate pair in JSON. */
const storable = (preview: Preview): object =>
  JSON.parse(
    JSON.stringify(preview, (_, value: unknown) =>
      typeof value === "string" ? value.replace(/[\0\p{Cs}]/gu, "\ufffd") : value,
    ),
  );

/** Reads an import with `read`, and keeps the result unless a later attempt has begun. */
export async function runReading(
  { id, attempt }: Attempt,
  read: (reading: Reading) => Read,
): Promise<void> {
  const db = database();
  const where = { id, attempt, state: "reading" };
  const record = await db.packImport.findFirst({
    where,
    include: { files: { where: ARRIVED, orderBy: { createdAt: "asc" } } },
  });
  if (!record) return;
  const { companyId } = record;
  const files = [];
  for (const { id: uploadId, name } of record.files)
    files.push({ name, bytes: await getBytes(db, { uploadId }) });
  const matches = companyId ? await db.rememberedMatch.findMany({ where: { companyId } }) : [];
  const starter = await db.user.findUnique({ where: { id: record.actorId } });
  const isDataOnly =
    companyId !== null && !(starter && (await rightsAt(starter, companyId)).includes("write"));
  const { preview, pack } = read({
    files,
    isDataOnly,
    stored: companyId
      ? await db.$transaction((tx) => loadDataset(tx, companyId), {
          isolationLevel: "RepeatableRead",
        })
      : undefined,
    remembered: Object.fromEntries(matches.map(({ key, value }) => [key, value])),
    choices: record.choices as Choices,
    asked: (record.preview as Preview | null)?.asked ?? [],
  });
  await db.$transaction(async (tx) => {
    const data = { state: "read", preview: storable(preview) };
    if ((await tx.packImport.updateMany({ where, data })).count === 0) return;
    await tx.bytePart.deleteMany({ where: { importId: id } });
    if (pack) await putBytes(tx, { importId: id }, serialize(pack));
  });
}
