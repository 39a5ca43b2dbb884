import Link from "next/link";
import type { ReactElement } from "react";
import { SheetGrid } from "@/components/data/sheet-grid";
import { documentApi } from "@/components/findings/document-api";
import { ExportLinks } from "@/components/findings/export-links";
import { FindingsPanel } from "@/components/findings/findings-panel";
import { Disclosure } from "@/components/report/disclosure";
import { openReportPage, SIDE, type ReportPageProps } from "@/components/report/open-report-page";
import { OutlineLinks, OutlinePanel } from "@/components/report/outline-panel";
import { ReportDocument } from "@/components/report/report-document";
import { VersionActions } from "@/components/report/version-actions";
import { WorkspaceProvider } from "@/components/report/workspace";
import { CommentsPanel } from "@/components/review/comments-panel";
import { ReportActions } from "@/components/review/report-actions";
import { SectionTick } from "@/components/review/section-tick";
import { ThreadsProvider } from "@/components/review/threads-context";
import { orNotFound } from "@/components/ui/or-not-found";
import { passagesOf } from "@/lib/report/model/walk";
import { listTemplates } from "@/lib/server/use-cases/get-firm";
import { getReport } from "@/lib/server/use-cases/get-report";
import { getReview } from "@/lib/server/use-cases/get-review";

export const metadata = { title: "Report" };

/** Sheets that are filled in while writing, each after the first of these blocks that is there. */
const GRIDS = [
  { sheet: "risks", label: "Edit the risk register", after: ["table.risks", "risk.register"] },
  {
    sheet: "follow_up",
    label: "Record progress on last year’s recommendations",
    after: ["table.follow-up", "developments.follow-up"],
  },
] as const;

export default async function ReportPage(props: ReportPageProps): Promise<ReactElement> {
  const { year, address, query } = await openReportPage(props);
  const { companyId, period, basePath, rights } = year;
  const open = await getReport(address, year).catch(orNotFound);
  const { report, contents, documents, versions } = open;
  const { outline, issuedOn } = report;
  const writes = rights.includes("write");
  const editing = writes && !issuedOn;
  const review = issuedOn ? null : await getReview(open);
  const document = { companyId, period, outline };
  const api = documentApi(document);
  const ids = report.sections.flatMap(({ blocks }) => blocks.map(({ id }) => id));
  const grids = GRIDS.map(({ sheet, label, after }) => [
    after.find((id) => ids.includes(id)),
    <Disclosure key={sheet} label={label}>
      <SheetGrid year={year} sheet={sheet} />
    </Disclosure>,
  ]);
  const carried = passagesOf(report).filter(({ passage }) => passage.carriedFrom);
  // An owner writes as well as reviews, and is spared the ticks until the review begins.
  const ticks = rights.includes("review") && (!writes || open.stage !== "draft");
  const underTitles = (review?.sections ?? []).map((section) => [
    section.id,
    <SectionTick key={section.id} section={section} api={ticks ? api : undefined} />,
  ]);
  return (
    <WorkspaceProvider
      key={api}
      api={api}
      actorId={address.actor.id}
      owner={Boolean(address.actor.owner)}
    >
      <ThreadsProvider url={`${api}/comments`}>
        {documents.length > 1 && (
          <nav aria-label="Documents" className="mb-4 flex flex-wrap gap-1">
            {documents.map(({ id, title }) => (
              <Link
                key={id}
                prefetch={false}
                href={`${basePath}/report?document=${id}`}
                aria-current={id === outline ? "true" : undefined}
                className={id === outline ? "button-primary" : "button"}
              >
                {title}
              </Link>
            ))}
          </nav>
        )}
        <div className="grid items-start gap-6 xl:grid-cols-[14rem_minmax(0,1fr)_19rem]">
          <div className={`text-sm ${SIDE}`}>
            {!editing ? (
              <OutlineLinks
                sections={report.sections.map(({ id, number, title }) => ({ id, number, title }))}
              />
            ) : (
              <OutlinePanel contents={contents} templates={await listTemplates(outline)} />
            )}
          </div>
          <ReportDocument
            report={report}
            commented
            underTitles={Object.fromEntries(underTitles)}
            writing={editing ? { versions, after: Object.fromEntries(grids) } : undefined}
          />
          <div className={`space-y-4 p-1 text-sm max-xl:order-first ${SIDE}`}>
            <ReportActions {...{ open, review, api, writes }} />
            <ExportLinks {...document} />
            <VersionActions {...document} final={Boolean(issuedOn)} writes={writes} />
            {Number(query.kept) > 0 && (
              <p className="bg-prompt-tint p-3">
                Where this year already had text of its own, that was kept and last year’s was not
                carried over.
              </p>
            )}
            {carried[0] && (
              <p className="bg-prompt-tint p-3">
                Carried over and still to review: {carried.length}.{" "}
                <a className="link" href={`#${carried[0].passage.id}`}>
                  Go to the next
                </a>
              </p>
            )}
            <CommentsPanel />
            <FindingsPanel {...document} stamp={open.stamp} />
          </div>
        </div>
      </ThreadsProvider>
    </WorkspaceProvider>
  );
}
