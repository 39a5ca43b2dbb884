import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewCompanyForm } from "@/components/data/new-company-form";
import { PackUpload } from "@/components/data/pack-upload";
import { AppHeader } from "@/components/ui/app-header";
import { REGISTRY } from "@/lib/regimes/registry";
import { requireActor } from "@/lib/server/auth/session";

export const metadata: Metadata = { title: "New company" };

export default async function NewCompanyPage(): Promise<ReactNode> {
  const actor = await requireActor();
  return (
    <>
      <AppHeader actorName={actor.name} />
      <main id="main" className="mx-auto max-w-4xl space-y-6 px-6 py-10 font-sans">
        <h1 className="page-title">New company</h1>
        <section className="card p-6">
          <h2 className="section-title">From a data pack</h2>
          <p className="mt-1 mb-4 text-sm text-muted">
            Choose one workbook, several CSV files or a zip. Give what you have: a figure that lacks
            an input says what it needs.
          </p>
          <PackUpload>
            <a className="button" href="/api/template">
              Download the empty template
            </a>
          </PackUpload>
        </section>
        <section className="card p-6">
          <h2 className="section-title">Without a pack</h2>
          <p className="mt-1 mb-4 text-sm text-muted">
            Describe the company now, and type or upload its data afterwards.
          </p>
          <NewCompanyForm computed={REGISTRY.map(({ name }) => name)} />
        </section>
      </main>
    </>
  );
}
