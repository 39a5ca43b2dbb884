// The minimum capital requirement (Articles 248 to 253).
import type { Dataset } from "@/lib/dataset/dataset";
import type { Segment } from "@/lib/dataset/sheets/licat";
import { toEnter, type Definition, type Valuation } from "@/lib/figures/definition";
import {
  atLeastZero,
  higherOf,
  lowerOf,
  minus,
  nil,
  plus,
  sum,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import type { ProductInForce } from "@/lib/life/basis";
import { exchangeRate, inOwnCurrency, type HomeCurrency } from "../common/exchange-rate";
import { netBestEstimate } from "./best-estimate";
import {
  given,
  isLife,
  isUnitLinked,
  linesOf,
  overLines,
  valuedWhole,
  yearOfLine,
  type Line,
} from "./lines";
import { bonusesFromPolicies, hasUnits, productsOn, productsUnder } from "./products";
import { SEGMENTS, minimumFactors } from "./segments";
import { IN_FORCE, REVIEW, amount, charge, cite, readRule, rule, ruleId } from "./source";

const ID = "solvency2.minimum";
const FLOOR_PLACE = "Directive 2009/138/EC, Articles 129(1)(d) and 300";
const EURO: HomeCurrency = { rate: ruleId("exchange_rate"), code: "EUR", name: "euro" };

/** In euros: at first, and as indexed by notice 2021/C 423/12. */
const FLOORS = {
  non_life: { label: "a non-life insurer", amounts: [2_500_000, 2_700_000] },
  liability: {
    label: "a non-life insurer with liability or credit business",
    amounts: [3_700_000, 4_000_000],
  },
  life: { label: "a life insurer", amounts: [3_700_000, 4_000_000] },
  reinsurer: { label: "a reinsurer", amounts: [3_600_000, 3_900_000] },
  captive: { label: "a captive reinsurer", amounts: [1_200_000, 1_300_000] },
} as const;

/** Classes 10 to 15 are liability of every kind, credit and suretyship. Marine may hold the first. */
const HIGHER_FLOOR: (Segment | null)[] = ["motor_liability", "marine", "liability", "credit"];

function floorsOf(v: Valuation): (keyof typeof FLOORS)[] {
  const { business, reinsurer } = v.company;
  if (reinsurer) return [valueOf(readRule(v, "captive")) ? "captive" : "reinsurer"];
  if (business === "life") return ["life"];
  const lines = linesOf(v.rows("lines"));
  const lower = lines.length > 0 && !lines.some((line) => HIGHER_FLOOR.includes(line.segment));
  const general = lower ? "non_life" : "liability";
  return business === "composite" ? [general, "life"] : [general];
}

const ABSOLUTE_FLOOR: Definition = {
  id: ruleId("absolute_floor"),
  label: "Absolute floor of the minimum capital requirement",
  unit: "money",
  role: "parameter",
  range: [0, Infinity],
  cite: cite(FLOOR_PLACE),
  formula: (v) => {
    const { currency } = v.company;
    if (currency !== EURO.code && valueOf(v.read(EURO.rate)) === null) {
      const label = `the absolute floor of the minimum capital requirement in ${currency} (or the exchange rate of the euro)`;
      return toEnter(ruleId("absolute_floor"), label, "money", v.date);
    }
    return inOwnCurrency(v, EURO, sum(floorsOf(v).map((kind) => readRule(v, `floor.${kind}`))));
  },
};

const LIFE_FACTORS = {
  guaranteed: { label: "guaranteed with-profits benefits", value: 0.037 },
  discretionary: { label: "future discretionary benefits, deducted", value: 0.052 },
  unit_linked: { label: "index-linked and unit-linked provisions", value: 0.007 },
  other: { label: "other life provisions", value: 0.021 },
  capital_at_risk: { label: "capital at risk", value: 0.0007 },
};

/** Net of reinsurance. Health business written like life is in `all`, and so in other life provisions. */
function netLifeProvisions(v: Valuation): Record<"all" | "unitLinked" | "withProfits", Term> {
  const valued = ({ key }: ProductInForce): Term => v.read(`product.${key}.net_best_estimate`);
  const total = (terms: Term[]): Term => (terms.length ? sum(terms) : nil("There is none."));
  const bonuses = bonusesFromPolicies(v);
  if (valuedWhole(v)) {
    return {
      all: v.read("life.net_best_estimate"),
      unitLinked: total(productsUnder(v, "life", "health").filter(hasUnits).map(valued)),
      withProfits: total(bonuses.map(valued)),
    };
  }
  const net = (line: Line): Term => netBestEstimate(v, line);
  const withProfits = (line: Line): Term[] => {
    if (!isLife(line) || isUnitLinked(line)) return [];
    if (given(line, "discretionary_benefits")) return [net(line)];
    const products = productsOn(v, line);
    const sharing = products.filter((product) => bonuses.includes(product));
    return sharing.length && sharing.length === products.length ? [net(line)] : sharing.map(valued);
  };
  return {
    all: overLines(v, isLife, net),
    unitLinked: overLines(v, isUnitLinked, net),
    withProfits: total(linesOf(v.rows("lines")).flatMap(withProfits)),
  };
}

function lifePart(v: Valuation): Term {
  const lines = linesOf(v.rows("lines"));
  if (lines.length ? !lines.some(isLife) : v.company.business === "general") {
    return nil("The company writes no life business.");
  }
  const on = (name: keyof typeof LIFE_FACTORS, base: Term): Term =>
    times(readRule(v, `minimum_life.${name}`), atLeastZero(base));
  const { all, unitLinked, withProfits } = netLifeProvisions(v);
  const discretionary = v.read("solvency2.discretionary_benefits");
  return minus(
    plus(
      on("guaranteed", minus(withProfits, discretionary)),
      on("unit_linked", unitLinked),
      on("other", minus(all, unitLinked, withProfits)),
      on("capital_at_risk", v.read(`${ID}.capital_at_risk`)),
    ),
    on("discretionary", discretionary),
  );
}

function nonLifePart(v: Valuation): Term {
  const lines = linesOf(v.rows("lines"));
  const terms = SEGMENTS.flatMap((segment) => {
    const own = lines.filter((line) => line.segment === segment);
    if (!own.length) return [];
    const on = (base: string, of: (line: Line) => Term): Term =>
      times(readRule(v, `minimum_${base}.${segment}`), atLeastZero(sum(own.map(of))));
    return [
      on("provisions", (line) => netBestEstimate(v, line)),
      on("premium", (line) => yearOfLine(v, line, "net_written")),
    ];
  });
  if (terms.length) return sum(terms);
  return v.company.business === "life"
    ? nil("The company writes no general business.")
    : overLines(
        v,
        () => false,
        (line) => netBestEstimate(v, line),
      );
}

const FIXED: Definition[] = [
  amount(`${ID}.non_life`, "Linear requirement for non-life business", "Article 250", nonLifePart),
  amount(`${ID}.life`, "Linear requirement for life business", "Article 251", lifePart),
  amount(`${ID}.linear`, "Linear minimum capital requirement", "Article 249", (v) =>
    plus(v.read(`${ID}.non_life`), v.read(`${ID}.life`)),
  ),
  amount(`${ID}.floor`, "Bottom of the corridor", "Article 248", (v) =>
    times(readRule(v, "corridor_floor"), v.read("solvency2.required")),
  ),
  amount(`${ID}.cap`, "Top of the corridor", "Article 248", (v) =>
    times(readRule(v, "corridor_cap"), v.read("solvency2.required")),
  ),
  amount(`${ID}.combined`, "Linear requirement within the corridor", "Article 248", (v) =>
    lowerOf(higherOf(v.read(`${ID}.linear`), v.read(`${ID}.floor`)), v.read(`${ID}.cap`)),
  ),
  charge(ID, "Minimum capital requirement", "Article 248", (v) =>
    higherOf(v.read(`${ID}.combined`), v.read(ABSOLUTE_FLOOR.id)),
  ),
  rule(
    "corridor_floor",
    "Minimum capital: least share of the solvency requirement",
    "Article 248",
    0.25,
  ),
  rule(
    "corridor_cap",
    "Minimum capital: greatest share of the solvency requirement",
    "Article 248",
    0.45,
  ),
  ...Object.entries(LIFE_FACTORS).map(([name, { label, value }]) =>
    rule(`minimum_life.${name}`, `Minimum capital factor on ${label}`, "Article 251", value),
  ),
  ABSOLUTE_FLOOR,
  exchangeRate(EURO),
  rule("captive", "Whether the reinsurer is a captive (1 for yes)", FLOOR_PLACE, 0, {
    unit: "number",
  }),
  ...Object.entries(FLOORS).map(([kind, { label, amounts }]) =>
    rule(
      `floor.${kind}`,
      `Absolute floor for ${label}, in euros`,
      FLOOR_PLACE,
      [
        { value: amounts[0], from: IN_FORCE },
        { value: amounts[1], from: "2022-10-19" },
      ],
      { unit: "number", range: [0, Infinity] },
    ),
  ),
];

const [FACTORS, REVIEWED_FACTORS] = [minimumFactors(false), minimumFactors(true)];

export function minimumFigures({ company, lines }: Dataset): Definition[] {
  const afterReview = company.year_end >= REVIEW || lines.some((row) => row.date >= REVIEW);
  return [...FIXED, ...(afterReview ? REVIEWED_FACTORS : FACTORS)];
}
