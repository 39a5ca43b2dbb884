// What performance calls for, most pressing first.
import { deficitOf } from "@/lib/checks/funds";
import {
  isWithin,
  mainMeasures,
  measuresOf,
  termOfBusiness,
  type Measure,
} from "@/lib/figures/performance/measures";
import { lowerFirst } from "@/lib/figures/wording";
import { BOARD, MANAGEMENT, heading, type Advice } from "../../compose/advice";
import { present, type Drafter, type Phrase } from "../../compose/drafter";
import { largestLine, linesOf, mixBy } from "../subjects";
import { lineTest } from "./by-line";
import { qardPosition } from "./funds";
import { costs } from "./highlights";
import { againstThreshold, beside, judgedMeasures, measureLine } from "./measures";

function advise(
  d: Drafter,
  key: string,
  measure: Measure,
  [wrong, right]: [string, string],
  text: Phrase,
  priority: Advice["priority"] = "medium",
): Advice | false {
  const wrongWhen = measure.bound === "maximum" ? "above" : "below";
  const title = heading(d, measure.id, measure.threshold, { wrong, right, wrongWhen });
  return (
    isWithin(d, measure) === false && {
      key,
      owner: MANAGEMENT,
      priority,
      text: d.s`${title} ${text}`,
    }
  );
}

function onPrices(d: Drafter): Advice | false {
  const { combined } = measuresOf(d);
  const review: [string, string] = [
    "Review prices and expenses.",
    "Keep prices and expenses under review.",
  ];
  const { part, name, threshold, judged, outside } = lineTest(d, d.bases().at(-1) ?? "premium");
  if (outside[0]) {
    const ratios = outside.map(
      (line) => d.s`${d.live(`line.${line.key}.${part}`)} in ${line.name}`,
    );
    const worst: Measure = { id: `line.${outside[0].key}.${part}`, threshold, bound: "maximum" };
    return advise(d, "pricing", worst, review, d.s`The ${name} is ${d.series(ratios)}.`);
  }
  const short =
    termOfBusiness(d) !== "short" && d.funds.includes("general") ? d.ofFund("general") : d;
  if (termOfBusiness(short) === "short") {
    return advise(
      short,
      "pricing",
      combined,
      review,
      d.s`${costs(short, "take")}${short.fund && " in the general fund"}.`,
    );
  }
  return (
    termOfBusiness(d) === "mixed" &&
    !judged.length &&
    advise(
      d,
      "pricing",
      combined,
      ["Test prices line by line.", review[1]],
      d.s`${costs(d, "take")}. An investigation of claims and expenses by line would show whether the short-term business pays its way.`,
    )
  );
}

function onDeficit(fund: Drafter): Advice | false {
  return (
    Number(deficitOf(fund)?.uncovered) > 0 && {
      key: `qard.${fund.fund}`,
      owner: BOARD,
      priority: "high",
      text: fund.s`${fund.bold("Cover the participants’ deficit.")} ${qardPosition(fund)} The shareholders should lend the fund what it lacks.`,
    }
  );
}

const told = (d: Drafter, name: string, measure: Measure): Phrase =>
  d.s`${name} was ${beside(d, measure.id, measure.threshold)}, ${againstThreshold(d, measure)}.`;

function onReturns(d: Drafter): Advice | false {
  const { equity, yield: earned } = measuresOf(d);
  const yieldIsLow = isWithin(d, earned) === false;
  if (isWithin(d, equity) === false) {
    return advise(
      d,
      "returns",
      equity,
      ["Improve the return on equity.", "Maintain the return on equity."],
      d.s`${told(d, "It", equity)}${yieldIsLow && d.s` ${told(d, "The investment yield", earned)}`}`,
    );
  }
  return (
    yieldIsLow &&
    advise(
      d,
      "yield",
      earned,
      ["Review the investment strategy.", "Keep the investment strategy under review."],
      told(d, "The investment yield", earned),
    )
  );
}

/** Whatever else is outside its threshold, so that no mark against the company goes unanswered. */
function onTheRest(d: Drafter, answered: Measure[]): Advice | false {
  const rest = judgedMeasures(d).filter(
    (measure) =>
      isWithin(d, measure) === false &&
      !answered.some(({ threshold }) => threshold === measure.threshold),
  );
  return (
    rest[0] !== undefined &&
    advise(
      d,
      "thresholds",
      rest[0],
      ["Review what is outside its threshold.", "Keep the thresholds under review."],
      rest.flatMap((measure, at) => d.s`${at > 0 && " "}${measureLine(d, measure)}.`),
      "low",
    )
  );
}

export function performanceAdvice(d: Drafter): Advice[] {
  const { growth, combined, liquidity, security, value, line, ...others } = measuresOf(d);
  const main = linesOf(d).length > 1 && largestLine(d);
  const prices = onPrices(d);
  const answered = present([
    prices && combined,
    others.equity,
    others.yield,
    growth,
    liquidity,
    security,
    !d.interim && value,
    main && line,
  ]);
  return present([
    ...(d.isPooled() ? d.underwritingFunds().map(onDeficit) : []),
    prices,
    advise(
      d,
      "liquidity",
      liquidity,
      ["Review liquidity.", "Maintain liquidity."],
      d.s`Liquid assets are ${d.live(liquidity.id)} of technical provisions, ${againstThreshold(d, liquidity)}.`,
    ),
    advise(
      d,
      "reinsurers",
      security,
      ["Review the reinsurers’ security.", "Keep the reinsurers’ security under review."],
      d.s`The share of treaty cover rated BBB- or better is ${d.live(security.id)}.`,
    ),
    !d.interim &&
      advise(
        d,
        "reinsurance",
        value,
        ["Review the reinsurance terms at renewal.", "Keep the reinsurance terms under review."],
        d.s`Recoveries and commission returned ${d.live(value.id)} of the year’s cost.`,
      ),
    onReturns(d),
    advise(
      d,
      "growth",
      growth,
      ["Review the plan for growth.", "Keep the plan for growth under review."],
      told(
        d,
        `${growth.id.endsWith(".real_change") ? "In real terms, the" : "The"} change in ${lowerFirst(d.figure(mainMeasures(d).volume).label)}`,
        growth,
      ),
    ),
    main &&
      advise(
        d,
        "concentration",
        line,
        ["Watch the concentration of business.", "Keep the business spread."],
        d.s`${main.name} brings in ${d.live(`line.${main.key}.${mixBy(d).part}.share`)} of ${mixBy(d).name}.`,
        "low",
      ),
    onTheRest(d, answered),
  ]);
}
