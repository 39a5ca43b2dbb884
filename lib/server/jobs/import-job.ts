import type { Piscina } from "piscina";
import { database } from "../database/client";
import { isOutage } from "../database/outage";
import type { Attempt } from "../imports/run-reading";
import { log } from "../runtime/log";
import { onThread, wasUnwanted } from "./on-thread";

export async function readImportJob(threads: Piscina, attempt: Attempt): Promise<void> {
  const where = { ...attempt, state: "reading" };
  const update = (data: object): Promise<{ count: number }> =>
    database().packImport.updateMany({ where, data });
  try {
    await onThread(threads, attempt, (progress) => update({ progress }));
  } catch (error) {
    if (wasUnwanted(error)) return;
    if (isOutage(error)) throw error;
    log.error("An import could not be read", { import: attempt.id, error });
    await update({ state: "failed" });
  }
}
