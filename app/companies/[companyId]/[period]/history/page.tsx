import type { ReactElement } from "react";
import { HistoryView } from "@/components/history/history-view";
import { ActionButton } from "@/components/report/action-button";
import { openReportPage, type ReportPageProps } from "@/components/report/open-report-page";
import { pageIn } from "@/components/ui/pager";
import { dayOf, longDate } from "@/lib/dataset/dates";
import { filterIn } from "@/lib/server/history-filter";
import { CHANGE_KINDS, listHistory, listHistoryActors } from "@/lib/server/use-cases/list-history";

export const metadata = { title: "History" };

export default async function HistoryPage(props: ReportPageProps): Promise<ReactElement> {
  const { year, address, query } = await openReportPage(props);
  const { actor, companyId } = address;
  // A passage has the same id in every year's report, and it is this year's that is meant.
  const filter = filterIn({ ...(query.passage && { date: year.date }), ...query }, CHANGE_KINDS);
  const page = pageIn(query.page);
  const [{ entries, more }, people] = await Promise.all([
    listHistory({ actor, companyId, filter, page }),
    listHistoryActors({ actor, companyId }),
  ]);
  const api = `/api/companies/${companyId}/history`;
  return (
    <HistoryView
      {...{ api, filter, people, year, entries, page, more }}
      title={filter.passage ? "Changes to one passage" : "Every change to this company"}
      path={`${year.basePath}/history`}
      kinds={CHANGE_KINDS}
      action={({ passage, date, number }, side) =>
        passage &&
        date &&
        year.rights.includes("write") && (
          <ActionButton
            url={`${api}/restore`}
            body={{ entry: number, side }}
            label={`Restore this text, from ${side} the change`}
            question={`Put this text back in the report as at ${longDate(dayOf(date))}? What it replaces stays in the history.`}
          >
            Restore this text
          </ActionButton>
        )
      }
    />
  );
}
