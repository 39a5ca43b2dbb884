import Link from "next/link";
import type { ReactElement } from "react";
import { Exhibit } from "@/components/exhibits/exhibit";
import { Year } from "@/lib/figures/year";
import { buildReport } from "@/lib/report/build";
import type { Chart, Table } from "@/lib/report/model/exhibits";
import { openPage, type YearPageProps } from "./open-page";

const CHART_ROWS = 9;

/** Two columns of about equal height: each exhibit goes under the shorter. */
function halves(exhibits: (Table | Chart)[]): (Table | Chart)[][] {
  const height = (half: (Table | Chart)[]): number =>
    half.reduce(
      (rows, block) => rows + 3 + (block.kind === "table" ? block.rows.length : CHART_ROWS),
      0,
    );
  const [left, right]: [typeof exhibits, typeof exhibits] = [[], []];
  for (const block of exhibits) (height(left) <= height(right) ? left : right).push(block);
  return [left, right];
}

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
          <div className="grid items-start gap-5 xl:grid-cols-2">
            {halves(exhibits).map((half, side) => (
              <div key={side} className="min-w-0 space-y-5">
                {half.map((block) => (
                  <div key={block.id} className="card">
                    <Exhibit block={block} />
                  </div>
                ))}
              </div>
            ))}
          </div>
        </section>
      ))}
    </div>
  );
}
