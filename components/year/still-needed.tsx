import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { isAwaited } from "@/lib/figures/terms";
import type { Need } from "@/lib/figures/types";

/** What a screen lacks, and the way to give it unless only the workers can. */
export function StillNeeded({
  basePath,
  needs,
  children,
}: {
  basePath: string;
  needs: Need[];
  children: ReactNode;
}): ReactElement {
  const awaited = needs.every(isAwaited);
  return (
    <section className="card space-y-2 bg-prompt-tint text-sm">
      <h2 className="section-title">{awaited && needs[0] ? "Not ready yet" : "Still needed"}</h2>
      {children}
      {!awaited && (
        <p className="flex gap-3 pt-2">
          <Link className="button-primary" href={`${basePath}/data`}>
            Open the data
          </Link>
          <a className="button" href="/api/template">
            Download the template
          </a>
        </p>
      )}
    </section>
  );
}
