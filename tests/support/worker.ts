import { runOnce } from "graphile-worker";
import { queueLogger } from "@/lib/server/jobs/queue";
import { workOnPart, type Value } from "@/lib/server/jobs/valuation-job";
import valuePart from "@/lib/server/jobs/valuation-thread";

/** One worker, which empties the queue. */
export const work = (value: Value = valuePart): Promise<void> =>
  runOnce({
    connectionString: process.env.DATABASE_URL,
    logger: queueLogger,
    noHandleSignals: true,
    taskList: { valuation: (payload) => workOnPart(payload as never, value) },
  });
