import { Piscina } from "piscina";
import type { Attempt } from "../imports/run-reading";
import { packageFile } from "../runtime/package";
import { drawPdf } from "./draw-pdf";
import { readImportJob } from "./import-job";
import { handTo } from "./on-thread";
import { logUnlessOutage, runTasks } from "./runner";
import { sweep } from "./sweep";
import { workOnPart, type Part } from "./valuation-job";

const SWEEP_MS = 3000;
const IDLE_MS = 5 * 60_000;

const threadsOf = (name: string, minThreads: number, maxThreads: number): Piscina =>
  new Piscina({
    filename: packageFile("dist", `${name}-thread.js`),
    minThreads,
    maxThreads,
    idleTimeout: IDLE_MS,
  });

/** Works through the queue, and returns the function that stops it. */
export async function startWorker(valuationThreads = 1): Promise<() => Promise<void>> {
  const pdf = threadsOf("pdf", 1, 1);
  const imports = threadsOf("import", 0, 2);
  const valuation = threadsOf("valuation", 0, valuationThreads);
  const stops = [
    await runTasks(
      {
        import: (payload) => readImportJob(imports, payload as Attempt),
        pdf: (payload) => drawPdf(pdf, (payload as { id: string }).id),
      },
      3,
    ),
    // A runner of its own, so that a long valuation never holds up a PDF or an import.
    await runTasks(
      {
        valuation: (payload) =>
          workOnPart(payload as Part, (work, signal) => handTo(valuation, work, signal)),
      },
      valuationThreads,
    ),
  ];
  const sweeper = setInterval(() => void sweep().catch(logUnlessOutage), SWEEP_MS);
  // The threads end with the process. Ending them here would fail the jobs that they still hold.
  return async () => {
    clearInterval(sweeper);
    await Promise.all(stops.map((stop) => stop()));
  };
}
