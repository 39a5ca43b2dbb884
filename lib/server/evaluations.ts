// A company's figures are kept between requests, until its data changes or a worker's result arrives.
import { getHeapStatistics } from "node:v8";
import type { Dataset } from "@/lib/dataset/dataset";
import type { Evaluation } from "@/lib/figures/evaluation";
import { evaluate } from "@/lib/regimes/evaluate";
import { sha256 } from "@/lib/report/sha256";
import { mayBootstrapLong } from "@/lib/reserving/simulation";
import { maySimulateLong } from "@/lib/simulation/runs";
import { database, type Transaction } from "./database/client";
import type { Prisma } from "./database/generated/client";
import { loadDataset } from "./datasets";
import { NotFound } from "./errors";
import { hasLargeBook, lostRequests } from "./jobs/calculations";
import { MOST_POLICIES_KEPT } from "./policy-files";

/** Ten years of figures with a report's stress tests take about this much. */
const BYTES_EACH = 25e6;
// Next loads this module twice, for pages and for routes. Each copy may fill a quarter of the heap.
const MOST_KEPT = Math.max(4, Math.floor(getHeapStatistics().heap_size_limit / 4 / BYTES_EACH));

interface Origin {
  companyId: string;
  version: string;
}

const kept = new Map<string, { version: string; evaluation: Evaluation }>();
const origins = new WeakMap<Evaluation, Origin>();

/** Whether some figures wait on the workers, and so can change while the data does not. */
export const usesWorkers = (dataset: Dataset): boolean =>
  hasLargeBook(dataset) || maySimulateLong(dataset) || mayBootstrapLong(dataset);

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

async function versionNow(tx: Transaction, id: string): Promise<string> {
  const company = await tx.company.findUnique({ where: { id }, select: VERSIONED });
  if (!company) throw new NotFound();
  return versionOf(company);
}

function keptAt({ companyId, version }: Origin): Evaluation | undefined {
  const last = kept.get(companyId);
  if (last?.version !== version) return undefined;
  kept.delete(companyId);
  kept.set(companyId, last);
  return last.evaluation;
}

/** The caller has passed the access filter. Its dataset is shared, and must not be changed in place. */
export async function evaluationIn(tx: Transaction, companyId: string): Promise<Evaluation> {
  const origin = { companyId, version: await versionNow(tx, companyId) };
  const last = keptAt(origin);
  if (last) return last;
  const evaluation = evaluate(await loadDataset(tx, companyId));
  kept.delete(companyId);
  kept.set(companyId, { version: origin.version, evaluation });
  origins.set(evaluation, origin);
  forgetOldest();
  return evaluation;
}

const loading = new Map<string, Promise<Evaluation>>();

/** The same from one snapshot, so that figures never mix data from before and after an upload. */
export async function evaluationOf(companyId: string): Promise<Evaluation> {
  const version = await versionNow(database(), companyId);
  const key = `${companyId} ${version}`;
  const known = keptAt({ companyId, version }) ?? loading.get(key);
  if (known) return known;
  // Two who ask together share one reading, or each would work out the figures for itself.
  const read = database()
    .$transaction((tx) => evaluationIn(tx, companyId), { isolationLevel: "RepeatableRead" })
    .finally(() => loading.delete(key));
  loading.set(key, read);
  return read;
}

function originOf(evaluation: Evaluation): Origin {
  const origin = origins.get(evaluation);
  if (!origin) throw new Error("These figures are not a stored company’s.");
  return origin;
}

/** The same for any two evaluations that give the same figures of one company. */
export const stampOf = (evaluation: Evaluation): string =>
  Object.values(originOf(evaluation)).join(" ");

/** Whether it is still the one that is kept for its company. */
export const isLatest = (evaluation: Evaluation): boolean =>
  kept.get(originOf(evaluation).companyId)?.evaluation === evaluation;
