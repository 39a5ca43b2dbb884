import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeEach, expect, test } from "vitest";
import { readCatalogue } from "@/lib/server/backup/catalogue";
import { LEFT_BEHIND, companyTables } from "@/lib/server/backup/company-tables";
import { dump } from "@/lib/server/backup/dump";
import { closeDatabase, database } from "@/lib/server/database/client";
import { withConnection } from "@/lib/server/database/connection";
import { Forbidden, NotFound } from "@/lib/server/errors";
import { deleteCompany } from "@/lib/server/use-cases/delete-company";
import { downloadUpload } from "@/lib/server/use-cases/download-upload";
import { exportCompany } from "@/lib/server/use-cases/export-company";
import { getReport } from "@/lib/server/use-cases/get-report";
import { importCompany } from "@/lib/server/use-cases/import-company";
import { listFirmHistory } from "@/lib/server/use-cases/list-firm-history";
import { reopenReport } from "@/lib/server/use-cases/reopen-report";
import { requestPdf } from "@/lib/server/use-cases/request-pdf";
import { savePassage } from "@/lib/server/use-cases/save-passage";
import { FIXTURES, altered, firstSchema, headerOf } from "../support/backups";
import { restored, tableDigests } from "../support/backups";
import { ballast } from "../support/command";
import { ANY_OWNER as actor, holdingsOf } from "../support/holdings";

const NAME = "Baobab Life Limited";
const { backup, recorded } = FIXTURES.at(-1);
const { companyId } = recorded;

let url: string;
beforeEach(async () => void (url = await restored(backup)));
afterAll(closeDatabase);

const exported = async (id = companyId) =>
  buffer((await exportCompany({ actor, companyId: id })).content());
const imported = (bytes: Buffer) => importCompany({ actor, file: Readable.from([bytes]) });

/** Every other table must go when its company does, and so be in its export. */
const THE_FIRMS = `Account Firm FirmChange OutlineTemplate PasswordLink PeopleChange Session Setting
  SignInAttempts StandardWording TwoFactor User Verification`.split(/\s+/);

test("an export holds every table but the firm's, and nothing of another company or of an account", async () => {
  const file = await exported();
  const held = headerOf(file).tables.map(({ name }) => name);
  const catalogue = await withConnection(url, readCatalogue);
  expect([...held, ...LEFT_BEHIND, ...THE_FIRMS].sort()).toEqual(
    catalogue.map(({ name }) => name).sort(),
  );
  // A key to a row that stays behind would stop the import. A job's parts are not exported.
  const loose = companyTables(catalogue, companyId).flatMap(({ name, links }) =>
    links.filter(({ parent }) => !held.includes(parent)).map((link) => `${name}.${link.columns}`),
  );
  expect(loose).toEqual(["ArchivePart.jobId"]);

  const text = String(gunzipSync(file));
  const others = await database().company.findMany({ where: { id: { not: companyId } } });
  const passwords = (await database().account.findMany()).map(({ password }) => password);
  for (const secret of [...others.flatMap(({ id, name }) => [id, name]), ...passwords])
    expect(text.includes(secret), secret).toBe(false);
});

test("a copy beside the original is whole, admits no one, and outlives it", async () => {
  const file = await exported();
  const original = await holdingsOf(companyId);
  const copies = await Promise.all([imported(file), imported(file)]);
  expect(copies.map(({ name }) => name).sort()).toEqual([`${NAME} (copy 2)`, `${NAME} (copy)`]);
  expect(await holdingsOf(companyId)).toEqual(original);
  const copy = { actor, companyId: copies[0].companyId, period: "2025" };
  expect(await database().membership.count({ where: { companyId: copy.companyId } })).toBe(0);
  const documents = await database().$queryRaw`SELECT DISTINCT document FROM "IssuedReport"`;
  expect(documents).toHaveLength(2);

  const third = await imported(await exported(copies[1].companyId));
  await deleteCompany({ actor, companyId, name: NAME });
  await deleteCompany({ actor, ...copies[1] });
  expect(await holdingsOf(copy.companyId)).toEqual(original);
  expect((await holdingsOf(third.companyId)).signed).toEqual(original.signed);

  // Its picture can still be saved in text, and drawn.
  await reopenReport(copy);
  const passageId = "risk.governance";
  const where = { passageId, report: { companyId: copy.companyId } };
  const { content, version } = await database().passageEdit.findFirst({ where });
  await savePassage({ ...copy, passageId, content, version, draftHash: "" });
  const { jobId: id } = await requestPdf({ ...copy, final: false });
  const { document } = await database().pdfJob.findUnique({ where: { id } });
  expect(document.pictures).toHaveProperty([content.content[0].attrs.picture]);
  await expect(database().issuedReport.deleteMany()).rejects.toThrow(/cannot be changed/);
});

