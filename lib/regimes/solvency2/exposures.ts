// The assets that bear market and default risk, and the sub-module that each falls in.
import { spotCurve } from "@/lib/actuarial/curve";
import { companyDefaults } from "@/lib/dataset/company";
import { newRow } from "@/lib/dataset/dataset";
import type { Solvency2Category } from "@/lib/dataset/sheets/licat";
import type { AssetClass, Rating } from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import { cell, marketValue, missingSheet } from "@/lib/figures/inputs";
import { engine, nil, sum, times, valueOf } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { byCounterparty, type Asset } from "../common/holdings";
import { holdingsOf } from "../common/look-through";
import { ratingBand } from "../common/ratings";
import { REVIEW } from "./source";

export type Risk = "equity" | "property" | "spread" | "type_1" | "type_2" | "defaulted" | "none";

export interface Exposure {
  asset: Asset;
  value: Term;
  risk: Risk;
}

const RISK_OF_CLASS: Record<AssetClass, Risk> = {
  cash: "type_1",
  reinsurance_asset: "type_1",
  reinsurance_receivable: "type_1",
  deposit: "spread",
  government_bond: "spread",
  foreign_government_bond: "spread",
  corporate_bond: "spread",
  commercial_paper: "spread",
  commercial_mortgage: "spread",
  secured_loan: "spread",
  unsecured_loan: "spread",
  equity: "equity",
  preference_share: "equity",
  fund: "equity",
  subsidiary: "equity",
  // Article 168(3) puts what no other market sub-module covers with type 2 equities.
  equipment: "equity",
  computers: "equity",
  investment_property: "property",
  own_use_property: "property",
  right_of_use: "property",
  residential_mortgage: "type_2",
  policy_loan: "type_2",
  premium_receivable: "type_2",
  agent_receivable: "type_2",
  prepayment: "type_2",
  other: "type_2",
  deferred_acquisition_cost: "none",
  deferred_tax: "none",
  goodwill: "none",
  intangible: "none",
};

const RISK_OF_CATEGORY: Partial<Record<Solvency2Category, Risk>> = {
  equity_type_1: "equity",
  equity_type_2: "equity",
  strategic_type_1: "equity",
  strategic_type_2: "equity",
  infrastructure: "equity",
  infrastructure_corporate: "equity",
  covered_bond: "spread",
  loan: "spread",
  forborne_loan: "spread",
  cedant_deposit: "type_1",
  deducted_participation: "none",
};

function riskOf(asset: Asset): Risk {
  const category = asset.solvency2_category;
  const risk = (category && RISK_OF_CATEGORY[category]) ?? RISK_OF_CLASS[asset.class];
  const impaired =
    category === "forborne_loan" || (asset.rating === "D" && /loan|mortgage/.test(asset.class));
  return risk === "spread" && impaired && asset.date >= REVIEW ? "defaulted" : risk;
}

/** A fund whose holdings are listed gives way to the company's share of each. */
function lookedThrough(v: Valuation, asset: Asset, value: Term, above: string[]): Exposure[] {
  const open = asset.class === "fund" && !above.includes(asset.name);
  const holdings = open ? holdingsOf(v, asset.name) : [];
  if (!holdings.length) return [{ asset, value, risk: riskOf(asset) }];
  return holdings.flatMap(({ holding, weight }) => {
    const share = times(value, weight);
    const owned = valueOf(share);
    const scale = owned !== null && holding.value ? owned / holding.value : null;
    const part = newRow("assets", {
      ...holding,
      name: `${holding.name} (in ${asset.name})`,
      counterparty: holding.counterparty ?? holding.name,
      currency: holding.currency ?? asset.currency,
      value: owned,
      face: holding.face === null || scale === null ? null : holding.face * scale,
      // These amounts are a share of the cells, so they do not point at them.
      source: undefined,
    });
    const inner = lookedThrough(v, { ...part, name: holding.name }, share, [...above, asset.name]);
    return inner.length === 1 && inner[0]?.value === share
      ? [{ asset: part, value: share, risk: riskOf(part) }]
      : inner;
  });
}

const MOST_CEDANTS = 15;

