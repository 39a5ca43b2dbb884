import { expect, test } from "vitest";
import { Drafter } from "@/lib/report/compose/drafter";
import * as matching from "@/lib/report/matching";
import { planView, simulationView, stressView } from "@/lib/report/outlook";
import { sampleDatasets } from "@/lib/samples";
import { caseDataset, latest } from "../figures/packs";
import { words } from "../report/reading";

const COMPANIES = [...sampleDatasets(), caseDataset("jaiz-2023")];

test.each(COMPANIES.map((dataset) => [dataset.company.name, dataset]))(
  "the Outlook and Matching screens of %s refer only to what they show",
  (_name, dataset) => {
    const { evaluation, date } = latest(dataset);
    const d = new Drafter(evaluation, date);
    const planned = d.known("plan.basis") ? [planView, stressView] : [];
    const parts = [...planned, simulationView, ...Object.values(matching)].flatMap((view) =>
      view(d),
    );
    const text = parts
      .flatMap((part) => part.words.map(({ content }) => words(content)))
      .join("\n");
    expect(text).toContain("Table\u00a01");
    expect(text.match(/.*(\[n[^\]]*\]|undefined|NaN).*/g)).toBeNull();
  },
);

test("the stress tests say what breaks a test that is not the one ranked, and which shock is nearest", () => {
  const { evaluation, date } = latest(COMPANIES[1]);
  const d = new Drafter(evaluation, date);
  const text = stressView(d)
    .flatMap((part) => part.words.map(({ content }) => words(content)))
    .join("\n");
  const haircut = "stress.scenario.haircut_on_government_debt.lowest";
  expect(d.value(`${haircut}.nigeria.capital_adequacy_ratio`)).toBeGreaterThan(1);
  expect(d.value(`${haircut}.ec.coverage`)).toBeLessThan(1);
  expect(text).toContain(
    "economic capital is not always covered under “Haircut on government debt”",
  );
  expect(text).toContain("the nearest is “Haircut on government debt”");
});
