// Runs tasks from the queue. A job's lock is renewed while it runs, which tells it from one whose
// process has died.
import { run, type Job, type Runner } from "graphile-worker";
import { database } from "../database/client";
import { databaseUrl } from "../database/connection";
import { isOutage } from "../database/outage";
import { queuesHeard } from "../runtime/health";
import { log } from "../runtime/log";
import { JOBS, queueLogger } from "./queue";

const RENEW_MS = 2000;
/** How long a stop waits for jobs under way. Any left are taken over as a dead worker's would be. */
const STOP_MS = 5000;

export type Task = (payload: unknown) => Promise<void>;

/** For work that will be tried again. An outage is logged once, elsewhere. */
export function logUnlessOutage(error: unknown): void {
  if (!isOutage(error)) log.error("Work in the background failed", { error });
}

async function perform(task: Task, job: Job, heard: () => void): Promise<void> {
  const details = { task: job.task_identifier, job: job.id, attempt: job.attempts };
  const started = Date.now();
  const renewal = setInterval(() => {
    database()
      .$executeRawUnsafe(
        `UPDATE ${JOBS} SET locked_at = now() WHERE id = $1::bigint AND locked_by = $2`,
        job.id,
        job.locked_by,
      )
      .then(heard, logUnlessOutage);
  }, RENEW_MS);
  try {
    await task(job.payload);
    // A valuation is hundreds of small jobs.
    if (details.task !== "valuation")
      log.info("Finished a job", { ...details, ms: Date.now() - started });
  } catch (error) {
    if (isOutage(error)) log.warn("A job lost the database, and will be tried again", details);
    else log.error("A job failed", { ...details, error });
    throw error;
  } finally {
    clearInterval(renewal);
  }
}

/** Returns the function that stops it. */
export async function runTasks(
  tasks: Record<string, Task>,
  concurrency: number,
): Promise<() => Promise<void>> {
  const name = Object.keys(tasks).join();
  const heard = (): void => void queuesHeard.set(name, Date.now());
  const runner: Runner = await run({
    connectionString: databaseUrl(),
    concurrency,
    maxPoolSize: concurrency + 1,
    noHandleSignals: true,
    logger: queueLogger,
    parsedCronItems: [],
    taskList: Object.fromEntries(
      Object.entries(tasks).map(([id, task]) => [id, (_, { job }) => perform(task, job, heard)]),
    ),
  });
  heard();
  runner.events.on("worker:getJob:empty", heard).on("job:start", heard);
  return () => Promise.race([runner.stop(), new Promise<void>((go) => setTimeout(go, STOP_MS))]);
}
