import Link from "next/link";
import type { ReactElement } from "react";
import { rightsAt } from "@/lib/server/access";
import { requireActor } from "@/lib/server/auth/session";

/** The way out of the board's view, for those who work on the report. */
export async function BackToReport({
  companyId,
  period,
  outline,
}: {
  companyId: string;
  period: string;
  outline?: string;
}): Promise<ReactElement | null> {
  if (!(await rightsAt(await requireActor(), companyId)).includes("read-drafts")) return null;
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
