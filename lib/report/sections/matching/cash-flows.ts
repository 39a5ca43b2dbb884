// Cash flows by year, durations, and what a move in rates would do.
import { BANDS } from "@/lib/matching/gaps";
import { KEY_TERMS, SHIFTS } from "@/lib/matching/sensitivity";
import { trialId } from "@/lib/matching/trial";
import { regimesOf } from "@/lib/regimes/registry";
import { columnChart, lineChart } from "../../compose/charts";
import type { DraftBlock, Drafter } from "../../compose/drafter";
import { group, left, resultCell, table } from "../../compose/tables";
import type { Status } from "../../model/exhibits";

const YEARS_TABULATED = 10;

export function gaps(d: Drafter): DraftBlock[] {
  const id = "investments.gaps";
  if (!d.known("alm.gap.year_1")) return [d.passage(id)];
  const last = BANDS.findLastIndex(
    ({ key }) => d.value(`alm.assets.flows.${key}`) || d.value(`alm.liabilities.flows.${key}`),
  );
  const bands = BANDS.slice(0, last + 1);
  if (!bands.length) return [d.passage(id)];
  const name = ({ to }: (typeof BANDS)[number]): string => (to === Infinity ? "Later" : String(to));
  const short = bands.find(({ key }) => Number(d.value(`alm.cumulative_gap.${key}`)) < 0);
  const [deepest] = bands
    .map(({ key }) => `alm.cumulative_gap.${key}`)
    .sort((a, b) => Number(d.value(a)) - Number(d.value(b)));
  const [cover, end] = ["alm.liquidity_cover", `alm.cumulative_gap.${bands.at(-1)?.key}`];
  const series = (label: string, part: string) => ({
    name: label,
    figures: bands.map(({ key }) => d.figure(`alm.${part}.${key}`)),
  });
  return [
    d.heading("gaps", "Cash flows"),
    d.passage(
      id,
      d.p(
        d.s`${d.ref("table.gaps")} sets the coupons and redemptions of the bonds against the run-off of the liabilities, with no new business.`,
        short && deepest
          ? d.s`The cumulative gap is first negative ${short.words}, and at its deepest is ${d.live(deepest, "size")}. That would have to come from interest on any earlier surplus, and from cash, deposits and other assets.`
          : d.s`The cumulative gap is never negative, so the bonds alone pay the liabilities as they fall due.`,
        d.known(cover) &&
          d.s`Cash, deposits and the first year’s receipts are ${d.live(cover)} of the first year’s net outgo.`,
      ),
    ),
    table(d, {
      id: "table.gaps",
      title: "Asset and liability cash flows, undiscounted",
      columns: ["Year", "From bonds", "To liabilities", "Gap", "Cumulative gap"],
      rows: [
        ...bands.slice(0, YEARS_TABULATED).map((band) => ({
          cells: [
            name(band),
            ...["assets.flows", "liabilities.flows", "gap", "cumulative_gap"].map((part) =>
              d.figure(`alm.${part}.${band.key}`),
            ),
          ],
        })),
        {
          style: "total",
          cells: [
            "All years",
            d.figure("alm.assets.flows"),
            d.figure("alm.liabilities.flows"),
            d.figure(end),
            "",
          ],
        },
      ],
      notes: [
        bands.length > YEARS_TABULATED &&
          "The total includes the later years, which the chart shows.",
        "A bond’s years are of 365 days, so once a leap day has passed, a payment on the valuation’s anniversary counts in the year after.",
      ],
    }),
    bands.length > 1 &&
      lineChart(d, {
        id: "chart.gaps",
        title: "Cash flows and the cumulative gap, by year",
        categories: bands.map(name),
        series: [
          series("From bonds", "assets.flows"),
          series("To liabilities", "liabilities.flows"),
          series("Cumulative gap", "cumulative_gap"),
        ],
      }),
  ];
}