/** Deposits with cedants are of type 1 only while they are with few names (Article 189). */
function amongCedants(exposures: Exposure[]): Exposure[] {
  const deposits = exposures.filter(({ asset }) => asset.solvency2_category === "cedant_deposit");
  if (byName(deposits).length <= MOST_CEDANTS) return exposures;
  return exposures.map((each) => (deposits.includes(each) ? { ...each, risk: "type_2" } : each));
}

const kept = new WeakMap<Valuation, { exposures: Exposure[]; view: Valuation }>();

function ownRisk(v: Valuation): { exposures: Exposure[]; view: Valuation } {
  let found = kept.get(v);
  if (!found) {
    const exposures = amongCedants(
      v
        .rows("assets")
        .filter((asset) => !asset.unit_linked && asset.value !== 0)
        .flatMap((asset) => lookedThrough(v, asset, marketValue(asset), []))
        .filter(({ asset }) => asset.value !== 0),
    );
    const assets = exposures.map(({ asset }) => asset);
    const rows = ((sheet, date) =>
      sheet === "assets" && assets.length ? assets : v.rows(sheet, date)) as Valuation["rows"];
    kept.set(
      v,
      (found = { exposures, view: Object.create(v, { rows: { value: rows } }) as Valuation }),
    );
  }
  return found;
}

/** Assets held for unit-linked policies are left out, since the policyholders bear their risk. */
export const exposuresOf = (v: Valuation): Exposure[] => ownRisk(v).exposures;

/** The valuation with those exposures as its assets. */
export const atOwnRisk = (v: Valuation): Valuation => ownRisk(v).view;

/** Unknown with no schedule of assets, and nil when it has nothing of the kind. */
export function total(v: Valuation, terms: Term[]): Term {
  if (!v.rows("assets").length) return missingSheet("assets", v.date);
  return terms.length ? sum(terms) : nil("The assets include none.");
}

export const bearing = (v: Valuation, risk: Risk): Exposure[] =>
  exposuresOf(v).filter((exposure) => exposure.risk === risk);

/** Exposures to one corporate group, or to one counterparty. A row that names neither stands alone. */
export function byName(exposures: Exposure[]): Exposure[][] {
  const ofAsset = new Map(exposures.map((exposure) => [exposure.asset, exposure]));
  return byCounterparty([...ofAsset.keys()]).map((group) =>
    group.flatMap((asset) => ofAsset.get(asset) ?? []),
  );
}

const LOWEST_OF_STEP = {
  0: "AAA",
  1: "AA-",
  2: "A-",
  3: "BBB-",
  4: "BB-",
  5: "B-",
  6: "D",
} as const;

/** The credit quality step, from 0 to 6. An unrated exposure has none. */
export function stepOf(rating: Rating | null): number | null {
  const band = ratingBand<string>(rating, LOWEST_OF_STEP);
  return band === "unrated" ? null : Number(band);
}

export const inEea = (country: string): boolean =>
  companyDefaults(country).regimes.includes("solvency2");

/** How Articles 180 and 187 see a government's debt. */
export function sovereignty(v: Valuation, asset: Asset): "exempt" | "own_currency" | null {
  if (asset.solvency2_category === "exempt") return "exempt";
  const { country, currency } = v.company;
  const atHome = asset.class === "government_bond" && (asset.currency ?? currency) === currency;
  if (atHome && inEea(country)) return "exempt";
  const own = atHome || asset.solvency2_category === "sovereign";
  return own && asset.rating ? "own_currency" : null;
}

export const solvencyRatio = (asset: Asset): Term =>
  cell("assets", asset, "solvency_ratio", asset.name, "ratio");

/** A value that the rules give for a few solvency ratios: linear between them, and flat outside. */
export function bySolvencyRatio(ratio: Term, points: [ratio: number, value: Term][]): Term {
  const values = points.map(([, value]) => value);
  const about = {
    name: "Interpolation on the solvency ratio",
    unit: values[0]?.unit ?? "ratio",
    basis: ["An unrated insurer is graded by its own solvency ratio."],
    inputs: [ratio, ...values],
  };
  return engine(about, () =>
    spotCurve(points.map(([term, value]) => ({ term, rate: valueOf(value) ?? NaN })))(
      valueOf(ratio) ?? NaN,
    ),
  );
}
