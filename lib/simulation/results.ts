// A figure that is read off the simulation's one run.
import type { LossSummary } from "@/lib/actuarial/economy/loss-summary";
import { RISKS } from "@/lib/actuarial/economy/one-year-loss";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { engine, noValue } from "@/lib/figures/terms";
import type { Unit } from "@/lib/figures/types";
import { listed, lowerFirst } from "@/lib/figures/wording";
import { bookAt } from "@/lib/life/portfolio";
import { lossModelOf, planOf } from "./loss-model";
import { RISK_NAMES, isLeftOut } from "./risks";
import { resultOf } from "./runs";

export const RUN = "simulation.mean_loss";

const BASIS = [
  "The yield curve moves with the year’s surprise in the short rate. Bonds and liabilities are discounted on it anew in each scenario.",
  "Shares, property and deposits lose what they fail to earn against the one-year spot rate.",
  "Policies are revalued, net of reinsurance, on each scenario’s mortality, longevity, lapses, expenses, inflation and curve together. The value comes from a polynomial through the life engine’s projections, and the engine checks it in some of the worst scenarios and across the range of the assumptions.",
  "Short-term liabilities take the scenario’s claims, prices and curve together.",
  "Life risks reach economic capital’s stresses at their 95th and 99.5th percentiles. Claims, and every other risk with no fitted model, reach its charges there.",
  "The risks are joined by a normal copula with economic capital’s correlations, weakened only if no risks could have them all. Operational loss is worst when the rest are. The bill rate is independent, and prices move only with shares.",
];

interface Run {
  basis: string[];
  summary?: LossSummary | string;
}

const runs = new WeakMap<Valuation, Run>();

function runOf(v: Valuation): Run {
  if (!runs.has(v)) {
    const absent = v.rows("market_history").length
      ? RISKS.filter((risk) => isLeftOut(v, risk))
      : [];
    const names = listed(absent.map((risk) => lowerFirst(RISK_NAMES[risk])));
    const leftOut = `Left out, because no charge is entered for them: ${names}.`;
    runs.set(v, { basis: absent.length ? [leftOut, ...BASIS] : BASIS });
  }
  return runs.get(v)!;
}

function simulate(v: Valuation): LossSummary | string {
  const model = lossModelOf(v);
  return typeof model === "string"
    ? model
    : resultOf(v.dataset, model, model.policies && bookAt(v));
}

export function result(
  id: string,
  label: string,
  unit: Unit,
  cite: string,
  of: (summary: LossSummary, v: Valuation) => number | string,
): Definition {
  const full = `simulation.${id}`;
  return {
    id: full,
    label,
    unit,
    cite,
    formula: (v) => {
      if (v.fund) return noValue(unit, "Capital is simulated for the whole company.");
      const [run, inputs] = [runOf(v), full === RUN ? planOf(v).inputs : [v.read(RUN)]];
      return engine({ name: "Simulation of one year", unit, basis: run.basis, inputs }, () => {
        const summary = (run.summary ??= simulate(v));
        return typeof summary === "string" ? summary : of(summary, v);
      });
    },
  };
}
