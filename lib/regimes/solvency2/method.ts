// The appendices on Solvency II.
import { longDate } from "@/lib/dataset/dates";
import { SOLVENCY2_SEGMENTS } from "@/lib/dataset/sheets/licat";
import { listed } from "@/lib/figures/wording";
import type { DraftBlock, Drafter } from "@/lib/report/compose/drafter";
import { table, type DraftRow } from "@/lib/report/compose/tables";
import type { Paragraph } from "@/lib/report/model/rich-text";
import { matrixTable, type Matrix } from "../common/matrix";
import { BASIC, HEALTH, LIFE, MARKET, NON_LIFE, SLT } from "./correlations";
import { assumptions } from "./findings";
import { SHIFT_TERMS, shockTerms } from "./interest";
import { segmentOf } from "./lines";
import { segmentsIn } from "./premium-reserve";
import { productsUnder } from "./products";
import { HEALTH_SEGMENTS, NON_LIFE_SEGMENTS, SEGMENTS } from "./segments";
import { bears, type ShockName } from "./shocks";
import { REVIEW, cite, ruleId } from "./source";

/** Whether a figure comes from the method, and is more than nil. */
const worked = (d: Drafter, ...ids: string[]): boolean =>
  ids.every((id) => Boolean(d.value(`solvency2.${id}`)) && !d.figure(`solvency2.${id}`).entry);

function policyShocks(d: Drafter): (Paragraph | false)[] {
  if (!d.known("life.pv_benefits")) return [];
  const health = productsUnder(d.evaluation.valuation(d.date), "health");
  const rate = (name: string): ReturnType<Drafter["live"]> => d.live(ruleId(`health.${name}`));
  const has = (shock: ShockName): boolean => health.some(({ row }) => bears(shock, row));
  return [
    worked(d, "life") &&
      d.p(d.s`${d.bold("Life underwriting risk")} comes from revaluing each life policy, net of reinsurance, with future bonuses unchanged.
        The mortality, longevity, lapse and catastrophe shocks touch only the policies whose liability they raise. Lapse risk is the worst of
        a rise, a fall and a mass lapse, in which deposit administration counts as group pension business.`),
    health.length > 0 &&
      worked(d, "health", "health.slt") &&
      d.p(
        d.s`${d.bold("Long-term health risk")} covers the health business that is written like life: ${listed(health.map(({ name }) => name))}.
          It is left out of the life module, and its policies are revalued in the same way, with shocks of their own.`,
        has("disability") &&
          d.s`For income protection, inception rates rise by ${rate("first_year_inception")} for a year and by ${rate("inception")} after it. Recovery rates fall by
            ${rate("recovery")}, except that a yearly chance of staying in claim of ${rate("greatest_persistency")} or less rises by ${rate("persistency")} instead.`,
        has("medical_up") &&
          d.s`Medical payments rise or fall by ${rate("medical")}, with their yearly inflation higher or lower by an added ${rate("medical_inflation")}, and the worse counts.`,
        d.s`Its catastrophe charge is entered from the company’s own scenarios.`,
      ),
  ];
}

function interestShocks(d: Drafter): DraftBlock {
  if (!d.known("solvency2.market.liabilities_up") || d.figure("solvency2.market.interest_up").entry)
    return false;
  const shifted = d.date >= REVIEW;
  const names = shifted ? ["up", "shift_up", "down", "shift_down"] : ["up", "down"];
  const headings = shifted ? ["Rise", "Plus", "Fall", "Less"] : ["Rise", "Fall"];
  const terms = shockTerms(d.date);
  const across = shifted ? 2 : 3;
  const depth = Math.ceil(terms.length / across);
  const cells = (term?: number): DraftRow => ({
    cells: [
      term ? String(term) : "",
      ...names.map((name) =>
        term && (!name.startsWith("shift") || SHIFT_TERMS.includes(term))
          ? d.figure(ruleId(`interest_${name}.year_${term}`))
          : "",
      ),
    ],
  });
  const blocks = Array.from({ length: across }, (_, block) => block);
  return table(d, {
    id: "table.solvency2.interest_shocks",
    title: "Solvency II’s shocks to interest rates, as shares of the rate",
    columns: blocks.flatMap(() => ["Years", ...headings]),
    rows: Array.from({ length: depth }, (_, row) => ({
      cells: blocks.flatMap((block) => cells(terms[block * depth + row]).cells),
    })),
    notes: [
      shifted &&
        "“Plus” and “Less” are further moves in percentage points, which fall to nil at 60 years.",
      `Shocks are linear between the terms shown. Source: ${cite("Articles 166 and 167")}.`,
    ],
  });
}

