import { expect, test } from "vitest";
import { inSpareTime } from "@/lib/server/runtime/spare-time";

/** Each step holds the thread for longer than steps are run together. */
function* slowSteps(name: string, count: number, taken: string[]) {
  for (let step = 1; step <= count; step++) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25);
    yield taken.push(`${name} ${step}`);
  }
}

test("other work gets its turn between two steps", async () => {
  const taken: string[] = [];
  function* steps() {
    setImmediate(() => taken.push("request"));
    yield* slowSteps("draft", 2, taken);
  }
  await inSpareTime(steps(), true).done;
  expect(taken).toEqual(["draft 1", "request", "draft 2"]);
});

test("what a person waits for goes before what was begun ahead", async () => {
  const taken: string[] = [];
  const chores = ["first", "second", "third"].map((name) =>
    inSpareTime(slowSteps(name, 1, taken), false),
  );
  chores[2]!.awaited = true;
  await Promise.all(chores.map(({ done }) => done));
  expect(taken).toEqual(["third 1", "first 1", "second 1"]);
});

test("short work does not wait for the end of long work that began before it", async () => {
  const taken: string[] = [];
  const chores = [slowSteps("long", 8, taken), slowSteps("short", 1, taken)];
  await Promise.all(chores.map((steps) => inSpareTime(steps, true).done));
  expect([taken[0], taken.at(-1)]).toEqual(["long 1", "long 8"]);
});

test("a step that throws ends its own work and no other", async () => {
  const taken: string[] = [];
  function* broken() {
    yield;
    throw new Error("Broken");
  }
  const [failed, other] = [broken(), slowSteps("other", 1, taken)].map((steps) =>
    inSpareTime(steps, true),
  );
  await expect(failed!.done).rejects.toThrow("Broken");
  await other!.done;
  expect(taken).toEqual(["other 1"]);
});
