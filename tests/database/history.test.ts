import Papa from "papaparse";
import { expect, test } from "vitest";
import { describedLines } from "@/lib/editing/describe-value";
import { plainText } from "@/lib/report/model/walk";
import { ANNUAL_RESERVES } from "@/lib/report/outlines/reserves";
import { database } from "@/lib/server/database/client";
import { Forbidden, NotFound } from "@/lib/server/errors";
import { filterIn } from "@/lib/server/history-filter";
import { changeAdvice } from "@/lib/server/use-cases/change-advice";
import { commentOnDraft } from "@/lib/server/use-cases/comment-on-draft";
import { exportFirmHistory, exportHistory } from "@/lib/server/use-cases/export-history";
import { getReport } from "@/lib/server/use-cases/get-report";
import { FIRM_CHANGE_KINDS, listFirmHistory } from "@/lib/server/use-cases/list-firm-history";
import { CHANGE_KINDS, listHistory } from "@/lib/server/use-cases/list-history";
import { moveReport } from "@/lib/server/use-cases/move-report";
import { restoreText } from "@/lib/server/use-cases/restore-text";
import { rollForward } from "@/lib/server/use-cases/roll-forward";
import { saveLook } from "@/lib/server/use-cases/save-look";
import { saveSignatory } from "@/lib/server/use-cases/save-signatory";
import { setRole } from "@/lib/server/use-cases/set-role";
import { createActor, useDatabase } from "../support/database";
import { engagement, write } from "../support/signing";
import { madeUp } from "../unit/figures/packs";

useDatabase();

const OPINION = "conclusions.opinion";
const company = () => engagement(madeUp({ financials: "item,2025\nnet_claims,1234.5" }));
const actions = async (at, filter) =>
  (await listHistory({ ...at, filter })).entries.map(({ action }) => action);

test("the history is filtered by kind, person, day, year, passage and words", async () => {
  const { actuary, reviewer } = await company();
  await write(actuary, OPINION, "Sound.");
  await write(actuary, "risk.own", "Few.");
  await commentOnDraft(reviewer, { kind: "add", on: { anchor: OPINION }, text: "Why?" });
  await database().historyEntry.updateMany({
    where: { companyId: actuary.companyId, action: "comment" },
    data: { createdAt: new Date("2020-03-01T23:59:59Z") },
  });
  expect(await actions(actuary, { kind: "data" })).toEqual(["sample", "create-company"]);
  expect(await actions(actuary, { kind: "text" })).toEqual(["edit-passage", "edit-passage"]);
  expect(await actions(actuary, { who: "Reviewer" })).toEqual(["comment"]);
  expect(await actions(actuary, { from: "2020-03-01", to: "2020-03-01" })).toEqual(["comment"]);
  expect(await actions(actuary, { to: "2020-02-29" })).toEqual([]);
  expect(await actions(actuary, { date: "2024-12-31" })).toEqual(["sample", "create-company"]);
  expect(await actions(actuary, { passage: OPINION })).toEqual(["edit-passage"]);
  expect(await actions(actuary, { words: "COMMENTED" })).toEqual(["comment"]);
  expect(await actions(actuary, { words: "%" })).toEqual([]);
  expect(filterIn({ kind: "x", from: "soon", who: "", words: "a\0" }, CHANGE_KINDS)).toEqual({});
  const ends = { from: "0000-01-01", to: "9999-12-31" };
  expect(await actions(actuary, filterIn(ends, CHANGE_KINDS))).toHaveLength(5);
});

