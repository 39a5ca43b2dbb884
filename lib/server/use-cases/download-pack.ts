import { packWorkbook } from "@/lib/export/pack-workbook";
import type { PackFile } from "@/lib/import/table";
import { findCompany, type Actor } from "../access";
import { database } from "../database/client";
import { loadDataset } from "../datasets";

export async function downloadPack({
  actor,
  companyId,
}: {
  actor: Actor;
  companyId: string;
}): Promise<PackFile> {
  const dataset = await database().$transaction(
    async (tx) => loadDataset(tx, (await findCompany(tx, actor, companyId)).id),
    { isolationLevel: "RepeatableRead" },
  );
  return { name: `${dataset.company.name} data pack.xlsx`, bytes: await packWorkbook(dataset) };
}
