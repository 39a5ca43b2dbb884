import { existsSync } from "node:fs";
import { join } from "node:path";
import { withConnection } from "../../lib/server/database/connection";
import { expect } from "../support/browser";
import { setUpOwner } from "../support/server";
import { test } from "../support/site";

async function healthOf({ url }: { url: string }) {
  const response = await fetch(`${url}/api/health`);
  return { status: response.status, ...(await response.json()) };
}

test("two servers share an outside Postgres, outlive it, and tell the truth about it", async ({
  page,
  site,
}) => {
  const postgres = await site.postgres();
  const sql = (text: string) => withConnection(postgres.url, (client) => client.query(text));
  const settings = { DATABASE_URL: postgres.url, BALLAST_HOME: site.folder() };
  const [first, second] = await Promise.all([
    site.start(["serve"], { ...settings, BALLAST_LOG: "requests" }),
    site.start(["serve", "--no-worker"], settings),
  ]);
  expect(existsSync(join(settings.BALLAST_HOME, "postgres"))).toBe(false);
  const { rows: samples } = await sql(`SELECT id, name FROM "Company" ORDER BY name`);
  expect(samples).toHaveLength(6);

  await test.step("one sign-in serves both, and a change on one shows on the other", async () => {
    // Each start prints a link, and the later one works.
    const stale = (await (await fetch(first.setupLink)).text()).includes("no longer works");
    const { search } = new URL((stale ? second : first).setupLink);
    // As a proxy that ends TLS would send it.
    await page.setExtraHTTPHeaders({ "x-forwarded-proto": "https" });
    await setUpOwner(page, { url: first.url, setupLink: `${first.url}/setup${search}` });
    const [{ id }] = samples;
    const entered = async () =>
      (await page.request.get(`${second.url}/companies/${id}/2025/data?sheet=channels`)).text();
    expect(await entered()).not.toContain("Carrier pigeon");
    const cells = { channel: "Carrier pigeon", written_premium: "5" };
    const data = { kind: "add", sheet: "channels", date: "2025-12-31", cells };
    await expect(
      await page.request.post(`${first.url}/api/companies/${id}/data`, { data }),
    ).toBeOK();
    expect(await entered()).toContain("Carrier pigeon");
    expect(first.log()).toMatch(/Z INFO .* method=GET path=\/setup status=200 ms=\d+\n/);
    expect(first.log()).not.toContain("Something failed");
    expect(first.log().match(/token=/g)).toHaveLength(1);
  });

  await test.step("Postgres goes away, and comes back", async () => {
    const well = { status: 200, ready: true, database: "ok", jobs: "ok" };
    expect(await healthOf(first)).toEqual(well);
    await postgres.stop();
    for (const server of [first, second])
      expect(await healthOf(server)).toMatchObject({ status: 503, database: "unreachable" });
    await page.goto(first.url);
    await expect(page.getByText("What you saved is safe")).toBeVisible();
    await expect.poll(second.log).toContain("ERROR Not healthy database=unreachable");
    await postgres.revive();
    for (const server of [first, second]) await expect.poll(() => healthOf(server)).toEqual(well);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("heading", { name: "Portfolio" })).toBeVisible();
    await expect.poll(second.log).toContain("INFO Healthy again");
    expect(second.log()).not.toContain(new URL(postgres.url).password);
  });

  await test.step("work that no worker takes, and a schema that has moved on", async () => {
    await first.stop();
    await sql(`SELECT graphile_worker.add_job('pdf', run_at => now() - interval '1 minute')`);
    expect(await healthOf(second)).toMatchObject({ status: 200, jobs: "unattended" });
    await sql(`INSERT INTO _prisma_migrations (id, checksum, migration_name)
      VALUES ('1', '', '2999_later')`);
    expect(await healthOf(second)).toMatchObject({ status: 503, database: "mismatched" });
  });
});
