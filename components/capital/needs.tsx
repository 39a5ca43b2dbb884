import Link from "next/link";
import type { ReactElement } from "react";
import { dataLink } from "@/components/year/links";
import { isAwaited } from "@/lib/figures/terms";
import type { Need } from "@/lib/figures/types";
import { capitalised } from "@/lib/figures/wording";
import type { Year } from "@/lib/figures/year";

/** The inputs that a test still lacks, each with a link to where it is given. */
export function Needs({
  title,
  needs,
  year,
  basePath,
}: {
  title: string;
  needs: Need[];
  year: Year;
  basePath: string;
}): ReactElement | null {
  if (!needs.length) return null;
  return (
    <section className="card bg-prompt-tint text-sm">
      <h2 className="section-title">{title}</h2>
      <ul className="my-2 max-h-80 divide-y overflow-y-auto">
        {needs.map((need) => (
          <li key={need.date + need.label} className="py-1.5">
            {isAwaited(need) ? (
              capitalised(year.needLabel(need))
            ) : (
              <Link
                prefetch={false}
                className="link"
                href={dataLink(basePath, need.sheet, need.figure)}
              >
                {capitalised(year.needLabel(need))}
              </Link>
            )}
          </li>
        ))}
      </ul>
      {!needs.every(isAwaited) && (
        <a className="button" href="/api/template">
          Download the template
        </a>
      )}
    </section>
  );
}
