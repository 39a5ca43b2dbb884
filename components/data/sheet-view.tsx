import type { ReactNode } from "react";
import type { RowKey } from "@/lib/dataset/dataset";
import type { SheetName } from "@/lib/dataset/sheets";
import { cellsOf } from "@/lib/editing/cells";
import { formatFigure } from "@/lib/figures/format";
import { defaultLimits } from "@/lib/regimes/evaluate";
import type { OpenYear } from "@/lib/server/use-cases/open-year";
import { DefaultLimits } from "./default-limits";
import type { FigureChoice } from "./figure-picker";
import { FinancialsGrid } from "./financials-grid";
import { RowsGrid } from "./rows-grid";

/** The figures in use, and any others that a row or a link names. */
function figureChoices({ evaluation, dataset, date }: OpenYear, named: string[]): FigureChoice[] {
  const others = named.filter((id) => evaluation.has(id)).map((id) => evaluation.figure(id, date));
  const listed = evaluation.list(date).filter(({ id }) => !id.endsWith(".change"));
  return [...new Set([...listed, ...others])].map((figure) => {
    const { id, label, unit, role } = figure;
    return { id, label, unit, role, text: formatFigure(figure, dataset.company.currency, "full") };
  });
}

export function SheetView({
  year,
  sheet,
  figure = "",
}: {
  year: OpenYear;
  sheet: SheetName;
  figure?: string;
}): ReactNode {
  const { dataset, evaluation, date, period } = year;
  if (sheet === "financials") {
    const rows = dataset.financials.map((row) => ({ ...row, source: undefined }));
    return <FinancialsGrid company={dataset.company} dates={evaluation.dates} rows={rows} />;
  }
  const held = (dataset[sheet] as (RowKey & { figure?: string })[]).filter(
    (row) => row.date === date,
  );
  const rows = held.map((row) =>
    cellsOf(sheet, row, evaluation.definition(row.figure ?? "")?.unit),
  );
  const namesFigures = sheet === "entered" || sheet === "printed";
  const figures = namesFigures
    ? figureChoices(year, [figure, ...held.map((row) => row.figure ?? "")])
    : [];
  return (
    <>
      {sheet === "limits" && (
        <DefaultLimits
          date={date}
          rows={rows}
          defaults={defaultLimits(dataset, date).map((row) => cellsOf(sheet, row))}
        />
      )}
      <RowsGrid
        sheet={sheet}
        date={date}
        period={period}
        rows={rows}
        figures={figures}
        preselected={figures.find(({ id }) => id === figure)?.id}
      />
    </>
  );
}
