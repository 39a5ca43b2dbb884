// A long simulation is a calculation of one part, worked out by the same workers as a valuation.
import type { LossSummary } from "@/lib/actuarial/economy/loss-summary";
import type { Dataset } from "@/lib/dataset/dataset";
import { isAwaited } from "@/lib/figures/terms";
import type { Year } from "@/lib/figures/year";
import type { Unfinished } from "@/lib/life/runs";
import { sha256 } from "@/lib/report/sha256";
import { RUN } from "@/lib/simulation/results";
import { maySimulateLong, simulateElsewhere } from "@/lib/simulation/runs";
import type { Transaction } from "../database/client";
import { hashOf } from "../policy-files";
import { knownResults, queueCalculation } from "./calculations";

/** Stands where a valuation has the hash of its policy file. The simulation's own, if any, is `previousHash`. */
export const SIMULATION = "simulation";
/** Raise this whenever the simulation's answers change, so that no earlier result is used. */
const VERSION = 4;

const WHY_NOT: Record<Unfinished, string> = {
  running: "The simulation is still running.",
  cancelled: "The simulation was cancelled.",
  failed: "The simulation failed.",
};

/** Why a year's simulated capital or reserves have no result yet, if they have none. */
export function awaitedSimulation(year: Year): string | undefined {
  const ids = ["provisions.total", ...(year.rows("market_history").length ? [RUN] : [])];
  const awaited = year.needs(...ids).find(isAwaited);
  if (awaited) return `It needs ${awaited.label}.`;
  return maySimulateLong(year.evaluation.dataset)
    ? Object.values(WHY_NOT).find((why) => why === year.whyNot(RUN))
    : undefined;
}

export async function delegateSimulations(
  tx: Transaction,
  companyId: string,
  dataset: Dataset,
): Promise<void> {
  if (!maySimulateLong(dataset)) return;
  const known = await knownResults<LossSummary>(tx, companyId, [SIMULATION]);
  simulateElsewhere(dataset, (model, book) => {
    const previousHash = book && hashOf(book);
    const key = sha256(JSON.stringify([SIMULATION, VERSION, model, previousHash]));
    // A book that is not stored yet cannot be handed to a worker.
    if (!known.has(key) && (!book || previousHash)) {
      known.set(key, "running");
      const [name, date] = ["simulating capital", new Date(dataset.company.year_end)];
      const request = JSON.stringify(model);
      queueCalculation(
        { companyId, key, name, date, bookHash: SIMULATION, previousHash, request },
        1,
      );
    }
    const result = known.get(key) ?? "running";
    return typeof result === "string" ? WHY_NOT[result] : result;
  });
}
