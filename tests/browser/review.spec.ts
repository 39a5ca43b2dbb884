import { spawnSync } from "node:child_process";
import { identityOf } from "../../lib/checks/acceptance";
import { blocksIssue } from "../../lib/checks/kinds";
import { violations } from "../support/axe";
import { expect, test } from "../support/browser";
import { pdfPages } from "../support/pdf-text";
import { startServer } from "../support/server";
import { firstOwner } from "../support/visitor";

let server, owner;
test.beforeAll(async () => {
  server = await startServer();
  owner = await firstOwner(server);
});
test.afterAll(() => server.stop());

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };
const button = (scope, name) =>
  scope.getByRole("button", { name, exact: typeof name === "string" });
const idsIn = (html) => [...new Set(html.match(/(?<=\/companies\/)[\w-]{36}/g))];
const sideways = (page) => page.evaluate("document.documentElement.scrollWidth - innerWidth");

async function pageOf(browser, { cookie }, device = {}) {
  const context = await browser.newContext(device);
  const [name, value] = cookie.split("=");
  await context.addCookies([{ name, value, url: server.url }]);
  const page = await context.newPage();
  page.on("dialog", (dialog) => dialog.accept());
  return page;
}

test("a report goes from draft to signed, through a reviewer and the board", async ({
  browser,
}) => {
  test.slow();
  const [id] = idsIn(await owner.send("GET", "/?search=Tamarind"));
  const api = `/api/companies/${id}/reports/2025`;
  const report = `${server.url}/companies/${id}/2025/report`;
  const as = async (name, device) =>
    pageOf(browser, await owner.invite(name, "client", { [id]: name.toLowerCase() }), device);
  const [actuary, reviewer, board] = [
    await as("Actuary"),
    await as("Reviewer"),
    await as("Board", PHONE),
  ];
  const opinion = actuary.locator('[id="conclusions.opinion"]');
  const writeOpinion = async (opener, words) => {
    await button(opinion, opener).click();
    await expect(opinion.getByRole("textbox")).toBeFocused();
    await actuary.keyboard.press("ControlOrMeta+End");
    await actuary.keyboard.type(words);
    await button(opinion, "Done").click();
    await expect(opinion.getByText("Edited")).toBeVisible();
  };

  await board.goto(`${server.url}/board/${id}`);
  await expect(board.getByText("No report has been released")).toBeVisible();
  await actuary.goto(report);
  await button(actuary, "Sign…").click();
  await expect(actuary.getByRole("dialog")).toContainText("opinion is not written");
  await expect(actuary.getByRole("dialog")).not.toContainText("Give your opinion");
  await actuary.keyboard.press("Escape");
  await writeOpinion("Answer", "The provisions are adequate.");
  await button(actuary, "Send for review").click();
  await expect(actuary.getByRole("heading", { name: "In review" })).toBeVisible();

  await reviewer.goto(report);
  await button(reviewer, "Tick off: Conclusions and opinion").click();
  await expect(reviewer.getByText("Reviewed by Reviewer")).toBeVisible();
  await expect(button(reviewer, /^(Edit|Sign…)$/)).toHaveCount(0);
  await button(reviewer.locator("#conclusions"), /^Comment on/)
    .last()
    .click();
  await reviewer.getByLabel("New comment").fill("Say that capital is short.");
  await button(reviewer, "Add the comment").click();
  await expect(reviewer.getByRole("dialog").getByRole("listitem")).toHaveCount(1);
  expect(await violations(reviewer)).toEqual([]);

  await actuary.reload();
  const comments = actuary.getByRole("region", { name: "Comments" });
  await button(comments, "Answer").click();
  await comments.getByLabel("Your answer").fill("Added.");
  await button(comments, "Send").click();
  await button(comments, "Resolve").click();
  await expect(comments.getByText("1 resolved")).toBeVisible();
  await writeOpinion("Edit", " Capital is short.");
  await expect(actuary.getByText("Changed since Reviewer reviewed it")).toBeVisible();
  await button(actuary, "Release to the board…").click();
  await button(actuary, "Release").click();
  await actuary.getByRole("link", { name: "The board’s copy" }).click();
  await actuary.getByRole("link", { name: "Back to the Report tab" }).click();
  await expect(actuary.getByRole("heading", { name: "Released to the board" })).toBeVisible();

  await board.reload();
  await expect(
    board.getByRole("heading", { name: /Short of its statutory minimum/ }),
  ).toBeVisible();
  await expect(board.getByText("Back to the Report tab")).toHaveCount(0);
  expect([await sideways(board), await violations(board)]).toEqual([0, []]);
  // The sample's ₦478.5m of shareholders' funds against a minimum of ₦500m.
  await button(board, "95.7%").nth(1).tap();
  const about = board.getByRole("dialog", { name: "About this figure" });
  await expect(about).toContainText("₦500,000,000");
  await about.getByLabel("Comment on this figure").fill("By when must this be mended?");
  await button(about, "Add the comment").tap();
  await expect(about.getByRole("listitem")).toContainText("By when");
  expect(await violations(board)).toEqual([]);
  await button(about, "Close").tap();
  await button(board, "Record the board’s approval…").tap();
  await board.getByLabel("Date of the resolution").fill("2026-03-02");
  await button(board, "Record").tap();
  await expect(board.getByText("approved this report on 2 March 2026")).toBeVisible();
  await board.getByRole("link", { name: "The report", exact: true }).tap();
  await expect(board.getByText("Capital is short.")).toBeVisible();
  await expect(board.getByText("Say that capital is short.")).toHaveCount(0);
  const fiveYears = board.locator("figure", { has: board.getByRole("table") }).first();
  await fiveYears.evaluate((figure) => figure.scrollIntoView());
  for (const inSight of [
    fiveYears.getByRole("columnheader", { name: "2025" }),
    fiveYears.getByRole("rowheader").first(),
  ])
    await expect(inSight).toBeInViewport({ ratio: 0.95 });
  expect([await sideways(board), await violations(board)]).toEqual([0, []]);

  const sign = async (correction) => {
    for (const finding of (await owner.send("GET", `${api}/findings`)).filter(blocksIssue))
      await owner.send("POST", `${api}/findings`, {
        finding: identityOf(finding),
        reason: "Considered",
      });
    await button(actuary, "Sign…").click();
    await actuary.getByLabel("Actuary’s name").fill("Appointed Actuary");
    if (correction) await actuary.getByLabel("What this corrects").fill(correction);
    await button(actuary, "Sign as final").click();
    await expect(button(actuary, "Start a correction")).toBeVisible({ timeout: 120_000 });
  };
  await actuary.reload();
  await expect(comments).toContainText("By when must this be mended?");
  await sign();
  await board.goto(`${server.url}/board/${id}`);
  await expect(board.getByText("approved this report on 2 March 2026")).toBeVisible();
  const printed = await board
    .getByText(/^[0-9a-f]{64}$/)
    .first()
    .textContent();

  await actuary.getByText("Version 1, signed").click();
  const downloaded = actuary.waitForEvent("download");
  await actuary.getByRole("link", { name: "Signed archive" }).click();
  const command = ["bin/ballast.js", "verify", await (await downloaded).path(), "--hash", printed];
  expect(spawnSync(process.execPath, command, { encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("all agree"),
  });

  await button(actuary, "Start a correction").click();
  await opinion.getByRole("link", { name: "Earlier text" }).click();
  await expect(actuary.getByRole("heading", { name: "Changes to one passage" })).toBeVisible();
  expect(await violations(actuary)).toEqual([]);
  await actuary
    .getByText("The provisions are adequate.", { exact: true })
    .first()
    .locator("xpath=following-sibling::button")
    .click();
  await expect(actuary.getByText("Restored earlier text")).toBeVisible();
  await actuary.goto(report);
  await sign("The opinion is shorter.");
  await board.goto(`${server.url}/board/${id}`);
  await expect(board.getByText("The board is asked to approve")).toBeVisible();
  await board.getByRole("link", { name: "What changed" }).tap();
  await expect(board.locator("del")).toHaveText(/Capital is short\./);
  expect(await violations(board)).toEqual([]);
});

test("each sample's brief prints on two pages, and so does one with much to decide", async ({
  browser,
}) => {
  const page = await pageOf(browser, owner);
  const ids = idsIn(await owner.send("GET", "/"));
  expect(ids).toHaveLength(6);
  const wordy = `/api/companies/${ids[0]}/reports/2025`;
  for (let count = 0; count < 9; count++)
    await owner.send("POST", `${wordy}/recommendations`, { kind: "add" });
  const html = await owner.send("GET", `/companies/${ids[0]}/2025/report`);
  const added = new Set(html.match(/recommendation\.[0-9a-f-]{36}/g));
  expect(added.size).toBe(9);
  for (const passageId of added) {
    const text = "Agree a plan with management, and review it at each meeting. ".repeat(6);
    const content = {
      type: "doc",
      content: [{ type: "paragraph", content: [{ type: "text", text }] }],
    };
    await owner.send("POST", `${wordy}/passage`, {
      passageId,
      version: 0,
      draftHash: "",
      content,
    });
  }
  const [kenyan] = idsIn(await owner.send("GET", "/?search=Acacia"));
  for (const id of ids) {
    if (!(await owner.send("GET", `/companies/${id}/2025/report`)).includes("Start a correction"))
      await owner.send("POST", `/api/companies/${id}/reports/2025/stage`, { stage: "released" });
    await page.goto(`${server.url}/board/${id}`);
    // Its ratio lies between Kenya's minimum of 100% and the prescribed 200%.
    if (id === kenyan)
      await expect(page.locator("section", { hasText: "Headroom" }).first()).toContainText(
        /Meets the minimum.*Below the prescribed capital requirement/,
      );
    for (const format of ["A4", "Letter"]) {
      const pages = await pdfPages(await page.pdf({ format }));
      expect(pages, format).toEqual([
        expect.stringContaining("The dashed line is its limit"),
        expect.stringMatching(/Decisions asked of the board.*What the terms mean/),
      ]);
    }
  }
});
