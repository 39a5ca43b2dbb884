import { dayOf } from "@/lib/dataset/dates";
import { companyAccess, type Actor } from "../access";
import { database } from "../database/client";

export interface Listed {
  id: string;
  name: string;
  /** The day on which it was first set up, which tells apart two of one name. */
  since: string;
}

/** The companies that the actor may export or delete, each with its count of signed versions. */
export async function listCompanies({
  actor,
}: {
  actor: Actor;
}): Promise<(Listed & { signed: number })[]> {
  const companies = await database().company.findMany({
    where: companyAccess(actor, "administer"),
    orderBy: { name: "asc" },
    select: {
      id: true,
      name: true,
      createdAt: true,
      reports: { select: { _count: { select: { issues: true } } } },
    },
  });
  return companies.map(({ id, name, createdAt, reports }) => ({
    id,
    name,
    since: dayOf(createdAt),
    signed: reports.reduce((total, { _count }) => total + _count.issues, 0),
  }));
}
