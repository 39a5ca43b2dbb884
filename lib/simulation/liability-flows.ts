// The cash flows that a scenario discounts anew, and those among them that move with prices.
import { spotCurve, type CashFlow } from "@/lib/actuarial/curve";
import type { ValuedFlow } from "@/lib/actuarial/economy/curve-move";
import { slug } from "@/lib/dataset/vocabulary";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { sumOver } from "@/lib/figures/inputs";
import { bondStreams, curveInputs, liabilityFlows } from "@/lib/figures/performance/matching";
import { isShortTerm } from "@/lib/figures/performance/measures";
import { engine, nil, valueOf } from "@/lib/figures/terms";
import type { LiabilityFlows } from "@/lib/figures/topic";
import { reserveFlows } from "@/lib/reserving/cash-flows";

export const LINKED = "simulation.parameter.inflation_linked";

export const hasOwnFlows = (v: Valuation): boolean => v.rows("cash_flows").length > 0;

function valued(v: Valuation, flows: readonly CashFlow[], spread = 0): ValuedFlow[] {
  const curve = spotCurve(v.rows("yield_curve"));
  return flows.map(({ time, amount }) => ({
    time,
    value: amount * (1 + curve(time) + spread) ** -time,
  }));
}

const totalOf = (flows: ValuedFlow[]): number => flows.reduce((sum, { value }) => sum + value, 0);

/** The bonds' flows less the liabilities'. Policies that the life engine revalues are not among them. */
export function fixedFlows(v: Valuation, withPolicies: boolean): ValuedFlow[] | string {
  const bonds = bondStreams(v).streams();
  if (typeof bonds === "string") return bonds;
  const owed = withPolicies && !hasOwnFlows(v) ? reserveFlows(v) : liabilityFlows(v);
  const byTime = new Map<number, number>();
  for (const { time, value } of [
    ...bonds.flatMap(({ flows, spread }) => valued(v, flows, spread)),
    ...valued(v, owed?.flows() ?? []).map(({ time, value }) => ({ time, value: -value })),
  ])
    byTime.set(time, (byTime.get(time) ?? 0) + value);
  return [...byTime].map(([time, value]) => ({ time, value }));
}

/** All of short-term business's flows, where they can be told from the rest. */
function shortTermFlows(v: Valuation): Omit<LiabilityFlows, "covers"> | undefined {
  if (v.company.business === "general") return liabilityFlows(v);
  const reserves = hasOwnFlows(v) ? undefined : reserveFlows(v);
  const lines = v.rows("lines").filter(isShortTerm);
  return reserves && lines.every(reserves.covers) ? reserves : undefined;
}

/** When short-term claims are paid, as shares of their present value. */
export function runOffOf(v: Valuation): ValuedFlow[] | undefined {
  const general = hasOwnFlows(v) && v.funds.includes("general") && v.ofFund("general");
  const source =
    shortTermFlows(v) ??
    (general && hasOwnFlows(general) ? liabilityFlows(general) : reserveFlows(v));
  if (!source || source.inputs.some((term) => valueOf(term) === null)) return undefined;
  const flows = valued(v, source.flows());
  const total = totalOf(flows);
  return total > 0 ? flows.map(({ time, value }) => ({ time, value: value / total })) : undefined;
}

export const LINKED_FIGURE: Definition = {
  id: LINKED,
  label: "Liabilities that move with inflation",
  unit: "money",
  role: "parameter",
  range: [0, Infinity],
  cite: "The present value of short-term business’s cash flows, or its provisions where those cannot be told apart",
  formula: (v) => {
    if (!v.rows("lines").length && v.company.business === "life")
      return nil("Life benefits are fixed in money.");
    const own = shortTermFlows(v);
    if (!own)
      return sumOver(v, "lines", isShortTerm, (line) =>
        v.read(`line.${slug(line.line)}.provisions`),
      );
    const about = {
      name: "Present value of short-term liabilities",
      unit: "money" as const,
      basis: ["Claims and expenses less premiums, discounted at spot rates."],
      inputs: [...own.inputs, ...curveInputs(v)],
    };
    return engine(about, () => Math.max(0, totalOf(valued(v, own.flows()))));
  },
};
