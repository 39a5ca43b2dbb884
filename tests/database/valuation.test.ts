import { setTimeout } from "node:timers/promises";
import { beforeAll, expect, test, vi } from "vitest";
import { emptyDataset, newRow, type Dataset } from "@/lib/dataset/dataset";
import { Year } from "@/lib/figures/year";
import { withMarketHistory } from "@/lib/samples/market-history";
import type { Actor } from "@/lib/server/access";
import { database } from "@/lib/server/database/client";
import { createCompanyRecord, loadDataset, saveDataset } from "@/lib/server/datasets";
import { NotFound } from "@/lib/server/errors";
import valuePart from "@/lib/server/jobs/valuation-thread";
import { sweep } from "@/lib/server/jobs/sweep";
import { cancelValuation } from "@/lib/server/use-cases/cancel-valuation";
import { downloadProjection } from "@/lib/server/use-cases/download-projection";
import { getValuationProgress } from "@/lib/server/use-cases/get-valuation-progress";
import { openYear } from "@/lib/server/use-cases/open-year";
import { requestPdf } from "@/lib/server/use-cases/request-pdf";
import { restartValuation } from "@/lib/server/use-cases/restart-valuation";
import { createActor, useDatabase } from "../support/database";
import { work } from "../support/worker";
import { caseDataset, latest, madeUp } from "../unit/figures/packs";
import { DATE, bookOf, insurer, productRow, yearOf } from "../unit/life/books";

useDatabase();

let actor: Actor;
beforeAll(async () => {
  actor = await createActor("member");
});

const policy = (at: number) => ({
  age_at_entry: 30 + (at % 7),
  duration_months: at % 13,
  term: 3,
  sum_assured: 1000 + at / 3,
  premium: 25 + (at % 11),
});

const withPolicies = (size: number): Dataset =>
  insurer({
    products: [productRow({ type: "term", lapse_rates: "10%" })],
    policies: [bookOf(Array.from({ length: size }, (_, at) => policy(at)))],
  });

async function store(after: Dataset, id?: string): Promise<string> {
  const companyId =
    id ?? (await createCompanyRecord(database(), { actor, company: after.company }));
  const before = id ? await loadDataset(database(), id) : emptyDataset(after.company);
  await saveDataset(database(), {
    actor,
    companyId,
    before,
    after,
    action: "test",
    summary: "Stored",
  });
  return companyId;
}

const open = async (companyId: string): Promise<Year> =>
  new Year((await openYear({ actor, companyId, period: "2025" }, "read-drafts")).evaluation, DATE);

/** Opens the year as a page would, and waits until its best estimate is in the queue. */
async function asked(companyId: string): Promise<void> {
  expect((await open(companyId)).whyNot("life.best_estimate")).toContain("still running");
  await vi.waitFor(
    async () => expect((await getValuationProgress({ actor, companyId })).state).toBe("running"),
    10_000,
  );
}

test("a policy file reads back whole, and the history shows a changed policy", async () => {
  const dataset = withPolicies(3);
  const companyId = await store(dataset);
  globalThis.ballastPolicies.books.clear();
  expect((await loadDataset(database(), companyId)).policies).toEqual(dataset.policies);

  await store(
    { ...dataset, policies: [bookOf([policy(0), { ...policy(1), premium: 99 }, policy(2)])] },
    companyId,
  );
  const entry = await database().historyEntry.findFirstOrThrow({
    where: { companyId },
    orderBy: { id: "desc" },
  });
  expect([entry.before, entry.after]).toMatchObject(
    [26, 99].map((premium) => ({ policies: [{ policy_id: "P2", premium }] })),
  );
});

test("a large book is split between workers, gives the same answer, and is not valued twice", async () => {
  const dataset = withPolicies(130_000);
  const expected = yearOf(dataset).value("life.best_estimate");
  const companyId = await store(dataset);
  await asked(companyId);
  const value = vi.fn(valuePart);
  await Promise.all([work(value), work(value)]);
  expect(value).toHaveBeenCalledTimes(2);
  expect((await open(companyId)).value("life.best_estimate")).toBe(expected);

  const dearer = { ...dataset, products: [productRow({ type: "term", renewal_expense: 5 })] };
  await store(dearer, companyId);
  await asked(companyId);
  await store(dataset, companyId);
  await work(value);
  expect(value).toHaveBeenCalledTimes(2);
  expect((await open(companyId)).value("life.best_estimate")).toBe(expected);
});

