import { expect, test } from "../support/browser";
import { setUpOwner, startServer } from "../support/server";

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.stop());

test("a stress from the history moves economic capital, which stands beside the simulation", async ({
  page,
}) => {
  await setUpOwner(page, server);
  await page.getByRole("link", { name: /Ironwood Ridge/ }).click();
  await page.waitForURL("**/2025");
  const home = page.url();
  const compared = async () => {
    await page.goto(`${home}/capital`);
    await expect(page.getByRole("columnheader", { name: "Simulated" })).toBeVisible();
    const cells = await page
      .getByRole("row", { name: /^Market risk/ })
      .getByRole("button")
      .allInnerTexts();
    return cells.slice(-2).map((text) => Number(text.replaceAll(",", "")));
  };
  const [formula, simulated] = await compared();

  await page.goto(`${home}/outlook`);
  await page.getByRole("link", { name: "Simulated capital" }).click();
  const offer = page.getByRole("button", { name: /move in interest rates at 99.5%/ });
  await offer.click();
  await expect(offer).toBeHidden();
  // The made-up history is milder than the method's 45%, and the simulation never used that stress.
  const after = await compared();
  expect(after[0]).toBeLessThan(formula);
  expect(after[1]).toBe(simulated);

  await page.goto(`${home}/matching`);
  await expect(page.getByRole("heading", { name: "Duration and immunisation" })).toBeVisible();
  await page.getByRole("link", { name: "Try a change of holdings" }).click();
  await expect(page.getByText("The interest charge would go from")).toBeVisible();
  await page.getByRole("link", { name: "Participating fund" }).click();
  await expect(page.getByText("Run-off of the participating fund")).toBeVisible();
});

test("a long simulation shows how far it is, and can be cancelled", async ({ page }) => {
  await setUpOwner(page, server);
  await page.getByRole("link", { name: /Acacia Plains/ }).click();
  await page.waitForURL("**/2025");
  await page.goto(`${page.url()}/outlook?view=simulation`);
  await page
    .getByRole("row", { name: /Scenarios simulated/ })
    .getByRole("button")
    .click();
  await page.getByRole("button", { name: "Override" }).click();
  await page.getByLabel("Value", { exact: true }).fill("2000000");
  await page
    .getByRole("form", { name: "Override" })
    .getByLabel("Reason")
    .fill("For a smaller sampling error");
  await page.getByRole("button", { name: "Save the override" }).click();
  const calculation = page.getByRole("region", { name: "Calculation" });
  await expect(calculation).toContainText(/[1-9]\d?%/, { timeout: 60_000 });
  await page.keyboard.press("Escape");
  await calculation.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("The simulation was cancelled.")).toBeVisible();
});
