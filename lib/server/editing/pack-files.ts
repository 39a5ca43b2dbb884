import { MOST_MEGABYTES, type PackFile } from "@/lib/import/table";
import { Refused } from "../errors";

const MOST_FILES = 50;

/** The files of an upload. Bytes are counted as they arrive, since a request need not state its length. */
export async function packFiles(request: Request): Promise<PackFile[]> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = request.body?.getReader();
  let size = 0;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > MOST_MEGABYTES * 2 ** 20)
      throw new Refused(
        `The upload is larger than ${MOST_MEGABYTES} MB. Send fewer years or sheets at a time.`,
      );
    chunks.push(read.value);
  }
  const headers = { "Content-Type": request.headers.get("Content-Type") ?? "" };
  const form = await new Response(new Blob(chunks), { headers })
    .formData()
    .catch(() => new FormData());
  const files = form.getAll("files").filter((file) => typeof file !== "string");
  if (files.length === 0)
    throw new Refused("No file arrived. Choose a workbook, CSV files or a zip.");
  if (files.length > MOST_FILES) throw new Refused(`An upload holds at most ${MOST_FILES} files.`);
  return Promise.all(
    files.map(async (file) => ({
      name: file.name.replace(/\p{Cc}/gu, "_"),
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
}
