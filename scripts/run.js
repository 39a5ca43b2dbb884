import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs one step, and ends this process if it fails. */
export function run(title, command, args, env = {}) {
  console.log(`\n▸ ${title}`);
  const options = { cwd: ROOT, stdio: "inherit", env: { ...process.env, ...env } };
  const shell = process.platform === "win32" && command === "npm";
  const { status, error } = spawnSync(command, args, { ...options, shell });
  if (status === 0) return;
  console.error(`${title} failed.${error ? ` ${error.message}` : ""}`);
  process.exit(status ?? 1);
}

export const node = (title, args, env) => run(title, process.execPath, args, env);
