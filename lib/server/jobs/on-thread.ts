import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { Piscina } from "piscina";
import { logUnlessOutage } from "./runner";

const REPORT_MS = 300;

type Recorder = (progress: number) => Promise<{ count: number }>;

/**
 * Runs work that posts its progress to `port`. `record` writes that down, and so finds out whether
 * the work is still wanted. If it is not, `signal` stops it and this throws.
 */
export async function watched<Result>(
  record: Recorder,
  run: (port: MessagePort, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const { port1, port2 } = new MessageChannel();
  const unwanted = new AbortController();
  let [progress, writing] = [0, false];
  port1.on("message", (latest: number) => (progress = latest));
  const reporter = setInterval(async () => {
    // Writes that wait on a lock must not pile up and take every connection.
    if (writing) return;
    writing = true;
    await record(progress).then(({ count }) => count || unwanted.abort(), logUnlessOutage);
    writing = false;
  }, REPORT_MS);
  try {
    return await run(port2, unwanted.signal);
  } finally {
    clearInterval(reporter);
    port1.close();
  }
}

export const handTo = <Result>(
  threads: Piscina,
  task: { port: MessagePort },
  signal: AbortSignal,
): Promise<Result> =>
  threads.run(task, { transferList: [task.port], signal } as Parameters<Piscina["run"]>[1]);

export const onThread = <Result>(
  threads: Piscina,
  task: object,
  record: Recorder,
): Promise<Result> => watched(record, (port, signal) => handTo(threads, { ...task, port }, signal));

export const wasUnwanted = (error: unknown): boolean => (error as Error)?.name === "AbortError";
