import Link from "next/link";
import type { ReactElement } from "react";
import { ActionButton } from "@/components/report/action-button";
import { longDate } from "@/lib/dataset/dates";
import { STAGES, type Stage } from "@/lib/report/model/stage";
import type { Review } from "@/lib/server/review";
import { ReleaseDialog } from "./release-dialog";

export function StageSteps({ stage }: { stage: Stage }): ReactElement {
  const names = Object.keys(STAGES) as Stage[];
  return (
    <div>
      <h2 className="font-semibold">{STAGES[stage]}</h2>
      <div aria-hidden className="mt-1.5 flex gap-1">
        {names.map((name, index) => (
          <span
            key={name}
            title={STAGES[name]}
            className={`h-1.5 flex-1 rounded-full ${index <= names.indexOf(stage) ? "bg-accent" : "bg-rule"}`}
          />
        ))}
      </div>
    </div>
  );
}

/** What is still open in a review, in sentences. */
export function reviewCautions({ sections, openComments }: Review): string[] {
  const left = sections.filter(({ reviewedBy }) => !reviewedBy).length;
  return [
    left === sections.length
      ? "No section is ticked off by a reviewer."
      : left > 0 &&
        `${left} of ${sections.length} sections ${left === 1 ? "is" : "are"} not ticked off.`,
    openComments > 0 &&
      `${openComments} ${openComments === 1 ? "comment is" : "comments are"} open.`,
  ].filter((caution) => caution !== false);
}

export function approvalCautions({ approval, approvalLapsed }: Review): string[] {
  if (approval) return [];
  return [
    approvalLapsed
      ? "The report has changed since the board approved it."
      : "The board’s approval has not been recorded.",
  ];
}

/** Where a draft stands. `api` is given to someone who may move it on. */
export function StagePanel({
  companyId,
  stage,
  review,
  cautions,
  api,
}: {
  companyId: string;
  stage: Stage;
  review: Review;
  /** What the actuary should know before the board reads it. */
  cautions: string[];
  api?: string;
}): ReactElement {
  const { sections, release, approval, approvalLapsed } = review;
  const waiting = sections.filter(({ reviewedBy }) => !reviewedBy);
  const move = (to: Stage, words: string, className: string): ReactElement => (
    <ActionButton
      url={`${api}/stage`}
      body={{ stage: to }}
      className={className}
      question={release ? "The board will no longer see its copy. Take it back?" : undefined}
    >
      {words}
    </ActionButton>
  );
  return (
    <section aria-label="Review" className="space-y-2">
      <StageSteps stage={stage} />
      {(stage !== "draft" || waiting.length < sections.length) && (
        <p className="text-muted">
          {sections.length - waiting.length} of {sections.length} sections ticked off.{" "}
          {waiting[0] && (
            <a className="link" href={`#${waiting[0].id}`}>
              Go to the next
            </a>
          )}
        </p>
      )}
      {release && (
        <p className={release.outdated ? "bg-prompt-tint p-3" : "text-muted"}>
          <Link className="link" prefetch={false} href={`/board/${companyId}/${release.id}`}>
            The board’s copy
          </Link>{" "}
          is of {longDate(release.on)}.{release.outdated && " The draft has changed since."}
        </p>
      )}
      {approval && <p className="text-muted">The board approved it on {longDate(approval.on)}.</p>}
      {approvalLapsed && <p className="text-muted">The board approved an earlier text.</p>}
      {api && (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          {stage === "draft" && move("review", "Send for review", "button")}
          {(!release || release.outdated) && (
            <ReleaseDialog
              api={api}
              seen={review.digest}
              again={Boolean(release)}
              prominent={stage !== "draft"}
              cautions={cautions}
            />
          )}
          {stage === "review" && move("draft", "Back to draft", "link py-1")}
          {stage === "released" && move("review", "Take it back", "link py-1")}
        </div>
      )}
    </section>
  );
}
