import type { Dataset, Row, RowKey } from "@/lib/dataset/dataset";
import { isYearEnd, valuationDates, yearBefore, yearEndBefore } from "@/lib/dataset/dates";
import { curveFromYields } from "@/lib/dataset/derived-curve";
import { fundsOf, rowsOfFund } from "@/lib/dataset/funds";
import { withRestatements } from "@/lib/dataset/restated";
import { SHEETS, SHEET_NAMES, type SheetName } from "@/lib/dataset/sheets";
import type { Fund } from "@/lib/dataset/vocabulary";
import type { Catalogue, Entry } from "./catalogue";
import type { Definition, Valuation } from "./definition";
import { inFund, parseId, type Scope } from "./scope";
import { missing, sum } from "./terms";
import type { Figure, Term } from "./types";

const WHOLE: Scope = { fund: null, reported: false };

function kept<Key, Value>(store: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

type Read = Extract<Term, { kind: "figure" }>;

/** All that is kept for one date. */
interface Day {
  date: string;
  /** Each figure, as the term that formulas read. */
  figures: Map<string, Read>;
  /** As restated, and then as first reported. */
  valuations: [Map<Fund | null, Valuation>, Map<Fund | null, Valuation>];
  entries: (Entries | undefined)[];
}

interface Entries {
  /** By the id that each sets. */
  rows: Map<string, Row<"entered">>;
  /** The company's ids of the figures that are entered for a fund. */
  ofFunds: Set<string>;
}

/** A dataset's figures. Each is worked out when first asked for, and then kept. */
export class Evaluation {
  readonly dates: string[];
  readonly years: string[];
  readonly funds: Fund[];
  /** The dates at which some value is restated. */
  readonly restatedDates: string[];
  private readonly days = new Map<string, Day>();
  private readonly listedIds = new Map<string, string[]>();
  private readonly rowsKept = new Map<string, unknown[] | null>();
  /** A sheet that the formula in hand read for a fund, though it is not split by fund. */
  private unsplit: { sheet: SheetName; date: string } | undefined;

  constructor(
    readonly dataset: Dataset,
    private readonly catalogue: Catalogue,
    /** A figure that a change to the data has left as it was. */
    private readonly unchanged?: (id: string, date: string) => Figure | undefined,
  ) {
    this.dates = valuationDates(dataset);
    this.years = this.dates.filter((date) => isYearEnd(dataset.company.year_end, date));
    this.funds = fundsOf(dataset);
    const restated = SHEET_NAMES.flatMap((sheet) =>
      (dataset[sheet] as RowKey[]).filter((row) => row.restated),
    );
    this.restatedDates = this.dates.filter((date) => restated.some((row) => row.date === date));
  }

  /** A fund's figure has the company's definition, and so the id and label without the fund. */
  definition(id: string): Definition | undefined {
    return this.entry(id)?.definition;
  }

  private entry(id: string): Entry | null {
    const entry = this.catalogue.entry(id);
    return entry?.fund && !this.funds.includes(entry.fund) ? null : entry;
  }

  has(id: string): boolean {
    return this.definition(id) !== undefined;
  }

  /** Whether a figure applies to the company, and does not only resolve. */
  isListed(id: string): boolean {
    return this.catalogue.isListed(parseId(id).base);
  }

  yearBefore(date: string): string {
    return yearBefore(this.dataset.company.year_end, date);
  }

  rows<Name extends SheetName>(sheet: Name, date: string, fund: Fund | null = null): Row<Name>[] {
    return this.rowsIn({ fund, reported: false }, sheet, date) ?? [];
  }

  figure(id: string, date: string): Figure {
    return this.termOf(id, this.day(date)).figure;
  }

  private day(date: string): Day {
    let day = this.days.get(date);
    if (!day) {
      day = { date, figures: new Map(), valuations: [new Map(), new Map()], entries: [] };
      this.days.set(date, day);
    }
    return day;
  }

  private termOf(id: string, day: Day): Read {
    let term = day.figures.get(id);
    if (!term) {
      const figure = this.unchanged?.(id, day.date) ?? this.workOut(id, day);
      term = { kind: "figure", figure, unit: figure.unit, outcome: figure.outcome };
      day.figures.set(id, term);
    }
    return term;
  }

  /** Every figure and parameter in use, then each fund's figures, with the comparisons possible. */
  list(date: string): Figure[] {
    const day = this.day(date);
    return this.idsListed(date).map((id) => this.termOf(id, day).figure);
  }

  /** The same, with none worked out. */
  idsListed(date: string): string[] {
    const compared = this.dates.includes(this.yearBefore(date));
    const inflation = this.rows("financials", date).some((row) => row.item === "inflation");
    const entries = this.entries(false, this.day(date)).rows;
    const ofScope = (fund: Fund | null): string[] =>
      kept(this.listedIds, `${fund}${compared}${inflation}`, () =>
        this.catalogue.listed
          .flatMap(({ id, role, real }) => {
            if (role) return fund ? [] : [id];
            return compared
              ? [id, `${id}.change`, ...(real && inflation ? [`${id}.real_change`] : [])]
              : [id];
          })
          .map((id) => this.catalogue.idIn(this.catalogue.entry(id)!, fund, false)),
      );
    const ownParameters = [...entries.keys()].filter((id) => {
      const entry = this.entry(id);
      return entry?.fund && entry.definition.role && this.isListed(id);
    });
    return ofScope(null).concat(...this.funds.map(ofScope), ownParameters);
  }

  private workOut(id: string, day: Day): Figure {
    const scope = this.entry(id);
    if (!scope) throw new RangeError(`No figure has the id ${id}.`);
    const { definition } = scope;
    const { unit, cite, unconfirmed, role = "figure" } = definition;
    const formula = this.formulaOf(definition, scope, day);
    if (formula.unit !== unit) throw new TypeError(`${id} is ${unit}, not ${formula.unit}.`);
    const row = this.entries(scope.reported, day).rows.get(
      scope.reported ? inFund(scope.fund, scope.base) : id,
    );
    return {
      id,
      date: day.date,
      label: scope.label,
      unit,
      role,
      cite,
      unconfirmed,
      formula,
      origin: row ? "entered" : "computed",
      outcome: row ? { state: "known", value: row.value } : formula.outcome,
      entry: row && { value: row.value, reason: row.reason, row },
      restated: this.restatedDates.length > 0 && (row ? row.restated : isRestated(formula)),
    };
  }

  private formulaOf(definition: Definition, scope: Scope, day: Day): Term {
    const { id, unit, role } = definition;
    const v = this.valuationOn(day, scope);
    if (scope.fund && role && !definition.byFund) return v.whole.read(id);
    // The company is the sum of its funds, so an amount entered for one of them must reach it.
    const summed = !scope.fund && !role && unit === "money" && this.funds.length > 0;
    if (summed && this.entries(scope.reported, day).ofFunds.has(id)) {
      return sum(this.funds.map((fund) => v.read(inFund(fund, id))));
    }
    const outer = this.unsplit;
    this.unsplit = undefined;
    const formula = definition.formula(v);
    const unsplit = this.unsplit as typeof outer;
    this.unsplit = outer;
    if (!unsplit) return formula;
    const label = `the ${SHEETS[unsplit.sheet].label.toLowerCase()} by fund`;
    return missing(unit, { name: unsplit.sheet, label, ...unsplit });
  }

  private entries(reported: boolean, day: Day): Entries {
    return (day.entries[Number(reported)] ??= entriesIn(
      this.rowsIn({ fund: null, reported }, "entered", day.date) ?? [],
    ));
  }

  private rowsIn<Name extends SheetName>(
    { fund, reported }: Scope,
    sheet: Name,
    date: string,
  ): Row<Name>[] | null {
    return kept(this.rowsKept, `${sheet}${date}${fund}${reported}`, () => {
      if (fund) {
        const whole = { fund: null, reported };
        const lines = this.rowsIn(whole, "lines", date) ?? [];
        const rows = this.rowsIn(whole, sheet, date) ?? [];
        return rowsOfFund({ sheet, fund, funds: this.funds, lines }, rows);
      }
      const rows = (this.dataset[sheet] as Row<Name>[]).filter((row) => row.date === date);
      if (sheet === "yield_curve" && !rows.length) {
        return curveFromYields(this.rowsIn({ fund, reported }, "bond_yields", date) ?? [], date);
      }
      return reported ? rows.filter((row) => !row.restated) : withRestatements(sheet, rows);
    }) as Row<Name>[] | null;
  }

  /** What a formula sees. There is one for each date and scope, so engines may cache by it. */
  valuation(date: string, scope: Scope = WHOLE): Valuation {
    return this.valuationOn(this.day(date), scope);
  }

  private valuationOn(day: Day, scope: Scope): Valuation {
    const valuations = day.valuations[scope.reported ? 1 : 0];
    let valuation = valuations.get(scope.fund);
    if (!valuation) valuations.set(scope.fund, (valuation = this.newValuation(day, scope)));
    return valuation;
  }

  private newValuation(day: Day, scope: Scope): Valuation {
    const { date } = day;
    const { fund, reported } = scope;
    const { company } = this.dataset;
    const before = this.yearBefore(date);
    const ownRows = new Map<SheetName, unknown[] | null>();
    const read = (id: string, when = date): Term =>
      this.termOf(this.idFrom(scope, id, when), when === date ? day : this.day(when));
    const whole = (): Valuation => this.valuation(date, { fund: null, reported });
    return {
      company: fund === "life" || fund === "general" ? { ...company, business: fund } : company,
      dataset: this.dataset,
      date,
      fund,
      funds: this.funds,
      years: this.years,
      interim: !isYearEnd(company.year_end, date),
      yearBefore: before,
      lastYearEnd: yearEndBefore(company.year_end, date),
      topics: this.catalogue.topics,
      get whole() {
        return whole();
      },
      reported,
      ofFund: (other) => this.valuation(date, { fund: other, reported }),
      at: (when) => this.valuation(when, scope),
      whatIf: (change, untouched) => {
        const unchanged = (id: string, when: string): Figure | undefined =>
          untouched?.(parseId(id).base, when) ? this.figure(id, when) : undefined;
        return new Evaluation(change(this.dataset), this.catalogue, unchanged).valuation(
          date,
          scope,
        );
      },
      read,
      lastYear: (id) => read(id, before),
      rows: <Name extends SheetName>(sheet: Name, when = date) => {
        let rows =
          when === date ? (ownRows.get(sheet) as Row<Name>[] | null | undefined) : undefined;
        if (rows === undefined) {
          rows = this.rowsIn(scope, sheet, when);
          if (when === date) ownRows.set(sheet, rows);
        }
        if (!rows) this.unsplit = { sheet, date: when };
        return rows ?? [];
      },
    };
  }

  /** A formula stays in its own fund, and shares the company's parameters unless it has its own. */
  idFrom(scope: Scope, id: string, date: string): string {
    if (!scope.fund && !scope.reported) return id;
    const named = this.catalogue.entry(id);
    if (!named) return id;
    const { role, byFund } = named.definition;
    const reported = scope.reported || named.reported;
    const fund = named.fund ?? scope.fund;
    const shared =
      role &&
      !byFund &&
      !this.entries(reported, this.day(date)).rows.has(this.catalogue.idIn(named, fund, false));
    return this.catalogue.idIn(named, shared ? null : fund, reported);
  }
}

function entriesIn(rows: Row<"entered">[]): Entries {
  const ofFunds = rows.flatMap(({ fund, figure }) => {
    const { base } = parseId(figure);
    return fund ? figure : base === figure ? [] : base;
  });
  return {
    rows: new Map(rows.map((row) => [inFund(row.fund, row.figure), row])),
    ofFunds: new Set(ofFunds),
  };
}

function isRestated(formula: Term): boolean {
  if (formula.kind === "operation") return formula.operands.some(isRestated);
  if (formula.kind === "engine") return formula.inputs.some(isRestated);
  return formula.kind === "figure"
    ? !!formula.figure.restated
    : formula.kind === "cell" && formula.row.restated;
}

/** The figures that a formula reads directly. */
export function figuresIn(term: Term): Figure[] {
  return leavesOf(term).flatMap((leaf) => (leaf.kind === "figure" ? [leaf.figure] : []));
}

export function leavesOf(term: Term): Term[] {
  if (term.kind === "operation") return term.operands.flatMap(leavesOf);
  return term.kind === "engine" ? term.inputs.flatMap(leavesOf) : [term];
}

/** The figures given and all that they rest on. An entered figure rests on nothing. */
export function withInputs(figures: Figure[]): Figure[] {
  const found = new Set(figures);
  for (const figure of found) {
    if (!figure.entry) for (const input of figuresIn(figure.formula)) found.add(input);
  }
  return [...found];
}
