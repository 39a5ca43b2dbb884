// The file of a backup, or of one company's export. It is gzipped lines of JSON: a header, then the
// rows of each table that the header lists, then the SHA-256 of all that came before.
import { createHash } from "node:crypto";
import { Readable, pipeline } from "node:stream";
import { createGunzip, createGzip } from "node:zlib";
import * as z from "zod";
import { newerMigration } from "../database/migrations";
import { Refused } from "../errors";

export const FORMAT = 1;

export const KINDS = {
  backup: "a backup of a whole installation",
  company: "one company’s export",
};
const OPENED_BY = { backup: "ballast restore", company: "ballast company import" };

const STAMP = z.object({
  ballast: z.enum(["backup", "company"]),
  format: z.int(),
  release: z.string(),
});

const HEADER = STAMP.extend({
  madeAt: z.iso.datetime(),
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int() })),
  /** What was waiting in the queue, or under way. */
  jobs: z.array(
    z.object({
      task: z.string(),
      payload: z.unknown(),
      key: z.string().nullable(),
      attempts: z.int(),
    }),
  ),
});

export type Header = z.infer<typeof HEADER>;
export type Kind = Header["ballast"];

/** Told of each table as it goes by: the rows done so far, and those in all. */
export type Progress = (table: string, done: number, rows: number) => void;

export interface Contents {
  header: Header;
  /** The next row, as a JSON array of text. */
  row(): Promise<string>;
  /** Follows the last row. Nothing read is to be trusted until this has passed. */
  verify(): Promise<void>;
}

const NEW_LINE = 10;
/** About the longest string that Node can hold. */
const LONGEST_LINE = 500 * 2 ** 20;
const CHUNK = { chunkSize: 2 ** 18 };

const FOREIGN = "The file is not a Ballast backup or export.";
const CUT_OFF = "The file is cut off: its end is missing. Copy it again, or make a new one.";
export const damaged = (why: string): Refused => new Refused(`The file is damaged: ${why}.`);

/** `text` is whole lines, the header first. A failure in it becomes the stream's error. */
export function sealed(text: AsyncIterable<string>): Readable {
  async function* withChecksum(): AsyncGenerator<Buffer> {
    const hash = createHash("sha256");
    for await (const lines of text) {
      const bytes = Buffer.from(lines);
      hash.update(bytes);
      yield bytes;
    }
    yield Buffer.from(`${JSON.stringify({ sha256: hash.digest("hex") })}\n`);
  }
  const source = Readable.from(withChecksum(), { objectMode: false });
  return pipeline(source, createGzip({ ...CHUNK, level: 1 }), () => {});
}

/** Each line with its ending. */
async function* linesOf(file: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer, undefined> {
  const pieces: Buffer[] = [];
  let [held, begun] = [0, false];
  try {
    for await (const chunk of pipeline(Readable.from(file), createGunzip(CHUNK), () => {})) {
      begun = true;
      let start = 0;
      for (let end; (end = chunk.indexOf(NEW_LINE, start) + 1) > 0; start = end, held = 0)
        yield Buffer.concat([...pieces.splice(0), chunk.subarray(start, end)]);
      pieces.push(chunk.subarray(start));
      if ((held += chunk.length - start) > LONGEST_LINE) throw damaged("a row is too long");
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (code === "Z_BUF_ERROR") throw new Refused(CUT_OFF);
    if (!code.startsWith("Z_")) throw error;
    const notGzip = !begun && message.includes("header check");
    throw notGzip ? new Refused(FOREIGN) : damaged("it cannot be unpacked");
  }
}

function parsed(line: Buffer | undefined): unknown {
  try {
    return JSON.parse(String(line));
  } catch {
    return undefined;
  }
}

function readHeader(json: unknown, kind: Kind | undefined): Header {
  const stamp = STAMP.safeParse(json).data;
  if (!stamp) throw new Refused(FOREIGN);
  if (kind && stamp.ballast !== kind)
    throw new Refused(
      `The file is ${KINDS[stamp.ballast]}, for \`${OPENED_BY[stamp.ballast]}\`. Expected ${KINDS[kind]}.`,
    );
  const header = HEADER.safeParse(json).data;
  if (stamp.format > FORMAT || newerMigration(header?.migrations ?? []))
    throw new Refused(`A newer Ballast (${stamp.release}) made the file. Upgrade to open it.`);
  if (!header) throw damaged("its header is incomplete");
  return header;
}

/** Hands the file to `read`, which takes every row and then verifies. Without `kind`, either will do. */
export async function readSealed<Result>(
  file: AsyncIterable<Uint8Array>,
  kind: Kind | undefined,
  read: (contents: Contents) => Promise<Result>,
): Promise<Result> {
  const lines = linesOf(file);
  const hash = createHash("sha256");
  async function next(): Promise<Buffer> {
    const { value } = await lines.next();
    if (!value) throw new Refused(CUT_OFF);
    return value;
  }
  try {
    const { value: first } = await lines.next();
    const header = readHeader(parsed(first), kind);
    hash.update(first!);
    return await read({
      header,
      async row() {
        const line = await next();
        hash.update(line);
        return line.toString();
      },
      async verify() {
        const seal = z.object({ sha256: z.literal(hash.digest("hex")) });
        if (!seal.safeParse(parsed(await next())).success || !(await lines.next()).done)
          throw damaged("its checksum does not match");
      },
    });
  } finally {
    await lines.return(undefined);
  }
}

/** Reads a whole file without a database. */
export const checkFile = (file: AsyncIterable<Uint8Array>, progress: Progress): Promise<Header> =>
  readSealed(file, undefined, async ({ header, row, verify }) => {
    for (const { name, rows } of header.tables)
      for (let done = 1; done <= rows; done++) await row().then(() => progress(name, done, rows));
    await verify();
    return header;
  });
