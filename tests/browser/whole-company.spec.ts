import { randomBytes } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import type { Page } from "@playwright/test";
import axe from "axe-core";
import { expect } from "../support/browser";
import { ballast } from "../support/command";
import { setUpOwner } from "../support/server";
import { test } from "../support/site";

const NAME = "Baobab Life Limited";
const FIXTURE = readdirSync("tests/backups").find((name) => !name.endsWith(".ts"));

async function violations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const found = await page.evaluate("axe.run()");
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test("after a restore, the owner exports a company, imports it beside itself and deletes the first", async ({
  page,
  site,
}) => {
  const settings = { BALLAST_HOME: site.folder() };
  const restored = await ballast(["restore", `tests/backups/${FIXTURE}/backup.ballast`], settings);
  expect(restored.status).toBe(0);
  const server = await site.start(["serve"], settings);
  expect(server.setupLink).toBeUndefined();
  await expect.poll(server.log).toContain("Finished a job task=import");
  await setUpOwner(page, server);
  await page.getByRole("link", { name: "Firm", exact: true }).click();
  await page.getByRole("link", { name: "Export, import or delete a company" }).click();

  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: `Export ${NAME}` }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^Baobab Life Limited \d{4}-\d\d-\d\d\.ballast$/);
  const whole = readFileSync(await download.path());

  async function send(buffer: Buffer): Promise<void> {
    const file = { name: "company.ballast", mimeType: "application/octet-stream", buffer };
    await page.getByLabel("A company’s export").setInputFiles(file);
    await page.getByRole("button", { name: "Import" }).click();
  }
  // This one is refused long before all of it has been sent.
  await send(randomBytes(40 * 2 ** 20));
  await expect(page.getByText("The file is not a Ballast backup or export")).toBeVisible();
  await send(whole.subarray(0, -5000));
  await expect(page.getByText("Nothing was imported. The file is cut off")).toBeVisible();
  await send(whole);
  await expect(page.getByRole("status")).toHaveText(`Imported ${NAME} (copy).`);
  const row = (name: string) =>
    page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });
  await expect(row(`${NAME} (copy)`).getByRole("cell").nth(1)).toHaveText("2");
  expect(await violations(page)).toEqual([]);

  await row(NAME).getByRole("button", { name: "Delete" }).press("Enter");
  await expect(page.getByRole("dialog")).toContainText("its 2 signed versions");
  await page.keyboard.type("Baobab\n");
  await expect(page.getByRole("dialog")).toContainText("Nothing was deleted");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.type(" Life Limited\n");
  await expect(row(NAME)).toHaveCount(0);
  await page.getByRole("link", { name: "The firm" }).click();
  await page.getByRole("link", { name: "Every change to the firm" }).click();
  await expect(page.getByText(`Deleted the company ${NAME}`)).toBeVisible();
});
