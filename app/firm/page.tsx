import Link from "next/link";
import type { ReactElement } from "react";
import { RichTextView } from "@/components/exhibits/rich-text";
import { LookForm } from "@/components/firm/look-form";
import { ActionButton } from "@/components/report/action-button";
import { Logo } from "@/components/report/logo";
import { AppHeader } from "@/components/ui/app-header";
import { Card } from "@/components/ui/card";
import { orNotFound } from "@/components/ui/or-not-found";
import { OUTLINES } from "@/lib/report/outline";
import { withPlaceholders } from "@/lib/report/wording";
import { requireActor } from "@/lib/server/auth/session";
import { getFirm } from "@/lib/server/use-cases/get-firm";

export const metadata = { title: "The firm" };

export default async function FirmPage(): Promise<ReactElement> {
  const actor = await requireActor();
  const { look, wording, templates } = await getFirm({ actor }).catch(orNotFound);
  const titled = (kind: string, id: string, name: string, note?: string): ReactElement => (
    <div className="flex flex-wrap items-baseline gap-x-3">
      <h3 className="font-semibold">{name}</h3>
      <span className="mr-auto text-xs text-muted">{note}</span>
      {actor.owner && (
        <ActionButton
          url="/api/firm"
          method="DELETE"
          body={{ kind, id }}
          label={`Delete ${name}`}
          question={`Delete “${name}”?`}
          className="link py-1 text-xs"
        >
          Delete
        </ActionButton>
      )}
    </div>
  );
  return (
    <>
      <AppHeader />
      <main className="screen py-6">
        <h1 className="page-title">{look.firm ?? "The firm"}</h1>
        <p className="mb-5 text-sm text-muted">
          What is set here serves every draft. A signed report keeps the look that it was signed
          with.
        </p>
        <div className="grid items-start gap-6 lg:grid-cols-[28rem_minmax(0,1fr)]">
          <div className="space-y-6">
            <Card title="Look">
              <Logo look={look} />
              {actor.owner ? (
                <LookForm look={look} />
              ) : (
                <p>Only an owner can change the firm’s look.</p>
              )}
            </Card>
            {actor.owner && (
              <Card title="Companies and history">
                <Link className="link block" href="/firm/companies" prefetch={false}>
                  Export, import or delete a company
                </Link>
                <Link className="link block" href="/firm/history" prefetch={false}>
                  Every change to the firm and its people
                </Link>
              </Card>
            )}
            <Card title="Templates">
              {templates.map(({ id, name, outline }) => (
                <div key={id}>
                  {titled(
                    "template",
                    id,
                    name,
                    OUTLINES.find((each) => each.id === outline)?.title,
                  )}
                </div>
              ))}
              <p className="text-muted">
                Arrange a report’s outline, and choose Save as a template beneath it.
              </p>
            </Card>
          </div>
          <Card title="Standard wording">
            {wording.map(({ id, name, passageId, content }) => (
              <div key={id} className="border-b pb-3">
                {titled(
                  "wording",
                  id,
                  name,
                  passageId
                    ? "Stands in for its passage’s draft in every report"
                    : "Inserted with @",
                )}
                <RichTextView content={withPlaceholders(content)} />
              </div>
            ))}
            <p className="text-muted">
              Write a passage in any report, and choose Save as standard wording beneath it. To
              change wording, save it again under the same name.
            </p>
          </Card>
        </div>
      </main>
    </>
  );
}
