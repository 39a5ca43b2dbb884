import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { plainText } from "@/lib/report/model/walk";
import { renderPdf } from "@/lib/report/pdf/render";
import { database } from "@/lib/server/database/client";
import { createCompanyRecord, saveDataset } from "@/lib/server/datasets";
import { NotFound } from "@/lib/server/errors";
import { addPicture } from "@/lib/server/use-cases/add-picture";
import { applyTemplate } from "@/lib/server/use-cases/apply-template";
import { changeLayout } from "@/lib/server/use-cases/change-layout";
import { compareReports } from "@/lib/server/use-cases/compare-reports";
import { downloadPicture } from "@/lib/server/use-cases/download-picture";
import { listInsertables } from "@/lib/server/use-cases/find-insertables";
import { getFirm } from "@/lib/server/use-cases/get-firm";
import { getReport } from "@/lib/server/use-cases/get-report";
import { requestPdf } from "@/lib/server/use-cases/request-pdf";
import { rollForward } from "@/lib/server/use-cases/roll-forward";
import { saveLook } from "@/lib/server/use-cases/save-look";
import { savePassage } from "@/lib/server/use-cases/save-passage";
import { saveSnapshot } from "@/lib/server/use-cases/save-snapshot";
import { saveTemplate } from "@/lib/server/use-cases/save-template";
import { saveWording } from "@/lib/server/use-cases/save-wording";
import { createActor, useDatabase } from "../support/database";
import { madeUp } from "../unit/figures/packs";

useDatabase();

const PICTURE = readFileSync("docs/overview.png");
const GOVERNANCE = "risk.governance";

async function newYear(actor?, name = "Test Life") {
  actor ??= await createActor("member");
  const company = { ...madeUp().company, name };
  return {
    actor,
    period: "2025",
    companyId: await createCompanyRecord(database(), { actor, company }),
  };
}
const save = (year, version, blocks, more = {}) =>
  savePassage({
    ...year,
    version,
    passageId: GOVERNANCE,
    draftHash: "",
    content: blocks && { type: "doc", content: blocks },
    ...more,
  });
const saying = (text) => [{ type: "paragraph", content: [{ type: "text", text }] }];
const passage = async (year, id = GOVERNANCE) =>
  (await getReport(year)).report.sections
    .flatMap(({ blocks }) => blocks)
    .find((block) => block.id === id);
const words = async (year, id?) => plainText((await passage(year, id)).content);

test("a stale writer is stopped even after the passage went back to its draft and was rewritten", async () => {
  const year = await newYear();
  await save(year, 0, saying("First."));
  await save(year, 1, null);
  await save(year, 2, saying("Second."));
  await expect(save(year, 1, saying("Stale."))).rejects.toMatchObject({
    theirs: { version: 3, by: "Member" },
  });
  expect(await words(year)).toBe("Second.");
});

test("a save whose answer was lost can be sent again, but not over another's", async () => {
  const year = await newYear();
  const session = { session: "one_editor" };
  await save(year, 0, saying("A"), session);
  expect(await save(year, 0, saying("AB"), session)).toEqual({ version: 2 });
  await save(year, 2, saying("Theirs"));
  await expect(save(year, 2, saying("ABC"), session)).rejects.toThrow(/changed this passage/);
});

test("each kind of report at one date keeps its own text", async () => {
  const year = await newYear();
  const [interim, opinion] = [{ ...year, outline: "interim" }, "conclusions.opinion"];
  await save(year, 0, saying("Annual."), { passageId: opinion });
  await save(interim, 0, saying("Interim."), { passageId: opinion });
  expect([await words(year, opinion), await words(interim, opinion)]).toEqual([
    "Annual.",
    "Interim.",
  ]);
  await expect(getReport({ ...year, outline: "other" })).rejects.toThrow(NotFound);
});

test("a roll-forward carries text and outline, and never replaces next year's own text", async () => {
  const year = await newYear();
  const next = { ...year, period: "2026" };
  await expect(rollForward(year)).rejects.toThrow(/Give some data for 2025/);
  const [before, after] = [madeUp(), madeUp({ financials: "item,2025\nshareholders_funds,9" })];
  await saveDataset(database(), { ...year, before, after, action: "edit-data", summary: "" });
  await save(year, 0, saying("Last year’s."));
  await changeLayout({ ...year, change: { kind: "rename", id: "risk", title: "Risks" } });
  expect(await rollForward(year)).toEqual({ period: "2026", carried: 1, kept: 0 });
  expect(await passage(next)).toMatchObject({ carriedFrom: "2025" });
  expect((await getReport(next)).contents.map(({ title }) => title)).toContain("Risks");
  expect((await passage(next, "table.follow-up")).rows[0].cells[1].text).toMatch(/^Raise capital/);

  await save(next, 1, saying("This year’s."));
  expect(await rollForward(year)).toMatchObject({ carried: 0, kept: 1 });
  expect((await passage(next)).carriedFrom).toBeUndefined();
  expect([await words(year), await words(next)]).toEqual(["Last year’s.", "This year’s."]);
});