export function durations(d: Drafter): DraftBlock[] {
  const id = "investments.durations";
  const [assets, liabilities] = [
    "alm.assets.effective_duration",
    "alm.liabilities.effective_duration",
  ];
  const sides = (["assets", "liabilities"] as const).filter((side) =>
    d.known(`alm.${side}.effective_duration`),
  );
  if (!sides.length) return [d.passage(id)];
  const [gap, tolerance] = ["alm.duration_gap", "alm.parameter.duration_tolerance"];
  const matched: Status = !d.known(gap)
    ? "unknown"
    : Math.abs(Number(d.value(gap))) <= Number(d.value(tolerance))
      ? "met"
      : "breached";
  const tests = [
    {
      name: "Bonds and cash cover the liabilities",
      id: "alm.cover",
      status: d.reaches("alm.cover", 1),
    },
    { name: `The duration gap is within ${d.text(tolerance)}`, id: gap, status: matched },
    {
      name: "The bonds have the greater convexity",
      id: "alm.convexity_margin",
      status: d.reaches("alm.convexity_margin", 0),
    },
  ];
  const row = (label: string, part: string) => ({
    cells: [label, ...sides.map((side) => d.figure(`alm.${side}.${part}`))],
  });
  const tested = sides.length === 2;
  return [
    d.heading("durations", "Duration and immunisation"),
    d.passage(
      id,
      d.p(
        d.known(assets) && d.s`The bonds have an effective duration of ${d.live(assets)}.`,
        d.known(liabilities) &&
          d.s`${d.known(assets) ? "That of the liabilities is" : "The liabilities have an effective duration of"} ${d.live(liabilities)}.`,
        d.s`${d.ref("table.durations")} gives each measure.`,
        tested &&
          d.s`Allowing for the different amounts on the two sides, the bonds are in effect ${d.live(gap, "size")} ${d.word(gap, 0, "longer", "longer", "shorter")} than the liabilities, so net value falls when
            rates ${d.word(gap, 0, "rise", "move", "fall")}. The company is ${tests.some((test) => test.status !== "met") && "not "}immunised against a small move in rates (${d.ref("table.immunisation")}).`,
      ),
      !tested &&
        d.needs(assets, liabilities).length > 0 &&
        d.cannot("The two sides cannot be compared", assets, liabilities),
    ),
    table(d, {
      id: "table.durations",
      title: "Duration and convexity",
      columns: ["", ...sides.map((side) => (side === "assets" ? "Bonds" : "Liabilities"))],
      rows: [
        row("Value", "value"),
        row("Macaulay duration", "macaulay_duration"),
        row("Modified duration", "modified_duration"),
        row("Effective duration", "effective_duration"),
        row("Convexity", "convexity"),
        group("Key-rate durations"),
        ...KEY_TERMS.map((term) =>
          row(term === 1 ? "1 year" : `${term} years`, `key_rate.year_${term}`),
        ),
      ],
    }),
    tested &&
      table(d, {
        id: "table.immunisation",
        title: "The conditions for immunisation",
        columns: ["Condition", "Measure", left("Result")],
        rows: tests.map((test) => ({
          cells: [test.name, d.figure(test.id), resultCell(test.status)],
        })),
      }),
  ];
}