function segmentFactors(d: Drafter): DraftBlock {
  const written = new Set(d.rows("lines").map(segmentOf));
  const segments = SEGMENTS.filter((segment) => written.has(segment));
  const names = [
    "premium_sigma",
    "non_proportional",
    "reserve_sigma",
    "minimum_provisions",
    "minimum_premium",
  ];
  const doubt =
    segments[0] &&
    d.date >= REVIEW &&
    d.figure(ruleId(`minimum_premium.${segments[0]}`)).unconfirmed;
  return (
    segments.length > 0 &&
    table(d, {
      id: "table.solvency2.segment_factors",
      title: "Solvency II’s factors by segment",
      columns: [
        "Segment",
        "Premium deviation",
        "Reinsurance adjustment",
        "Reserve deviation",
        "Minimum, on provisions",
        "Minimum, on premium",
      ].map((words) => d.say(words)),
      rows: segments.map((segment) => ({
        cells: [
          SOLVENCY2_SEGMENTS[segment],
          ...names.map((name) => d.figure(ruleId(`${name}.${segment}`))),
        ],
      })),
      notes: [
        Boolean(doubt) && `The factors for the minimum are unconfirmed. ${doubt}`,
        `Source: ${cite("Annexes II, XIV and XIX")}.`,
      ],
    })
  );
}

