// Installs and builds when the sources have changed. It runs before any package is installed.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, node, run } from "./run.js";

const SOURCES = [
  "app",
  "components",
  "lib",
  "prisma",
  "public",
  "scripts",
  "next.config.js",
  "postcss.config.js",
  "package-lock.json",
];

function filesIn(path) {
  if (!existsSync(path) || path.endsWith("generated")) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function whenChanged(stampPath, sources, work) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap((source) => filesIn(join(ROOT, source))))
    hash.update(file).update(readFileSync(file));
  const [stamp, digest] = [join(ROOT, stampPath), hash.digest("hex")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}

export function prepare() {
  whenChanged("node_modules/.ballast-install", ["package-lock.json"], () =>
    run("Installing packages", "npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit"]),
  );
  whenChanged(".next/ballast-build", SOURCES, () => node("Building", ["scripts/build.js"]));
}
