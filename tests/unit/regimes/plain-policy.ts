// A policy's liability from the method's own words, sharing no code and no types with the engine.
import { csv } from "./support";

export interface Policy {
  product: string;
  type: "term" | "endowment" | "annuity" | "critical_illness" | "disability";
  duration_months: number;
  term: number;
  sum_assured: number;
  premium: number;
  ceded?: number;
  claiming?: boolean;
  /** The product's terms. Every policy here has a product of its own unless they share a name. */
  terms: {
    lapse?: number;
    renewal_expense?: number;
    surrender_value?: number;
    recovery_rate?: number;
    recovery_improvement?: number;
    escalation?: number;
    accelerated?: number;
    bonus_rate?: number;
    solvency2_module?: string;
    revisable?: "yes";
    line?: string;
  };
}

/** Each is given the best estimate rate, and the whole years since the valuation date. */
export interface Shock {
  death?: (rate: number, year: number) => number;
  inception?: (rate: number, year: number) => number;
  recovery?: (rate: number) => number;
  lapse?: (rate: number) => number;
  inflation?: (rate: number) => number;
  expenses?: number;
  payments?: number;
  escalation?: number;
  noBonus?: boolean;
}

const [ENTRY_AGE, INFLATION] = [50, 0.03];
const deathRate = (age: number): number => (age - 45) / 1000;
const inceptionRate = (age: number): number => (age - 40) / 500;
const monthly = (annual: number): number => 1 - (1 - Math.min(1, annual)) ** (1 / 12);
const same = (rate: number): number => rate;

export const surrenderValue = ({ terms, premium }: Policy, monthsPaid: number): number =>
  ((terms.surrender_value ?? 0) * premium * monthsPaid) / 12;

export function liability(policy: Policy, spot: (years: number) => number, shock: Shock = {}) {
  const { death = same, inception = same, recovery = same, lapse = same, inflation = same } = shock;
  const { type, terms } = policy;
  const discount = (t: number): number => (1 + spot(t / 12)) ** (-t / 12);
  const growth =
    1 +
    (terms.escalation ?? 0) +
    (shock.escalation ?? 0) +
    (shock.noBonus ? 0 : (terms.bonus_rate ?? 0));
  let [well, ill] = policy.claiming ? [0, 1] : [1, 0];
  let [benefits, premiums, expenses] = [0, 0, 0];
  let cover = policy.sum_assured * (shock.payments ?? 1);
  for (let t = 0; ; t++) {
    const d = policy.duration_months + t;
    const [age, year] = [ENTRY_AGE + Math.floor(d / 12), Math.floor(t / 12)];
    if (t > 0 && d % 12 === 0) cover *= growth;
    if (d === 12 * policy.term) {
      if (type === "endowment") benefits += well * cover * discount(t);
      break;
    }
    const upkeep = (terms.renewal_expense ?? 0) * (1 + inflation(INFLATION)) ** (t / 12);
    premiums += (well * policy.premium * discount(t)) / 12;
    expenses += ((well + ill) * upkeep * (shock.expenses ?? 1) * discount(t)) / 12;
    benefits += ((type === "annuity" ? well : ill) * cover * discount(t)) / 12;

    const q = monthly(death(deathRate(age), year));
    const dead = well * q;
    const sickens = type === "critical_illness" || type === "disability";
    const sick = sickens ? (well - dead) * monthly(inception(inceptionRate(age), year)) : 0;
    const lapsed = (well - dead - sick) * monthly(lapse(terms.lapse ?? 0));
    const recovers = (terms.recovery_rate ?? 0) * (1 + (terms.recovery_improvement ?? 0)) ** year;
    const recovered = ill * (1 - q) * monthly(recovery(recovers));
    const claims = {
      term: dead,
      endowment: dead,
      annuity: 0,
      critical_illness: sick + (terms.accelerated ?? 0) * dead,
      disability: 0,
    }[type];
    benefits += (claims * cover + lapsed * surrenderValue(policy, d + 1)) * discount(t + 1);
    well += recovered - dead - sick - lapsed;
    ill = ill * (1 - q) - recovered + (type === "disability" ? sick : 0);
  }
  const gross = benefits + expenses - premiums;
  const kept = 1 - (policy.ceded ?? 0);
  return { gross, net: kept * (benefits - premiums) + expenses, netBenefits: kept * benefits };
}

/** The same policies as the sheets of a pack. */
export function policySheets(policies: Policy[]): Record<string, string> {
  const products = new Map(policies.map((policy) => [policy.product, policy]));
  const ages = Array.from({ length: 50 }, (_, at) => ENTRY_AGE + at);
  return {
    policies: csv(
      policies.map(({ product, duration_months, term, sum_assured, premium, ...rest }, at) => ({
        policy_id: at + 1,
        age_at_entry: ENTRY_AGE,
        ...{ product, duration_months, term, sum_assured, premium },
        ceded: rest.ceded ?? 0,
        status: rest.claiming ? "claiming" : "",
      })),
    ),
    products: csv(
      [...products.values()].map(({ product, type, terms: { lapse, ...terms } }) => ({
        ...{ product, type, ...terms },
        mortality_table: "Deaths",
        inception_table: type === "critical_illness" || type === "disability" ? "Illness" : "",
        expense_inflation: INFLATION,
        lapse_rates: `${100 * (lapse ?? 0)}%`,
      })),
    ),
    mortality: csv([
      ...ages.map((age) => ({ table: "Deaths", age, rate: deathRate(age) })),
      ...ages.map((age) => ({ table: "Illness", age, rate: inceptionRate(age) })),
    ]),
  };
}
