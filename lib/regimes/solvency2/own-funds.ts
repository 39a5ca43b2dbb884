// The balance sheet at Solvency II values, its tiers, and what is eligible (Article 82).
import type { Definition, Valuation } from "@/lib/figures/definition";
import { cell, marketValue, sumOver } from "@/lib/figures/inputs";
import {
  atLeastZero,
  constant,
  lowerOf,
  minus,
  nil,
  nilUnlessEntered,
  over,
  plus,
  sum,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { held, ofClass, type Asset } from "../common/holdings";
import { VALUATION } from "./best-estimate";
import { amount, charge, ratio, readRule, rule } from "./source";

const TIERS = "Directive 2009/138/EC, Articles 88 to 94";

const id = (name: string): string => `solvency2.own_funds.${name}`;
const own = (v: Valuation, name: string): Term => v.read(id(name));
const item = (v: Valuation, name: string): Term => v.read(`accounts.${name}`);

/** Goodwill has no value here, and acquisition costs are allowed for in the best estimate. */
const worthless = ofClass("goodwill", "deferred_acquisition_cost");

function revaluation(asset: Asset): Term {
  const carried =
    asset.carrying_value === null
      ? marketValue(asset)
      : cell("assets", asset, "carrying_value", asset.name);
  return minus(worthless(asset) ? constant(0) : marketValue(asset), carried);
}

const revaluations = (v: Valuation): Term[] =>
  ["assets", "reinsurance", "provisions"].map((name) => own(v, name));

const BALANCE_SHEET: Definition[] = [
  amount(id("assets"), "Revaluation of assets", VALUATION, (v) =>
    sumOver(v, "assets", (asset) => worthless(asset) || asset.carrying_value !== null, revaluation),
  ),
  amount(
    "solvency2.technical_provisions",
    "Technical provisions under Solvency II",
    VALUATION,
    (v) => plus(v.read("solvency2.best_estimate"), v.read("solvency2.risk_margin")),
  ),
  amount(id("provisions"), "Revaluation of technical provisions", VALUATION, (v) =>
    minus(v.read("balance.provisions"), v.read("solvency2.technical_provisions")),
  ),
  amount(id("tax"), "Deferred tax on the revaluations", "Article 15", (v) => {
    const gain = atLeastZero(plus(...revaluations(v)));
    if (valueOf(item(v, "tax_rate")) === null && valueOf(gain) === 0) {
      return nil("The revaluations are no gain, and no credit is taken for tax on a loss.");
    }
    return times(item(v, "tax_rate"), gain);
  }),
  amount(id("excess"), "Excess of assets over liabilities", TIERS, (v) =>
    minus(plus(item(v, "shareholders_funds"), ...revaluations(v)), own(v, "tax")),
  ),
];

const lowerTierShares = (v: Valuation): Term =>
  plus(item(v, "cumulative_preference_shares"), item(v, "convertible_preference_shares"));

const BY_TIER: Definition[] = [
  charge(
    id("foreseeable"),
    "Foreseeable dividends, own shares and other deductions",
    "Article 70",
    () => nilUnlessEntered("None is given."),
  ),
  charge(id("participations"), "Participations deducted", "Article 68", (v) =>
    held(v, (asset) => asset.solvency2_category === "deducted_participation"),
  ),
  charge(id("restricted"), "Restricted tier 1", TIERS, (v) => item(v, "preference_shares")),
  charge(id("tier_2"), "Tier 2 basic own funds", TIERS, (v) =>
    plus(lowerTierShares(v), item(v, "subordinated_debt"), item(v, "capital_loan_stock")),
  ),
  charge(id("ancillary"), "Tier 2 ancillary own funds", TIERS, () =>
    nilUnlessEntered("They count only once the supervisor has approved them."),
  ),
  charge(id("tier_3"), "Tier 3: net deferred tax assets", TIERS, (v) =>
    atLeastZero(minus(held(v, ofClass("deferred_tax")), own(v, "tax"))),
  ),
  amount(id("unrestricted"), "Unrestricted tier 1", TIERS, (v) =>
    minus(
      own(v, "excess"),
      item(v, "preference_shares"),
      lowerTierShares(v),
      own(v, "tier_3"),
      own(v, "participations"),
      own(v, "foreseeable"),
    ),
  ),
];

const share = (v: Valuation, name: string, of: string): Term =>
  times(readRule(v, name), v.read(`solvency2.${of}`));

/** Restricted items above their limit drop to tier 2. */
const basicTier2 = (v: Valuation): Term =>
  minus(plus(own(v, "tier_2"), own(v, "restricted")), v.read("solvency2.eligible.restricted"));

const ELIGIBLE: Definition[] = [
  amount("solvency2.eligible.restricted", "Eligible restricted tier 1", "Article 82(3)", (v) => {
    const limit = readRule(v, "restricted_limit");
    const most = times(over(limit, minus(constant(1), limit)), atLeastZero(own(v, "unrestricted")));
    return lowerOf(own(v, "restricted"), most);
  }),
  amount("solvency2.eligible.tier_1", "Eligible tier 1", "Article 82", (v) =>
    plus(own(v, "unrestricted"), v.read("solvency2.eligible.restricted")),
  ),
  amount("solvency2.eligible.tier_2", "Eligible tier 2", "Article 82(1)", (v) =>
    lowerOf(plus(basicTier2(v), own(v, "ancillary")), share(v, "lower_tiers_limit", "required")),
  ),
  amount("solvency2.eligible.tier_3", "Eligible tier 3", "Article 82(1)", (v) =>
    lowerOf(
      own(v, "tier_3"),
      share(v, "tier_3_limit", "required"),
      atLeastZero(
        minus(share(v, "lower_tiers_limit", "required"), v.read("solvency2.eligible.tier_2")),
      ),
    ),
  ),
  amount("solvency2.available", "Eligible own funds", "Article 82(1)", (v) =>
    sum([1, 2, 3].map((tier) => v.read(`solvency2.eligible.tier_${tier}`))),
  ),
  amount(id("ineligible"), "Own funds above the tier limits", "Article 82(1)", (v) =>
    plus(
      minus(plus(basicTier2(v), own(v, "ancillary")), v.read("solvency2.eligible.tier_2")),
      minus(own(v, "tier_3"), v.read("solvency2.eligible.tier_3")),
    ),
  ),
  amount(
    "solvency2.tier_1_required",
    "Tier 1 needed for the solvency requirement",
    "Article 82(1)",
    (v) => share(v, "tier_1_share", "required"),
  ),
  amount("solvency2.minimum.tier_2", "Tier 2 eligible for the minimum", "Article 82(2)", (v) =>
    lowerOf(basicTier2(v), share(v, "minimum_tier_2_limit", "minimum")),
  ),
  amount(
    "solvency2.minimum.available",
    "Own funds eligible for the minimum",
    "Article 82(2)",
    (v) => plus(v.read("solvency2.eligible.tier_1"), v.read("solvency2.minimum.tier_2")),
  ),
  amount(
    "solvency2.minimum.tier_1_required",
    "Tier 1 needed for the minimum",
    "Article 82(2)",
    (v) => share(v, "minimum_tier_1_share", "minimum"),
  ),
  ratio(
    "solvency2.minimum.ratio",
    "Cover of the minimum capital requirement",
    "Article 82(2)",
    (v) => over(v.read("solvency2.minimum.available"), v.read("solvency2.minimum")),
  ),
  rule("tier_1_share", "Least tier 1, as a share of the solvency requirement", "Article 82", 0.5),
  rule(
    "lower_tiers_limit",
    "Most tiers 2 and 3, as a share of the solvency requirement",
    "Article 82",
    0.5,
  ),
  rule("tier_3_limit", "Most tier 3, as a share of the solvency requirement", "Article 82", 0.15),
  rule("minimum_tier_1_share", "Least tier 1, as a share of the minimum", "Article 82", 0.8),
  rule("minimum_tier_2_limit", "Most tier 2, as a share of the minimum", "Article 82", 0.2),
  rule("restricted_limit", "Most restricted tier 1, as a share of tier 1", "Article 82", 0.2),
];

export const OWN_FUNDS_FIGURES: Definition[] = [...BALANCE_SHEET, ...BY_TIER, ...ELIGIBLE];
