// The shocks on the policy file, for life and for health business written like life. One pass over
// the book makes them all, net of reinsurance.
import { coversIllness, hasFund, type RateStress, type Stress } from "@/lib/actuarial/life/basis";
import { parameter, type Definition, type Valuation } from "@/lib/figures/definition";
import { times } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { basisAt, type ProductInForce } from "@/lib/life/basis";
import { estimated } from "@/lib/life/portfolio";
import { isWithProfits, solvency2Module, type Product } from "@/lib/life/products";
import { Revaluations, type ByProduct, type ForEach } from "@/lib/life/revaluation";
import { moduleOf, type Module } from "./products";
import { IN_FORCE, cite, readRule, ruleId } from "./source";

/** A label, a size, and the article for each module that has the shock. */
// prettier-ignore
const SIZES = {
  mortality: ["Rise in mortality", 0.15, { life: "137", health: "152" }],
  longevity: ["Fall in mortality", 0.2, { life: "138", health: "153" }],
  medical: ["Rise or fall in medical payments", 0.05, { health: "155" }],
  medical_inflation: ["Rise or fall in medical inflation", 0.01, { health: "155" }],
  first_year_inception: ["Rise in inception rates in the first year", 0.35, { life: "139", health: "156" }],
  inception: ["Rise in inception rates in later years", 0.25, { life: "139", health: "156" }],
  recovery: ["Fall in recovery rates", 0.2, { life: "139", health: "156" }],
  persistency: ["Rise in the persistency of claims", 0.2, { health: "156" }],
  greatest_persistency: ["Greatest persistency rate that rises", 0.5, { health: "156" }],
  expense: ["Rise in renewal expenses", 0.1, { life: "140", health: "157" }],
  inflation: ["Addition to expense inflation", 0.01, { life: "140", health: "157" }],
  lapse_up: ["Rise in lapse rates", 0.5, { life: "142(2)", health: "159" }],
  lapse_down: ["Fall in lapse rates", 0.5, { life: "142(3)", health: "159" }],
  greatest_lapse_fall: ["Greatest fall in a lapse rate", 0.2, { life: "142(3)", health: "159" }],
  mass_lapse: ["Mass lapse", 0.4, { life: "142(6)(b)", health: "159" }],
  pension_mass_lapse: ["Mass lapse of group pension funds", 0.7, { life: "142(6)(a)" }],
  catastrophe: ["Further deaths in the coming year", 0.0015, { life: "143" }],
} satisfies Record<string, [string, number, Partial<Record<Module, string>>]>;

export const shockParameters = (module: Module, dormant: boolean): Definition[] =>
  Object.entries(SIZES).flatMap(([name, [label, value, articles]]) => {
    const article = (articles as Partial<Record<Module, string>>)[module];
    if (!article) return [];
    return parameter({
      id: ruleId(`${module}.${name}`),
      label: module === "life" ? label : `Long-term health: ${label.toLowerCase()}`,
      unit: "ratio",
      range: [0, 1],
      cite: cite(`Article ${article}`),
      dormant,
      values: [{ value, from: IN_FORCE }],
    });
  });

interface Shock {
  /** Whether it touches only the policies whose liability it raises. */
  selective: boolean;
  /** The products that bear it. With none, all of them. */
  on?(row: Product): boolean;
  stress(size: (name: keyof typeof SIZES) => number, module: Module): Stress;
  /** What the revaluation is, where it is no shock. */
  basis?: string;
}

const allLives = (stress: RateStress): Stress => ({ assurances: stress, annuities: stress });
const isMedical = (row: Product): boolean => solvency2Module(row) === "health_medical";

const medical = (sign: 1 | -1): Shock => ({
  selective: false,
  on: (row) => isMedical(row) && !hasFund(row.type),
  stress: (size) => ({
    payments: { factor: 1 + sign * size("medical"), inflation: sign * size("medical_inflation") },
  }),
});

