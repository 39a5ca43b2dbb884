// Twenty people at once on loopback, among 200 companies of ten years, against one server.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";
import { Random } from "@/lib/actuarial/random";
import { groupBy } from "@/lib/import/group-by";
import { closeDatabase, database } from "@/lib/server/database/client";
import { migrate } from "@/lib/server/database/migrate";
import type { Role } from "@/lib/server/roles";
import { freePort, startPostgres } from "@/lib/server/runtime/postgres";
import { launch } from "@/tests/support/command";
import { firstOwner, type Visitor } from "@/tests/support/visitor";
import { YEARS, storeClients } from "./support/clients";
import { percentile, timed, type Timing } from "./support/timing";
import { visit } from "./support/visits";

const COMPANIES = 200;
const TEAM: Record<Role, number> = { actuary: 10, reviewer: 4, finance: 4, board: 2 };
/** Each person has a role at this many, and works on the first two. */
const CLIENTS_EACH = 20;
const TARGET_MS = 500;
const LONGEST_ROUND_MS = 240_000;

interface Round {
  title: string;
  /** Finance changes eight of the twenty companies that are being read, and their figures start afresh. */
  saves?: boolean;
  /** The shortest and longest time between one page's arrival and the next click. */
  readingMs: [number, number];
}

const READING_MS: Round["readingMs"] = [2000, 8000];

/** Everyone opens the same pages in each. */
const ROUNDS: Round[] = [
  { title: "Cold: just restarted, with no company’s figures in memory", readingMs: READING_MS },
  { title: "Warm: with the figures in memory", readingMs: READING_MS },
  { title: "Warm, with a click about every second", readingMs: [500, 1500] },
  { title: "Warm, with no pause between pages", readingMs: [0, 0] },
  {
    title: "Warm, while the data of eight companies is changed",
    readingMs: READING_MS,
    saves: true,
  },
];

interface User {
  role: Role;
  visitor: Visitor;
  companyIds: string[];
}

async function work(
  { role, visitor, companyIds }: User,
  random: Random,
  { saves = false, readingMs: [least, most] }: Round,
): Promise<Timing[]> {
  const deadline = Date.now() + LONGEST_ROUND_MS;
  const timings: Timing[] = [];
  let releaseId = "";
  for (const step of companyIds.flatMap((id) => visit(role, id, random, saves))) {
    if (most && !step.follows) await pause(least + random.uniform() * (most - least));
    if (Date.now() > deadline)
      return [...timings, { name: step.name, ms: Infinity, error: "The round ran out of time." }];
    const timing = await timed(visitor, { ...step, path: step.path.replace("RELEASE", releaseId) });
    if (step.name === "board’s brief") releaseId = timing.at?.split("/").at(-1) ?? "";
    timings.push(timing);
  }
  return timings;
}

/** Known on Linux only. */
function usage(pid?: number): { cpuMs: number; megabytes: number } {
  if (process.platform !== "linux") return { cpuMs: NaN, megabytes: NaN };
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1]!.split(" ").map(Number);
  return { cpuMs: (fields[11]! + fields[12]!) * 10, megabytes: Math.round(fields[21]! / 256) };
}

