import { expect, test } from "vitest";
import { evaluate } from "@/lib/regimes/evaluate";
import { boardCopyOf } from "@/lib/report/board/copy";
import { explanationKey } from "@/lib/report/board/explanations";
import { buildReport } from "@/lib/report/build";
import { Drafter } from "@/lib/report/compose/drafter";
import { reportDigest, sectionDigests } from "@/lib/report/digest";
import { PLAIN_LAYOUT } from "@/lib/report/model/authored";
import { overviewOf } from "@/lib/report/overview";
import { plainText } from "@/lib/report/model/walk";
import { sampleDatasets } from "@/lib/samples";
import { caseDataset, madeUp } from "../figures/packs";

function copyOf(dataset, authored = {}) {
  const d = new Drafter(evaluate(dataset), dataset.company.year_end);
  const report = buildReport(d.evaluation, d.date, { forBoard: true, ...authored });
  return { d, report, ...boardCopyOf(d, report) };
}

const refsIn = (value) =>
  typeof value !== "object" || value === null
    ? []
    : typeof value.id === "string" && typeof value.date === "string"
      ? [value]
      : Object.values(value).flatMap(refsIn);

test.each(sampleDatasets().map((dataset) => [dataset.company.name, dataset]))(
  "%s has six indicators with limits, a meaning for each, and every figure explained",
  (_, dataset) => {
    const { d, report, brief, explanations, digest } = copyOf(dataset);
    expect(brief.indicators).toHaveLength(6);
    for (const { label, level, trend, value } of brief.indicators) {
      expect([typeof level, trend.length > 1], label).toEqual(["number", true]);
      expect(explanations[explanationKey(value.figure)].meaning, label).toBeTruthy();
    }
    const unexplained = refsIn([report.sections, brief]).filter(
      (ref) => !explanations[explanationKey(ref)],
    );
    expect(unexplained).toEqual([]);
    const apart = JSON.stringify([brief, overviewOf(d.evaluation, d.date)]);
    expect(apart).not.toContain("no longer in the");
    const named = [...brief.gauge.levels.slice(1), ...brief.gauge.amounts.slice(0, 2)];
    const terms = brief.terms.map(({ term }) => term);
    expect(terms).toEqual(expect.arrayContaining(named.map(({ name, label }) => name ?? label)));
    // An approval of the fair copy must hold for the draft that it was made from.
    const draft = buildReport(d.evaluation, d.date);
    expect(reportDigest(sectionDigests(draft, d.evaluation))).toBe(digest);
  },
);

test("the gauge and the decisions are those of the published report", () => {
  const { brief } = copyOf(caseDataset("jaiz-2023"));
  // ₦279.9m of shareholders' funds against a minimum of ₦500m.
  expect(brief.gauge.value).toBeCloseTo(0.56, 2);
  expect(brief.gauge.amounts.at(-1)).toMatchObject({
    label: "Shortfall",
    amount: { text: "₦220.1m" },
  });
  expect(brief.decisions[0].owner).toBe("The board");
  expect(plainText(brief.decisions[0].content)).toContain("₦220.1m");
});

test("the brief has the actuary's words, and not the advice that they left out", () => {
  const dataset = caseDataset("jaiz-2023");
  const [{ key }] = copyOf(dataset).brief.decisions;
  const content = {
    type: "doc",
    content: [{ type: "paragraph", content: [{ type: "text", text: "Short." }] }],
  };
  const { brief } = copyOf(dataset, {
    edits: { "summary.verdict": { content, draftHash: "" } },
    advice: [{ key, dropped: true }],
  });
  expect(plainText(brief.verdict.content)).toBe("Short.");
  expect(brief.decisions.map((decision) => decision.key)).not.toContain(key);
});

test("an unknown ratio has no needle and no verdict of sound", () => {
  const { brief } = copyOf(madeUp({}, { regimes: "nigeria" }));
  expect([brief.gauge.value, brief.verdict.status]).toEqual([null, "unknown"]);
});

test.each([
  [1.99, "breached", /below the prescribed capital requirement/],
  [2, "met", /^Meets its capital requirements/],
])("a Kenyan ratio of %d is headed %s", (value, status, words) => {
  const dataset = sampleDatasets().find(({ company }) => company.regimes.includes("kenya"));
  const row = { date: "2025-12-31", fund: null, restated: false, reason: "A test" };
  dataset.entered.push({ ...row, figure: "kenya.capital_adequacy_ratio", value });
  expect(copyOf(dataset).brief.verdict).toMatchObject({
    status,
    headline: expect.stringMatching(words),
  });
});

test("an indicator outside its limit is never crowded out by one within it", () => {
  // (₦19.752m + ₦2.424m) came back for ₦58.298m of retakaful.
  const { indicators } = copyOf(caseDataset("jaiz-2023")).brief;
  expect(indicators.find(({ value }) => value.text === "38.0%").verdict.status).toBe("breached");
});

test("relying on one reinsurer is among the indicators", () => {
  const dataset = sampleDatasets().find(({ company }) => company.regimes.includes("jamaica"));
  expect(new Set(dataset.treaties.map(({ reinsurer }) => reinsurer)).size).toBe(1);
  expect(copyOf(dataset).brief.indicators).toContainEqual(
    expect.objectContaining({
      label: "Largest reinsurer’s share of cover",
      verdict: { status: "breached", text: "Above the threshold" },
    }),
  );
});

test("a retention ratio is explained as a share of premium, and not as a treaty's retention", () => {
  const { explanations } = copyOf(caseDataset("jaiz-2023"));
  const { meaning } = explanations["2023-12-31 ratio.earned_retention"];
  expect(meaning).toMatch(/share of its contribution/);
});

test("the board is asked to decide only what the report prints", () => {
  const decisions = (authored) => copyOf(caseDataset("jaiz-2023"), authored).brief.decisions;
  const lists = ["summary.recommendations", "conclusions.recommendations"];
  expect(decisions({ layout: { ...PLAIN_LAYOUT, hidden: lists } })).toEqual([]);

  const paragraph = { type: "paragraph", content: [{ type: "text", text: "Merge." }] };
  const edit = { content: { type: "doc", content: [paragraph] }, draftHash: "" };
  const written = decisions({ edits: Object.fromEntries(lists.map((id) => [id, edit])) });
  expect(written.map(({ content }) => plainText(content))).toEqual(["Merge."]);
});
