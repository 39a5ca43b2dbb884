// Vitest's global set-up: one real Postgres for the run, in which each file makes a database.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "../../lib/server/runtime/postgres";

export default async function setup(project) {
  const home = mkdtempSync(join(tmpdir(), "ballast-test-"));
  const postgres = await startPostgres(home);
  project.provide("postgresUrl", postgres.url);
  return async () => {
    await postgres.stop();
    rmSync(home, { recursive: true, force: true });
  };
}
