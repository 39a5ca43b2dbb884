// The health and non-life modules, and the underwriting figures together.
import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { atLeastZero, nilUnlessEntered, plus, sum, times, valueOf } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { rootSumSquare } from "../common/definitions";
import { aggregated, type Matrix } from "../common/matrix";
import { askFor } from "../common/rulebook";
import { HEALTH, NON_LIFE } from "./correlations";
import { openToEntry } from "./entry";
import { lifeFigures } from "./life";
import { given, linesOf, type Line } from "./lines";
import { longTermHealthFigures } from "./long-term-health";
import { premiumReserveFigures } from "./premium-reserve";
import { productsUnder } from "./products";
import { HEALTH_SEGMENTS, NON_LIFE_SEGMENTS } from "./segments";
import { charge, readRule, rule } from "./source";

const linesIn = (v: Valuation, segments: Matrix): Line[] =>
  linesOf(v.rows("lines")).filter(({ segment }) => segment && segment in segments.risks);

/** With no lines to go by, any company but a life insurer may write the business. */
const mayWrite = (v: Valuation, segments: Matrix): boolean =>
  v.rows("lines").length ? linesIn(v, segments).length > 0 : v.company.business !== "life";

/** A catastrophe scenario, which is entered by a company that is exposed to it. */
function scenario(
  id: string,
  label: string,
  place: string,
  exposed: (v: Valuation) => boolean,
): Definition {
  return charge(id, label, place, (v) =>
    exposed(v)
      ? askFor(v, id, label)
      : nilUnlessEntered("The company writes no business that bears it."),
  );
}

/** Asks once for the whole charge, until the actuary starts to enter its scenarios. */
function catastrophe(
  id: string,
  label: string,
  place: string,
  scenarios: Definition[],
  combine: Definition["formula"],
): Definition[] {
  const whole = charge(id, label, place, (v) => {
    const values = scenarios.map((each) => valueOf(v.read(each.id)));
    return values.includes(null) && !values.some(Boolean) ? askFor(v, id, label) : combine(v);
  });
  return [...scenarios, whole];
}

/** Discontinuance raises provisions only where they count on profit from future premiums. */
function lapse(id: string, label: string, place: string, segments: Matrix): Definition {
  return charge(id, label, place, (v) => {
    const profits = linesIn(v, segments).flatMap((line) => given(line, "expected_profit") ?? []);
    return profits.length
      ? times(readRule(v, "discontinuance"), sum(profits.map(atLeastZero)))
      : nilUnlessEntered("No line gives a profit expected from future premiums, so none is lost.");
  });
}

const HEALTH_SCENARIOS = {
  mass_accident: "Mass accident",
  accident_concentration: "Accident concentration",
  pandemic: "Pandemic",
};

export const writesShortTermHealth = (v: Valuation): boolean => mayWrite(v, HEALTH_SEGMENTS);

const writesHealth = (v: Valuation): boolean =>
  writesShortTermHealth(v) ||
  productsUnder(v, "health").length > 0 ||
  valueOf(v.read("solvency2.health.slt")) !== 0;

const HEALTH_MODULE: Definition[] = [
  lapse(
    "solvency2.health.non_slt.lapse",
    "Short-term health: lapse risk",
    "Article 150",
    HEALTH_SEGMENTS,
  ),
  charge("solvency2.health.non_slt", "Short-term health risk", "Article 145", (v) =>
    rootSumSquare(
      v.read("solvency2.health.non_slt.premium_reserve"),
      v.read("solvency2.health.non_slt.lapse"),
    ),
  ),
  ...catastrophe(
    "solvency2.health.catastrophe",
    "Health catastrophe risk",
    "Article 160",
    Object.entries(HEALTH_SCENARIOS).map(([name, label]) =>
      scenario(`solvency2.health.catastrophe.${name}`, label, "Article 160", writesHealth),
    ),
    (v) =>
      rootSumSquare(
        ...Object.keys(HEALTH_SCENARIOS).map((name) =>
          v.read(`solvency2.health.catastrophe.${name}`),
        ),
      ),
  ),
  ...aggregated({ id: "solvency2.health", label: "Health underwriting risk", matrix: HEALTH }),
];

const CATASTROPHE = "solvency2.non_life.catastrophe";
const writesNonLife = (v: Valuation): boolean => mayWrite(v, NON_LIFE_SEGMENTS);

const NON_LIFE_MODULE: Definition[] = [
  ...catastrophe(
    CATASTROPHE,
    "Non-life catastrophe risk",
    "Article 119",
    [
      scenario(`${CATASTROPHE}.natural`, "Natural catastrophe", "Article 119", writesNonLife),
      scenario(
        `${CATASTROPHE}.non_proportional`,
        "Catastrophe on non-proportional property reinsurance",
        "Article 119",
        (v) =>
          linesIn(v, NON_LIFE_SEGMENTS).some(
            (line) => line.segment === "non_proportional_property",
          ),
      ),
      scenario(`${CATASTROPHE}.man_made`, "Man-made catastrophe", "Article 119", writesNonLife),
      scenario(`${CATASTROPHE}.other`, "Other non-life catastrophe", "Article 119", writesNonLife),
    ],
    (v) => {
      const part = (name: string): Term => v.read(`${CATASTROPHE}.${name}`);
      return rootSumSquare(
        plus(part("natural"), part("non_proportional")),
        part("man_made"),
        part("other"),
      );
    },
  ),
  lapse("solvency2.non_life.lapse", "Non-life lapse risk", "Article 118", NON_LIFE_SEGMENTS),
  ...aggregated({
    id: "solvency2.non_life",
    label: "Non-life underwriting risk",
    matrix: NON_LIFE,
  }),
  rule("discontinuance", "Share of general policies that discontinue", "Articles 118 and 150", 0.4),
];

export function underwritingFigures(dataset: Dataset): Definition[] {
  const { lines } = dataset;
  return [
    ...lifeFigures(dataset),
    ...premiumReserveFigures({
      prefix: "solvency2.health.non_slt.premium_reserve",
      label: "Health premium and reserve risk",
      segments: HEALTH_SEGMENTS,
      lines,
    }),
    ...longTermHealthFigures(dataset),
    ...HEALTH_MODULE.map(openToEntry),
    ...premiumReserveFigures({
      prefix: "solvency2.non_life.premium_reserve",
      label: "Non-life premium and reserve risk",
      segments: NON_LIFE_SEGMENTS,
      lines,
    }),
    ...NON_LIFE_MODULE.map(openToEntry),
  ];
}
