// Large books are valued by the workers. A page that wants a result it lacks asks for it here, and
// goes on without it.
import { partsOf } from "@/lib/actuarial/life/value-book";
import type { Dataset } from "@/lib/dataset/dataset";
import type { PolicyBook } from "@/lib/dataset/policies";
import { runElsewhere, type Runner, type Unfinished } from "@/lib/life/runs";
import { sha256 } from "@/lib/report/sha256";
import { database, type Transaction } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { hashOf } from "../policy-files";
import { log } from "../runtime/log";

/** A book of up to this many records is valued within the request. */
const LARGEST_INLINE = 2000;
export const ATTEMPTS = 3;
/** Raise this whenever the engine's answers change, so that no earlier result is used. */
const ENGINE_VERSION = 1;
const MOST_RESULTS = 150;
const MOST_IN_MEMORY = 600;

const shared = globalThis as {
  ballastResults?: Map<string, unknown>;
  ballastLostRequests?: Map<string, number>;
};
/** By the company and the calculation's key. */
const results = (shared.ballastResults ??= new Map<string, unknown>());
/** By the company. Figures that wait on a request that never reached the queue must start afresh. */
export const lostRequests = (shared.ballastLostRequests ??= new Map<string, number>());

const isLarge = ({ size }: PolicyBook): boolean => size > LARGEST_INLINE;

export const hasLargeBook = ({ policies }: Dataset): boolean => policies.some(isLarge);

export async function queueParts(tx: Transaction, id: string): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      'valuation', json_build_object('id', "calculationId", 'index', "index"),
      job_key => "calculationId" || ':' || "index", max_attempts => ${ATTEMPTS}::int)
    FROM "CalculationPart" WHERE "calculationId" = ${id} AND result IS NULL ORDER BY "index"`;
}

type Wanted = Pick<
  Prisma.CalculationCreateManyInput,
  "companyId" | "key" | "name" | "date" | "bookHash" | "previousHash" | "request"
>;

/** Asks for a calculation, and does not wait: the page that wants it goes on without it. */
export function queueCalculation(data: Wanted, parts: number): void {
  database()
    .$transaction(async (tx) => {
      const select = { id: true };
      // Another request may have asked first.
      const [made] = await tx.calculation.createManyAndReturn({
        data,
        select,
        skipDuplicates: true,
      });
      if (!made) return;
      await tx.calculationPart.createMany({
        data: Array.from({ length: parts }, (_, index) => ({ calculationId: made.id, index })),
      });
      await queueParts(tx, made.id);
    })
    .catch((error: unknown) => {
      lostRequests.set(data.companyId, (lostRequests.get(data.companyId) ?? 0) + 1);
      log.warn("A calculation could not be queued, and will be asked for again", { error });
    });
}

/** The results of a company's calculations on some books, by key, or else the state that each is in. */
export async function knownResults<Result>(
  tx: Transaction,
  companyId: string,
  bookHashes: string[],
  parse: (result: string) => Result = JSON.parse,
): Promise<Map<string, Result | Unfinished>> {
  const calculations = await tx.calculation.findMany({
    where: { companyId, bookHash: { in: bookHashes } },
    select: { id: true, key: true, state: true },
  });
  if (results.size > MOST_IN_MEMORY) results.clear();
  const known = new Map<string, Result | Unfinished>();
  for (const { id, key, state } of calculations) {
    const place = `${companyId} ${key}`;
    if (state === "done" && !results.has(place)) {
      const found = await tx.calculation.findUnique({ where: { id }, select: { result: true } });
      if (!found?.result) continue;
      results.set(place, parse(found.result));
    }
    known.set(key, state === "done" ? (results.get(place) as Result) : (state as Unfinished));
  }
  return known;
}

/** Hands the company's large books to the workers, with the results that they already have. */
export async function delegateValuations(
  tx: Transaction,
  companyId: string,
  books: PolicyBook[],
): Promise<void> {
  const large = books.filter(isLarge);
  if (!large.length) return;
  const known = await knownResults<ReturnType<Runner>>(
    tx,
    companyId,
    books.map((book) => hashOf(book)!),
  );
  const runner: Runner = (run) => {
    const hashes = [run.book, run.previous ?? run.book].map(hashOf);
    const key = sha256(JSON.stringify([ENGINE_VERSION, hashes, run.request]));
    // A book has one runner, and a slow request may leave one that knows less than the last did.
    const result = results.get(`${companyId} ${key}`) as ReturnType<Runner> | undefined;
    if (result) return result;
    if (!known.has(key) && hashes.every(Boolean)) {
      known.set(key, "running");
      const { name, book, previous, request } = run;
      queueCalculation(
        {
          companyId,
          key,
          name,
          date: new Date(book.date),
          bookHash: hashOf(book)!,
          previousHash: previous && hashOf(previous),
          request: JSON.stringify(request),
        },
        partsOf(book.size),
      );
    }
    return known.get(key) ?? "running";
  };
  for (const book of large) runElsewhere(book, runner);
}

/** After a change to the data, drops the work that is under way and all but the latest results. */
export async function dropSuperseded(tx: Transaction, companyId: string): Promise<void> {
  const latest = await tx.calculation.findMany({
    where: { companyId, state: "done" },
    orderBy: { createdAt: "desc" },
    take: MOST_RESULTS,
    select: { id: true },
  });
  await tx.calculation.deleteMany({
    where: { companyId, id: { notIn: latest.map(({ id }) => id) } },
  });
}
