// The embedded Postgres is found by its lock file, which a crash or a copy makes untrue.
import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { startPostgres, type Postgres } from "@/lib/server/runtime/postgres";
import { query } from "../support/database";

const scratch = fs.mkdtempSync(join(tmpdir(), "ballast-embedded-"));
fs.chmodSync(scratch, 0o755);
const [home, copy] = [join(scratch, "home"), join(scratch, "copy")];
const lockOf = (folder: string): string => join(folder, "postgres/data/postmaster.pid");

const started: Postgres[] = [];
const start = async (folder: string) => started[started.push(await startPostgres(folder)) - 1];
const folderOf = async ({ url }: Postgres): Promise<string> =>
  (await query(url, "SHOW data_directory")).rows[0].data_directory;

/** The lock of a server that has since stopped, as a power cut would leave it. */
let lock: string;
function leaveLock(text: string): void {
  const { uid, gid } = fs.statSync(join(home, "postgres/data"));
  fs.writeFileSync(lockOf(home), text);
  fs.chownSync(lockOf(home), uid, gid);
}

beforeAll(async () => {
  const postgres = await startPostgres(home);
  lock = fs.readFileSync(lockOf(home), "utf8");
  await postgres.stop();
  execFileSync("cp", ["-a", home, copy]);
});
afterEach(async () => {
  for (const postgres of started.splice(0)) await postgres.stop();
});
afterAll(() => fs.rmSync(scratch, { recursive: true }));

test("a copy of a running installation's folder is never taken for the original", async () => {
  const original = await start(home);
  execFileSync("cp", ["-a", lockOf(home), lockOf(copy)]);
  const second = await start(copy);
  expect(await folderOf(second)).toContain(copy);
  await second.stop();
  expect(await folderOf(original)).toContain(home);
});

test("after a crash, a copy that has taken the port is not adopted", async () => {
  const { port } = new URL((await start(copy)).url);
  leaveLock(lock.split("\n").with(3, port).join("\n"));
  expect(await folderOf(await start(home))).toContain(home);
});

test("a running server is adopted, by any path to its folder", async () => {
  const { url } = await start(home);
  fs.symlinkSync(home, join(scratch, "link"));
  expect(await start(join(scratch, "link"))).toMatchObject({ url, adopted: true });
});

test.runIf(process.platform === "linux")(
  "it starts though another program now has the dead server's process id",
  async () => {
    const { uid, gid } = fs.statSync(join(home, "postgres/data"));
    const other = spawn("sleep", ["600"], { uid, gid });
    try {
      leaveLock(lock.replace(/^\d+/, String(other.pid)));
      expect(await folderOf(await start(home))).toContain(home);
    } finally {
      other.kill();
    }
  },
);
