// The history of what belongs to no one company, with every change of role.
import { requireOwner, type Actor } from "../access";
import { database } from "../database/client";
import { Prisma } from "../database/generated/client";
import { literally } from "../database/like";
import { momentsOf, PAGE_ENTRIES, type Entry, type HistoryFilter } from "../history-filter";

export const FIRM_CHANGE_KINDS = {
  people: "People and roles",
  firm: "Look, wording and companies",
} as const;

const CHANGES = Prisma.sql`(
  SELECT 'firm' AS kind, 0 AS source, id, summary, "actorName", at, before, after FROM "FirmChange"
  UNION ALL
  SELECT 'people', 1, id, summary, "actorName", at, before, after FROM "PeopleChange"
  UNION ALL
  SELECT 'people', 2, h.id, summary || ' at ' || c.name, "actorName", h."createdAt", before, after
  FROM "HistoryEntry" h JOIN "Company" c ON c.id = h."companyId" WHERE action = 'set-role'
) AS changes`;

/** Newest first. Without `most`, all that the filter matches. */
export function firmChanges(
  actor: Actor,
  filter: HistoryFilter,
  { most, skip = 0 }: { most?: number; skip?: number } = {},
): Promise<Entry[]> {
  requireOwner(actor);
  const { kind, who, words } = filter;
  const { gte, lt } = momentsOf(filter);
  const conditions = [
    Prisma.sql`true`,
    kind && Prisma.sql`kind = ${kind}`,
    who && Prisma.sql`"actorName" = ${who}`,
    words && Prisma.sql`summary ILIKE ${`%${literally(words)}%`}`,
    gte && Prisma.sql`at >= ${gte}`,
    lt && Prisma.sql`at < ${lt}`,
  ].filter(Boolean);
  return database().$queryRaw`
    SELECT summary, "actorName", at AS "createdAt", NULL::date AS date, before, after
    FROM ${CHANGES} WHERE ${Prisma.join(conditions, " AND ")}
    ORDER BY at DESC, source DESC, id DESC LIMIT ${most ?? null} OFFSET ${skip}`;
}

/** One page, counted from 0, and everyone who has made any change. */
export async function listFirmHistory({
  actor,
  filter = {},
  page = 0,
}: {
  actor: Actor;
  filter?: HistoryFilter;
  page?: number;
}): Promise<{ entries: Entry[]; more: boolean; people: string[] }> {
  const part = { most: PAGE_ENTRIES + 1, skip: page * PAGE_ENTRIES };
  const found = await firmChanges(actor, filter, part);
  const people = await database().$queryRaw<{ actorName: string }[]>`
    SELECT DISTINCT "actorName" FROM ${CHANGES} ORDER BY 1`;
  return {
    entries: found.slice(0, PAGE_ENTRIES),
    more: found.length > PAGE_ENTRIES,
    people: people.map(({ actorName }) => actorName),
  };
}
