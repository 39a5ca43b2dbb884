import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { BackToReport } from "@/components/board/back-to-report";
import { ExplainProvider } from "@/components/board/explain-provider";
import { releaseApi, releasePath } from "@/components/board/links";
import { openRelease, type ReleasePageProps } from "@/components/board/open-release";
import { ReleaseHeading } from "@/components/board/release-heading";
import { ReleaseTabs } from "@/components/board/release-tabs";
import { inColour } from "@/components/report/look";
import { ThreadsProvider } from "@/components/review/threads-context";
import { AppHeader } from "@/components/ui/app-header";
import { shortDate } from "@/lib/dataset/dates";

const COLUMN = "mx-auto w-full max-w-4xl px-3 sm:px-6 print:max-w-none print:p-0";

export default async function ReleaseLayout({
  params,
  children,
}: ReleasePageProps & { children: ReactNode }): Promise<ReactElement> {
  const release = await openRelease({ params });
  const { at, brief, blackline, report, others } = release;
  const tabs = [
    { segment: "", name: brief ? "In brief" : "Approval" },
    { segment: "report", name: "The report" },
    ...(blackline ? [{ segment: "changes", name: "What changed" }] : []),
  ];
  return (
    <ThreadsProvider board url={`${releaseApi(at)}/comments`}>
      <ExplainProvider api={releaseApi(at)}>
        <AppHeader />
        <div style={inColour(report.look.colour)}>
          <section aria-label="Company and report" className="border-b bg-white print:hidden">
            <div className={`${COLUMN} pt-5`}>
              <BackToReport companyId={at.companyId} date={report.date} outline={report.outline} />
              <ReleaseHeading release={release} />
              {others.length > 0 && (
                <details className="mt-1 text-sm">
                  <summary className="py-2 text-accent">Other reports</summary>
                  <ul>
                    {others.map(({ id, name, on, version, replacedBy }) => (
                      <li key={id} className="py-1.5">
                        <Link
                          className="link"
                          prefetch={false}
                          href={releasePath({ ...at, releaseId: id })}
                        >
                          {name}
                        </Link>{" "}
                        <span className="text-muted">
                          · {version ? `Version ${version}, signed` : "Released"} {shortDate(on)}
                          {replacedBy && ", since replaced"}
                        </span>
                      </li>
                    ))}
                  </ul>
                </details>
              )}
              <ReleaseTabs path={releasePath(at)} tabs={tabs} />
            </div>
          </section>
          <main className={`${COLUMN} space-y-4 py-4 print:space-y-0`}>{children}</main>
        </div>
      </ExplainProvider>
    </ThreadsProvider>
  );
}
