import { scaleLinear } from "d3-scale";
import { currencySign, digits, formatValue } from "@/lib/figures/format";
import { valueOf } from "@/lib/figures/terms";
import type { Figure } from "@/lib/figures/types";
import type {
  Axis,
  BarChart,
  Chart,
  ColumnChart,
  Point,
  Step,
  WaterfallChart,
} from "../model/exhibits";
import { present, type Drafter } from "./drafter";
import { figureCell } from "./tables";

interface About {
  id: string;
  title: string;
  levels?: Chart["levels"];
}

interface Plot {
  frame: Omit<Chart, "shape">;
  point(figure: Figure, sign?: number): Point;
}

/**
 * Chooses the axis and the unit for some figures. `reach` holds the ends of stacked bars, which are
 * all that the axis needs when the bars are `floating`.
 */
function plot(
  d: Drafter,
  about: About,
  figures: Figure[],
  reach: number[] = [],
  floating = false,
): Plot {
  const levels = about.levels ?? [];
  const values = [
    0,
    ...reach,
    ...levels.map((level) => level.value),
    ...(floating ? [] : figures.map((f) => valueOf(f) ?? 0)),
  ];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const scale = scaleLinear([low, high > low ? high : 1], [0, 1]).nice(5);
  const money = figures[0]?.unit === "money";
  const largest = Math.max(high, -low);
  const [divisor, suffix] = !money
    ? [0.01, "%"]
    : largest >= 1e10
      ? [1e9, "bn"]
      : largest >= 1e7
        ? [1e6, "m"]
        : largest >= 1e4
          ? [1e3, "’000"]
          : [1, ""];
  const bracketed = (value: number, size: string): string => (value < 0 ? `(${size})` : size);
  const label = (value: number): string =>
    bracketed(
      value,
      money
        ? digits(value / divisor, largest / divisor < 100 ? 1 : 0)
        : formatValue(value, "ratio", "", "size"),
    );
  const axis: Axis = {
    ticks: scale.ticks(5).map((value) => ({
      value,
      text: bracketed(value, digits(value / divisor, 0, 2) + (money ? "" : "%")),
    })),
  };
  const title = d.say(about.title);
  const readings = figures.map(
    (figure) => `${figure.label}, ${d.period(figure.date)}: ${figureCell(d, figure).text}`,
  );
  return {
    frame: {
      kind: "chart",
      id: about.id,
      number: "",
      title,
      axis,
      levels,
      unit: money ? (currencySign(d.company.currency) + suffix).trim() : null,
      description: `${title}. ${readings.join("; ")}.`,
    },
    point: (figure, sign = 1) => {
      const value = valueOf(figure);
      const { text, figure: ref, entered } = figureCell(d, figure);
      return value === null
        ? { value, text, figure: ref }
        : { value: sign * value, text: label(sign * value) + (entered ? "†" : ""), figure: ref };
    },
  };
}

const MOST_SERIES = 6;

/** Figures over the years. With a `total`, they are stacked beneath it. */
export function historyChart(
  d: Drafter,
  about: About & {
    series: { id: string; name: string }[];
    total?: string;
    /** Amounts for a period. A whole year is not drawn between two parts of one. */
    flows?: boolean;
  },
): ColumnChart | false {
  const { total } = about;
  const needed = total ? [total] : about.series.map((each) => each.id);
  if (!d.known(...needed)) return false;
  const dates = d
    .history(...needed)
    .filter((date) => !(about.flows && d.interim && date === d.lastYearEnd))
    .filter((date) => needed.every((id) => d.value(id, date) !== null));
  // A stack with a part unknown would fall short of the total written above it.
  if (total && dates.some((date) => about.series.some(({ id }) => d.value(id, date) === null))) {
    return historyChart(d, { ...about, series: [{ id: total, name: d.labelOf(total) }] });
  }
  // One stack says nothing that its table does not.
  if (total && dates.length < 2) return false;
  const series =
    total && about.series.length > MOST_SERIES ? [{ id: total, name: "All lines" }] : about.series;
  const over = (id: string): Figure[] => dates.map((date) => d.figure(id, date));
  const broken = dates.some((date, index) =>
    needed.some((id) => d.breaks(id, dates[index - 1] ?? date, date)),
  );
  const category = (date: string): string => {
    const onIfrs17 = d.breaks(needed[0] ?? "", dates[0], date) && d.bases(date).includes("ifrs17");
    const restated =
      d.evaluation.restatedDates.includes(date) && needed.some((id) => d.figure(id, date).restated);
    return (
      d.period(date) + (broken && onIfrs17 ? ", IFRS\u00a017" : "") + (restated ? " restated" : "")
    );
  };
  return columnChart(d, {
    ...about,
    categories: dates.map(category),
    series: series.map(({ id, name }) => ({ name, figures: over(id) })),
    totals: total ? over(total) : undefined,
  });
}

