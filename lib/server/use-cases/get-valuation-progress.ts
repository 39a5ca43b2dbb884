import { findCompany, type Actor } from "../access";
import { database } from "../database/client";

/** Calculations that were asked for this close together share one measure of progress. */
const MOMENT_MS = 10_000;

export interface ValuationProgress {
  state: "done" | "running" | "cancelled" | "failed";
  /** Of the parts of everything that was asked for together. */
  fraction: number;
  /** What is being worked out. */
  name?: string;
  /** When a calculation last finished. */
  latest: number;
}

export async function getValuationProgress({
  actor,
  companyId,
}: {
  actor: Actor;
  companyId: string;
}): Promise<ValuationProgress> {
  await findCompany(database(), actor, companyId, "read-drafts");
  const all = await database().calculation.findMany({
    where: { companyId },
    orderBy: { createdAt: "asc" },
    select: {
      name: true,
      state: true,
      createdAt: true,
      finishedAt: true,
      parts: { where: { result: null }, select: { progress: true } },
      _count: { select: { parts: true } },
    },
  });
  const latest = Math.max(0, ...all.map(({ finishedAt }) => finishedAt?.getTime() ?? 0));
  const first = (["running", "failed", "cancelled"] as const)
    .map((state) => all.find((each) => each.state === state))
    .find(Boolean);
  if (!first) return { state: "done", fraction: 1, latest };
  const together = all.filter(({ createdAt }) => +first.createdAt - +createdAt < MOMENT_MS);
  const count = (of: (each: (typeof all)[number]) => number): number =>
    together.reduce((total, each) => total + of(each), 0);
  const left = count(({ parts }) => parts.reduce((total, part) => total + 1 - part.progress, 0));
  return {
    state: first.state as ValuationProgress["state"],
    fraction: 1 - left / count((each) => each._count.parts),
    name: first.name,
    latest,
  };
}
