// A participating fund in run-off, with its bonds held to maturity (Egypt ALM paper, equations 4 to 15).
import { bondCashFlows } from "@/lib/actuarial/bonds";
import { spotCurve } from "@/lib/actuarial/curve";
import type { Row } from "@/lib/dataset/dataset";
import { addMonths, toSerialDay } from "@/lib/dataset/dates";
import { PARTICIPATING_YEARS } from "@/lib/dataset/sheets/matching";
import { toEnter, type Definition, type Valuation } from "@/lib/figures/definition";
import { cell, marketValue, missingSheet, sumOver } from "@/lib/figures/inputs";
import { bondFlows, curveInputs, movesWithRates } from "@/lib/figures/performance/matching";
import {
  atLeastZero,
  constant,
  engine,
  higherOf,
  ifAbove,
  lowerOf,
  minus,
  missing,
  noValue,
  over,
  plus,
  squareRoot,
  sum,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term, Unit } from "@/lib/figures/types";
import { PAPER, define } from "./sensitivity";

export const inYear = (year: number, name: string): string =>
  `alm.participating.year_${year}.${name}`;
export const PARAMETER = {
  reserve: "alm.participating.parameter.opening_reserve",
  guarantee: "alm.participating.parameter.guaranteed_rate",
  share: "alm.participating.parameter.share_of_assets",
};

export const runOffYears = (rows: Row<"participating_fund">[]): number[] =>
  Array.from(
    { length: Math.max(0, ...rows.map((row) => row.policy_year)) },
    (_, index) => index + 1,
  );

type Column = Exclude<
  keyof Row<"participating_fund">,
  "policy_year" | "date" | "fund" | "restated" | "source"
>;

/** What one year's formulas read. */
class Year {
  constructor(
    readonly v: Valuation,
    readonly year: number,
  ) {}

  now = (name: string): Term => this.v.read(inYear(this.year, name));
  opening = (name: string): Term => this.v.read(inYear(this.year - 1, name));
  mean = (name: string): Term => over(plus(this.opening(name), this.now(name)), constant(2));
  /** Half a year's interest, for what is paid or received in mid-year. */
  halfYear = (): Term => squareRoot(plus(constant(1), this.now("rate")), "ratio");
  ours = (amount: Term): Term => times(this.v.read(PARAMETER.share), amount);

  given(column: Column): Term {
    const unit = column === "premiums" || column === "expenses" ? "money" : "ratio";
    const row = this.v.rows("participating_fund").find((each) => each.policy_year === this.year);
    if (row) return cell("participating_fund", row, column, `Year ${this.year}`, unit);
    return missing(unit, {
      name: "participating_fund",
      label: `year ${this.year} of the participating fund`,
      date: this.v.date,
      sheet: "participating_fund",
    });
  }

  /** The face value of the bonds still held at the end of the year. */
  outstanding(): Term {
    const end = addMonths(this.v.date, 12 * this.year);
    const held = (asset: Row<"assets">): boolean =>
      movesWithRates(asset) && (asset.maturity ?? "9") > end;
    return this.ours(
      sumOver(this.v, "assets", held, (asset) => cell("assets", asset, "face", asset.name)),
    );
  }

  /** A bond that matures on the year's last day was held for all of it. */
  whileHeld(name: string, perFace: (bond: Row<"assets">) => number): Term {
    const [start, end] = [this.year - 1, this.year].map((year) =>
      toSerialDay(addMonths(this.v.date, 12 * year)),
    ) as [number, number];
    const held = ({ face, maturity }: Row<"assets">): number =>
      face === null || maturity === null
        ? 0
        : face * Math.max(0, Math.min(1, (toSerialDay(maturity) - start) / (end - start)));
    const about = {
      name,
      unit: "money" as const,
      basis: ["Each bond counts for the part of the year in which it is held."],
      inputs: bondFlows(this.v).inputs,
    };
    return this.ours(
      engine(about, () =>
        this.v.rows("assets").reduce((total, each) => total + held(each) * perFace(each), 0),
      ),
    );
  }

  discounted(amount: Term, time: number): Term {
    const basis = [`At the spot rate for ${time} years.`];
    const factor = engine(
      { name: "Discount factor", unit: "number", basis, inputs: curveInputs(this.v) },
      () => (1 + spotCurve(this.v.rows("yield_curve"))(time)) ** -time,
    );
    return times(amount, factor);
  }
}

