import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { DeleteCompany } from "@/components/firm/delete-company";
import { ImportCompany } from "@/components/firm/import-company";
import { AppHeader } from "@/components/ui/app-header";
import { shortDate } from "@/lib/dataset/dates";
import { requireActor } from "@/lib/server/auth/session";
import { listCompanies } from "@/lib/server/use-cases/list-companies";

export const metadata = { title: "Companies" };

export default async function CompaniesPage(): Promise<ReactElement> {
  const actor = await requireActor();
  if (!actor.owner) notFound();
  const companies = await listCompanies({ actor });
  return (
    <>
      <AppHeader />
      <main id="main" className="screen max-w-4xl space-y-6 py-8 text-sm">
        <div>
          <Link className="link" href="/firm" prefetch={false}>
            The firm
          </Link>
          <h1 className="page-title">Companies</h1>
        </div>
        <section className="card space-y-3">
          <h2 className="section-title">Export or delete</h2>
          <p className="text-muted">
            An export is one file with a company’s data, uploaded files, drafts, comments, signed
            reports and history. It is not encrypted, so keep it as you would the accounts.
          </p>
          {companies.length === 0 ? (
            <p>There are no companies yet.</p>
          ) : (
            <table className="ledger">
              <thead>
                <tr>
                  <th>Company</th>
                  <th>Set up</th>
                  <th className="text-right">Signed versions</th>
                  <th className="text-right">Actions</th>
                </tr>
              </thead>
              <tbody>
                {companies.map(({ id, name, since, signed }) => (
                  <tr key={id}>
                    <th scope="row" className="wrap-anywhere">
                      {name}
                    </th>
                    <td className="whitespace-nowrap">{shortDate(since)}</td>
                    <td className="text-right">{signed}</td>
                    <td className="text-right">
                      <a
                        className="button-quiet"
                        href={`/api/companies/${id}/export`}
                        aria-label={`Export ${name}`}
                      >
                        Export
                      </a>
                      <DeleteCompany id={id} name={name} signed={signed} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </section>
        <section className="card space-y-3">
          <h2 className="section-title">Import</h2>
          <p className="text-muted">
            Add a company from its export, made by this Ballast or an earlier one. Nothing is
            replaced: if the company is here already, the import is a copy beside it. Only owners
            can see it until you give it its people.
          </p>
          <ImportCompany />
        </section>
      </main>
    </>
  );
}
