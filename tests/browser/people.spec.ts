import { startPostgres } from "../../lib/server/runtime/postgres";
import { violations } from "../support/axe";
import { expect, test } from "../support/browser";
import { ballast } from "../support/command";
import { OWNER, setUpOwner, startServer } from "../support/server";
import { codeFor } from "../support/totp";
import { Visitor, firstOwner } from "../support/visitor";

let server, owner;
test.beforeAll(async () => {
  server = await startServer();
  owner = await firstOwner(server);
});
test.afterAll(() => server.stop());

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

async function idOf(name) {
  return /\/companies\/([\w-]{36})/.exec(await owner.send("GET", `/?search=${name}`))[1];
}

async function signIn(page, email, password = OWNER.password) {
  await page.goto(`${server.url}/sign-in`);
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password").fill(password);
  await button(page, "Sign in").click();
}

test("an invited finance officer sees one company's data, until the role is revoked", async ({
  page,
  browser,
}) => {
  await setUpOwner(page, server);
  await page.getByRole("link", { name: "People" }).click();
  await page.getByLabel("Name").fill("Finance officer");
  await page.getByLabel("Email").fill("finance@example.com");
  await page.getByLabel("Company 1").selectOption(await idOf("Tamarind"));
  await page.getByLabel("Role 1").selectOption("Finance");
  await button(page, "Make the invitation link").click();
  const link = await page.getByLabel("The link for Finance officer").inputValue();

  expect(await violations(page)).toEqual([]);

  const theirs = await browser.newPage();
  await theirs.goto(link);
  expect(await violations(theirs)).toEqual([]);
  await theirs.getByLabel("Password").fill(OWNER.password);
  await button(theirs, "Save and sign in").click();
  await expect(theirs.getByRole("heading", { level: 2 })).toHaveText([/Tamarind/]);
  await expect(theirs.getByRole("banner").getByRole("link")).toHaveText([
    "Ballast",
    "Companies",
    /Finance officer/,
  ]);
  await expect(theirs.getByRole("main")).not.toContainText(/%|New company/);
  await theirs.getByRole("link", { name: "Open the data" }).click();
  await expect(theirs.getByRole("navigation", { name: "Screens" }).getByRole("link")).toHaveText([
    "Data",
  ]);
  await expect(theirs.getByRole("navigation", { name: "Sheets" })).not.toContainText("Entered");
  expect((await theirs.request.get(theirs.url().replace("checklist", "entered"))).status()).toBe(
    404,
  );

  await page.getByRole("link", { name: "Finance officer" }).click();
  await expect(page.getByText("Saved role: Finance")).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await button(page, /Revoke the role/).click();
  await expect(page.getByText("No role at any company.")).toBeVisible();
  expect((await theirs.reload()).status()).toBe(404);

  page.on("dialog", (dialog) => dialog.accept());
  await button(page, "Remove this person").click();
  await page.getByRole("link", { name: "Every change to people" }).click();
  await expect(page.getByText(/Gave Finance officer the role “Finance” at Tamarind/)).toBeVisible();
  await expect(page.getByText("Removed Finance officer")).toBeVisible();
  await theirs.goto(server.url);
  await expect(theirs).toHaveURL(/sign-in$/);
});

test("a reviewer is offered nothing that would be refused", async ({ page }) => {
  const id = await idOf("Acacia");
  await (await owner.invite("Reviewer", "client", { [id]: "reviewer" })).enter(page);
  const year = `${server.url}/companies/${id}/2025`;
  const CHANGES =
    /^(Add (?!a comment|the comment)|Remove (?!filters)|Undo|Redo|Restate|Save|Accept|Reopen|Copy to|Enter|Override|Choose|Use |Select|Keep|Forget)/;
  const sheets = ["financials", "assets", "entered", "limits", "company"];
  for (const path of [
    ...sheets.map((sheet) => `data?sheet=${sheet}`),
    "checks",
    "checks/tie-out",
    "reserving",
    "outlook?view=simulation",
  ]) {
    await page.goto(`${year}/${path}`);
    const main = page.getByRole("main");
    await expect(main.getByRole("button", { name: CHANGES, disabled: false }), path).toHaveCount(0);
    await expect(main.locator("input:enabled:not([type=checkbox]), [type=file]"), path).toHaveCount(
      0,
    );
  }
  await page.goto(`${year}/data?sheet=assets`, { waitUntil: "networkidle" });
  await page.getByRole("gridcell").nth(1).dblclick();
  await page.keyboard.type("5");
  await expect(page.getByRole("grid").locator("input")).toHaveCount(0);
  await page.goto(server.url, { waitUntil: "networkidle" });
  await page.getByRole("table").getByRole("button").first().click();
  await expect(page.getByRole("dialog").getByRole("heading").first()).toBeVisible();
  await expect(page.getByRole("dialog").getByRole("button", { name: CHANGES })).toHaveCount(0);
});

