// Turns what an extract gives, such as dates and instalments, into what a valuation needs.
import { DAY_MS } from "@/lib/dataset/day";
import { POLICY_COLUMNS, type Policy } from "@/lib/dataset/policies";
import { ageAtEntry, monthsInForce } from "@/lib/dataset/policy-dates";

type Standing = "active" | "ended" | "paid up";

export type Extracted = Partial<
  Omit<Policy, "premium_frequency" | "status"> & {
    premium_frequency: number | "single" | null;
    status: Policy["status"] | Standing;
  } & Record<"date_of_birth" | "start_date" | "maturity_date", string | null> &
    Record<
      "duration_years" | "term_months" | "premium_term_months" | "monthly_premium" | "instalment",
      number | null
    >
>;

export interface Fault {
  /** Where to point: the first of these that the file has. */
  columns: string[];
  message: string;
}

const STANDINGS: [Standing, RegExp][] = [
  [
    "active",
    /^(in[- ]?force|if|live|current|premium paying|paying|in payment|issued|reinstated)$/i,
  ],
  ["paid up", /^(fully |reduced )?paid[- ]?up$/i],
  [
    "ended",
    /^(lapsed?|surrender(ed)?|matured|maturity|cancell?ed|terminated|expired|dead|death( claim)?|deceased|ntu|not taken up|inactive|closed|void)$/i,
  ],
];

export function standingOf(status: string): Standing | undefined {
  return STANDINGS.find(([, wording]) => wording.test(status))?.[0];
}

const isGiven = <Value>(value: Value | null | undefined): value is Value =>
  value !== null && value !== undefined;

/** Completes the policy in place, or says why it cannot be. */
export function derive(policy: Extracted, valuationDate: string): Fault | undefined {
  const { date_of_birth: born, start_date: start, maturity_date: end } = policy;
  if (!isGiven(policy.age_at_entry) && born && start) {
    policy.age_at_entry = ageAtEntry(born, start);
    if (policy.age_at_entry < 0 || policy.age_at_entry > 130)
      return {
        columns: ["date_of_birth"],
        message: `Expected a date of birth up to 130 years before the policy’s start, ${start}.`,
      };
  }
  if (!isGiven(policy.duration_months) && start) {
    policy.duration_months = monthsInForce(start, valuationDate);
    if (policy.duration_months < 0 || policy.duration_months > 1800)
      return {
        columns: ["start_date"],
        message: `Expected a start no later than the day after the valuation date, ${valuationDate}.`,
      };
  }
  if (isGiven(policy.duration_years))
    policy.duration_months ??= Math.round(policy.duration_years * 12);
  if (!isGiven(policy.age_at_entry))
    return {
      columns: [born ? "start_date" : "age_at_entry", "date_of_birth"],
      message: `The cell is empty. Expected ${POLICY_COLUMNS.age_at_entry.expected}, or dates of birth and of the policy’s start.`,
    };
  if (!isGiven(policy.duration_months))
    return {
      columns: ["duration_months", "start_date", "duration_years"],
      message: `The cell is empty. Expected ${POLICY_COLUMNS.duration_months.expected}, or the date of the policy’s start.`,
    };

  if (policy.term_months) policy.term ??= policy.term_months / 12;
  if (isGiven(policy.premium_term_months)) policy.premium_term ??= policy.premium_term_months / 12;
  if (policy.term === undefined && start && end) {
    // Cover may end on the anniversary or on the day before it.
    policy.term = Math.round((Date.parse(end) - Date.parse(start)) / DAY_MS / (365.25 / 12)) / 12;
    if (policy.term <= 0 || policy.term > 150)
      return {
        columns: ["maturity_date"],
        message: `Expected a date after the policy’s start, ${start}.`,
      };
  }
  if (policy.premium_frequency === "single")
    Object.assign(policy, { premium_frequency: 1, premium_term: 1 });
  if (isGiven(policy.monthly_premium)) policy.premium ??= policy.monthly_premium * 12;
  if (isGiven(policy.instalment) && !isGiven(policy.premium)) {
    if (policy.instalment > 0 && !policy.premium_frequency)
      return {
        columns: ["premium_frequency", "instalment"],
        message: "Expected the number of instalments a year, such as 12 or Monthly.",
      };
    policy.premium = policy.instalment * Number(policy.premium_frequency ?? 0);
  }
  if (policy.status === "paid up") {
    policy.premium_term = Math.min(policy.premium_term ?? Infinity, policy.duration_months / 12);
    policy.status = "active";
  }
  return undefined;
}