export function netValue(d: Drafter): DraftBlock[] {
  const id = "investments.net-value";
  const [net, charge, surplus] = ["alm.net_value", "alm.interest_charge", "alm.economic_surplus"];
  if (!d.known(net, charge)) return [d.passage(id)];
  const [worst] = SHIFTS.toSorted(
    (a, b) => Number(d.value(`alm.net_gain.${a.key}`)) - Number(d.value(`alm.net_gain.${b.key}`)),
  );
  const signed = (points: number): string => (points > 0 ? `+${points}` : `−${-points}`);
  const shifted = SHIFTS.map(({ key, points }) => ({
    cells: [
      signed(points),
      ...["assets.value", "liabilities.value", "net_value", "net_gain"].map((part) =>
        d.figure(`alm.${part}.${key}`),
      ),
    ],
  }));
  const line = (each: string, label = d.labelOf(each)) => ({ cells: [label, d.figure(each)] });
  return [
    d.heading("net-value", "The economic balance sheet"),
    d.passage(
      id,
      d.p(
        d.s`Bonds and cash ${d.word(net, 0, "exceed", "equal", "fall short of")} the present value of the liabilities by ${d.live(net, "size")} (${d.ref("table.economic-balance")}).`,
        d.known(surplus) &&
          d.s`With the other assets and liabilities, economic net assets are ${d.live(surplus)}.`,
        worst && d.value(charge)
          ? d.s`Of the shifts in ${d.ref("table.shifts")}, the worst is when ${worst.words}. It costs ${d.live(charge)}, which is the interest charge.`
          : d.s`None of the shifts in ${d.ref("table.shifts")} lowers the net value.`,
      ),
    ),
    table(d, {
      id: "table.economic-balance",
      title: "Economic balance sheet",
      columns: ["", d.period()],
      rows: [
        line("alm.assets.value", "Bonds"),
        line("assets.cash"),
        line(
          "alm.liabilities.value",
          d.say("Less present value of liabilities, net of reinsurance"),
        ),
        { ...line(net), style: "subtotal" },
        ...(d.known(surplus)
          ? [
              line("alm.other_assets"),
              line("accounts.other_liabilities", "Less other liabilities"),
              { ...line(surplus), style: "total" as const },
            ]
          : []),
      ],
    }),
    table(d, {
      id: "table.shifts",
      title: "Net value under parallel shifts in rates",
      columns: ["Shift, basis points", "Bonds", "Liabilities", "Net value", "Gain (loss)"],
      rows: shifted.toSpliced(SHIFTS.length / 2, 0, {
        cells: [
          "None",
          d.figure("alm.assets.value"),
          d.figure("alm.liabilities.value"),
          d.figure(net),
          "",
        ],
      }),
      notes: ["Net value includes cash, which does not move with rates."],
    }),
    columnChart(d, {
      id: "chart.shifts",
      title: "Gain (loss) in net value, by shift in basis points",
      categories: SHIFTS.map(({ points }) => signed(points)),
      series: [
        { name: "Gain (loss)", figures: SHIFTS.map(({ key }) => d.figure(`alm.net_gain.${key}`)) },
      ],
    }),
  ];
}

export function trial(d: Drafter): DraftBlock[] {
  const id = "investments.trial";
  const trades = d.rows("trial_trades");
  if (!trades.length) return [d.passage(id)];
  const heading = d.heading("trial", "A change of holdings");
  if (!d.known(trialId("assets.total")))
    return [
      heading,
      d.passage(id, d.cannot("The trial trades cannot be made", trialId("assets.total"))),
    ];
  const capital = (d.fund ? [] : regimesOf(d.company)).flatMap((regime) => [
    regime.capital.required,
    regime.capital.ratio,
  ]);
  const ids = [
    "alm.assets.effective_duration",
    "alm.duration_gap",
    "alm.interest_charge",
    "alm.liquidity_cover",
    "ratio.liquidity",
    ...capital,
  ].filter((each) => d.known(each));
  const charge = "alm.interest_charge";
  return [
    heading,
    d.passage(
      id,
      d.p(
        d.s`We tried selling from ${d.names(trades.map((trade) => `“${trade.sell}”`))} and reinvesting the proceeds.`,
        ids.length > 0 &&
          d.s`${d.ref("table.trial")} shows the effect, at market value and before any costs.`,
        d.known(charge, trialId(charge)) &&
          d.s`The interest charge would go from ${d.live(charge)} to ${d.live(trialId(charge))}.`,
      ),
    ),
    ids.length > 0 &&
      table(d, {
        id: "table.trial",
        title: "Before and after the trial trades",
        columns: ["", "Now", "After"],
        rows: ids.map((each) => ({
          cells: [d.labelOf(each), d.figure(each), d.figure(trialId(each))],
        })),
      }),
  ];
}
