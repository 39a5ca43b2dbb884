// What only Solvency II has to say.
import { longDate } from "@/lib/dataset/dates";
import { stressTables } from "@/lib/life/report/stresses";
import type { DraftBlock, Drafter, Phrase } from "@/lib/report/compose/drafter";
import { table } from "@/lib/report/compose/tables";
import { largestOf } from "../common/largest";
import type { Matrix } from "../common/matrix";
import { revaluedLines } from "./best-estimate";
import { MARKET } from "./correlations";
import { assumptions } from "./findings";
import { segmentsIn } from "./premium-reserve";
import { productsUnder } from "./products";
import { HEALTH_SEGMENTS, NON_LIFE_SEGMENTS } from "./segments";
import { REVIEW, ruleId } from "./source";

export const introduction = (d: Drafter): Phrase =>
  d.s`Solvency II compares an insurer’s own funds with the loss that it would suffer in one year in two hundred. We measure
    that loss by the standard formula. A lower minimum capital requirement marks the point below which an insurer may not go on trading.`;

const MODULES = {
  "solvency2.market": "market risk",
  "solvency2.default": "counterparty default risk",
  "solvency2.life": "life underwriting risk",
  "solvency2.health": "health underwriting risk",
  "solvency2.non_life": "non-life underwriting risk",
};

function requirement(d: Drafter): Phrase | false {
  if (!d.known("solvency2.required", "solvency2.basic.diversification", "solvency2.operational"))
    return false;
  const modules = largestOf(d, MODULES, 2);
  const risks = Object.entries(MARKET.risks).map(([risk, label]) => [
    `solvency2.market.${risk}`,
    `${label.toLowerCase()} risk`,
  ]);
  const [market] = d.figure("solvency2.market").entry
    ? []
    : largestOf(d, Object.fromEntries(risks), 1);
  return (
    d.p(
      !d.known("solvency2.capital_adequacy_ratio") &&
        d.s`The solvency capital requirement is ${d.live("solvency2.required")}.`,
      modules.length > 1 && d.s`The largest modules are ${d.series(modules)}.`,
      market && d.s`Within market risk, the largest charge is for ${market}.`,
      d.s`Diversification between the modules takes off ${d.live("solvency2.basic.diversification")}, and operational risk adds ${d.live("solvency2.operational")}.`,
      Boolean(d.value("solvency2.adjustment")) &&
        d.s`The adjustment for losses that would fall on discretionary benefits or deferred tax
        ${d.word("solvency2.adjustment", 0, "adds", "adds", "takes off")} ${d.live("solvency2.adjustment", "size")}.`,
      Boolean(d.value("solvency2.add_on")) &&
        d.s`The supervisor’s add-on is ${d.live("solvency2.add_on")}.`,
    ).content ?? false
  );
}

function minimum(d: Drafter): Phrase | false {
  const id = "solvency2.minimum";
  if (!d.known(id)) return false;
  const setBy = [
    [ruleId("absolute_floor"), "the absolute floor"],
    [`${id}.linear`, "the linear formula"],
    [`${id}.floor`, "the bottom of its corridor"],
    [`${id}.cap`, "the top of its corridor"],
  ].find(([part = ""]) => !d.figure(id).entry && d.value(part) === d.value(id));
  return d.s`The minimum capital requirement is ${d.live(id)}${setBy && d.s`, set by ${setBy[1]}`}.${
    d.known(`${id}.ratio`) &&
    d.s` The own funds that are eligible for it are ${d.live(`${id}.ratio`)} of that amount.`
  }`;
}

function ownFunds(d: Drafter): Phrase | false {
  const id = (name: string): string => `solvency2.own_funds.${name}`;
  if (!d.known(id("excess"), "solvency2.risk_margin", "accounts.shareholders_funds")) return false;
  const isRevalued = (date: string): boolean =>
    revaluedLines(d.evaluation.valuation(date)).length > 0;
  const revalued = isRevalued(d.date);
  const changed =
    revalued && d.value("solvency2.available", d.before) !== null && !isRevalued(d.before);
  return d.s`At Solvency II values, assets ${d.word(id("excess"), 0, "exceed", "exceed", "fall short of")} liabilities by ${d.live(id("excess"), "size")},
    against shareholders’ funds of ${d.live("accounts.shareholders_funds")} in the accounts. The liabilities include a risk margin of
    ${d.live("solvency2.risk_margin")}.${
      revalued &&
      d.s` For life business they rest on the policy valuation’s best estimate, and not on the provisions booked.`
    }${changed && d.s` Last year’s did not, so part of the movement may come from that change.`}${
      Boolean(d.value(id("ineligible"))) &&
      d.s` Own funds of ${d.live(id("ineligible"))} do not count, because they exceed the limits on the lower tiers.`
    }`;
}

export function commentary(d: Drafter): (Phrase | false)[] {
  const changed =
    d.date >= REVIEW && d.before < REVIEW && d.value("solvency2.required", d.before) !== null;
  return [
    requirement(d),
    minimum(d),
    ownFunds(d),
    changed &&
      d.s`The standard formula changed on ${longDate(REVIEW)}. Last year’s figures are on the earlier rules, so part of the movement comes from that change.`,
  ];
}

export function caveat(d: Drafter): Phrase | false {
  const flattering = d.known("solvency2.required")
    ? assumptions(d).filter((each) => each.flatters)
    : [];
  return (
    flattering.length > 0 &&
    d.s`The solvency capital requirement may be understated for want of data. ${flattering.map(({ message }) => message).join(" ")}`
  );
}

function segments(d: Drafter, prefix: string, matrix: Matrix, name: string): DraftBlock {
  const written = segmentsIn(matrix, d.rows("lines"));
  if (!written.length || !d.known(prefix) || d.figure(prefix).entry) return false;
  const parts = ["premium_volume", "reserve_volume", "volume", "sigma", "deviation"];
  return table(d, {
    id: `table.solvency2.${name}_segments`,
    title: `${d.figure(prefix).label}, by segment`,
    columns: [
      "Segment",
      d.say("Premium"),
      "Reserves",
      "Volume",
      "Deviation, as a share",
      "Deviation",
    ],
    rows: [
      ...written.map((segment) => ({
        cells: [
          matrix.risks[segment] ?? segment,
          ...parts.map((part) => d.figure(`${prefix}.${segment}.${part}`)),
        ],
      })),
      written.length > 1 && {
        style: "subtotal",
        cells: [
          "All, diversified",
          "",
          "",
          ...parts.slice(2).map((part) => d.figure(`${prefix}.${part}`)),
        ],
      },
      { style: "total", cells: ["Charge", "", "", "", "", d.figure(prefix)] },
    ],
  });
}

/** The shocks by product are shown where they say how the policy file is split between two modules. */
export const exhibits = (d: Drafter): DraftBlock[] => [
  ...(productsUnder(d.evaluation.valuation(d.date), "health").length
    ? stressTables(d, ["solvency2"])
    : []),
  segments(d, "solvency2.non_life.premium_reserve", NON_LIFE_SEGMENTS, "non_life"),
  segments(d, "solvency2.health.non_slt.premium_reserve", HEALTH_SEGMENTS, "health"),
];
