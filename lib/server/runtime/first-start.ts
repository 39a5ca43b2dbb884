import { emptyDataset } from "@/lib/dataset/dataset";
import { sampleDatasets } from "@/lib/samples";
import { database } from "../database/client";
import { createCompanyRecord, saveDataset } from "../datasets";

const BALLAST = { id: null, name: "Ballast" };

/** Loads the made-up companies, once in an installation's life. */
export async function loadSamples(): Promise<void> {
  await database().$transaction(async (tx) => {
    const marker = { key: "samples", value: "loaded" };
    const { count } = await tx.setting.createMany({ data: marker, skipDuplicates: true });
    if (!count) return;
    for (const after of sampleDatasets()) {
      const companyId = await createCompanyRecord(tx, { actor: BALLAST, company: after.company });
      const before = emptyDataset(after.company);
      await saveDataset(tx, {
        actor: BALLAST,
        companyId,
        before,
        after,
        action: "sample",
        summary: "Loaded the made-up data",
      });
    }
  });
}
