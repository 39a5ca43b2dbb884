// A run's result is kept by its model and its book. The server hands a long run to its workers.
import { simulateCapital, type LossSummary } from "@/lib/actuarial/economy/loss-summary";
import type { LossModel } from "@/lib/actuarial/economy/one-year-loss";
import type { Dataset } from "@/lib/dataset/dataset";
import type { PolicyBook } from "@/lib/dataset/policies";
import { parseId } from "@/lib/figures/scope";
import { SCENARIOS } from "./loss-model";

/** So many scenarios take about a tenth of a second, unless they revalue policies. */
const MOST_INLINE = 20_000;
const MOST_KEPT = 64;

/** A string says why there is no result yet. */
export type Runner = (model: LossModel, book?: PolicyBook) => LossSummary | string;

const runners = new WeakMap<Dataset["company"], Runner>();
const kept = new WeakMap<object, Map<string, LossSummary>>();
const NO_BOOK = {};

const isLong = (model: LossModel): boolean => model.scenarios > MOST_INLINE || !!model.policies;

export const maySimulateLong = ({ market_history, entered, policies }: Dataset): boolean =>
  market_history.length > 0 &&
  (policies.length > 0 ||
    entered.some(({ figure, value }) => parseId(figure).base === SCENARIOS && value > MOST_INLINE));

export function simulateElsewhere({ company }: Dataset, runner: Runner): void {
  runners.set(company, runner);
}

export function resultOf(
  { company }: Dataset,
  model: LossModel,
  book?: PolicyBook,
): LossSummary | string {
  const runner = isLong(model) && runners.get(company);
  if (runner) return runner(model, book);
  const results = kept.get(book ?? NO_BOOK) ?? new Map<string, LossSummary>();
  const key = JSON.stringify(model);
  const result = results.get(key) ?? simulateCapital(model, book);
  if (results.size >= MOST_KEPT) results.clear();
  kept.set(book ?? NO_BOOK, results.set(key, result));
  return result;
}
