import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { releaseApi } from "@/components/board/links";
import { openRelease, type ReleasePageProps } from "@/components/board/open-release";
import { WideTables } from "@/components/board/wide-tables";
import { PdfButton } from "@/components/report/pdf-button";
import { ReportDocument } from "@/components/report/report-document";

export const metadata = { title: "What changed" };

export default async function ChangesPage(props: ReleasePageProps): Promise<ReactElement> {
  const { at, blackline } = await openRelease(props);
  if (!blackline) notFound();
  if (!blackline.sections.length)
    return <p className="card">This has the same words and numbers as the version before it.</p>;
  return (
    <>
      <div className="flex flex-wrap items-start justify-between gap-2 text-sm print:hidden">
        <p className="py-1.5">New words and numbers are underlined, and old ones struck through.</p>
        <PdfButton
          companyId={at.companyId}
          url={`${releaseApi(at)}/pdf`}
          request={{ part: "blackline" }}
        >
          Download the blackline
        </PdfButton>
      </div>
      <WideTables date={blackline.date}>
        <ReportDocument report={blackline} status="Blackline" />
      </WideTables>
    </>
  );
}
