import { arc } from "d3-shape";
import type { ReactElement } from "react";
import { FigureButton } from "@/components/trace/figure-button";
import { StatusMark } from "@/components/ui/status-mark";
import { lowerFirst } from "@/lib/figures/wording";
import type { Gauge } from "@/lib/report/model/brief";
import { marksOf, shadeColour } from "@/lib/report/model/exhibits";

const [INNER, OUTER] = [78, 104];

function Dial({ label, ratio, value, levels }: Gauge): ReactElement {
  const highest = Math.max(1, ...levels.map((level) => level.value));
  // The scale stops short of a very high ratio, so that the levels stay apart.
  const top = Math.min(3 * highest, Math.max(1.5 * highest, 1.15 * (value ?? 0)));
  const angle = (at: number): number => (Math.min(1, Math.max(0, at / top)) - 0.5) * Math.PI;
  const point = (at: number, radius: number): [number, number] => [
    Math.round(10 * radius * Math.sin(angle(at))) / 10,
    Math.round(-10 * radius * Math.cos(angle(at))) / 10,
  ];
  const edges = [0, ...levels.map((level) => level.value).toSorted((a, b) => a - b), top];
  const band = (from: number, to: number): string =>
    arc()({
      innerRadius: INNER,
      outerRadius: OUTER,
      startAngle: angle(from),
      endAngle: angle(to),
    }) ?? "";
  const limits = levels.map(({ name, text }) => `${name} ${text}`).join(", ");
  return (
    <svg
      viewBox="-145 -128 290 138"
      role="img"
      aria-label={`${label}: ${ratio.text}. ${limits}.`}
      className="mx-auto w-full max-w-80"
    >
      {edges.slice(1).map((to, index) => (
        <path
          key={index}
          d={band(edges[index] ?? 0, to)}
          fill={shadeColour(to <= 1 ? 1 : to <= highest ? 0.5 : 0)}
          className="stroke-white"
          strokeWidth={2}
        />
      ))}
      {levels.map(({ name, value: at, text }) => {
        const [x, y] = point(at, OUTER + 7);
        return (
          <g key={name}>
            <path d={`M${point(at, INNER)}L${point(at, OUTER + 3)}`} className="stroke-ink" />
            <text
              x={x}
              y={y}
              textAnchor={Math.abs(x) < 20 ? "middle" : x < 0 ? "end" : "start"}
              className="fill-ink text-[11px]"
            >
              {text}
            </text>
          </g>
        );
      })}
      {value !== null && (
        <>
          <path
            d={`M0,0L${point(value, OUTER - 8)}`}
            className="stroke-ink"
            strokeWidth={3}
            strokeLinecap="round"
          />
          <circle r={6} className="fill-ink" />
        </>
      )}
    </svg>
  );
}

export function CapitalGauge({ gauge }: { gauge: Gauge }): ReactElement {
  const { label, ratio, value, verdict, levels, amounts } = gauge;
  // Meeting the minimum is not the whole answer where the regulator acts at a higher level.
  const missed = verdict?.status === "met" && levels.find((level) => Number(value) < level.value);
  return (
    <section className="card grid items-center gap-x-8 gap-y-3 sm:grid-cols-2">
      <div className="text-center">
        <Dial {...gauge} />
        <FigureButton figure={ratio.figure} className="px-2 font-serif text-4xl font-semibold">
          {ratio.text + marksOf(ratio)}
        </FigureButton>
        <p className="text-sm">{verdict && <StatusMark {...verdict} />}</p>
        {missed && (
          <p className="text-sm">
            <StatusMark status="breached" text={`Below the ${lowerFirst(missed.name)}`} />
          </p>
        )}
      </div>
      <div className="max-sm:contents">
        <h2 className="section-title max-sm:order-first">{label}</h2>
        <dl className="mt-1 text-sm">
          {amounts.map(({ label: name, amount }) => (
            <div key={name} className="flex items-center justify-between gap-4 border-b">
              <dt>{name}</dt>
              <dd className="font-semibold whitespace-nowrap tabular-nums">
                <FigureButton figure={amount.figure} className="py-2.5 print:py-1.5">
                  {amount.text + marksOf(amount)}
                </FigureButton>
              </dd>
            </div>
          ))}
        </dl>
        <p className="mt-2 text-xs text-muted">
          {levels.map(({ name, text }) => `${name}: ${text}.`).join(" ")}
        </p>
      </div>
    </section>
  );
}
