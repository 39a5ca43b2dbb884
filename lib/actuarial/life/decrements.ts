// Who is still there, month by month, out of one policy in force at the valuation date.
import {
  MOST_MONTHS,
  inYear,
  type ProductBasis,
  type RateStress,
  type Stress,
  type TrendStress,
} from "./basis";
import { monthly, rateAt, type RateTable } from "./tables";

/** Policies of a product that share their decrements. `age` is at entry, after any rating. */
export interface Cohort {
  sex: number;
  age: number;
  duration: number;
  /** In months from entry. */
  deferment: number;
  claiming: boolean;
}

const AGES = 512;
export const byMonth = (): Float64Array => new Float64Array(MOST_MONTHS + 1);
export const ONES = byMonth().fill(1);

const factorIn = (stress: RateStress, year: number, factor = stress.factor ?? 1): number =>
  year === 0 ? (stress.firstYearFactor ?? factor) : factor;

const additionIn = (stress: RateStress, year: number): number =>
  year === 0 ? (stress.firstYearAddition ?? 0) : 0;

/** A table's rates after its factor, its improvement and a stress. */
export class StressedTable {
  /** The projection year from which rates stop changing with time. */
  readonly settles: number;
  private readonly kept: (Float64Array | undefined)[] = [];

  constructor(
    private readonly table: RateTable,
    private readonly basis: { factor: number; improvement: number },
    private readonly stress: TrendStress = {},
    /** Everyone dies past a table's last age, but nobody falls ill for that reason. */
    private readonly closes = true,
  ) {
    const firstYear = stress.firstYearFactor !== undefined || stress.firstYearAddition;
    this.settles = basis.improvement || stress.furtherImprovement ? AGES : firstYear ? 1 : 0;
  }

  annual(age: number, policyYear: number, year: number): number {
    const { table, basis, stress } = this;
    if (age > table.lastAge && this.closes) return 1;
    const rate = rateAt(table, Math.min(age, table.lastAge), policyYear);
    if (rate === null) throw new RangeError(`${table.name} has no rate at age ${age}.`);
    const improvement = basis.improvement * (stress.improvementFactor ?? 1);
    const trend =
      (1 - improvement) ** Math.min(year, stress.improvementYears ?? year) *
      (1 - (stress.furtherImprovement ?? 0)) ** year;
    const stressed = rate * basis.factor * trend * factorIn(stress, year);
    return Math.min(1, stressed + additionIn(stress, year));
  }

  monthly(age: number, policyYear: number, year: number): number {
    const selectYears = this.table.select.length;
    const slot =
      Math.min(year, this.settles) * (selectYears + 1) + Math.min(policyYear, selectYears);
    const rates = (this.kept[slot] ??= new Float64Array(AGES));
    return (rates[age] ||= monthly(this.annual(age, policyYear, year)));
  }
}

/** Monthly lapse rates by policy year, in the first projection year and after it. */
function lapseRates(rates: number[], stress: Stress["lapses"] = {}, isNew: boolean): number[][] {
  const factor = (isNew ? stress.newBusinessFactor : undefined) ?? stress.factor;
  return [0, 1].map((year) =>
    rates.map((rate) => {
      const moved = rate * factorIn(stress, year, factor) + additionIn(stress, year);
      const least = rate - (stress.greatestFall ?? 1);
      return monthly(Math.max(least, Math.min(moved, Math.max(rate, stress.cap ?? 1))));
    }),
  );
}

function stressedRecovery(rate: number, { recoveryFactor = 1, persistency }: Stress): number {
  if (!persistency || 1 - rate > persistency.upTo) return rate * recoveryFactor;
  return Math.max(0, 1 - (1 - rate) * persistency.factor);
}

/** The chances of each move in each month. */
export class Moves {
  /** From the active state. */
  readonly death = byMonth();
  readonly claim = byMonth();
  readonly lapse = byMonth();
  readonly stay = byMonth();
  readonly enter = byMonth();
  /** From the state of being in payment. */
  readonly recover = byMonth();
  readonly remain = byMonth();
}

/**
 * Two states serve every product. The active pay premiums, die, fall ill and lapse. Those in
 * payment are the disabled, or annuitants who have died within a guaranteed period.
 */
export class Decrements {
  /** At the start of each month. */
  readonly active: Float64Array;
  readonly inPayment: Float64Array;
  /** During it. */
  readonly claims: Float64Array;
  readonly lapses: Float64Array;
  /** Recorded only where a caller sets it. */
  moves?: Moves;
  readonly mortality: StressedTable[];
  private readonly inception?: StressedTable;
  private readonly lapseRates: number[][][];
  /** The months for which rates move with time as well as with the policy year. */
  private readonly unsettled: number;

