// The expected cash flows of a product, month by month and undiscounted.
import { paysOnLapse, hasFund, hasTwoStates, paysTheActive } from "./basis";
import { Amount } from "./cells";
import { ONES, byMonth } from "./decrements";
import type { Scenario } from "./scenario";
import type { Batch } from "./walk";

// prettier-ignore
export const FLOWS = [
  // Numbers of policies: at the start of the month, and leaving during it.
  "inForce", "deaths", "lapses",
  // At the start of the month. Survival benefits are maturities and incomes.
  "premiums", "commission", "expenses", "survivalBenefits", "funds",
  "cededPremiums", "cededSurvivalBenefits",
  // When the month's claims are paid.
  "claims", "surrenders", "claimExpenses", "cededClaims",
] as const;

export type Flows<Series = number[]> = Record<(typeof FLOWS)[number], Series>;

/** The amounts of the policies that run from month `from` up to `until`. */
interface Span {
  from: number;
  until: number;
  count: number;
  cover: number;
  premium: number;
  cededCover: number;
  cededPremium: number;
}

function spanOf({ amounts, starts, months }: Batch, group: number): Span {
  let count = 0;
  let cover = 0;
  let premium = 0;
  let cededCover = 0;
  let cededPremium = 0;
  const end = Amount.Width * starts[group + 1]!;
  for (let at = Amount.Width * starts[group]!; at < end; at += Amount.Width) {
    count += amounts[at + Amount.Count]!;
    cover += amounts[at + Amount.Cover]!;
    premium += amounts[at + Amount.Premium]!;
    cededCover += amounts[at + Amount.Cover]! * amounts[at + Amount.Ceded]!;
    cededPremium += amounts[at + Amount.Premium]! * amounts[at + Amount.Ceded]!;
  }
  return { from: 0, until: months[group]!, count, cover, premium, cededCover, cededPremium };
}

/** Cuts spans that all start today, shortest first, so that they follow one another with the same total. */
function endToEnd(spans: Span[]): Span[] {
  const cut = spans.map((span) => ({ ...span }));
  for (let at = cut.length - 1; at > 0; at--) {
    const [shorter, longer] = [cut[at - 1]!, cut[at]!];
    longer.from = shorter.until;
    shorter.count += longer.count;
    shorter.cover += longer.cover;
    shorter.premium += longer.premium;
    shorter.cededCover += longer.cededCover;
    shorter.cededPremium += longer.cededPremium;
  }
  return cut;
}

/** Adds amount × people × what each of them pays or is paid, month by month. */
function addTo(
  flow: Float64Array,
  amount: number,
  people: Float64Array,
  each: Float64Array,
  from: number,
  until: number,
): void {
  if (amount !== 0) for (let t = from; t < until; t++) flow[t]! += amount * people[t]! * each[t]!;
}

export class CashFlows {
  private readonly flows = Object.fromEntries(
    FLOWS.map((name) => [name, byMonth()]),
  ) as Flows<Float64Array>;
  private months = 0;
  /** Policies whose benefits are yet to be added. Those that differ only in their premiums are added as one. */
  private waiting: Span[] = [];

  constructor(private readonly scenario: Scenario) {}

  add(batch: Batch): void {
    const spans: Span[] = [];
    for (let group = 0; group < batch.groups; group++) spans.push(spanOf(batch, group));
    for (const span of endToEnd(spans)) this.addPremiums(span);
    for (const span of spans) this.addAtEnds(span, batch.cohort.duration === 0);
    this.waiting.push(...spans);
    if (!batch.endsBenefits) return;
    if (this.waiting.length > spans.length) this.waiting.sort((a, b) => a.until - b.until);
    for (const span of endToEnd(this.waiting)) this.addBenefits(span);
    this.waiting = [];
  }

