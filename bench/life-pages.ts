// Times pages on one server, with its own worker, while a million policies are uploaded and valued.
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { groupBy } from "@/lib/import/group-by";
import { LIFE_INSURER } from "@/lib/samples/life-insurer";
import { startServer } from "@/tests/support/server";
import { firstOwner, type Visitor } from "@/tests/support/visitor";
import { MIXED_BOOK, chooseRegimes, termBook, writePack, type Book } from "./support/life-packs";
import { percentile, timed, type Timing } from "./support/timing";

const PAGES = ["", "valuation", "policies", "capital", "data?sheet=policies", "report"];
const BETWEEN_CLICKS_MS = 250;
const POLL_MS = 250;
const TARGET_MS = 300;

interface Reader {
  name: string;
  /** The company's latest year. */
  home: string;
}

/** Opens each page in turn: once round, and then for as long as `more` says. */
async function read(owner: Visitor, home: string, more = () => false): Promise<Timing[]> {
  const timings: Timing[] = [];
  for (let click = 0; click < PAGES.length || more(); click++) {
    const page = PAGES[click % PAGES.length]!;
    const name = page.split("?")[0] || "overview";
    timings.push(await timed(owner, { name, path: page ? `${home}/${page}` : home }));
    await pause(BETWEEN_CLICKS_MS);
  }
  return timings;
}

/** Someone reads each company's pages while `work` is done. */
async function during(
  title: string,
  owner: Visitor,
  readers: Reader[],
  work?: () => Promise<void>,
): Promise<void> {
  const start = performance.now();
  let seconds = work ? undefined : 0;
  const [timings] = await Promise.all([
    Promise.all(readers.map(({ home }) => read(owner, home, () => seconds === undefined))),
    work?.().finally(() => (seconds = (performance.now() - start) / 1000)),
  ]);
  console.log(`  ${title}${seconds ? `, ${seconds.toFixed(1)} s` : ""}`);
  timings.forEach((own, reader) => {
    const quick = own.filter(({ ms }) => ms < TARGET_MS).length;
    const slowest = [...groupBy(own, ({ name }) => name)].map(
      ([name, each]) => `${name} ${percentile(each, 1)}`,
    );
    console.log(
      `    ${readers[reader]!.name.padEnd(14)}median${String(percentile(own, 0.5)).padStart(5)} ms, ${quick} of ${own.length} under ${TARGET_MS}; slowest: ${slowest.join(", ")}`,
    );
    for (const { error } of own) if (error) throw new Error(error);
  });
}

async function upload(owner: Visitor, companyId: string, pack: string): Promise<void> {
  const url = `/api/imports/${(await owner.send("POST", "/api/imports", { companyId })).importId}`;
  for (const name of readdirSync(pack))
    await owner.send("POST", `${url}/files?name=${name}`, readFileSync(join(pack, name)));
  await owner.send("POST", url, {});
  while ((await owner.send("GET", url)).state === "reading") await pause(POLL_MS);
  await owner.send("POST", `${url}/confirm`, { attempt: 1 });
}

/** A page asks only for what it shows, and one result may lead it to ask for the next. */
async function valued(owner: Visitor, companyId: string, home: string): Promise<void> {
  const url = `/api/companies/${companyId}/valuation`;
  for (let seen = -1; ; await pause(POLL_MS)) {
    const { state, latest } = await owner.send("GET", url);
    if (state === "running") continue;
    if (state !== "done") throw new Error(`The valuation ended as “${state}”.`);
    if (latest === seen) break;
    seen = latest;
    await read(owner, home);
  }
  if (!(await owner.send("GET", `${home}/policies`)).includes("1,000,000"))
    throw new Error("The million policies are not on their page.");
}

async function measure(title: string, book: Book, regimes: string): Promise<void> {
  console.log(title);
  const pack = mkdtempSync(join(tmpdir(), "ballast-bench-"));
  const server = await startServer();
  try {
    writePack(pack, book, 1_000_000);
    chooseRegimes(pack, regimes, LIFE_INSURER.company);
    const owner = await firstOwner(server);
    const portfolio: string = await owner.send("GET", "/");
    const links = [...portfolio.matchAll(/href="(\/companies\/[^/"]+\/2025)"[^>]*>([^<]+)/g)];
    const home = links.find(([, , name]) => name === LIFE_INSURER.company.name)![1]!;
    const companyId = home.split("/")[2]!;
    const readers = [
      { name: "Its pages", home },
      { name: "Another’s", home: links.find(([, path]) => path !== home)![1]! },
    ];
    for (const reader of readers) await read(owner, reader.home);
    await during("Before", owner, readers);
    await during("The upload", owner, readers, () => upload(owner, companyId, pack));
    await during("The run", owner, readers, () => valued(owner, companyId, home));
    await during("Just after", owner, readers);
  } finally {
    await server.stop();
    rmSync(pack, { recursive: true });
  }
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}.`);
await measure("A million term policies", termBook([20, 59], [10, 15, 20]), "nigeria");
await measure(
  "A million policies of five products, with every regime’s stresses",
  MIXED_BOOK,
  "nigeria economic kenya jamaica solvency2",
);
