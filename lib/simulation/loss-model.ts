// What a run takes from the company: its holdings, its fitted models and its other risks.
import { spotCurve } from "@/lib/actuarial/curve";
import type { LossModel } from "@/lib/actuarial/economy/one-year-loss";
import type { AssetClass } from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import { marketValue, sumOver } from "@/lib/figures/inputs";
import { bondStreams, curveInputs } from "@/lib/figures/performance/matching";
import { ASSET_GROUPS } from "@/lib/figures/performance/statements";
import { valueOf } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { liabilityFlows as policyFlows } from "@/lib/life/flows";
import { portfolioAt } from "@/lib/life/portfolio";
import { sizesOf } from "./life-sizes";
import { LINKED, fixedFlows, hasOwnFlows, runOffOf } from "./liability-flows";
import { LONG_SHARE } from "./long-rates";
import { SEED, modelId, parametersOf } from "./models";
import { otherRisks, revaluedRisks } from "./risks";

export const SCENARIOS = "simulation.parameter.scenarios";

interface Planned {
  inputs: Term[];
  model(): LossModel | string;
}

/** A model is needed only where the company bears its risk. */
export function planOf(v: Valuation): Planned {
  const inputs: Term[] = [
    ...bondStreams(v).inputs.filter((term) => valueOf(term) === null),
    v.read("alm.assets.value"),
    v.read("alm.liabilities.value"),
    ...curveInputs(v),
  ];
  const take = (term: Term): number => {
    inputs.push(term);
    return valueOf(term) ?? NaN;
  };
  const read = (id: string): number => take(v.read(id));
  // Linked assets move with their liabilities, and a holding with terms is among the bonds.
  const held = (classes: AssetClass[]): number =>
    take(
      sumOver(
        v,
        "assets",
        (asset) => classes.includes(asset.class) && !asset.unit_linked && asset.face === null,
        marketValue,
      ),
    );
  const latest = (model: string): number => read(modelId(model, "latest"));
  const [shares, property, deposits] = [
    ASSET_GROUPS.shares,
    ASSET_GROUPS.property,
    ASSET_GROUPS.cash,
  ].map(({ classes }) => held(classes)) as [number, number, number];
  const linked = read(LINKED);
  // With no history there can be no run, and so no reason to ask about the other risks.
  const hasHistory = v.rows("market_history").length > 0;
  const revalued = hasHistory ? revaluedRisks(v) : [];
  const sizes = revalued.length ? sizesOf(revalued, read) : undefined;
  if (sizes) inputs.push(...(policyFlows(v)?.inputs ?? []));
  const fitted = {
    interest: true,
    shares: shares !== 0,
    property: property !== 0,
    ...Object.fromEntries(revalued.map((risk) => [risk, true])),
  };
  // Expense risk has an inflation stress of its own, so policies alone do not call for a price index.
  const withPrices =
    shares !== 0 ||
    linked !== 0 ||
    (sizes && valueOf(v.read(modelId("inflation", "qsd"))) !== null);
  const rest: Omit<LossModel, "riskFree" | "interest"> = {
    scenarios: Math.round(read(SCENARIOS)),
    seed: Math.round(read(SEED)),
    capital: read("accounts.shareholders_funds"),
    ...(hasHistory ? otherRisks(v, fitted, take) : { outcomes: {}, modules: [], between: [] }),
    ...(withPrices && {
      inflation: {
        model: parametersOf(read, "inflation", "qmu", "qa", "qsd"),
        force: latest("inflation"),
        linked,
      },
    }),
    ...(shares !== 0 && {
      shares: {
        model: parametersOf(read, "share_yield", "yw", "ymu", "ya", "ysd"),
        yield: latest("share_yield"),
        value: shares,
      },
    }),
    ...(property !== 0 && {
      property: { ...parametersOf(read, "property", "mean", "volatility"), value: property },
    }),
    ...(deposits !== 0 && {
      deposits: {
        model: parametersOf(read, "bills", "mean", "persistence", "echo", "volatility"),
        rate: latest("bills"),
        error: read(modelId("bills", "latest_error")),
        steps: Math.round(read(modelId("bills", "steps"))),
        value: deposits,
      },
    }),
  };
  const interest = {
    model: parametersOf(read, "interest", "mean", "speed", "volatility"),
    rate: latest("interest"),
    longShare: read(LONG_SHARE),
  };
  return {
    inputs,
    model() {
      const flows = fixedFlows(v, !!sizes);
      return typeof flows === "string"
        ? flows
        : {
            ...rest,
            riskFree: spotCurve(v.rows("yield_curve"))(1),
            interest: { ...interest, flows },
            runOff: runOffOf(v),
            policies: sizes && { ...sizes, basis: portfolioAt(v)!.basis, inFlows: hasOwnFlows(v) },
          };
    },
  };
}

/** The model that a run would take, when all that it needs is known. */
export function lossModelOf(v: Valuation): LossModel | string {
  const { inputs, model } = planOf(v);
  return inputs.every((term) => valueOf(term) !== null)
    ? model()
    : "The simulation lacks an input.";
}
