// Where each product of the policy file is measured. It is in one place only.
import { slug } from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import type { ProductInForce } from "@/lib/life/basis";
import { hasLifeBusiness, portfolioAt } from "@/lib/life/portfolio";
import { isGroupCover } from "@/lib/life/outside-file";
import { isWithProfits, solvency2Module } from "@/lib/life/products";
import { lineOf } from "@/lib/life/provisions";
import { given, linesOf, segmentOf, type Line } from "./lines";

export type Module = "life" | "health";

/** None, where its line has a segment and so bears premium and reserve risk instead. */
export function moduleOf({ row }: ProductInForce, v: Valuation): Module | null {
  const lines = v.whole.rows("lines");
  // Sickness cover may be reported in a general class, such as medical.
  const line = lines.find((each) => slug(each.line) === slug(row.line ?? "")) ?? lineOf(row, lines);
  if (line && segmentOf(line)) return null;
  return solvency2Module(row) === "life" ? "life" : "health";
}

export function productsUnder(v: Valuation, ...modules: (Module | null)[]): ProductInForce[] {
  const products = (hasLifeBusiness(v) && portfolioAt(v)?.products) || [];
  return products.filter((product) => modules.includes(moduleOf(product, v)));
}

export const productsOn = (v: Valuation, line: Line): ProductInForce[] =>
  productsUnder(v, "life", "health").filter(
    ({ row }) => slug(lineOf(row, v.whole.rows("lines"))?.line ?? "") === line.key,
  );

export const hasUnmatchedProducts = (v: Valuation): boolean =>
  productsUnder(v, "life", "health").some(
    ({ row }) => !lineOf(row, v.whole.rows("lines")) && !isGroupCover(row.licat_cover),
  );

/** Deposit administration has a fund too, but the insurer bears its investment risk. */
export const hasUnits = ({ row }: ProductInForce): boolean =>
  row.type === "unit_linked" || row.type === "family_takaful";

/** The with-profits products whose future bonuses are not given by their line. */
export function bonusesFromPolicies(v: Valuation): ProductInForce[] {
  const products = productsUnder(v, "life", "health").filter(({ row }) => isWithProfits(row));
  const lines = linesOf(v.rows("lines"));
  if (!products.length || !lines.length) return products;
  return lines
    .filter((line) => !given(line, "discretionary_benefits"))
    .flatMap((line) => productsOn(v, line).filter((product) => products.includes(product)));
}
