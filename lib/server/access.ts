import { database, type Transaction } from "./database/client";
import type { Company, Prisma } from "./database/generated/client";
import { NotFound } from "./errors";

export interface Actor {
  id: string;
  name: string;
  owner?: boolean;
}

/** The one access filter. Every read and write of a company's data passes through it. */
export function companyAccess(actor: Actor): Prisma.CompanyWhereInput {
  return actor.owner ? {} : { memberships: { some: { userId: actor.id } } };
}

export async function findCompany(tx: Transaction, actor: Actor, id: string): Promise<Company> {
  const company = id.includes("\0")
    ? null
    : await tx.company.findFirst({ where: { id, ...companyAccess(actor) } });
  if (!company) throw new NotFound();
  return company;
}

export async function lockCompany(tx: Transaction, id: string): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Company" WHERE id = ${id} FOR NO KEY UPDATE`;
}

/** One transaction. Changes to a company take turns, so that none works from stale data. */
export function changeCompany<Result>(
  actor: Actor,
  companyId: string,
  work: (tx: Transaction, company: Company) => Promise<Result>,
): Promise<Result> {
  return database().$transaction(async (tx) => {
    await findCompany(tx, actor, companyId);
    await lockCompany(tx, companyId);
    return work(tx, await findCompany(tx, actor, companyId));
  });
}
