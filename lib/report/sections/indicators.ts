import { regimesOf } from "@/lib/regimes/registry";
import type { CapitalTest } from "@/lib/regimes/regime";
import type { Drafter } from "../compose/drafter";
import { figureCell } from "../compose/tables";
import type { Indicator, Status } from "../model/exhibits";
import { termOfBusiness } from "./subjects";

function indicator(d: Drafter, id: string, label = d.figure(id).label): Indicator {
  const trend = d.history(id).map((date) => {
    const { text, figure } = figureCell(d, d.figure(id, date));
    return { period: d.period(date), value: d.value(id, date), text, figure };
  });
  const before = trend.find((point) => point.period === d.period(d.before));
  const note = before ? `${before.text} in ${before.period}` : "No figure for last year";
  return { label, value: figureCell(d, d.figure(id)), note, trend };
}

function tested(
  base: Indicator,
  status: Status,
  level: number,
  note: string,
  met: string,
  breached: string,
): Indicator {
  return {
    ...base,
    level,
    note,
    verdict: { status, text: { met, breached, unknown: "Not tested" }[status] },
  };
}

export function capitalIndicator(d: Drafter, { ratio, statutory }: CapitalTest): Indicator {
  const base = indicator(d, ratio, d.figure(ratio).label.replace(/ at [\d.]+%$/, ""));
  const [met, breached] = statutory
    ? ["Meets the minimum", "Below the minimum"]
    : ["Covered", "Not covered"];
  return tested(
    base,
    d.reaches(ratio, 1),
    1,
    statutory ? "Minimum 100%" : "Full cover is 100%",
    met,
    breached,
  );
}

/** The figures that a board should see first, each beside its limit. */
export function indicators(d: Drafter): Indicator[] {
  const combined = indicator(d, "ratio.combined");
  const ratio = d.value("ratio.combined");
  const profitable: Status = ratio === null ? "unknown" : ratio > 1 ? "breached" : "met";
  const fair = "reinsurance.parameter.fair_value";
  const value = "reinsurance.value_for_money";
  return [
    ...regimesOf(d.company).map((regime) => capitalIndicator(d, regime.capital)),
    indicator(d, "accounts.shareholders_funds"),
    indicator(d, "premium.written"),
    termOfBusiness(d) === "short"
      ? tested(
          combined,
          profitable,
          1,
          "Break-even is 100%",
          "Underwriting profit",
          "Underwriting loss",
        )
      : combined,
    tested(
      indicator(d, value),
      d.reaches(value, d.value(fair)),
      Number(d.value(fair)),
      `Benchmark ${d.text(fair)}`,
      "Fair value",
      "Poor value",
    ),
  ].slice(0, 6);
}
