// The appendices on economic capital.
import type { DraftBlock, Drafter } from "@/lib/report/compose/drafter";
import { hasPolicies } from "../common/assumptions";
import { matrixTable } from "../common/matrix";
import { BASIC, GENERAL, LIFE, MARKET } from "./correlations";
import { writesGeneral } from "./general";
import { lifeMethod } from "./life";

export function method(d: Drafter): DraftBlock[] {
  const rate = (name: string): ReturnType<Drafter["live"]> => d.live(`ec.parameter.${name}`);
  const holds = (id: string): boolean => Boolean(d.value(id));
  const life = d.company.business !== "general";
  return [
    d.heading("economic-method", "Economic capital"),
    d.passage(
      "methods.economic",
      d.p(d.s`Each risk is measured as the loss under a stress. The losses are combined within each module, and then between modules, with
        the correlations in ${d.ref("correlations")}. Operational risk is added last. ${d.ref("table.parameters")} gives the stresses.`),
      life &&
        d.p(
          d.s`${d.bold("Life underwriting risk.")} The mortality, longevity, expense and lapse charges ${d.figure("ec.life.mortality").entry ? "are entered from" : "come from"} a revaluation of the policies.`,
          holds("ec.life.catastrophe") &&
            d.s`Catastrophe risk is a loss ratio of ${rate("catastrophe_loss_ratio")}, with a probability of
          ${rate("catastrophe_probability")}, on the written premium of group life business.`,
          d.s`Disability and revision risk are not modelled unless entered.`,
        ),
      ...(hasPolicies(d) ? lifeMethod(d) : []),
      writesGeneral(d.company, d.rows("lines")) &&
        d.p(
          d.figure("ec.non_life").entry
            ? d.s`${d.bold("General underwriting risk")} is entered.`
            : d.s`${d.bold("General underwriting risk")} follows Solvency II’s premium and reserve risk. Each segment’s volumes of net premium and
            of claims reserves are multiplied by its standard deviation, and the segments are combined with Solvency II’s correlations. The charge is
            ${d.live("solvency2.parameter.sigma_multiple")} standard deviations, or ${d.live("ec95.parameter.non_life_multiple")} at the lower level of confidence.
            ${!d.figure("ec95.parameter.non_life_multiple").entry && "No regulation or published method gives that second multiple, so it is unconfirmed: we scaled the first as if losses were normally distributed. It does not affect the higher level."}
            A claims reserve is taken gross of reinsurance unless a net amount is given. Catastrophe risk is not modelled unless entered.`,
        ),
      d.p(
        d.s`${d.bold("Market risk.")} Interest rate risk is the worse fall, if any, in bonds less liabilities when spot rates are scaled up and
          down. Each bond keeps its spread over the curve.`,
        holds("ec.market.equity") &&
          d.s`Equity risk is a fall of ${rate("equity_stress")} in shares, funds and subsidiaries.`,
        holds("ec.market.property") &&
          d.s`Property risk is a fall of ${rate("property_stress")} in land and buildings.`,
        d.s`Spread, concentration and currency risk are not modelled unless entered.`,
      ),
      d.p(d.s`${d.bold("Credit risk")} is the value of each exposure times the default probability for its rating, and is the same at both levels of
        confidence. It applies to reinsurers, banks, corporate issuers and premium debtors.`),
      d.p(d.s`${d.bold("Operational risk")} is the higher of two amounts: ${rate("operational_premium_rate")} of gross earned premium, charged again on
        premium above ${rate("operational_growth_threshold")} of last year’s; and ${rate("operational_provisions_rate")} of technical provisions. It is capped
        at ${rate("operational_cap")} of the sum of the modules${holds("accounts.unit_linked_expenses") && d.s`, and ${rate("operational_unit_linked_rate")} of unit-linked expenses is added`}.`),
    ),
  ];
}

export function correlations(d: Drafter): DraftBlock[] {
  const { business } = d.company;
  const general = writesGeneral(d.company, d.rows("lines"));
  const used = "ec.correlation.market.interest.equity";
  return [
    d.passage(
      "correlations.text",
      d.p(
        d.s`Charges are combined as the square root of the sum, over every pair of risks, of their correlation times the two charges.`,
        d.known(used) &&
          Boolean(d.value("ec.market.equity")) &&
          d.s`This year the correlation used between interest rate and equity risk is ${d.live(used)}.`,
      ),
    ),
    business !== "general" && matrixTable(d, LIFE, { id: "table.correlation.life" }),
    general && matrixTable(d, GENERAL, { id: "table.correlation.non_life" }),
    matrixTable(d, MARKET, {
      id: "table.correlation.market",
      notes: [
        "Interest rate risk has these correlations with equity and property only when a fall in rates is a loss, and the worse one. Otherwise they are nil.",
      ],
    }),
    matrixTable(d, BASIC, {
      id: "table.correlation.basic",
      without: business === "general" ? ["life"] : general ? [] : ["non_life"],
    }),
  ];
}
