// Times whole processes on large books, beside a numpy program that values the same term policies.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MIXED_BOOK, chooseRegimes, termBook, writePack, type Book } from "./support/life-packs";

const BASELINE = "../shared/baselines/life_numpy.py";
const STRESSES = "economic kenya jamaica";
const MILLION = 1_000_000;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

interface Timing {
  seconds: number;
  stdout: string;
  stderr: string;
}

/** The median of some runs. */
function timed(runs: number, command: string, ...args: string[]): Timing {
  const timings = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(command, args, {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
      // Node would parse a computer's own certificates at every start, and nothing here uses them.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    });
    if (status !== 0) throw new Error(`${command} failed.\n${stderr}`);
    return { seconds: (performance.now() - start) / 1000, stdout, stderr };
  });
  return timings.sort((a, b) => a.seconds - b.seconds)[runs >> 1]!;
}

function ballast(
  pack: string,
  regimes: string,
  runs: number,
): { seconds: number; megabytes: number; answer: number } {
  chooseRegimes(pack, regimes);
  const { seconds, stdout, stderr } = timed(
    runs,
    process.execPath,
    "--import",
    REPORT_MEMORY,
    "bin/ballast.js",
    "figures",
    pack,
    "--json",
  );
  const figures = JSON.parse(stdout).years["2025"];
  const wanted = [
    "life.best_estimate",
    ...(regimes ? ["ec95.life.lapse", "kenya.insurance.lapse", "jamaica.lapse_sensitive"] : []),
  ];
  const absent = wanted.find((id) => typeof figures[id]?.value !== "number");
  if (absent) throw new Error(`${absent} was not computed.`);
  const megabytes = Number(stderr.trim().split("\n").at(-1)) / 1024;
  return { seconds, megabytes, answer: figures["life.best_estimate"].value };
}

function show(
  measure: string,
  { seconds, megabytes }: { seconds: number; megabytes?: number },
  verdict = "",
): void {
  const memory = megabytes ? `${megabytes.toFixed(0)} MB` : "";
  console.log(
    `  ${measure.padEnd(24)}${seconds.toFixed(2).padStart(7)} s${memory.padStart(10)}  ${verdict}`,
  );
}

const verdict = (words: string, met: boolean): string => `${words}: ${met ? "met" : "MISSED"}`;

function measure(
  title: string,
  book: Book,
  size: number,
  compared: boolean,
): [plain: number, stressed: number] {
  const pack = mkdtempSync(join(tmpdir(), "ballast-bench-"));
  try {
    console.log(title);
    writePack(pack, book, size);
    const runs = size > MILLION ? 1 : compared ? 5 : 3;
    const baseline = compared ? timed(runs, python, BASELINE, pack) : undefined;
    const [plain, stressed] = [ballast(pack, "", runs), ballast(pack, STRESSES, runs)];
    if (baseline && Math.abs(plain.answer / JSON.parse(baseline.stdout).best_estimate - 1) > 1e-9)
      throw new Error("The best estimate differs from the baseline's.");
    if (baseline) show("Baseline", baseline);
    const speed = baseline && baseline.seconds / plain.seconds;
    const time = baseline && stressed.seconds / baseline.seconds;
    show(
      "Best estimate",
      plain,
      speed ? verdict(`${speed.toFixed(1)} times as fast; target 1, aim 3`, speed > 1) : "",
    );
    show(
      "With three regimes",
      stressed,
      time
        ? verdict(
            `${time.toFixed(2)} of its time; target 2, in 1 GB`,
            time < 2 && stressed.megabytes < 1000,
          )
        : "",
    );
    return [plain.seconds, stressed.seconds];
  } finally {
    rmSync(pack, { recursive: true });
  }
}

// The interpreter itself, since a version manager's launcher would add to the baseline's time.
const python = spawnSync("python3", ["-c", "import numpy, sys; print(sys.executable)"], {
  encoding: "utf8",
}).stdout?.trim();
const compared = existsSync(BASELINE) && Boolean(python);
if (!compared) console.log("The baseline, or numpy, is absent. Ballast is timed alone.");

const usual = termBook([20, 59], [10, 15, 20]);
const everyTerm = termBook(
  [18, 65],
  Array.from({ length: 26 }, (_, at) => 5 + at),
);
const one = measure("A million term policies, of 10, 15 or 20 years", usual, MILLION, compared);
measure("A million term policies, of every term from 5 to 30 years", everyTerm, MILLION, compared);
measure("A million policies of five products", MIXED_BOOK, MILLION, false);
const five = measure("Five million term policies", usual, 5 * MILLION, false);
const growth = Math.max(five[0] / one[0], five[1] / one[1]);
console.log(`  ${verdict(`${growth.toFixed(1)} times a million's time; target 5`, growth <= 5)}`);
