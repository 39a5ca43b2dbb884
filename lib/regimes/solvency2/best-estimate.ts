// The best estimate: as a line gives it, or from the policy file, or else from the provisions.
import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { distinct, type Named } from "@/lib/figures/performance/names";
import { minus, nil, nilUnlessEntered, plus, sum } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { overProducts } from "@/lib/life/portfolio";
import { isBooked, isLongTerm } from "@/lib/life/provisions";
import { isEntered } from "./entry";
import { given, isLife, isUnitLinked, linesOf, overLines, valuedWhole, type Line } from "./lines";
import { bonusesFromPolicies, hasUnits, hasUnmatchedProducts, productsOn } from "./products";
import { futureBonuses } from "./shocks";
import { amount, charge } from "./source";

export const VALUATION = "Directive 2009/138/EC, Articles 75 to 77";

const lineId = (key: string): string => `solvency2.best_estimate.line.${key}`;

/** Booked provisions may be for a product that is matched to no line, so they then stand. */
export const isFromPolicies = (v: Valuation, line: Line): boolean =>
  !given(line, "best_estimate") &&
  isLongTerm(line) &&
  productsOn(v, line).length > 0 &&
  !(line.rows.some(isBooked) && hasUnmatchedProducts(v));

/** The lines whose booked provisions give way, in own funds, to the policy valuation. */
export function revaluedLines(v: Valuation): Line[] {
  const totals = ["best_estimate", "best_estimate.life"].map((id) => v.read(`solvency2.${id}`));
  if (totals.some(isEntered)) return [];
  return linesOf(v.rows("lines")).filter(
    (line) =>
      isFromPolicies(v, line) && line.rows.some(isBooked) && !isEntered(v.read(lineId(line.key))),
  );
}

/** The policy valuation leaves out the claims already incurred. */
function fromPolicies(v: Valuation, line: Line, name: string, claims: Term | null): Term {
  const valued = productsOn(v, line).map(({ key }) => v.read(`product.${key}.${name}`));
  return sum(claims ? [...valued, claims] : valued);
}

export const incurred = (line: Line): Term | null =>
  given(line, "claims_reserve") ?? given(line, "incurred_claims");

/** Provisions that stand for it are less any margins that the line discloses. */
function bestEstimate(v: Valuation, line: Line): Term {
  if (isFromPolicies(v, line)) return fromPolicies(v, line, "best_estimate", incurred(line));
  const own = given(line, "best_estimate");
  if (own) return own;
  const provisions = v.read(`line.${line.key}.provisions`);
  const margins = (["risk_adjustment", "contractual_service_margin"] as const).flatMap(
    (column) => given(line, column) ?? [],
  );
  return margins.length ? minus(provisions, sum(margins)) : provisions;
}

/** With no net amount and no policies, no credit is taken for reinsurance. */
export function netBestEstimate(v: Valuation, line: Line): Term {
  const own = given(line, "net_best_estimate");
  if (own || !isFromPolicies(v, line)) return own ?? v.read(lineId(line.key));
  const claims = given(line, "net_claims_estimate") ?? incurred(line);
  return fromPolicies(v, line, "net_best_estimate", claims);
}

/** `valued` gives it from the policy file, for a company that has no lines. */
const estimate = (
  name: string,
  label: string,
  wanted: (line: Line) => boolean,
  valued?: (v: Valuation) => Term,
): Definition =>
  amount(`solvency2.best_estimate.${name}`, label, VALUATION, (v) => {
    if (!valuedWhole(v)) return overLines(v, wanted, (line) => v.read(lineId(line.key)));
    return valued ? valued(v) : nil("The company writes no general business.");
  });

const lineFigure = ({ key, name }: Named): Definition =>
  amount(lineId(key), `${name}: best estimate`, VALUATION, (v) =>
    overLines(
      v,
      (line) => line.key === key,
      (line) => bestEstimate(v, line),
    ),
  );

const TOTALS: Definition[] = [
  estimate("life", "Best estimate, life", isLife, (v) => v.read("life.best_estimate")),
  estimate("unit_linked", "Best estimate, unit-linked", isUnitLinked, (v) =>
    overProducts(v, (key) => v.read(`product.${key}.best_estimate`), hasUnits),
  ),
  estimate("non_life", "Best estimate, non-life and short-term health", (line) => !isLife(line)),
  amount("solvency2.best_estimate", "Best estimate", VALUATION, (v) =>
    plus(v.read("solvency2.best_estimate.life"), v.read("solvency2.best_estimate.non_life")),
  ),
  charge(
    "solvency2.discretionary_benefits",
    "Future discretionary benefits",
    "Article 206",
    (v) => {
      const parts = [
        ...linesOf(v.rows("lines")).flatMap((line) => given(line, "discretionary_benefits") ?? []),
        ...bonusesFromPolicies(v).map((product) => futureBonuses(v, product)),
      ];
      return parts.length ? sum(parts) : nilUnlessEntered("No line or product has any.");
    },
  ),
];

export const provisionFigures = ({ lines }: Dataset): Definition[] => [
  ...distinct(lines.map((row) => row.line)).map(lineFigure),
  ...TOTALS,
];