  constructor(
    private readonly product: ProductBasis,
    private readonly stress: Stress,
    /** Projections that are used one at a time can share the room for their results. */
    shared?: Decrements,
  ) {
    this.active = shared?.active ?? byMonth();
    this.inPayment = shared?.inPayment ?? byMonth();
    this.claims = shared?.claims ?? byMonth();
    this.lapses = shared?.lapses ?? byMonth();
    const { mortality, morbidity, type } = product;
    const deaths = type === "annuity" ? stress.annuities : stress.assurances;
    this.mortality = mortality.tables.map((table) => new StressedTable(table, mortality, deaths));
    if (morbidity.table)
      this.inception = new StressedTable(morbidity.table, morbidity, stress.inception, false);
    this.lapseRates = [false, true].map((isNew) =>
      lapseRates(product.lapseRates, stress.lapses, isNew),
    );
    const { firstYearFactor, firstYearAddition } = stress.lapses ?? {};
    const lapses = firstYearFactor !== undefined || firstYearAddition ? 1 : 0;
    const recoveries = morbidity.recoveryImprovement ? AGES : 0;
    this.unsettled =
      12 * Math.max(lapses, recoveries, this.mortality[0]!.settles, this.inception?.settles ?? 0);
  }

  project(cohort: Cohort, months: number): void {
    const { active, inPayment, claims, lapses, moves, product, stress, inception } = this;
    const { duration, deferment } = cohort;
    const mortality = this.mortality[cohort.sex]!;
    const lapseRates = this.lapseRates[duration < 12 ? 1 : 0]!;
    const isDisability = product.type === "disability";
    const isIllness = product.type === "critical_illness";
    const vests = deferment - duration;
    // A death in the last guaranteed month leaves nothing more to pay.
    const lastGuaranteed = vests + product.benefits.guaranteedMonths - 1;
    let here = cohort.claiming ? 0 : 1;
    let there = 1 - here;
    for (let t = 0; t < months;) {
      const policyYear = ((duration + t) / 12) | 0;
      const year = (t / 12) | 0;
      const age = cohort.age + policyYear;
      // Rates hold until the next of these months.
      let end = Math.min(months, 12 * (policyYear + 1) - duration);
      if (t < this.unsettled) end = Math.min(end, 12 * (year + 1));
      if (t < vests) end = Math.min(end, vests);
      else if (t < lastGuaranteed) end = Math.min(end, lastGuaranteed);

      const death = mortality.monthly(age, policyYear, year);
      const ill = inception ? (1 - death) * inception.monthly(age, policyYear, year) : 0;
      const canLapse = deferment === 0 || t < vests;
      const lapseRate = canLapse ? inYear(lapseRates[Math.min(year, 1)]!, policyYear) : 0;
      const lapse = (1 - death - ill) * lapseRate;
      const stay = (1 - death - ill) * (1 - lapseRate);
      let claim = isIllness ? ill + product.benefits.accelerated * death : death;
      let enter = 0;
      let recover = 0;
      let remain = 0;
      if (isDisability) {
        const ending = cohort.claiming ? (stress.terminationFactor ?? 1) : 1;
        const closed = age > product.mortality.tables[cohort.sex]!.lastAge;
        const dying = closed ? 1 : ending * mortality.annual(age, policyYear, year);
        const { recovery, recoveryImprovement } = product.morbidity;
        const trend = (1 + recoveryImprovement * (stress.recoveryImprovementFactor ?? 1)) ** year;
        const recovering = stressedRecovery(recovery * trend * ending, stress);
        const survive = 1 - monthly(Math.min(1, dying));
        claim = enter = ill;
        recover = survive * monthly(Math.min(1, recovering));
        remain = survive - recover;
      } else if (t >= vests && t < lastGuaranteed) {
        enter = death;
        remain = 1;
      }

      for (let month = t; moves && month < end; month++) {
        moves.death[month] = death;
        moves.claim[month] = claim;
        moves.lapse[month] = lapse;
        moves.stay[month] = stay;
        moves.enter[month] = enter;
        moves.recover[month] = recover;
        moves.remain[month] = remain;
      }
      for (; t < end; t++) {
        active[t] = here;
        inPayment[t] = there;
        claims[t] = here * claim;
        lapses[t] = here * lapse;
        const next = here * stay + there * recover;
        there = there * remain + here * enter;
        here = next;
      }
    }
    active[months] = here;
    inPayment[months] = there;
  }
}

/** The months until nobody in the cohort is left to be paid. */
export function lifetime(product: ProductBasis, cohort: Cohort): number {
  const { lastAge } = product.mortality.tables[cohort.sex]!;
  const lastMonth = Math.max(0, 12 * (lastAge + 1 - cohort.age) - cohort.duration);
  const guaranteed = cohort.deferment + product.benefits.guaranteedMonths - cohort.duration;
  return Math.max(lastMonth + 1, guaranteed);
}
