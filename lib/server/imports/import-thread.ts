// Runs on a worker thread, so that pages stay quick while large files are fetched, read and stored.
import type { MessagePort } from "node:worker_threads";
import { previewImport } from "./preview";
import { runReading, type Attempt } from "./run-reading";

export default function read({ port, ...attempt }: Attempt & { port: MessagePort }): Promise<void> {
  return runReading(attempt, (reading) => previewImport(reading, (rows) => port.postMessage(rows)));
}
