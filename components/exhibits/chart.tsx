"use client";

import type { ReactElement } from "react";
import {
  Bar,
  BarChart,
  CartesianGrid,
  LabelList,
  Rectangle,
  ReferenceLine,
  ResponsiveContainer,
  XAxis,
  YAxis,
  type BarShapeProps,
} from "recharts";
import { useTrace } from "@/components/trace/trace-context";
import { keysOf, type Chart, type Point } from "@/lib/report/model/exhibits";
import { PALETTE } from "@/lib/report/model/palette";
import { COLOURS, TEXT, valueAxis } from "./chart-style";
import { LineChartView } from "./line-chart";

type Mark = Point & { size: number | [number, number] | null; colour?: string };
const LABEL = {
  fontSize: 11,
  fill: PALETTE.ink,
  stroke: "white",
  strokeWidth: 3,
  paintOrder: "stroke",
};

/** Every shape is bars: one list of marks for each series, across the same categories. */
function layOut(chart: Chart): { categories: string[]; series: Mark[][] } {
  const [main, light, fall] = COLOURS;
  if (chart.shape === "columns") {
    const series = chart.series.map(({ points }, index) =>
      points.map((point) => ({ ...point, size: point.value, colour: COLOURS[index] })),
    );
    return { categories: chart.categories, series };
  }
  const marks: (Mark & { name: string })[] =
    chart.shape === "bars"
      ? chart.bars.map((bar) => ({ ...bar, size: bar.value, colour: bar.muted ? light : main }))
      : chart.steps.map((step) => ({
          ...step,
          size: [
            Math.min(step.from, step.from + step.value),
            Math.max(step.from, step.from + step.value),
          ],
          colour: { rise: light, fall, total: main }[step.role],
        }));
  return { categories: marks.map((mark) => mark.name), series: [marks] };
}

function BarChartView({ chart }: { chart: Chart }): ReactElement {
  const trace = useTrace();
  const { categories, series } = layOut(chart);
  const across = chart.shape === "bars";
  const totals = chart.shape === "columns" ? chart.totals : undefined;
  const data = categories.map((name, at) => ({
    name,
    ...Object.fromEntries(
      series.flatMap((marks, index) => [
        [`size${index}`, marks[at]?.size],
        [`text${index}`, (totals ?? marks)[at]?.text],
      ]),
    ),
  }));
  const values = valueAxis(chart);
  const names = {
    type: "category" as const,
    dataKey: "name",
    interval: 0,
    tick: TEXT,
    tickLine: false,
    stroke: PALETTE.rule,
  };

  return (
    <ResponsiveContainer height={across ? 50 + 34 * categories.length : 260}>
      <BarChart
        data={data}
        layout={across ? "vertical" : "horizontal"}
        stackOffset="sign"
        accessibilityLayer={false}
        margin={{ top: across ? 4 : 20, right: across ? 60 : chart.levels.length ? 80 : 8 }}
      >
        <CartesianGrid horizontal={!across} vertical={across} stroke={PALETTE.rule} />
        <XAxis {...(across ? values : names)} height={chart.shape === "waterfall" ? 40 : 28} />
        <YAxis {...(across ? names : values)} width={across ? 170 : 50} />
        {chart.levels.map(({ value, label }) => (
          <ReferenceLine
            key={label}
            {...(across ? { x: value } : { y: value })}
            stroke={PALETTE.ink}
            zIndex={350}
            strokeDasharray="4 3"
            label={{ value: label, position: across ? "top" : "right", ...TEXT }}
          />
        ))}
        {series.map((marks, index) => (
          <Bar
            key={index}
            dataKey={`size${index}`}
            stackId={totals && "stack"}
            maxBarSize={56}
            isAnimationActive={false}
            cursor="pointer"
            shape={(bar: BarShapeProps) => (
              <Rectangle {...bar} fill={marks[categories.indexOf(bar.payload.name)]?.colour} />
            )}
            onClick={({ payload }) => {
              const figure = marks[categories.indexOf(payload.name)]?.figure;
              if (figure) trace(figure);
            }}
          >
            {(!totals || index === series.length - 1) && (
              <LabelList dataKey={`text${index}`} position={across ? "right" : "top"} {...LABEL} />
            )}
          </Bar>
        ))}
      </BarChart>
    </ResponsiveContainer>
  );
}

export function ChartView({ chart }: { chart: Chart }): ReactElement {
  const keys = chart.shape === "columns" ? keysOf(chart, COLOURS) : [];
  const { categories, series } = layOut(chart);
  // A stack has one label. Five years fit, and scrolling would hide the latest.
  const labels =
    categories.length * (chart.shape === "columns" && chart.totals ? 1 : series.length);
  const room = categories.every((name) => /^\d{4}$/.test(name)) ? 5 : 3;
  const crowded = chart.shape === "bars" || labels > room;
  return (
    <>
      {/* On a phone a crowded one scrolls, since its labels would collide at that width. */}
      <div role="img" aria-label={chart.description} tabIndex={0} className="max-sm:scrolls">
        <div className={crowded ? "max-sm:min-w-xl" : undefined}>
          {chart.shape === "columns" && chart.lines ? (
            <LineChartView chart={chart} />
          ) : (
            <BarChartView chart={chart} />
          )}
        </div>
      </div>
      {keys.length > 1 && (
        <ul className="flex flex-wrap justify-center gap-x-5 gap-y-1 text-xs text-muted">
          {keys.map(({ name, colour }) => (
            <li key={name}>
              <span className="mr-1.5 inline-block size-2.5" style={{ background: colour }} />
              {name}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
