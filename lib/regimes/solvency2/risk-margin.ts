// The risk margin (Articles 37 to 39), with the requirement running off as the best estimate does.
import { presentValue, spotCurve } from "@/lib/actuarial/curve";
import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition, Valuation } from "@/lib/figures/definition";
import { curveInputs, liabilityFlows } from "@/lib/figures/performance/matching";
import {
  aggregate,
  atLeastZero,
  constant,
  engine,
  nil,
  nilUnlessEntered,
  over,
  plus,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { rootSumSquare } from "../common/definitions";
import { correlationParameter, type Matrix } from "../common/matrix";
import { BASIC, HEALTH, NON_LIFE } from "./correlations";
import { typeOneFigures } from "./default";
import { isEntered } from "./entry";
import { isLife, linesOf } from "./lines";
import { premiumReserveFigures } from "./premium-reserve";
import { HEALTH_SEGMENTS, NON_LIFE_SEGMENTS } from "./segments";
import { AS_REVIEWED, charge, cite, readRule, reviewed, rule } from "./source";
import { writesShortTermHealth } from "./underwriting";

const ID = "solvency2.risk_margin";
const PARTS = { life: "life", non_life: "non-life" } as const;
type Part = keyof typeof PARTS;

function writes(v: Valuation, part: Part): boolean {
  const lines = linesOf(v.rows("lines"));
  if (lines.length) return lines.some((line) => isLife(line) === (part === "life"));
  return v.company.business !== (part === "life" ? "general" : "life");
}

/** Σ weight(t) × BE(t) ÷ BE(0) ÷ (1 + r(t + 1))^(t + 1). */
function runOff(v: Valuation): Term {
  const liabilities = liabilityFlows(v);
  const taper = [readRule(v, "risk_margin_taper"), readRule(v, "risk_margin_taper_floor")];
  const about = {
    name: "Run-off of the liabilities",
    unit: "number" as const,
    basis: [
      "Each year’s requirement is today’s, in proportion to the net best estimate then left.",
      "That best estimate is the later cash flows at forward rates, and is never below nil.",
    ],
    inputs: [...liabilities.inputs, ...curveInputs(v), ...taper],
  };
  return engine(about, () => {
    const [flows, curve] = [liabilities.flows(), spotCurve(v.rows("yield_curve"))];
    const [rate = NaN, floor = NaN] = taper.map((each) => valueOf(each) ?? NaN);
    const discount = (time: number): number => (1 + curve(time)) ** -time;
    const today = presentValue(flows, curve);
    if (today <= 0) {
      return "The best estimate is not positive, so it cannot drive the run-off. Enter the risk margin.";
    }
    let years = discount(1);
    for (let t = 1; flows.some(({ time }) => time > t); t++) {
      const left =
        presentValue(
          flows.filter(({ time }) => time > t),
          curve,
        ) / discount(t);
      years += Math.max(rate ** t, floor) * Math.max(left / today, 0) * discount(t + 1);
    }
    return years;
  });
}

/** Whether capital is held for more years than the business lasts, as only a growing driver allows. */
export function runOffSwells(v: Valuation): boolean {
  const years = v.read(`${ID}.life.years`);
  if (valueOf(years) === null || isEntered(years)) return false;
  return liabilityFlows(v)
    .flows()
    .every(({ time }) => Math.ceil(time) < Number(valueOf(years)));
}

const joined = (v: Valuation, matrix: Matrix, charges: Term[]): Term =>
  aggregate(charges, (i, j) => v.read(correlationParameter(matrix, i, j)));

/** What an insurer that took over one part of the business, and wrote no more, would have to hold. */
function referenceRequirement(v: Valuation, part: Part): Term {
  const read = (id: string): Term => v.read(`solvency2.${id}`);
  const none = constant(0, "money");
  const composite = writes(v, "life") && writes(v, "non_life");
  const estimate = (of: Part): Term => atLeastZero(read(`best_estimate.${of}`));
  const shared = (id: string): Term =>
    composite
      ? times(read(id), over(estimate(part), plus(estimate("life"), estimate("non_life"))))
      : read(id);
  const inLife = (term: Term): Term => (composite && part !== "life" ? none : term);
  const inGeneral = (term: Term): Term => (composite && part === "life" ? none : term);
  // The parts of an entered module are not known, so it is taken whole.
  const closed = (id: string, inRunOff: string): Term =>
    isEntered(read(id)) ? read(id) : read(inRunOff);
  const shortTerm = isEntered(read("health.non_slt"))
    ? read("health.non_slt")
    : rootSumSquare(
        closed("health.non_slt.premium_reserve", "risk_margin.health_premium_reserve"),
        read("health.non_slt.lapse"),
      );
  // What cannot be split goes with the short-term health business, if there is any.
  const undivided = writesShortTermHealth(v) ? inGeneral : inLife;
  const health = isEntered(read("health"))
    ? undivided(read("health"))
    : joined(v, HEALTH, [
        inGeneral(shortTerm),
        inLife(read("health.slt")),
        undivided(read("health.catastrophe")),
      ]);
  const nonLife = isEntered(read("non_life"))
    ? read("non_life")
    : joined(v, NON_LIFE, [
        closed("non_life.premium_reserve", "risk_margin.premium_reserve"),
        read("non_life.catastrophe"),
        read("non_life.lapse"),
      ]);
  const modules = [
    shared("risk_margin.market"),
    shared("risk_margin.default"),
    inLife(read("life")),
    health,
    inGeneral(nonLife),
  ];
  return plus(joined(v, BASIC, modules), shared("operational"));
}

function partFigures(part: Part): Definition[] {
  const [id, words] = [`${ID}.${part}`, `${PARTS[part]} business`];
  const ifWritten =
    (formula: Definition["formula"]) =>
    (v: Valuation): Term =>
      writes(v, part) ? formula(v) : nil(`The company writes no ${words}.`);
  return [
    charge(
      `${id}.requirement`,
      `Requirement on a transfer of the ${words}`,
      "Article 38",
      ifWritten((v) => referenceRequirement(v, part)),
    ),
    {
      id: `${id}.years`,
      label: `Discounted years for which capital is held, ${words}`,
      unit: "number",
      range: [0, Infinity],
      cite: cite("Article 58, with EIOPA’s Guidelines on technical provisions, Technical Annex IV"),
      formula: runOff,
    },
    charge(
      id,
      `Risk margin for ${words}`,
      "Article 37",
      ifWritten((v) =>
        times(readRule(v, "cost_of_capital"), v.read(`${id}.requirement`), v.read(`${id}.years`)),
      ),
    ),
  ];
}

const FIXED: Definition[] = [
  ...typeOneFigures(`${ID}.default`, "Default of reinsurers alone", (asset) =>
    asset.class.startsWith("reinsurance"),
  ),
  charge(`${ID}.market`, "Market risk that cannot be hedged", "Article 38", () =>
    nilUnlessEntered("It is taken to be immaterial."),
  ),
  ...partFigures("life"),
  ...partFigures("non_life"),
  charge(ID, "Risk margin", "Article 37", (v) =>
    plus(v.read(`${ID}.life`), v.read(`${ID}.non_life`)),
  ),
  rule("cost_of_capital", "Cost of capital", `Article 39, ${AS_REVIEWED}`, reviewed(0.06, 0.0475)),
  rule(
    "risk_margin_taper",
    "Risk margin: weight carried to each later year",
    `Article 37, ${AS_REVIEWED}`,
    reviewed(1, 0.96),
  ),
  rule(
    "risk_margin_taper_floor",
    "Risk margin: least weight of any year",
    `Article 37, ${AS_REVIEWED}`,
    reviewed(1, 0.5),
  ),
];

export function riskMarginFigures({ lines }: Dataset): Definition[] {
  return [
    ...premiumReserveFigures({
      prefix: `${ID}.premium_reserve`,
      label: "Non-life premium and reserve risk in run-off",
      segments: NON_LIFE_SEGMENTS,
      lines,
      closed: true,
    }),
    ...premiumReserveFigures({
      prefix: `${ID}.health_premium_reserve`,
      label: "Health premium and reserve risk in run-off",
      segments: HEALTH_SEGMENTS,
      lines,
      closed: true,
    }),
    ...FIXED,
  ];
}