test("two-factor sign-in is set up, asked for, and ended from the command line", async ({
  page,
}) => {
  const { email } = await owner.invite("Consultant", "staff");
  await signIn(page, email);
  await page.getByRole("link", { name: /your account/ }).click();
  await button(page, /End the sign-in/).click();
  await expect(button(page, /End the sign-in/)).toHaveCount(0);
  await button(page, /Turn it on/).click();
  await page.getByLabel("Your password").fill(OWNER.password);
  await button(page, "Continue").click();
  const key = await page.locator("code").innerText();
  expect(await violations(page)).toEqual([]);
  await page.getByLabel("six-digit code").fill(codeFor(key));
  await button(page, "Confirm the code").click();
  const codes = (await page.getByRole("textbox", { name: "Backup codes" }).inputValue()).split(
    "\n",
  );

  await button(page, "Sign out").click();
  await page.waitForURL("**/sign-in");
  await signIn(page, email);
  await page.getByLabel("Code from your app").fill("wrong");
  await button(page, "Sign in").click();
  await expect(page.getByText("That code is wrong")).toBeVisible();
  await page.getByLabel("Code from your app").fill(codes[0]);
  await button(page, "Sign in").click();
  await page.getByRole("link", { name: /your account/ }).click();
  await expect(page.getByText("Backup codes left: 9.")).toBeVisible();

  const settings = { BALLAST_HOME: server.home, BALLAST_URL: server.url };
  const { stdout: link } = await ballast(["reset-password", email, "--two-factor-off"], settings);
  await page.reload();
  await expect(page).toHaveURL(/sign-in$/);
  await page.goto(link.trim());
  await page.getByLabel("Password").fill("another made-up password");
  await button(page, "Save and sign in").click();
  await expect(page.getByRole("heading", { name: "Portfolio" })).toBeVisible();
});

test("the portfolio is paged and searched, and its kept figures follow the data", async ({
  page,
}) => {
  const cells = {
    country: "NG",
    currency: "NGN",
    business: "life",
    year_end: "2025-12-31",
    takaful: "no",
    reinsurer: "no",
    made_up: "yes",
  };
  for (const name of ["Zeta 1", "Zeta 2", "Zeta 3", "Zeta 4", "Zeta 100%"])
    await owner.send("POST", "/api/companies", { ...cells, name });
  await owner.enter(page);
  await page.goto(server.url);
  const names = page.getByRole("heading", { level: 2 });
  await expect(names).toHaveCount(10);
  await page.getByRole("link", { name: "Next" }).click();
  await expect(names).toHaveText(["Zeta 4"]);
  for (const [typed, found] of [
    ["%", "Zeta 100%"],
    ["baobab", /Baobab/],
  ] as const) {
    await page.getByRole("searchbox").fill(typed);
    await page.keyboard.press("Enter");
    await expect(names).toHaveText([found]);
  }
  expect(await violations(page)).toEqual([]);
  await expect(page.getByRole("rowheader")).toHaveCount(5);
  await page.getByRole("link", { name: "Show 3 earlier" }).click();
  await expect(page.getByRole("rowheader")).toHaveCount(8);

  const id = await idOf("Acacia");
  await page.goto(`${server.url}/?company=${id}`);
  const ratio = page.getByRole("table").getByRole("button").first();
  await expect(ratio).not.toHaveText(/^321/);
  await owner.send("POST", `/api/companies/${id}/overrides`, {
    period: "2025",
    figure: { id: "kenya.capital_adequacy_ratio", date: "2025-12-31" },
    typed: "321%",
    reason: "To see the portfolio follow",
    seen: null,
  });
  await page.reload();
  await expect(ratio).toHaveText(/^321/);
});

test("a script in the page's markup does not run, and each page has its own nonce", async ({
  browser,
}) => {
  const page = await browser.newPage();
  await page.route("**/sign-in", async (route) => {
    const response = await route.fetch();
    const body = (await response.text()).replace(
      "</main>",
      "</main><script>window.ran = true</script>",
    );
    await route.fulfill({ response, body });
  });
  const policy = async () =>
    (await page.goto(`${server.url}/sign-in`)).headers()["content-security-policy"];
  expect(await policy()).not.toBe(await policy());
  expect(await page.evaluate("[window.ran, Boolean(window.__next_f)]")).toEqual([undefined, true]);
});

test("servers on one database share the limits, and an https address makes the cookie secure", async () => {
  const DATABASE_URL = (await startPostgres(server.home)).url;
  const second = await startServer({ DATABASE_URL, BALLAST_URL: "https://ballast.example" });
  try {
    const { email } = await owner.invite("Director", "client");
    const attempt = async (url, password) =>
      new Visitor(url).submit("/sign-in", { email, password });
    const { headers } = await attempt(second.url, OWNER.password);
    expect(headers.getSetCookie()[0].split("; ")).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^__Secure-/),
        "Secure",
        "HttpOnly",
        expect.stringMatching(/^SameSite=lax$/i),
      ]),
    );
    expect(headers.get("strict-transport-security")).toMatch(/^max-age=/);
    for (let count = 0; count < 10; count++)
      await attempt([server, second][count % 2].url, "a guess");
    // Without a proxy in front, a visitor cannot choose the address that is counted.
    const visitor = new Visitor(server.url);
    const form = await visitor.formAt("/sign-in", { email, password: OWNER.password });
    const answer = await visitor.request("POST", "/sign-in", form, {
      "x-forwarded-for": "192.0.2.1",
    });
    expect(await answer.text()).toContain("too many wrong tries");
  } finally {
    await second.stop();
  }
});
