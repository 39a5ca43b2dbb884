// One part of a valuation or a simulation.
import { added } from "@/lib/actuarial/life/value-book";
import { database } from "../database/client";
import { wasUnwanted, watched } from "./on-thread";
import type { PartOfWork } from "./valuation-thread";

export interface Part {
  id: string;
  index: number;
}

export type Value = (work: PartOfWork, signal: AbortSignal) => Promise<string | null>;

/** The last part to finish adds them all, in their fixed order. */
function record(id: string, index: number, result: string): Promise<void> {
  return database().$transaction(async (tx) => {
    const running = await tx.$queryRaw<unknown[]>`
      SELECT 1 FROM "Calculation" WHERE id = ${id} AND state = 'running' FOR UPDATE`;
    if (!running.length) return;
    const where = { calculationId: id };
    await tx.calculationPart.updateMany({ where: { ...where, index }, data: { result } });
    if (await tx.calculationPart.count({ where: { ...where, result: null } })) return;
    const parts = await tx.calculationPart.findMany({ where, orderBy: { index: "asc" } });
    const total = JSON.stringify(parts.map((part) => JSON.parse(part.result!)).reduce(added));
    await tx.calculation.updateMany({
      where: { id },
      data: { state: "done", result: total, finishedAt: new Date() },
    });
    await tx.calculationPart.updateMany({ where, data: { result: "" } });
  });
}

export async function workOnPart({ id, index }: Part, value: Value): Promise<void> {
  const calculation = await database().calculation.findFirst({
    where: { id, state: "running", parts: { some: { index, result: null } } },
  });
  if (!calculation) return;
  const where = { calculationId: id, index, calculation: { state: "running" } };
  try {
    const result = await watched(
      (progress) => database().calculationPart.updateMany({ where, data: { progress } }),
      (port, signal) => value({ ...calculation, index, port }, signal),
    );
    if (result === null) await database().calculation.deleteMany({ where: { id } });
    else await record(id, index, result);
  } catch (error) {
    if (!wasUnwanted(error)) throw error;
  }
}