export function method(d: Drafter): DraftBlock[] {
  const rate = (name: string): ReturnType<Drafter["live"]> => d.live(ruleId(name));
  const market = (risk: string): boolean => worked(d, "market", `market.${risk}`);
  const general =
    worked(d, "non_life", "non_life.premium_reserve") ||
    worked(d, "health", "health.non_slt.premium_reserve");
  const made = assumptions(d);
  return [
    d.heading("solvency2-method", "Solvency II"),
    d.passage(
      "methods.solvency2",
      d.p(
        d.s`We follow the standard formula of Directive 2009/138/EC and Delegated Regulation (EU) 2015/35, as it stands
          ${d.date < REVIEW ? "before" : "after"} the changes that apply from ${longDate(REVIEW)}. Each charge is the loss in own funds under a shock.
          Charges are combined within each module, and then between modules, with the correlations in ${d.ref("correlations")}.`,
        d.rows("entered").some((row) => row.figure.startsWith("solvency2.")) &&
          d.s`${d.ref("entered")} lists the amounts that were entered.`,
      ),
      worked(d, "market") &&
        Object.keys(MARKET.risks).some(market) &&
        d.p(
          d.bold("Market risk."),
          market("interest") &&
            d.s`Interest rate risk is the larger loss on bonds less liabilities when the whole curve rises or falls.`,
          market("equity") &&
            d.s`Equities fall by a shock for their type${d.known("solvency2.market.equity.adjustment") && d.s`, with a symmetric adjustment of ${d.live("solvency2.market.equity.adjustment")}`}.`,
          market("property") && d.s`Property falls by ${rate("property_fall")}.`,
          market("spread") &&
            d.s`Bonds, loans and deposits lose a share of their value that depends on their rating and duration.`,
          market("concentration") &&
            d.s`Holdings in one name or one building bear a further charge above a threshold.`,
          market("currency") &&
            d.s`Each foreign currency moves by ${rate("currency_shock")} in the direction that brings a loss.`,
        ),
      (worked(d, "default", "default.type_1") || worked(d, "default", "default.type_2")) &&
        d.p(d.s`${d.bold("Counterparty default risk")} on banks and reinsurers follows from the standard deviation of the loss on their default.
          Other debts lose ${rate("other_receivables")}, or ${rate("overdue_intermediaries")} where an intermediary is more than three months late.`),
      ...policyShocks(d),
      general &&
        d.p(d.s`${d.bold("Premium and reserve risk")} is ${rate("sigma_multiple")} standard deviations of the loss on each segment’s premium and
          claims reserves. Catastrophe charges are entered from the company’s own scenarios.`),
      worked(d, "operational") &&
        d.p(d.s`${d.bold("Operational risk")} is the higher of a charge on gross earned premium and one on gross provisions, up to
          ${rate("operational_cap")} of the basic requirement${Boolean(d.value("accounts.unit_linked_expenses")) && d.s`, plus ${rate("operational_unit_linked")} of unit-linked expenses`}.`),
      worked(d, "adjustment.deferred_tax", "adjustment.revaluation_tax") &&
        d.p(d.s`${d.bold("The adjustment for deferred tax")} is tax on a loss of the whole requirement. It is limited to the net deferred tax liability at
          Solvency II values${Boolean(d.value("solvency2.adjustment.other_tax")) && " and the further capacity that was entered"}.`),
      worked(d, "minimum") &&
        d.p(d.s`${d.bold("The minimum capital requirement")} is a linear charge on the business in force. It is held between ${rate("corridor_floor")} and
          ${rate("corridor_cap")} of the solvency capital requirement, and is never below an absolute floor.`),
      worked(d, "risk_margin") &&
        d.p(d.s`${d.bold("The risk margin")} is a cost of ${rate("cost_of_capital")} a year on the capital that another insurer would hold to run off the business.
          That capital falls in proportion to the net best estimate${d.date >= REVIEW && ", and later years carry less weight"}.`),
      worked(d, "available") &&
        d.p(d.s`${d.bold("Own funds")} are shareholders’ funds with assets at market value, no goodwill or deferred acquisition cost, and provisions at the best estimate plus
          the risk margin. Subordinated debt is added. Tiers 2 and 3 count up to ${rate("lower_tiers_limit")} of the requirement, and tier 3 up to ${rate("tier_3_limit")}.`),
      made.length > 0 && d.p(d.s`Where the data was silent, we did as follows.`),
      d.list(made.map(({ message }) => d.s`${message}`)),
    ),
    interestShocks(d),
    segmentFactors(d),
  ];
}

export function correlations(d: Drafter): DraftBlock[] {
  const matrix = (of: Matrix, more: Partial<Parameters<typeof matrixTable>[2]> = {}): DraftBlock =>
    matrixTable(d, of, { id: `table.correlation.solvency2.${of.id.split(".").at(-1)}`, ...more });
  const segments = (of: Matrix): DraftBlock => {
    const written = segmentsIn(of, d.rows("lines"));
    return (
      written.length > 1 &&
      matrix(of, { without: Object.keys(of.risks).filter((each) => !written.includes(each)) })
    );
  };
  const rises = d.value("solvency2.correlation.market.interest.equity") === 0;
  return [
    matrix(BASIC),
    worked(d, "market") &&
      matrix(MARKET, {
        notes: [
          `The correlations of interest rate risk with equity, property and spread risk are nil when the larger loss comes from a rise in rates${rises ? ", as it does this year" : ""}.`,
        ],
      }),
    worked(d, "life") && matrix(LIFE),
    worked(d, "health") && matrix(HEALTH),
    worked(d, "health", "health.slt") && matrix(SLT),
    segments(HEALTH_SEGMENTS),
    worked(d, "non_life") && matrix(NON_LIFE),
    segments(NON_LIFE_SEGMENTS),
  ];
}
