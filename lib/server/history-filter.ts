// What a company's history and the firm's have in common: their entries, filter and pages.
import * as z from "zod";
import { DAY_MS } from "@/lib/dataset/day";

export const PAGE_ENTRIES = 30;

export interface Entry {
  /** Its place in a company's history. */
  number?: number;
  summary: string;
  actorName: string;
  createdAt: Date;
  /** The valuation date, if it concerns only one. */
  date: Date | null;
  before: unknown;
  after: unknown;
}

/** It comes from a page's address, so what cannot be read is no filter. */
const loosely = <Schema extends z.ZodType>(schema: Schema): z.ZodCatch<z.ZodOptional<Schema>> =>
  schema.optional().catch(undefined);
const typed = loosely(z.string().regex(/^[^\0]{1,300}$/));
/** The database has no year 0, and none after 9999. */
const day = loosely(z.iso.date().regex(/^[12]/));

const FILTER = z.object({
  kind: typed,
  who: typed,
  words: typed,
  passage: typed,
  from: day,
  to: day,
  /** The valuation date. Changes to the whole company are kept too. */
  date: day,
});
export type HistoryFilter = z.infer<typeof FILTER>;

/** `kinds` are those of the history that is asked for. */
export function filterIn(query: object, kinds: Record<string, string>): HistoryFilter {
  const { kind, ...rest } = FILTER.parse(query);
  return { ...(kind && Object.hasOwn(kinds, kind) && { kind }), ...rest };
}

/** The moments from the start of one day to the end of another, in UTC. */
export const momentsOf = ({ from, to }: HistoryFilter): { gte?: Date; lt?: Date } => ({
  gte: from ? new Date(from) : undefined,
  lt: to ? new Date(Date.parse(to) + DAY_MS) : undefined,
});
