import Link from "next/link";
import type { ReactElement } from "react";
import { FigureButton } from "@/components/trace/figure-button";
import { TraceProvider } from "@/components/trace/trace-context";
import { RightsProvider } from "@/components/ui/rights";
import { StatusMark } from "@/components/ui/status-mark";
import { dataLink } from "@/components/year/links";
import { shortDate, yearOf } from "@/lib/dataset/dates";
import { BUSINESSES, REGIMES } from "@/lib/dataset/vocabulary";
import { lowerFirst } from "@/lib/figures/wording";
import { STAGES } from "@/lib/report/model/stage";
import { ROLES, rightsOf } from "@/lib/server/roles";
import type { PortfolioCompany } from "@/lib/server/use-cases/list-portfolio";

const COUNTRIES = new Intl.DisplayNames("en", { type: "region" });
const UNTESTED = { status: "unknown", text: "Not tested" } as const;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Where a person's work with a company starts. */
export function homeOf({ id, company, role, years }: PortfolioCompany): string {
  if (role === "board") return `/board/${id}`;
  if (role === "finance")
    return `/companies/${id}/${yearOf(company.year_end)}/data?sheet=checklist`;
  return `/companies/${id}/${years[0]?.period}`;
}

function Years({ id, role, years }: PortfolioCompany): ReactElement {
  const rights = rightsOf(role);
  return (
    <RightsProvider rights={rights}>
      <table className="ledger min-w-2xl lg:table-fixed">
        <thead>
          <tr>
            <th className="lg:w-28">Year</th>
            <th>Report</th>
            <th className="lg:w-44 xl:w-56">Due</th>
            <th className="lg:w-52 text-right">{years[0]?.capital?.label ?? "Capital ratio"}</th>
            <th className="lg:w-48 lg:pl-8 xl:w-56">Result</th>
            <th className="lg:w-44">Open findings</th>
          </tr>
        </thead>
        <tbody>
          {years.map(
            ({ period, name, stage, filings, failed, capital, signed, findings }, index) => {
              const path = `/companies/${id}/${period}`;
              return (
                <tr key={period} className={index ? undefined : "bg-accent-tint"}>
                  <th scope="row">
                    <Link prefetch={false} className="link font-semibold" href={path}>
                      {name}
                    </Link>
                  </th>
                  <td>{STAGES[stage]}</td>
                  <td>
                    {filings.map(({ regime, due, parameter }) => (
                      <div key={regime}>
                        {filings.length > 1 && `${REGIMES[regime]}: `}
                        {due ? (
                          <span className="whitespace-nowrap">{shortDate(due)}</span>
                        ) : !rights.includes("write") ? (
                          "Not set"
                        ) : (
                          <Link
                            prefetch={false}
                            className="link"
                            href={dataLink(path, "entered", parameter)}
                          >
                            Set the filing date
                          </Link>
                        )}
                      </div>
                    ))}
                    {!filings.length && "None"}
                  </td>
                  <td className="text-right">
                    {signed && <div>{signed.capital?.value.text ?? "No regime"} as signed</div>}
                    <TraceProvider companyId={id} period={period}>
                      <FigureButton figure={capital?.value.figure}>
                        {capital?.value.text ?? "No regime"}
                      </FigureButton>
                    </TraceProvider>
                    {signed && " on today’s data"}
                  </td>
                  <td className="lg:pl-8">
                    {signed && (
                      <div>
                        <StatusMark {...(signed.capital?.verdict ?? UNTESTED)} />
                        <span className="sr-only"> as signed, and on today’s data:</span>
                      </div>
                    )}
                    {capital?.verdict && <StatusMark {...capital.verdict} />}
                    {capital?.verdict?.status === "met" && failed[0] && (
                      <div className="text-xs text-breached">
                        Not met: {lowerFirst(failed[0])}
                        {failed.length > 1 && `, and ${failed.length - 1} more`}
                      </div>
                    )}
                  </td>
                  <td>
                    <Link
                      prefetch={false}
                      className="link whitespace-nowrap"
                      href={`${path}/checks`}
                    >
                      {counted(findings.error, "error")}, {counted(findings.warning, "warning")}
                    </Link>
                  </td>
                </tr>
              );
            },
          )}
        </tbody>
      </table>
    </RightsProvider>
  );
}

export function CompanyCard(props: PortfolioCompany): ReactElement {
  const { id, company, role, years, yearCount } = props;
  const kind = `${BUSINESSES[company.business]} ${company.takaful ? "takaful operator" : company.reinsurer ? "reinsurer" : "insurer"}`;
  return (
    <section className="card overflow-x-auto">
      <h2 className="section-title break-words">
        <Link prefetch={false} href={homeOf(props)} className="hover:underline">
          {company.name}
        </Link>
      </h2>
      <p className="mb-2 text-sm text-muted">
        {kind} · {COUNTRIES.of(company.country)}
        {company.made_up && " · A made-up company"}
        {role !== "owner" && ` · Your role: ${ROLES[role]}`}
      </p>
      {years.length > 0 ? (
        <Years {...props} />
      ) : (
        <Link prefetch={false} href={homeOf(props)} className="button">
          {role === "board" ? "Read the latest report" : "Open the data"}
        </Link>
      )}
      {years.length < yearCount && (
        <Link
          prefetch={false}
          href={`/?company=${id}`}
          className="link mt-1 inline-block py-1 text-sm"
        >
          Show {yearCount - years.length} earlier
        </Link>
      )}
    </section>
  );
}
