import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { BackToReport } from "@/components/board/back-to-report";
import { releasePath } from "@/components/board/links";
import { orNotFound } from "@/components/ui/or-not-found";
import { AppHeader } from "@/components/ui/app-header";
import { requireActor } from "@/lib/server/auth/session";
import { listReleases } from "@/lib/server/use-cases/list-releases";

export const metadata = { title: "The board’s view" };

export default async function BoardPage({
  params,
}: {
  params: Promise<{ companyId: string }>;
}): Promise<ReactElement> {
  const [{ companyId }, actor] = [await params, await requireActor()];
  const { companyName, releases } = await listReleases({ actor, companyId }).catch(orNotFound);
  if (releases[0]) redirect(releasePath({ companyId, releaseId: releases[0].id }));
  return (
    <>
      <AppHeader />
      <main className="screen max-w-4xl space-y-4 py-8">
        <div>
          <BackToReport companyId={companyId} />
          <h1 className="page-title break-words">{companyName}</h1>
        </div>
        <p className="card">
          No report has been released to the board yet. It will be here once the actuary releases or
          signs it.
        </p>
      </main>
    </>
  );
}
