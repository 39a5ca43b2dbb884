import Link from "next/link";
import type { ReactNode } from "react";
import { FigureButton } from "@/components/trace/figure-button";
import { StatusMark } from "@/components/ui/status-mark";
import { dataLink } from "@/components/year/links";
import { periodName } from "@/lib/dataset/dates";
import { MOST_NAMED, checklistOf, type Wanted } from "@/lib/editing/checklist";
import { sheetTitle } from "@/lib/editing/fit";
import { Drafter } from "@/lib/report/compose/drafter";
import { listSteps } from "@/lib/report/groundwork";
import { keptFor } from "@/lib/server/kept-results";
import { rightToRead, type Right } from "@/lib/server/roles";
import type { OpenYear } from "@/lib/server/use-cases/open-year";

function WantedTable({
  title,
  lead,
  items,
  year,
  rights,
}: {
  title: string;
  lead: string;
  items: Wanted[];
  year: OpenYear;
  rights: Right[];
}): ReactNode {
  const linkTo = ({ need }: Wanted): string => {
    const period = periodName(year.dataset.company.year_end, need.date);
    // A period with no data has no page yet. It is added on the financials.
    return year.periods.includes(period)
      ? dataLink(`/companies/${year.companyId}/${period}`, need.sheet, need.figure)
      : "?sheet=financials";
  };
  return (
    <section className="mt-6">
      <h3 className="font-serif text-lg font-semibold">{title}</h3>
      <p className="mb-1 text-sm text-muted">{lead}</p>
      <table aria-label={title} className="ledger table-fixed">
        <thead>
          <tr>
            <th scope="col" className="w-[36%]">
              What
            </th>
            <th scope="col" className="w-[16%]">
              Where
            </th>
            <th scope="col">Why</th>
          </tr>
        </thead>
        <tbody>
          {items.map((item, index) => (
            <tr key={index}>
              <th scope="row">{item.what}</th>
              <td>
                {rights.includes(rightToRead(item.need.sheet)) ? (
                  <Link prefetch={false} className="link" href={linkTo(item)}>
                    {sheetTitle(item.need.sheet).label}
                  </Link>
                ) : (
                  "With the actuary"
                )}
              </td>
              <td>
                {item.why.map(({ purpose, figures }) => (
                  <p key={purpose}>
                    <span className="font-medium">{purpose}:</span>{" "}
                    {figures.slice(0, MOST_NAMED).map(({ id, date, label }, place) => (
                      <span key={id}>
                        {place > 0 && "; "}
                        <FigureButton
                          figure={rights.includes("read-drafts") ? { id, date } : undefined}
                          className="text-left"
                        >
                          {label}
                        </FigureButton>
                      </span>
                    ))}
                    {figures.length > MOST_NAMED && (
                      <span className="text-muted"> and {figures.length - MOST_NAMED} more</span>
                    )}
                  </p>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export async function Checklist({
  year,
  rights,
}: {
  year: OpenYear;
  rights: Right[];
}): Promise<ReactNode> {
  const d = new Drafter(year.evaluation, year.date);
  const list = await keptFor(d, "checklist", () => checklistOf(d), listSteps(d, d.date));
  return (
    <>
      <ul aria-label="Regimes" className="flex flex-wrap gap-3 text-sm">
        {list.regimes.map(({ name, lacking }) => (
          <li key={name} className="min-w-48 rounded bg-paper px-3 py-2">
            <span className="block font-medium">{name}</span>
            <StatusMark
              status={lacking > 0 ? "unknown" : "met"}
              text={
                lacking > 0
                  ? `Needs ${lacking} more ${lacking === 1 ? "item" : "items"}`
                  : "Has all its data"
              }
            />
          </li>
        ))}
      </ul>
      {list.regimes.length === 0 && (
        <p className="text-sm">
          No regime is chosen. Choose them in the{" "}
          <Link className="link" href="?sheet=company">
            company’s details
          </Link>
          .
        </p>
      )}
      {list.parts.map((part) => (
        <WantedTable key={part.title} year={year} rights={rights} {...part} />
      ))}
      {list.parts.length > 0 && (
        <a
          className="button mt-5"
          href={`/api/companies/${year.companyId}/checklist?period=${year.period}`}
        >
          Download this list
        </a>
      )}
    </>
  );
}