async function round(plan: Round, users: User[], pid?: number): Promise<void> {
  // This process is mostly idle, so a long delay in it is the machine's and not the server's.
  const delay = monitorEventLoopDelay({ resolution: 50 });
  delay.enable();
  const [start, before] = [performance.now(), usage(pid)];
  const timings = (
    await Promise.all(users.map((user, index) => work(user, new Random(1, index), plan)))
  ).flat();
  const [seconds, after] = [(performance.now() - start) / 1000, usage(pid)];
  delay.disable();
  const errors = timings.flatMap(({ error }) => error ?? []);
  const quick = timings.filter(({ ms }) => ms < TARGET_MS).length / timings.length;
  const verdict = quick >= 0.95 && errors.length === 0 ? "met" : "MISSED";
  console.log(`\n${plan.title}
  ${timings.length} requests, ${(timings.length / seconds).toFixed(1)} a second, with ${errors.length} errors
  median ${percentile(timings, 0.5)} ms, 95th percentile ${percentile(timings, 0.95)} ms, ${(100 * quick).toFixed(1)}% under ${TARGET_MS} ms: ${verdict}
  the server used ${((after.cpuMs - before.cpuMs) / timings.length).toFixed(0)} ms of CPU a request, and holds ${after.megabytes} MB
  load average ${loadavg()[0]?.toFixed(1)}; this process was held up for ${(delay.max / 1e6).toFixed(0)} ms at most`);
  for (const [name, own] of groupBy(timings, (timing) => timing.name))
    console.log(
      `    ${name.padEnd(20)}${String(own.length).padStart(4)} ×  median ${String(percentile(own, 0.5)).padStart(5)}  slowest ${String(percentile(own, 1)).padStart(5)}`,
    );
  for (const error of errors.slice(0, 5)) console.log(`  ${error}`);
  if (errors.length) process.exitCode = 1;
}

/** Figures start their simulations when they are first worked out, and then take in the results. */
async function settle(visitor: Visitor, path: string): Promise<void> {
  for (let pass = 0; pass < 3; pass++) {
    await visitor.send("GET", path);
    while (await database().calculation.count({ where: { state: "running" } })) await pause(250);
  }
}

async function inviteTeam(owner: Visitor, ids: string[]): Promise<User[]> {
  const users: User[] = [];
  for (const [role, count] of Object.entries(TEAM) as [Role, number][]) {
    for (let place = 0; place < count; place++) {
      // Everyone but the actuaries works on companies that an actuary is working on too.
      const first = (users.length % TEAM.actuary) * CLIENTS_EACH;
      const own = ids.slice(
        first,
        first + (role === "actuary" || role === "reviewer" ? CLIENTS_EACH : 2),
      );
      const visitor = await owner.invite(
        role,
        role === "actuary" ? "staff" : "client",
        Object.fromEntries(own.map((id) => [id, role])),
      );
      for (const id of role === "board" ? own : []) {
        await settle(owner, `/companies/${id}/2025/report`);
        await owner.send("POST", `/api/companies/${id}/reports/2025/stage`, { stage: "released" });
      }
      users.push({ role, visitor, companyIds: own.slice(0, 2) });
    }
  }
  return users;
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}.`);
const home = mkdtempSync(join(tmpdir(), "ballast-load-"));
const postgres = await startPostgres(home);
const settings = { DATABASE_URL: postgres.url, BALLAST_HOME: home, PORT: String(await freePort()) };
let server: Awaited<ReturnType<typeof launch>> | undefined;
try {
  const start = performance.now();
  process.env.DATABASE_URL = postgres.url;
  await migrate(postgres.url);
  const ids = await storeClients(COMPANIES);
  await closeDatabase();
  server = await launch(["serve"], settings);
  const owner = await firstOwner(server);
  const users = await inviteTeam(owner, ids);
  console.log(
    `${COMPANIES} companies of ${YEARS} years and ${users.length} people took ${((performance.now() - start) / 1000).toFixed(0)} s to set up.`,
  );

  const portfolio = async (when: string): Promise<void> => {
    const { ms, error } = await timed(owner, { name: "portfolio", path: "/" });
    console.log(`The owner’s portfolio, ${when}: ${error ?? `${ms.toFixed(0)} ms`}`);
  };
  await portfolio("never worked out before");
  // As on any day but the first after an upgrade, the portfolios' figures are in the database.
  for (const visitor of [owner, ...users.map((user) => user.visitor)]) await settle(visitor, "/");
  await server.stop();
  server = await launch(["serve"], settings);
  await portfolio("as the first page after a restart");

  for (const each of ROUNDS) await round(each, users, server.pid);
} finally {
  await server?.stop();
  await closeDatabase();
  await postgres.stop();
  rmSync(home, { recursive: true, force: true });
}
