// The economic models: the series that each reads, its parameters, its fit and its path.
import { expectedNext, fitArma } from "@/lib/actuarial/economy/arma";
import {
  STEPS_A_YEAR,
  fitCoxIngersollRoss,
  monthlyStep,
} from "@/lib/actuarial/economy/cox-ingersoll-ross";
import { deviationEstimate, mean, standardDeviation, type Fit } from "@/lib/actuarial/economy/fit";
import {
  fitInflation,
  fitShareYield,
  forcesOf,
  nextForce,
  nextYield,
} from "@/lib/actuarial/economy/wilkie";
import type { Random } from "@/lib/actuarial/random";
import type { Valuation } from "@/lib/figures/definition";
import type { Unit } from "@/lib/figures/types";
import { seriesOf, type Series, type SeriesName } from "./series";

export const SEED = "simulation.parameter.seed";

const FEWEST = 20;
/** Eleven yearly indices give ten changes. */
export const FEWEST_YEARS = 11;

/** A series in the model's own terms, with the date of each value. */
export interface Fitted extends Fit<string> {
  dates: string[];
  values: number[];
  months: number;
}

export type Read = (id: string) => number;

export interface Model {
  title: string;
  /** What its chart shows. */
  subject: string;
  cite: string;
  reads: SeriesName[];
  parameters: Record<string, [label: string, unit: Unit, range: [number, number]]>;
  fit(v: Valuation): Fitted | string;
  /** The ids, beyond its parameters, that a forecast reads. */
  uses?: string[];
  /** Gives a fresh path: each call of the result moves it on a year. */
  path?(read: Read, random: Random): () => number;
}

export const modelId = (model: string, part: string): string => `economy.${model}.${part}`;

export function parametersOf<Name extends string>(
  read: Read,
  model: string,
  ...names: Name[]
): Record<Name, number> {
  return Object.fromEntries(names.map((name) => [name, read(modelId(model, name))])) as Record<
    Name,
    number
  >;
}

function fitted(
  series: Series | string,
  fit: (values: number[], series: Series) => Fit<string> | string,
  change = (values: number[]) => values,
): Fitted | string {
  if (typeof series === "string") return series;
  const values = change(series.values);
  const result = fit(values, series);
  const dates = series.rows.slice(-values.length).map((row) => row.observed);
  return typeof result === "string" ? result : { ...result, dates, values, months: series.months };
}

const yearlyChanges = (values: number[]): number[] =>
  values.slice(1).map((value, at) => value / (values[at] ?? NaN) - 1);

function fitNormal(changes: number[]): Fit<"mean" | "volatility"> {
  const [centre, deviation] = [mean(changes), standardDeviation(changes)];
  const parameters = {
    mean: { value: centre, standardError: deviation / Math.sqrt(changes.length) },
    volatility: deviationEstimate(deviation, changes.length - 1),
  };
  return { parameters, foreseen: changes.map(() => centre), explained: 0 };
}

const normal = (title: string, name: SeriesName): Model => ({
  title,
  subject: title,
  cite: "A normal distribution, fitted to the yearly changes",
  reads: [name],
  parameters: {
    mean: ["Mean", "ratio", [-1, 10]],
    volatility: ["Standard deviation", "ratio", [0, 10]],
  },
  fit: (v) => fitted(seriesOf(v, name, FEWEST_YEARS, true), fitNormal, yearlyChanges),
});

const inflationOf = (read: Read) => parametersOf(read, "inflation", "qmu", "qa", "qsd");
const INFLATION_IDS = ["qmu", "qa", "qsd", "latest"].map((name) => modelId("inflation", name));