const SHOCKS = {
  mortality: { selective: true, stress: (size) => allLives({ factor: 1 + size("mortality") }) },
  longevity: { selective: true, stress: (size) => allLives({ factor: 1 - size("longevity") }) },
  medical_up: medical(1),
  medical_down: medical(-1),
  disability: {
    selective: false,
    on: (row) => coversIllness(row.type) && !isMedical(row),
    stress: (size, module) => ({
      inception: {
        factor: 1 + size("inception"),
        firstYearFactor: 1 + size("first_year_inception"),
      },
      recoveryFactor: 1 - size("recovery"),
      ...(module === "health" && {
        persistency: { factor: 1 + size("persistency"), upTo: size("greatest_persistency") },
      }),
    }),
  },
  expense: {
    selective: false,
    stress: (size) => ({
      renewalExpenses: { factor: 1 + size("expense") },
      inflation: { addition: size("inflation") },
    }),
  },
  lapse_up: { selective: true, stress: (size) => ({ lapses: { factor: 1 + size("lapse_up") } }) },
  lapse_down: {
    selective: true,
    stress: (size) => ({
      lapses: { factor: 1 - size("lapse_down"), greatestFall: size("greatest_lapse_fall") },
    }),
  },
  catastrophe: {
    selective: true,
    on: (row) => solvency2Module(row) === "life",
    stress: (size) => allLives({ firstYearAddition: size("catastrophe") }),
  },
  // The liability is linear in the incomes, so doubling them adds exactly their value.
  revisable: {
    selective: false,
    on: (row) => Boolean(row.revisable) && (row.type === "annuity" || row.type === "disability"),
    stress: () => ({ payments: { factor: 2 } }),
    basis: "The present value of the incomes, net of reinsurance.",
  },
  bonuses: {
    selective: false,
    on: isWithProfits,
    stress: () => ({ withoutFutureBonuses: true }),
  },
} satisfies Record<string, Shock>;

export type ShockName = keyof typeof SHOCKS;
const shock = (name: ShockName): Shock => SHOCKS[name];
export const bears = (name: ShockName, row: Product): boolean => shock(name).on?.(row) ?? true;

const measure = (name: ShockName): ForEach => ({
  each: (read, product, v) => {
    const module = moduleOf(product, v);
    if (!module || !bears(name, product.row)) return undefined;
    const stress = shock(name).stress((size) => read(ruleId(`${module}.${size}`)), module);
    return { kind: shock(name).selective ? "rises" : "net_change", stress };
  },
});

const REVALUED = new Revaluations(
  "Solvency II life and health shocks",
  Object.fromEntries(Object.keys(SHOCKS).map((name) => [name, measure(name as ShockName)])),
);

const WHERE_IT_COSTS =
  "The shock touches only the policies whose liability, net of reinsurance, it raises.";
const ALL = "The change in the liability, net of reinsurance.";

export type OnProducts = Pick<ByProduct, "term" | "applies">;

/** One shock on the products of one module. */
export function shocked(module: Module, name: ShockName): OnProducts {
  const { selective, basis = selective ? WHERE_IT_COSTS : ALL } = shock(name);
  return {
    term: (v, key) => REVALUED.term(v, key, { basis, uses: [name] }),
    applies: (product, v) => moduleOf(product, v) === module && bears(name, product.row),
  };
}

export function massLapse(module: Module): OnProducts {
  const node = {
    name: "Surrender values less best estimates, where that is a loss",
    basis: ["Policy by policy, net of reinsurance. Incomes in payment cannot be surrendered."],
  };
  return {
    applies: (product, v) => moduleOf(product, v) === module,
    term: (v, key) => {
      const type = basisAt(v).products.get(key)?.row.type;
      const pensions = module === "life" && type === "deposit_administration";
      return times(
        readRule(v, `${module}.${pensions ? "pension_mass_lapse" : "mass_lapse"}`),
        estimated(v, key, node, ({ totals }) => totals.surrenderStrain),
      );
    },
  };
}

export const futureBonuses = (v: Valuation, { key }: ProductInForce): Term =>
  REVALUED.term(v, key, {
    basis: "The fall in the liability, net of reinsurance, were no further bonus declared.",
    uses: ["bonuses"],
    combine: (change) => -change!,
  });
