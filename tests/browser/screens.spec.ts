import { readdirSync } from "node:fs";
import { violations } from "../support/axe";
import { expect, test } from "../support/browser";
import { setUpOwner, startServer } from "../support/server";

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.stop());

async function openSample(page) {
  await setUpOwner(page, server);
  await page.getByRole("link", { name: /Tamarind Grove/ }).click();
  await page.waitForURL("**/2025");
  return page.url();
}

/** Read from the folders, so that a new screen is covered. */
const SCREENS = readdirSync("app/companies/[companyId]/[period]", { recursive: true })
  .map(String)
  .filter((path) => path.endsWith("page.tsx"))
  .map((path) => `/${path}`.replace(/.page\.tsx$/, ""));

/** Opens each address, and each view that it links to. */
async function faultsIn(page, addresses) {
  const found = [];
  const queue = new Set(addresses);
  for (const url of queue) {
    expect((await page.goto(url)).status(), url).toBe(200);
    await expect(page.getByRole("main"), url).toHaveText(/\w+ \w+/);
    found.push(...(await violations(page)));
    const links = await page.locator("main nav a").evaluateAll((all) => all.map((a) => a.href));
    for (const link of links) if (/\?view=[\w-]+$/.test(link)) queue.add(link);
  }
  return found;
}

test("every screen of a company passes axe", async ({ page }) => {
  test.slow();
  const home = await openSample(page);
  const sheets = ["assets", "entered", "checklist"].map((sheet) => `/data?sheet=${sheet}`);
  const addresses = [...SCREENS, ...sheets].map((screen) => home + screen);
  expect(await faultsIn(page, addresses)).toEqual([]);
});

test("so does every screen of a company with no data, and its board's view", async ({ page }) => {
  test.slow();
  await setUpOwner(page, server);
  const post = async (path, data) => (await page.request.post(server.url + path, { data })).json();
  const { companyId } = await post("/api/companies", {
    name: "Made-up Composite",
    business: "composite",
    country: "NG",
    currency: "NGN",
    year_end: "2025-12-31",
    regimes: "nigeria",
    takaful: "no",
    reinsurer: "no",
    made_up: "yes",
  });
  const [home, board] = [`/companies/${companyId}/2025`, `/board/${companyId}`];
  const addresses = [...SCREENS.map((screen) => home + screen), board];
  expect(
    await faultsIn(
      page,
      addresses.map((path) => server.url + path),
    ),
  ).toEqual([]);

  const release = () =>
    post(`/api/companies/${companyId}/reports/2025/stage`, { stage: "released" });
  await release();
  await page.goto(server.url + board);
  const first = page.url();
  expect(await faultsIn(page, [first, `${first}/report`])).toEqual([]);
  // A link to a copy that has been replaced leads to the new one.
  await release();
  await page.goto(first);
  await expect(page.getByRole("heading", { name: "Capital is not yet tested" })).toBeVisible();
  expect(page.url()).not.toBe(first);
});

test("so do the firm's screens, and a page that does not exist", async ({ page }) => {
  await page.goto(`${server.url}/sign-in`);
  expect(await violations(page)).toEqual([]);
  await setUpOwner(page, server);
  const paths = [
    "",
    "?search=none",
    "companies/new",
    "firm",
    "firm/companies",
    "firm/history",
    "account",
    "people",
  ];
  expect(
    await faultsIn(
      page,
      paths.map((path) => `${server.url}/${path}`),
    ),
  ).toEqual([]);
  const data = { name: "Reviewer", email: "reviewer@example.com", kind: "staff", roles: [] };
  const { userId } = await (await page.request.post(`${server.url}/api/people`, { data })).json();
  expect(await faultsIn(page, [`${server.url}/people/${userId}`])).toEqual([]);
  expect((await page.goto(`${server.url}/nowhere`)).status()).toBe(404);
  expect(await violations(page)).toEqual([]);
});

test("the report's dialogs and editor open by keyboard, and give the focus back", async ({
  page,
}) => {
  await page.goto(`${await openSample(page)}/report`);
  await expect(page.getByRole("region", { name: "Findings" })).toContainText(/\d open/);
  const dialog = page.getByRole("dialog");
  for (const name of ["Sign…", "Release to the board…", "Keep this version…", "Add a section…"]) {
    const opener = page.getByRole("button", { name });
    await opener.press("Enter");
    await expect(dialog.locator(":focus"), name).toHaveCount(1);
    if (/Sign|Release/.test(name)) await expect(dialog).toContainText(/Holds up signing: .*95\.7%/);
    expect(await violations(page), name).toEqual([]);
    await page.keyboard.press("Escape");
    await expect(opener).toBeFocused();
  }
  const verdict = page.locator('[id="summary.verdict"]');
  const edit = verdict.getByRole("button", { name: "Edit", exact: true });
  await edit.press("Enter");
  await verdict.getByRole("button", { name: "Done" }).press("Enter");
  await expect(edit).toBeFocused();
});

test("a figure is traced by keyboard down to its data", async ({ page }) => {
  await openSample(page);
  const ratio = page
    .getByRole("listitem")
    .filter({ hasText: "Capital adequacy ratio" })
    .getByRole("button");
  await ratio.press("Enter");
  const panel = page.getByRole("dialog", { name: "Trace" });
  await expect(panel).toContainText("÷ ₦500,000,000");
  // The summary's key figures include this ratio. The list waits for the report's first draft.
  await expect(panel.getByRole("link", { name: "Key figures" })).toBeVisible({ timeout: 30_000 });
  expect(await violations(page)).toEqual([]);
  await panel.getByRole("button", { name: "Shareholders’ funds" }).press("Enter");
  await panel
    .getByRole("button", { name: "Shareholders’ funds, shareholders’ fund" })
    .press("Enter");
  await expect(panel.getByRole("link", { name: "Held in the company’s data" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(ratio).toBeFocused();
});
