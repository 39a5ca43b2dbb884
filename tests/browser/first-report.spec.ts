import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "../support/browser";
import { importCompany, typeInCell } from "../support/grid";
import { pdfPages } from "../support/pdf-text";
import { setUpOwner, startServer } from "../support/server";

const PACK = "tests/cases/jaiz-2023/pack";

let server;
test.beforeAll(async () => {
  server = await startServer();
});
test.afterAll(() => server.stop());

test("from an uploaded pack to a final PDF", async ({ page }) => {
  const block = (id) => page.locator(`[id="${id}"]`);
  const open = async (tab) => {
    await page
      .getByRole("navigation", { name: "Screens" })
      .getByRole("link", { name: tab })
      .click();
    await page.waitForURL(`**/${tab.toLowerCase()}`);
  };
  const write = async (id, button, text) => {
    await expect(page.getByRole("region", { name: "Findings" })).toContainText(/\d open/);
    await block(id).getByRole("button", { name: button, exact: true }).click();
    await expect(block(id).getByRole("textbox")).toBeFocused();
    await page.keyboard.type(text);
    await expect(block(id).getByRole("status")).toHaveText("Saved");
    await block(id).getByRole("button", { name: "Done" }).click();
    await expect(block(id)).toContainText("Edited");
  };
  const pdfFrom = async (control) => {
    const [download] = await Promise.all([
      page.waitForEvent("download", { timeout: 120_000 }),
      control.click(),
    ]);
    return (await pdfPages(new Uint8Array(readFileSync(await download.path()))))
      .join(" ")
      .replace(/\s+/g, " ");
  };

  await setUpOwner(page, server);
  await page.getByRole("link", { name: "New company" }).click();
  await page.goto(
    await importCompany(
      page,
      readdirSync(PACK).map((file) => `${PACK}/${file}`),
    ),
  );
  await expect(
    page.getByRole("listitem").filter({ hasText: "Economic capital coverage" }),
  ).toContainText("103.3%");

  await open("Report");
  await expect(block("summary.verdict")).toContainText("does not meet");
  await expect(block("table.economic")).toContainText("103.3%");
  await expect(block("chart.nigeria").locator("svg")).toContainText("56.0%");
  await write("summary.verdict", "Edit", " The board has been told.");

  await open("Data");
  await typeInCell(page.getByRole("grid"), "Shareholders’ funds", "2023", "600000000");
  await expect(page.getByRole("status").filter({ hasText: "Saved" })).toBeVisible();

  // 600 over the minimum of 500, and over economic capital of 270.917.
  await open("Report");
  await expect(block("summary.verdict")).toContainText(
    /company meets .*120\.0%.*221\.5%.*The board has been told\./,
  );
  await expect(block("table.economic")).toContainText("221.5%");
  await expect(block("chart.nigeria").locator("svg")).toContainText("120.0%");

  await server.restart();
  await page.reload({ waitUntil: "networkidle" });
  const draft = await pdfFrom(page.getByRole("button", { name: "Download PDF" }));
  for (const words of ["221.5%", "120.0%", "₦600.0m", "The board has been told."])
    expect(draft).toContain(words);
  expect(draft).not.toContain("103.3%");
  expect(draft).toMatch(/D ?R ?A ?F ?T/i);

  await write("conclusions.opinion", "Answer", "In my opinion the company is sound.");
  await page.getByRole("button", { name: "Sign…" }).click();
  await page.getByLabel("Actuary’s name").fill("Appointed Actuary");
  await page.getByRole("button", { name: "Sign as final" }).click();
  await expect(
    page.getByText(/findings? must be put right, or accepted with a reason/),
  ).toBeVisible();
  const findings = page.getByRole("region", { name: "Findings" });
  const blocking = findings.getByRole("listitem").filter({ hasText: "Holds up the final report" });
  for (let left = await blocking.count(); left > 0; left--) {
    await blocking.first().getByRole("button", { name: "Accept" }).press("Enter");
    await page.keyboard.type("Considered\n");
    await expect(blocking).toHaveCount(left - 1);
    await expect(findings.locator(":focus")).toBeVisible();
  }
  await page.getByRole("button", { name: "Sign…" }).click();
  await page.getByRole("button", { name: "Sign as final" }).click();
  const final = await pdfFrom(page.getByRole("link", { name: "Download the signed PDF" }));
  expect(final).toContain("In my opinion the company is sound.");
  expect(final).not.toMatch(/D ?R ?A ?F ?T|Give your opinion/i);

  // 450 over the minimum of 500.
  await open("Data");
  await typeInCell(page.getByRole("grid"), "Shareholders’ funds", "2023", "450000000");
  await expect(page.getByRole("status").filter({ hasText: "Saved" })).toBeVisible();
  await page.getByRole("link", { name: "Overview" }).click();
  await expect(page.getByText("Read it as signed").locator("..")).toContainText("120.0%");
  await page.getByRole("link", { name: "Portfolio" }).click();
  await expect(page.getByRole("row", { name: /Signed/ })).toContainText(
    /120\.0% as signed.*90\.0% on today’s data/,
  );
});
