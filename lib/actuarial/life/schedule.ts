// What a contract pays and receives in each month, before any decrement.
import { FOR_LIFE, inYear, type ProductBasis, type Stress } from "./basis";
import { byMonth, type Cohort } from "./decrements";

/** A contract's terms, in months. Policies that share a schedule have amounts of 1. */
export interface Contract {
  frequency: number;
  premiumTerm: number;
  term: number;
  sumAssured: number;
  bonus: number;
  premium: number;
  fundValue: number;
  guaranteedValue: number;
}

export class Schedule {
  /** At the start of each month. */
  readonly premium = byMonth();
  readonly commission = byMonth();
  readonly income = byMonth();
  /** Were the policy to end then. */
  readonly maturity = byMonth();
  readonly fund = byMonth();
  /** When claims are paid. */
  readonly onClaim = byMonth();
  readonly onLapse = byMonth();
  /** The first month in which a premium may fall due, and the months between premiums. */
  firstDue = 0;
  gap = 1;
  /** After these months no premium is due and the surrender value is fixed; and no commission. */
  premiumMonths = 0;
  commissionMonths = 0;
  /** At the valuation date. */
  surrenderValue = 0;
  /** The guarantee on the fund held today, valued both ways, as it stands at maturity. */
  guaranteeCheck = { simulated: 0, closedForm: 0 };
}

/** Fills in the premiums, their commission, and the surrender values that follow from them. */
export function schedulePremiums(
  schedule: Schedule,
  { costs, benefits }: ProductBasis,
  { duration }: Cohort,
  contract: Contract,
  months: number,
): void {
  const { premium, commission, onLapse } = schedule;
  const gap = (schedule.gap = (12 / contract.frequency) | 0);
  schedule.firstDue = (gap - (duration % gap)) % gap;
  const instalment = contract.premium / contract.frequency;
  let paid = Math.ceil(Math.min(duration, contract.premiumTerm) / gap);
  schedule.surrenderValue = benefits.surrenderValue * instalment * paid;
  const { commissionRates: rates } = costs;
  const commissionTerm = rates[rates.length - 1] ? FOR_LIFE : 12 * (rates.length - 1);
  schedule.premiumMonths = Math.max(0, Math.min(months, contract.premiumTerm - duration));
  schedule.commissionMonths = Math.max(
    0,
    Math.min(schedule.premiumMonths, commissionTerm - duration),
  );
  for (let t = 0; t < months; t++) {
    const d = duration + t;
    if (d === paid * gap && d < contract.premiumTerm) {
      paid++;
      premium[t] = instalment;
      commission[t] = instalment * inYear(rates, (d / 12) | 0);
    } else premium[t] = commission[t] = 0;
    onLapse[t] = benefits.surrenderValue * instalment * paid;
  }
}

/** Scales each month's cover to what is owed on a loan that is repaid by level instalments. */
function decrease(
  cover: Float64Array,
  annualRate: number,
  term: number,
  monthsLeft: number,
  months: number,
): void {
  const discount = (1 + annualRate) ** (-1 / 12);
  const lent = 1 - discount ** term;
  for (let t = 0, last = discount ** monthsLeft; t < months; t++, last /= discount)
    cover[t]! *= annualRate === 0 ? (monthsLeft - t) / term : (1 - last) / lent;
}

/** An amount grows at each anniversary after the valuation date. */
export function scheduleBenefits(
  { income, maturity, onClaim }: Schedule,
  { type, benefits }: ProductBasis,
  { duration, deferment }: Cohort,
  { sumAssured, bonus, term }: Contract,
  months: number,
  stress: Stress,
): void {
  const paysIncome = type === "annuity" || type === "disability";
  const discretion = stress.withoutFutureBonuses ? 0 : 1;
  const { factor = 1, inflation = 0 } = stress.payments ?? {};
  const escalation = (paysIncome ? benefits.escalation : 0) + inflation;
  const growth = (1 + discretion * benefits.bonusRate) * (1 + escalation);
  const uplift = 1 + discretion * benefits.terminalBonus;
  const parts = benefits.partMaturities;
  let amount = (sumAssured + bonus) * factor;
  let paidEarly = 0;
  for (const { year, share } of parts) if (12 * year < duration) paidEarly += share * sumAssured;
  for (let t = 0; t <= months; t++) {
    const d = duration + t;
    if (growth !== 1 && t > 0 && d > deferment && (d - deferment) % 12 === 0) amount *= growth;
    income[t] = paysIncome && d >= deferment ? amount / 12 : 0;
    onClaim[t] = paysIncome ? 0 : amount * uplift;
    maturity[t] = type === "endowment" ? amount * uplift - paidEarly : 0;
    for (let part = 0; part < parts.length; part++) {
      if (12 * parts[part]!.year !== d) continue;
      income[t]! += parts[part]!.share * sumAssured;
      paidEarly += parts[part]!.share * sumAssured;
    }
  }
  if (type === "credit_life") decrease(onClaim, benefits.loanRate, term, term - duration, months);
}
