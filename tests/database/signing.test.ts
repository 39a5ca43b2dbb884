import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { blocksIssue } from "@/lib/checks/kinds";
import { emptyDataset } from "@/lib/dataset/dataset";
import { datasetIn } from "@/lib/report/archive/dataset-files";
import { integrityOf, unzipArchive } from "@/lib/report/archive/integrity";
import { recompute } from "@/lib/report/archive/recompute";
import { plainText, runsOf } from "@/lib/report/model/walk";
import { sampleDatasets } from "@/lib/samples";
import { Year } from "@/lib/figures/year";
import { awaitedSimulation } from "@/lib/server/jobs/simulations";
import { database } from "@/lib/server/database/client";
import { loadDataset, saveDataset } from "@/lib/server/datasets";
import { NotFound } from "@/lib/server/errors";
import { downloadArchive, downloadSignedPdf } from "@/lib/server/use-cases/download-signed";
import { listFindings } from "@/lib/server/use-cases/list-findings";
import { getPdfJob } from "@/lib/server/use-cases/get-pdf-job";
import { getRelease } from "@/lib/server/use-cases/get-release";
import { compareWithSigned } from "@/lib/server/use-cases/compare-with-signed";
import { listPortfolio } from "@/lib/server/use-cases/list-portfolio";
import { openYear } from "@/lib/server/use-cases/open-year";
import { getReport } from "@/lib/server/use-cases/get-report";
import { reopenReport } from "@/lib/server/use-cases/reopen-report";
import { useDatabase } from "../support/database";
import { pdfPages } from "../support/pdf-text";
import { drawPdf, engagement, latestRelease, sign, startSigning, write } from "../support/signing";
import { work } from "../support/worker";
import { madeUp } from "../unit/figures/packs";

useDatabase();

