import type { ReactElement } from "react";
import { openRelease, type ReleasePageProps } from "@/components/board/open-release";
import { ReleasePdf } from "@/components/board/release-pdf";
import { WideTables } from "@/components/board/wide-tables";
import { OutlineLinks } from "@/components/report/outline-panel";
import { ReportDocument } from "@/components/report/report-document";
import { CommentsPanel } from "@/components/review/comments-panel";

export const metadata = { title: "The report" };

export default async function ReleasedReportPage(props: ReleasePageProps): Promise<ReactElement> {
  const { at, report } = await openRelease(props);
  return (
    <>
      <div className="flex flex-wrap items-start justify-between gap-2 text-sm print:hidden">
        <details>
          <summary className="py-2 font-semibold text-accent">Contents</summary>
          <OutlineLinks
            sections={report.sections.map(({ id, number, title }) => ({ id, number, title }))}
          />
        </details>
        <ReleasePdf at={at} signed={Boolean(report.issuedOn)} />
      </div>
      <WideTables date={report.date}>
        <ReportDocument report={report} commented />
      </WideTables>
      <CommentsPanel />
    </>
  );
}
