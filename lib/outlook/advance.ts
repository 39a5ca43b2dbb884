// One year of the plan: the income statement, and the balance sheet that it leads to.
import { interestBearing, invested, rolledForward, valueOfAll, type Market } from "./holdings";
import {
  provisionsOf,
  total,
  volumeOf,
  type Book,
  type Items,
  type Line,
  type Position,
  type Size,
} from "./position";

/** How a scenario and management's response change a year. Each is nil in the plan itself. */
export interface Conditions {
  /** Added to growth. */
  growth: number;
  /** The share of a line that lapses, beyond the usual. */
  lapsed(line: Line): number;
  /** Multiplies a line's claims. */
  claims(line: Line): number;
  /** Added to a line's claims, as a share of its volume. */
  loss(line: Line): number;
  /** Multiplies what short-term lines charge, and not what they pay. */
  prices: number;
  /** Multiplies expenses other than commission. */
  expenses: number;
  /** Multiplies dividends. */
  dividends: number;
  capital: number;
  /** The move in the one-year spot rate. */
  rates: number;
  /** Each book's loss on its opening position. */
  writeDowns: number[];
  /** What each book loses on a mass lapse, beyond the provisions that it pays out. */
  lapseLosses: number[];
  /** Each book's business in the plan. Overheads do not fall when a scenario takes some of it away. */
  plannedVolumes?: number[];
}

export const AS_PLANNED: Conditions = {
  growth: 0,
  lapsed: () => 0,
  claims: () => 1,
  loss: () => 0,
  prices: 1,
  expenses: 1,
  dividends: 1,
  capital: 0,
  rates: 0,
  writeDowns: [],
  lapseLosses: [],
};

interface Year {
  /** From 0. */
  index: number;
  ifrs17: boolean;
  market: Market;
  conditions: Conditions;
}

const growthOf = (after: number, before: number): number => (before ? after / before : 1);

/** A line's size a year on, at some growth. `interest` is added to long-term provisions. */
function grown(line: Line, from: Size, year: Year, addedGrowth = 0, interest = 0): Size {
  const drivers = line.drivers[year.index];
  if (!drivers) throw new RangeError(`The plan has no year ${year.index + 1}.`);
  const staying = 1 - year.conditions.lapsed(line);
  const growth = Math.max(0, 1 + drivers.growth + addedGrowth);
  const volume = from.volume * growth * staying;
  const kept = from.provisions * staying * (1 + (line.closed?.movement ?? 0));
  return {
    volume,
    // Provisions do not run off below nil, and negative ones are not written off.
    provisions: line.long
      ? Math.max(Math.min(0, kept), kept + drivers.provisions * volume + interest)
      : from.provisions * growth,
  };
}

function advanceLine(line: Line, year: Year, earning = 0): Line {
  const { index, ifrs17, conditions } = year;
  const drivers = line.drivers[index];
  if (!drivers) throw new RangeError(`The plan has no year ${index + 1}.`);
  const staying = 1 - conditions.lapsed(line);
  const before = line.atPlannedGrowth ?? line;
  const atPlannedGrowth = grown(line, before, year);
  const { volume } = grown(line, line, year, conditions.growth);
  const pace = growthOf(volume, atPlannedGrowth.volume);
  // The drivers are shares of premium, but hold the interest that the business already in force
  // needs. That part must not speed up or slow down with new business. IFRS 17 shows it apart.
  const interest = ifrs17 ? 0 : earning * staying * (line.provisions - before.provisions * pace);
  const { provisions } = grown(line, line, year, conditions.growth, interest);
  const charged = volume * (line.long ? 1 : conditions.prices);
  const kept = line.provisions * staying;
  const paid = line.closed?.claims ?? 0;
  const heavier = conditions.claims(line);
  const further = conditions.loss(line) * volume + kept * paid * heavier;
  // Surrenders are paid at the provision. A negative one is lost, since no policyholder pays to leave.
  const surrendered = Math.max(0, line.provisions) * (1 - staying);
  const income: Items = ifrs17
    ? {
        insurance_revenue: charged,
        insurance_service_expenses: volume * drivers.claims * heavier + further,
        net_reinsurance_expense: charged * drivers.reinsurance,
      }
    : {
        gross_earned_premium: charged,
        reinsurance_cost: charged * drivers.reinsurance,
        net_claims: volume * (1 - drivers.reinsurance) * drivers.claims * heavier + further,
        underwriting_expenses: charged * drivers.expenses,
      };
  const claimsReserve =
    line.claimsReserve && line.claimsReserve * growthOf(provisions, line.provisions);
  return {
    ...line,
    volume,
    provisions,
    claimsReserve,
    income,
    atPlannedGrowth,
    surrendered,
    // Short-term business costs the same share of its premium at any growth, so a business that
    // shrinks does not turn its claims reserves into profit.
    accrued: line.long
      ? provisions - line.provisions + surrendered
      : (atPlannedGrowth.provisions - before.provisions) * pace,
  };
}

export const ofLines = (book: Pick<Book, "lines">, item: keyof Items): number =>
  total(book.lines.map((line) => line.income[item] ?? 0));

const INCOME = [
  "insurance_revenue",
  "gross_earned_premium",
  "reinsurance_commission",
  "investment_income",
];

