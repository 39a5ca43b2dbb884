import { describe, expect, test } from "vitest";
import { blocksIssue } from "@/lib/checks/kinds";
import { clientNotices, proseFindings } from "@/lib/checks/prose";
import { withFix } from "@/lib/checks/prose/fix";
import { Year } from "@/lib/figures/year";
import { evaluate } from "@/lib/regimes/evaluate";
import { buildReport } from "@/lib/report/build";
import { OPINION } from "@/lib/report/model/authored";
import { passagesOf, plainText } from "@/lib/report/model/walk";
import { outlinesFor } from "@/lib/report/outline";
import { sampleDatasets } from "@/lib/samples";
import { caseDataset, latest } from "../figures/packs";

// The published report: capital is 56% of the minimum, provisions ₦913.3m, economic capital ₦270.9m.
const year = latest(caseDataset("jaiz-2023"));
const CLIENTS = ["Harmattan Life Assurance Plc", "First Mutual Ltd"];
const opinionIn = (report) =>
  passagesOf(report).find(({ passage }) => passage.id === OPINION).passage;
const draft = buildReport(year.evaluation, year.date);
const { draftHash } = opinionIn(draft);

const text = (words) => ({ type: "text", text: words });
const doc = (...content) => ({ type: "doc", content: [{ type: "paragraph", content }] });
const written = (content, more) =>
  buildReport(year.evaluation, year.date, {
    edits: { [OPINION]: { content, draftHash, ...more } },
  });
const about = (report) =>
  [...proseFindings(year, report), ...clientNotices(year, report, CLIENTS)].filter(
    ({ anchor }) => anchor === OPINION,
  );

/** Puts typed words in the one draft, which saves building a report for each sentence. */
function check(words) {
  Object.assign(opinionIn(draft), { edited: true, content: doc(text(words)) });
  return about(draft);
}

test.each([
  ["Technical provisions were ₦913.3m.", "typed-number", "provisions.total"],
  ["We hold ₦279,886,000 for the owners.", "typed-number", "accounts.shareholders_funds"],
  ["That leaves a margin, at 103.3%.", "typed-number", "ec.coverage"],
  ["Written contribution fell by 56.7%.", "typed-number", "premium.written.change"],
  ["The claims ratio is 74.86 per cent.", "typed-number", "ratio.claims"],
  ["Technical liabilities were estimated at N987 million.", "number-differs", "provisions.total"],
  ["Technical provisions are ₦2.4bn.", "number-differs", "provisions.total"],
  ["The capital that the risks call for is about N270mn.", "number-differs", "ec.required"],
  ["Shareholders’ funds stand at ₦393.8m.", "number-differs", "accounts.shareholders_funds"],
  [
    "Jaiz Takaful remains adequately capitalized with a strong portfolio.",
    "verdict-contradicted",
    "nigeria.capital_adequacy_ratio",
  ],
  [
    "The company meets the statutory minimum capital.",
    "verdict-contradicted",
    "nigeria.capital_adequacy_ratio",
  ],
  [
    "The company does not meet its economic capital requirement.",
    "verdict-contradicted",
    "ec.coverage",
  ],
  ["Gross written premium increased over the year.", "verdict-contradicted", "premium.written"],
  ["The company made an underwriting profit.", "verdict-contradicted", "ratio.combined"],
  ["The treaty gave good value for money.", "verdict-contradicted", "reinsurance.value_for_money"],
  ["This is our opinion as at 31st December 2022.", "last-years-date"],
  ["We reviewed the financial year 2022.", "last-years-date"],
  ["The board of Harmattan Life Assurance Plc has seen it.", "other-insurer"],
  ["The Unheard Of Insurance Company Limited is sound.", "other-insurer"],
  ["This report is for Jaiz Takaful Assurance Limited.", "wrong-name"],
  ["Table 9 below shows the ratios.", "typed-reference"],
  ["The matrix is in Appendix 3.", "typed-reference"],
  ["The company is invested in both quoted and unquoted equities.", "not-held"],
  ["The company holds investment property in Abuja.", "not-held"],
  ["It follows Guidance Note GN2v1.1.", "outdated-basis"],
  ["The premium residue is ample.", "outdated-basis"],
  ["The fine was ₹40,404.", "wrong-currency"],
])("“%s” holds up the report as %s", (words, code, figure) => {
  const blocking = check(words).filter(blocksIssue);
  expect(blocking).toMatchObject([{ code, ...(figure && { figure }) }]);
});

