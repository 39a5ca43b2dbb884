// What a projected year cannot work out for itself: entered figures, and the results of valuing
// policies and triangles. Each is carried forward in proportion to a stated driver.
import { newRow, type Row } from "@/lib/dataset/dataset";
import { GENERAL_CLASSES, slug } from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import { figuresIn, leavesOf } from "@/lib/figures/evaluation";
import { parseId } from "@/lib/figures/scope";
import { valueOf } from "@/lib/figures/terms";
import type { Figure, Term } from "@/lib/figures/types";
import { valueOfAll } from "./holdings";
import { total, type Book, type Line, type Position } from "./position";
import type { TestedRegime } from "./regimes";
import { growthIn, laterEstimate, ratioOf } from "./rows";

const DRIVERS = {
  fixed: "held at its amount",
  equity: "moved with shareholders’ funds",
  assets: "scaled with total assets",
  volume: "scaled with the volume of business",
  general: "scaled with the volume of short-term business, or else of all business",
  provisions: "scaled with technical provisions",
  life_volume: "scaled with the volume of life business",
  life_provisions: "scaled with the provisions for life business",
  estimate: "grown with its business, and moved by interest rates as its provisions are",
};

export interface Carried {
  figure: Figure;
  driver: keyof typeof DRIVERS;
}

export const figureOf = (term: Term): Figure[] => (term.kind === "figure" ? [term.figure] : []);

/** The measures of capital that hold the retained earnings, and so bear a loss. */
const BEARS_LOSS =
  /\.(available|tier_1(\.(gross|equity))?|core(\.approved)?|own_funds\.(excess|unrestricted))$/;

const LIFE =
  /\.(life\w*|slt|mortality|longevity|morbidity\w*|lapse\w*|expense|capital_at_risk|discretionary_benefits|unit_linked|negative_reserves)(\.|$)/;
const ESTIMATE = /solvency2\.best_estimate(?:\.life|\.line\.(.+))?$/;

function driverOf({ id, unit, role }: Figure): Carried["driver"] {
  if (role === "parameter" || unit !== "money") return "fixed";
  if (BEARS_LOSS.test(id)) return "equity";
  if (ESTIMATE.test(id)) return "estimate";
  if (/minimum_capital|floor|own_funds|tier|non_core|eligible/.test(id)) return "fixed";
  if (
    /\.(market|credit|default|asset\w*|intangible|inadmissible\w*|disallowed|deductions|risk_discount)(\.|$)/.test(
      id,
    )
  )
    return "assets";
  if (/\.(non_life|health(?!\.slt))(\.|$)/.test(id)) return "general";
  const measure = /operational|catastrophe|volume/.test(id) ? "volume" : "provisions";
  return LIFE.test(parseId(id).base) ? `life_${measure}` : measure;
}

const PROJECTED =
  /^(accounts|premium|provisions|line|assets|balance|result|ratio|ifrs17|takaful|capital)\./;
const EQUITY = /^accounts\.(shareholders_funds|retained_earnings)$/;
/** Relief for tax is limited by each year's own balance sheet, so it is always worked out again. */
const TAX_RELIEF = /\.adjustment(\.(deferred_tax|tax_capacity|revaluation_tax))?$/;
const REVALUED = ["Bond revaluation", "Liability valuation"];

const sources = (term: Term): string =>
  leavesOf(term)
    .map((leaf) => (leaf.kind === "figure" ? leaf.figure.id : leaf.outcome.state))
    .join();

function restsOnEquity(figure: Figure, seen = new Set<Figure>()): boolean {
  if (EQUITY.test(parseId(figure.id).base)) return true;
  if (figure.entry) return driverOf(figure) === "equity";
  if (seen.has(figure)) return false;
  return figuresIn(figure.formula).some((input) => restsOnEquity(input, seen.add(figure)));
}

/**
 * `frozen` is the opening position at the valuation date with no policies or triangles behind it.
 * A figure is carried where it is entered, or where `frozen` reaches another value by another way.
 */
