import type { Company } from "@/lib/dataset/company";
import type { Row } from "@/lib/dataset/dataset";
import { longDate } from "@/lib/dataset/dates";
import type { SheetName } from "@/lib/dataset/sheets";
import { missing, stated } from "./terms";
import type { Term, Unit } from "./types";

/** What a formula can see: one company at one valuation date. */
export interface Valuation {
  company: Company;
  date: string;
  /** Every year end in the data, oldest first. */
  years: string[];
  /** Another figure or parameter, at this date or another. */
  read(id: string, date?: string): Term;
  lastYear(id: string): Term;
  rows<Name extends SheetName>(sheet: Name, date?: string): Row<Name>[];
}

export interface Definition {
  id: string;
  label: string;
  unit: Unit;
  cite: string;
  formula: (valuation: Valuation) => Term;
  role?: "parameter";
  unconfirmed?: string;
  /** An entered value outside this range is refused. */
  range?: readonly [number, number];
}

export function toEnter(id: string, label: string, unit: Unit, date: string): Term {
  return missing(unit, { name: id, label, date, sheet: "entered", figure: id });
}

/** A parameter is data: a value with its source, and the valuation dates to which it applies. */
export function parameter(
  about: Omit<Definition, "formula" | "role"> & {
    /** With none in force, the parameter is a required input. Latest last. */
    values: { value: number; from?: string; until?: string }[];
  },
): Definition {
  const { values, ...rest } = about;
  return {
    ...rest,
    role: "parameter",
    formula: ({ date }) => {
      const set = values.findLast(({ from = date, until = date }) => from <= date && date <= until);
      if (!set) return toEnter(about.id, `a value for “${about.label}”`, about.unit, date);
      const why = set.from ? `Applies from ${longDate(set.from)}.` : "Applies at every date.";
      return stated(set.value, about.unit, why);
    },
  };
}