test("a large book's figures are kept while it waits and once it is valued, but not between", async () => {
  const companyId = await store(withPolicies(2500));
  const waiting = await open(companyId);
  await asked(companyId);
  expect((await open(companyId)).evaluation).toBe(waiting.evaluation);
  let valued;
  // A request whose snapshot is from before the result, and which loads the book last.
  await database().$transaction(
    async (tx) => {
      await tx.company.count();
      await work();
      valued = await open(companyId);
      await loadDataset(tx, companyId);
    },
    { isolationLevel: "RepeatableRead" },
  );
  expect((await open(companyId)).evaluation).toBe(valued.evaluation);
  expect(valued.known("life.best_estimate")).toBe(true);
});

test("a request that never reached the queue is made again", async () => {
  const companyId = await store(withPolicies(2500));
  const first = await open(companyId);
  const sql = (text: string) => database().$executeRawUnsafe(`ALTER TABLE "Calculation" ${text}`);
  await sql("ADD CONSTRAINT refuse CHECK (false) NOT VALID");
  expect(first.known("life.best_estimate")).toBe(false);
  await vi.waitFor(async () =>
    expect((await open(companyId)).evaluation).not.toBe(first.evaluation),
  );
  await sql("DROP CONSTRAINT refuse");
  await asked(companyId);
  await work();
  expect((await open(companyId)).known("life.best_estimate")).toBe(true);
});

test("a cancelled valuation stops its worker, stays unknown, and can be run again", async () => {
  const companyId = await store(withPolicies(2500));
  await asked(companyId);
  await work(async (_, signal) => {
    await cancelValuation({ actor, companyId });
    return new Promise((_, stop) => signal.addEventListener("abort", () => stop(signal.reason)));
  });
  expect((await open(companyId)).whyNot("life.best_estimate")).toContain("was cancelled");
  await restartValuation({ actor, companyId });
  await work();
  expect((await open(companyId)).known("life.best_estimate")).toBe(true);
});

test("the part of a killed worker is taken over, until its attempts are used up", async () => {
  // What a killed worker leaves behind: a job that it locked, and no heartbeat.
  const kill = (attempts: number, ago: string) => database().$executeRaw`
    UPDATE graphile_worker._private_jobs
    SET locked_by = 'dead', locked_at = now() - ${ago}::interval, attempts = ${attempts}`;
  const companyId = await store(withPolicies(2500));
  const state = async (): Promise<string> => {
    await sweep();
    await work();
    return (await getValuationProgress({ actor, companyId })).state;
  };
  await asked(companyId);
  await kill(1, "1 second");
  expect(await state()).toBe("running");
  await kill(3, "1 minute");
  expect(await state()).toBe("failed");
  await restartValuation({ actor, companyId });
  await kill(1, "1 minute");
  expect(await state()).toBe("done");
});

test("a valuation and its projections are only for the company's own people", async () => {
  const companyId = await store(withPolicies(1));
  const address = { actor, companyId, period: "2025", policy: "P1" };
  const { bytes } = await downloadProjection(address);
  expect(Buffer.from(bytes).toString().trim().split("\n")).toHaveLength(38);
  const stranger = { ...address, actor: await createActor("member") };
  for (const useCase of [
    downloadProjection,
    getValuationProgress,
    cancelValuation,
    restartValuation,
  ])
    await expect(useCase(stranger)).rejects.toThrow(NotFound);
});

test("a long simulation is a job, and gives what the command line gives", async () => {
  const date = "2025-12-31";
  const dataset = withMarketHistory(caseDataset("asset-liability"));
  dataset.entered.push(
    newRow("entered", { date, figure: "simulation.parameter.scenarios", value: 30_000 }),
  );
  const companyId = await store(dataset);
  const id = "simulation.value_at_risk.995";
  expect((await open(companyId)).whyNot(id)).toContain("still running");
  await vi.waitFor(
    async () => expect((await getValuationProgress({ actor, companyId })).state).toBe("running"),
    10_000,
  );

  await expect(requestPdf({ actor, companyId, period: "2025", final: true })).rejects.toThrow(
    /cannot be final/,
  );
  await work();
  expect(latest(dataset).value(id)).toBeGreaterThan(0);
  expect((await open(companyId)).value(id)).toBe(latest(dataset).value(id));
});

