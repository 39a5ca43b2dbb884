import Link from "next/link";
import type { ReactElement } from "react";
import { Exhibit } from "@/components/exhibits/exhibit";
import { Year } from "@/lib/figures/year";
import { buildReport } from "@/lib/report/build";
import { openPage, type YearPageProps } from "./open-page";

/** The tables and charts of some report sections, with what `figures` still lack. */
export async function ExhibitPage({
  sections,
  figures,
  ...props
}: YearPageProps & { sections: string[]; figures: string[] }): Promise<ReactElement> {
  const { evaluation, date, basePath } = await openPage(props);
  const year = new Year(evaluation, date);
  const listed = new Set(evaluation.list(date).map((figure) => figure.id));
  const absent = figures.filter((id) => listed.has(id) && year.needs(id).length);
  const shown = buildReport(evaluation, date)
    .sections.filter((section) => sections.includes(section.id))
    .map((section) => ({
      ...section,
      exhibits: section.blocks.filter((block) => block.kind === "table" || block.kind === "chart"),
    }))
    .filter((section) => section.exhibits.length);
  return (
    <div className="space-y-8">
      {absent.length > 0 && (
        <section className="card space-y-2 bg-prompt-tint text-sm">
          <h2 className="section-title">Still needed</h2>
          {absent.map((id) => (
            <p key={id}>
              <strong>{year.figure(id).label}.</strong> {year.whyNot(id)}
            </p>
          ))}
          <p className="flex gap-3 pt-2">
            <Link className="button-primary" href={`${basePath}/data`}>
              Open the data
            </Link>
            <a className="button" href="/api/template">
              Download the template
            </a>
          </p>
        </section>
      )}
      {shown.map(({ id, title, exhibits }) => (
        <section key={id}>
          <h2 className="section-title mb-3">{title}</h2>
          <div className="gap-5 xl:columns-2">
            {exhibits.map((block) => (
              <div key={block.id} className="card mb-5 break-inside-avoid">
                <Exhibit block={block} />
              </div>
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}
