import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { CompanyDetails } from "@/components/data/company-details";
import { PackUpload } from "@/components/data/pack-upload";
import { Saving } from "@/components/data/saving";
import { SheetView } from "@/components/data/sheet-view";
import { UploadList } from "@/components/data/upload-list";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { SHEETS, SHEET_NAMES } from "@/lib/dataset/sheets";
import { namesOf } from "@/lib/dataset/vocabulary";
import { companyCells } from "@/lib/editing/company-cells";
import { REGISTRY } from "@/lib/regimes/registry";
import { requireActor } from "@/lib/server/auth/session";
import { listUploads } from "@/lib/server/use-cases/list-uploads";

export const metadata: Metadata = { title: "Data" };

const VIEWS = {
  ...SHEETS,
  company: {
    label: "Company details",
    purpose: "What the company is, and the regimes that it reports under",
  },
  uploads: { label: "Uploaded files", purpose: "Every file is kept exactly as it was sent" },
};

interface Props extends YearPageProps {
  searchParams: Promise<{ sheet?: string; figure?: string }>;
}

export default async function DataPage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor();
  const [year, query] = await Promise.all([openPage({ params }), searchParams]);
  const { companyId, period, dataset, date } = year;
  const uploads = await listUploads({ actor, companyId });
  const view = namesOf(VIEWS).find((name) => name === query.sheet) ?? "financials";
  const counts: Record<string, number> = { uploads: uploads.length };
  for (const name of SHEET_NAMES)
    counts[name] = dataset[name].filter((row) => row.date === date).length;
  const isSheet = view !== "company" && view !== "uploads";

  return (
    <div className="font-sans">
      <section aria-label="Data pack" className="card mb-6 py-4">
        <PackUpload companyId={companyId} period={period}>
          <p className="min-w-64 flex-1 text-muted">
            A workbook, CSV files or a zip. It replaces only the sheets and years that it has rows
            for.
          </p>
          <a className="button" href={`/api/companies/${companyId}/pack`}>
            Download the current pack
          </a>
          <a className="button" href="/api/template">
            Empty template
          </a>
        </PackUpload>
      </section>
      <div className="grid gap-6 md:grid-cols-[12rem_minmax(0,1fr)]">
        <nav aria-label="Sheets" className="text-sm">
          <p className="flex justify-between px-2 pb-1 text-xs text-muted">
            <span>Sheet</span>
            <span>Rows in {period}</span>
          </p>
          {namesOf(VIEWS).map((name) => (
            <Link
              key={name}
              href={`?sheet=${name}`}
              prefetch={false}
              aria-current={name === view ? "page" : undefined}
              className={`flex justify-between gap-2 px-2 py-1.5 hover:bg-accent-tint aria-[current]:bg-accent-tint aria-[current]:font-semibold aria-[current]:text-accent ${name === "company" ? "mt-4" : ""}`}
            >
              {VIEWS[name].label}{" "}
              <span className="font-normal text-muted tabular-nums">{counts[name]}</span>
            </Link>
          ))}
        </nav>
        <div className="card self-start">
          <Saving
            key={view}
            companyId={companyId}
            period={period}
            title={
              <h2 className="section-title">
                {VIEWS[view].label}
                {isSheet && view !== "financials" && `, ${period}`}
              </h2>
            }
          >
            <p className="mt-1 mb-4 text-sm text-muted">
              {VIEWS[view].purpose}.
              {isSheet &&
                !["limits", "yield_curve", "printed"].includes(view) &&
                ` Amounts are in ${dataset.company.currency}, not in thousands. An empty amount is unknown: type 0 for nil.`}
            </p>
            {isSheet && <SheetView year={year} sheet={view} figure={query.figure?.toString()} />}
            {view === "company" && (
              <CompanyDetails
                held={companyCells(dataset.company)}
                computed={REGISTRY.map(({ name }) => name)}
              />
            )}
            {view === "uploads" && <UploadList companyId={companyId} uploads={uploads} />}
          </Saving>
        </div>
      </div>
    </div>
  );
}
