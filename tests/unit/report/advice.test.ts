import { expect, test } from "vitest";
import { evaluate } from "@/lib/regimes/evaluate";
import { buildReport } from "@/lib/report/build";
import { plainText } from "@/lib/report/model/walk";
import { figuresInText } from "@/lib/report/uses";
import { sampleDatasets } from "@/lib/samples";
import { madeUp } from "../figures/packs";

function drafted(dataset) {
  const report = buildReport(evaluate(dataset), dataset.company.year_end);
  const block = (id) => report.sections.flatMap(({ blocks }) => blocks).find((b) => b.id === id);
  const words = (id) => plainText(block(id).content).replaceAll("\u00a0", " ");
  return { report, block, words };
}

test.each(sampleDatasets())("whatever is marked against $company.name draws advice", (dataset) => {
  const { report, block, words } = drafted(dataset);
  const advised = figuresInText(block("summary.recommendations").content).map(({ id }) => id);
  const keys = report.recommendations.map(({ key }) => key);
  const outside = block("table.scorecard")
    .rows.filter(({ cells }) => cells.at(-1).text === "Outside")
    .map(({ cells }) => cells.at(-4).figure.id);
  expect(outside).not.toEqual([]);
  // Advice on prices and on concentration names the lines at fault instead.
  const byLine = (id) =>
    (/combined/.test(id) && keys.includes("pricing")) ||
    (/\.concentration$/.test(id) && keys.includes("concentration"));
  expect(outside.filter((id) => !advised.includes(id) && !byLine(id))).toEqual([]);
  expect(keys.includes("outlook")).toBe(words("summary.points").includes("not satisfactory"));
});

test("a return and growth that inflation outruns call for action", () => {
  // A return of 100 on 1,000, and growth of 10%, when prices rose by 25%: 1.1 / 1.25 is 0.88.
  const financials =
    "item,2024,2025\nshareholders_funds,1000,1000\nprofit_after_tax,90,100\ninflation,25%,25%";
  const lines = "year,line,class,written_premium\n2024,Term,term,500\n2025,Term,term,550";
  const advice = drafted(madeUp({ financials, lines })).words("summary.recommendations");
  expect(advice).toContain("Improve the return on equity. It was 10.0%, below inflation of 25%.");
  expect(advice).toContain("In real terms, the change in gross written premium was −12.0%, below");
});

test("rules that are applied only for comparison do not make the outlook unsatisfactory", () => {
  const jamaican = sampleDatasets().find(({ company }) => company.country === "JM");
  const { words } = drafted(jamaican);
  expect(words("summary.verdict")).toContain("only for comparison");
  expect(words("conclusions.outlook")).not.toContain("Solvency II capital requirement");
});
