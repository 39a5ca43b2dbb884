// Walks through a sorted book, projecting each cohort and each schedule once.
import {
  Amount,
  cohortOf,
  firstCell,
  gatherAmounts,
  hasOwnSchedule,
  premiumsOf,
  productOf,
  sameCohort,
  samePremiums,
  termOf,
  valueIn,
  type Cells,
  type Part,
  type Policies,
} from "./cells";
import { lifetime, type Cohort } from "./decrements";
import type { Scenarios } from "./scenario";
import type { Contract } from "./schedule";

/** Policies that share their decrements and their schedule, in groups by term, shortest first. */
export class Batch {
  cohort!: Cohort;
  /** The months just projected for the cohort, and for its benefits: 0 if the last batch's serve. */
  newCohortMonths = 0;
  newBenefitMonths = 0;
  /** Whether the next batch has other decrements or other benefits. */
  endsBenefits = true;
  groups = 0;
  /** Each group's months to run. */
  readonly months = new Int32Array(4096);
  /** Where each group's policies start among the cohort's. One more entry closes the last. */
  readonly starts = new Int32Array(4097);
  /** Those of the cohort's policies. */
  amounts = new Float64Array(Amount.Width * 1024);
  /** Where the cohort starts in the sorted book. */
  private first = 0;

  constructor(
    readonly book: Policies,
    private readonly order: Int32Array,
  ) {}

  gather(from: number, until: number): void {
    const room = Amount.Width * (until - from);
    if (room > this.amounts.length) this.amounts = new Float64Array(2 * room);
    this.first = from;
    gatherAmounts(this.book, this.order, from, until, this.amounts);
  }

  /** The position in the book of one of the cohort's policies. */
  indexAt(place: number): number {
    return this.order[this.first + place]!;
  }
}

const UNIT_AMOUNTS = { sumAssured: 1, bonus: 0, premium: 1, fundValue: 0, guaranteedValue: 0 };

function ownAmounts({ columns }: Policies, index: number): typeof UNIT_AMOUNTS {
  return {
    sumAssured: columns.sum_assured![index]!,
    bonus: valueIn(columns.bonus, index, 0),
    premium: columns.premium![index]!,
    fundValue: valueIn(columns.fund_value, index, NaN),
    guaranteedValue: valueIn(columns.guaranteed_value, index, NaN),
  };
}

/** Policies that are past their term have ended, and are passed over. */
export function walk(
  book: Policies,
  cells: Cells,
  part: Part,
  valuers: { scenarios: Scenarios; value(batch: Batch): void }[],
): void {
  const { keys, starts } = cells;
  const count = firstCell(cells, { ...part, index: part.index + 1 });
  const batch = new Batch(book, cells.order);
  const contract = { frequency: 0, premiumTerm: 0, term: 0, ...UNIT_AMOUNTS };
  for (let first = firstCell(cells, part), end: number; first < count; first = end) {
    const valuer = valuers[productOf(keys, first)]!;
    const { scenarios } = valuer;
    const cohort = (batch.cohort = cohortOf(keys, first));
    const longest = lifetime(scenarios.product, cohort);
    const monthsOf = (cell: number): number =>
      Math.min(longest, termOf(keys, cell) - cohort.duration);
    let months = -1;
    let lastShared = -1;
    for (end = first; end < count && sameCohort(keys, first, end); end++) {
      months = Math.max(months, monthsOf(end));
      if (monthsOf(end) >= 0 && !hasOwnSchedule(keys, end)) lastShared = end;
    }
    if (months < 0) continue;
    scenarios.project(cohort, months);
    const offset = starts[first]!;
    batch.gather(offset, starts[end]!);
    let valued = false;
    const value = (terms: Contract, own: boolean, cell: number): void => {
      const last = batch.months[batch.groups - 1]!;
      const benefitMonths = own ? last : valued ? undefined : months;
      batch.newCohortMonths = valued ? 0 : months;
      batch.newBenefitMonths = benefitMonths ?? 0;
      batch.endsBenefits = own || cell >= lastShared;
      scenarios.schedule(cohort, terms, last, benefitMonths);
      valuer.value(batch);
      valued = true;
    };

    for (let cell = first; cell < end; cell++) {
      if (monthsOf(cell) < 0) continue;
      const { frequency, premiumTerm } = premiumsOf(keys, cell);
      contract.frequency = frequency;
      contract.premiumTerm = premiumTerm;
      contract.term = termOf(keys, cell);
      batch.groups = 1;
      batch.months[0] = monthsOf(cell);
      if (hasOwnSchedule(keys, cell)) {
        for (let place = starts[cell]! - offset; place < starts[cell + 1]! - offset; place++) {
          batch.starts[0] = place;
          batch.starts[1] = place + 1;
          // Its amounts are in its schedule, so only its count multiplies them.
          const at = Amount.Width * place;
          batch.amounts.fill(
            batch.amounts[at + Amount.Count]!,
            at + Amount.Cover,
            at + Amount.Premium + 1,
          );
          const amounts = ownAmounts(book, batch.indexAt(place));
          value({ ...contract, ...amounts }, true, cell);
        }
        continue;
      }
      // A loan's balance depends on its term. Any other schedule serves every term.
      const anyTerm = scenarios.product.type !== "credit_life";
      batch.starts[0] = starts[cell]! - offset;
      while (anyTerm && cell + 1 < end && samePremiums(keys, cell, cell + 1)) {
        batch.months[batch.groups] = monthsOf(++cell);
        batch.starts[batch.groups++] = starts[cell]! - offset;
      }
      batch.starts[batch.groups] = starts[cell + 1]! - offset;
      value(contract, !anyTerm, cell);
    }
  }
}