test.each([
  "The company is not adequately capitalised under the regulatory requirements.",
  "It is well capitalised on a risk-based basis, but does not meet the statutory minimum capital.",
  "With new shares it would meet the statutory minimum capital.",
  "We recommend that the board act to remain adequately capitalised.",
  "Written contribution fell, and the claims ratio rose.",
  "Reinsurance gave poor value for money.",
  "A combined ratio of greater than 100% generally indicates a loss, at 99.5% confidence.",
  "The company was licensed in 2022, and has 12,500 policies.",
  "Provisions are lower than at 31 December 2022.",
  "The company holds no equities or property.",
  "Section 25 of the Insurance Act and Table 2 of the Guidelines apply.",
  "First, the harmattan season is dry. Jaiz Takaful insurance products are simple.",
  "The report is for Jaiz Takaful Insurance Ltd.",
  "The National Insurance Commission and Continental Reinsurance Plc were told.",
  "Group Life Insurance is limited to employers.",
  "The board aims for growth of 12% a year.",
])("“%s” raises nothing", (words) => {
  expect(check(words)).toEqual([]);
});

test.each(["The board of Harmattan Life has seen it.", "We thank Harmattan’s staff."])(
  "“%s” names a client, which only its reader is told",
  (words) => {
    expect(check(words)).toMatchObject([{ code: "other-client", private: true }]);
    expect(check(words).filter(blocksIssue)).toEqual([]);
  },
);

// As published: written contribution fell by 56.7%, provisions fell, and the combined ratio rose.
test.each([
  ["The combined ratio improved.", "The combined ratio worsened."],
  ["The combined ratio has improved markedly.", "The combined ratio has deteriorated markedly."],
  ["Value for money strengthened.", "Value for money weakened."],
  ["The claims ratio was better than last year.", "The claims ratio was worse than last year."],
  ["Technical provisions are higher than in 2022.", "Technical provisions are lower than in 2022."],
  ["Written contribution was up on last year.", "Written contribution was down on last year."],
  ["Technical provisions went up.", "Technical provisions went down."],
  ["There was an increase in written contribution.", "There was a fall in written contribution."],
  ["We saw a sharp drop in the claims ratio.", "We saw a sharp rise in the claims ratio."],
  [
    "The growth in technical provisions was due to new schemes.",
    "The decline in technical provisions was due to lost schemes.",
  ],
  [
    "The year showed an improvement in the combined ratio.",
    "The year showed a deterioration in the combined ratio.",
  ],
])("“%s” is contradicted, and “%s” is not", (wrong, right) => {
  expect(check(wrong)).toMatchObject([{ code: "verdict-contradicted", severity: "error" }]);
  expect(check(right)).toEqual([]);
});

test.each([
  "An increase in technical provisions lowers the surplus.",
  "There was no increase in written contribution.",
  "The combined ratio has not improved.",
  "Technical provisions improved.",
  "There was an increase in written contribution per member.",
  "Technical provisions are higher than the assets held for them.",
  "The combined ratio reduced the surplus.",
])("“%s” claims no movement that can be judged", (words) => {
  expect(check(words)).toEqual([]);
});

test("an amount that is no figure is a note, and does not hold up the report", () => {
  expect(check("A new office cost ₦4,321,987.")).toMatchObject([
    { code: "untraced-number", severity: "note" },
  ]);
});

describe("making it live", () => {
  const fixed = (content) => {
    const report = written(content);
    return written(withFix(opinionIn(report).content, about(report)[0].fix));
  };

  test.each([
    ["Provisions were ₦987.0m in all.", "Provisions were ₦913.3m in all."],
    ["They fell, from ₦1,073,528,000.", "They fell, from ₦1,073,528,000."],
    ["The combined ratio improved.", "The combined ratio worsened."],
    ["Technical provisions rose.", "Technical provisions fell."],
    ["Signed as at 31 December 2022.", "Signed as at 31 December 2023."],
    ["For Harmattan Life Assurance Plc alone.", "For Jaiz Takaful Insurance Limited alone."],
    ["See Table 1.", "See Table 1."],
  ])("turns “%s” into “%s”", (typed, live) => {
    const report = fixed(doc(text(typed)));
    expect(plainText(opinionIn(report).content).replaceAll("\u00a0", " ")).toBe(live);
    expect(about(report)).toEqual([]);
  });

  test("reaches into a footnote, and keeps the bold", () => {
    const marks = [{ type: "bold" }];
    const report = fixed(
      doc(text("Sound."), { type: "footnote", content: [{ ...text("Cover is 103.3%"), marks }] }),
    );
    expect(opinionIn(report).content.content[0].content[1].content[1]).toMatchObject({
      type: "figure",
      attrs: { id: "ec.coverage" },
      marks,
    });
  });
});