test("a simulation of many policies tells its progress, can be cancelled, and then runs again", async () => {
  const { products, policies, mortality } = withPolicies(400);
  const pack = withMarketHistory(caseDataset("asset-liability"));
  const entered = pack.entered.filter(({ figure }) => !figure.includes(".life"));
  const lines = pack.lines.filter((line) => line.class === "term" || line.class === "group_life");
  const dataset = { ...pack, products, policies, mortality, entered, lines };
  const companyId = await store(dataset);
  const progress = () => getValuationProgress({ actor, companyId });
  const id = "simulation.revaluation_error";
  expect((await open(companyId)).whyNot(id)).toContain("still running");
  await vi.waitFor(async () => expect((await progress()).state).toBe("running"), 10_000);

  const stalled = work(({ port }, signal) => {
    port.postMessage(0.4);
    return setTimeout(60_000, null, { signal });
  });
  await vi.waitFor(async () => expect((await progress()).fraction).toBeCloseTo(0.4), 10_000);
  await cancelValuation({ actor, companyId });
  await stalled;
  expect((await open(companyId)).whyNot(id)).toContain("cancelled");

  await restartValuation({ actor, companyId });
  const shares = [];
  await work((part) =>
    valuePart({ ...part, port: { postMessage: (share) => shares.push(share) } }),
  );
  expect(shares).toEqual(shares.toSorted());
  expect(new Set(shares).size).toBeGreaterThan(5);
  expect((await open(companyId)).value(id)).toBe(latest(dataset).value(id));
  expect(latest(dataset).value(id)).toBeLessThan(1);
});

test("a long bootstrap is a job in parts, and gives what the command line gives", async () => {
  const paid = Array.from({ length: 20 }, (_, origin) =>
    Array.from(
      { length: 20 - origin },
      (_, age) =>
        `Motor,${2006 + origin},${12 * (age + 1)},${Math.round(1000 * Math.sqrt(age + 1) + ((origin * 7 + age * 13) % 50))}`,
    ),
  );
  const dataset = madeUp(
    {
      lines: "line,class,written_premium,premium_reserve,claims_reserve\nMotor,motor,400,190,300",
      triangles: ["line,origin,dev_months,paid", ...paid.flat()].join("\n"),
      reserving_basis: "line,simulations,percentile,margin_method\nMotor,99000,75%,bootstrap",
      reserve_selections: "line,method,reason\nMotor,bootstrap,To try it",
    },
    { business: "general" },
  );
  const companyId = await store(dataset);
  expect((await open(companyId)).whyNot("provisions.total")).toContain(
    "bootstrap, which is still running",
  );
  await vi.waitFor(
    async () =>
      expect(
        await database().calculationPart.count({ where: { calculation: { companyId } } }),
      ).toBe(10),
    10_000,
  );
  await expect(requestPdf({ actor, companyId, period: "2025", final: true })).rejects.toThrow(
    /cannot be final/,
  );
  await work();
  const [inApp, alone] = [await open(companyId), latest(dataset)];
  for (const id of ["provisions.total", "line.motor.claims.bootstrap.percentile_99_5"]) {
    expect(alone.value(id)).toBeGreaterThan(0);
    expect(inApp.value(id)).toBe(alone.value(id));
  }
  expect(inApp.figure("line.motor.claims.bootstrap.mean").formula.basis[0]).toContain(
    "99,000 simulations",
  );
});

test("figures are kept between requests, and never past a change to the data", async () => {
  const dataset = caseDataset("nigeria-life");
  const companyId = await store(dataset);
  const [first, again] = [await open(companyId), await open(companyId)];
  expect(again.evaluation).toBe(first.evaluation);
  const entry = newRow("entered", { date: DATE, figure: "premium.written", value: 7 });
  await store({ ...dataset, entered: [entry] }, companyId);
  expect((await open(companyId)).value("premium.written")).toBe(7);
  await expect(
    openYear({ actor: await createActor("member"), companyId, period: "2025" }, "read-drafts"),
  ).rejects.toThrow(NotFound);
});