test("a kept version is what the draft is compared with", async () => {
  const year = await newYear();
  await save(year, 0, saying("The board meets yearly."));
  await saveSnapshot({ ...year, name: "Sent for review" });
  await save(year, 1, saying("The board meets monthly."));
  const { report } = await compareReports({ ...year, whole: false });
  expect(report.subtitle).toContain("Sent for review");
  expect(plainText(report.sections[0].blocks.at(-1).content)).toBe(
    "The board meets yearlymonthly.",
  );
});

test("a picture is checked, reaches the PDF, and stays within its company", async () => {
  const [year, other] = [await newYear(), await newYear()];
  for (const bytes of [PICTURE.subarray(0, 5000), Buffer.from("<svg/>")])
    await expect(addPicture({ ...year, bytes })).rejects.toThrow(/could not be read/);
  const stored = await addPicture({ ...year, bytes: PICTURE });
  const image = [{ type: "image", attrs: { ...stored, id: "own.1", title: "Screen", alt: "" } }];
  await save(year, 0, image);
  await expect(save(other, 0, image)).rejects.toThrow(/another company/);
  await expect(downloadPicture({ actor: other.actor, id: stored.picture })).rejects.toThrow(
    NotFound,
  );
  expect((await downloadPicture({ actor: year.actor, id: stored.picture })).type).toBe("image/png");

  const { jobId: id } = await requestPdf({ ...year, final: false });
  const { document } = await database().pdfJob.findUnique({ where: { id } });
  const { bytes } = await renderPdf({
    ...document,
    sections: document.sections.filter((each) => each.id === "risk"),
  });
  expect(Buffer.from(bytes).toString("latin1")).toContain(`/Width ${stored.width}`);
});

test("another user can reach none of it", async () => {
  const stranger = {
    ...(await newYear()),
    actor: await createActor("member"),
    name: "x",
    bytes: PICTURE,
    templateId: null,
  };
  for (const use of [
    rollForward,
    compareReports,
    listInsertables,
    saveSnapshot,
    addPicture,
    applyTemplate,
    saveTemplate,
    saveWording,
  ])
    await expect(use(stranger)).rejects.toThrow(NotFound);
});

test("the firm's look, wording and templates serve every company, and only the owner sets them", async () => {
  const actor = await createActor("owner");
  const [first, second] = [
    await newYear(actor, "First Life"),
    await newYear(undefined, "Second Life"),
  ];
  await expect(saveLook({ actor: second.actor, colour: "#5a1846" })).rejects.toThrow(
    /Only an owner/,
  );
  await expect(saveLook({ actor, colour: "#ffd700" })).rejects.toThrow(/too pale/);
  await saveLook({ actor, firm: "Made-up Actuaries", colour: "#5a1846" });

  await changeLayout({ ...first, change: { kind: "add", title: "Climate", part: "body" } });
  const passageId = `${(await getReport(first)).contents.find(({ added }) => added).id}.own`;
  await save(first, 0, saying("First Life has no coastal risk."), { passageId });
  await saveWording({ ...first, passageId, name: "Climate", everywhere: true });
  await saveTemplate({ ...first, name: "With climate" });
  await expect(
    saveWording({ ...first, passageId: "conclusions.opinion", name: "Opinion", everywhere: true }),
  ).rejects.toThrow(/opinion/);

  await applyTemplate({ ...second, templateId: (await getFirm(second)).templates[0].id });
  expect(await words(second, passageId)).toBe("Second Life has no coastal risk.");
  expect((await getReport(second)).report).toMatchObject({
    look: { colour: "#5a1846" },
    signatory: { firm: "Made-up Actuaries" },
  });

  await applyTemplate({ ...first, templateId: null });
  expect(await words(first, passageId)).toContain("First Life");
  expect(await database().firmChange.count()).toBe(3);
});
