import type { ReactElement } from "react";
import { FindingList } from "@/components/findings/finding-list";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { findingsAt } from "@/lib/checks/findings";
import { Year } from "@/lib/figures/year";

export const metadata = { title: "Checks" };

export default async function ChecksPage(props: YearPageProps): Promise<ReactElement> {
  const { evaluation, date, basePath, period } = await openPage(props);
  return (
    <section className="card max-w-4xl">
      <h2 className="section-title mb-2">Findings for {period}</h2>
      <FindingList findings={findingsAt(new Year(evaluation, date))} basePath={basePath} />
    </section>
  );
}
