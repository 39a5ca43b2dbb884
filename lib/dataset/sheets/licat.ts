// What Jamaica's test and Solvency II need to know beyond the classes. Every addition is optional.
import * as z from "zod";
import {
  amount,
  choice,
  code,
  date,
  number,
  optional,
  rate,
  text,
  unsignedAmount,
  yesNo,
  type Column,
} from "../columns";
import type { Sheet } from "../sheet";
import { ASSET_CLASSES, LISTINGS, RATINGS, type Rating } from "../vocabulary";

const LICAT_CATEGORIES = {
  government_grade: "Obligation of the government",
  bank_grade: "Obligation of a licensed bank",
  term_deposit: "Deposit with no licensed bank",
  government_agency: "Unrated debt of a municipality or agency",
  in_arrears: "Debt in arrears or default",
  repurchase_agreement: "Repurchase agreement with a licensed dealer",
  participation: "Certificate of participation",
  interest_receivable: "Interest receivable on listed assets",
  accrued_income: "Investment income due and accrued",
  tax_receivable: "Income tax receivable",
  receivable: "Other receivable",
  other_loan: "Other loan",
  acquisition_cash_flows: "Acquisition cash flows of future contracts",
  foreign_life_subsidiary: "Foreign life subsidiary",
  accessible_pension_surplus: "Pension surplus, freely accessible",
  pension_surplus: "Pension surplus, not accessible",
  own_use_lease: "Lease of premises for own use",
  income_lease: "Lease of premises for income",
  back_to_back: "Back-to-back placement",
  own_shares: "Own shares",
  capital_facility: "Facility that an affiliate treats as capital",
  above_limit: "Above or in breach of a prescribed limit",
  other: "Other asset",
} as const;
export type LicatCategory = keyof typeof LICAT_CATEGORIES;

const SOLVENCY2_CATEGORIES = {
  equity_type_1: "Type 1 equity",
  equity_type_2: "Type 2 equity",
  strategic_type_1: "Strategic or long-term equity, type 1",
  strategic_type_2: "Strategic or long-term equity, type 2",
  infrastructure: "Infrastructure equity",
  infrastructure_corporate: "Infrastructure corporate equity",
  deducted_participation: "Participation deducted from own funds",
  exempt: "Member State, central bank or development bank",
  sovereign: "Other sovereign, in its own currency",
  covered_bond: "Covered bond",
  loan: "Loan that bears spread risk",
  forborne_loan: "Forborne loan",
  guaranteed_deposit: "Deposit under a state guarantee scheme",
  intra_group: "Qualifying exposure within the group",
  compliant_institution: "Compliant unrated bank or equivalent insurer",
  below_minimum: "Insurer below its minimum capital",
  pledged_reinsurer: "Reinsurer with most of its assets pledged",
  cedant_deposit: "Deposit with a cedant",
} as const;
export type Solvency2Category = keyof typeof SOLVENCY2_CATEGORIES;

/** In the regulation's order: twelve of non-life, and then four of health. */
export const SOLVENCY2_SEGMENTS = {
  motor_liability: "Motor liability",
  other_motor: "Other motor",
  marine: "Marine, aviation and transport",
  fire: "Fire and other property",
  liability: "General liability",
  credit: "Credit and suretyship",
  legal_expenses: "Legal expenses",
  assistance: "Assistance",
  miscellaneous: "Miscellaneous financial loss",
  non_proportional_casualty: "Non-proportional casualty",
  non_proportional_marine: "Non-proportional marine",
  non_proportional_property: "Non-proportional property",
  medical_expense: "Medical expense",
  income_protection: "Income protection",
  workers_compensation: "Workers’ compensation",
  non_proportional_health: "Non-proportional health",
} as const;
export type Segment = keyof typeof SOLVENCY2_SEGMENTS;

const SOLVENCY2_MODULES = {
  life: "Life",
  health_income: "Health: income protection",
  health_medical: "Health: medical expenses",
} as const;
export type Solvency2Module = keyof typeof SOLVENCY2_MODULES;

export const DEATH_COVERS = {
  individual_death: "Individual life",
  group_death: "Group life",
  employer_death: "Traditional employer-sponsored group life",
  individual_accidental: "Individual accidental death",
  group_accidental: "Group accidental death",
  employer_accidental: "Traditional employer-sponsored accidental death",
} as const;

