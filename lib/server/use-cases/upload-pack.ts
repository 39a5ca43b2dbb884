import { createHash } from "node:crypto";
import { unzipSync } from "fflate";
import type { Company } from "@/lib/dataset/company";
import { emptyDataset, type Dataset, type Problem } from "@/lib/dataset/dataset";
import { periodName, valuationDates, yearOf } from "@/lib/dataset/dates";
import { SHEET_NAMES } from "@/lib/dataset/sheets";
import { hasData, mergePack, mismatches } from "@/lib/editing/merge-pack";
import { readPack } from "@/lib/import/read-pack";
import type { PackFile } from "@/lib/import/table";
import { changeCompany, type Actor } from "../access";
import { database, type Transaction } from "../database/client";
import { createCompanyRecord, loadDataset, saveDataset } from "../datasets";
import { checkDataset } from "../editing/check-dataset";
import { Refused } from "../errors";

interface Upload {
  actor: Actor;
  files: PackFile[];
  /** Without one, the pack creates its company. */
  companyId?: string;
}

export interface Uploaded {
  companyId: string;
  /** The latest year. */
  period: string;
  periods: string[];
  changes: string[];
  notes: Problem[];
}

interface Pack {
  dataset: Dataset;
  notes: Problem[];
}

function read(files: PackFile[], company?: Company): Pack {
  const reading = readPack(files, { company });
  if (reading.ok) return reading;
  const more = reading.count - reading.problems.length;
  throw new Refused([
    ...reading.problems,
    ...(more > 0 ? [{ message: `And ${more} more, not listed here.` }] : []),
  ]);
}

/** A row read from a zip names the file inside it. */
function namesIn({ name, bytes }: PackFile): Set<string> {
  const names = new Set([name]);
  if (!/^[^.].*\.zip$/i.test(name)) return names;
  unzipSync(bytes, {
    filter: (entry) => {
      names.add(entry.name);
      return false;
    },
  });
  return names;
}

async function store(
  tx: Transaction,
  { actor, companyId, files }: Required<Upload>,
  before: Dataset,
  pack: Pack,
): Promise<Uploaded> {
  const { dataset: after, changes } = mergePack(before, pack.dataset);
  checkDataset(before, after);
  const sources = SHEET_NAMES.flatMap((sheet) =>
    pack.dataset[sheet].flatMap((row) => row.source?.upload ?? []),
  );
  for (const { name, bytes } of files) {
    const sha256 = createHash("sha256").update(bytes).digest("hex");
    const data = { companyId, name, bytes: new Uint8Array(bytes), sha256, actorName: actor.name };
    const { id } = await tx.upload.create({ data, select: { id: true } });
    const names = namesIn({ name, bytes });
    for (const source of sources) if (names.has(source.file)) source.id = id;
  }
  const summary = `Uploaded ${files.map(({ name }) => name).join(", ")}`;
  await saveDataset(tx, { actor, companyId, before, after, action: "upload", summary });
  const latest = after.company.year_end;
  const periods = valuationDates(after).map((date) => periodName(latest, date));
  return { companyId, period: String(yearOf(latest)), periods, changes, notes: pack.notes };
}

export async function uploadPack({ actor, files, companyId }: Upload): Promise<Uploaded> {
  if (companyId !== undefined) {
    return changeCompany(actor, companyId, async (tx) => {
      const before = await loadDataset(tx, companyId);
      const pack = read(files, before.company);
      const problems = hasData(before) ? mismatches(before.company, pack.dataset.company) : [];
      if (problems.length > 0) throw new Refused(problems);
      return store(tx, { actor, companyId, files }, before, pack);
    });
  }
  const pack = read(files);
  const { company } = pack.dataset;
  return database().$transaction(async (tx) => {
    const created = await createCompanyRecord(tx, { actor, company });
    return store(tx, { actor, companyId: created, files }, emptyDataset(company), pack);
  });
}
