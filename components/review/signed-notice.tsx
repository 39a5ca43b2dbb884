import Link from "next/link";
import type { ReactElement } from "react";
import { longDate } from "@/lib/dataset/dates";
import type { AgainstSigned } from "@/lib/server/use-cases/compare-with-signed";

/** Says whether a page of today's figures is what was signed. */
export function SignedNotice({
  companyId,
  signed: { version, issuedOn, releaseId, outdated, standing },
}: {
  companyId: string;
  signed: AgainstSigned;
}): ReactElement {
  const which = `Version ${version} of the report was signed on ${longDate(issuedOn)}`;
  if (!outdated) return <p className="text-sm text-muted">{which}, on these figures.</p>;
  return (
    <p className="bg-prompt-tint p-4 text-sm">
      <strong>
        This page follows today’s data, which gives another report than the signed one.
      </strong>{" "}
      {which}.{standing && ` Its verdict: ${standing.headline}.`}
      {standing?.capital && ` ${standing.capital.label}: ${standing.capital.value.text}.`}{" "}
      {releaseId && (
        <Link className="link" prefetch={false} href={`/board/${companyId}/${releaseId}`}>
          Read it as signed
        </Link>
      )}
    </p>
  );
}
