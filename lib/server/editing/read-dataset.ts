import type { Dataset } from "@/lib/dataset/dataset";
import { dataOnly } from "@/lib/editing/actuary-sheets";
import { findCompany, rightsAt, type Actor } from "../access";
import { database } from "../database/client";
import { evaluationOf } from "../evaluations";
import type { Right } from "../roles";

/** As much of the data as this person may read, from one snapshot. It must not be changed in place. */
export async function readDataset(
  { actor, companyId }: { actor: Actor; companyId: string },
  right: Right,
): Promise<Dataset> {
  await findCompany(database(), actor, companyId, right);
  const { dataset } = await evaluationOf(companyId);
  return (await rightsAt(actor, companyId)).includes("read-drafts") ? dataset : dataOnly(dataset);
}
