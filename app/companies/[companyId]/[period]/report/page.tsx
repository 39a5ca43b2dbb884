import type { ReactElement } from "react";
import { FindingList } from "@/components/findings/finding-list";
import { DraftActions } from "@/components/report/draft-actions";
import { ReopenButton } from "@/components/report/reopen-button";
import { ReportDocument } from "@/components/report/report-document";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { findingsAt } from "@/lib/checks/findings";
import { longDate } from "@/lib/dataset/dates";
import { Year } from "@/lib/figures/year";
import { openPrompts } from "@/lib/report/uses";
import { requireActor } from "@/lib/server/auth/session";
import { getReport } from "@/lib/server/use-cases/get-report";

export const metadata = { title: "Report" };

const SIDE = "xl:sticky xl:top-4 xl:max-h-[calc(100vh-2rem)] xl:overflow-y-auto";

export default async function ReportPage(props: YearPageProps): Promise<ReactElement> {
  const { companyId, period, basePath } = await openPage(props);
  const { year, report, versions, issues, outdated } = await getReport({
    actor: await requireActor(),
    companyId,
    period,
  });
  const api = `/api/companies/${companyId}/reports/${period}`;
  const findings = findingsAt(new Year(year.evaluation, year.date));
  const prompts = openPrompts(report);
  const moved = report.sections.filter(({ blocks }) =>
    blocks.some((block) => block.kind === "passage" && block.newDraft),
  );
  const cautions = [
    ...moved.map(({ title }) => `Edited text in “${title}” was written before the data changed.`),
    ...findings
      .filter((finding) => finding.severity === "error")
      .map((finding) => `Error: ${finding.message}`),
    ...prompts.map(({ question }) => `Unanswered, and will be left out: ${question}`),
  ];
  return (
    <div className="grid items-start gap-6 xl:grid-cols-[13rem_minmax(0,1fr)_19rem]">
      <nav aria-label="Outline" className={`text-sm max-xl:columns-2 ${SIDE}`}>
        {report.sections.map(({ id, number, title }) => (
          <a
            key={id}
            href={`#${id}`}
            className="flex gap-2 rounded px-2 py-1.5 hover:bg-accent-tint"
          >
            <span className="w-5 shrink-0 text-muted">{number}</span>
            {title}
          </a>
        ))}
      </nav>
      <ReportDocument report={report} versions={versions} api={api} />
      <div className={`space-y-4 p-1 text-sm max-xl:order-first ${SIDE}`}>
        {report.issuedOn ? (
          <p className="flex flex-wrap gap-2">
            <a className="button-primary" href={`${api}/issued/${issues[0]?.version}`}>
              Download the final PDF
            </a>
            <ReopenButton api={api} />
          </p>
        ) : (
          <DraftActions
            companyId={companyId}
            api={api}
            signatory={report.signatory}
            cautions={cautions}
          />
        )}
        {outdated && (
          <p className="bg-prompt-tint p-3">
            Today’s data gives a different report from this final one. Traces and findings follow
            today’s data.
          </p>
        )}
        {issues.map(({ version, issuedOn }) => (
          <p key={version}>
            <a className="link" href={`${api}/issued/${version}`}>
              Version {version}, issued {longDate(issuedOn)}
            </a>
          </p>
        ))}
        <details open={findings.length < 8}>
          <summary className="font-semibold">Findings ({findings.length})</summary>
          <FindingList findings={findings} basePath={basePath} />
        </details>
        {prompts.length > 0 && (
          <details open>
            <summary className="font-semibold">For you to answer ({prompts.length})</summary>
            {prompts.map(({ question, anchor }, index) => (
              <a key={index} className="block border-b py-2 hover:underline" href={`#${anchor}`}>
                {question}
              </a>
            ))}
          </details>
        )}
      </div>
    </div>
  );
}
