import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { figuresJson } from "@/lib/cli/figures-json";
import { evaluate } from "@/lib/regimes/evaluate";
import { backUp } from "@/lib/server/backup/back-up";
import { dump } from "@/lib/server/backup/dump";
import { restore } from "@/lib/server/backup/restore";
import { closeDatabase, database } from "@/lib/server/database/client";
import { connect } from "@/lib/server/database/connection";
import { Prisma } from "@/lib/server/database/generated/client";
import { migrate } from "@/lib/server/database/migrate";
import { LEDGER, knownMigrations } from "@/lib/server/database/migrations";
import { loadDataset } from "@/lib/server/datasets";
import { Refused } from "@/lib/server/errors";
import { startPostgres } from "@/lib/server/runtime/postgres";
import { downloadUpload } from "@/lib/server/use-cases/download-upload";
import {
  FIXTURES,
  altered,
  firstSchema,
  headerOf,
  restored,
  tableDigests,
} from "../support/backups";
import { ballast } from "../support/command";
import { emptyDatabase, query } from "../support/database";
import { ANY_OWNER, accounts, holdingsOf } from "../support/holdings";

const scratch = fs.mkdtempSync(join(tmpdir(), "ballast-backup-"));
fs.chmodSync(scratch, 0o755);
const newPath = (): string => join(scratch, randomBytes(6).toString("hex"));
const { backup: FIXTURE, company: EXPORT, recorded } = FIXTURES.at(-1);

let source: string;
let file: string;
beforeAll(async () => {
  source = await restored(FIXTURE);
  await backUp(source, (file = newPath()));
});
afterAll(async () => {
  await closeDatabase();
  fs.rmSync(scratch, { recursive: true });
});

async function everyFigure() {
  globalThis.ballastPolicies.books.clear();
  const figures = [];
  for (const { id } of await database().company.findMany({ orderBy: { id: "asc" } }))
    figures.push(figuresJson(evaluate(await loadDataset(database(), id)), []));
  return figures;
}

async function waitsOnLock(url: string): Promise<void> {
  const waiting = `SELECT FROM pg_stat_activity
    WHERE wait_event_type = 'Lock' AND datname = current_database()`;
  await vi.waitFor(async () => expect((await query(url, waiting)).rowCount).toBe(1), 60_000);
}

test("a backup restored into an empty database gives the same figures, files and signed hashes", async () => {
  const read = async () => [
    await everyFigure(),
    await holdingsOf(recorded.companyId),
    await accounts(),
  ];
  // Reading figures queues their jobs, so this is a twin of the source, which must stay as it is.
  await restored(FIXTURE);
  const before = await read();
  await restored(file);
  expect(await read()).toEqual(before);
  expect(before[0]).toHaveLength(8);
  await expect(database().issuedReport.deleteMany()).rejects.toThrow(/cannot be changed/);
});

test("every table of the schema is in it, and comes back to the last byte, for an ordinary user", async () => {
  const { tables } = headerOf(fs.readFileSync(file));
  expect(tables.map(({ name }) => name).sort()).toEqual(Object.keys(Prisma.ModelName).sort());

  const url = new URL(await emptyDatabase());
  const name = url.pathname.slice(1);
  await query(
    url.href,
    `CREATE ROLE ${name} LOGIN PASSWORD 'made-up'; ALTER DATABASE ${name} OWNER TO ${name};
     ALTER ROLE ${name} SET DateStyle = 'SQL, DMY'; ALTER ROLE ${name} SET TimeZone = 'Asia/Tokyo'`,
  );
  const ordinary = Object.assign(new URL(url), { username: name, password: "made-up" }).href;
  await restored(file, ordinary);
  expect(await tableDigests(url.href)).toEqual(await tableDigests(source));
  const again = newPath();
  await backUp(ordinary, again);
  expect(await tableDigests(await restored(again))).toEqual(await tableDigests(source));
});

test("a backup is one moment, though the app writes while it is made", async () => {
  const url = await restored(file);
  const before = await tableDigests(url);
  // The backup stops at the last of its tables, while a company is deleted from the others.
  const writer = await connect(url);
  await writer.query(`BEGIN; LOCK TABLE "Verification"`);
  const path = newPath();
  const backup = backUp(url, path);
  await waitsOnLock(url);
  await database().company.delete({ where: { id: recorded.companyId } });
  expect(fs.existsSync(path)).toBe(false);
  await writer.end();
  await backup;
  expect(await tableDigests(await restored(path))).toEqual(before);
});

