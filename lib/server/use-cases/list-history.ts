import { findCompany, type Actor } from "../access";
import { database } from "../database/client";
import type { HistoryEntry, Prisma } from "../database/generated/client";
import { literally } from "../database/like";
import { momentsOf, PAGE_ENTRIES, type HistoryFilter } from "../history-filter";

const ACTIONS: Record<string, string[]> = {
  text: ["edit-passage", "edit-outline", "edit-recommendation", "add-picture", "roll-forward"],
  judgement: ["override", "accept-finding", "tie-out"],
  review: ["comment", "tick-section", "move-report", "approve-report", "save-version"],
  signing: ["edit-signatory", "issue-report", "reopen-report"],
  people: ["set-role"],
};

export const CHANGE_KINDS = {
  data: "Data",
  text: "Text",
  judgement: "Overrides and findings",
  review: "Review and approval",
  signing: "Signing",
  people: "People",
} as const;

export interface HistoryAddress {
  actor: Actor;
  companyId: string;
  filter?: HistoryFilter;
}

/**
 * An entry's id counts every company's changes, so its gaps would tell of theirs. People are given
 * its number among this company's instead, from 1.
 */
export type NumberedEntry = Omit<HistoryEntry, "id"> & { number: number };

export function matching(filter: HistoryFilter): Prisma.HistoryEntryWhereInput {
  const { kind, who, words, passage, date } = filter;
  return {
    actorName: who,
    action:
      kind && (kind === "data" ? { notIn: Object.values(ACTIONS).flat() } : { in: ACTIONS[kind] }),
    summary: words && { contains: literally(words), mode: "insensitive" },
    passage: passage ? { path: ["passageId"], equals: passage } : undefined,
    createdAt: momentsOf(filter),
    OR: date ? [{ date: new Date(date) }, { date: null }] : undefined,
  };
}

/** Newest first. Pages count from 0. */
export async function listHistory({
  actor,
  companyId,
  filter = {},
  page = 0,
}: HistoryAddress & { page?: number }): Promise<{ entries: NumberedEntry[]; more: boolean }> {
  await findCompany(database(), actor, companyId, "read-drafts");
  const found = await database().historyEntry.findMany({
    where: { companyId, ...matching(filter) },
    orderBy: { id: "desc" },
    skip: page * PAGE_ENTRIES,
    take: PAGE_ENTRIES + 1,
  });
  const numbered = await database().$queryRaw<{ id: number; number: number }[]>`
    SELECT * FROM (
      SELECT id, row_number() OVER (ORDER BY id)::int AS number
      FROM "HistoryEntry" WHERE "companyId" = ${companyId}) AS own
    WHERE id = ANY(${found.map(({ id }) => id)}::int[])`;
  const numbers = new Map(numbered.map(({ id, number }) => [id, number]));
  return {
    entries: found
      .slice(0, PAGE_ENTRIES)
      .map(({ id, ...entry }) => ({ ...entry, number: Number(numbers.get(id)) })),
    more: found.length > PAGE_ENTRIES,
  };
}

/** Everyone who has changed the company. */
export async function listHistoryActors({ actor, companyId }: HistoryAddress): Promise<string[]> {
  await findCompany(database(), actor, companyId, "read-drafts");
  const groups = await database().historyEntry.groupBy({
    by: ["actorName"],
    where: { companyId },
    orderBy: { actorName: "asc" },
  });
  return groups.map(({ actorName }) => actorName);
}
