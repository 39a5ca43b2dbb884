import { expect, test, vi } from "vitest";
import { Projection } from "@/lib/outlook/projection";
import { evaluate } from "@/lib/regimes/evaluate";
import { buildReport, composeDraft } from "@/lib/report/build";
import { Drafter } from "@/lib/report/compose/drafter";
import { Draft } from "@/lib/report/draft";
import { sampleDatasets } from "@/lib/samples";

const dataset = sampleDatasets().find(({ company }) => company.business === "general")!;
const date = dataset.company.year_end;
const draftOf = (evaluation) => new Draft(new Drafter(evaluation, date), {});

test("the groundwork runs every projection that a draft needs, few in any step", () => {
  const run = vi.spyOn(Projection.prototype, "run");
  const evaluation = evaluate(dataset);
  const runs = Array.from(draftOf(evaluation).steps(), () => run.mock.calls.splice(0).length);
  // A reverse test is one step, and tries about ten sizes.
  expect(Math.max(...runs)).toBeLessThan(20);
  expect(runs.reduce((a, b) => a + b)).toBeGreaterThan(40);
  buildReport(evaluation, date);
  expect(run).not.toHaveBeenCalled();
  run.mockRestore();
});

test("a report is the same with the groundwork as without", async () => {
  const prepared = draftOf(evaluate(dataset));
  Array.from(prepared.steps());
  // Fresh modules, so that no result is taken from what the first evaluation left behind.
  vi.resetModules();
  const fresh = await import("@/lib/regimes/evaluate");
  const { buildReport: build } = await import("@/lib/report/build");
  expect(composeDraft(prepared).report).toEqual(build(fresh.evaluate(dataset), date));
});
