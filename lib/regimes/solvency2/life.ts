// Life underwriting risk (Articles 136 to 143), and the capital at risk in the policy file.
import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { atLeastZero, higherOf, nilUnlessEntered, times } from "@/lib/figures/terms";
import {
  ANNUITIES,
  ASSURANCES,
  DEPOSITS,
  GROUP_RISK,
  ILLNESS,
  SAVINGS,
  withLinesOutside,
} from "@/lib/life/outside-file";
import { estimated } from "@/lib/life/portfolio";
import { byProduct, fromPolicies, type ByProduct } from "@/lib/life/revaluation";
import { aggregated } from "../common/matrix";
import { LIFE } from "./correlations";
import { openToEntry } from "./entry";
import { hasNoSegment } from "./lines";
import { moduleOf, productsUnder } from "./products";
import { bears, massLapse, shockParameters, shocked, type OnProducts } from "./shocks";
import { charge, cite, readRule, rule } from "./source";

const ID = "solvency2.life";

export const floored: Pick<ByProduct, "total"> = { total: (_, over) => atLeastZero(over()) };

export const worstLapse = (v: Valuation, id: string): ReturnType<typeof higherOf> =>
  higherOf(...["up", "down", "mass"].map((way) => v.read(`${id}.lapse_${way}`)));

const about = (
  id: string,
  label: string,
  article: string,
): Omit<Definition, "formula" | "unit"> => ({
  id,
  label,
  cite: cite(`Article ${article}`),
  range: [0, Infinity],
});

const AT_RISK = {
  name: "Capital at risk",
  basis: [
    "Each policy’s death or disability benefit less its best estimate, net of reinsurance and floored at zero.",
  ],
};

function revisable(dataset: Dataset): Definition[] {
  const [whole, ...products] = byProduct(dataset, {
    ...about(
      `${ID}.revision.annuities`,
      "Best estimate of life annuities that can be revised",
      "141",
    ),
    ...shocked("life", "revisable"),
  }) as [Definition, ...Definition[]];
  const dormant = !dataset.products.some((row) => bears("revisable", row));
  const formula: Definition["formula"] = (v) =>
    productsUnder(v, "life").some(({ row }) => bears("revisable", row))
      ? whole.formula(v)
      : nilUnlessEntered("No product is marked as one that can be revised.");
  return [{ ...whole, formula }, ...products.map((each) => ({ ...each, dormant }))];
}

const MODULE: Definition[] = [
  charge(`${ID}.revision`, "Revision risk", "Article 141", (v) =>
    times(readRule(v, "revision.life"), v.read(`${ID}.revision.annuities`)),
  ),
  rule("revision.life", "Rise in life annuities that can be revised", "Article 141", 0.03),
  ...aggregated({ id: ID, label: "Life underwriting risk", matrix: LIFE }),
].map(openToEntry);

export function lifeFigures(dataset: Dataset): Definition[] {
  const dormant = !dataset.policies.length;
  const risk = (
    name: string,
    label: string,
    article: string,
    how: OnProducts & Partial<ByProduct>,
  ): Definition[] => byProduct(dataset, { ...about(`${ID}.${name}`, label, article), ...how });
  const definitions = [
    ...risk("mortality", "Mortality risk", "137", shocked("life", "mortality")),
    ...risk("longevity", "Longevity risk", "138", shocked("life", "longevity")),
    ...risk("disability", "Disability and morbidity risk", "139", {
      ...shocked("life", "disability"),
      ...floored,
    }),
    ...risk("expense", "Life expense risk", "140", { ...shocked("life", "expense"), ...floored }),
    ...risk("lapse_up", "Loss if lapses rise", "142(2)", {
      ...shocked("life", "lapse_up"),
      dormant,
    }),
    ...risk("lapse_down", "Loss if lapses fall", "142(3)", {
      ...shocked("life", "lapse_down"),
      dormant,
    }),
    ...risk("lapse_mass", "Loss in a mass lapse", "142(6)", { ...massLapse("life"), dormant }),
    fromPolicies(about(`${ID}.lapse`, "Lapse risk", "142(1)"), (v) => worstLapse(v, ID)),
    ...risk("catastrophe", "Life catastrophe risk", "143", shocked("life", "catastrophe")),
    ...byProduct(dataset, {
      ...about("solvency2.minimum.capital_at_risk", "Capital at risk", "251"),
      applies: (product, v) => moduleOf(product, v) !== null,
      term: (v, key) => estimated(v, key, AT_RISK, ({ totals }) => totals.capitalAtRisk),
    }),
    ...shockParameters("life", dormant),
    ...revisable(dataset),
    ...MODULE,
  ];
  const lives = [...ASSURANCES, ...SAVINGS, ...GROUP_RISK];
  const bearers = {
    [`${ID}.mortality`]: lives,
    [`${ID}.longevity`]: ANNUITIES,
    [`${ID}.expense`]: [...lives, ...ANNUITIES, ...DEPOSITS],
    [`${ID}.lapse`]: [...ASSURANCES, ...SAVINGS, ...DEPOSITS],
    [`${ID}.catastrophe`]: lives,
    "solvency2.minimum.capital_at_risk": [...lives, ...ILLNESS],
  };
  return withLinesOutside(definitions, bearers, hasNoSegment);
}
