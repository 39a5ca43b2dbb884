import { expect, test, vi } from "vitest";
import { Projection } from "@/lib/outlook/projection";
import { evaluate } from "@/lib/regimes/evaluate";
import { buildReport } from "@/lib/report/build";
import { groundwork } from "@/lib/report/groundwork";
import { sampleDatasets } from "@/lib/samples";

const dataset = sampleDatasets().find(({ company }) => company.business === "general")!;
const date = dataset.company.year_end;

test("the groundwork runs every projection that a draft needs, few in any step", () => {
  const run = vi.spyOn(Projection.prototype, "run");
  const evaluation = evaluate(dataset);
  const runs = Array.from(groundwork(evaluation, date), () => run.mock.calls.splice(0).length);
  // A reverse test is one step, and tries about ten sizes.
  expect(Math.max(...runs)).toBeLessThan(20);
  expect(runs.reduce((a, b) => a + b)).toBeGreaterThan(40);
  buildReport(evaluation, date);
  expect(run).not.toHaveBeenCalled();
  run.mockRestore();
});

test("a report is the same with the groundwork as without", async () => {
  const prepared = evaluate(dataset);
  Array.from(groundwork(prepared, date));
  // Fresh modules, so that no result is taken from what the first evaluation left behind.
  vi.resetModules();
  const fresh = await import("@/lib/regimes/evaluate");
  const { buildReport: build } = await import("@/lib/report/build");
  expect(buildReport(prepared, date)).toEqual(build(fresh.evaluate(dataset), date));
});