export const SICKNESS_COVERS = {
  individual_disability: "Individual disability income",
  individual_waiver: "Individual waiver of premium",
  individual_critical_illness: "Individual critical illness",
  individual_long_term_care: "Individual long-term care",
  individual_medical: "Individual medical",
  individual_dental: "Individual dental",
  individual_travel_credit: "Individual travel or credit",
  other_accident_sickness: "Other accident and sickness",
  group_disability: "Group disability",
  group_waiver: "Group waiver of premium",
  group_critical_illness: "Group critical illness",
  group_long_term_care: "Group long-term care",
  group_medical: "Group medical",
  group_dental: "Group dental",
  group_travel_credit: "Group travel or credit",
} as const;

export const CLAIMS_IN_PAYMENT = {
  disabled_waiver: "Disabled lives, waiver of premium",
  disabled_disability: "Disabled lives, income or care",
} as const;

const GRADES = Object.fromEntries(RATINGS.map((each) => [each, each])) as Record<Rating, string>;
const STANDINGS = { government: "The government", bank: "A licensed bank" } as const;

const years = (label: string): Column<number> =>
  number(label, z.number().min(0).max(200), "a number of years from 0 to 200");
const positive = (label: string): Column<number> =>
  number(label, z.number().positive().max(1e12), "a number above zero");

/** What a holding inside a fund can say of itself, as the company's own can. */
const CREDIT_COLUMNS = {
  licat_category: optional(
    choice("Category in Jamaica", LICAT_CATEGORIES),
    "Empty follows the class",
  ),
  sovereign_rating: optional(choice("Sovereign rating", GRADES), "Of an unrated issuer’s country"),
  solvency2_category: optional(
    choice("Category under Solvency II", SOLVENCY2_CATEGORIES),
    "Empty follows the class",
  ),
  duration: optional(years("Modified duration"), "Empty is worked out from the terms"),
};

export const LICAT_ASSET_COLUMNS = {
  unit_linked: optional(
    yesNo("Held for unit-linked policies"),
    "Ring-fenced for them. Empty is no",
  ),
  ...CREDIT_COLUMNS,
  lease_liability: optional(unsignedAmount("Lease liability"), "Empty is none"),
  insured: optional(unsignedAmount("Insured balance"), "Of a home loan. Empty is none"),
  collateral: optional(unsignedAmount("Collateral"), "Held for the whole term. Empty is none"),
  collateral_kind: optional(
    choice("Kind of collateral", { cash: "Cash", ...STANDINGS }),
    "Empty is another issuer’s security",
  ),
  collateral_rating: optional(choice("Collateral’s rating", GRADES), "Empty is unrated"),
  guaranteed: optional(unsignedAmount("Amount guaranteed"), "For the whole term. Empty is none"),
  guarantor_kind: optional(
    choice("Kind of guarantor", { related: "A parent, subsidiary or associate", ...STANDINGS }),
    "Empty is any other",
  ),
  guarantor_rating: optional(choice("Guarantor’s rating", GRADES), "Empty is unrated"),
  solvency_ratio: optional(rate("Solvency ratio", 0, 100), "Of an unrated insurer"),
  risk_mitigation: optional(
    unsignedAmount("Risk mitigation"),
    "The underwriting capital that a reinsurer’s cover saves. Empty is none",
  ),
};

export const LICAT_LINE_COLUMNS = {
  solvency2_segment: optional(
    choice("Solvency II segment", SOLVENCY2_SEGMENTS),
    "Empty follows the class",
  ),
  region: optional(text("Region"), "One of Solvency II’s eighteen. Empty earns no credit"),
  best_estimate: optional(amount("Best estimate"), "Empty is the technical provisions"),
  net_best_estimate: optional(amount("Net best estimate"), "Empty is the gross"),
  net_claims_estimate: optional(
    amount("Net best estimate of claims"),
    "Empty is the claims reserve",
  ),
  discretionary_benefits: optional(
    unsignedAmount("Future discretionary benefits"),
    "For a with-profits line",
  ),
  next_year_premium: optional(amount("Net premium to be earned next year"), "Empty is this year’s"),
  existing_future_premium: optional(
    amount("Later premium on existing contracts"),
    "Earned after next year. Empty is none",
  ),
  annual_future_premium: optional(
    amount("Later premium on new annual contracts"),
    "Earned after their first year. Empty is none",
  ),
  multi_year_future_premium: optional(
    amount("Later premium on new multi-year contracts"),
    "Earned after next year. Empty is none",
  ),
  expected_profit: optional(amount("Profit expected in future premiums"), "Empty is none"),
};

const GUARANTEE_MONTHS = number(
  "Months of premium guarantee",
  z.number().min(0).max(1500),
  "a number of months",
);

