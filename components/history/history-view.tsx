import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { moment } from "@/components/account/moment";
import { Pager } from "@/components/ui/pager";
import type { Entry } from "@/lib/server/history-filter";
import { FilterForm, type FilterProps } from "./filter-form";
import { HistoryValues } from "./values";

const SIDES = { before: "Before", after: "After" } as const;
type Side = keyof typeof SIDES;

interface Props<Shown extends Entry> extends FilterProps {
  title: string;
  /** This page, and its export. */
  path: string;
  api: string;
  entries: Shown[];
  page: number;
  more: boolean;
  /** What can be done with one side of a change. */
  action?: (entry: Shown, side: Side) => ReactNode;
}

const told = ({ summary, actorName, createdAt }: Entry): ReactElement => (
  <>
    {summary}{" "}
    <span className="text-muted">
      · {actorName}, {moment(createdAt)}
    </span>
  </>
);

/** A company's history, or the firm's. */
export function HistoryView<Shown extends Entry>({
  title,
  path,
  api,
  entries,
  page,
  more,
  action,
  ...form
}: Props<Shown>): ReactElement {
  const { filter } = form;
  const query = Object.fromEntries(
    Object.entries(filter).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
  // A passage with no date given means this year's.
  if (filter.passage) query.date ??= "";
  const kept = String(new URLSearchParams(query));
  return (
    <section className="card max-w-6xl space-y-4 text-sm">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h2 className="section-title">{title}</h2>
        <p className="flex items-center gap-4">
          {kept && (
            <Link className="link" href={path} prefetch={false}>
              Clear the filter
            </Link>
          )}
          <a className="button" href={`${api}?${kept}`}>
            Export as CSV
          </a>
        </p>
      </div>
      <FilterForm key={kept} {...form} />
      <div key={`${kept} ${page}`}>
        {!entries.length && (
          <p className="border-t pt-3">
            {kept ? "No change matches this filter." : "There are no changes to show."}
          </p>
        )}
        {entries.map((entry, index) =>
          entry.before === null && entry.after === null ? (
            <p key={entry.number ?? index} className="border-t py-2.5 pl-3.5 wrap-anywhere">
              {told(entry)}
            </p>
          ) : (
            <details
              key={entry.number ?? index}
              className="border-t py-2.5"
              open={Boolean(filter.passage)}
            >
              <summary className="wrap-anywhere">{told(entry)}</summary>
              <div className="mt-2 grid gap-x-6 gap-y-3 bg-paper p-3 sm:grid-cols-2">
                {(Object.keys(SIDES) as Side[]).map((side) => (
                  <HistoryValues key={side} title={SIDES[side]} value={entry[side]}>
                    {action?.(entry, side)}
                  </HistoryValues>
                ))}
              </div>
            </details>
          ),
        )}
      </div>
      <Pager page={page} more={more} words={["Newer", "Older"]} query={query} />
    </section>
  );
}