const scratch = mkdtempSync(join(tmpdir(), "ballast-verify-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const json = (bytes) => JSON.parse(Buffer.from(bytes).toString());
const small = () =>
  engagement(
    madeUp({ financials: "item,2025\nshareholders_funds,12000000000" }, { regimes: "nigeria" }),
  );

function verify(bytes, ...flags) {
  const path = join(scratch, "archive.zip");
  writeFileSync(path, bytes);
  return spawnSync(process.execPath, ["bin/ballast.js", "verify", path, ...flags], {
    encoding: "utf8",
  });
}

describe("a signed archive", () => {
  let people, release, zip, files, contentHash;
  beforeAll(async () => {
    people = await small();
    await sign(people.actuary);
    release = await latestRelease(people.actuary);
    zip = (await downloadArchive(release)).bytes;
    files = unzipSync(zip);
    contentHash = sha256(files["content.sha256"]);
  });

  test("lists each file's hash, and the report prints the listing's", async () => {
    const content = Object.keys(files).filter((path) => path.startsWith("content/"));
    expect(Buffer.from(files["content.sha256"]).toString()).toBe(
      content
        .sort()
        .map((path) => `${sha256(files[path])}  ${path}\n`)
        .join(""),
    );
    const [cover, ...pages] = await pdfPages(files["report.pdf"]);
    expect(cover).toContain(contentHash);
    for (const page of pages) expect(page).toContain(contentHash.slice(0, 12));
    const pdfHash = sha256(files["report.pdf"]);
    expect((await getReport(people.actuary)).issues).toMatchObject([{ contentHash, pdfHash }]);
    const valueIn = (path, id) => json(files[path]).find((each) => each.id === id).value;
    expect(valueIn("content/figures.json", "nigeria.capital_adequacy_ratio")).toBe(1.2);
    expect(json(files["content/parameters.json"]).map(({ value }) => value)).toContain(10e9);
  });

  test("passes `ballast verify`, which refuses a wrong hash and a file that is no archive", () => {
    const good = verify(zip, "--hash", contentHash.toUpperCase());
    expect(good.stdout).toMatch(
      /is intact.*all agree.*report reads the same.*brief reads the same.*byte for byte/s,
    );
    expect(good.status).toBe(0);
    const wrong = verify(zip, "--hash", "0".repeat(64), "--json");
    expect(JSON.parse(wrong.stdout)).toMatchObject({ intact: false, agrees: false });
    expect(wrong.status).toBe(1);
    for (const bytes of [zip.subarray(0, 5000), zipSync({ "a.txt": Uint8Array.of(1) }), ""])
      expect(verify(bytes)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("is not a signed archive"),
      });
  });

  test("is still intact when it is unzipped, or zipped again on a Mac or on Windows", () => {
    const moved = (path) => Object.entries(files).map(([name, bytes]) => [path(name), bytes]);
    const litter = ["Report/.DS_Store", "__MACOSX/Report/._report.pdf"].map((name) => [name, zip]);
    const mac = Object.fromEntries([...moved((name) => `Report/${name}`), ...litter]);
    const windows = Object.fromEntries(moved((name) => name.replaceAll("/", "\\")));
    const faultsOf = (again) => integrityOf(unzipArchive(zipSync(again))).faults;
    expect([faultsOf(mac), faultsOf(windows)]).toEqual([[], []]);
    expect(faultsOf({ ...mac, "Report/more.pdf": zip })).toEqual(["more.pdf has been added."]);
    expect(() => faultsOf({ ...windows, "content/data.json": zip })).toThrow(/two files/);

    for (const [name, bytes] of Object.entries(mac)) {
      mkdirSync(dirname(join(scratch, name)), { recursive: true });
      writeFileSync(join(scratch, name), bytes);
    }
    const run = (folder) => spawnSync(process.execPath, ["bin/ballast.js", "verify", folder]);
    expect(run(join(scratch, "Report")).status).toBe(0);
    expect(String(run(join(scratch, "Report/content")).stderr)).toContain("no content.sha256");
  });

  test("shows a change to any one of its files, and a file taken out or put in", () => {
    expect(integrityOf(files).faults).toEqual([]);
    for (const path of Object.keys(files)) {
      const changed = files[path].slice();
      changed[changed.length >> 1] ^= 1;
      expect(integrityOf({ ...files, [path]: changed }).faults, path).not.toEqual([]);
      const rest = Object.entries(files).filter(([other]) => other !== path);
      expect(integrityOf(Object.fromEntries(rest)).faults, path).not.toEqual([]);
    }
    expect(integrityOf({ ...files, "notes.txt": Uint8Array.of(1) }).faults).toEqual([
      "notes.txt has been added.",
    ]);
  });

  test("shows a replaced PDF, though its recorded hash was replaced too", () => {
    const pdf = Buffer.concat([files["report.pdf"], Buffer.from("% more\n")]);
    const hashes = Buffer.from(JSON.stringify({ content: contentHash, pdf: sha256(pdf) }));
    const forged = zipSync({ ...files, "report.pdf": pdf, "hashes.json": hashes });
    expect(verify(forged)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("PDF differs"),
    });
    expect(verify(forged, "--pdf-hash", sha256(files["report.pdf"])).stdout).toContain(
      "NOT what was signed",
    );
  });

  test("has its differences listed when the calculation no longer gives what was signed", async () => {
    // Other data stands in for a later release's other method.
    const data = json(files["content/data.json"]);
    data.financials[0].value = 15e9;
    const { figures, text } = await recompute({
      ...files,
      "content/data.json": Buffer.from(JSON.stringify(data)),
    });
    expect(figures.find(({ id }) => id === "nigeria.capital_adequacy_ratio")).toMatchObject({
      signed: 1.2,
      now: 1.5,
      message: "signed 120.00%, now 150.00%",
    });
    expect(text).toContainEqual(expect.objectContaining({ signed: "120.0%", now: "150.0%" }));
  });

  test("has a brief that its data does not give listed, though the report is the same", async () => {
    const board = json(files["content/board.json"]);
    board.brief.gauge.ratio.text = "210.0%";
    board.brief.verdict.headline = "All is well";
    const { figures, text, brief } = await recompute({
      ...files,
      "content/board.json": Buffer.from(JSON.stringify(board)),
    });
    expect([figures, text]).toEqual([[], []]);
    expect(brief.map(({ signed }) => signed).join()).toMatch(/All is well.*210\.0%/);
    expect(brief.map(({ now }) => now).join()).toMatch(/Meets its.*120\.0%/);
  });

  test("is not for the board, which has the PDF", async () => {
    const board = { ...release, actor: people.board.actor };
    await expect(downloadArchive(board)).rejects.toThrow(NotFound);
    expect(sha256((await downloadSignedPdf(board)).bytes)).toBe(sha256(files["report.pdf"]));
  });

  test("cannot be changed or deleted, even by a query", async () => {
    for (const sql of [
      `UPDATE "IssuedReport" SET pdf = ''`,
      `DELETE FROM "IssuedReport"`,
      `UPDATE "ArchivePart" SET bytes = ''`,
      `DELETE FROM "ArchivePart"`,
      `UPDATE "Release" SET document = '{}'`,
      `DELETE FROM "Release"`,
    ])
      await expect(database().$executeRawUnsafe(sql), sql).rejects.toThrow(/cannot be changed/);
  });

  test("is the same after the year and all its data are gone", async () => {
    const { actor, companyId } = people.actuary;
    const [before, seen] = [await loadDataset(database(), companyId), await getRelease(release)];
    const after = emptyDataset({ ...before.company, name: "Renamed", year_end: "2027-06-30" });
    await saveDataset(database(), {
      actor,
      companyId,
      before,
      after,
      action: "edit-data",
      summary: "",
    });
    await expect(getReport(people.actuary)).rejects.toThrow(NotFound);
    expect(sha256((await downloadArchive(release)).bytes)).toBe(sha256(zip));
    expect(await getRelease(release)).toEqual(seen);
  });

  test("goes with its company", async () => {
    await database().company.delete({ where: { id: release.companyId } });
    expect(await database().archivePart.count()).toBe(0);
  });
});

