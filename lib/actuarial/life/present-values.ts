// A policy's liability is linear in its amounts, so one projection values every policy in a group.
import { paysOnLapse, hasTwoStates, paysTheActive } from "./basis";
import { ONES, byMonth } from "./decrements";
import type { Scenario } from "./scenario";
import type { Batch } from "./walk";

/** The higher of a number and zero, with no branch for the processor to guess. */
export const positivePart = (value: number): number => (value + Math.abs(value)) / 2;

/** Running totals, by month, of people × discount × amount. */
class Running {
  readonly totals = byMonth();

  start(people: Float64Array, discount: Float64Array, amounts: Float64Array, months: number): void {
    const { totals } = this;
    for (let t = 0, total = 0; t < months; t++)
      totals[t + 1] = total += people[t]! * discount[t]! * amounts[t]!;
  }
}

/** The present values of each group in a batch. */
export class UnitValues {
  /** For each unit of cover. */
  readonly benefits = byMonth();
  /** For each unit of premium. */
  readonly premiums = byMonth();
  readonly commission = byMonth();
  readonly surrenders = byMonth();
  /** For each policy. */
  readonly expenses = byMonth();
  // A total that the product has no use for stays at zero.
  private readonly running = {
    upkeep: new Running(),
    upkeepInPayment: new Running(),
    claimsMade: new Running(),
    lapsesMade: new Running(),
    claims: new Running(),
    income: new Running(),
    incomeInPayment: new Running(),
  };

  constructor(readonly scenario: Scenario) {}

  compute(batch: Batch): void {
    const { running } = this;
    const { product, discount, decrements, schedule } = this.scenario;
    const initialExpense = batch.cohort.duration === 0 ? product.costs.initial : 0;
    if (batch.newCohortMonths > 0 || batch.newBenefitMonths > 0) this.runTotals(batch);
    for (let group = 0; group < batch.groups; group++) {
      const t = batch.months[group]!;
      this.benefits[group] =
        running.claims.totals[t]! +
        running.income.totals[t]! +
        running.incomeInPayment.totals[t]! +
        decrements.active[t]! * discount[t]! * schedule.maturity[t]!;
      this.expenses[group] =
        initialExpense +
        running.upkeep.totals[t]! +
        running.upkeepInPayment.totals[t]! +
        running.claimsMade.totals[t]! * product.costs.claim;
    }
    this.valuePremiums(batch);
    if (paysOnLapse(product)) this.valueSurrenders(batch);
  }

  /** Each group carries on from the last, which is shorter. */
  private valuePremiums({ groups, months }: Batch): void {
    const { discount, decrements, schedule } = this.scenario;
    const { active } = decrements;
    const { gap, premium: instalments, commission: commissions } = schedule;
    let premiums = 0;
    let commission = 0;
    for (let group = 0, t = schedule.firstDue; group < groups; group++) {
      for (const end = Math.min(months[group]!, schedule.premiumMonths); t < end; t += gap) {
        const paying = active[t]! * discount[t]!;
        premiums += paying * instalments[t]!;
        commission += paying * commissions[t]!;
      }
      this.premiums[group] = premiums;
      this.commission[group] = commission;
    }
  }

  private valueSurrenders({ groups, months }: Batch): void {
    const { claimDiscount, decrements, schedule } = this.scenario;
    const { lapses } = decrements;
    const { onLapse } = schedule;
    const { totals: lapsed } = this.running.lapsesMade;
    let whilePaying = 0;
    for (let group = 0, t = 0; group < groups; group++) {
      const last = months[group]!;
      for (const end = Math.min(last, schedule.premiumMonths); t < end; t++)
        whilePaying += lapses[t]! * claimDiscount[t]! * onLapse[t]!;
      // Once premiums stop, the surrender value stays as it is.
      this.surrenders[group] =
        whilePaying + (last > t ? (lapsed[last]! - lapsed[t]!) * onLapse[t]! : 0);
    }
  }

  /** Only what has changed since the last batch is added up again. */
  private runTotals({ newCohortMonths: cohort, newBenefitMonths: benefits }: Batch): void {
    const { running } = this;
    const { product, discount, claimDiscount, upkeep, schedule } = this.scenario;
    const { active, inPayment, claims, lapses } = this.scenario.decrements;
    const { type } = product;
    running.upkeep.start(active, discount, upkeep, cohort);
    if (product.costs.claim > 0) running.claimsMade.start(claims, claimDiscount, ONES, cohort);
    if (type !== "annuity" && type !== "disability")
      running.claims.start(claims, claimDiscount, schedule.onClaim, benefits);
    if (paysTheActive(product)) running.income.start(active, discount, schedule.income, benefits);
    if (hasTwoStates(product)) {
      running.upkeepInPayment.start(inPayment, discount, upkeep, cohort);
      running.incomeInPayment.start(inPayment, discount, schedule.income, benefits);
    }
    if (paysOnLapse(product)) running.lapsesMade.start(lapses, claimDiscount, ONES, cohort);
  }

  /** For each unit of premium: what reinsurers share, and what they do not. */
  strain(group: number): number {
    return this.surrenders[group]! - this.premiums[group]!;
  }

  loadings(group: number): number {
    return this.commission[group]! + this.scenario.product.costs.levy * this.premiums[group]!;
  }
}

/**
 * The most that one policy with a fund ever needs: its outgo to a month, and its fund then. Holding
 * this, it needs no further finance.
 */
export function greatestNeed(scenario: Scenario, batch: Batch): number {
  const { product, discount, claimDiscount, upkeep, decrements, schedule } = scenario;
  const { costs } = product;
  let outgo = batch.cohort.duration === 0 ? costs.initial : 0;
  let need = schedule.fund[0]!;
  for (let t = 0; t < batch.months[0]!; t++) {
    const atStart = schedule.commission[t]! + upkeep[t]! - (1 - costs.levy) * schedule.premium[t]!;
    const onExit =
      decrements.claims[t]! * (schedule.onClaim[t]! + costs.claim) +
      decrements.lapses[t]! * schedule.onLapse[t]!;
    outgo += decrements.active[t]! * discount[t]! * atStart + claimDiscount[t]! * onExit;
    const held = decrements.active[t + 1]! * discount[t + 1]! * schedule.fund[t + 1]!;
    need = Math.max(need, outgo + held);
  }
  return need;
}
