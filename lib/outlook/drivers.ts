// The plan's drivers. Each starts from up to three years of history, held within bounds.
import type { Dataset } from "@/lib/dataset/dataset";
import { slug } from "@/lib/dataset/vocabulary";
import { toEnter, type Definition, type Valuation } from "@/lib/figures/definition";
import { basesAt, hasIfrs17Items } from "@/lib/figures/performance/bases";
import { isShortTerm } from "@/lib/figures/performance/measures";
import {
  constant,
  higherOf,
  lowerOf,
  minus,
  nilUnlessEntered,
  over,
  plus,
  stated,
  sum,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { inTermsOf, lowerFirst } from "@/lib/figures/wording";
import { LONGEST_PLAN, driverId } from "./ids";

export const HISTORY = 3;

export const onIfrs17 = (v: Valuation): boolean => basesAt(v, v.date).includes("ifrs17");

/** What the drivers are shares of: revenue, or gross earned premium. */
export const volumeItem = (v: Valuation): "insurance_revenue" | "gross_earned_premium" =>
  onIfrs17(v) ? "insurance_revenue" : "gross_earned_premium";

/** This year, and those of the two before it that are on its basis. */
function recentYears(v: Valuation): Valuation[] {
  const years = v.years.filter((date) => date <= v.date).slice(-HISTORY);
  return years.map((date) => v.at(date)).filter((year) => onIfrs17(year) === onIfrs17(v));
}

type Read = (year: Valuation) => Term;
const known = (term: Term): boolean => valueOf(term) !== null;

/** One total over another, in the recent years that give both. */
function pooled(v: Valuation, top: Read, bottom: Read): Term {
  const given = recentYears(v).filter((year) => known(top(year)) && known(bottom(year)));
  const years = given.length ? given : [v];
  return over(sum(years.map(top)), sum(years.map(bottom)));
}

function mean(v: Valuation, id: string): Term | undefined {
  const terms = recentYears(v)
    .map((year) => year.read(id))
    .filter(known);
  return terms.length ? over(sum(terms), constant(terms.length)) : undefined;
}

const firstKnown = (...terms: (Term | undefined)[]): Term | undefined =>
  terms.find((term) => term && known(term));

const within = (term: Term, low: number, high: number | Term): Term =>
  higherOf(
    constant(low, "ratio"),
    lowerOf(typeof high === "number" ? constant(high, "ratio") : high, term),
  );

const none = (why: string): Term => stated(0, "ratio", why);

/** Reads an item of the accounts, or of one line. */
const item =
  (line: string | undefined, name: string): Read =>
  (year) =>
    year.read(line ? `line.${line}.${name}` : `accounts.${name}`);

interface Driver {
  /** On premium-based accounts, and under IFRS 17 where that differs. */
  label: string | [string, string];
  method: string;
  range: readonly [number, number];
  /** For a line, `undefined` falls back on the driver of all lines. */
  start(v: Valuation, line?: string): Term | undefined;
}

/** A ratio of the line's own where it gives one. */
function ratio(
  v: Valuation,
  line: string | undefined,
  top: Read,
  bottom: Read,
  low: number,
  high: number,
): Term | undefined {
  const term = pooled(v, top, bottom);
  return line && !known(term) ? undefined : within(term, low, high);
}

/** An item's rate on an opening balance. With no earlier year, the closing one serves. */
function onOpening(v: Valuation, name: string, balance: string): Term {
  const amount = item(undefined, name);
  const rate = pooled(v, amount, (year) => year.lastYear(balance));
  return within(known(rate) ? rate : over(amount(v), v.read(balance)), 0, 0.3);
}

export const LINE_DRIVERS = {
  growth: {
    label: "Growth",
    method:
      "Mean growth, from −10% to 20% or five points above inflation. With no history, inflation",
    range: [-1, 10],
    start(v, line) {
      const ids = line
        ? [`line.${line}.${volumeItem(v)}`, `line.${line}.written`]
        : [`accounts.${volumeItem(v)}`];
      const growth = firstKnown(...ids.map((id) => mean(v, `${id}.change`)));
      const inflation = firstKnown(v.read("accounts.inflation"));
      if (!growth)
        return line
          ? undefined
          : (inflation ?? none("With no history, the business stays the same size."));
      return within(
        growth,
        -0.1,
        inflation ? higherOf(constant(0.2, "ratio"), plus(inflation, constant(0.05))) : 0.2,
      );
    },
  },
  claims: {
    label: ["Claims, of net earned premium", "Service expenses, of revenue"],
    method: "The recent years together, from 0% to 200%",
    range: [0, 10],
    start: (v, line) =>
      onIfrs17(v)
        ? ratio(
            v,
            line,
            item(line, "insurance_service_expenses"),
            item(line, "insurance_revenue"),
            0,
            2,
          )
        : ratio(
            v,
            line,
            item(line, "net_claims"),
            (year) => year.read(`${line ? `line.${line}.` : ""}premium.net_earned`),
            0,
            2,
          ),
  },
  expenses: {
    label: "Underwriting expenses, of gross earned premium",
    method: "The recent years together, from 0% to 100%",
    range: [0, 10],
    start: (v, line) =>
      ratio(v, line, item(line, "underwriting_expenses"), item(line, "gross_earned_premium"), 0, 1),
  },
  reinsurance: {
    label: ["Reinsurance cost, of gross earned premium", "Net reinsurance expense, of revenue"],
    method: "The recent years together, from 0% to 100%",
    range: [-1, 1],
    start(v, line) {
      const cost = onIfrs17(v) ? "net_reinsurance_expense" : "reinsurance_cost";
      const own = ratio(v, line, item(line, cost), item(line, volumeItem(v)), 0, 1);
      if (own || onIfrs17(v)) return own;
      const ceded: Read = (year) =>
        minus(item(line, "written")(year), item(line, "net_written")(year));
      return ratio(v, line, ceded, item(line, "written"), 0, 1);
    },
  },
  provisions: {
    label: [
      "Increase in provisions, of gross earned premium",
      "Increase in provisions, of revenue",
    ],
    method:
      "For long-term business: the recent years together. With no history, provisions grow with the business",
    range: [-10, 10],
    start(v, line) {
      const [held, volume] = [
        line ? `line.${line}.provisions` : "provisions.total",
        lineVolume(line),
      ];
      const growth = v.read(driverId("growth", { line }));
      const history = pooled(v, (year) => year.read(`${held}.movement`), volume);
      if (known(history)) return within(history, -1, 3);
      const steady = over(
        minus(v.read(held), over(v.read(held), plus(constant(1), growth))),
        volume(v),
      );
      return valueOf(volume(v)) === 0 ? none("The line takes no new business.") : steady;
    },
  },
} satisfies Record<string, Driver>;

/** A line that gives no volume of its own has its share of written premium. */
export function lineVolume(line: string | undefined): Read {
  return (year) => {
    const own = item(line, volumeItem(year))(year);
    return !line || known(own) ? own : shareOf(year, line);
  };
}

const shareOf = (year: Valuation, line: string): Term =>
  times(year.read(`line.${line}.written.share`), year.read(`accounts.${volumeItem(year)}`));

const required = (v: Valuation, name: string, label: string): Term =>
  toEnter(v.fund ? `fund.${v.fund}.${driverId(name)}` : driverId(name), label, "ratio", v.date);

/** The shareholders' fund writes nothing, so its costs follow the whole company's business. */
const businessServed: Read = (year) =>
  (year.fund === "shareholders" ? year.whole : year).read(`accounts.${volumeItem(year)}`);

export const FUND_DRIVERS = {
  management: {
    label: ["Management expenses, of gross earned premium", "Other operating expenses, of revenue"],
    method: "The recent years together, net of other income",
    range: [-1, 10],
    start(v) {
      const costs: Read = (year) => {
        const [main, ...rest] =
          onIfrs17(v) && v.fund !== "shareholders"
            ? ["other_expenses"]
            : ["management_expenses", "other_expenses"];
        const given = (...names: string[]): Term[] =>
          names.map((name) => year.read(`accounts.${name}`)).filter(known);
        return given("other_income").reduce(
          (a, b) => minus(a, b),
          sum([year.read(`accounts.${main}`), ...given(...rest)]),
        );
      };
      return within(pooled(v, costs, businessServed), -1, 2);
    },
  },
  commission: {
    label: "Reinsurance commission, of its cost",
    method: "The recent years together",
    range: [0, 1],
    start: (v) =>
      valueOf(v.read("accounts.reinsurance_cost")) === 0
        ? none("The company buys no reinsurance.")
        : ratio(
            v,
            undefined,
            item(undefined, "reinsurance_commission"),
            item(undefined, "reinsurance_cost"),
            0,
            1,
          ),
  },
  charged: {
    label: "Share of the increase in provisions that is charged to income",
    method: "The recent years together. With no history, the long-term lines’ share of provisions",
    range: [0, 2],
    start(v) {
      const history = pooled(v, item(undefined, "change_in_provisions"), (year) =>
        year.read("provisions.movement"),
      );
      if (known(history)) return within(history, 0, 1);
      const long = v.rows("lines").filter((line) => !isShortTerm(line));
      const { business } = v.company;
      if (!v.rows("lines").length)
        return business === "composite"
          ? required(
              v,
              "charged",
              "the share of the increase in provisions that is charged to income",
            )
          : stated(business === "general" ? 0 : 1, "ratio", "By the kind of business.");
      if (!long.length)
        return none("Earned premium and incurred claims already allow for short-term provisions.");
      return over(
        sum(long.map((line) => v.read(`line.${slug(line.line)}.provisions`))),
        v.read("provisions.total"),
      );
    },
  },
  finance: {
    label: "Insurance finance expenses, of opening provisions",
    method: "The recent years together, from 0% to 30%",
    range: [-1, 1],
    start: (v) => onOpening(v, "insurance_finance_expenses", "provisions.total"),
  },
  fee: {
    label: ["Wakalah fee, of gross earned premium", "Wakalah fee, of revenue"],
    method: "The latest year",
    range: [0, 1],
    start: (v) => over(v.read("accounts.wakalah_fee"), businessServed(v)),
  },
  yield: {
    label: "Investment income, of opening invested assets",
    method: "The recent years together, from 0% to 30%",
    range: [-1, 1],
    start: (v) => onOpening(v, "investment_income", "assets.invested"),
  },
  tax: {
    label: "Tax, of profit",
    method: "The tax rate given, or else the recent years’ tax over their profit before it",
    range: [0, 1],
    start(v) {
      const tax = item(undefined, "tax");
      const paid = pooled(v, tax, (year) =>
        plus(tax(year), year.read("accounts.profit_after_tax")),
      );
      return (
        firstKnown(v.read("accounts.tax_rate"), within(paid, 0, 0.6)) ??
        required(v, "tax", "the tax rate")
      );
    },
  },
  dividends: {
    label: "Dividends, of profit after tax",
    method: "The profit that did not reach shareholders’ funds, in recent years that made one",
    range: [0, 10],
    start(v) {
      const profit = item(undefined, "profit_after_tax");
      const paid: Read = (year) =>
        higherOf(
          constant(0),
          minus(profit(year), year.read("accounts.shareholders_funds.movement")),
        );
      const years = recentYears(v).filter(
        (year) => Number(valueOf(profit(year))) > 0 && known(paid(year)),
      );
      if (!years.length) return none("The history shows no dividend.");
      return within(over(sum(years.map(paid)), sum(years.map(profit))), 0, 1);
    },
  },
  new_capital: {
    label: "New capital",
    method: "None, unless entered",
    range: [0, Infinity],
    start: () => nilUnlessEntered("The plan assumes no new capital unless it is entered."),
  },
} satisfies Record<string, Driver>;

export type LineDriver = keyof typeof LINE_DRIVERS;
export type FundDriver = keyof typeof FUND_DRIVERS;

const DRIVERS: Record<string, Driver> = { ...LINE_DRIVERS, ...FUND_DRIVERS };
const ID = new RegExp(
  `^plan\\.driver\\.(?:year_([1-${LONGEST_PLAN}])\\.)?(?:line\\.([^.]+)\\.)?([a-z_]+)$`,
);

export function driverLabel(name: string, ifrs17: boolean): string {
  const label = DRIVERS[name]?.label ?? name;
  return typeof label === "string" ? label : label[ifrs17 ? 1 : 0];
}

export function driverDefinition(dataset: Dataset, id: string): Definition | undefined {
  const [, year, line, name = ""] = ID.exec(id) ?? [];
  const driver = Object.hasOwn(line ? LINE_DRIVERS : DRIVERS, name) ? DRIVERS[name] : undefined;
  const lineName = dataset.lines.find((row) => slug(row.line) === line)?.line;
  if (!driver || (line && !lineName)) return undefined;
  const words = inTermsOf(dataset.company, lowerFirst(driverLabel(name, hasIfrs17Items(dataset))));
  return {
    id,
    label: `Plan${year ? `, year ${year}` : ""}${lineName ? `, ${lineName}` : ""}: ${words}`,
    unit: name === "new_capital" ? "money" : "ratio",
    role: "parameter",
    byFund: true,
    range: driver.range,
    cite: year
      ? "The same in each year, unless entered"
      : `The plan’s starting point. ${driver.method}`,
    formula: (v) =>
      year ? v.read(driverId(name, { line })) : (driver.start(v, line) ?? v.read(driverId(name))),
  };
}
