import { expect, test } from "vitest";
import { keepAhead, keptFor, keptResult } from "@/lib/server/kept-results";
import { editData } from "@/lib/server/use-cases/edit-data";
import { openYear } from "@/lib/server/use-cases/open-year";
import { company, type Address } from "../support/companies";
import { useDatabase } from "../support/database";

useDatabase();

test("a result is kept for one company, its present data and the same inputs, and cannot be altered", async () => {
  let made = 0;
  const result = async (at: Address, input: string) => {
    const { evaluation } = await openYear({ ...at, period: "2025" }, "read-drafts");
    return keptResult({ evaluation, inputs: [input], make: () => ({ count: ++made }) });
  };
  const [ours, twin] = [await company(), await company()];
  const first = await result(ours, "a");
  expect(() => (first.count = 99)).toThrow(TypeError);
  expect(await result(ours, "a")).toEqual({ count: 1 });
  expect(await result(ours, "b")).toEqual({ count: 2 });
  expect(await result(twin, "a")).toEqual({ count: 3 });
  const cells = { channel: "Direct", written_premium: "1" };
  await editData({ ...ours, edit: { kind: "add", sheet: "channels", date: "2025-12-31", cells } });
  expect(await result(ours, "a")).toEqual({ count: 4 });
});

const figuresOf = async (at: Address) =>
  (await openYear({ ...at, period: "2025" }, "read-drafts")).evaluation;

test("a result that was begun ahead is made once, however many ask for it meanwhile", async () => {
  let made = 0;
  const recipe = { evaluation: await figuresOf(await company()), inputs: [], make: () => ++made };
  const ahead = keepAhead({ ...recipe, steps: [1, 2, 3].values() });
  expect(await Promise.all([keptResult(recipe), keptResult(recipe), ahead])).toEqual([
    1,
    1,
    undefined,
  ]);
});

test("two who open a company together get the same figures", async () => {
  const at = await company();
  const [first, second] = await Promise.all([figuresOf(at), figuresOf(at)]);
  expect(first === second).toBe(true);
});

test("a fund's screen is not given the company's, nor one year's another's", async () => {
  const evaluation = await figuresOf(await company());
  const places = [
    { date: "2025-12-31", fund: null },
    { date: "2025-12-31", fund: "life" },
    { date: "2024-12-31", fund: null },
  ];
  for (const place of places)
    expect(await keptFor({ evaluation, ...place }, "screen", () => place)).toEqual(place);
});

test("work on figures that have been replaced is dropped, unless someone waits for it", async () => {
  const at = await company();
  const evaluation = await figuresOf(at);
  const cells = { channel: "Direct", written_premium: "1" };
  await editData({ ...at, edit: { kind: "add", sheet: "channels", date: "2025-12-31", cells } });
  await figuresOf(at);
  let made = 0;
  const recipe = () => ({ evaluation, inputs: [], steps: [1, 2].values(), make: () => ++made });
  await keepAhead(recipe());
  expect(made).toBe(0);
  expect(await keptResult(recipe())).toBe(1);
});

test("a failure reaches whoever asked, and is not kept", async () => {
  const recipe = { evaluation: await figuresOf(await company()), inputs: [] };
  const make = () => {
    throw new Error("No draft");
  };
  await expect(keptResult({ ...recipe, make })).rejects.toThrow("No draft");
  expect(await keptResult({ ...recipe, make: () => "A draft" })).toBe("A draft");
});
