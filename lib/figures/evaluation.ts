import type { Dataset, Row } from "@/lib/dataset/dataset";
import { addMonths, isYearEnd, valuationDates, yearEndIn, yearOf } from "@/lib/dataset/dates";
import { withRestatements } from "@/lib/dataset/restated";
import type { SheetName } from "@/lib/dataset/sheets";
import type { Definition, Valuation } from "./definition";
import { constant, minus, over } from "./terms";
import type { Figure, Term } from "./types";

const CHANGE = ".change";

/** Any figure has a change on last year, so changes need no definitions of their own. */
function changeOf(base: Definition): Definition {
  return {
    id: base.id + CHANGE,
    label: `${base.label}, change on last year`,
    unit: "ratio",
    cite: "This year’s figure over last year’s, less one",
    formula: (v) => minus(over(v.read(base.id), v.lastYear(base.id)), constant(1)),
  };
}

/** A dataset's figures. Each is worked out when first asked for, and then kept. */
export class Evaluation {
  readonly dates: string[];
  readonly years: string[];
  private readonly definitions = new Map<string, Definition>();
  private readonly valuations = new Map<string, Valuation & { figures: Map<string, Figure> }>();
  private readonly rowsByDate = new Map<string, unknown[]>();

  /** `dormant` figures belong to regimes that are switched off: they resolve, and are not listed. */
  constructor(
    readonly dataset: Dataset,
    private readonly active: Definition[],
    dormant: Definition[] = [],
  ) {
    this.dates = valuationDates(dataset);
    this.years = this.dates.filter((date) => isYearEnd(dataset.company.year_end, date));
    for (const definition of [...active, ...dormant]) {
      if (this.definitions.has(definition.id))
        throw new Error(`${definition.id} is defined twice.`);
      this.definitions.set(definition.id, definition);
    }
  }

  definition(id: string): Definition | undefined {
    const own = this.definitions.get(id);
    if (own || !id.endsWith(CHANGE)) return own;
    const base = this.definitions.get(id.slice(0, -CHANGE.length));
    return base && !base.role ? changeOf(base) : undefined;
  }

  has(id: string): boolean {
    return this.definition(id) !== undefined;
  }

  yearBefore(date: string): string {
    const latest = this.dataset.company.year_end;
    return isYearEnd(latest, date) ? yearEndIn(latest, yearOf(date) - 1) : addMonths(date, -12);
  }

  rows<Name extends SheetName>(sheet: Name, date: string): Row<Name>[] {
    let rows = this.rowsByDate.get(sheet + date) as Row<Name>[] | undefined;
    if (!rows) {
      const all = this.dataset[sheet] as Row<Name>[];
      rows = withRestatements(
        sheet,
        all.filter((row) => row.date === date),
      );
      this.rowsByDate.set(sheet + date, rows);
    }
    return rows;
  }

  figure(id: string, date: string): Figure {
    const valuation = this.at(date);
    const kept = valuation.figures.get(id);
    if (kept) return kept;
    const definition = this.definition(id);
    if (!definition) throw new RangeError(`No figure has the id ${id}.`);
    const { label, unit, cite, unconfirmed, role = "figure" } = definition;
    const formula = definition.formula(valuation);
    if (formula.unit !== unit) throw new TypeError(`${id} is ${unit}, not ${formula.unit}.`);
    const row = this.rows("entered", date).find((entry) => entry.figure === id && !entry.fund);
    const figure: Figure = {
      id,
      date,
      label,
      unit,
      role,
      cite,
      unconfirmed,
      formula,
      origin: row ? "entered" : "computed",
      outcome: row ? { state: "known", value: row.value } : formula.outcome,
      entry: row && { value: row.value, reason: row.reason, row },
    };
    valuation.figures.set(id, figure);
    return figure;
  }

  /** Every figure and parameter in use. Changes are listed where there is a year before. */
  list(date: string): Figure[] {
    const compared = this.dates.includes(this.yearBefore(date));
    return this.active.flatMap(({ id, role }) =>
      compared && !role
        ? [this.figure(id, date), this.figure(id + CHANGE, date)]
        : [this.figure(id, date)],
    );
  }

  private at(date: string): Valuation & { figures: Map<string, Figure> } {
    let valuation = this.valuations.get(date);
    if (!valuation) {
      const read = (id: string, when = date): Term => {
        const figure = this.figure(id, when);
        return { kind: "figure", figure, unit: figure.unit, outcome: figure.outcome };
      };
      const before = this.yearBefore(date);
      valuation = {
        company: this.dataset.company,
        date,
        years: this.years,
        figures: new Map(),
        read,
        lastYear: (id) => read(id, before),
        rows: (sheet, when = date) => this.rows(sheet, when),
      };
      this.valuations.set(date, valuation);
    }
    return valuation;
  }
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
