// Nothing stored or shown in one company depends on which other companies there are.
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { identityOf } from "@/lib/checks/acceptance";
import { blocksIssue } from "@/lib/checks/kinds";
import { OPINION } from "@/lib/report/model/authored";
import { database } from "@/lib/server/database/client";
import { acceptFinding } from "@/lib/server/use-cases/accept-finding";
import { changeLayout } from "@/lib/server/use-cases/change-layout";
import { downloadArchive } from "@/lib/server/use-cases/download-signed";
import { getReport } from "@/lib/server/use-cases/get-report";
import { listFindings } from "@/lib/server/use-cases/list-findings";
import { listHistory } from "@/lib/server/use-cases/list-history";
import { savePassage } from "@/lib/server/use-cases/save-passage";
import { saveTemplate } from "@/lib/server/use-cases/save-template";
import { saveWording } from "@/lib/server/use-cases/save-wording";
import { createActor, useDatabase } from "../support/database";
import { engagement, latestRelease, sign, write } from "../support/signing";
import { madeUp } from "../unit/figures/packs";

useDatabase();

const lines = "line,class,written_premium\nCement staff scheme,group_life,5400000";
const client = (name: string) => engagement(madeUp({ lines }, { name }));
const asOwner = async (at) => ({ ...at, actor: await createActor("owner") });

async function archiveOf(at) {
  const files = unzipSync((await downloadArchive(await latestRelease(at))).bytes);
  return (name: string) => Buffer.from(files[`content/${name}.json`]).toString();
}

test("a client's name and a stranger's leave the same findings, history and archive", async () => {
  await client("Zebra Life Plc");
  const kept = [];
  for (const name of ["Zebra", "Okapi"]) {
    const { actuary, reviewer } = await client("Test Life");
    // An owner sees every company.
    const owner = await asOwner(actuary);
    await write(owner, OPINION, `It is sounder than ${name} Life Plc, whatever ${name} says.`);
    const findings = await listFindings(reviewer);
    expect(findings.filter(blocksIssue).map(({ code }) => code)).toContain("other-insurer");
    await sign(owner);
    const archived = await archiveOf(actuary);
    const { entries } = await listHistory(reviewer);
    const history = entries
      .filter(({ action }) => action !== "issue-report")
      .map(({ number, summary, after }) => ({ number, summary, after }));
    const all = [findings, history, archived("signing"), archived("data")];
    kept.push(JSON.stringify(all).replaceAll(name, "NAME"));
  }
  expect(kept[0]).toBe(kept[1]);
});

test("a reader is told of their own other clients' names, and cannot put that on record", async () => {
  const [{ actuary, reviewer }, seen] = [await client("Test Life"), await client("Seen Life Plc")];
  await client("Unseen Life Plc");
  await database().membership.create({
    data: { userId: actuary.actor.id, companyId: seen.actuary.companyId, role: "board" },
  });
  await write(actuary, OPINION, "We advise Seen Life and Unseen Life.");
  const notices = async (at) => (await listFindings(at)).filter((finding) => finding.private);
  const found = await notices(actuary);
  expect(found).toMatchObject([{ message: expect.stringContaining("“Seen Life”") }]);
  expect(await notices(reviewer)).toEqual([]);
  await expect(
    acceptFinding({ ...actuary, finding: identityOf(found[0]), reason: "So" }),
  ).rejects.toThrow(/changed or gone/);
});

test("standard wording holds no client's name, figure or line", async () => {
  await client("Gazelle Assurance Plc");
  const owner = await asOwner((await client("Kudu Life Limited")).actuary);
  const passageId = "risk.own";
  const save = (name = "Risk") => saveWording({ ...owner, passageId, name, everywhere: false });
  for (const [words, refusal] of [
    ["Kudu reviews its risks.", /“Kudu” names a client/],
    ["It is unlike Gazelle Assurance.", /“Gazelle Assurance” names a client/],
    ["Gross written premium was ₦5.4m.", /Make it live/],
  ] as const) {
    await write(owner, passageId, words);
    await expect(save()).rejects.toThrow(refusal);
  }
  const showing = async (id: string) => {
    const figure = { type: "figure", attrs: { id, when: "now", format: "short" } } as const;
    await savePassage({
      ...owner,
      passageId,
      draftHash: "",
      version: (await getReport(owner)).versions[passageId],
      content: { type: "doc", content: [{ type: "paragraph", content: [figure] }] },
    });
  };
  await showing("line.cement_staff_scheme.written");
  await expect(save()).rejects.toThrow(/“Cement staff scheme”, which is this company’s own/);
  await showing("premium.written");
  await expect(save("As for Kudu")).rejects.toThrow(/names a client/);
  expect(await database().standardWording.count()).toBe(0);
  await save();
  expect(await database().standardWording.count()).toBe(1);
});

test("a template holds no client's name or line, and an archive no wording that it does not use", async () => {
  const owner = await asOwner((await client("Eland Life Limited")).actuary);
  const change = (step) => changeLayout({ ...owner, change: step });
  await change({ kind: "add", title: "Eland’s merger", part: "body" });
  for (const id of ["table.origins.cement_staff_scheme", "table.scorecard"])
    await change({ kind: "hide", id, hidden: true });
  await expect(saveTemplate({ ...owner, name: "Mergers" })).rejects.toThrow(/“Eland” names/);
  const { id } = (await getReport(owner)).contents.find(({ added }) => added);
  await change({ kind: "rename", id, title: "The merger" });
  await saveTemplate({ ...owner, name: "Mergers" });
  const { layout } = await database().outlineTemplate.findFirstOrThrow();
  expect(layout).toMatchObject({ added: [{ title: "The merger" }], hidden: ["table.scorecard"] });

  await write(owner, `${id}.own`, "A merger is under way.");
  await saveWording({ ...owner, passageId: `${id}.own`, name: "Merger", everywhere: true });
  const { actuary } = await client("Test Life");
  await sign(actuary);
  expect((await archiveOf(actuary))("text")).not.toContain("merger");
});