test("the export has every change with its values, and no cell is a formula", async () => {
  const { actuary } = await company();
  const typed = ["=1+1", "+1", "-1", "@SUM(A1)", '"Quoted", and\nbroken'];
  for (let round = 0; round < 7; round++)
    for (const text of typed) await write(actuary, OPINION, text);
  const { bytes } = await exportHistory(actuary);
  const { data } = Papa.parse(Buffer.from(bytes).toString(), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data).toHaveLength(35 + 2);
  expect(data.slice(0, 5).map((row) => row.After)).toEqual([
    typed[4],
    "'@SUM(A1)",
    "'-1",
    "'+1",
    "'=1+1",
  ]);
  expect(data[0]).toMatchObject({
    Who: "Actuary",
    "Valuation date": "2025-12-31",
    Before: "'@SUM(A1)",
  });
  expect(data.at(-2).After).toContain("Item: Net claims; Value: 1,234.5");
});

test("earlier text is restored, and what it replaces stays in the history", async () => {
  const { actuary, reviewer } = await company();
  const opinion = async () =>
    (await getReport(actuary)).report.sections
      .flatMap(({ blocks }) => blocks)
      .find(({ id }) => id === OPINION);
  await write(actuary, OPINION, "First.");
  await write(actuary, OPINION, "Second.");
  const [, first, data] = (await listHistory(actuary)).entries;

  await restoreText({ ...actuary, entry: first.number, side: "after" });
  expect(plainText((await opinion()).content)).toBe("First.");
  const [latest] = (await listHistory(actuary)).entries;
  expect([latest.summary, plainText(latest.before)]).toEqual([
    expect.stringMatching(/^Restored/),
    "Second.",
  ]);
  await restoreText({ ...actuary, entry: first.number, side: "before" });
  expect((await opinion()).edited).toBe(false);

  const elsewhere = (await company()).actuary;
  for (const [at, { number }] of [
    [reviewer, first],
    [elsewhere, first],
    [actuary, data],
  ])
    await expect(restoreText({ ...at, entry: number, side: "after" })).rejects.toThrow(NotFound);
});

test("what was drafted is on record when a person first changes it", async () => {
  const { actuary } = await engagement(
    madeUp({ financials: "item,2025\nshareholders_funds,9000000000" }, { regimes: "nigeria" }),
  );
  const latest = async () => (await listHistory(actuary)).entries[0];
  await write(actuary, "summary.verdict", "All is well.");
  // ₦9bn against a life insurer's minimum of ₦10bn.
  expect((await latest()).before).toMatch(/^The drafted text.*does not meet.*90\.0%/s);

  const [{ key }] = (await getReport(actuary)).report.recommendations;
  await changeAdvice({ ...actuary, change: { kind: "set", key, priority: "low" } });
  expect(await latest()).toMatchObject({
    before: { priority: "high" },
    after: { priority: "low" },
  });
});

test("a roll-forward records the text and the signatory that it carries", async () => {
  const { actuary } = await company();
  const signatory = { name: "Appointed Actuary", qualification: null, firm: null };
  await write(actuary, "risk.own", "Few.");
  await saveSignatory({ ...actuary, signatory });
  await saveSignatory({ ...actuary, signatory });
  expect(await actions(actuary, { kind: "signing" })).toHaveLength(1);
  await rollForward(actuary);
  const { entries } = await listHistory({
    ...actuary,
    filter: { date: "2026-12-31", kind: "text" },
  });
  expect(entries.slice(1)).toMatchObject([
    { before: { signatory: { name: null } }, after: { signatory } },
    { passage: { passageId: "risk.own" }, after: { content: [{ content: [{ text: "Few." }] }] } },
  ]);
});

test("a change to a live element's year or words shows in the history", () => {
  const attrs = { id: "ratio.combined", when: "now", above: "poor", equal: "fair", below: "good" };
  const shown = [{}, { when: "last_year" }, { above: "bad" }].map(
    (change) => describedLines({ type: "word", attrs: { ...attrs, ...change } }).lines[0],
  );
  expect(new Set(shown).size).toBe(3);
});