test("a backup that loses its database leaves no file", async () => {
  const url = await restored(file);
  const writer = await connect(url);
  await writer.query(`BEGIN; LOCK TABLE "Verification"`);
  const folder = fs.mkdtempSync(newPath());
  const failure = expect(backUp(url, join(folder, "backup"))).rejects.toThrow(/terminating/);
  await waitsOnLock(url);
  await writer.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE wait_event_type = 'Lock' AND datname = current_database()`);
  await failure;
  await writer.end();
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("rows are read only as fast as they are taken, and a reader that leaves frees its connection", async () => {
  const url = await restored(file);
  await query(url, `DELETE FROM "BytePart"`);
  const bytes = new Uint8Array(randomBytes(2 ** 20));
  await database().bytePart.createMany({ data: { bytes } });
  await query(
    url,
    `INSERT INTO "BytePart" (bytes) SELECT bytes FROM "BytePart", generate_series(2, 60)`,
  );
  await closeDatabase();
  const states = async () =>
    (
      await query(
        url,
        `SELECT wait_event FROM pg_stat_activity
      WHERE datname = current_database() AND backend_type = 'client backend' AND pid <> pg_backend_pid()`,
      )
    ).rows;
  let read = 0;
  const stream = dump(
    url,
    "backup",
    async (_, tables) => ({
      tables: tables
        .filter(({ name }) => name === "BytePart")
        .map((t) => ({ ...t, where: "true" })),
    }),
    (_, done) => (read = done),
  );
  await vi.waitFor(async () => {
    const earlier = read;
    expect(await states()).toEqual([{ wait_event: "ClientWrite" }]);
    expect(read).toBe(earlier);
  }, 60_000);
  expect(read).toBeLessThan(10);
  stream.destroy();
  await vi.waitFor(async () => expect(await states()).toEqual([]), 60_000);
});

describe("a restore refuses, and leaves the database empty,", () => {
  const whole = () => fs.readFileSync(file);
  const changed = (from: string | RegExp, to: string, keepChecksum?: boolean) => () =>
    altered(whole(), (text) => text.replace(from, to), keepChecksum);
  const CASES: [string, () => Buffer, RegExp][] = [
    ["an empty file", () => Buffer.of(), /cut off|not a Ballast/],
    ["another kind of file", () => fs.readFileSync("package.json"), /not a Ballast backup/],
    ["another gzipped file", () => gzipSync("a,b\n1,2\n"), /not a Ballast backup/],
    ["half a file", () => whole().subarray(0, whole().length >> 1), /cut off/],
    ["a file without its last byte", () => whole().subarray(0, -1), /cut off/],
    [
      "a file cut before it was packed",
      () => gzipSync(gunzipSync(whole()).subarray(0, -80)),
      /cut off/,
    ],
    ["a file with a spoilt stretch", () => whole().fill(7, 90_000, 90_100), /damaged/],
    ["a changed amount", changed('"900000000', '"900000001', true), /checksum does not match/],
    ["a value of the wrong kind", changed('"900000000', '"nine'), /damaged/],
    [
      "a later migration",
      changed('"migrations":[', '"migrations":["2999_later",'),
      /newer Ballast/,
    ],
    ["a later format", changed('"format":1', '"format":2'), /newer Ballast/],
    ["a company’s export", () => fs.readFileSync(EXPORT), /one company’s export/],
  ];
  test.each(CASES)("%s", async (_, bytes, message) => {
    const url = await emptyDatabase();
    const error = await restore(url, Readable.from([bytes()])).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refused);
    expect(error.message).toMatch(message);
    expect(await tableDigests(url)).toEqual({});
  });
});

test("a restore replaces nothing, and another program's table does not stop one", async () => {
  const url = await restored(file);
  await query(url, "CREATE TABLE notes AS SELECT 'of the administrator' AS note");
  const before = await tableDigests(url);
  await expect(restored(file, url)).rejects.toThrow(/not empty/);
  expect(await tableDigests(url)).toEqual(before);
  const path = newPath();
  await backUp(url, path);
  expect(await tableDigests(await restored(path))).toEqual({ ...before, notes: undefined });
});

test("an upgrade makes a backup first or does not happen, and that older backup restores", async () => {
  const url = await firstSchema();
  const before = await tableDigests(url);
  vi.stubEnv("BALLAST_BACKUPS", join(file, "not a folder"));
  await expect(migrate(url)).rejects.toThrow(/not upgraded, because it could not be backed up/);
  expect(await tableDigests(url)).toEqual(before);

  const folder = newPath();
  vi.stubEnv("BALLAST_BACKUPS", folder);
  await Promise.all([migrate(url), migrate(url)]);
  vi.unstubAllEnvs();
  const [made, ...others] = fs.readdirSync(folder).map((name) => join(folder, name));
  expect(others).toEqual([]);
  expect(headerOf(fs.readFileSync(made)).migrations).toHaveLength(1);
  expect(await tableDigests(await restored(made))).toEqual(await tableDigests(url));
  const upload = await downloadUpload({ actor: ANY_OWNER, companyId: "old", uploadId: "file" });
  expect(String(upload.bytes)).toBe("a,b");
});

test("an upgrade that fails at its last migration leaves the database as it was", async () => {
  const url = await firstSchema();
  await query(
    url,
    `ALTER TABLE ${LEDGER} ADD CHECK (migration_name <> '${knownMigrations().at(-1)}')`,
  );
  const before = await tableDigests(url);
  vi.stubEnv("BALLAST_BACKUPS", newPath());
  await expect(migrate(url)).rejects.toThrow(/check constraint/);
  vi.unstubAllEnvs();
  expect(await tableDigests(url)).toEqual(before);
  expect((await query(url, `SELECT FROM ${LEDGER}`)).rowCount).toBe(1);
});

test("a database that a newer release has migrated is refused", async () => {
  const url = await firstSchema();
  await query(
    url,
    `INSERT INTO ${LEDGER} (id, checksum, migration_name) VALUES ('', '', '2999_later')`,
  );
  const before = await tableDigests(url);
  await expect(migrate(url)).rejects.toThrow(/newer Ballast has used this database \(2999_later/);
  expect(await tableDigests(url)).toEqual(before);
});

test("the commands move everything from an outside Postgres to the embedded one and back", async () => {
  const [first, second, BALLAST_HOME] = [newPath(), newPath(), newPath()];
  const [outside, embedded] = [{ DATABASE_URL: source }, { BALLAST_HOME }];
  const refusal = (words: string) => ({ status: 2, stderr: expect.stringContaining(words) });
  expect(await ballast(["backup"], embedded)).toMatchObject(refusal("There is no database in"));
  expect(await ballast(["restore", first], embedded)).toMatchObject(refusal("no such file"));
  expect(fs.existsSync(BALLAST_HOME)).toBe(false);

  const { stdout } = await ballast(["backup", first], outside);
  expect(stdout).toBe(
    `${createHash("sha256").update(fs.readFileSync(first)).digest("hex")}  ${first}\n`,
  );
  expect(fs.statSync(first).mode & 0o077).toBe(0);
  expect(await ballast(["backup", first], outside)).toMatchObject(refusal("exists already"));
  expect((await ballast(["restore", "--check", first])).stdout).toMatch(
    /is whole: 8 companies.*whole installation/,
  );
  expect((await ballast(["restore", first], embedded)).stdout).toContain("Restored 8 companies");
  expect(await ballast(["restore", first], embedded)).toMatchObject(refusal("not empty"));

  // The embedded server is left as it was found, stopped or running.
  expect(await ballast(["backup"], embedded)).toMatchObject({ status: 0 });
  expect(fs.readdirSync(join(BALLAST_HOME, "backups"))).toHaveLength(1);
  const postgres = await startPostgres(BALLAST_HOME);
  try {
    expect(postgres.adopted).toBe(false);
    expect(await ballast(["backup", second], embedded)).toMatchObject({ status: 0 });
    expect(await postgres.revive()).toBe(false);
  } finally {
    await postgres.stop();
  }
  const DATABASE_URL = await emptyDatabase();
  // Looking first must not spoil it for the restore.
  expect(await ballast(["company", "list"], { DATABASE_URL })).toMatchObject(refusal("never used"));
  expect(await ballast(["restore", second], { DATABASE_URL })).toMatchObject({ status: 0 });
  expect(await tableDigests(DATABASE_URL)).toEqual(await tableDigests(source));
});
