// A server answers on one thread. Long work is done a step at a time, in the gaps between requests.
import { performance } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";

/** Steps run together for about this long. */
const STRETCH_MS = 15;
/** Long enough for Postgres to answer a request that waits on it. */
const GAP_MS = 3;
/** The thread counts as free when it was busy for less than this share of a gap. */
const FREE = 0.3;
/** On a server that is never free, the work still gets a turn this often. */
const LONGEST_WAIT_MS = { awaited: 30, ahead: 500 };
/** Work that has had less than this may be nearly done, so it goes before a long draft. */
const SHORT_MS = 100;

export interface Chore {
  /** Settles after the last step, or with the first that throws. */
  done: Promise<void>;
  /** Whether a person is waiting for it, which puts it before the others. It may be set later. */
  awaited: boolean;
}

interface Queued extends Chore {
  /** Returns whether it was the last. */
  step(): boolean;
  spentMs: number;
}

// Next loads this module for pages and again for routes, and both run on the one thread.
const queue = ((globalThis as { ballastChores?: Queued[] }).ballastChores ??= []);

const first = (): Queued | undefined =>
  queue.find(({ awaited, spentMs }) => awaited && spentMs < SHORT_MS) ??
  queue.find(({ awaited }) => awaited) ??
  queue[0];

async function giveWay(): Promise<void> {
  const start = performance.now();
  const waitedEnough = (): boolean =>
    performance.now() - start > LONGEST_WAIT_MS[first()?.awaited ? "awaited" : "ahead"];
  let busy: boolean;
  do {
    const before = performance.eventLoopUtilization();
    await pause(GAP_MS);
    busy = performance.eventLoopUtilization(before).utilization > FREE;
  } while (busy && !waitedEnough());
}

async function work(): Promise<void> {
  while (queue.length) {
    await giveWay();
    const end = performance.now() + STRETCH_MS;
    for (let chore = first(); chore && performance.now() < end; chore = first()) {
      const start = performance.now();
      if (chore.step()) queue.splice(queue.indexOf(chore), 1);
      chore.spentMs += performance.now() - start;
    }
  }
}

export function inSpareTime(steps: Iterator<unknown>, awaited: boolean): Chore {
  let step!: Queued["step"];
  const done = new Promise<void>((resolve, reject) => {
    step = () => {
      try {
        if (!steps.next().done) return false;
        resolve();
      } catch (error) {
        reject(error);
      }
      return true;
    };
  });
  const chore = { done, awaited, step, spentMs: 0 };
  if (queue.push(chore) === 1) void work();
  return chore;
}
