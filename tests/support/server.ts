import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { freePort } from "../../lib/server/runtime/postgres";

export const OWNER = {
  name: "Owner",
  email: "owner@example.com",
  password: "a long made-up password",
};

export interface Server {
  url: string;
  home?: string;
  setupLink?: string;
  restart(signal?: NodeJS.Signals): Promise<void>;
  stop(): Promise<void>;
}

async function launch(env: Record<string, string>) {
  const child = spawn(process.execPath, ["bin/ballast.js", "serve"], {
    env: {
      ...process.env,
      NODE_ENV: "production",
      DATABASE_URL: "",
      BALLAST_URL: "",
      BALLAST_HOST: "",
      ...env,
    },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  let printed = "";
  await new Promise((ready, fail) => {
    child.stdout.on("data", (text) => (printed += text).includes("is ready") && ready(null));
    exited.then(() => fail(new Error(`The server stopped. It printed: ${printed}`)));
  });
  const stop = (signal: NodeJS.Signals) => (child.kill(signal), exited);
  return { setupLink: /http\S+setup\S+/.exec(printed)?.[0], stop };
}

/** The built app with fresh data, or the development server that BALLAST_TEST_URL names. */
export async function startServer(settings: Record<string, string> = {}): Promise<Server> {
  const running = process.env.BALLAST_TEST_URL;
  if (running) return { url: running, restart: async () => {}, stop: async () => {} };
  const home = mkdtempSync(join(tmpdir(), "ballast-server-"));
  const env = { BALLAST_HOME: home, PORT: String(await freePort()), ...settings };
  let server = await launch(env);
  return {
    url: `http://127.0.0.1:${env.PORT}`,
    home,
    setupLink: server.setupLink,
    async restart(signal = "SIGINT") {
      await server.stop(signal);
      server = await launch(env);
    },
    async stop() {
      await server.stop("SIGINT");
      rmSync(home, { recursive: true, force: true });
    },
  };
}

/** Follows the set-up link the first time, and signs in after that. */
export async function setUpOwner(page: Page, server: Server): Promise<void> {
  const link = server.setupLink;
  server.setupLink = undefined;
  await page.goto(link ?? `${server.url}/sign-in`);
  if (link) await page.getByLabel("Name").fill(OWNER.name);
  await page.getByLabel("Email").fill(OWNER.email);
  await page.getByLabel("Password").fill(OWNER.password);
  await page.getByRole("button", { name: link ? "Create account" : "Sign in" }).click();
  await page.waitForURL(`${server.url}/`);
}
