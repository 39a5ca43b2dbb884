import Link from "next/link";
import type { ReactElement } from "react";
import { IndicatorRow } from "@/components/exhibits/indicators";
import { RichTextView } from "@/components/exhibits/rich-text";
import { SignedNotice } from "@/components/review/signed-notice";
import { StatusMark } from "@/components/ui/status-mark";
import { dataLink } from "@/components/year/links";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { Drafter } from "@/lib/report/compose/drafter";
import { capitalSteps } from "@/lib/report/groundwork";
import { openBySeverity, overviewOf } from "@/lib/report/overview";
import { requireActor } from "@/lib/server/auth/session";
import { findingsOfFigures } from "@/lib/server/checks";
import { keptFor } from "@/lib/server/kept-results";
import { compareWithSigned } from "@/lib/server/use-cases/compare-with-signed";

export const metadata = { title: "Overview" };

export default async function OverviewPage(props: YearPageProps): Promise<ReactElement> {
  const year = await openPage(props, "read-drafts");
  const { companyId, period, evaluation, date, basePath } = year;
  const signed = await compareWithSigned({ actor: await requireActor(), companyId, period }, year);
  const d = new Drafter(evaluation, date);
  const { verdict, caveats, indicators, recommendations, nextSteps } = await keptFor(
    d,
    "overview",
    () => overviewOf(evaluation, date),
    capitalSteps(d),
  );
  const { error, warning } = openBySeverity(await findingsOfFigures(d));
  return (
    <div className="space-y-5">
      {signed && <SignedNotice companyId={companyId} signed={signed} />}
      <section className="card p-6 text-lg">
        <h2 className="mb-3 font-serif text-2xl">
          <StatusMark status={verdict.status} text={verdict.headline} />
        </h2>
        <RichTextView content={verdict.content} />
        {caveats.content.length > 0 && (
          <div className="mt-4 bg-prompt-tint p-3 text-base">
            <RichTextView content={caveats} reportPath={`${basePath}/report`} />
          </div>
        )}
      </section>
      <IndicatorRow items={indicators} />
      <div className="grid items-start gap-5 lg:grid-cols-[3fr_2fr]">
        <section className="card">
          <h2 className="section-title mb-3">What the figures call for</h2>
          {recommendations.content.length ? (
            <RichTextView content={recommendations} />
          ) : (
            <p className="font-serif">
              This year’s figures call for no corrective action. The plan and the stress tests are
              judged in the report.
            </p>
          )}
        </section>
        <section className="card space-y-3 text-sm">
          <h2 className="section-title">What to do next</h2>
          {nextSteps.map(({ text, why, sheet, figure }) => (
            <p key={text}>
              <Link className="link" href={dataLink(basePath, sheet, figure?.id)}>
                {text}
              </Link>
              <span className="block text-xs text-muted">{why}</span>
            </p>
          ))}
          {!nextSteps.length && <p>The data has all that the headline figures need.</p>}
          {error + warning > 0 && (
            <p>
              <Link className="link" href={`${basePath}/checks`}>
                Review the findings
              </Link>{" "}
              (errors: {error}, warnings: {warning})
            </p>
          )}
          <p className="flex flex-wrap gap-3 pt-1">
            <Link className="button-primary" href={`${basePath}/report`}>
              Open the report
            </Link>
            {nextSteps.length > 0 && (
              <a className="button" href="/api/template">
                Download the template
              </a>
            )}
          </p>
        </section>
      </div>
    </div>
  );
}
