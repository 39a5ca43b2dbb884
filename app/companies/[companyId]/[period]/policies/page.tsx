import Link from "next/link";
import type { ReactElement } from "react";
import { SheetGrid } from "@/components/data/sheet-grid";
import { Exhibit } from "@/components/exhibits/exhibit";
import { DataChecks } from "@/components/policies/data-checks";
import { OnePolicy } from "@/components/policies/one-policy";
import { VIEWS, type View, type ViewName } from "@/components/policies/views";
import { ExhibitGrid } from "@/components/year/exhibit-grid";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { StillNeeded } from "@/components/year/still-needed";
import { SHEETS, type SheetName } from "@/lib/dataset/sheets";
import { namesOf } from "@/lib/dataset/vocabulary";
import { lifeFindings } from "@/lib/life/findings";
import { portfolioAt } from "@/lib/life/portfolio";
import { Drafter, present } from "@/lib/report/compose/drafter";

export const metadata = { title: "Policies" };

/** The sheets that are edited beside each view. */
const EDITED: Partial<Record<ViewName, SheetName[]>> = {
  data: ["exits"],
  basis: ["products", "yield_curve", "assumptions", "mortality"],
  pricing: ["pricing"],
};

export default async function PoliciesPage({
  params,
  searchParams,
}: YearPageProps & { searchParams: Promise<Record<string, unknown>> }): Promise<ReactElement> {
  const year = await openPage({ params }, "read-drafts");
  const { evaluation, date, basePath, companyId, period } = year;
  const query = await searchParams;
  const name = namesOf(VIEWS).find((each) => each === query.view) ?? "results";
  const view: View = VIEWS[name];
  const d = new Drafter(evaluation, date);
  const portfolio = portfolioAt(evaluation.valuation(date));
  const needs = portfolio ? view.needs : "life.best_estimate";
  const lacks = view.needs && needs && d.needs(needs).length > 0;
  const beside = present(view.exhibits(d));
  const across = beside.splice(0, view.across ?? 0);
  return (
    <div className="space-y-6">
      <nav aria-label="Parts of the policy valuation" className="flex flex-wrap gap-2">
        {namesOf(VIEWS).map((each) => (
          <Link
            key={each}
            href={`${basePath}/policies?view=${each}`}
            aria-current={each === name ? "page" : undefined}
            className={each === name ? "button-primary" : "button"}
          >
            {VIEWS[each].title}
          </Link>
        ))}
      </nav>
      <h2 className="sr-only">{view.title}</h2>
      {lacks && (
        <StillNeeded basePath={basePath} needs={d.needs(needs)}>
          <p>{d.whyNot(needs)}</p>
          {!portfolio && (
            <p>
              Give a sheet of policies, a sheet of products and the yield curve, and Ballast values
              each policy and applies every regime’s life stresses.
            </p>
          )}
        </StillNeeded>
      )}
      {name === "data" && portfolio && (
        <DataChecks findings={lifeFindings(d)} basePath={basePath} />
      )}
      {name === "policy" && portfolio && (
        <OnePolicy
          portfolio={portfolio}
          asked={typeof query.policy === "string" ? query.policy : undefined}
          downloads={`/api/companies/${companyId}/projection?period=${period}`}
        />
      )}
      {across.map((block) => (
        <div key={block.id} className="card">
          <Exhibit block={block} />
        </div>
      ))}
      {beside.length > 0 && <ExhibitGrid exhibits={beside} />}
      {EDITED[name]?.map((sheet) => (
        <section key={sheet} className="card space-y-3">
          <h3 className="section-title">{SHEETS[sheet].label}</h3>
          <p className="text-sm text-muted">{SHEETS[sheet].purpose}.</p>
          <SheetGrid year={year} sheet={sheet} />
        </section>
      ))}
    </div>
  );
}
