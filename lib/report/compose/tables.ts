import { currencySign, digits, formatFigure, isNotModelled } from "@/lib/figures/format";
import { valueOf } from "@/lib/figures/terms";
import type { Figure } from "@/lib/figures/types";
import type { Cell, Status, Table, TableColumn, TableRow } from "../model/exhibits";
import { present, type Drafter } from "./drafter";

/** A figure stands for its own cell, so that the table can choose one scale for all its amounts. */
export type DraftCell = Figure | Cell | string;
export interface DraftRow {
  style?: TableRow["style"];
  cells: DraftCell[];
}

const isFigure = (cell: DraftCell): cell is Figure => typeof cell === "object" && "outcome" in cell;

function scaleFor(largest: number): { divisor: number; suffix: string } {
  if (largest >= 1e10) return { divisor: 1e6, suffix: "m" };
  return largest >= 1e6 ? { divisor: 1e3, suffix: "’000" } : { divisor: 1, suffix: "" };
}

export function figureCell(d: Drafter, figure: Figure, divisor?: number): Cell {
  const value = valueOf(figure);
  const cell: Cell = {
    text: formatFigure(figure, d.company.currency, "short"),
    figure: { id: figure.id, date: figure.date },
  };
  if (figure.entry) cell.entered = true;
  if (value === null || isNotModelled(figure)) return { ...cell, absent: true };
  if (divisor === undefined) return cell;
  if (figure.unit !== "money") return { ...cell, text: cell.text.replace(/^−(.*)/, "($1)") };
  const size = digits(value / divisor, 0);
  return { ...cell, text: value === 0 ? "–" : value < 0 ? `(${size})` : size };
}

export function table(
  d: Drafter,
  about: {
    id: string;
    title: string;
    columns: (string | TableColumn)[];
    rows: (DraftRow | false)[];
    notes?: (string | false)[];
  },
): Table {
  const rows = present(about.rows);
  const amounts = rows
    .flatMap((row) => row.cells)
    .filter(isFigure)
    .filter((figure) => figure.unit === "money");
  const { divisor, suffix } = scaleFor(
    Math.max(0, ...amounts.map((figure) => Math.abs(valueOf(figure) ?? 0))),
  );
  const drawn = rows.map(({ style = "plain", cells }) => ({
    style,
    cells: cells.map((cell): Cell =>
      typeof cell === "string"
        ? { text: cell }
        : isFigure(cell)
          ? figureCell(d, cell, divisor)
          : cell,
    ),
  }));
  const entered = drawn.some((row) => row.cells.some((cell) => cell.entered));
  return {
    kind: "table",
    id: about.id,
    number: "",
    title: d.say(about.title),
    unit: amounts.length ? (currencySign(d.company.currency) + suffix).trim() : null,
    columns: about.columns.map((column, index) =>
      typeof column === "string" ? { label: column, align: index ? "right" : "left" } : column,
    ),
    rows: drawn,
    notes: present([
      ...(about.notes ?? []),
      entered && "† Entered, not computed. The appendix of entered figures gives the reason.",
    ]).map((note) => d.say(note)),
  };
}

export function resultCell(status: Status): Cell {
  return { status, text: { met: "Met", breached: "Not met", unknown: "Not tested" }[status] };
}

export const left = (label: string): TableColumn => ({ label, align: "left" });
export const group = (label: string): DraftRow => ({ style: "group", cells: [label] });

/** The change on last year, where a percentage means something. */
export function changeCell(d: Drafter, id: string): DraftCell {
  if (d.figure(id).unit !== "money") return "";
  if (d.comparable(id) || !d.known(id) || d.value(id, d.before) === null)
    return d.figure(`${id}.change`);
  return { text: "n/m", absent: true };
}

export interface HistoryRow {
  id: string;
  label?: string;
  style?: TableRow["style"];
}

/** Figures down and years across. It is left out when none of this year's figures is known. */
export function historyTable(
  d: Drafter,
  about: {
    id: string;
    title: string;
    rows: (HistoryRow | false)[];
    change?: boolean;
    notes?: (string | false)[];
  },
): Table | false {
  const ids = present(about.rows).map((row) => row.id);
  if (!ids.some((id) => d.known(id))) return false;
  const dates = d.history(...ids);
  const change = about.change !== false && dates.includes(d.before);
  const rows = present(about.rows).map(({ id, label, style }) => ({
    style,
    cells: [
      label ?? d.figure(id).label,
      ...dates.map((date) => d.figure(id, date)),
      ...(change ? [changeCell(d, id)] : []),
    ],
  }));
  const meaningless = rows.some((row) =>
    row.cells.some((cell) => typeof cell === "object" && "text" in cell),
  );
  return table(d, {
    ...about,
    rows,
    columns: ["", ...dates.map((date) => d.period(date)), ...(change ? ["Change"] : [])],
    notes: [
      ...(about.notes ?? []),
      meaningless &&
        "n/m: a percentage is not meaningful from or to a negative amount, or from nil.",
    ],
  });
}
