import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { dataLink } from "@/components/year/links";
import { longDate, periodName } from "@/lib/dataset/dates";
import type { FigureRef, TraceCell } from "@/lib/figures/types";
import type { TracedFigure } from "@/lib/server/use-cases/trace-figure";
import { FigureUses } from "./figure-uses";

function Part({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="mt-5 space-y-2 border-t pt-3">
      <h3 className="text-xs font-semibold tracking-wide text-muted uppercase">{title}</h3>
      {children}
    </section>
  );
}

export function TraceDetails({
  trace,
  reported,
  yearEnd,
  periods,
  companyId,
  period,
  onOpen,
  children,
}: TracedFigure & {
  companyId: string;
  period: string;
  onOpen(figure: FigureRef): void;
  /** The controls that go under its value. */
  children: ReactNode;
}): ReactElement {
  // A year with no data has no page yet. It is added from this year's.
  const pathAt = (date: string): string =>
    `/companies/${companyId}/${periods.find((name) => name === periodName(yearEnd, date)) ?? period}`;
  const place = (cell: TraceCell): ReactElement => (
    <p className="text-xs text-muted">
      <Link className="link" href={dataLink(pathAt(cell.date), cell.sheet)}>
        {cell.place}
      </Link>
      {cell.restated && " (restated)"}
      {cell.uploadId && (
        <>
          {" "}
          ·{" "}
          <a className="link" href={`/api/companies/${companyId}/uploads/${cell.uploadId}`}>
            original file
          </a>
        </>
      )}
    </p>
  );
  return (
    <>
      <h2 className="section-title">{trace.label}</h2>
      <p className="text-muted">At {longDate(trace.date)}</p>
      <p className="mt-2 font-serif text-3xl tabular-nums">
        {trace.text}
        {trace.entry && <span className="text-muted">†</span>}
      </p>
      {children}
      {trace.unconfirmed && (
        <p className="mt-3 bg-prompt-tint p-3">
          <strong>Unconfirmed.</strong> {trace.unconfirmed}
        </p>
      )}
      {trace.entry && (
        <Part title="† Entered, not computed">
          <p>{trace.entry.reason ?? "No reason was given."}</p>
          <p>
            {trace.entry.computed ? (
              <>
                The method gives <strong>{trace.entry.computed}</strong>.
              </>
            ) : (
              "The method gives no value on this data."
            )}
          </p>
          {place(trace.entry.cell)}
        </Part>
      )}
      {reported && (
        <Part title="Restated">
          <p>
            It rests on restated data.{" "}
            <button className="link" onClick={() => onOpen(reported.figure)}>
              As first reported, it was {reported.text}
            </button>
            .
          </p>
        </Part>
      )}
      {trace.needs.length > 0 && (
        <Part title="It needs">
          {trace.needs.map((need) => (
            <p key={need.date + need.label} className="first-letter:uppercase">
              <Link className="link" href={dataLink(pathAt(need.date), need.sheet, need.figure)}>
                {need.label}, {periodName(yearEnd, need.date)}
              </Link>
            </p>
          ))}
        </Part>
      )}
      {(trace.formula || trace.notes.length > 0) && (
        <Part title={trace.entry ? "The method, which the entry overrules" : "Method"}>
          {trace.formula && <p>{trace.formula.words}</p>}
          {trace.formula && (
            <p className="rounded bg-accent-tint p-3 tabular-nums">{trace.formula.numbers}</p>
          )}
          {trace.notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Part>
      )}
      {trace.inputs.length > 0 && (
        <Part title="Inputs">
          {trace.inputs.map(({ label, text, figure, entered, cell }, index) => (
            <div key={index}>
              <div className="flex justify-between gap-4">
                {figure ? (
                  <button className="link text-left" onClick={() => onOpen(figure)}>
                    {label}
                  </button>
                ) : (
                  <span>{label}</span>
                )}
                <span className="whitespace-nowrap tabular-nums">
                  {text}
                  {entered && " (entered)"}
                </span>
              </div>
              {cell && place(cell)}
            </div>
          ))}
        </Part>
      )}
      <Part title="Source of the rule">
        <p>{trace.cite}.</p>
      </Part>
      <Part title="Where the report uses it">
        <FigureUses companyId={companyId} period={period} id={trace.id} date={trace.date} />
      </Part>
    </>
  );
}
