// A company's figures are kept between requests, until its data changes or a worker's result arrives.
import { deserialize, getHeapStatistics, serialize } from "node:v8";
import type { Dataset } from "@/lib/dataset/dataset";
import type { Evaluation } from "@/lib/figures/evaluation";
import { evaluate } from "@/lib/regimes/evaluate";
import { sha256 } from "@/lib/report/sha256";
import { mayBootstrapLong } from "@/lib/reserving/simulation";
import type { Transaction } from "./database/client";
import type { Prisma } from "./database/generated/client";
import { loadDataset } from "./datasets";
import { LARGEST_INLINE, lostRequests } from "./jobs/calculations";
import { hasLongSimulation } from "./jobs/simulations";
import { MOST_POLICIES_KEPT } from "./policy-files";

/** Ten years of figures with a report's stress tests take about this much. */
const BYTES_EACH = 25e6;
// Next loads this module twice, for pages and for routes. Each copy may fill a quarter of the heap.
const MOST_KEPT = Math.max(4, Math.floor(getHeapStatistics().heap_size_limit / 4 / BYTES_EACH));
const MOST_RESULT_BYTES = 100e6;

const kept = new Map<string, { version: string; evaluation: Evaluation }>();
const versions = new WeakMap<Evaluation, string>();
// The two copies cannot share an evaluation, whose engines keep state in their modules. They can share bytes.
const results = ((globalThis as { ballastDrafts?: Map<string, Buffer> }).ballastDrafts ??= new Map<
  string,
  Buffer
>());

/** Whether some figures wait on the workers, and so can change while the data does not. */
export const usesWorkers = (dataset: Dataset): boolean =>
  dataset.policies.some((book) => book.size > LARGEST_INLINE) ||
  hasLongSimulation(dataset) ||
  mayBootstrapLong(dataset);

/** What to select of a company for `versionOf`. Work that is running reads as work not yet asked for. */
export const VERSIONED = {
  id: true,
  dataVersion: true,
  calculations: {
    where: { state: { not: "running" } },
    select: { id: true, state: true },
    orderBy: { id: "asc" },
  },
} as const;

/** Changes whenever the company's figures may have. */
export const versionOf = ({
  id,
  dataVersion,
  calculations,
}: Prisma.CompanyGetPayload<{ select: typeof VERSIONED }>): string =>
  sha256(JSON.stringify([dataVersion, calculations, lostRequests.get(id)]));

function forgetOldest(): void {
  let policies = 0;
  [...kept].reverse().forEach(([companyId, { evaluation }], place) => {
    for (const { size } of evaluation.dataset.policies) policies += size;
    if (place >= MOST_KEPT || (place > 0 && policies > MOST_POLICIES_KEPT)) kept.delete(companyId);
  });
}

/** The caller has passed the access filter. Its dataset is shared, and must not be changed in place. */
export async function evaluationOf(tx: Transaction, companyId: string): Promise<Evaluation> {
  const version = versionOf(
    await tx.company.findUniqueOrThrow({ where: { id: companyId }, select: VERSIONED }),
  );
  const last = kept.get(companyId);
  const evaluation =
    last?.version === version ? last.evaluation : evaluate(await loadDataset(tx, companyId));
  kept.delete(companyId);
  kept.set(companyId, { version, evaluation });
  versions.set(evaluation, `${companyId} ${version}`);
  forgetOldest();
  return evaluation;
}

/** Plain data that follows from the figures and from `inputs` alone. Each caller gets its own copy. */
export function keptResult<Result>(
  evaluation: Evaluation,
  inputs: unknown[],
  make: () => Result,
): Result {
  const version = versions.get(evaluation);
  if (!version) return make();
  const key = sha256(JSON.stringify([version, inputs]));
  const bytes = results.get(key) ?? serialize(make());
  results.delete(key);
  results.set(key, bytes);
  let total = 0;
  for (const [each, { length }] of [...results].reverse())
    if ((total += length) > MOST_RESULT_BYTES) results.delete(each);
  return deserialize(bytes);
}