test("the published report's table of provisions, typed in, has its wrong change found and mended", () => {
  const row = (...cells) => ({
    type: "tableRow",
    content: cells.map((words) => ({ type: "tableCell", content: doc(text(words)).content })),
  });
  const table = {
    type: "table",
    attrs: { id: "typed", title: "Technical liabilities (₦’000)" },
    content: [row("Product", "2023", "% Change"), row("Total", "913,300", "-39%")],
  };
  const report = written({ type: "doc", content: [table] });
  const [wrong, right] = about(report).reverse();
  expect([wrong, right]).toMatchObject([
    { code: "number-differs", figure: "provisions.total.change" },
    { code: "typed-number", figure: "provisions.total" },
  ]);
  // 913,300 over 1,073,528, less one.
  expect(
    plainText(opinionIn(written(withFix(opinionIn(report).content, wrong.fix))).content),
  ).toContain("14.9%");
});

test("a prompt is reported until it is answered", () => {
  expect(about(buildReport(year.evaluation, year.date))).toMatchObject([
    { code: "unanswered-prompt" },
  ]);
});

test("edited text is reported once its figures move, or it is carried over, or one is lost", () => {
  const pointer = { id: "provisions.total", when: "now" };
  const live = (id) => doc({ type: "figure", attrs: { ...pointer, id, format: "short" } });
  const seen = (value) => about(written(live(pointer.id), { seen: [{ ...pointer, value }] }));
  expect(seen(913_300_000)).toEqual([]);
  expect(seen(800_000_000)).toMatchObject([
    { code: "figures-moved", message: expect.stringContaining("from ₦800.0m to ₦913.3m") },
  ]);
  expect(about(written(doc(text("Sound.")), { carriedFrom: "2022" }))).toMatchObject([
    { code: "not-reviewed" },
  ]);
  expect(about(written(live("line.gone.written")))).toMatchObject([{ code: "live-missing" }]);
});

test.each(sampleDatasets())(
  "the drafts for $company.name raise nothing when a person adopts them",
  (dataset) => {
    const evaluation = evaluate(dataset);
    const names = sampleDatasets().map(({ company }) => company.name);
    const alarms = evaluation.dates.slice(-2).flatMap((date) => {
      const then = new Year(evaluation, date);
      return outlinesFor(then).flatMap(({ id }) => {
        const report = buildReport(evaluation, date, { outline: id });
        for (const { passage } of passagesOf(report)) passage.edited = true;
        return [
          ...proseFindings(then, report).filter(blocksIssue),
          ...clientNotices(then, report, names),
        ];
      });
    });
    expect(alarms.map(({ anchor, message }) => `${anchor}: ${message}`)).toEqual([]);
  },
);

describe("on the takaful sample, which is short of capital and made a loss", () => {
  const then = latest(sampleDatasets()[0]);
  const report = buildReport(then.evaluation, then.date);
  const errors = (words) => {
    Object.assign(opinionIn(report), { edited: true, content: doc(text(words)) });
    return proseFindings(then, report)
      .filter(({ anchor, severity }) => anchor === OPINION && severity === "error")
      .map(({ message }) => message);
  };

  test.each([
    "Shareholders’ funds of ₦478.5m are thin.",
    "A qard of ₦62.6m stands behind the deficit.",
    "The loss after tax was ₦76.8m.",
    "In 2022 net claims were ₦582.0m.",
    "In the first quarter net claims were ₦300.0m.",
    "Net claims of ₦200m arose on one scheme.",
    "A combined ratio of 100% is break-even.",
    "The combined ratio was above 100%.",
    "The board has set a floor for the capital adequacy ratio of 150%.",
    "The company failed to meet the minimum capital requirement.",
  ])("“%s” is no error", (words) => {
    expect(errors(words)).toEqual([]);
  });

  test.each([
    ["Shareholders’ funds exceed the minimum capital requirement.", "95.7%"],
    ["The company had sufficient capital.", "95.7%"],
    ["The company complied with the minimum capital requirement.", "95.7%"],
    ["The company recorded a profit.", "−₦76.8m"],
    ["The loss after tax was ₦67.8m.", "−₦76.8m"],
    ["The participants’ fund is in surplus.", "−₦62.6m"],
    ["The combined ratio was below 100%.", "110.5%"],
  ])("“%s” is contradicted by %s", (words, truth) => {
    expect(errors(words)).toEqual([expect.stringContaining(truth)]);
  });
});
