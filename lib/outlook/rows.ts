// A projected position as rows of the data pack, so that the same figures can read it.
import type { CashFlow } from "@/lib/actuarial/curve";
import type { Column } from "@/lib/dataset/columns";
import { newRow, type Row, type Rows } from "@/lib/dataset/dataset";
import { addMonths } from "@/lib/dataset/dates";
import { SHEETS, type Sheet, type SheetName } from "@/lib/dataset/sheets";
import {
  CAPITAL_ITEMS,
  INCOME_ITEMS,
  IFRS17_INCOME_ITEMS,
  OTHER_INCOME_ITEMS,
  RATE_ITEMS,
  namesOf,
  type FinancialItem,
} from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import { valueOf } from "@/lib/figures/terms";
import { ofLines } from "./advance";
import { shifted, type Holding } from "./holdings";
import {
  provisionsOf,
  total,
  type Book,
  type Items,
  type Line,
  type Opening,
  type Position,
  type Size,
} from "./position";

export const ratioOf = (now: number, start: number): number => (start ? now / start : 1);

/** How far some lines have grown. Provisions of either sign count, and with none, volume stands for them. */
export function growthIn(lines: Line[], measure: keyof Size): number {
  const size = (of: Size[]): number => total(of.map((each) => Math.abs(each[measure])));
  const start = size(lines.map((line) => line.start));
  return start || measure === "volume" ? ratioOf(size(lines), start) : growthIn(lines, "volume");
}

/**
 * A best estimate of some lines, later on. It grows with their provisions, or with their volume where
 * it is negative and so is profit on premium. A move in rates adds the same money to it as to them.
 */
export function laterEstimate(estimate: number, lines: Line[]): number {
  const before = lines.map((line) => ({
    ...line,
    provisions: line.provisions / (line.revalued ?? 1),
  }));
  const held = (some: Line[]): number => total(some.map((line) => line.provisions));
  return (
    estimate * growthIn(before, estimate < 0 ? "volume" : "provisions") + held(lines) - held(before)
  );
}

/** A row at a later date, with each of its amounts multiplied. */
function moved<Name extends SheetName>(
  sheet: Name,
  row: Row<Name>,
  date: string,
  factor: (column: string) => number,
): Row<Name> {
  const copy: Record<string, unknown> = { ...row, date, restated: false, source: undefined };
  for (const [name, column] of Object.entries<Column>((SHEETS[sheet] as Sheet).columns)) {
    const amount = copy[name];
    if (column.type === "amount" && typeof amount === "number") copy[name] = amount * factor(name);
  }
  return copy as Row<Name>;
}

const FLOWS: string[] = namesOf({ ...INCOME_ITEMS, ...IFRS17_INCOME_ITEMS, ...OTHER_INCOME_ITEMS });
// A regime may need these beside IFRS 17 accounts, and they grow with the business.
const PREMIUMS = ["gross_earned_premium", "reinsurance_cost", "unit_linked_expenses"];
const WITH_PROVISIONS = [
  "remaining_coverage",
  "incurred_claims",
  "risk_adjustment",
  "contractual_service_margin",
  "negative_reserves",
  "surrender_value_deficiencies",
];

const premiumOf = (line: Line): number =>
  line.income.insurance_revenue ?? line.income.gross_earned_premium ?? line.volume;

function lineRow(line: Line, fund: Book["fund"], date: string): Row<"lines">[] {
  if (!line.row) return [];
  const [volume, held] = [
    ratioOf(premiumOf(line), line.start.volume),
    ratioOf(line.provisions, line.start.provisions),
  ];
  const isFlow = (column: string): boolean =>
    FLOWS.includes(column) || /premium$|profit/.test(column);
  const row = moved("lines", line.row, date, (column) => (isFlow(column) ? volume : held));
  const dropped = FLOWS.filter((item) => item in row && !PREMIUMS.includes(item)).map((item) => [
    item,
    null,
  ]);
  for (const column of ["best_estimate", "net_best_estimate"] as const) {
    const estimate = line.row[column];
    if (line.long && estimate !== null) row[column] = laterEstimate(estimate, [line]);
  }
  const { claimsReserve: claims, provisions } = line;
  const { reinsurance_cost: cost, gross_earned_premium: earned } = line.income;
  return [
    {
      ...row,
      ...Object.fromEntries(dropped),
      ...line.income,
      fund: fund ?? row.fund,
      technical_provisions: provisions,
      claims_reserve: claims,
      premium_reserve: claims === null ? null : provisions - claims,
      ...(row.written_premium !== null &&
        cost !== undefined &&
        earned && { net_written_premium: row.written_premium * (1 - cost / earned) }),
    },
  ];
}

