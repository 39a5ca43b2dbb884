// From the rows of the products and mortality sheets to the basis that the engine reads.
import { coversIllness, hasFund, type ProductBasis } from "@/lib/actuarial/life/basis";
import { MAKEHAM, rateTable, type RateTable } from "@/lib/actuarial/life/tables";
import type { Row } from "@/lib/dataset/dataset";
import { ratesIn, sharesIn } from "@/lib/dataset/rate-lists";
import type { Solvency2Module } from "@/lib/dataset/sheets/licat";
import { slug } from "@/lib/dataset/vocabulary";

export type Product = Row<"products">;
export type TableColumn = "mortality_table" | "female_table" | "inception_table";

export interface Tables {
  /** The table of a name, or `undefined` when there is none. */
  named(name: string): RateTable | undefined;
  /** The dates whose rows were used. A built-in table has none. */
  rowsOf(name: string): Row<"mortality">[];
}

/** A basis stays in force until it is replaced, so this finds the latest rows up to a date. */
export function inForce<Held>(dates: string[], date: string, rows: (at: string) => Held[]): Held[] {
  const earlier = dates.filter((each) => each <= date).sort();
  return earlier.map(rows).findLast((found) => found.length > 0) ?? [];
}

/** Each product's latest row up to a date. */
export function productsInForce(
  dates: string[],
  date: string,
  rows: (at: string) => Product[],
): Product[] {
  const earlier = dates.filter((each) => each <= date).sort();
  return [...new Map(earlier.flatMap(rows).map((row) => [slug(row.product), row])).values()];
}

/** A published table belongs to no year, so one that is given only for a later date serves too. */
export function tablesAt(
  dates: string[],
  date: string,
  rowsAt: (date: string) => Row<"mortality">[],
): Tables {
  const kept = new Map<string, { rows: Row<"mortality">[]; table?: RateTable }>();
  const find = (name: string): { rows: Row<"mortality">[]; table?: RateTable } => {
    const key = slug(name);
    if (!kept.has(key)) {
      const own = (at: string): Row<"mortality">[] =>
        rowsAt(at).filter((row) => row.table === name || slug(row.table) === key);
      const until = dates.toSorted().find((each) => each >= date && own(each).length > 0);
      const earlier = inForce(dates, date, own);
      const rows = earlier.length || !until ? earlier : own(until);
      const builtIn = key === slug(MAKEHAM.name) ? MAKEHAM : undefined;
      kept.set(key, { rows, table: rows[0] ? rateTable(rows[0].table, rows) : builtIn });
    }
    return kept.get(key)!;
  };
  return { named: (name) => find(name).table, rowsOf: (name) => find(name).rows };
}

export function tableColumns(row: Product): TableColumn[] {
  const columns: TableColumn[] = ["mortality_table", "female_table", "inception_table"];
  return columns.filter(
    (column) => row[column] !== null && (column !== "inception_table" || coversIllness(row.type)),
  );
}

/** The first age of the table's ultimate rates, and the first after it that has none. */
export function spanOf(table: RateTable): { first: number; gap: number } {
  const first = table.ultimate.findIndex((rate) => rate !== null);
  return { first, gap: table.ultimate.indexOf(null, first < 0 ? table.lastAge : first) };
}

/** The cells that the product's type needs and that are empty. */
export function emptyTerms(row: Product): (keyof Product)[] {
  const needed: (keyof Product | false)[] = [
    row.type === "credit_life" && "loan_rate",
    coversIllness(row.type) && "inception_table",
    row.type === "disability" && "recovery_rate",
    hasFund(row.type) && row.guaranteed_return !== null && "fund_volatility",
  ];
  return needed.filter((column): column is keyof Product => column && row[column] === null);
}

export const isWithProfits = (row: Product): boolean =>
  !hasFund(row.type) && (row.bonus_rate ?? row.terminal_bonus) !== null;

/** Cover that pays on illness alone is health business. One that also pays on death is life. */
export const solvency2Module = (row: Product): Solvency2Module =>
  row.solvency2_module ??
  (row.type === "disability" || (row.type === "critical_illness" && !row.accelerated)
    ? "health_income"
    : "life");

/** The caller has checked that its tables exist and that its type's terms are given. */
export function productBasis(row: Product, tables: Tables): ProductBasis {
  const { type } = row;
  const table = (name: string): RateTable => tables.named(name)!;
  const guaranteed = hasFund(type) ? row.guaranteed_return : null;
  return {
    key: slug(row.product),
    type,
    mortality: {
      tables: [row.mortality_table, row.female_table].flatMap((name) => (name ? table(name) : [])),
      factor: row.mortality_factor ?? 1,
      improvement: row.mortality_improvement ?? 0,
      ageRating: row.age_rating ?? 0,
    },
    morbidity: {
      table: coversIllness(type) ? table(row.inception_table!) : null,
      factor: row.inception_factor ?? 1,
      improvement: row.inception_improvement ?? 0,
      recovery: row.recovery_rate ?? 0,
      recoveryImprovement: (type === "disability" && row.recovery_improvement) || 0,
    },
    lapseRates: ratesIn(row.lapse_rates),
    costs: {
      renewal: row.renewal_expense ?? 0,
      initial: row.initial_expense ?? 0,
      claim: row.claim_expense ?? 0,
      levy: row.premium_levy ?? 0,
      inflation: row.expense_inflation ?? 0,
      commissionRates: ratesIn(row.commission_rates),
    },
    benefits: {
      claimsAtStart: row.claims_paid === "start",
      surrenderValue: row.surrender_value ?? 0,
      loanRate: row.loan_rate ?? 0,
      partMaturities: type === "endowment" ? sharesIn(row.part_maturities) : [],
      guaranteedMonths: type === "annuity" ? Math.round(12 * (row.guaranteed_years ?? 0)) : 0,
      escalation: row.escalation ?? 0,
      bonusRate: row.bonus_rate ?? 0,
      terminalBonus: row.terminal_bonus ?? 0,
      earnedRate: isWithProfits(row) ? row.earned_rate : null,
      accelerated: row.accelerated ?? 0,
    },
    fund: {
      allocationRates: ratesIn(row.allocation_rates, 1),
      charge: row.fund_charge ?? 0,
      fee: row.policy_fee ?? 0,
      riskCharge: row.risk_charge ?? 0,
      profitShare: row.profit_share ?? 0,
      surrenderCharges: ratesIn(row.surrender_charges),
      paysBoth: row.death_benefit === "both",
      creditedRate: type === "deposit_administration" ? row.credited_rate : null,
      guarantee:
        guaranteed === null ? null : { rate: guaranteed, volatility: row.fund_volatility! },
    },
  };
}
