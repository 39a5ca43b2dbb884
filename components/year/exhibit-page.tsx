import type { ReactElement, ReactNode } from "react";
import { Year } from "@/lib/figures/year";
import { exhibitsOf } from "@/lib/report/exhibits";
import { keptFor } from "@/lib/server/kept-results";
import { ExhibitGrid } from "./exhibit-grid";
import { FundNav } from "./fund-nav";
import { openPage, type YearPageProps } from "./open-page";
import { StillNeeded } from "./still-needed";

export interface ExhibitPageProps extends YearPageProps {
  /** Given to a screen that can be shown for one fund. */
  searchParams?: Promise<{ fund?: string | string[] }>;
}

/** The tables and charts of some report sections, with what `figures` still lack. */
export async function ExhibitPage({
  sections,
  figures,
  searchParams,
  children,
  ...props
}: ExhibitPageProps & {
  sections: string[];
  figures: string[] | ((year: Year) => string[]);
  children?: ReactNode;
}): Promise<ReactElement> {
  const { evaluation, date, basePath } = await openPage(props, "read-drafts");
  const { funds } = new Year(evaluation, date);
  const asked = (await searchParams)?.fund;
  const fund = funds.find((each) => each === asked) ?? null;
  const year = new Year(evaluation, date, fund);
  const absent = (Array.isArray(figures) ? figures : figures(year)).filter(
    (id) => evaluation.isListed(id) && year.needs(id).length,
  );
  const shown = await keptFor(year, sections.join(), () => exhibitsOf(year, sections));
  return (
    <div className="space-y-8">
      {searchParams && funds.length > 0 && <FundNav funds={funds} chosen={fund} />}
      {absent.length > 0 && (
        <StillNeeded basePath={basePath} needs={year.needs(...absent)}>
          {absent.map((id) => (
            <p key={id}>
              <strong>{year.figure(id).label}.</strong> {year.whyNot(id)}
            </p>
          ))}
        </StillNeeded>
      )}
      {shown.length > 0 && children}
      {shown.map(({ id, title, exhibits }) => (
        <section key={id}>
          <h2 className="section-title mb-3">
            {fund ? `${title}: ${year.fundName().toLowerCase()}` : title}
          </h2>
          <ExhibitGrid exhibits={exhibits} />
        </section>
      ))}
    </div>
  );
}