export const LICAT_PRODUCT_COLUMNS = {
  licat_cover: optional(
    choice("Cover in Jamaica", { ...DEATH_COVERS, ...SICKNESS_COVERS }),
    "Empty follows the type, and is individual unless its line is group business",
  ),
  unregistered_share: optional(
    rate("Unregistered reinsurance", 0, 1),
    "The share of what is ceded that earns no credit in Jamaica. Empty is none",
  ),
  guarantee_months: optional(
    GUARANTEE_MONTHS,
    "Sickness cover, in Jamaica. Empty is two years or more",
  ),
  solvency2_module: optional(
    choice("Module under Solvency II", SOLVENCY2_MODULES),
    "Empty is income protection for sickness cover that pays nothing on death, and otherwise life",
  ),
  revisable: optional(
    yesNo("Income can be revised"),
    "Annuity or disability, under Solvency II: a change in the law or in health could raise it. Empty is no",
  ),
};

export const LICAT_SHEETS = {
  fund_holdings: {
    label: "Fund holdings",
    purpose:
      "What each investment fund, certificate of participation or repurchase agreement holds",
    columns: {
      held_in: { ...text("Held in"), help: "Its name among the assets" },
      name: text("Name"),
      class: choice("Class", ASSET_CLASSES),
      value: optional(
        unsignedAmount("Market value"),
        "The fund’s whole holding, or the company’s share",
      ),
      counterparty: optional(text("Counterparty")),
      rating: optional(choice("Rating", GRADES), "Empty is unrated"),
      listing: optional(choice("Listing", LISTINGS)),
      currency: optional(
        code("Currency", 3, "a three-letter ISO 4217 code, such as USD"),
        "Empty is the fund’s",
      ),
      face: optional(unsignedAmount("Face value")),
      coupon: optional(rate("Coupon", 0, 1), "Empty is none"),
      frequency: optional(
        number("Coupons a year", z.literal([1, 2, 3, 4, 6, 12]), "1, 2, 3, 4, 6 or 12"),
        "Empty is 1",
      ),
      maturity: optional(date("Maturity")),
      ...CREDIT_COLUMNS,
    },
    funds: false,
    key: ["held_in", "name"],
    repeats: true,
  },
  risk_sets: {
    label: "Sets without policy data",
    purpose:
      "Totals for life and sickness cover that is not in the policy file, for Jamaica’s test",
    columns: {
      name: text("Set"),
      cover: choice("Cover", { ...DEATH_COVERS, ...SICKNESS_COVERS, ...CLAIMS_IN_PAYMENT }),
      line: optional(text("Line"), "Empty is the line of the same name"),
      net_premium: optional(
        unsignedAmount("Net written premium"),
        "Where no explicit rates are used",
      ),
      loss_ratio: optional(rate("Expected loss ratio", 0, 10), "With claims not yet reported"),
      guarantee_months: optional(GUARANTEE_MONTHS, "Empty is more than twelve"),
      face_amount: optional(unsignedAmount("Net face amount")),
      amount_at_risk: optional(amount("Net amount at risk"), "Empty is the face amount"),
      lives: optional(positive("Lives covered")),
      expected_deaths: optional(positive("Deaths expected next year")),
      expected_claims: optional(
        unsignedAmount("Net death claims expected next year"),
        "Empty is premium times loss ratio",
      ),
      claims_deviation: optional(
        unsignedAmount("Standard deviation of claims"),
        "Where it is known exactly",
      ),
      benefit_deviation: optional(unsignedAmount("Standard deviation of benefits")),
      lowest_benefit: optional(unsignedAmount("Lowest net benefit")),
      highest_benefit: optional(unsignedAmount("Highest net benefit"), "Or the retention"),
      comparison: optional(
        text("Comparison set"),
        "The name of a set whose deviation of claims is known",
      ),
      comparison_only: optional(
        yesNo("For comparison only"),
        "Yes where the policy file has it. Empty is no",
      ),
    },
    funds: true,
    key: ["name"],
    repeats: false,
  },
  licat_rates: {
    label: "Jamaica’s discount rates",
    purpose: "The annual effective spot rates that the Commission specifies for insurance risk",
    columns: { term: years("Term in years"), rate: rate("Spot rate", -0.1, 1) },
    funds: false,
    key: ["term"],
    repeats: false,
  },
  adjustable_fees: {
    label: "Adjustable fees",
    purpose: "Administrative fees that the regulator accepts may be raised, for Jamaica’s credit",
    columns: {
      time: years("Time in years"),
      fees: optional(unsignedAmount("Fees"), "As projected, before any rise"),
    },
    funds: true,
    key: ["time"],
    repeats: true,
  },
} as const satisfies Record<string, Sheet>;
