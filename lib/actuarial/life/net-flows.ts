// A product's monthly outgo, net of reinsurance, under many stresses at once. What a cohort's policies
// pay in each state is added up first, so each stress costs one projection for each cohort.
import type { Stress } from "./basis";
import { Amount } from "./cells";
import { Decrements, byMonth, type Cohort } from "./decrements";
import type { Scenarios } from "./scenario";
import type { Schedule } from "./schedule";
import type { Batch } from "./walk";

/** By the month in which it is paid. Renewal expenses follow `inForce`, and are not in `outgo`. */
export interface NetFlows {
  outgo: Float64Array;
  inForce: Float64Array;
}

/** What a cohort's policies pay in each month, if all are in a state or all leave it. */
class Payments {
  readonly active = byMonth();
  readonly inPayment = byMonth();
  readonly onClaim = byMonth();
  readonly onLapse = byMonth();
  readonly count = byMonth();

  clear(months: number): void {
    for (const each of [this.active, this.inPayment, this.onClaim, this.onLapse, this.count])
      each.fill(0, 0, months + 1);
  }
}

export class NetFlowProjector {
  /** The last month in which anything is paid. */
  months = 0;
  private readonly payments = new Map<Schedule, Payments>();
  private readonly projections = new Map<
    Stress,
    { decrements: Decrements; uses: { payments: Payments; flows: NetFlows }[] }
  >();
  private cohort?: Cohort;
  private cohortMonths = 0;

  private readonly room: Decrements;

  constructor(readonly scenarios: Scenarios) {
    this.room = new Decrements(scenarios.product, {});
  }

  /** The flows that the walk will fill in. `lives` moves the decrements, and `terms` the schedule. */
  under(lives: Stress, terms: Stress): NetFlows {
    const { schedule, product } = this.scenarios.under(terms);
    if (!this.payments.has(schedule)) this.payments.set(schedule, new Payments());
    if (!this.projections.has(lives))
      this.projections.set(lives, {
        decrements: new Decrements(product, lives, this.room),
        uses: [],
      });
    const flows = { outgo: new Float64Array(1), inForce: new Float64Array(1) };
    this.projections.get(lives)!.uses.push({ payments: this.payments.get(schedule)!, flows });
    return flows;
  }

  value(batch: Batch): void {
    if (batch.cohort !== this.cohort) this.close();
    this.cohort = batch.cohort;
    this.cohortMonths = Math.max(this.cohortMonths, batch.months[batch.groups - 1]!);
    for (const [schedule, payments] of this.payments) this.add(batch, schedule, payments);
  }

  /** Projects the cohort in hand. The caller does so once more when the walk is over. */
  close(): void {
    const { cohort, cohortMonths: months } = this;
    if (!cohort) return;
    const delay = this.scenarios.product.benefits.claimsAtStart ? 0 : 1;
    for (const { decrements, uses } of this.projections.values()) {
      decrements.project(cohort, months);
      for (const { payments, flows } of uses) {
        if (flows.outgo.length <= months) lengthen(flows, 2 * months);
        spread(decrements, payments, flows, months, delay);
      }
    }
    for (const payments of this.payments.values()) payments.clear(months);
    this.months = Math.max(this.months, months);
    [this.cohort, this.cohortMonths] = [undefined, 0];
  }

  private add({ amounts, starts, months, groups }: Batch, schedule: Schedule, to: Payments): void {
    const { type, costs } = this.scenarios.product;
    const activeDraw = type === "disability" ? 0 : 1;
    // Working back from the longest term, each group joins those that are still running.
    let [count, premium, netCover, netPremium] = [0, 0, 0, 0];
    for (let group = groups - 1; group >= 0; group--) {
      const [end, last] = [months[group]!, Amount.Width * starts[group + 1]!];
      let maturing = 0;
      for (let at = Amount.Width * starts[group]!; at < last; at += Amount.Width) {
        const kept = 1 - amounts[at + Amount.Ceded]!;
        count += amounts[at + Amount.Count]!;
        premium += amounts[at + Amount.Premium]!;
        netPremium += kept * amounts[at + Amount.Premium]!;
        maturing += kept * amounts[at + Amount.Cover]!;
      }
      netCover += maturing;
      to.active[end]! += maturing * schedule.maturity[end]!;
      for (let t = group > 0 ? months[group - 1]! : 0; t < end; t++) {
        const income = netCover * schedule.income[t]!;
        to.active[t]! +=
          activeDraw * income +
          (costs.levy * premium - netPremium) * schedule.premium[t]! +
          premium * schedule.commission[t]!;
        to.inPayment[t]! += income;
        to.onClaim[t]! += netCover * schedule.onClaim[t]! + count * costs.claim;
        to.onLapse[t]! += netPremium * schedule.onLapse[t]!;
        to.count[t]! += count;
      }
    }
  }
}

function lengthen(flows: NetFlows, length: number): void {
  const [{ outgo, inForce }, room] = [flows, new Float64Array(2 * length)];
  [flows.outgo, flows.inForce] = [room.subarray(0, length), room.subarray(length)];
  flows.outgo.set(outgo);
  flows.inForce.set(inForce);
}

function spread(
  { active, inPayment, claims, lapses }: Decrements,
  paid: Payments,
  { outgo, inForce }: NetFlows,
  months: number,
  delay: number,
): void {
  const { active: ifActive, inPayment: ifInPayment, onClaim, onLapse, count } = paid;
  let owed = 0;
  for (let t = 0; t < months; t++) {
    const onExit = claims[t]! * onClaim[t]! + lapses[t]! * onLapse[t]!;
    outgo[t]! +=
      active[t]! * ifActive[t]! + inPayment[t]! * ifInPayment[t]! + (delay ? owed : onExit);
    inForce[t]! += (active[t]! + inPayment[t]!) * count[t]!;
    owed = onExit;
  }
  outgo[months]! += active[months]! * ifActive[months]! + delay * owed;
}