/** Income less costs, before tax. */
function resultOf({ lines, income }: Pick<Book, "lines" | "income">): number {
  const entries = [income, ...lines.map((line) => line.income)].flatMap((items) =>
    Object.entries(items),
  );
  return total(entries.map(([item, amount]) => (INCOME.includes(item) ? amount : -amount)));
}

/** A book's business for the year, before anything passes between the funds. */
function trade(book: Book, at: number, served: number, year: Year): Book {
  const { index, ifrs17, conditions } = year;
  const drivers = book.drivers[index];
  if (!drivers) throw new RangeError(`The plan has no year ${index + 1}.`);
  const lines = book.lines.map((line) => advanceLine(line, year, drivers.yield));
  const surrendered = total(lines.map((line) => line.surrendered ?? 0));
  const volume = book.fund === "shareholders" ? served : total(lines.map((line) => line.volume));
  const overheads =
    Math.max(volume, conditions.plannedVolumes?.[at] ?? 0) *
    drivers.management *
    conditions.expenses;
  const lost = (conditions.writeDowns[at] ?? 0) + (conditions.lapseLosses[at] ?? 0);
  // A participants' fund has no expenses of its own, so its losses come off its investment income.
  const [offIncome, writeDown] = book.kind === "participants" ? [lost, 0] : [0, lost];
  const premium = ofLines({ lines }, ifrs17 ? "insurance_revenue" : "gross_earned_premium");
  // Once revalued, both the assets and the long-term provisions accrue at the new rates.
  const accruing = book.lines.filter((line) => line.long && line.row?.class !== "unit_linked");
  const onRates =
    conditions.rates *
    (interestBearing(book.holdings) - total(accruing.map((line) => line.provisions)));
  const income: Items = {
    investment_income:
      Math.max(0, invested(book.holdings) - surrendered) * drivers.yield + onRates - offIncome,
    ...(ifrs17
      ? {
          insurance_finance_expenses: (provisionsOf(book) - surrendered) * drivers.finance,
          other_expenses: overheads + writeDown,
        }
      : {
          reinsurance_commission: ofLines({ lines }, "reinsurance_cost") * drivers.commission,
          change_in_provisions: total(lines.map((line) => line.accrued ?? 0)) * drivers.charged,
          management_expenses: overheads,
          other_expenses: writeDown,
        }),
    ...(book.kind === "participants" && { wakalah_fee: premium * drivers.fee }),
  };
  return { ...book, lines, income };
}

/** Tax, dividends and new capital. A loss earns no tax credit. */
function distribute(book: Book, fees: number, capital: number, { index, conditions }: Year): Book {
  const result = resultOf(book) + (book.kind === "operator" ? fees : 0);
  if (book.kind === "participants") {
    const equity = book.equity + result;
    const profit = Math.min(0, equity) - Math.min(0, book.equity);
    return {
      ...book,
      equity,
      qard: Math.max(0, -equity),
      income: { ...book.income, tax: 0, profit_after_tax: profit },
    };
  }
  const { tax: rate = NaN, dividends = NaN, new_capital = NaN } = book.drivers[index] ?? {};
  const tax = Math.max(0, result) * rate;
  const paid = Math.max(0, result - tax) * dividends * conditions.dividends;
  const raised = new_capital + capital;
  return {
    ...book,
    equity: book.equity + result - tax - paid + raised,
    capitalRaised: book.capitalRaised + raised,
    income: { ...book.income, tax, profit_after_tax: result - tax },
  };
}

export function advance(position: Position, year: Year): Position {
  const before = position.books;
  const volumeBefore = total(before.map(volumeOf));
  const served = total(
    before.flatMap((book) => book.lines.map((line) => advanceLine(line, year).volume)),
  );
  const traded = before.map((book, at) => trade(book, at, served, year));
  const fees = total(traded.map((book) => book.income.wakalah_fee ?? 0));
  const owners = traded.filter((book) => book.kind !== "participants").length;
  const closed = traded.map((book) =>
    distribute(book, fees, year.conditions.capital / owners, year),
  );
  const lent = total(closed.map((book) => (book.kind === "participants" ? book.qard : 0)));
  const books = closed.map((book, at): Book => {
    const opening = before[at] ?? book;
    const volume = book.lines.length
      ? growthOf(volumeOf(book), volumeOf(opening))
      : growthOf(served, volumeBefore);
    const qard = book.kind === "operator" ? -lent : book.qard;
    const tradeLiabilities = book.tradeLiabilities * volume;
    const otherLiabilities = book.otherLiabilities + tradeLiabilities - book.tradeLiabilities;
    // The cash of the year, from its income and the moves in what is owed. A write-down has
    // already come off the opening assets, or been added to the opening liabilities.
    const cash =
      book.equity -
      opening.equity +
      (year.conditions.writeDowns[at] ?? 0) +
      (provisionsOf(book) - provisionsOf(opening)) +
      (otherLiabilities - opening.otherLiabilities) +
      (qard - opening.qard);
    const growth = { volume, provisions: growthOf(provisionsOf(book), provisionsOf(opening)) };
    const holdings = rolledForward(
      book.holdings,
      { assets: valueOfAll(book.holdings) + cash, ...growth },
      year.market,
    );
    return { ...book, qard, tradeLiabilities, otherLiabilities, holdings };
  });
  return { ...position, books };
}
