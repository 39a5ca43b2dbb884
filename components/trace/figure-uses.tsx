import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import { messageOf, send } from "@/components/ui/requests";
import type { FigureRef } from "@/lib/figures/types";
import type { Use } from "@/lib/report/uses";

/** Asked for after the trace, since the report may have to be drafted first. */
export function FigureUses({
  companyId,
  period,
  id,
  date,
}: FigureRef & { companyId: string; period: string }): ReactNode {
  const [uses, setUses] = useState<Use[] | { error: string }>();
  useEffect(() => {
    const query = new URLSearchParams({ period, id, date });
    send<Use[]>(`/api/companies/${companyId}/trace/uses?${query}`).then(setUses, (cause) =>
      setUses({ error: messageOf(cause) }),
    );
  }, [companyId, period, id, date]);
  if (!uses) return <p className="text-muted">Looking through the report…</p>;
  if ("error" in uses) return <p role="alert">{uses.error}</p>;
  if (!uses.length) return <p className="text-muted">The report does not print this figure.</p>;
  return uses.map(({ label, anchor }) => (
    <p key={label}>
      <Link className="link" href={`/companies/${companyId}/${period}/report#${anchor}`}>
        {label}
      </Link>
    </p>
  ));
}
