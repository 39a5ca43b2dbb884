import { notFound } from "next/navigation";
import { cache } from "react";
import { orNotFound } from "@/components/ui/or-not-found";
import { rightsAt } from "@/lib/server/access";
import { requireActor } from "@/lib/server/auth/session";
import type { Right } from "@/lib/server/roles";
import { draftAhead } from "@/lib/server/use-cases/draft-ahead";
import { openYear, type OpenYear } from "@/lib/server/use-cases/open-year";

export interface YearPageProps {
  params: Promise<{ companyId: string; period: string }>;
}

// The layout and its page share one read.
const open = cache(async (companyId: string, period: string) => {
  const actor = await requireActor();
  const year = await openYear({ actor, companyId, period }, "read-data").catch(orNotFound);
  return { ...year, rights: await rightsAt(actor, companyId) };
});

/** Authorises a page of a company's year, and opens that year. */
export async function openPage(
  { params }: YearPageProps,
  right: Right,
): Promise<OpenYear & { basePath: string; rights: Right[] }> {
  const { companyId, period } = await params;
  const year = await open(companyId, period);
  if (!year.rights.includes(right)) notFound();
  if (right === "read-drafts") void draftAhead(year);
  return { ...year, basePath: `/companies/${companyId}/${period}` };
}