test("values read as an actuary's words, in the order and the units of their grid", () => {
  const date = "2025-12-31";
  expect([
    ...describedLines({
      financials: [{ value: 0.18, item: "inflation", date, fund: "life", restated: false }],
      policies: [{ ceded: 0.4, sex: "female", policy_id: "P_1", date }],
    }).lines,
    ...describedLines({ recordedBy: "A_Director", pdf_hash: null }).lines,
  ]).toEqual([
    expect.stringMatching(
      /^Financials · As at: 2025-12-31; Item: [A-Z][^;]*; Value: 18%; Fund: Life[^;]*$/,
    ),
    "Policies · As at: 2025-12-31; Policy number: P_1; Share reinsured: 40%; Sex: Female",
    "Recorded by: A_Director; PDF hash: none",
  ]);
});

test("a long change is cut short, with a count of the rows left out", () => {
  const rows = (count: number) => Array.from({ length: count }, (_, at) => ({ line: `L${at}` }));
  const { lines, more } = describedLines({ lines: rows(2), treaties: rows(4) }, 3);
  expect([lines.map((line) => line.slice(-2)), more]).toEqual([["L0", "L1", "L0"], 3]);
});

test("a step in a review says which of the year's reports it was", async () => {
  const { actuary } = await company();
  for (const outline of [undefined, ANNUAL_RESERVES.id])
    await moveReport({ ...actuary, outline, stage: "review" });
  const { entries } = await listHistory({ ...actuary, filter: { kind: "review" } });
  expect(entries.map(({ summary }) => summary)).toEqual([
    "Put the Annual Reserve Valuation Report for 2025 in review",
    "Put the Financial Condition Report for 2025 in review",
  ]);
});

test("an owner exports the firm's own history, with its values", async () => {
  const actor = { id: "owner", name: "Owner", owner: true };
  for (const firm of ["Old & Co", "New & Co"]) await saveLook({ actor, firm, colour: "#0f4c5c" });
  const { bytes } = await exportFirmHistory({ actor });
  expect(Papa.parse(Buffer.from(bytes).toString(), { header: true }).data[0]).toMatchObject({
    Who: "Owner",
    Before: expect.stringContaining("Old & Co"),
    After: expect.stringContaining("New & Co"),
  });
  await expect(exportFirmHistory({ actor: { ...actor, owner: false } })).rejects.toThrow(Forbidden);
});

test("the firm's history has its own changes and its people's, and is filtered as a company's is", async () => {
  const actor = { ...(await createActor("owner")), name: "Partner" };
  const { companyId, actor: board } = (await company()).board;
  await saveLook({ actor, firm: "100% Actuaries", colour: "#0f4c5c" });
  await setRole({ actor, userId: board.id, companyId, role: "finance" });
  await database().firmChange.updateMany({ data: { at: new Date("2020-03-01T23:59:59Z") } });
  const summaries = async (query) => {
    const filter = filterIn({ who: "Partner", ...query }, FIRM_CHANGE_KINDS);
    return (await listFirmHistory({ actor, filter })).entries.map(({ summary }) => summary);
  };
  const [role, look] = [expect.stringMatching(/^Gave Board .* at /), expect.stringMatching(/^Set/)];
  expect(await summaries({})).toEqual([role, look]);
  expect(await summaries({ kind: "people" })).toEqual([role]);
  expect(await summaries({ from: "2020-03-01", to: "2020-03-01" })).toEqual([look]);
  expect(await summaries({ from: "2020-03-02" })).toEqual([role]);
  expect(await summaries({ words: "COLOUR" })).toEqual([look]);
  expect(await summaries({ words: "%" })).toEqual([]);
  const { bytes } = await exportFirmHistory({ actor, filter: { kind: "people" } });
  expect(Papa.parse(Buffer.from(bytes).toString().trim(), { header: true }).data).toMatchObject([
    { Before: "Name: Board; Role: Board", After: "Name: Board; Role: Finance" },
  ]);
  await expect(listFirmHistory({ actor: board })).rejects.toThrow(Forbidden);
});
