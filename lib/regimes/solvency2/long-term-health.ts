// Health business that is written like life (Articles 151 to 159).
import { hasFund } from "@/lib/actuarial/life/basis";
import type { Dataset } from "@/lib/dataset/dataset";
import { slug } from "@/lib/dataset/vocabulary";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { atLeastZero, higherOf, nilUnlessEntered, plus, times, valueOf } from "@/lib/figures/terms";
import { capitalised } from "@/lib/figures/wording";
import { ILLNESS, withLinesOutside } from "@/lib/life/outside-file";
import { bookAt } from "@/lib/life/portfolio";
import { solvency2Module } from "@/lib/life/products";
import { byProduct, productId, type ByProduct } from "@/lib/life/revaluation";
import { aggregated } from "../common/matrix";
import { askFor } from "../common/rulebook";
import { SLT } from "./correlations";
import { isEntered, openToEntry } from "./entry";
import { floored, worstLapse } from "./life";
import { hasNoSegment, isLife, linesOf, type Line } from "./lines";
import { productsUnder } from "./products";
import { massLapse, shockParameters, shocked, type OnProducts } from "./shocks";
import { charge, cite, readRule, rule } from "./source";

const ID = "solvency2.health.slt";
const LABEL = "Long-term health risk";
const titled = (words: string): string => `${capitalised(words)}, long-term health`;

const hasEnteredRisks = (v: Valuation): boolean =>
  v.rows("entered").some(({ figure }) => figure.includes(`${ID}.`));

/** The lines of sickness cover, at a company with no policy file, for which no health risk is entered. */
export const unmeasuredSickness = (v: Valuation): Line[] =>
  bookAt(v) || hasEnteredRisks(v)
    ? []
    : linesOf(v.rows("lines")).filter((line) => isLife(line) && ILLNESS.includes(line.class));

/** Their charge is unknown, and not nil, unless a life charge that is entered may stand for it. */
function isUnknown(v: Valuation): boolean {
  if (!unmeasuredSickness(v).length || isEntered(v.read("solvency2.life"))) return false;
  return !valueOf(v.read("solvency2.life.disability"));
}

function medical(v: Valuation): ReturnType<typeof higherOf> {
  const id = `${ID}.disability.medical`;
  // The engine cannot tell the medical payments of a policy with a fund from its savings.
  const saves = productsUnder(v, "health").some(
    ({ row }) => solvency2Module(row) === "health_medical" && hasFund(row.type),
  );
  if (saves) return askFor(v, id, titled("medical expense risk"));
  return atLeastZero(higherOf(v.read(`${id}_up`), v.read(`${id}_down`)));
}

const MODULE: Definition[] = [
  charge(`${ID}.disability.medical`, titled("medical expense risk"), "Article 155", medical),
  charge(`${ID}.disability`, titled("disability risk"), "Article 154", (v) =>
    plus(v.read(`${ID}.disability.medical`), v.read(`${ID}.disability.income`)),
  ),
  charge(`${ID}.revision`, titled("revision risk"), "Article 158", (v) =>
    times(readRule(v, "revision.health"), v.read(`${ID}.revision.annuities`)),
  ),
  rule("revision.health", "Rise in health annuities that can be revised", "Article 158", 0.04),
  charge(`${ID}.lapse`, titled("lapse risk"), "Article 159", (v) => worstLapse(v, ID)),
  ...aggregated({ id: ID, label: LABEL, matrix: SLT }).map((each): Definition =>
    each.id === ID
      ? { ...each, formula: (v) => (isUnknown(v) ? askFor(v, ID, LABEL) : each.formula(v)) }
      : each,
  ),
].map(openToEntry);

export function longTermHealthFigures(dataset: Dataset): Definition[] {
  const keys = dataset.products
    .filter((row) => solvency2Module(row) !== "life")
    .map((row) => slug(row.product));
  const dormant = !keys.length || !dataset.policies.length;
  const figures = (
    name: string,
    label: string,
    article: string,
    how: OnProducts & Partial<ByProduct>,
  ): Definition[] => {
    const id = `${ID}.${name}`;
    const about = { id, label, cite: cite(`Article ${article}`), range: [0, Infinity] as const };
    const [whole, ...products] = byProduct(dataset, { ...about, ...how });
    const formula: Definition["formula"] = (v) =>
      productsUnder(v, "health").some((product) => how.applies!(product, v))
        ? whole!.formula(v)
        : nilUnlessEntered("No health product in a policy file bears this.");
    const own = (each: Definition): boolean => keys.some((key) => each.id === productId(id, key));
    return [{ ...whole!, formula }, ...products.filter(own).map((each) => ({ ...each, dormant }))];
  };
  const change = { range: undefined, dormant };
  const definitions = [
    ...figures("mortality", titled("mortality risk"), "152", shocked("health", "mortality")),
    ...figures("longevity", titled("longevity risk"), "153", shocked("health", "longevity")),
    ...figures("disability.medical_up", titled("loss if medical costs rise"), "155", {
      ...shocked("health", "medical_up"),
      ...change,
    }),
    ...figures("disability.medical_down", titled("loss if medical costs fall"), "155", {
      ...shocked("health", "medical_down"),
      ...change,
    }),
    ...figures("disability.income", titled("income protection risk"), "156", {
      ...shocked("health", "disability"),
      ...floored,
    }),
    ...figures("expense", titled("expense risk"), "157", {
      ...shocked("health", "expense"),
      ...floored,
    }),
    ...figures(
      "revision.annuities",
      "Best estimate of health annuities that can be revised",
      "158",
      shocked("health", "revisable"),
    ),
    ...figures("lapse_up", titled("loss if lapses rise"), "159", {
      ...shocked("health", "lapse_up"),
      dormant,
    }),
    ...figures("lapse_down", titled("loss if lapses fall"), "159", {
      ...shocked("health", "lapse_down"),
      dormant,
    }),
    ...figures("lapse_mass", titled("loss in a mass lapse"), "159", {
      ...massLapse("health"),
      dormant,
    }),
    ...shockParameters("health", dormant),
    ...MODULE,
  ];
  const bearers = ["disability", "expense", "lapse"].map((risk) => [`${ID}.${risk}`, ILLNESS]);
  return withLinesOutside(definitions, Object.fromEntries(bearers), hasNoSegment);
}
