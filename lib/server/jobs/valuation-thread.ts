// Runs on a worker thread, so that pages stay quick while a book is valued or capital simulated.
import type { MessagePort } from "node:worker_threads";
import { simulateCapital } from "@/lib/actuarial/economy/loss-summary";
import { partsOf, valueParts } from "@/lib/actuarial/life/value-book";
import type { PolicyBook } from "@/lib/dataset/policies";
import { policiesOf, type RunRequest } from "@/lib/life/runs";
import { database } from "../database/client";
import { loadBooks } from "../policy-files";
import { BOOTSTRAP, bootstrapPart } from "./bootstraps";
import { SIMULATION } from "./simulations";

export interface PartOfWork {
  companyId: string;
  bookHash: string;
  previousHash: string | null;
  request: string;
  index: number;
  /** A part that is long posts the share done here. */
  port: MessagePort;
}

/** The part's result as JSON, or `null` when its policy file has since been replaced. */
export default async function valuePart(work: PartOfWork): Promise<string | null> {
  if (work.bookHash === BOOTSTRAP) return bootstrapPart(work.request, work.index);
  const { companyId } = work;
  const stored = async (hash: string | null): Promise<PolicyBook | undefined> =>
    hash ? (await loadBooks(database(), { companyId, hash }))[0] : undefined;
  if (work.bookHash === SIMULATION) {
    const policies = await stored(work.previousHash);
    if (work.previousHash && !policies) return null;
    const report = (share: number): void => work.port.postMessage(share);
    return JSON.stringify(simulateCapital(JSON.parse(work.request), policies, report));
  }
  const [book, previous] = [await stored(work.bookHash), await stored(work.previousHash)];
  if (!book || (work.previousHash && !previous)) return null;
  const request: RunRequest = JSON.parse(work.request);
  const policies = policiesOf({ book, previous, request });
  const part = { index: work.index, of: partsOf(book.size) };
  return JSON.stringify(valueParts(policies, request.basis, request.measures, [part])[0]);
}
