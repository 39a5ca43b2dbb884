import { dayOf, periodName } from "@/lib/dataset/dates";
import { companyAccess, type Actor } from "../access";
import { database } from "../database/client";

/** What addresses call a date today, or else the latest year. `null` unless the person may read drafts. */
export async function findDraftPeriod({
  actor,
  companyId,
  date,
}: {
  actor: Actor;
  companyId: string;
  date?: string;
}): Promise<string | null> {
  const company = await database().company.findFirst({
    where: { id: companyId, ...companyAccess(actor, "read-drafts") },
    select: { year_end: true },
  });
  if (!company) return null;
  const yearEnd = dayOf(company.year_end);
  return periodName(yearEnd, date ?? yearEnd);
}
