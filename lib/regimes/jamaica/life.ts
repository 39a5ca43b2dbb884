// The insurance risk components that come from the policy file. A set is a product.
import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { cell } from "@/lib/figures/inputs";
import {
  atLeastZero,
  constant,
  higherOf,
  ifAbove,
  minus,
  nil,
  over,
  plus,
  squareRoot,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { basisAt } from "@/lib/life/basis";
import {
  ANNUITIES,
  ASSURANCES,
  GROUP_RISK,
  ILLNESS,
  SAVINGS,
  withLinesOutside,
} from "@/lib/life/outside-file";
import { overProducts, portfolioAt } from "@/lib/life/portfolio";
import { byProduct, fromPolicies, productId, type ByProduct } from "@/lib/life/revaluation";
import type { Drafter } from "@/lib/report/compose/drafter";
import type { Paragraph } from "@/lib/report/model/rich-text";
import { specifiedRates } from "./discount";
import { SHOCKED, shockParameters } from "./life-shocks";
import {
  bearsMorbidityLevel,
  bearsMorbidityTrend,
  canLapse,
  coverOf,
  isAccidental,
  isAnnuity,
  isAssurance,
  isDisability,
  isHealth,
  isInsurance,
  type Applies,
} from "./products";
import { cite as section } from "./source";

type Shock = Parameters<typeof SHOCKED.term>[2]["uses"][number];

const NET = "The change in the product’s liability, net of registered reinsurance";
const TESTS: Shock[] = ["deathSupportedTest", "lapsesUp", "lapsesDown"];

function shocked(v: Valuation, key: string, shock: Shock, words: string): Term {
  const inputs = TESTS.includes(shock) ? undefined : specifiedRates(v)?.inputs;
  const rates = inputs
    ? " The Commission’s rates take the place of the yield curve in discounting."
    : "";
  return SHOCKED.term(v, key, { basis: `${NET}, ${words}.${rates}`, uses: [shock], inputs });
}

/** The best estimate, net of only the reinsurance that is registered. */
function retainedLiability(v: Valuation, key: string): Term {
  const { row } = basisAt(v).products.get(key)!;
  const net = v.read(`product.${key}.net_best_estimate`);
  if (!row.unregistered_share) return net;
  const share = cell("products", row, "unregistered_share", row.product, "ratio");
  return plus(net, times(share, v.read(`product.${key}.reinsurance_asset`)));
}

/** Volatility is combined within basic death cover and within accidental, and the two then add. */
export function volatilityOfPolicies(v: Valuation, accidental: boolean): Term {
  const square = (key: string): Term => {
    const own = v.read(productId("jamaica.mortality.volatility", key));
    return times(own, own);
  };
  return squareRoot(
    overProducts(
      v,
      square,
      (product) => isAssurance(product, v) && isAccidental(coverOf(product, v)) === accidental,
    ),
  );
}

const rootSumSquare: ByProduct["total"] = (_, all) => squareRoot(all((own) => times(own, own)));

/** Defines the figures of one section of the text. Workings are listed only beside a policy file. */
function definer(dataset: Dataset, number: string, applies: Applies) {
  const define = (id: string, label: string, term: ByProduct["term"], more: Partial<ByProduct>) =>
    byProduct(dataset, {
      id: `jamaica.${id}`,
      label,
      cite: section(number),
      applies,
      term,
      ...more,
    });
  return {
    working: (
      id: string,
      label: string,
      term: ByProduct["term"],
      independent = false,
    ): Definition[] =>
      define(`policies.${id}`, label, term, {
        dormant: !dataset.policies.length,
        total: independent ? rootSumSquare : undefined,
      }),
    charge: (
      id: string,
      label: string,
      term: ByProduct["term"],
      more: Partial<ByProduct> = {},
    ): Definition[] =>
      define(id, label, term, {
        range: [0, Infinity],
        total: (_, all) => atLeastZero(all()),
        ...more,
      }),
  };
}

const working = (v: Valuation, name: string, key: string): Term =>
  v.read(productId(`jamaica.policies.${name}`, key));

function mortality(dataset: Dataset): Definition[] {
  const { working: step, charge } = definer(dataset, "2.3.2.1", isAssurance);
  const shock = (id: string, label: string, name: Shock, words: string): Definition[] =>
    step(id, label, (v, key) => shocked(v, key, name, words));
  const designated = (ifDeathSupported: string, otherwise: string) => (v: Valuation, key: string) =>
    ifAbove(
      working(v, "mortality_test", key),
      constant(0),
      working(v, ifDeathSupported, key),
      working(v, otherwise, key),
    );
  return [
    ...shock(
      "mortality_test",
      "Test for death supported business",
      "deathSupportedTest",
      "with lighter mortality and faster improvement. A rise makes it death supported",
    ),
    ...shock("heavier", "Loss if mortality is heavier", "heavier", "with heavier mortality"),
    ...shock("lighter", "Loss if mortality is lighter", "lighter", "with lighter mortality"),
    ...shock(
      "slower_trend",
      "Loss if mortality improves more slowly",
      "slowerTrend",
      "with slower improvement, and then none",
    ),
    ...shock(
      "faster_trend",
      "Loss if mortality improves faster",
      "fasterTrend",
      "with faster improvement",
    ),
    ...step("face_amount", "Net face amount", (v, key) =>
      SHOCKED.term(v, key, {
        basis: "Each policy’s death benefit today, net of registered reinsurance.",
        uses: ["faceAmount"],
      }),
    ),
    ...step(
      "claims_deviation",
      "Standard deviation of next year’s net death claims",
      (v, key) =>
        SHOCKED.term(v, key, {
          basis:
            "The root of the sum, over the policies, of q(1 − q) times the square of the net death benefit.",
          uses: ["claimsVariance"],
          combine: (variance) => Math.sqrt(variance!),
        }),
      true,
    ),
    ...charge("mortality.level", "Mortality level risk", designated("lighter", "heavier")),
    ...charge(
      "mortality.trend",
      "Mortality trend risk",
      designated("faster_trend", "slower_trend"),
    ),
    ...charge(
      "mortality.volatility",
      "Mortality volatility risk",
      (v, key) => {
        const face = working(v, "face_amount", key);
        if (valueOf(face) === 0) return nil("No death benefit is retained.");
        const atRisk = atLeastZero(minus(face, retainedLiability(v, key)));
        return times(
          v.read("jamaica.parameter.volatility_multiple"),
          working(v, "claims_deviation", key),
          over(atRisk, face),
        );
      },
      {
        total: (v) => {
          const accidental = portfolioAt(v)?.products.some((each) =>
            isAccidental(coverOf(each, v)),
          );
          return plus(
            volatilityOfPolicies(v, false),
            ...(accidental ? [volatilityOfPolicies(v, true)] : []),
          );
        },
      },
    ),
    ...charge("mortality.catastrophe", "Mortality catastrophe risk", (v, key) =>
      shocked(v, key, "catastrophe", "with more deaths in the next twelve months"),
    ),
  ];
}

function longevity(dataset: Dataset): Definition[] {
  const { charge } = definer(dataset, "2.3.2.2", isAnnuity);
  return [
    ...charge("longevity.level", "Longevity level risk", (v, key) =>
      shocked(v, key, "longevityLevel", "with lighter mortality"),
    ),
    ...charge("longevity.trend", "Longevity trend risk", (v, key) =>
      shocked(v, key, "longevityTrend", "with faster improvement"),
    ),
  ];
}

function morbidity(dataset: Dataset): Definition[] {
  const { charge } = definer(dataset, "2.3.2.3", isHealth);
  // prettier-ignore
  const parts: [id: string, label: string, shock: Shock, applies: Applies, words: string][] = [
    ["claims.level", "claims: level", "morbidityLevel", bearsMorbidityLevel, "higher inception rates in every year"],
    ["claims.trend", "claims: trend", "morbidityTrend", bearsMorbidityTrend, "no improvement in inception rates"],
    ["claims.volatility", "claims: volatility", "morbidityVolatility", isHealth, "higher inception rates in the first year"],
    ["claims.catastrophe", "claims: catastrophe", "morbidityCatastrophe", isHealth, "higher inception rates in the first year"],
    ["termination.level", "termination: level", "terminationLevel", isDisability, "fewer recoveries and deaths among those now claiming"],
    ["termination.trend", "termination: trend", "terminationTrend", isDisability, "no improvement in recovery rates"],
  ];
  return parts.flatMap(([id, label, shock, applies, words]) =>
    charge(
      `morbidity_${id}`,
      `Morbidity ${label} risk`,
      (v, key) => shocked(v, key, shock, `with ${words}`),
      { applies },
    ),
  );
}

function lapse(dataset: Dataset): Definition[] {
  const { working: step, charge } = definer(dataset, "2.3.2.4", canLapse);
  const shock = (id: string, label: string, name: Shock, words: string): Definition[] =>
    step(id, label, (v, key) => shocked(v, key, name, words));
  const designation = (kind: "sensitive" | "supported"): Definition[] => {
    const id = `lapse_${kind}`;
    const ofKind = (v: Valuation, key: string, amount: Term): Term => {
      const [up, down] = [working(v, "lapses_up", key), working(v, "lapses_down", key)];
      return kind === "supported"
        ? ifAbove(down, up, amount, constant(0))
        : ifAbove(down, up, constant(0), amount);
    };
    const dormant = { dormant: !dataset.policies.length };
    return [
      ...charge(
        `${id}.level`,
        `Lapse ${kind} business: level, trend and volatility risk`,
        (v, key) => ofKind(v, key, working(v, "adverse_lapses", key)),
        dormant,
      ),
      ...charge(
        `${id}.catastrophe`,
        `Lapse ${kind} business: catastrophe risk`,
        (v, key) => ofKind(v, key, atLeastZero(working(v, `${kind}_catastrophe`, key))),
        dormant,
      ),
      fromPolicies(
        {
          id: `jamaica.${id}`,
          label: `Lapse risk, lapse ${kind}`,
          cite: section("2.3.2.4"),
          range: [0, Infinity],
        },
        (v) => higherOf(v.read(`jamaica.${id}.catastrophe`), v.read(`jamaica.${id}.level`)),
      ),
    ];
  };
  return [
    ...shock(
      "lapses_up",
      "Loss if lapses rise in every year",
      "lapsesUp",
      "with higher lapses. If this is the larger of the two tests, it is lapse sensitive",
    ),
    ...shock(
      "lapses_down",
      "Loss if lapses fall in every year",
      "lapsesDown",
      "with lower lapses. If this is the larger of the two tests, it is lapse supported",
    ),
    ...shock(
      "adverse_lapses",
      "Loss if lapses move adversely at each duration",
      "adverseLapses",
      "with each policy’s lapses higher in the months when its surrender value exceeds its best estimate, and lower in the others",
    ),
    ...shock(
      "sensitive_catastrophe",
      "Loss if first-year lapses surge",
      "sensitiveCatastrophe",
      "with far more lapses in the next twelve months",
    ),
    ...shock(
      "supported_catastrophe",
      "Loss if first-year lapses slump",
      "supportedCatastrophe",
      "with far fewer lapses in the next twelve months",
    ),
    ...designation("sensitive"),
    ...designation("supported"),
  ];
}

export function lifeFigures(dataset: Dataset): Definition[] {
  const { charge } = definer(dataset, "2.3.2.5", isInsurance);
  const definitions = [
    ...[mortality, longevity, morbidity, lapse].flatMap((risk) => risk(dataset)),
    ...charge("expense", "Expense risk", (v, key) =>
      shocked(v, key, "expense", "with higher renewal expenses"),
    ),
    ...shockParameters(!dataset.policies.length),
  ];
  // Mortality and morbidity outside the policy file are given as sets.
  const individual = [...ASSURANCES, ...SAVINGS, ...ILLNESS];
  return withLinesOutside(definitions, {
    "jamaica.longevity.level": ANNUITIES,
    "jamaica.longevity.trend": ANNUITIES,
    "jamaica.lapse_sensitive": individual,
    "jamaica.lapse_supported": individual,
    "jamaica.expense": [...individual, ...ANNUITIES, ...GROUP_RISK],
  });
}

export function lifeMethod(d: Drafter): Paragraph[] {
  if (!d.known("life.pv_benefits")) return [];
  return [
    d.p(
      d.s`Insurance risks revalue every policy, net of registered reinsurance, and each product is a set. A
    product is death supported when lighter mortality raises its liability, and lapse supported when
    lower lapses cost more than higher ones. The level shock to lapses is upward in each month when
    a policy’s surrender value exceeds its best estimate, and downward in the others. The first year
    of a shock is the twelve months after the valuation date. The cash flows leave out the time value of
    any guarantee, and group business bears no lapse risk.`,
      d.rows("licat_rates").length > 0 &&
        d.s`The charges are discounted at the Commission’s rates, and the two tests on the company’s yield curve.`,
    ),
  ];
}
