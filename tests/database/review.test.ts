import { expect, test } from "vitest";
import { changeCompany } from "@/lib/server/access";
import { database } from "@/lib/server/database/client";
import { loadDataset, saveDataset } from "@/lib/server/datasets";
import { NotFound } from "@/lib/server/errors";
import { changeLayout } from "@/lib/server/use-cases/change-layout";
import { commentOnDraft, listDraftComments } from "@/lib/server/use-cases/comment-on-draft";
import { commentOnRelease, listReleaseComments } from "@/lib/server/use-cases/comment-on-release";
import { explainFigure } from "@/lib/server/use-cases/explain-figure";
import { exportReport } from "@/lib/server/use-cases/export-report";
import { getPdfJob } from "@/lib/server/use-cases/get-pdf-job";
import { getRelease, wasWithdrawn } from "@/lib/server/use-cases/get-release";
import { getReport } from "@/lib/server/use-cases/get-report";
import { getReview } from "@/lib/server/use-cases/get-review";
import { listReleases } from "@/lib/server/use-cases/list-releases";
import { moveReport } from "@/lib/server/use-cases/move-report";
import { recordApproval } from "@/lib/server/use-cases/record-approval";
import { requestPdf } from "@/lib/server/use-cases/request-pdf";
import { requestReleasePdf } from "@/lib/server/use-cases/request-release-pdf";
import { savePassage } from "@/lib/server/use-cases/save-passage";
import { tickSection } from "@/lib/server/use-cases/tick-section";
import { useDatabase } from "../support/database";
import { engagement, latestRelease, sign, startSigning, write } from "../support/signing";
import { madeUp } from "../unit/figures/packs";

useDatabase();

// ₦12bn against a life insurer's minimum of ₦10bn is 120%.
const company = () =>
  engagement(
    madeUp(
      {
        financials: "item,2024,2025\nshareholders_funds,11000000000,12000000000",
        treaties: "line,type,retention,capacity\nTerm,surplus,100,900",
      },
      { regimes: "nigeria" },
    ),
  );
const RATIO = { id: "nigeria.capital_adequacy_ratio", date: "2025-12-31" };

const setFunds = ({ actor, companyId }, value) =>
  changeCompany(
    actor,
    companyId,
    async (tx) => {
      const before = await loadDataset(tx, companyId);
      const financials = before.financials.map((row) =>
        row.date === RATIO.date ? { ...row, value } : row,
      );
      const after = { ...before, financials };
      await saveDataset(tx, { actor, companyId, before, after, action: "edit-data", summary: "" });
    },
    "change-data",
  );
const review = async (at) => getReview(await getReport(at));
const ticked = async (at) =>
  (await review(at)).sections.filter((each) => each.reviewedBy).map((each) => each.id);
async function tick(at, ...ids) {
  for (const { id, digest } of (await review(at)).sections)
    if (ids.includes(id)) await tickSection({ ...at, sectionId: id, digest });
}

test("a tick clears when its section's words or figures change, and at no other time", async () => {
  const { actuary, reviewer, finance } = await company();
  await tick(reviewer, "capital", "reinsurance", "glossary");
  expect(await ticked(reviewer)).toEqual(["capital", "reinsurance", "glossary"]);

  // Hiding an earlier section renumbers these, and changes nothing that they say.
  await changeLayout({ ...actuary, change: { kind: "hide", id: "pricing", hidden: true } });
  expect((await getReport(actuary)).report.sections.map(({ id }) => id)).not.toContain("pricing");
  expect(await ticked(reviewer)).toEqual(["capital", "reinsurance", "glossary"]);

  await write(actuary, "reinsurance.own", "The treaties renew in April.");
  expect(await ticked(reviewer)).toEqual(["capital", "glossary"]);

  // Ten naira is too little to show in any rounded figure.
  await setFunds(finance, 12_000_000_010);
  expect(await ticked(reviewer)).toEqual(["glossary"]);
  const capital = (await review(reviewer)).sections.find(({ id }) => id === "capital");
  expect(capital.lapsed).toBe("Reviewer");
});

test("a reviewer cannot tick words that they have not seen, and an actuary cannot tick", async () => {
  const { actuary, reviewer } = await company();
  const { digest } = (await review(reviewer)).sections.find(({ id }) => id === "capital");
  await expect(tickSection({ ...actuary, sectionId: "capital", digest })).rejects.toThrow(NotFound);
  await write(actuary, "capital.own", "A late remark.");
  await expect(tickSection({ ...reviewer, sectionId: "capital", digest })).rejects.toThrow(
    /changed since you opened it/,
  );
  expect(await ticked(reviewer)).toEqual([]);
});