export function carriedFigures(
  v: Valuation,
  frozen: Valuation,
  regimes: TestedRegime[],
  lastDate: string,
): Carried[] {
  const carried = new Map<string, Carried>();
  const seen = new Set<string>();
  const visit = (figure: Figure, isVerdict = false): void => {
    if (figure.date !== v.date || seen.has(figure.id)) return;
    seen.add(figure.id);
    if (valueOf(figure) === null && figure.role) return;
    const [twin] = figureOf(frozen.read(figure.id));
    const [value, other] = [valueOf(figure), twin ? valueOf(twin) : null];
    const lapses = figure.role === "parameter" && valueOf(v.read(figure.id, lastDate)) === null;
    const revalued = figure.formula.kind === "engine" && REVALUED.includes(figure.formula.name);
    const differs =
      value !== null && (other === null || Math.abs(other - value) > 1e-9 * Math.abs(value));
    const valued =
      differs &&
      !revalued &&
      !TAX_RELIEF.test(figure.id) &&
      twin &&
      sources(twin.formula) !== sources(figure.formula);
    if (PROJECTED.test(parseId(figure.id).base)) return;
    if (!isVerdict && value !== null && (figure.entry || lapses || valued))
      carried.set(figure.id, { figure, driver: driverOf(figure) });
    else if (!revalued) figuresIn(figure.formula).forEach((input) => visit(input));
  };
  for (const { capital, prefixes, tests } of regimes) {
    for (const fund of [v, ...v.funds.map((name) => v.ofFund(name))]) {
      // Capital that rests on no account, as when it is entered, must still feel a loss.
      const [available] = figureOf(fund.read(capital.available));
      if (available && valueOf(available) !== null && !restsOnEquity(available)) {
        carried.set(available.id, { figure: available, driver: "equity" });
        seen.add(available.id);
      }
      if (available) visit(available);
      figureOf(fund.read(capital.ratio)).forEach((ratio) => visit(ratio, true));
      for (const { key } of tests)
        figureOf(fund.read(`${prefixes[0]}.test.${key}.headroom`)).forEach((room) =>
          visit(room, true),
        );
    }
  }
  return [...carried.values()];
}

function amountOf({ figure, driver }: Carried, books: Book[]): number {
  const value = valueOf(figure) ?? NaN;
  const lines = books.flatMap((book) => book.lines);
  const those = (wanted: (line: Line) => boolean): Line[] =>
    lines.some(wanted) ? lines.filter(wanted) : lines;
  const life = those(({ row, long }) => (row ? !(row.class in GENERAL_CLASSES) : long));
  const owned = (book: Book, equity: number): number =>
    book.kind === "participants" ? Math.min(0, equity) : equity;
  switch (driver) {
    case "fixed":
      return value;
    case "equity":
      return (
        value +
        total(books.map((book) => owned(book, book.equity) - owned(book, book.start.equity)))
      );
    case "assets":
      return (
        value *
        Math.max(
          0,
          ratioOf(
            total(books.map((book) => valueOfAll(book.holdings))),
            total(books.map((book) => book.start.assets)),
          ),
        )
      );
    case "general":
      return (
        value *
        growthIn(
          those((line) => !line.long),
          "volume",
        )
      );
    case "volume":
    case "provisions":
      return value * growthIn(lines, driver);
    case "life_volume":
      return value * growthIn(life, "volume");
    case "life_provisions":
      return value * growthIn(life, "provisions");
    case "estimate": {
      const key = ESTIMATE.exec(figure.id)?.[1];
      const own = key ? those(({ row }) => slug(row?.line ?? "") === key) : lines;
      return laterEstimate(value, figure.id.endsWith("estimate.life") ? life : own);
    }
  }
}

export function carriedRows(
  carried: Carried[],
  { books }: Position,
  date: string,
): Row<"entered">[] {
  return carried.flatMap((each) => {
    const { fund, base } = parseId(each.figure.id);
    const own = books.filter((book) => !fund || !book.fund || book.fund === fund);
    const reason = `Its value at the valuation date, ${DRIVERS[each.driver]}.`;
    return newRow("entered", { date, fund, figure: base, value: amountOf(each, own), reason });
  });
}
