import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "../support/browser";
import { setUpOwner, startServer } from "../support/server";

const filesIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));

let server: Awaited<ReturnType<typeof startServer>>;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.stop());

test("a pack is uploaded, and then edited in its tables", async ({ page, context }) => {
  await setUpOwner(page, server);
  await page.goto(`${server.url}/companies/new`);
  await page
    .getByLabel("Pack files")
    .setInputFiles(filesIn("tests/cases/as-sent/refuse-text-in-amount/pack"));
  await expect(page.getByRole("table", { name: "Why the pack was refused" })).toContainText(
    "Expected an amount",
  );
  await page.getByLabel("Pack files").setInputFiles(filesIn("tests/cases/jaiz-2023/pack"));
  await page.waitForURL(/\/2023$/);
  const data = `${page.url()}/data`;
  const saved = page.getByRole("status").filter({ hasText: /^Saved$/ });

  await test.step("a bad cell keeps what was typed", async () => {
    await page.goto(data, { waitUntil: "networkidle" });
    const funds = page.getByLabel("Shareholders’ funds, 2023");
    await funds.fill("plenty");
    await funds.press("Enter");
    await expect(funds).toHaveAccessibleDescription("Expected an amount.");
    await expect(funds).toHaveValue("plenty");
  });

  await test.step("a change made elsewhere is not silently overwritten", async () => {
    const other = await context.newPage();
    await other.goto(data, { waitUntil: "networkidle" });
    const [ours, theirs] = [
      page.getByLabel("Net claims, 2023"),
      other.getByLabel("Net claims, 2023"),
    ];
    await theirs.fill("1000");
    await theirs.blur();
    await expect(theirs).toHaveValue("1,000");
    await other.close();
    await ours.fill("2000");
    await ours.press("Enter");
    await expect(ours).toHaveAccessibleDescription(/changed this to 1,000/);
    await ours.press("Enter");
    await expect(saved).toBeVisible();
    await expect(ours).toHaveValue("2,000");
  });

  await test.step("a row is added, typed across without waiting, and removed", async () => {
    await page
      .getByRole("navigation", { name: "Sheets" })
      .getByRole("link", { name: "Channels" })
      .click();
    await page.getByRole("textbox", { name: "Channel", exact: true }).fill("Broker");
    await page.getByRole("button", { name: "Add row" }).click();
    await page.getByLabel("Channel, Broker").fill("Agents");
    await page.keyboard.press("Tab");
    await page.keyboard.type("5000\n");
    await expect(page.getByLabel("Written premium, Agents")).toHaveValue("5,000");
    await page.getByRole("button", { name: "Remove Agents" }).click();
    await expect(page.getByText("This sheet has no rows for 2023.")).toBeVisible();
  });

  await test.step("an entered figure needs its reason", async () => {
    await page.goto(`${data}?sheet=entered&figure=ec.market.equity`, { waitUntil: "networkidle" });
    const form = page.getByRole("form", { name: "Enter a figure" });
    await form.getByLabel("Value").fill("7000");
    await form.getByRole("button").click();
    await expect(form.getByRole("alert")).toContainText("Expected a reason");
    await form.getByLabel("Reason").fill("From the asset model");
    await form.getByRole("button").click();
    await expect(page.getByRole("row").last().getByRole("textbox").first()).toHaveValue("7,000");
  });
});
