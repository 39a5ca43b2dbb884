"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import type { FigureRef } from "@/lib/figures/types";
import type { TracedFigure } from "@/lib/server/use-cases/trace-figure";
import { TraceDetails } from "./trace-details";

interface Props {
  companyId: string;
  period: string;
  figure: FigureRef;
  onOpen(figure: FigureRef): void;
  onBack?: () => void;
  onClose(): void;
}

export function TracePanel({
  companyId,
  period,
  figure,
  onOpen,
  onBack,
  onClose,
}: Props): ReactElement {
  const panel = useRef<HTMLDivElement>(null);
  const [answer, setAnswer] = useState<TracedFigure | { problems: { message: string }[] }>();
  useEffect(() => {
    panel.current?.focus();
    const query = new URLSearchParams({ period, id: figure.id, date: figure.date });
    fetch(`/api/companies/${companyId}/trace?${query}`)
      .then((response) => response.json())
      .then(setAnswer, () =>
        setAnswer({ problems: [{ message: "The server could not be reached." }] }),
      );
  }, [companyId, period, figure]);

  return (
    <div
      ref={panel}
      role="dialog"
      aria-label="Trace"
      tabIndex={-1}
      className="fixed inset-y-0 right-0 z-50 w-[30rem] max-w-full overflow-y-auto border-l bg-white p-6 text-left text-sm shadow-2xl outline-none"
      onKeyDown={(event) => event.key === "Escape" && onClose()}
      onClick={(event) => (event.target as Element).closest("a") && onClose()}
    >
      <div className="mb-4 flex">
        {onBack && (
          <button className="button" onClick={onBack}>
            Back
          </button>
        )}
        <button className="button ml-auto" onClick={onClose}>
          Close
        </button>
      </div>
      {!answer ? (
        <p role="status">Tracing…</p>
      ) : "problems" in answer ? (
        <p role="alert">{answer.problems[0]?.message}</p>
      ) : (
        <TraceDetails {...answer} companyId={companyId} period={period} onOpen={onOpen} />
      )}
    </div>
  );
}
