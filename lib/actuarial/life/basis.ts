// A valuation basis, and the ways in which a stress changes it. Both are plain data.
import type { PRODUCT_TYPES } from "@/lib/dataset/sheets/life";
import { spotCurve } from "../curve";
import type { CurveMove } from "../economy/curve-move";
import type { RateTable } from "./tables";

export type ProductType = keyof typeof PRODUCT_TYPES;

/** No projection is longer: the longest deferment and the longest guarantee after it. */
export const MOST_MONTHS = 2410;
/** The term, in months, of a policy that has none. */
export const FOR_LIFE = 4095;

export const hasFund = (type: ProductType): boolean =>
  type === "unit_linked" || type === "family_takaful" || type === "deposit_administration";

export const coversIllness = (type: ProductType): boolean =>
  type === "critical_illness" || type === "disability";

/** Whether some are paid who are not active: the disabled, or the heirs of a guaranteed annuity. */
export const hasTwoStates = ({ type, benefits }: ProductBasis): boolean =>
  type === "disability" || benefits.guaranteedMonths > 0;

/** Whether an income or a part maturity is paid to those who have made no claim. */
export const paysTheActive = ({ type, benefits }: ProductBasis): boolean =>
  type === "annuity" || benefits.partMaturities.length > 0;

export const paysOnLapse = ({ type, benefits }: ProductBasis): boolean =>
  benefits.surrenderValue > 0 || hasFund(type);

/** Lists of rates run by policy year, and the last one carries on. */
export const inYear = (rates: number[], policyYear: number): number =>
  rates[Math.min(policyYear, rates.length - 1)]!;

export interface ProductBasis {
  /** The product's name as it appears in a figure id. */
  key: string;
  type: ProductType;
  mortality: {
    /** One table for all, or the men's and then the women's. */
    tables: RateTable[];
    factor: number;
    improvement: number;
    ageRating: number;
  };
  morbidity: {
    table: RateTable | null;
    factor: number;
    improvement: number;
    recovery: number;
    /** The yearly rise in the recovery rate, as a share of it. */
    recoveryImprovement: number;
  };
  lapseRates: number[];
  costs: {
    renewal: number;
    initial: number;
    claim: number;
    levy: number;
    inflation: number;
    commissionRates: number[];
  };
  benefits: {
    claimsAtStart: boolean;
    surrenderValue: number;
    loanRate: number;
    partMaturities: { year: number; share: number }[];
    guaranteedMonths: number;
    escalation: number;
    bonusRate: number;
    terminalBonus: number;
    /** The past return, where asset shares are wanted. */
    earnedRate: number | null;
    accelerated: number;
  };
  fund: {
    allocationRates: number[];
    charge: number;
    fee: number;
    riskCharge: number;
    profitShare: number;
    surrenderCharges: number[];
    paysBoth: boolean;
    creditedRate: number | null;
    guarantee: { rate: number; volatility: number } | null;
  };
}

export interface Curve {
  quotes: { term: number; rate: number }[];
  /** Whether the rate at the whole year below is used. */
  step: boolean;
  /** Set to see the curve as its forward rates expect it to be this many months later. */
  monthsOn?: number;
}

export interface Basis {
  products: ProductBasis[];
  curve: Curve;
}

/** The first year is the twelve months after the valuation date. */
export interface RateStress {
  factor?: number;
  /** In place of `factor`. */
  firstYearFactor?: number;
  /** Added after the factors. */
  firstYearAddition?: number;
}

export interface TrendStress extends RateStress {
  /** Multiplies the assumed improvement, which then stops after `improvementYears`. */
  improvementFactor?: number;
  improvementYears?: number;
  /** A further improvement each year. */
  furtherImprovement?: number;
}

export interface Stress {
  /** The mortality of every product but annuities, and that of annuities. */
  assurances?: TrendStress;
  annuities?: TrendStress;
  inception?: TrendStress;
  recoveryFactor?: number;
  /** In place of `recoveryFactor`, multiplies a yearly chance of not recovering that is `upTo` or less. */
  persistency?: { factor: number; upTo: number };
  /** Multiplies the assumed improvement in recoveries. */
  recoveryImprovementFactor?: number;
  /** Multiplies both recoveries and deaths of those who are claiming at the valuation date. */
  terminationFactor?: number;
  lapses?: RateStress & {
    /** In place of `factor`, for policies under twelve months old. */
    newBusinessFactor?: number;
    cap?: number;
    greatestFall?: number;
  };
  renewalExpenses?: Omit<RateStress, "firstYearAddition">;
  /** Inflation × `factor`, plus the greater of `addition` and inflation × `share`. */
  inflation?: { factor?: number; addition?: number; share?: number };
  /** Multiplies sums assured and incomes, and adds to their rise at each anniversary. Not for funds. */
  payments?: { factor: number; inflation?: number };
  interestFactor?: number;
  /** Discounts the same cash flows on another curve. Funds still grow on the basis's own. */
  discountedOn?: Curve;
  /** Moves the curve on which flows are discounted and funds grow. */
  curveMove?: CurveMove;
  withoutFutureBonuses?: boolean;
  withoutGuarantees?: boolean;
  /** A guarantee pays only what the fund lacks when it grows as expected. */
  withoutTimeValue?: boolean;
}

const discounts = new WeakMap<Curve, Map<number, Float64Array>>();

/** The value now of 1 at the start of each month. Every product on a curve shares the one array. */
export function discountFactors(curve: Curve, factor = 1): Float64Array {
  const kept = discounts.get(curve) ?? new Map<number, Float64Array>();
  if (!kept.has(factor)) discounts.set(curve, kept.set(factor, discountsOn(curve, factor)));
  return kept.get(factor)!;
}

function discountsOn({ quotes, step, monthsOn = 0 }: Curve, factor: number): Float64Array {
  const spot = spotCurve(quotes);
  const at = (month: number): number =>
    (1 + factor * spot(step ? Math.floor(month / 12) : month / 12)) ** (-month / 12);
  const start = at(monthsOn);
  const factors = new Float64Array(MOST_MONTHS + 1);
  for (let month = 0; month <= MOST_MONTHS; month++) factors[month] = at(month + monthsOn) / start;
  return factors;
}
