import Link from "next/link";
import type { ReactElement } from "react";
import { requireActor } from "@/lib/server/auth/session";
import { findDraftPeriod } from "@/lib/server/use-cases/find-draft-period";

/** The way out of the board's view, for those who work on the report. */
export async function BackToReport({
  companyId,
  date,
  outline,
}: {
  companyId: string;
  date?: string;
  outline?: string;
}): Promise<ReactElement | null> {
  const period = await findDraftPeriod({ actor: await requireActor(), companyId, date });
  if (!period) return null;
  const query = outline ? `?document=${outline}` : "";
  return (
    <Link
      className="link inline-block pb-1 text-sm"
      prefetch={false}
      href={`/companies/${companyId}/${period}/report${query}`}
    >
      Back to the Report tab
    </Link>
  );
}
