// How far long-term rates follow the short rate. On its own, Cox-Ingersoll-Ross barely moves them.
import { exposure, type CurveResponse } from "@/lib/actuarial/economy/curve-move";
import { mean, sum } from "@/lib/actuarial/economy/fit";
import type { Definition } from "@/lib/figures/definition";
import { engine, stated } from "@/lib/figures/terms";
import { FEWEST_YEARS } from "./models";
import { seriesInputs, seriesOf } from "./series";

export const LONG_SHARE = "simulation.parameter.long_rate_share";
/** The term, in years, at which the simulation's move in the curve is shown. */
export const LONG_TERM = 10;

/** A spot rate after a surprise in the short rate. */
export const movedRate = (rate: number, response: CurveResponse, surprise: number): number =>
  (1 + rate) * Math.exp((exposure(response, LONG_TERM) * surprise) / LONG_TERM) - 1;

const changesOf = (values: number[]): number[] =>
  values.slice(1).map((value, at) => value - values[at]!);

export const LONG_SHARE_FIGURE: Definition = {
  id: LONG_SHARE,
  label: "Least share of a move in the short rate that long rates follow",
  unit: "ratio",
  role: "parameter",
  range: [0, 1],
  cite: "The slope of yearly changes in the history’s bond yield on those in its short rate, from nil to 100%",
  formula: (v) => {
    const series = seriesOf(v.whole, "bond_yield", FEWEST_YEARS, true);
    const rows = typeof series === "string" ? [] : series.rows;
    const pairs = rows.slice(rows.findLastIndex((row) => row.short_rate === null) + 1);
    if (pairs.length < FEWEST_YEARS)
      return stated(
        0,
        "ratio",
        "The history has too few bond yields beside short rates, so the interest model alone moves the curve.",
      );
    const inputs = [...seriesInputs(v.whole, "bond_yield"), ...seriesInputs(v.whole, "short_rate")];
    const basis = ["Least squares on the yearly changes."];
    return engine({ name: "Fit to the market history", unit: "ratio", basis, inputs }, () => {
      const short = changesOf(pairs.map((row) => row.short_rate!));
      const long = changesOf(pairs.map((row) => row.bond_yield!));
      const centred = short.map((change) => change - mean(short));
      const slope =
        sum(centred.map((change, at) => change * long[at]!)) / sum(centred.map((x) => x * x));
      return Math.min(1, Math.max(0, slope || 0));
    });
  },
};
