import { DAY_MS } from "@/lib/dataset/day";
import { NO_CHOICES } from "@/lib/editing/import-choices";
import { findCompany, requireOfFirm, type Actor } from "../access";
import { database } from "../database/client";

const KEEP_MS = 7 * DAY_MS;

/** Without a company, the import will create one. */
export async function startImport({
  actor,
  companyId,
}: {
  actor: Actor;
  companyId?: string;
}): Promise<{ importId: string }> {
  const db = database();
  if (companyId === undefined) requireOfFirm(actor);
  else await findCompany(db, actor, companyId, "change-data");
  await db.packImport.deleteMany({
    where: { state: { not: "confirmed" }, createdAt: { lt: new Date(Date.now() - KEEP_MS) } },
  });
  const data = { companyId, actorId: actor.id, actorName: actor.name, choices: NO_CHOICES };
  return { importId: (await db.packImport.create({ data, select: { id: true } })).id };
}
