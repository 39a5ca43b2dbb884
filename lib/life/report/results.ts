// The results by product, the cash flows and the sensitivities.
import { coversIllness } from "@/lib/actuarial/life/basis";
import { namesOf } from "@/lib/dataset/vocabulary";
import { lowerFirst } from "@/lib/figures/wording";
import { columnChart } from "@/lib/report/compose/charts";
import type { DraftBlock, Drafter } from "@/lib/report/compose/drafter";
import { table } from "@/lib/report/compose/tables";
import type { ColumnChart, Table } from "@/lib/report/model/exhibits";
import { BANDS, flowId, type Band } from "../flows";
import { isWithProfits, type Product } from "../products";
import { holdsKenyasMargins } from "../provisions";
import { inFunds, isGuaranteed } from "../results";
import { SENSITIVITIES } from "../sensitivities";
import { isValued, ofProduct, productTable, productsOf } from "./by-product";

export const inForceTable = (d: Drafter): Table | false =>
  productTable(d, {
    id: "table.life.in_force",
    title: "Policies in force, and their provisions",
    columns: [
      ["life.policies", "Policies"],
      ["life.sum_assured", "Sums assured"],
      ["life.annual_premium", "Yearly premiums"],
      holdsKenyasMargins(d.company) && ["kenya.life.best_estimate", "Best estimate, floored"],
      holdsKenyasMargins(d.company) && ["kenya.life.risk_margin", "Risk margin"],
      ["life.provisions", "Provisions"],
    ],
    notes: [
      productsOf(d).some(({ row }) => row.type === "annuity" || row.type === "disability") &&
        "The sum assured of an income is a year’s payments.",
    ],
  });

export const resultsTable = (d: Drafter): Table | false =>
  productTable(d, {
    id: "table.life.results",
    title: "Present values, and the best estimate",
    columns: [
      ["life.pv_benefits", "Benefits"],
      ["life.pv_expenses", "Expenses"],
      ["life.pv_commission", "Commission"],
      ["life.pv_premiums", "Less premiums"],
      ["life.best_estimate", "Best estimate"],
      d.value("life.reinsurance_asset") !== 0 && ["life.reinsurance_asset", "Reinsurance asset"],
    ],
    notes: [
      productsOf(d).some(({ key }) => (d.value(`product.${key}.reinsurance_asset`) ?? 0) < 0) &&
        "A reinsurance asset is negative when the premiums to be ceded are worth more than the recoveries.",
    ],
  });

export function featureTables(
  d: Drafter,
): Record<"funds" | "profits" | "guarantees", Table | false> {
  const having = (test: (row: Product) => boolean) => productsOf(d).filter(({ row }) => test(row));
  const shares = d.known("life.asset_shares");
  return {
    funds: productTable(d, {
      id: "table.life.funds",
      title: "Unit and non-unit liabilities",
      products: having(inFunds),
      columns: [
        ["life.unit_liability", "Unit liability"],
        ["life.non_unit_liability", "Non-unit liability"],
      ],
      notes: [
        "A non-unit liability is negative when future charges are worth more than the costs that they meet.",
      ],
    }),
    profits: productTable(d, {
      id: "table.life.with_profits",
      title: "With-profits business",
      products: having(isWithProfits),
      columns: [
        ["life.discretionary_benefits", "Value of future bonuses"],
        shares && ["life.asset_shares", "Asset shares"],
        shares && ["life.asset_share_surplus", "Asset shares less best estimate"],
      ],
    }),
    guarantees: productTable(d, {
      id: "table.life.guarantees",
      title: "Minimum return guarantees",
      products: having(isGuaranteed),
      columns: [
        ["life.guarantee_cost", "Cost"],
        ["life.guarantee_simulated", "On today’s funds, simulated"],
        ["life.guarantee_closed_form", "On today’s funds, closed form"],
      ],
      notes: [
        "The last two columns value the same guarantee in two ways, as a check on the simulation.",
      ],
    }),
  };
}

export function flowChart(d: Drafter, id: string, title: string, all: Band[]): ColumnChart | false {
  if (!isValued(d) || !d.known(flowId(all[0]!, "net"))) return false;
  const bands = all.slice(0, 1 + all.findLastIndex((band) => d.value(flowId(band, "net")) !== 0));
  const figures = (kind: string) => bands.map((band) => d.figure(flowId(band, kind)));
  return (
    bands.length > 1 &&
    columnChart(d, {
      id,
      title,
      categories: bands.map((band) => band.name),
      series: [
        { name: d.say("Premiums"), figures: figures("premiums"), sign: -1 },
        { name: "Benefits", figures: figures("benefits") },
        { name: "Expenses and commission", figures: figures("expenses") },
      ],
      totals: figures("net"),
    })
  );
}

