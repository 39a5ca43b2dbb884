import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { recordBuild } from "./prepare.js";
import { ROOT, node } from "./run.js";

// Prisma never uses its native schema engine here, but downloads it unless told where one is.
node("Generating the database client", ["node_modules/prisma/build/index.js", "generate"], {
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  CHECKPOINT_DISABLE: "1",
});

rmSync(join(ROOT, "dist"), { recursive: true, force: true });
await build({
  absWorkingDir: ROOT,
  entryPoints: { main: "lib/cli/main.ts", "pdf-thread": "lib/server/jobs/pdf-thread.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
});

if (!process.argv.includes("--cli")) {
  node("Building the web app", ["node_modules/next/dist/bin/next", "build"], {
    NEXT_TELEMETRY_DISABLED: "1",
  });
  recordBuild();
}