test("a comment on a passage or a figure is answered, resolved and reopened", async () => {
  const { actuary, reviewer } = await company();
  await commentOnDraft(reviewer, { kind: "add", on: { figure: RATIO }, text: "Before tax?" });
  await commentOnDraft(reviewer, { kind: "add", on: { anchor: "summary.verdict" }, text: "Good." });
  await expect(
    commentOnDraft(reviewer, { kind: "add", on: { anchor: "nowhere" }, text: "Lost" }),
  ).rejects.toThrow(/no longer in the report/);
  const [{ id, subject }, second] = await listDraftComments(actuary);
  expect(subject).toMatchObject({ place: "Capital adequacy ratio", quote: "120.00%" });
  expect(second.subject.place).toBe("Executive summary");

  await commentOnDraft(actuary, { kind: "answer", id, text: "After." });
  await commentOnDraft(reviewer, { kind: "resolve", id });
  expect((await listDraftComments(actuary))[0]).toMatchObject({
    resolvedBy: "Reviewer",
    comments: [
      { by: "Reviewer", text: "Before tax?" },
      { by: "Actuary", text: "After." },
    ],
  });
  expect((await review(actuary)).openComments).toBe(1);
  await commentOnDraft(actuary, { kind: "reopen", id });
  expect((await review(actuary)).openComments).toBe(2);

  const elsewhere = await company();
  await expect(commentOnDraft(elsewhere.actuary, { kind: "resolve", id })).rejects.toThrow(
    NotFound,
  );
});

test("the board reads the copy that was released, and nothing before or after it", async () => {
  const { actuary, board, finance } = await company();
  await moveReport({ ...actuary, stage: "review" });
  expect((await listReleases(board)).releases).toEqual([]);
  await moveReport({ ...actuary, stage: "released" });
  const copy = await latestRelease(board);

  await setFunds(finance, 9_000_000_000);
  await write(actuary, "capital.own", "A second thought.");
  const { report, brief } = await getRelease(copy);
  expect(JSON.stringify(report)).not.toMatch(/second thought|"prompt"/);
  expect(brief.gauge).toMatchObject({ value: 1.2, levels: [{ value: 1 }] });
  expect(brief.gauge.amounts.map(({ amount }) => amount.text)).toEqual([
    "₦12.00bn",
    "₦10.00bn",
    "₦2.00bn",
  ]);
  expect((await explainFigure(copy, RATIO)).text).toBe("120.00%");
  await expect(explainFigure(copy, { ...RATIO, date: "2026-12-31" })).rejects.toThrow(NotFound);
  expect((await review(actuary)).release.outdated).toBe(true);

  const [own, draft] = [
    await requestReleasePdf({ ...copy, part: "report" }),
    await requestPdf({ ...actuary, final: false }),
  ];
  expect((await getPdfJob({ ...board, ...own })).state).toBe("queued");
  await expect(getPdfJob({ ...board, ...draft })).rejects.toThrow(NotFound);

  await moveReport({ ...actuary, stage: "released" });
  expect((await getRelease(await latestRelease(board))).brief.verdict.status).toBe("breached");
  await moveReport({ ...actuary, stage: "review" });
  expect((await listReleases(board)).releases).toEqual([]);
  await expect(getRelease(copy)).rejects.toThrow(NotFound);
  await expect(getPdfJob({ ...board, ...own })).rejects.toThrow(NotFound);
  expect(await wasWithdrawn(copy)).toBe(true);
  expect(await wasWithdrawn({ ...copy, actor: finance.actor })).toBe(false);
});

test("the board sees its own threads with their answers, and never the reviewers'", async () => {
  const { actuary, reviewer, board } = await company();
  await commentOnDraft(reviewer, { kind: "add", on: { figure: RATIO }, text: "Between us." });
  await moveReport({ ...actuary, stage: "released" });
  const copy = await latestRelease(board);
  await commentOnRelease(copy, { kind: "add", on: { figure: RATIO }, text: "Is this enough?" });
  const [internal, asked] = await listDraftComments(actuary);
  expect([internal.withBoard, asked.withBoard]).toEqual([false, true]);
  await commentOnDraft(actuary, { kind: "answer", id: asked.id, text: "For now." });

  await moveReport({ ...actuary, stage: "released" });
  const next = await latestRelease(board);
  const threads = await listReleaseComments(next);
  expect(threads.flatMap(({ comments }) => comments.map(({ text }) => text))).toEqual([
    "Is this enough?",
    "For now.",
  ]);
  await expect(
    commentOnRelease(next, { kind: "answer", id: internal.id, text: "?" }),
  ).rejects.toThrow(NotFound);
});

