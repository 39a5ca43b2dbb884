import { readFileSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import type { Dataset } from "@/lib/dataset/dataset";
import { describeProblem } from "@/lib/import/describe-problem";
import { readPack } from "@/lib/import/read-pack";
import type { PackFile } from "@/lib/import/table";
import { Refusal, orRefuse } from "./refusal";

function filesAt(path: string): PackFile[] {
  const isFolder = orRefuse(`Cannot read ${path}`, () => statSync(path).isDirectory());
  const paths = isFolder
    ? orRefuse(`Cannot read ${path}`, () => readdirSync(path))
        .sort()
        .map((name) => join(path, name))
        .filter((file) => orRefuse(`Cannot read ${file}`, () => statSync(file).isFile()))
    : [path];
  return paths.map((file) => ({
    name: basename(file),
    bytes: orRefuse(`Cannot read ${file}`, () => readFileSync(file)),
  }));
}

/** Reads the pack at a path, with its notes on standard error. */
export function loadPack(path: string): Dataset {
  const read = readPack(filesAt(path));
  if (!read.ok) {
    const more = read.count - read.problems.length;
    const lines = [
      `${path} was refused, with ${read.count} ${read.count === 1 ? "problem" : "problems"}:`,
      ...read.problems.map(describeProblem),
      ...(more > 0 ? [`and ${more} more.`] : []),
    ];
    throw new Refusal(lines.join("\n  "));
  }
  for (const note of read.notes) process.stderr.write(`Note: ${describeProblem(note)}\n`);
  return read.dataset;
}
