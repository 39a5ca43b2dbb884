// What simulated capital rests on, how exact its revaluations are, and what it leaves out.
import { LIFE_RISKS } from "@/lib/actuarial/economy/joint-basis";
import { CHECKED } from "@/lib/actuarial/economy/loss-summary";
import type { Risk } from "@/lib/actuarial/economy/one-year-loss";
import { isNotModelled } from "@/lib/figures/format";
import { listed, lowerFirst } from "@/lib/figures/wording";
import { unmodelledExposures } from "@/lib/regimes/economic/findings";
import { regimesOf } from "@/lib/regimes/registry";
import { comparedId, contributionId } from "@/lib/simulation/capital";
import { isUnreliable } from "@/lib/simulation/findings";
import { LINKED } from "@/lib/simulation/liability-flows";
import { LONG_SHARE } from "@/lib/simulation/long-rates";
import { ENTERED_ONLY, RISK_NAMES } from "@/lib/simulation/risks";
import {
  CHECKED_PARTS,
  CHECKED_SCENARIOS,
  ERROR,
  POINTS,
  checkedId,
  interestId,
  revaluedId,
} from "@/lib/simulation/workings";
import { present, type DraftBlock, type Drafter, type Phrase } from "../../compose/drafter";
import { table } from "../../compose/tables";
import type { Paragraph } from "../../model/rich-text";

const SAMPLING_ERROR = "simulation.standard_error.995";
const FORMULA_INTEREST = "ec.market.interest";
const UNRELIABLE = "The simulated results are not reliable";

interface Absent {
  name: string;
  /** What shows that the company bears it. */
  through?: string[];
}

/** The three market risks always count. An insurance risk does where the company is seen to bear it. */
function absentRisks(d: Drafter): Absent[] {
  const borne = unmodelledExposures(d, regimesOf(d.company));
  return (Object.entries(ENTERED_ONLY) as [Risk, string][]).flatMap(([risk, id]) => {
    const through = borne.find((each) => each.id === id)?.through;
    const counts = id.startsWith("ec.market") || through;
    return counts && isNotModelled(d.figure(contributionId(risk)))
      ? { name: risk.replace("_", " "), through }
      : [];
  });
}

const namesOf = (absent: Absent[]): string => listed(absent.map(({ name }) => name));

/** What a reader must know beside any table of the results. */
export function cautionNotes(d: Drafter): (string | false)[] {
  const absent = absentRisks(d);
  return [
    isUnreliable(d) && `${UNRELIABLE}.`,
    absent.length > 0 && `The simulation leaves out ${namesOf(absent)} risk.`,
  ];
}

export const unreliable = (d: Drafter): Phrase | false =>
  isUnreliable(d) &&
  d.s`${d.bold(UNRELIABLE)}: the quick valuation of the policies behind them is out by as much as ${d.live(ERROR)}.`;

export function leftOut(d: Drafter): Phrase[] {
  const absent = absentRisks(d);
  const borne = absent.flatMap(({ name, through }) =>
    through ? [d.s`The company bears ${name} risk through ${listed(through, 3)}.`] : [],
  );
  if (!absent.length) return [];
  return present([
    d.s`${d.bold(`The simulation leaves out ${namesOf(absent)} risk`)}, for want of a model or an entered charge.`,
    ...borne,
    borne.length > 0 && d.s`The result is too low on that account.`,
  ]);
}

/** Why the simulation and the formula part over interest rates: they move the curve by different amounts. */
function interestGap(d: Drafter): Phrase[] {
  const [loss, rate, simulated, stressed] = ["loss", "rate", "simulated_rate", "stressed_rate"].map(
    interestId,
  ) as [string, string, string, string];
  const compared = d.company.regimes.includes("economic") && d.known(FORMULA_INTEREST, stressed);
  if (!d.value(loss)) return [];
  return present([
    d.s`On its own, simulated interest rate risk is ${d.live(loss)}, with the ten-year rate moving from ${d.live(rate)} to ${d.live(simulated)}.`,
    compared &&
      (d.figure(FORMULA_INTEREST).entry
        ? d.s`Economic capital’s charge is entered as ${d.live(FORMULA_INTEREST)}.`
        : d.s`Economic capital’s stress takes that rate to ${d.live(stressed)}, and its charge is ${d.live(FORMULA_INTEREST)}.`),
  ]);
}

