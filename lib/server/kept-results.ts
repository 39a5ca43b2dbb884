// Plain data that follows from a company's figures, made once, in the server's spare time.
import { deserialize, serialize } from "node:v8";
import type { Evaluation } from "@/lib/figures/evaluation";
import { sha256 } from "@/lib/report/sha256";
import { isLatest, stampOf } from "./evaluations";
import { inSpareTime, type Chore } from "./runtime/spare-time";

const MOST_BYTES = 100e6;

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
  bytes?: Buffer;
}

// Pages and routes cannot share an evaluation, whose engines keep state in their modules. They can share bytes.
const results = ((globalThis as { ballastDrafts?: Map<string, Kept> }).ballastDrafts ??= new Map<
  string,
  Kept
>());

function forgetOldest(): void {
  let total = 0;
  for (const [key, { bytes }] of [...results].reverse())
    if (bytes && (total += bytes.length) > MOST_BYTES) results.delete(key);
}

function begun({ evaluation, inputs, steps, make }: Recipe<unknown>): Kept {
  const key = sha256(JSON.stringify([stampOf(evaluation), inputs]));
  function* work(): Generator<void> {
    try {
      while (steps && !steps.next().done) {
        if (!kept.chore.awaited && !isLatest(evaluation)) return;
        yield;
      }
      kept.bytes = serialize(make());
    } finally {
      if (kept.bytes) forgetOldest();
      else results.delete(key);
    }
  }
  const kept: Kept = results.get(key) ?? { chore: inSpareTime(work(), false) };
  results.delete(key);
  results.set(key, kept);
  return kept;
}

/** Each caller gets its own copy. */
export async function keptResult<Result>(recipe: Recipe<Result>): Promise<Result> {
  const kept = begun(recipe);
  kept.chore.awaited = true;
  await kept.chore.done;
  return deserialize(kept.bytes!);
}

/** Begins a result that is likely to be asked for. It is dropped if the figures change first. */
export const keepAhead = (recipe: Recipe<unknown>): Promise<void> => begun(recipe).chore.done;
