import type { ReactElement } from "react";
import { ActionButton } from "@/components/report/action-button";
import { PdfButton } from "@/components/report/pdf-button";
import { longDate } from "@/lib/dataset/dates";
import { OPINION } from "@/lib/report/model/authored";
import { openPrompts, opinionIn } from "@/lib/report/uses";
import type { Review } from "@/lib/server/review";
import type { OpenReport } from "@/lib/server/use-cases/get-report";
import { SignDialog } from "./sign-dialog";
import { SignedVersions } from "./signed-versions";
import { approvalCautions, reviewCautions, StagePanel, StageSteps } from "./stage-panel";

/** Where the report stands, and the steps that this person may take. */
export function ReportActions({
  open: { year, report, stage, issues, outdated },
  review,
  api,
  writes,
}: {
  open: OpenReport;
  /** `null` while the report is signed. */
  review: Review | null;
  api: string;
  writes: boolean;
}): ReactElement {
  const { companyId } = year;
  const [latest] = issues;
  const noOpinion = opinionIn(report) === "blank";
  const first = noOpinion ? ["Holds up signing: The actuary’s opinion is not written."] : [];
  const prompts = openPrompts(report)
    .filter(({ anchor }) => !noOpinion || anchor !== OPINION)
    .map(({ question }) => `Unanswered, and will be left out: ${question}`);
  return (
    <div className="space-y-3">
      {review ? (
        <>
          <StagePanel
            {...{ companyId, stage, review }}
            cautions={[...first, ...reviewCautions(review), ...prompts]}
            api={writes ? api : undefined}
          />
          {latest && (
            <p className="text-muted">
              A correction of version {latest.version}, signed {longDate(latest.issuedOn)}, which
              stands until this is signed.
            </p>
          )}
          <div className="flex flex-wrap items-start gap-2">
            <PdfButton companyId={companyId} url={`${api}/pdf`} request={{ final: false }}>
              Download PDF
            </PdfButton>
            {writes && (
              <SignDialog
                {...{ companyId, api }}
                seen={review.digest}
                signatory={report.signatory}
                corrects={latest?.version}
                cautions={[
                  ...first,
                  ...reviewCautions(review),
                  ...approvalCautions(review),
                  ...prompts,
                ]}
              />
            )}
          </div>
        </>
      ) : (
        <>
          <StageSteps stage={stage} />
          <div className="flex flex-wrap gap-2">
            <a className="button-primary" href={`${api}/issued/${latest?.version}`}>
              Download the signed PDF
            </a>
            {writes && (
              <ActionButton
                url={`${api}/reopen`}
                question="The signed version stays as it is, and a new draft opens on today’s data. Start a correction?"
              >
                Start a correction
              </ActionButton>
            )}
          </div>
        </>
      )}
      {outdated && (
        <p className="bg-prompt-tint p-3">
          Today’s data gives a different report from this signed one. Traces and findings here
          follow today’s data; the board’s view explains each figure as it was signed.
        </p>
      )}
      <div>
        <SignedVersions companyId={companyId} api={api} versions={issues} />
      </div>
    </div>
  );
}