test("a correction is a new version, with its reason and a blackline", async () => {
  const { actuary, board } = await small();
  await write(actuary, "conclusions.opinion", "The provisions are adequate.");
  await sign(actuary);
  const first = await latestRelease(board);
  const firstPdf = sha256((await downloadSignedPdf(first)).bytes);
  await reopenReport(actuary);
  await write(actuary, "conclusions.opinion", "The provisions are prudent.");
  await expect(startSigning(actuary)).rejects.toThrow(/what this version corrects in version 1/);
  await sign(actuary, "The opinion used the wrong word.");

  const second = await latestRelease(board);
  const { blackline, report } = await getRelease(second);
  const marked = blackline.sections
    .flatMap(({ blocks }) => blocks.flatMap(({ content }) => runsOf(content)))
    .flatMap(({ node }) => (node.marks ?? []).map(({ type }) => `${type} ${plainText(node)}`));
  expect(marked).toEqual(["deleted adequate", "inserted prudent"]);
  expect(report.seal.version).toBe(2);
  const [cover] = await pdfPages((await downloadSignedPdf(second)).bytes);
  expect(cover).toContain("This version replaces version 1. The opinion used the wrong word.");
  expect((await getRelease(first)).replacedBy).toEqual({ id: second.releaseId, version: 2 });
  expect(sha256((await downloadSignedPdf(first)).bytes)).toBe(firstPdf);
});

test("a signing does not complete once its signer has lost the right", async () => {
  const { actuary, reviewer } = await small();
  const jobId = await startSigning(actuary);
  await database().membership.updateMany({
    where: { userId: actuary.actor.id },
    data: { role: "finance" },
  });
  await drawPdf(jobId);
  expect((await getPdfJob({ ...reviewer, jobId })).state).toBe("cancelled");
  expect((await getReport(reviewer)).issues).toEqual([]);
});

test.each([
  ["policies", (dataset) => dataset.policies.length > 0],
  ["triangles", (dataset) => dataset.triangles.length > 0],
])("a sample with %s recomputes from its archive alone", async (_, suits) => {
  const { actuary } = await engagement(sampleDatasets().find(suits));
  // Its simulated capital is a job, which the first look at the figures starts.
  await vi.waitFor(async () => {
    await work();
    const { evaluation, date } = await openYear(actuary, "read-drafts");
    expect(awaitedSimulation(new Year(evaluation, date))).toBeUndefined();
  }, 60_000);
  await sign(actuary);
  const files = unzipSync((await downloadArchive(await latestRelease(actuary))).bytes);
  expect(datasetIn(files)).toEqual(await loadDataset(database(), actuary.companyId));
  const { count, ...differences } = await recompute(files);
  expect(differences).toEqual({ figures: [], text: [], brief: [], samePdf: true });
  expect(count).toBeGreaterThan(1000);
});

test("the portfolio and the overview give the signed ratio once today's data gives another", async () => {
  const { actuary } = await small();
  const { actor, companyId } = actuary;
  const seen = async () => ({
    row: (await listPortfolio({ actor, companyId })).companies[0].years[0],
    overview: await compareWithSigned(actuary, await openYear(actuary, "read-drafts")),
  });
  expect((await seen()).overview).toBeNull();
  await sign(actuary);
  const unchanged = await seen();
  expect([unchanged.row.signed, unchanged.overview.outdated]).toEqual([undefined, false]);

  const before = await loadDataset(database(), companyId);
  const after = { ...before, financials: before.financials.map((row) => ({ ...row, value: 9e9 })) };
  await saveDataset(database(), { actor, companyId, before, after, action: "edit", summary: "" });
  // ₦12bn and then ₦9bn, against a minimum of ₦10bn.
  const signed = { capital: { value: { text: "120.0%" }, verdict: { status: "met" } } };
  expect(await seen()).toMatchObject({
    row: { stage: "signed", signed, capital: { value: { text: "90.0%" } } },
    overview: { outdated: true, standing: signed },
  });
});

test("an opinion that quotes no figure holds up signing once the capital beneath it has moved", async () => {
  const { actuary } = await small();
  const { actor, companyId } = actuary;
  const held = async () =>
    (await listFindings(actuary))
      .filter((finding) => finding.anchor === "conclusions.opinion" && blocksIssue(finding))
      .map(({ message }) => message);
  await write(actuary, "conclusions.opinion", "In my opinion the company is sound.");
  expect(await held()).toEqual([]);

  const before = await loadDataset(database(), companyId);
  const after = { ...before, financials: before.financials.map((row) => ({ ...row, value: 9e9 })) };
  await saveDataset(database(), { actor, companyId, before, after, action: "edit", summary: "" });
  // ₦12bn and then ₦9bn, against a minimum of ₦10bn.
  expect(await held()).toEqual([expect.stringContaining("from 120.0% to 90.0%")]);
  await write(actuary, "conclusions.opinion", "In my opinion the company needs capital.");
  expect(await held()).toEqual([]);
});
