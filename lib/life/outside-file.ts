// A line of business may have no policies in the file. Its risks are then unknown, and not nil.
import type { Row } from "@/lib/dataset/dataset";
import type { LineClass } from "@/lib/dataset/vocabulary";
import { toEnter, type Definition, type Valuation } from "@/lib/figures/definition";
import { nil, plus } from "@/lib/figures/terms";
import { listed } from "@/lib/figures/wording";
import { hasLifeBusiness, portfolioAt } from "./portfolio";
import { isLongTerm, lineOf, productsOfLine } from "./provisions";

export const ASSURANCES: LineClass[] = [
  "term",
  "whole_life",
  "endowment",
  "credit_life",
  "funeral",
];
export const SAVINGS: LineClass[] = ["savings", "unit_linked", "other_life"];
export const ANNUITIES: LineClass[] = ["annuity"];
export const ILLNESS: LineClass[] = ["dread_disease", "disability"];
export const GROUP_RISK: LineClass[] = ["group_life", "group_credit"];
export const DEPOSITS: LineClass[] = ["deposit_administration", "pension"];

export const isGroupCover = (cover: string | null): boolean =>
  /^(group|employer)_/.test(cover ?? "");

/**
 * The lines of some classes that a policy file does not hold. A product that is matched to no line
 * may be any of its own sort, individual or group, and that doubt is a finding of its own.
 */
export function linesOutsideFile(v: Valuation, classes: LineClass[]): Row<"lines">[] {
  const portfolio = hasLifeBusiness(v) && portfolioAt(v);
  if (!portfolio) return [];
  const unmatched = portfolio.products.filter(({ row }) => !lineOf(row, v.whole.rows("lines")));
  return v
    .rows("lines")
    .filter((line) => classes.includes(line.class) && !productsOfLine(v, line).length)
    .filter((line) => line.technical_provisions !== 0 || line.written_premium)
    .filter((line) =>
      unmatched.every(({ row }) => isGroupCover(row.licat_cover) === isLongTerm(line)),
    );
}

export const outsideId = (id: string): string => `${id}.outside_file`;

/**
 * Adds to each charge that `bearers` names an amount to enter, for the lines of those classes that
 * the policy file does not hold.
 */
export function withLinesOutside(
  definitions: Definition[],
  bearers: Record<string, LineClass[]>,
  wanted: (line: Row<"lines">) => boolean = () => true,
): Definition[] {
  return definitions.flatMap((charge) => {
    const classes = bearers[charge.id];
    if (!classes) return charge;
    const id = outsideId(charge.id);
    const lines = (v: Valuation): Row<"lines">[] => linesOutsideFile(v, classes).filter(wanted);
    const outside: Definition = {
      id,
      label: `${charge.label}, on lines outside the policy file`,
      unit: "money",
      cite: charge.cite,
      range: [0, Infinity],
      dormant: true,
      formula: (v) => {
        const names = lines(v).map(({ line }) => `“${line}”`);
        const need = `the policies of ${listed(names, 3)} or the amount of “${outside.label}”`;
        return names.length
          ? toEnter(id, need, "money", v.date)
          : nil("The policy file holds every line that bears this risk.");
      },
    };
    const formula: Definition["formula"] = (v) => {
      const part = v.read(id);
      // The actuary may know of such business where the lines do not show it.
      const entered = part.kind === "figure" && part.figure.entry;
      return entered || lines(v).length ? plus(charge.formula(v), part) : charge.formula(v);
    };
    return [{ ...charge, formula }, outside];
  });
}