export const MODELS: Record<string, Model> = {
  interest: {
    title: "Interest: Cox-Ingersoll-Ross",
    subject: "The short rate",
    cite: "Cox, Ingersoll and Ross (1985), fitted by weighted least squares",
    reads: ["short_rate"],
    parameters: {
      mean: ["Long-run mean", "ratio", [0, 2]],
      speed: ["Speed of return to it", "number", [1e-6, 100]],
      volatility: ["Volatility", "number", [0, 10]],
    },
    fit: (v) =>
      fitted(seriesOf(v, "short_rate", FEWEST), (rates, { months }) =>
        fitCoxIngersollRoss(rates, months / 12),
      ),
    path(read, random) {
      const step = monthlyStep(parametersOf(read, "interest", "mean", "speed", "volatility"));
      let rate = read(modelId("interest", "latest"));
      return () => {
        for (let month = 0; month < STEPS_A_YEAR; month++) rate = step(rate, random);
        return rate;
      };
    },
  },
  inflation: {
    title: "Inflation: Wilkie",
    subject: "The force of inflation",
    cite: "Wilkie (1986, 1995), fitted by least squares. The force of inflation is the log of the rise in prices",
    reads: ["price_index"],
    parameters: {
      qmu: ["Mean (QMU)", "ratio", [-1, 2]],
      qa: ["Persistence (QA)", "number", [-1, 1]],
      qsd: ["Standard deviation (QSD)", "ratio", [0, 2]],
    },
    fit: (v) => fitted(seriesOf(v, "price_index", FEWEST_YEARS, true), fitInflation, forcesOf),
    path(read, random) {
      let force = read(modelId("inflation", "latest"));
      const model = inflationOf(read);
      return () => (force = nextForce(model, force, random.normal()));
    },
  },
  share_yield: {
    title: "Dividend yield: Wilkie",
    subject: "The dividend yield",
    cite: "Wilkie (1986, 1995), fitted by least squares on the log of the yield",
    reads: ["dividend_yield", "price_index"],
    parameters: {
      yw: ["Effect of inflation (YW)", "number", [-100, 100]],
      ymu: ["Mean (YMU)", "ratio", [1e-6, 1]],
      ya: ["Persistence (YA)", "number", [-1, 1]],
      ysd: ["Standard deviation (YSD)", "number", [0, 10]],
    },
    fit(v) {
      const [yields, prices] = [
        seriesOf(v, "dividend_yield", FEWEST_YEARS, true),
        seriesOf(v, "price_index", FEWEST_YEARS + 1, true),
      ];
      if (typeof yields === "string" || typeof prices === "string")
        return typeof yields === "string" ? yields : String(prices);
      if (yields.rows.at(-1)?.observed.slice(0, 7) !== prices.rows.at(-1)?.observed.slice(0, 7)) {
        return "The histories of the dividend yield and the price index must end in the same month.";
      }
      const forces = forcesOf(prices.values).slice(-yields.values.length);
      return fitted(
        yields,
        (values) => fitShareYield(values, forces),
        (values) => values.slice(-forces.length),
      );
    },
    uses: INFLATION_IDS,
    path(read, random) {
      const [prices, model] = [
        inflationOf(read),
        parametersOf(read, "share_yield", "yw", "ymu", "ya", "ysd"),
      ];
      let last = {
        yield: read(modelId("share_yield", "latest")),
        force: read(modelId("inflation", "latest")),
      };
      return () => {
        const force = nextForce(prices, last.force, random.normal());
        last = { force, yield: nextYield(model, last, force, random.normal()) };
        return last.yield;
      };
    },
  },
  bills: {
    title: "Treasury bills: ARMA(1,1)",
    subject: "The treasury bill rate",
    cite: "An ARMA(1,1) model of each observation, fitted by conditional least squares",
    reads: ["treasury_bill"],
    parameters: {
      mean: ["Mean", "ratio", [-1, 2]],
      persistence: ["Autoregressive term", "number", [-1, 1]],
      echo: ["Moving-average term", "number", [-1, 1]],
      volatility: ["Standard deviation", "ratio", [0, 2]],
    },
    fit: (v) => fitted(seriesOf(v, "treasury_bill", FEWEST), fitArma),
    uses: [modelId("bills", "latest_error"), modelId("bills", "steps")],
    path(read, random) {
      const model = parametersOf(read, "bills", "mean", "persistence", "echo", "volatility");
      const steps = read(modelId("bills", "steps"));
      let [rate, error] = [
        read(modelId("bills", "latest")),
        read(modelId("bills", "latest_error")),
      ];
      return () => {
        for (let step = 0; step < steps; step++) {
          const expected = expectedNext(model, rate, error);
          error = model.volatility * random.normal();
          rate = expected + error;
        }
        return rate;
      };
    },
  },
  equity: normal("Yearly return on shares", "share_index"),
  property: normal("Yearly return on property", "property_index"),
  bond_yield: normal("Yearly change in bond yields, as a share of themselves", "bond_yield"),
};
