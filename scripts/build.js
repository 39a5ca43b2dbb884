import { existsSync, readFileSync, readdirSync, rmSync, rmdirSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { unlinkExternals } from "./externals.js";
import { bundleFigures } from "./bundle-figures.js";
import { recordBuild } from "./prepare.js";
import { ROOT, node } from "./run.js";

// Prisma never uses its native schema engine here, but downloads it unless told where one is.
node(
  "Generating the database client",
  ["node_modules/prisma/build/index.js", "generate", "--schema", "prisma"],
  {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: "1",
  },
);

// Each worker thread is a program of its own, in dist/ under its file's name.
const threads = readdirSync(join(ROOT, "lib"), { recursive: true })
  .filter((path) => path.endsWith("-thread.ts"))
  .map((path) => [basename(path, ".ts"), join("lib", path)]);

const { dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: { main: "lib/cli/main.ts", ...Object.fromEntries(threads) },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  // zod is a hundred files, of which the bundle keeps the few in use. That speeds each start.
  external: Object.keys(dependencies).filter((name) => name !== "zod"),
  minifyWhitespace: true,
});
await bundleFigures();

if (!process.argv.includes("--cli")) {
  node("Building the web app", ["node_modules/next/dist/bin/next", "build"], {
    NEXT_TELEMETRY_DISABLED: "1",
  });
  // In a container or CI, Next makes this folder for its telemetry's settings, even with that off.
  const stray = join(ROOT, "cache");
  if (existsSync(stray) && !readdirSync(stray).length) rmdirSync(stray);
  unlinkExternals();
  recordBuild();
}