  private addPremiums({ from, until, premium, cededPremium }: Span): void {
    const { flows } = this;
    const { product, schedule, decrements } = this.scenario;
    const { active, lapses } = decrements;
    const paying = Math.min(until, schedule.premiumMonths);
    const earning = Math.min(until, schedule.commissionMonths);
    addTo(flows.premiums, premium, active, schedule.premium, from, paying);
    addTo(flows.cededPremiums, cededPremium, active, schedule.premium, from, paying);
    addTo(flows.commission, premium, active, schedule.commission, from, earning);
    if (!paysOnLapse(product)) return;
    addTo(flows.surrenders, premium, lapses, schedule.onLapse, from, until);
    addTo(flows.cededClaims, cededPremium, lapses, schedule.onLapse, from, until);
  }

  /** The initial expense, and what is paid at the term. */
  private addAtEnds({ until, count, cover, cededCover }: Span, isNew: boolean): void {
    const { flows } = this;
    const { product, schedule, decrements } = this.scenario;
    const staying = decrements.active[until]!;
    if (isNew) flows.expenses[0]! += count * product.costs.initial;
    flows.survivalBenefits[until]! += cover * staying * schedule.maturity[until]!;
    flows.cededSurvivalBenefits[until]! += cededCover * staying * schedule.maturity[until]!;
    flows.funds[until]! += cover * staying * schedule.fund[until]!;
    this.months = Math.max(this.months, until + 1);
  }

  private addBenefits({ from, until, count, cover, cededCover }: Span): void {
    const { flows } = this;
    const { product, schedule, decrements } = this.scenario;
    const { active, inPayment, claims, lapses } = decrements;
    const { death } = decrements.moves!;
    addTo(flows.inForce, count, active, ONES, from, until);
    addTo(flows.deaths, count, active, death, from, until);
    addTo(flows.lapses, count, lapses, ONES, from, until);
    addTo(flows.claims, cover, claims, schedule.onClaim, from, until);
    addTo(flows.cededClaims, cededCover, claims, schedule.onClaim, from, until);
    addTo(flows.claimExpenses, count * product.costs.claim, claims, ONES, from, until);
    if (hasFund(product.type)) addTo(flows.funds, cover, active, schedule.fund, from, until);
    if (paysTheActive(product)) {
      addTo(flows.survivalBenefits, cover, active, schedule.income, from, until);
      addTo(flows.cededSurvivalBenefits, cededCover, active, schedule.income, from, until);
    }
    if (!hasTwoStates(product)) return;
    addTo(flows.inForce, count, inPayment, ONES, from, until);
    addTo(flows.survivalBenefits, cover, inPayment, schedule.income, from, until);
    addTo(flows.cededSurvivalBenefits, cededCover, inPayment, schedule.income, from, until);
    if (product.type === "disability") addTo(flows.deaths, count, inPayment, death, from, until);
  }

  /** The flows so far. Adding up then starts again. */
  take(): Flows {
    const { flows, months } = this;
    const { product, upkeep } = this.scenario;
    addTo(flows.expenses, 1, flows.inForce, upkeep, 0, months);
    addTo(flows.expenses, product.costs.levy, flows.premiums, ONES, 0, months);
    const taken = FLOWS.map((name) => [name, [...flows[name].subarray(0, months)]]);
    for (const name of FLOWS) flows[name].fill(0);
    this.months = 0;
    return Object.fromEntries(taken);
  }
}

/** A month's outgo less income, gross of reinsurance: at its start, and when its claims are paid. */
export function netOutgo(flows: Flows, t: number): { atStart: number; onExit: number } {
  const at = (name: keyof Flows): number => flows[name][t] ?? 0;
  return {
    atStart: at("survivalBenefits") + at("expenses") + at("commission") - at("premiums"),
    onExit: at("claims") + at("surrenders") + at("claimExpenses"),
  };
}

/** The expected liability at the start of each month, for those still in force then. */
export function expectedLiabilities(
  flows: Flows,
  discount: Float64Array,
  claimsAtStart: boolean,
): number[] {
  const values = Array<number>(flows.premiums.length + 1).fill(0);
  for (let t = flows.premiums.length - 1; t >= 0; t--) {
    const { atStart, onExit } = netOutgo(flows, t);
    const month = discount[t + 1]! / discount[t]!;
    values[t] = atStart + onExit * (claimsAtStart ? 1 : month) + month * values[t + 1]!;
  }
  return values;
}
