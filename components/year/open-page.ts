import { notFound } from "next/navigation";
import { cache } from "react";
import { requireActor } from "@/lib/server/auth/session";
import { NotFound } from "@/lib/server/errors";
import { openYear, type OpenYear } from "@/lib/server/use-cases/open-year";

export interface YearPageProps {
  params: Promise<{ companyId: string; period: string }>;
}

// The layout and its page share one read.
const open = cache(async (companyId: string, period: string) =>
  openYear({ actor: await requireActor(), companyId, period }).catch((error: unknown) => {
    if (error instanceof NotFound) notFound();
    throw error;
  }),
);

/** Authorises a page of a company's year, and opens that year. */
export async function openPage({
  params,
}: YearPageProps): Promise<OpenYear & { basePath: string }> {
  const { companyId, period } = await params;
  return { ...(await open(companyId, period)), basePath: `/companies/${companyId}/${period}` };
}
