import Link from "next/link";
import type { ReactElement } from "react";
import { HistoryView } from "@/components/history/history-view";
import { AppHeader } from "@/components/ui/app-header";
import { orNotFound } from "@/components/ui/or-not-found";
import { pageIn } from "@/components/ui/pager";
import { requireActor } from "@/lib/server/auth/session";
import { filterIn } from "@/lib/server/history-filter";
import { FIRM_CHANGE_KINDS, listFirmHistory } from "@/lib/server/use-cases/list-firm-history";

export const metadata = { title: "The firm’s history" };

export default async function FirmHistoryPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}): Promise<ReactElement> {
  const actor = await requireActor();
  const query = await searchParams;
  const [filter, page] = [filterIn(query, FIRM_CHANGE_KINDS), pageIn(query.page)];
  const found = await listFirmHistory({ actor, filter, page }).catch(orNotFound);
  return (
    <>
      <AppHeader />
      <main className="screen max-w-6xl space-y-6 py-8">
        <div>
          <Link className="link text-sm" href="/firm" prefetch={false}>
            The firm
          </Link>
          <h1 className="page-title">History</h1>
        </div>
        <HistoryView
          {...{ ...found, filter, page }}
          title="Every change to the firm and its people"
          path="/firm/history"
          api="/api/firm/history"
          kinds={FIRM_CHANGE_KINDS}
        />
      </main>
    </>
  );
}