/** A reason for the gap in market risk, where one runs the same way as the gap. */
export function marketGap(d: Drafter, formula: string): Phrase | false {
  const gap = (simulated: string, charge: string): number =>
    (d.value(simulated) ?? NaN) - (d.value(charge) ?? NaN);
  const [whole, loss] = [gap(comparedId("market"), formula), interestId("loss")];
  if (gap(loss, FORMULA_INTEREST) / whole > 1 / 2)
    return d.s`The main reason is interest rates, which the simulation moves by a model of the history, and the formula by a set stress (${d.live(loss)} against ${d.live(FORMULA_INTEREST)}).`;
  return (
    whole > 0 &&
    Number(d.value(contributionId("inflation"))) > 0 &&
    d.s`It includes the effect of inflation on the liabilities, for which the formula has no market charge.`
  );
}

function interestBasis(d: Drafter): Paragraph {
  const share = d.figure(LONG_SHARE);
  return d.p(
    d.s`One short rate drives the whole yield curve.`,
    d.value(LONG_SHARE)
      ? d.s`Its model alone would barely move long rates, so they follow it by at least ${d.live(LONG_SHARE)}${!share.entry && ", as the history’s bond yields have"}.`
      : d.s`Its model moves long rates little, so the result may well understate the need.`,
    ...interestGap(d),
    d.s`Long rates that move without the short rate, and shocks beyond the history’s, are not simulated.`,
  );
}

const revaluedRisks = (d: Drafter): Risk[] =>
  LIFE_RISKS.filter((risk) =>
    Object.keys(POINTS).some((point) => d.value(revaluedId(risk, point))),
  );

function liabilitiesBasis(d: Drafter): Paragraph {
  const moved = [...revaluedRisks(d), "inflation" as const]
    .filter((risk) => d.value(contributionId(risk)))
    .map((risk) => lowerFirst(RISK_NAMES[risk]));
  const policies = d.known(ERROR);
  return d.p(
    policies &&
      d.s`The policies are revalued on each year’s own ${listed([...moved, "yield curve"])} together.
        To do so quickly we use a polynomial through projections of every policy, and check it by valuing the policies again in full, in some of the worst years (${d.ref("table.simulation.checked")}) and across the range of the assumptions.
        The largest difference found is ${d.live(ERROR)}, which is ${isUnreliable(d) ? "too large to ignore" : d.word(ERROR, SAMPLING_ERROR, "more than the sampling error, so the result is less exact than that error suggests", "as large as the sampling error", "less than the sampling error")}.`,
    !policies && d.s`The liabilities’ cash flows are discounted anew on each year’s yield curve.`,
    !!d.value(LINKED) &&
      d.s`Short-term liabilities of ${d.live(LINKED)} move with the year’s ${d.company.business !== "life" && "claims, "}prices and yield curve together.`,
  );
}

export const simulationBasis = (d: Drafter): Paragraph[] => [liabilitiesBasis(d), interestBasis(d)];

export function basisExhibits(d: Drafter): DraftBlock[] {
  if (!d.known(ERROR)) return [];
  const risks = revaluedRisks(d);
  const parts = Object.entries(CHECKED_PARTS).filter(([part]) =>
    CHECKED_SCENARIOS.some((scenario) => d.value(checkedId(scenario, part))),
  );
  return [
    risks.length > 0 &&
      table(d, {
        id: "table.simulation.liabilities",
        title: "The rise (fall) in policy liabilities from each risk on its own",
        columns: ["", "Down, 99.5%", "Down, 95%", "Up, 95%", "Up, 99.5%"],
        rows: risks.map((risk) => ({
          cells: [
            RISK_NAMES[risk],
            ...Object.keys(POINTS).map((point) => d.figure(revaluedId(risk, point))),
          ],
        })),
        notes: [
          "Net of reinsurance. Unlike economic capital’s charges, these let one policy’s gain offset another’s loss.",
        ],
      }),
    table(d, {
      id: "table.simulation.checked",
      title: "Some of the worst years, with their policies valued again in full",
      columns: [
        "Rise (fall) in",
        ...CHECKED.map((level) => (level < 1 ? `At ${(100 * level).toFixed(1)}%` : "Worst")),
      ],
      rows: parts.map(([part, [label]]) => ({
        cells: [label, ...CHECKED_SCENARIOS.map((scenario) => d.figure(checkedId(scenario, part)))],
      })),
      notes: [
        "The years are ranked by the company’s whole loss. Each move is against what was expected, and liabilities are net of reinsurance.",
      ],
    }),
  ];
}