function couponsBetween(v: Valuation, start: string, end: string): number {
  const after = (date: string): number =>
    v.rows("assets").reduce((total, { face, maturity, coupon, frequency }) => {
      if (face === null || maturity === null) return total;
      const payments = bondCashFlows(
        { face, maturity, coupon: coupon ?? 0, frequency: frequency ?? 1 },
        date,
      ).length;
      return total + (payments * face * (coupon ?? 0)) / (frequency ?? 1);
    }, 0);
  return after(start) - after(end);
}

const overPositive = (top: Term, bottom: Term, why: string): Term =>
  Number(valueOf(bottom) ?? 1) > 0 ? over(top, bottom) : noValue("ratio", why);

type Item = [label: string, unit: Unit, equation: string, formula: (year: Year) => Term];

const ITEMS: Record<string, Item> = {
  rate: [
    "Rate credited",
    "ratio",
    "equation 9",
    (y) => higherOf(y.v.read(PARAMETER.guarantee), y.given("credited_rate")),
  ],
  premiums: ["Premiums", "money", "equation 12", (y) => y.given("premiums")],
  expenses: ["Expenses", "money", "equation 12", (y) => y.given("expenses")],
  allocated: [
    "Premiums allocated",
    "money",
    "equation 9",
    (y) => times(y.now("premiums"), y.given("allocation")),
  ],
  surrenders: [
    "Surrenders",
    "money",
    "equation 9",
    (y) => times(y.opening("reserve"), y.given("surrender_rate")),
  ],
  terminations: [
    "Deaths and maturities",
    "money",
    "equation 9",
    (y) => times(y.opening("reserve"), y.given("termination_rate")),
  ],
  reserve: [
    "Reserve",
    "money",
    "equation 9",
    (y) =>
      !y.year
        ? y.v.read(PARAMETER.reserve)
        : plus(
            times(y.opening("reserve"), plus(constant(1), y.now("rate"))),
            times(
              minus(y.now("allocated"), y.now("surrenders"), y.now("terminations")),
              y.halfYear(),
            ),
          ),
  ],
  credited: [
    "Amount credited",
    "money",
    "equation 10",
    (y) =>
      plus(
        times(y.now("allocated"), minus(y.halfYear(), constant(1))),
        times(y.opening("reserve"), y.now("rate")),
      ),
  ],
  bonds: ["Bonds held, at face value", "money", "equation 7", (y) => y.outstanding()],
  redemptions: [
    "Redemptions",
    "money",
    "equation 15",
    (y) => minus(y.opening("bonds"), y.now("bonds")),
  ],
  coupons: [
    "Coupon income",
    "money",
    "equation 4",
    (y) => {
      const end = addMonths(y.v.date, 12 * y.year);
      const start = addMonths(y.v.date, 12 * (y.year - 1));
      const { inputs } = bondFlows(y.v);
      const paid = engine(
        {
          name: "Coupons",
          unit: "money",
          basis: ["Paid in the year on all the company’s bonds."],
          inputs,
        },
        () => couponsBetween(y.v, start, end),
      );
      return y.ours(paid);
    },
  ],
  shortfall: [
    "Shortfall of coupons",
    "money",
    "equation 5",
    (y) => atLeastZero(minus(y.now("credited"), y.now("coupons"))),
  ],
  critical_level: [
    "Critical investment level",
    "ratio",
    "equation 5: the return on opening cash that meets the shortfall",
    (y) =>
      overPositive(
        y.now("shortfall"),
        y.opening("cash"),
        "The fund has no cash at the start of the year.",
      ),
  ],
  outgo: [
    "Benefits and expenses",
    "money",
    "equation 12",
    (y) => plus(y.now("surrenders"), y.now("terminations"), y.now("expenses")),
  ],
  inflow: [
    "Premiums, coupons and redemptions",
    "money",
    "equation 14",
    (y) => plus(y.now("premiums"), y.now("coupons"), y.now("redemptions")),
  ],
  cash: [
    "Cash",
    "money",
    "equations 6 and 8: cash earns the critical investment level",
    (y) =>
      !y.year
        ? y.ours(
            sumOver(
              y.v,
              "assets",
              (asset) => ["cash", "deposit"].includes(asset.class) && asset.face === null,
              marketValue,
            ),
          )
        : minus(
            plus(
              y.opening("cash"),
              y.now("inflow"),
              ifAbove(y.opening("cash"), constant(0), y.now("shortfall"), constant(0)),
            ),
            y.now("outgo"),
          ),
  ],
  uncovered: [
    "Uncovered position",
    "money",
    "section 3: bonds less the reserve",
    (y) => minus(y.now("bonds"), y.now("reserve")),
  ],
  guaranteed_yield: [
    "Guaranteed yield",
    "ratio",
    "section 3: the amount credited over the mean reserve",
    (y) => overPositive(y.now("credited"), y.mean("reserve"), "The reserve has run off."),
  ],
  bond_yield: [
    "Yield on bonds",
    "ratio",
    "figure 7: the coupons earned over the mean face value",
    // Not those paid: a bond that matures early in a year pays for months before it.
    (y) =>
      overPositive(
        y.whileHeld("Coupons earned", ({ coupon }) => coupon ?? 0),
        y.whileHeld("Mean face value", () => 1),
        "The bonds have matured.",
      ),
  ],
  discounted_inflow: [
    "Inflow, discounted",
    "money",
    "equation 14",
    (y) => y.discounted(y.now("inflow"), y.year - 0.5),
  ],
  discounted_outgo: [
    "Outgo, discounted",
    "money",
    "equation 13",
    (y) => y.discounted(y.now("outgo"), y.year - 0.5),
  ],
};