function financialRows(book: Book, v: Valuation, date: string): Row<"financials">[] {
  const volume = ratioOf(total(book.lines.map(premiumOf)), book.start.volume);
  const held = ratioOf(provisionsOf(book), book.start.provisions);
  const items: Items = {};
  const rows = v.fund
    ? v.rows("financials")
    : v.rows("financials").filter((row) => !(row.item in RATE_ITEMS));
  for (const item of new Set(rows.map((row) => row.item))) {
    const amount = valueOf(v.read(`accounts.${item}`));
    if (amount === null || item === "qard" || (FLOWS.includes(item) && !PREMIUMS.includes(item)))
      continue;
    items[item] =
      amount * (PREMIUMS.includes(item) ? volume : WITH_PROVISIONS.includes(item) ? held : 1);
  }
  for (const item of new Set(book.lines.flatMap((line) => namesOf(line.income as Required<Items>))))
    items[item] = ofLines(book, item);
  Object.assign(items, book.income, { other_liabilities: book.otherLiabilities });
  if (book.kind === "participants") {
    Object.assign(items, {
      participants_surplus: book.equity,
      qard: book.qard,
      shareholders_funds: Math.min(0, book.equity),
    });
  } else {
    items.shareholders_funds = book.equity;
    if (items.ordinary_shares !== undefined) {
      items.ordinary_shares += book.capitalRaised;
      items.retained_earnings =
        (items.retained_earnings ?? 0) + book.equity - book.start.equity - book.capitalRaised;
    }
  }
  return (Object.entries(items) as [FinancialItem, number][]).map(([item, value]) =>
    newRow("financials", { date, fund: book.fund, item, value }),
  );
}

function assetRows(
  { row, value, bond }: Holding,
  fund: Book["fund"],
  date: string,
  years: number,
): Row<"assets">[] {
  const at = (amount: number, more: Partial<Row<"assets">>): Row<"assets"> => ({
    ...moved("assets", row, date, () => ratioOf(amount, row.value ?? 0)),
    fund,
    value: amount,
    carrying_value: null,
    ...more,
  });
  const later = row.maturity && { maturity: addMonths(row.maturity, 12 * years) };
  const rows = bond?.tranches.length
    ? bond.tranches.map(({ value: amount, face, maturity }) => at(amount, { face, maturity }))
    : [at(value, { ...later })];
  // The accounts keep their opening difference from market value.
  const [first] = rows;
  if (first && row.carrying_value !== null)
    first.carrying_value = (first.value ?? 0) + row.carrying_value - (row.value ?? 0);
  return rows;
}

const MOST_FLOWS = 100;

/** A monthly run-off is gathered into quarters, and after ten years into years. */
function gathered(flows: CashFlow[]): CashFlow[] {
  if (flows.length <= MOST_FLOWS) return flows;
  const bands = new Map<number, number>();
  for (const { time, amount } of flows) {
    const width = time < 10 ? 0.25 : 1;
    const middle = (Math.floor(time / width) + 0.5) * width;
    bands.set(middle, (bands.get(middle) ?? 0) + amount);
  }
  return [...bands].map(([time, amount]) => ({ time, amount }));
}

/** Sheets that regimes read, and that the plan only scales or repeats. */
const SCALED = ["currencies", "fund_holdings", "risk_sets"] as const;
const REPEATED = ["treaties", "limits"] as const;

