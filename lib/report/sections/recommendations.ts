import { limitTests } from "@/lib/checks/limits";
import { headlineFigures } from "@/lib/checks/findings";
import { listed } from "@/lib/figures/wording";
import { dataFirst } from "@/lib/figures/year";
import { regimesOf } from "@/lib/regimes/registry";
import { present, type Drafter, type Phrase } from "../compose/drafter";
import { concentratedLine, termOfBusiness } from "./subjects";

// Cover below this draws advice to set a target. It is a drafting threshold and is never printed.
const THIN_COVER = 1.2;

/** What the figures call for, most pressing first. */
export function recommendations(d: Drafter): Phrase[] {
  const capital = regimesOf(d.company).map(({ capital: test }) => {
    const ratio = d.value(test.ratio);
    if (ratio === null || ratio >= THIN_COVER) return false;
    if (ratio >= 1) {
      return d.s`${d.bold("Set a capital target.")} The margin over the ${test.requirement} is
        ${d.live(test.surplus)}. The board should agree a target above the requirement, and what it
        will do if cover falls below it.`;
    }
    return test.statutory
      ? d.s`${d.bold("Raise capital.")} A further ${d.live(test.shortfall)} would meet the
          ${test.requirement}. The board should agree a plan and a timetable with the regulator, and
          allow a margin for future losses.`
      : d.s`${d.bold("Restore economic capital cover.")} A further ${d.live(test.shortfall)} of
          capital, or a reduction in risk of the same effect, would cover the ${test.requirement}.`;
  });
  const limits = limitTests(d)
    .filter((test) => test.status === "breached")
    .map(
      ({
        name,
        held,
        limit,
        bound,
      }) => d.s`${d.bold("Rebalance the investments.")} The holding under the
      limit “${name}” is ${d.live(held)} of assets, against a ${bound} of ${d.live(limit)}.`,
    );
  const term = termOfBusiness(d);
  const costly = Number(d.value("ratio.combined")) > 1;
  const line = concentratedLine(d);
  const value = "reinsurance.value_for_money";
  const gaps = [...new Set(headlineFigures(d))].filter((id) => d.needs(id).length);
  const wanted = d
    .needs(...gaps)
    .toSorted(dataFirst)
    .map((need) => d.needLabel(need));
  return present([
    ...capital,
    ...limits,
    costly &&
      term === "short" &&
      d.s`${d.bold("Review prices and expenses.")} Claims and expenses take
      ${d.live("ratio.combined")} of net earned premium.`,
    costly &&
      term === "mixed" &&
      d.s`${d.bold("Test prices line by line.")} Claims and expenses take
      ${d.live("ratio.combined")} of net earned premium. An investigation of claims and expenses by line
      would show whether the short-term business pays its way.`,
    d.reaches(value, d.value("reinsurance.parameter.fair_value")) === "breached" &&
      d.s`${d.bold("Review the reinsurance terms at renewal.")} Recoveries and commission returned
        ${d.live(value)} of the year’s cost.`,
    line &&
      d.s`${d.bold("Watch the concentration of business.")} ${line.name} brings in
      ${d.live(`line.${line.key}.written.share`)} of written premium.`,
    gaps.length > 0 &&
      d.s`${d.bold("Complete the data.")} Some tests in this report could not be made. The company
        should supply what they lack: ${listed(wanted, 4, "other inputs")}.`,
  ]);
}