const BALANCES = ["reserve", "bonds", "cash", "uncovered"];

export function participatingYear(id: string): Definition | undefined {
  const [, digits, name = ""] = /^alm\.participating\.year_(0|[1-9]\d?)\.(\w+)$/.exec(id) ?? [];
  const [year, item] = [Number(digits), Object.hasOwn(ITEMS, name) ? ITEMS[name] : undefined];
  if (!item || year > PARTICIPATING_YEARS || (!year && !BALANCES.includes(name))) return undefined;
  const [label, unit, equation, formula] = item;
  const when = year ? `year ${year}` : "at the start";
  return {
    id,
    label: `Participating fund, ${when}: ${label.toLowerCase()}`,
    unit,
    cite: `${PAPER}, ${equation}`,
    formula: (v) => formula(new Year(v, year)),
  };
}

const years = (v: Valuation, name: string): Term[] =>
  runOffYears(v.rows("participating_fund")).map((year) => v.read(inYear(year, name)));

function remaining(v: Valuation, name: string): Term {
  const last = new Year(v, runOffYears(v.rows("participating_fund")).length);
  return last.discounted(last.now(name), last.year);
}

const overYears = (
  id: string,
  label: string,
  unit: Unit,
  cite: string,
  formula: Definition["formula"],
): Definition =>
  define(`participating.${id}`, `Participating fund: ${label}`, unit, `${PAPER}, ${cite}`, (v) =>
    v.rows("participating_fund").length
      ? formula(v)
      : missingSheet("participating_fund", v.date, unit),
  );

const required = (id: string, label: string, unit: Unit, range: [number, number]): Definition => ({
  id,
  label: `Participating fund: ${label}`,
  unit,
  range,
  role: "parameter",
  cite: "From the fund’s own records",
  formula: (v) => toEnter(id, `the participating fund’s ${label}`, unit, v.date),
});

export const PARTICIPATING_FIGURES: Definition[] = [
  required(PARAMETER.reserve, "opening reserve", "money", [0, Infinity]),
  required(PARAMETER.guarantee, "guaranteed rate", "ratio", [-1, 1]),
  {
    ...required(PARAMETER.share, "share of the bonds and cash", "ratio", [0, 1]),
    cite: "The fund’s reserve over all technical provisions, unless entered",
    formula: (v) =>
      lowerOf(constant(1, "ratio"), over(v.read(PARAMETER.reserve), v.read("provisions.total"))),
  },
  overYears("shortfall", "shortfall of coupons, in all", "money", "equation 5", (v) =>
    sum(years(v, "shortfall")),
  ),
  overYears(
    "critical_level",
    "mean critical investment level",
    "ratio",
    "section 3: the mean of the years that open with cash",
    (v) => {
      const levels = years(v, "critical_level").filter(
        (term) => term.outcome.state !== "undefined",
      );
      return levels.length
        ? over(sum(levels), constant(levels.length))
        : noValue("ratio", "The fund has no cash.");
    },
  ),
  overYears(
    "inflow",
    "present value of inflow",
    "money",
    "equation 14, with the opening cash and the bonds still held at the end",
    (v) =>
      sum([v.read(inYear(0, "cash")), ...years(v, "discounted_inflow"), remaining(v, "bonds")]),
  ),
  overYears(
    "outgo",
    "present value of outgo",
    "money",
    "equation 13, with the reserve that remains at the end",
    (v) => sum([...years(v, "discounted_outgo"), remaining(v, "reserve")]),
  ),
];