/** With `totals` the series are stacked, and those with a sign of -1 hang below the axis. */
export function columnChart(
  d: Drafter,
  about: About & {
    categories: string[];
    series: { name: string; figures: Figure[]; sign?: 1 | -1 }[];
    totals?: Figure[];
  },
): ColumnChart {
  const { categories, series, totals } = about;
  const reach = categories.flatMap((_, at) => {
    const sizes = series.map(
      ({ figures: { [at]: figure }, sign = 1 }) => sign * ((figure && valueOf(figure)) ?? 0),
    );
    if (!totals) return sizes;
    return [Math.max, Math.min].map((side) => sizes.reduce((end, size) => end + side(0, size), 0));
  });
  const { frame, point } = plot(
    d,
    about,
    series.flatMap((each) => each.figures),
    reach,
  );
  return {
    ...frame,
    shape: "columns",
    categories,
    series: series.map(({ name, figures, sign }) => ({
      name,
      points: figures.map((figure) => point(figure, sign)),
    })),
    totals: totals?.map((figure) => point(figure)),
  };
}

/** For many categories. A figure that is `null` leaves a gap, as where history gives way to forecast. */
export function lineChart(
  d: Drafter,
  about: About & {
    categories: string[];
    series: { name: string; figures: (Figure | null)[] }[];
    bands?: { name: string; low: (Figure | null)[]; high: (Figure | null)[] }[];
  },
): ColumnChart {
  const { categories, series, bands = [] } = about;
  const shaded = present(bands.flatMap(({ low, high }) => [...low, ...high]));
  const drawn = present(series.flatMap((each) => each.figures));
  const { frame, point } = plot(
    d,
    about,
    drawn,
    shaded.map((figure) => valueOf(figure) ?? 0),
  );
  const points = (figures: (Figure | null)[]): Point[] =>
    figures.map((figure) => (figure ? point(figure) : { value: null, text: "" }));
  return {
    ...frame,
    shape: "columns",
    lines: true,
    categories,
    series: series.map(({ name, figures }) => ({ name, points: points(figures) })),
    bands: bands.map(({ name, low, high }) => ({ name, low: points(low), high: points(high) })),
  };
}

export function barChart(
  d: Drafter,
  about: About & { bars: { id: string; name: string; muted?: boolean }[] },
): BarChart | false {
  const bars = about.bars.filter((bar) => d.known(bar.id));
  if (bars.length < 2) return false;
  const { frame, point } = plot(
    d,
    about,
    bars.map((bar) => d.figure(bar.id)),
  );
  return {
    ...frame,
    shape: "bars",
    bars: bars.map(({ id, name, muted }) => ({ ...point(d.figure(id)), name, muted })),
  };
}

/** Left out unless its steps lead to its totals, which an entered total can prevent. */
export function waterfall(
  d: Drafter,
  about: About & { steps: { id: string; name: string; role: Step["role"] }[] },
): WaterfallChart | false {
  if (!d.known(...about.steps.map((step) => step.id))) return false;
  const shown = about.steps.filter((step) => step.role === "total" || d.value(step.id) !== 0);
  let level = 0;
  const starts: number[] = [];
  for (const { id, role } of shown) {
    const value = d.value(id) ?? NaN;
    if (role === "total" && Math.abs(value - level) > 1e-6 * Math.abs(value)) return false;
    starts.push(role === "total" ? 0 : level);
    if (role !== "total") level += role === "fall" ? -value : value;
  }
  const figures = shown.map((step) => d.figure(step.id));
  const { frame, point } = plot(d, about, figures, [...starts, level], true);
  const steps = shown.map(({ id, name, role }, index): Step => {
    const drawn = point(d.figure(id), role === "fall" ? -1 : 1);
    return { ...drawn, value: drawn.value ?? NaN, name, role, from: starts[index] ?? NaN };
  });
  return { ...frame, shape: "waterfall", steps };
}