export const runOffChart = (d: Drafter): ColumnChart | false =>
  flowChart(d, "chart.life.run_off", "Expected outgo less premiums, by band of years", BANDS);

const sensitivityId = (name: string): string => `life.sensitivity.${name}`;

export function sensitivityTable(d: Drafter): Table | false {
  if (!isValued(d) || !d.known(sensitivityId("mortality_up"))) return false;
  const products = productsOf(d);
  const shown = products.length > 1 && products.length <= 5 ? products : [];
  const illness = products.some(({ row }) => coversIllness(row.type));
  return table(d, {
    id: "table.life.sensitivities",
    title: "Change in the best estimate when one assumption changes",
    columns: ["", ...shown.map(({ name }) => name), "Total"],
    rows: namesOf(SENSITIVITIES)
      .filter((name) => name !== "illness_up" || illness)
      .map((name) => ({
        cells: [
          SENSITIVITIES[name].label,
          ...shown.map(({ key }) => d.figure(ofProduct(sensitivityId(name), key))),
          d.figure(sensitivityId(name)),
        ],
      })),
    notes: ["Before reinsurance, and with no change in the value of the assets."],
  });
}

/** `floored` is whether the report also gives a best estimate with no policy below nil. */
export function resultBlocks(d: Drafter, floored = holdsKenyasMargins(d.company)): DraftBlock[] {
  if (!productsOf(d).length || d.company.business === "general") return [];
  const heading = d.heading("life.results", "Results of the policy valuation");
  if (!isValued(d))
    return [
      heading,
      d.passage("life.results", d.cannot("The policies cannot be valued", "life.pv_benefits")),
    ];
  const { funds, profits, guarantees } = featureTables(d);
  const [chart, sensitivities] = [runOffChart(d), sensitivityTable(d)];
  const greatest = (ids: string[]): number =>
    ids
      .map((id) => d.value(id) ?? 0)
      .reduce((best, value, at, all) => (value > all[best]! ? at : best), 0);
  const products = productsOf(d);
  const largest = products[greatest(products.map(({ key }) => `product.${key}.best_estimate`))]!;
  const worst = namesOf(SENSITIVITIES)[greatest(namesOf(SENSITIVITIES).map(sensitivityId))]!;
  return [
    heading,
    d.passage(
      "life.results",
      d.p(
        floored
          ? d.s`Before any policy is floored at nil, the best estimate liability ${d.moved("life.best_estimate")}.`
          : d.s`The best estimate liability for these policies ${d.moved("life.best_estimate")}.`,
        d.s`It allows for benefits worth ${d.live("life.pv_benefits")} and premiums worth ${d.live("life.pv_premiums")}.`,
        products.length > 1 &&
          d.s`The largest liability is for ${largest.name}, at ${d.live(`product.${largest.key}.best_estimate`)}.`,
        holdsKenyasMargins(d.company) &&
          d.known("life.provisions") &&
          d.s`With that floor and the prescribed margins, the provisions are ${d.live("life.provisions")}.`,
        !holdsKenyasMargins(d.company) &&
          (d.value("life.negative_reserves") ?? 0) > 0 &&
          d.s`Policies with a negative value lower the liability, net of reinsurance, by ${d.live("life.negative_reserves")},
          which the company would lose if they lapsed.`,
        d.s`${d.ref("table.life.in_force")} and ${d.ref("table.life.results")} give the results by product.`,
      ),
      d.p(
        funds &&
          d.s`Policyholders’ funds make up ${d.live("life.unit_liability")} of the liability (${d.ref(funds.id)}).`,
        profits &&
          d.s`Future bonuses are worth ${d.live("life.discretionary_benefits")} (${d.ref(profits.id)}).`,
        guarantees &&
          d.s`Minimum return guarantees cost ${d.live("life.guarantee_cost")} (${d.ref(guarantees.id)}).`,
      ),
    ),
    inForceTable(d),
    resultsTable(d),
    funds,
    profits,
    guarantees,
    d.passage(
      "life.sensitivities",
      d.p(
        chart && d.s`${d.ref(chart.id)} shows how the policies are expected to run off.`,
        sensitivities &&
          d.s`Of the changes in ${d.ref(sensitivities.id)}, the costliest is ${lowerFirst(SENSITIVITIES[worst].label)},
          which would add ${d.live(sensitivityId(worst))} to the best estimate.`,
      ),
    ),
    chart,
    sensitivities,
  ];
}