test("the board's approval is of the words and figures that it saw", async () => {
  const { actuary, board, reviewer } = await company();
  await write(actuary, "conclusions.opinion", "The company is sound.");
  await moveReport({ ...actuary, stage: "released" });
  const copy = await latestRelease(board);
  await expect(recordApproval({ ...copy, on: "2999-01-01" })).rejects.toThrow(/still to come/);
  await expect(recordApproval({ ...copy, on: "2025-12-30" })).rejects.toThrow(/before its date/);
  await expect(
    recordApproval({ ...copy, actor: reviewer.actor, on: "2026-03-02" }),
  ).rejects.toThrow(NotFound);
  await recordApproval({ ...copy, on: "2026-03-02", minute: "Minute 4" });
  const approval = { on: "2026-03-02", minute: "Minute 4", recordedBy: "Board" };
  expect(await review(actuary)).toMatchObject({ approval, release: { outdated: false } });

  await write(actuary, "conclusions.opinion", "The company is very sound.");
  expect(await review(actuary)).toMatchObject({ approval: null, approvalLapsed: true });
  await write(actuary, "conclusions.opinion", "The company is sound.");
  await sign(actuary);
  const signed = await getRelease(await latestRelease(board));
  expect(signed).toMatchObject({ approval, others: [], report: { seal: { version: 1 } } });
  const steps = await database().historyEntry.findMany({
    where: { companyId: board.companyId, action: { endsWith: "-report" } },
    orderBy: { id: "asc" },
  });
  expect(steps.map(({ actorName, after }) => [actorName, after.status ?? after.on])).toEqual([
    ["Actuary", "Released to the board"],
    ["Board", "2026-03-02"],
    ["Actuary", "Signed"],
  ]);
});

test("a tick clears when a mark moves to another column of a typed table", async () => {
  const { actuary, reviewer } = await company();
  const cell = (text) => ({
    type: "tableCell",
    content: [{ type: "paragraph", content: text ? [{ type: "text", text }] : [] }],
  });
  const save = (version, marks) => {
    const rows = [["Adequate", "Inadequate"], marks];
    const content = rows.map((row) => ({ type: "tableRow", content: row.map(cell) }));
    return savePassage({
      ...{ ...actuary, passageId: "reinsurance.own", version, draftHash: "" },
      content: {
        type: "doc",
        content: [{ type: "table", attrs: { id: "t", title: "" }, content }],
      },
    });
  };
  await save(0, ["x", ""]);
  await tick(reviewer, "reinsurance");
  expect(await ticked(reviewer)).toEqual(["reinsurance"]);
  await save(1, ["", "x"]);
  expect(await ticked(reviewer)).toEqual([]);
});

test("figures that changed under the actuary's open page are neither released nor signed", async () => {
  const { actuary, finance, board } = await company();
  await startSigning(actuary);
  const { digest: seen } = await review(actuary);
  await setFunds(finance, 15_000_000_000);
  const changed = /changed since you opened it/;
  await expect(moveReport({ ...actuary, stage: "released", seen })).rejects.toThrow(changed);
  await expect(requestPdf({ ...actuary, final: true, seen })).rejects.toThrow(changed);
  expect((await listReleases(board)).releases).toEqual([]);

  await write(actuary, "conclusions.opinion", "In our opinion the company is sounder still.");
  const { digest } = await review(actuary);
  await moveReport({ ...actuary, stage: "released", seen: digest });
  expect(await requestPdf({ ...actuary, final: true, seen: digest })).toHaveProperty("jobId");
});

test("a signed report has no workbook once its data moves, by however little", async () => {
  const { actuary, finance } = await company();
  await sign(actuary);
  expect((await getReport(actuary)).outdated).toBe(false);
  await setFunds(finance, 12_000_000_010);
  await expect(exportReport({ ...actuary, format: "xlsx" })).rejects.toThrow(/data has changed/);
});
