// Operational risk (Article 204).
import type { Dataset } from "@/lib/dataset/dataset";
import { annual } from "@/lib/figures/annual";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { missingSheet } from "@/lib/figures/inputs";
import {
  atLeastZero,
  higherOf,
  lowerOf,
  minus,
  nil,
  over,
  plus,
  sum,
  times,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { given, isLife, isUnitLinked, linesOf, valuedWhole, yearOfLine, type Line } from "./lines";
import { hasUnits, productsUnder } from "./products";
import { amount, charge, readRule, rule } from "./source";

const PLACE = "Article 204";
const ID = "solvency2.operational";

/** Where its lines do not give their earned premium, the company's is shared by written premium. */
function earned(v: Valuation, everWritten: Line[], wanted: (line: Line) => boolean): Term {
  const whole = (): Term => annual(v, "accounts.gross_earned_premium");
  const lines = linesOf(v.rows("lines"));
  const known = lines.length ? lines : everWritten;
  if (!known.length) return missingSheet("lines", v.date);
  const chosen = known.filter(wanted);
  if (!chosen.length) return nil("The lines of business include none.");
  if (lines.length && chosen.every((line) => given(line, "gross_earned_premium"))) {
    return sum(chosen.map((line) => yearOfLine(v, line, "gross_earned_premium")));
  }
  if (chosen.length === known.length) return whole();
  if (!lines.length) return missingSheet("lines", v.date);
  const written = (some: Line[]): Term => sum(some.map((line) => yearOfLine(v, line, "written")));
  return times(whole(), over(written(chosen), written(lines)));
}

function onPremium(v: Valuation, kind: "life" | "non_life"): Term {
  const id = `${ID}.${kind}_premium`;
  const growth = minus(v.read(id), times(readRule(v, "operational_growth"), v.lastYear(id)));
  return times(readRule(v, `operational_${kind}_premium`), plus(v.read(id), atLeastZero(growth)));
}

const FIXED: Definition[] = [
  amount(`${ID}.on_premium`, "Operational risk on premium", `${PLACE}(3)`, (v) =>
    plus(onPremium(v, "life"), onPremium(v, "non_life")),
  ),
  amount(`${ID}.on_provisions`, "Operational risk on provisions", `${PLACE}(4)`, (v) => {
    const estimate = (name: string): Term => v.read(`solvency2.best_estimate.${name}`);
    return plus(
      times(
        readRule(v, "operational_life_provisions"),
        atLeastZero(minus(estimate("life"), estimate("unit_linked"))),
      ),
      times(readRule(v, "operational_non_life_provisions"), atLeastZero(estimate("non_life"))),
    );
  }),
  amount(`${ID}.cap`, "Cap on operational risk", `${PLACE}(1)`, (v) =>
    times(readRule(v, "operational_cap"), v.read("solvency2.basic")),
  ),
  charge(ID, "Operational risk", `${PLACE}(1)`, (v) =>
    plus(
      lowerOf(
        v.read(`${ID}.cap`),
        higherOf(v.read(`${ID}.on_premium`), v.read(`${ID}.on_provisions`)),
      ),
      times(readRule(v, "operational_unit_linked"), annual(v, "accounts.unit_linked_expenses")),
    ),
  ),
  rule("operational_life_premium", "Operational risk: rate on life premium", PLACE, 0.04),
  rule("operational_non_life_premium", "Operational risk: rate on non-life premium", PLACE, 0.03),
  rule("operational_growth", "Operational risk: growth threshold", PLACE, 1.2, { range: [0, 10] }),
  rule("operational_life_provisions", "Operational risk: rate on life provisions", PLACE, 0.0045),
  rule(
    "operational_non_life_provisions",
    "Operational risk: rate on non-life provisions",
    PLACE,
    0.03,
  ),
  rule("operational_cap", "Operational risk: cap on the basic requirement", PLACE, 0.3),
  rule("operational_unit_linked", "Operational risk: rate on unit-linked expenses", PLACE, 0.25),
];

export function operationalFigures({ lines }: Dataset): Definition[] {
  const everWritten = linesOf(lines);
  // With no lines in any year, the latest policy file shows whether any premium is unit-linked.
  const unsplit = (v: Valuation): boolean => {
    const latest = v.at(v.company.year_end);
    return (
      !lines.length &&
      valuedWhole(latest) &&
      !productsUnder(latest, "life", "health").some(hasUnits)
    );
  };
  return [
    amount(
      `${ID}.life_premium`,
      "Gross earned life premium, other than unit-linked",
      `${PLACE}(3)`,
      (v) =>
        unsplit(v)
          ? annual(v, "accounts.gross_earned_premium")
          : earned(v, everWritten, (line) => isLife(line) && !isUnitLinked(line)),
    ),
    amount(`${ID}.non_life_premium`, "Gross earned non-life premium", `${PLACE}(3)`, (v) =>
      unsplit(v)
        ? nil("The company writes no general business.")
        : earned(v, everWritten, (line) => !isLife(line)),
    ),
    ...FIXED,
  ];
}
