import { withInputs } from "@/lib/figures/evaluation";
import { capitalPosition } from "@/lib/report/compose/capital";
import { historyChart } from "@/lib/report/compose/charts";
import type { DraftBlock, Drafter, Phrase } from "@/lib/report/compose/drafter";
import { historyTable } from "@/lib/report/compose/tables";
import { CAPITAL_TEST } from "./figures";

export function caveat(d: Drafter): Phrase | false {
  const basis = withInputs([d.figure(CAPITAL_TEST.required)]);
  return (
    d.known(CAPITAL_TEST.ratio) &&
    basis.some((figure) => figure.unconfirmed && !figure.entry) &&
    d.s`The statutory minimum is taken from press reports of the 2025 Act, and is unconfirmed.`
  );
}

export function capital(d: Drafter): DraftBlock[] {
  const { ratio, required, available, surplus } = CAPITAL_TEST;
  const position = historyTable(d, {
    id: "table.nigeria",
    title: "Statutory capital adequacy",
    change: false,
    rows: [
      { id: "nigeria.admissible_assets" },
      { id: "provisions.total" },
      { id: available },
      { id: required },
      { id: surplus, label: "Surplus (shortfall)", style: "subtotal" },
      { id: ratio, style: "total" },
    ],
  });
  const compared = d.known(ratio) && d.value(ratio, d.before) !== null;
  const trend = d.history(ratio).length > 1;
  return [
    d.heading("nigeria", "Statutory capital in Nigeria"),
    d.passage(
      "capital.nigeria",
      d.p(
        capitalPosition(d, CAPITAL_TEST),
        position && d.s`${d.ref("table.nigeria")} gives the calculation.`,
      ),
      compared &&
        d.p(d.s`The ratio was ${d.last(ratio)} last year. Since then shareholders’ funds
        ${d.moved(available, "were")}, and the minimum ${d.moved(required)}.`),
      d.known(ratio) &&
        d.p(
          !d.known("nigeria.risk_based_capital") &&
            d.s`This test is against the fixed minimum alone. No risk-based
          requirement from NAICOM was supplied; if one applies and is higher, it takes the minimum’s place.`,
          caveat(d),
        ),
    ),
    position,
    trend &&
      historyChart(d, {
        id: "chart.nigeria",
        title: "Capital adequacy ratio against the minimum",
        series: [{ id: ratio, name: "Capital adequacy ratio" }],
        levels: [{ value: 1, label: "Minimum" }],
      }),
  ];
}

export function method(d: Drafter): DraftBlock[] {
  return [
    d.heading("nigeria-method", "Statutory capital in Nigeria"),
    d.passage(
      "methods.nigeria",
      d.p(
        d.s`The capital adequacy ratio is shareholders’ funds over the minimum capital.`,
        d.company.takaful
          ? d.s`The minimum is the amount that NAICOM sets for takaful operators.`
          : d.s`Under the Nigerian Insurance Industry Reform Act 2025 the minimum is a fixed amount for the kind of
            insurer, or risk-based capital if that is higher. The fixed amounts and the date from which they apply are unconfirmed.`,
        d.s`Economic capital is never used in place of the regulator’s risk-based capital. All assets count as
        admissible, except any amount entered as inadmissible.`,
      ),
    ),
  ];
}
