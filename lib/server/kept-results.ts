// Plain data that follows from a company's figures, made once, in the server's spare time.
import { deserialize, serialize } from "node:v8";
import type { Evaluation } from "@/lib/figures/evaluation";
import type { Year } from "@/lib/figures/year";
import { sha256 } from "@/lib/report/sha256";
import { isLatest, stampOf } from "./evaluations";
import { inSpareTime, type Chore } from "./runtime/spare-time";

/** When serialized. As objects they take more. */
const MOST_BYTES = 40e6;

/** A result follows from the figures and from `inputs` alone. */
export interface Recipe<Result> {
  evaluation: Evaluation;
  inputs: unknown[];
  /** Steps to take first, which leave `make` little to do. */
  steps?: Iterator<unknown>;
  make(): Result;
}

interface Kept {
  chore: Chore;
  made?: { result: unknown; bytes: number };
}

// Pages and routes cannot share an evaluation, whose engines keep state in their modules. They can share plain data.
const results = ((globalThis as { ballastDrafts?: Map<string, Kept> }).ballastDrafts ??= new Map<
  string,
  Kept
>());

function forgetOldest(): void {
  let total = 0;
  for (const [key, { made }] of [...results].reverse())
    if (made && (total += made.bytes) > MOST_BYTES) results.delete(key);
}

function frozen(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  for (const part of Object.values(Object.freeze(value))) frozen(part);
  return value;
}

function begun({ evaluation, inputs, steps, make }: Recipe<unknown>): Kept {
  const key = sha256(JSON.stringify([stampOf(evaluation), inputs]));
  function* work(): Generator<void> {
    try {
      while (steps && !steps.next().done) {
        if (!kept.chore.awaited && !isLatest(evaluation)) return;
        yield;
      }
      // A copy holds on to nothing of the evaluation's.
      const copy = serialize(make());
      kept.made = { result: frozen(deserialize(copy)), bytes: copy.length };
    } finally {
      if (kept.made) forgetOldest();
      else results.delete(key);
    }
  }
  const kept: Kept = results.get(key) ?? { chore: inSpareTime(work(), false) };
  results.delete(key);
  results.set(key, kept);
  return kept;
}

/** Every caller gets the same objects, so they are frozen. */
export async function keptResult<Result>(recipe: Recipe<Result>): Promise<Result> {
  const kept = begun(recipe);
  kept.chore.awaited = true;
  await kept.chore.done;
  return kept.made!.result as Result;
}

/** The same for what follows from one year's figures, of the company or a fund. */
export const keptFor = <Result>(
  { evaluation, date, fund }: Year,
  name: string,
  make: () => Result,
  steps?: Iterator<unknown>,
): Promise<Result> => keptResult({ evaluation, inputs: [name, date, fund], steps, make });

/** Begins a result that is likely to be asked for. It is dropped if the figures change first. */
export const keepAhead = (recipe: Recipe<unknown>): Promise<void> => begun(recipe).chore.done;
