// One product on one basis, stressed or not, with room for its projections.
import { movedDiscounts } from "../economy/curve-move";
import {
  MOST_MONTHS,
  coversIllness,
  discountFactors,
  hasFund,
  type Curve,
  type ProductBasis,
  type Stress,
  type TrendStress,
} from "./basis";
import { Decrements, Moves, byMonth, type Cohort } from "./decrements";
import { scheduleFund } from "./fund";
import { Schedule, scheduleBenefits, schedulePremiums, type Contract } from "./schedule";

export interface Scenario {
  product: ProductBasis;
  decrements: Decrements;
  schedule: Schedule;
  discount: Float64Array;
  /** For what is paid on a claim or lapse in each month. */
  claimDiscount: Float64Array;
  /** Each month's renewal expense for one policy. */
  upkeep: Float64Array;
}

function renewalExpenses({ costs }: ProductBasis, stress: Stress): Float64Array {
  const { factor = 1, firstYearFactor = factor } = stress.renewalExpenses ?? {};
  const { factor: scale = 1, addition = 0, share } = stress.inflation ?? {};
  const added = share === undefined ? addition : Math.max(addition, share * costs.inflation);
  const index = 1 + costs.inflation * scale + added;
  const upkeep = byMonth();
  for (let t = 0; t <= MOST_MONTHS; t++)
    upkeep[t] = (costs.renewal / 12) * index ** (t / 12) * (t < 12 ? firstYearFactor : factor);
  return upkeep;
}

/** The stress without what cannot touch this product, so that equal projections are made once. */
function decrementStress(product: ProductBasis, stress: Stress): Stress {
  const trimmed = (trend: TrendStress = {}, improvement: number): TrendStress =>
    improvement ? trend : { ...trend, improvementFactor: undefined, improvementYears: undefined };
  const lives = product.type === "annuity" ? "annuities" : "assurances";
  const { recoveryFactor, persistency, recoveryImprovementFactor, terminationFactor } = stress;
  return {
    [lives]: trimmed(stress[lives], product.mortality.improvement),
    lapses: product.lapseRates.some(Boolean) ? stress.lapses : undefined,
    ...(coversIllness(product.type) && {
      inception: trimmed(stress.inception, product.morbidity.improvement),
    }),
    ...(product.type === "disability" && { recoveryFactor, persistency, terminationFactor }),
    ...(product.morbidity.recoveryImprovement && { recoveryImprovementFactor }),
  };
}

function scheduleStress({ type, benefits, fund }: ProductBasis, stress: Stress): Stress {
  const withProfits = benefits.bonusRate > 0 || benefits.terminalBonus > 0;
  return {
    interestFactor: hasFund(type) ? stress.interestFactor : undefined,
    curveMove: hasFund(type) ? stress.curveMove : undefined,
    payments: stress.payments,
    withoutFutureBonuses: withProfits ? stress.withoutFutureBonuses : undefined,
    withoutGuarantees: fund.guarantee ? stress.withoutGuarantees : undefined,
    withoutTimeValue: fund.guarantee ? stress.withoutTimeValue : undefined,
  };
}

function keptIn<Value>(kept: Map<string, Value>, key: unknown, make: () => Value): Value {
  const text = JSON.stringify(key);
  if (!kept.has(text)) kept.set(text, make());
  return kept.get(text)!;
}

/** A product's scenarios. They share whatever their stresses leave the same. */
export class Scenarios {
  readonly base: Scenario;
  /** The best estimate's monthly rates. */
  readonly moves = new Moves();
  private readonly scenarios = new Map<string, Scenario>();
  private readonly decrements = new Map<string, Decrements>();
  private readonly schedules = new Map<string, { schedule: Schedule; stress: Stress }>();
  private readonly series = new Map<string, Float64Array>();

  constructor(
    readonly product: ProductBasis,
    private readonly curve: Curve,
  ) {
    this.base = this.under({});
    this.base.decrements.moves = this.moves;
  }

  under(stress: Stress): Scenario {
    const { product } = this;
    const lives = decrementStress(product, stress);
    const terms = scheduleStress(product, stress);
    const costs = [stress.renewalExpenses, stress.inflation];
    return keptIn(
      this.scenarios,
      [lives, terms, costs, stress.interestFactor, stress.discountedOn, stress.curveMove],
      () => {
        const discount = this.discount(stress);
        const make = () => ({ schedule: new Schedule(), stress: terms });
        return {
          product,
          decrements: keptIn(this.decrements, lives, () => new Decrements(product, lives)),
          schedule: keptIn(this.schedules, terms, make).schedule,
          discount,
          claimDiscount: product.benefits.claimsAtStart ? discount : discount.subarray(1),
          upkeep: keptIn(this.series, costs, () => renewalExpenses(product, stress)),
        };
      },
    );
  }

  project(cohort: Cohort, months: number): void {
    for (const decrements of this.decrements.values()) decrements.project(cohort, months);
  }

  /** With no `benefitMonths`, the benefits are those of the last contract. */
  schedule(
    cohort: Cohort,
    contract: Contract,
    months: number,
    benefitMonths: number | undefined,
  ): void {
    const { product } = this;
    for (const { schedule, stress } of this.schedules.values()) {
      schedulePremiums(schedule, product, cohort, contract, months);
      if (hasFund(product.type)) {
        const market = { discount: this.discount(stress), deathRates: this.moves.death, stress };
        scheduleFund(schedule, product, cohort, contract, months, market);
      } else if (benefitMonths !== undefined)
        scheduleBenefits(schedule, product, cohort, contract, benefitMonths, stress);
    }
  }

  private discount({ interestFactor = 1, discountedOn, curveMove }: Stress): Float64Array {
    return keptIn(this.series, { interestFactor, discountedOn, curveMove }, () =>
      movedDiscounts(discountFactors(discountedOn ?? this.curve, interestFactor), curveMove),
    );
  }
}
