import { expect, test } from "vitest";
import { identityOf } from "@/lib/checks/acceptance";
import { emptyDataset } from "@/lib/dataset/dataset";
import { OPINION } from "@/lib/report/model/authored";
import { database } from "@/lib/server/database/client";
import { createCompanyRecord, saveDataset } from "@/lib/server/datasets";
import { NotFound } from "@/lib/server/errors";
import { acceptFinding } from "@/lib/server/use-cases/accept-finding";
import { changePrinted } from "@/lib/server/use-cases/change-printed";
import { comparePrinted } from "@/lib/server/use-cases/compare-printed";
import { exportReport } from "@/lib/server/use-cases/export-report";
import { getReport } from "@/lib/server/use-cases/get-report";
import { listFindings } from "@/lib/server/use-cases/list-findings";
import { makeLive } from "@/lib/server/use-cases/make-live";
import { openYear } from "@/lib/server/use-cases/open-year";
import { previewOverride } from "@/lib/server/use-cases/preview-override";
import { requestPdf } from "@/lib/server/use-cases/request-pdf";
import { saveOverride } from "@/lib/server/use-cases/save-override";
import { savePassage } from "@/lib/server/use-cases/save-passage";
import { saveSignatory } from "@/lib/server/use-cases/save-signatory";
import { createActor, useDatabase } from "../support/database";
import { acceptOpenFindings } from "../support/findings";
import { caseDataset, madeUp } from "../unit/figures/packs";

useDatabase();

const OPERATIONAL = { id: "ec.operational", date: "2023-12-31" };
const PUBLISHED = 5_320_370;

async function stored(after = caseDataset("jaiz-2023"), given) {
  const actor = given ?? (await createActor("member"));
  const { company } = after;
  const companyId = await createCompanyRecord(database(), { actor, company });
  await saveDataset(database(), {
    actor,
    companyId,
    before: emptyDataset(company),
    after,
    action: "upload",
    summary: "Uploaded",
  });
  return { actor, companyId, period: company.year_end.slice(0, 4) };
}
const figureAt = async (year, id) => {
  const { evaluation, date } = await openYear(year, "read-drafts");
  return evaluation.figure(id, date);
};
const coded = async (year, code) => (await listFindings(year)).filter((each) => each.code === code);
const history = (year, action) =>
  database().historyEntry.count({ where: { companyId: year.companyId, action } });
const write = (year, text) =>
  savePassage({
    ...year,
    version: 0,
    passageId: OPINION,
    draftHash: "",
    content: { type: "doc", content: [{ type: "paragraph", content: [{ type: "text", text }] }] },
  });

test("a preview shows what moves, and saves nothing", async () => {
  const year = await stored();
  // The method's own operational risk takes the published cover of 103.3% to 97.6%.
  const { moves, raised, settled } = await previewOverride({
    ...year,
    figure: OPERATIONAL,
    typed: null,
  });
  expect(moves[0]).toMatchObject({ id: "ec.coverage", before: "103.3%", after: "97.6%" });
  expect(raised.map(({ code }) => code)).toContain("limit-breached");
  expect(settled).toMatchObject([{ code: "entered-differs" }]);
  expect((await figureAt(year, OPERATIONAL.id)).entry.value).toBe(PUBLISHED);
});

test("an override needs a reason, a possible value, and the entry as it was seen", async () => {
  const year = await stored();
  const save = (change) =>
    saveOverride({
      ...year,
      figure: OPERATIONAL,
      typed: "20,000,000",
      reason: "Reviewed",
      seen: PUBLISHED,
      ...change,
    });
  await expect(save({ reason: " " })).rejects.toThrow(/Give a reason/);
  await expect(save({ typed: "plenty" })).rejects.toThrow(/Expected an amount/);
  await expect(save({ typed: "-1" })).rejects.toThrow(/zero or more/);
  await expect(save({ seen: null })).rejects.toThrow(/Someone else/);
  await save();
  expect((await figureAt(year, OPERATIONAL.id)).entry).toMatchObject({
    value: 20_000_000,
    reason: "Reviewed",
  });
  expect(await history(year, "override")).toBe(1);
});

test("a fund's override reaches the company, and the appendix", async () => {
  const lines = "fund,line,class,written_premium\nlife,Term,term,100\ngeneral,Fire,fire,200";
  const year = await stored(madeUp({ lines }, { business: "composite" }));
  const figure = { id: "fund.general.premium.written", date: "2025-12-31" };
  await saveOverride({ ...year, figure, typed: "250", reason: "Late notices", seen: null });
  expect((await figureAt(year, "premium.written")).outcome.value).toBe(350);
  const appendix = (await getReport(year)).report.sections.find(({ id }) => id === "entered");
  expect(JSON.stringify(appendix)).toMatch(/general fund.*₦250.*₦200.*Late notices/);
});

test("a report cannot be final until its findings are mended or accepted", async () => {
  const year = await stored();
  const gate = () => requestPdf({ ...year, final: true });
  await saveSignatory({
    ...year,
    signatory: { name: "Appointed Actuary", qualification: null, firm: null },
  });
  await write(year, "Technical provisions were ₦987m.");
  await makeLive({ ...year, finding: identityOf((await coded(year, "number-differs"))[0]) });
  expect(await coded(year, "number-differs")).toEqual([]);
  await expect(gate()).rejects.toThrow(/must be put right/);
  await acceptOpenFindings(year);
  await expect(gate()).resolves.toHaveProperty("jobId");

  const [breach] = await coded(year, "limit-breached");
  expect(breach.accepted).toEqual({ reason: "Considered", by: "Member" });
  await acceptFinding({ ...year, finding: identityOf(breach), reason: null });
  await expect(gate()).rejects.toThrow(/One finding/);
  await expect(
    acceptFinding({ ...year, finding: { ...identityOf(breach), message: "Gone" }, reason: "So" }),
  ).rejects.toThrow(/changed or gone/);
});

test("pasted numbers are kept once, and can be removed", async () => {
  const year = await stored(madeUp({ lines: "line,class,written_premium\nTerm,term,5000000" }));
  const lines = await comparePrinted(year, { text: "Gross written premium was ₦5.4m." });
  const rows = lines.map(({ date, figure, printed, unit, where }) => ({
    date,
    figure,
    printed,
    unit,
    where,
  }));
  await changePrinted({ ...year, action: "keep", rows });
  await changePrinted({ ...year, action: "keep", rows });
  expect(await coded(year, "printed-differs")).toHaveLength(1);
  await expect(
    changePrinted({ ...year, action: "keep", rows: [{ ...rows[0], figure: "none" }] }),
  ).rejects.toThrow(/id of a figure/);
  await changePrinted({ ...year, action: "remove", rows });
  expect(await coded(year, "printed-differs")).toEqual([]);
});

test("someone without access reaches none of it", async () => {
  const year = { ...(await stored()), actor: await createActor("member") };
  const override = { ...year, figure: OPERATIONAL, typed: "1", reason: "So", seen: PUBLISHED };
  const finding = { code: "", about: null, where: null, message: "" };
  for (const attempt of [
    () => previewOverride(override),
    () => saveOverride(override),
    () => listFindings(year),
    () => acceptFinding({ ...year, finding, reason: "So" }),
    () => makeLive({ ...year, finding }),
    () => comparePrinted(year, { text: "" }),
    () => changePrinted({ ...year, action: "remove", rows: [] }),
    () => exportReport({ ...year, format: "docx" }),
  ])
    await expect(attempt()).rejects.toThrow(NotFound);
});
