// The basic requirement, the adjustment and the solvency capital requirement.
import type { Definition, Valuation } from "@/lib/figures/definition";
import { valueOfClasses } from "@/lib/figures/inputs";
import {
  aggregate,
  atLeastZero,
  constant,
  lowerOf,
  minus,
  nilUnlessEntered,
  plus,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { correlationParameter } from "../common/matrix";
import { BASIC } from "./correlations";
import { isEntered } from "./entry";
import { given, linesOf } from "./lines";
import { amount, charge, entered, readRule, rule } from "./source";

const modules = (v: Valuation): Term[] =>
  Object.keys(BASIC.risks).map((name) => v.read(`solvency2.${name}`));

export const BASIC_FIGURES: Definition[] = [
  charge("solvency2.intangible", "Intangible asset risk", "Article 203", (v) =>
    v.rows("assets").length
      ? times(readRule(v, "intangible_fall"), valueOfClasses(v, ["intangible"]))
      : nilUnlessEntered(
          "With no schedule of assets, no intangible is taken to have a market value.",
        ),
  ),
  amount("solvency2.basic.undiversified", "Sum of the modules", "Article 87", (v) =>
    plus(...modules(v), v.read("solvency2.intangible")),
  ),
  amount("solvency2.basic.diversification", "Diversification between modules", "Article 87", (v) =>
    minus(v.read("solvency2.basic.undiversified"), v.read("solvency2.basic")),
  ),
  charge("solvency2.basic", "Basic solvency capital requirement", "Article 87", (v) =>
    plus(
      aggregate(modules(v), (i, j) => v.read(correlationParameter(BASIC, i, j))),
      v.read("solvency2.intangible"),
    ),
  ),
  rule("intangible_fall", "Fall in intangible assets", "Article 203", 0.8),
];

const ID = "solvency2.adjustment";

/** Whether an input is still at the nil that it has until it is given. */
const unclaimed = (term: Term): boolean =>
  term.kind === "figure" &&
  !term.figure.entry &&
  term.figure.formula.kind === "stated" &&
  term.figure.formula.unlessEntered === true;

const relief = (...about: Parameters<typeof amount>): Definition => ({
  ...amount(...about),
  range: [-Infinity, 0],
});
const negated = (term: Term): Term => minus(constant(0), term);

export const REQUIREMENT_FIGURES: Definition[] = [
  entered(
    "solvency2.basic.net",
    "Basic requirement once discretionary benefits are cut",
    "Article 206",
  ),
  relief(`${ID}.provisions`, "Losses absorbed by discretionary benefits", "Article 206", (v) => {
    const benefits = v.read("solvency2.discretionary_benefits");
    if (unclaimed(benefits)) return nilUnlessEntered("No future discretionary benefits are given.");
    const net = v.read("solvency2.basic.net");
    const claimed =
      isEntered(benefits) ||
      linesOf(v.rows("lines")).some((line) => given(line, "discretionary_benefits"));
    if (!claimed && !isEntered(net))
      return nilUnlessEntered("The policy file’s bonuses are not taken to be cut after a loss.");
    const absorbed = minus(v.read("solvency2.basic"), net);
    return negated(atLeastZero(lowerOf(absorbed, benefits)));
  }),
  charge(
    `${ID}.revaluation_tax`,
    "Deferred tax on the revaluations, less deferred tax assets",
    "Article 207",
    (v) => {
      const net = minus(v.read("solvency2.own_funds.tax"), valueOfClasses(v, ["deferred_tax"]));
      return (valueOf(net) ?? 0) > 0
        ? net
        : nilUnlessEntered("The data shows no net deferred tax liability at Solvency II values.");
    },
  ),
  charge(
    `${ID}.other_tax`,
    "Deferred tax liabilities in the accounts, and tax on demonstrated future profits",
    "Article 207",
    () => nilUnlessEntered("None is given."),
  ),
  charge(
    `${ID}.tax_capacity`,
    "Net deferred tax liabilities, and tax on demonstrated future profits",
    "Article 207",
    (v) => {
      const parts = [v.read(`${ID}.revaluation_tax`), v.read(`${ID}.other_tax`)];
      return parts.every(unclaimed)
        ? nilUnlessEntered("None is shown, so no relief for tax is taken.")
        : plus(...parts);
    },
  ),
  relief(`${ID}.deferred_tax`, "Losses absorbed by deferred tax", "Article 207", (v) => {
    const capacity = v.read(`${ID}.tax_capacity`);
    if (unclaimed(capacity))
      return nilUnlessEntered("No deferred tax is shown that could absorb a loss.");
    const loss = plus(
      v.read("solvency2.basic"),
      v.read(`${ID}.provisions`),
      v.read("solvency2.operational"),
    );
    return negated(atLeastZero(lowerOf(times(v.read("accounts.tax_rate"), loss), capacity)));
  }),
  amount(ID, "Adjustment for loss absorption", "Article 205", (v) => {
    const parts = [v.read(`${ID}.provisions`), v.read(`${ID}.deferred_tax`)];
    return parts.every(unclaimed)
      ? nilUnlessEntered("No relief is taken for discretionary benefits or deferred tax.")
      : plus(...parts);
  }),
  charge("solvency2.add_on", "Capital add-on", "Directive 2009/138/EC, Article 37", () =>
    nilUnlessEntered("The supervisor is taken to have set none."),
  ),
  charge(
    "solvency2.required",
    "Solvency capital requirement",
    "Directive 2009/138/EC, Article 103",
    (v) =>
      plus(
        v.read("solvency2.basic"),
        v.read("solvency2.operational"),
        v.read(ID),
        v.read("solvency2.add_on"),
      ),
  ),
];