test("an import keeps its name beside another company of that name", async () => {
  const file = await exported();
  const namesake = await imported(file);
  await database().company.update({ where: { id: namesake.companyId }, data: { name: NAME } });
  await deleteCompany({ actor, companyId, name: NAME });
  expect(await imported(file)).toEqual({ companyId, name: NAME });
});

test("deleting asks for the name, leaves only a row in the firm's history, and an import undoes it", async () => {
  const [file, original] = [await exported(), await holdingsOf(companyId)];
  const before = await tableDigests(url);
  await expect(deleteCompany({ actor, companyId, name: "Baobab" })).rejects.toThrow(/Nothing was/);
  expect(await tableDigests(url)).toEqual(before);

  await deleteCompany({ actor, companyId, name: ` ${NAME} ` });
  const after = await tableDigests(url);
  for (const { name, rows } of headerOf(file).tables)
    expect(parseInt(before[name]) - parseInt(after[name]), name).toBe(
      name === "Picture" ? rows - 1 : rows,
    );
  expect((await listFirmHistory({ actor })).entries[0].summary).toBe(`Deleted the company ${NAME}`);
  const row = await database().firmChange.findFirst({ orderBy: { id: "desc" } });
  expect(JSON.stringify(row.before)).toContain(original.signed[0].printed.content);

  expect(await imported(file)).toEqual({ companyId, name: NAME });
  expect(await holdingsOf(companyId)).toEqual(original);
  expect((await getReport({ actor, companyId, period: "2025" })).issues).toHaveLength(2);
});

test("only an owner may do any of it", async () => {
  const file = await exported();
  const before = await tableDigests(url);
  for (const member of await database().user.findMany({ where: { owner: false } })) {
    const at = { actor: { ...member, staff: true }, companyId };
    await expect(exportCompany(at)).rejects.toThrow(NotFound);
    await expect(deleteCompany({ ...at, name: NAME })).rejects.toThrow(NotFound);
    await expect(importCompany({ ...at, file: Readable.from([file]) })).rejects.toThrow(Forbidden);
  }
  expect(await tableDigests(url)).toEqual(before);
});

test("a file that is cut off, or has a row of another company, changes nothing", async () => {
  const file = await exported();
  const other = await database().company.findFirst({ where: { id: { not: companyId } } });
  const stray = altered(file, (text) =>
    text.replace(`\n["${companyId}","2025-`, `\n["${other.id}","2025-`),
  );
  const before = await tableDigests(url);
  await expect(imported(file.subarray(0, -100))).rejects.toThrow(/cut off/);
  await expect(imported(stray)).rejects.toThrow(/damaged.*foreign key/);
  expect(await tableDigests(url)).toEqual(before);
});

test("an export from an older release is migrated on its way in", async () => {
  const old = dump(await firstSchema(), "company", async (_, catalogue) => ({
    tables: companyTables(catalogue, "old"),
  }));
  expect(await importCompany({ actor, file: old })).toEqual({ companyId: "old", name: "Old Life" });
  const { bytes } = await downloadUpload({ actor, companyId: "old", uploadId: "file" });
  expect(String(bytes)).toBe("a,b");
});

test("the command line lists, exports, imports and deletes", async () => {
  const folder = mkdtempSync(join(tmpdir(), "ballast-company-"));
  const run = (...args: string[]) => ballast(["company", ...args], { DATABASE_URL: url });
  try {
    expect(await run("export", "No Such Life", folder)).toMatchObject({ status: 2 });
    expect(await run("export", NAME, folder)).toMatchObject({ status: 0 });
    expect((await run("import", backup)).stderr).toContain("backup of a whole installation");
    const { stdout: line } = await run("import", join(folder, readdirSync(folder)[0]));
    expect(line).toContain(`${NAME} (copy)`);
    expect(await run("delete", companyId, "--confirm", "yes")).toMatchObject({ status: 2 });
    expect(await run("delete", companyId, "--confirm", NAME)).toMatchObject({ status: 0 });
    const { stdout: list } = await run("list");
    expect(list).toContain(line);
    expect(list).not.toContain(companyId);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
