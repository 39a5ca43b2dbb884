// Never change or remove a fixture to make this pass. A firm has a file just like it.
import { createReadStream } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { unzipArchive } from "@/lib/report/archive/integrity";
import { recompute } from "@/lib/report/archive/recompute";
import { spendCode } from "@/lib/server/auth/two-factor";
import { previewImport } from "@/lib/server/imports/preview";
import { runReading, type Attempt } from "@/lib/server/imports/run-reading";
import { closeDatabase, database } from "@/lib/server/database/client";
import { migrate } from "@/lib/server/database/migrate";
import { JOBS } from "@/lib/server/jobs/queue";
import { downloadArchive } from "@/lib/server/use-cases/download-signed";
import { importCompany } from "@/lib/server/use-cases/import-company";
import { listReleases } from "@/lib/server/use-cases/list-releases";
import { listUploads } from "@/lib/server/use-cases/list-uploads";
import { openYear } from "@/lib/server/use-cases/open-year";
import { undoRevision } from "@/lib/server/use-cases/undo-revision";
import { FIXTURES, openDatabase, restored } from "../support/backups";
import { emptyDatabase } from "../support/database";
import { ANY_OWNER as actor, accounts, holdingsOf } from "../support/holdings";
import { codeFor } from "../support/totp";

afterAll(closeDatabase);

test("there is a fixture, and what it records is the worked case, intact", () => {
  expect(FIXTURES.length).toBeGreaterThan(0);
  for (const { holdings } of FIXTURES.map(({ recorded }) => recorded)) {
    expect(+holdings.figures["life.best_estimate"]).toBeCloseTo(382_872_593.174, -2);
    expect(holdings.signed.map(({ version }) => version)).toEqual([2, 1]);
    for (const { printed, archive } of holdings.signed)
      expect(archive).toEqual({ hashes: printed, faults: [] });
  }
});

/** The replaced policies are kept as bytes in Node's own format, which must still be read. */
async function undoLastImport(companyId: string): Promise<number> {
  const [{ revision }] = await listUploads({ actor, companyId });
  await undoRevision({ actor, companyId, revisionId: revision.id });
  const { dataset } = await openYear({ actor, companyId, period: "2025" }, "read-drafts");
  return dataset.policies[0].size;
}

describe.each(FIXTURES)("what release $name wrote", ({ backup, company, recorded }) => {
  test("its backup restores, with its accounts, figures, files, signed hashes and queue", async () => {
    await restored(backup);
    expect(await accounts()).toEqual(recorded.accounts);
    const twoFactor = await database().twoFactor.findFirstOrThrow({ where: { confirmed: true } });
    const code = codeFor(recorded.twoFactorKey);
    // Whatever this computer's clock says, no code has been used.
    await database().twoFactor.updateMany({ data: { lastStep: 0 } });
    expect(await spendCode(database(), twoFactor, code)).toBe(true);
    expect(await holdingsOf(recorded.companyId)).toEqual(recorded.holdings);
    expect(await undoLastImport(recorded.companyId)).toBe(399);

    const jobs = await database().$queryRawUnsafe<{ payload: Attempt }[]>(`SELECT * FROM ${JOBS}`);
    expect(jobs).toHaveLength(1);
    await runReading(jobs[0].payload, previewImport);
    expect(await database().packImport.count({ where: { state: "read" } })).toBe(1);
  });

  test("its signed archives can still be recomputed and drawn", async () => {
    await restored(backup);
    const at = { actor, companyId: recorded.companyId, period: "2025" };
    const [{ id: releaseId }] = (await listReleases(at)).releases;
    const { bytes } = await downloadArchive({ ...at, releaseId });
    const { count, figures } = await recompute(unzipArchive(bytes));
    expect(count).toBeGreaterThan(100);
    // A better method may move other figures, but not the worked case's.
    expect(figures.filter(({ id }) => id in recorded.holdings.figures)).toEqual([]);
  });

  test("its company imports, and again beside itself", async () => {
    await migrate(await openDatabase(await emptyDatabase()));
    for (const name of ["Baobab Life Limited", "Baobab Life Limited (copy)"]) {
      const imported = await importCompany({ actor, file: createReadStream(company) });
      expect(imported.name).toBe(name);
      expect(await holdingsOf(imported.companyId)).toEqual(recorded.holdings);
      expect(await undoLastImport(imported.companyId)).toBe(399);
    }
  });
});