export function rowsOf(
  v: Valuation,
  opening: Opening,
  position: Position,
  date: string,
  years: number,
): Partial<Rows> {
  const { books, shift, exchange } = position;
  const held = ratioOf(
    total(books.map(provisionsOf)),
    total(books.map((book) => book.start.provisions)),
  );
  const source = (at: number): Opening["sources"][number] =>
    opening.sources[at] ?? { v, flows: null };
  const rates = v
    .rows("financials")
    .filter(
      (row) =>
        row.item in RATE_ITEMS || (books.length > 1 && !row.fund && row.item in CAPITAL_ITEMS),
    );
  const flowRows = (flows: CashFlow[], factor: number, fund: Book["fund"]): Row<"cash_flows">[] =>
    gathered(flows).map(({ time, amount }) =>
      newRow("cash_flows", {
        date,
        fund,
        time,
        benefits: amount * factor,
        premiums: 0,
        expenses: 0,
      }),
    );
  // A run-off keeps its shape, and grows with the provisions at the valuation date's interest rates.
  const runOff = (book: Book): number =>
    ratioOf(
      total(book.lines.map((line) => line.provisions / (line.revalued ?? 1))),
      book.start.provisions,
    );
  const byBook = books.every((_, at) => source(at).flows);
  return {
    financials: [
      ...books.flatMap((book, at) => financialRows(book, source(at).v, date)),
      ...companyRows(rates, books, date),
    ],
    lines: books.flatMap((book) => book.lines.flatMap((line) => lineRow(line, book.fund, date))),
    assets: books.flatMap((book) =>
      book.holdings.flatMap((holding) => assetRows(holding, book.fund, date, years)),
    ),
    yield_curve: v.rows("yield_curve").map((row) => ({
      ...moved("yield_curve", row, date, () => 1),
      rate: shifted(row.rate, shift),
    })),
    cash_flows: byBook
      ? books.flatMap((book, at) => flowRows(source(at).flows ?? [], runOff(book), book.fund))
      : flowRows(opening.flows ?? [], held, null),
    ...Object.fromEntries([
      ...SCALED.map((sheet) => [
        sheet,
        v
          .rows(sheet)
          .map((row) =>
            moved(sheet, row, date, () => held * (sheet === "currencies" ? exchange : 1)),
          ),
      ]),
      ...REPEATED.map((sheet) => [
        sheet,
        v.rows(sheet).map((row) => moved(sheet, row, date, () => 1)),
      ]),
    ]),
  };
}

/** Provisions that neither lines nor IFRS 17 balances give have no other row to go in. */
export function provisionRows(v: Valuation, { books }: Position, date: string): Row<"entered">[] {
  const funds = books.flatMap((book) => (book.fund && book.lines.length ? [book.fund] : []));
  return [null, ...funds].flatMap((fund) => {
    const scope = fund ? v.ofFund(fund) : v;
    const held = scope.read("provisions.total");
    const isEntered = held.kind === "figure" && held.figure.entry;
    if (
      scope.rows("lines").length ||
      (!isEntered && valueOf(scope.read("ifrs17.liabilities")) !== null)
    )
      return [];
    const value = total(books.filter((book) => !fund || book.fund === fund).map(provisionsOf));
    const reason = "Its value at the valuation date, moved by the plan’s drivers.";
    return newRow("entered", { date, fund, figure: "provisions.total", value, reason });
  });
}

/** The rates, and share capital that is given for the company though its funds are projected apart. */
function companyRows(rows: Row<"financials">[], books: Book[], date: string): Row<"financials">[] {
  const owners = books.filter((book) => book.kind !== "participants");
  const raised = total(owners.map((book) => book.capitalRaised));
  const kept =
    total(
      books.map((book) =>
        book.kind === "participants"
          ? Math.min(0, book.equity) - Math.min(0, book.start.equity)
          : book.equity - book.start.equity,
      ),
    ) - raised;
  const added: Items = { ordinary_shares: raised, retained_earnings: kept };
  const given = rows.filter((row) => !row.fund || books.length === 1);
  const lacksEarnings =
    given.some((row) => row.item === "ordinary_shares") &&
    !given.some((row) => row.item === "retained_earnings");
  return [
    ...given,
    ...(lacksEarnings ? [newRow("financials", { date, item: "retained_earnings", value: 0 })] : []),
  ].map((row) =>
    newRow("financials", {
      date,
      fund: row.fund,
      item: row.item,
      value: row.value + (added[row.item] ?? 0),
    }),
  );
}
