import { readFileSync, readdirSync } from "node:fs";
import { Year } from "@/lib/figures/year";
import { readPack } from "@/lib/import/read-pack";
import { evaluate } from "@/lib/regimes/evaluate";

const CASES = new URL("../../cases/", import.meta.url);

export const caseFile = (path) => readFileSync(new URL(path, CASES), "utf8");

/** A dataset from the text of its CSV files, by sheet. */
export function datasetOf(sheets) {
  const files = Object.entries(sheets).map(([name, text]) => ({
    name: `${name}.csv`,
    bytes: Buffer.from(text),
  }));
  const read = readPack(files);
  if (!read.ok) throw new Error(JSON.stringify(read.problems));
  return read.dataset;
}

export function caseDataset(name) {
  const files = readdirSync(new URL(`${name}/pack/`, CASES));
  return datasetOf(
    Object.fromEntries(files.map((file) => [file.slice(0, -4), caseFile(`${name}/pack/${file}`)])),
  );
}

export function madeUp(sheets = {}, fields = {}) {
  const all = {
    name: "Made-up Life",
    country: "NG",
    currency: "NGN",
    business: "life",
    year_end: "2025-12-31",
    ...fields,
  };
  return datasetOf({
    company: ["field,value", ...Object.entries(all).map((pair) => pair.join(","))].join("\n"),
    ...sheets,
  });
}

export const latest = (dataset) => new Year(evaluate(dataset), dataset.company.year_end);
