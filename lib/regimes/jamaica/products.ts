// Which of section 2.3.2's risks each product of the policy file bears.
import { coversIllness } from "@/lib/actuarial/life/basis";
import { DEATH_COVERS, SICKNESS_COVERS } from "@/lib/dataset/sheets/licat";
import type { Valuation } from "@/lib/figures/definition";
import type { ProductInForce } from "@/lib/life/basis";
import { isGroupCover } from "@/lib/life/outside-file";
import type { Product } from "@/lib/life/products";
import { isLongTerm, lineOf } from "@/lib/life/provisions";

export type Applies = (product: ProductInForce, v: Valuation) => boolean;

// Deposit administration is an investment contract, which the section leaves out altogether.
export const isInsurance: Applies = ({ row }) => row.type !== "deposit_administration";
export const isAnnuity: Applies = ({ row }) => row.type === "annuity";
export const isHealth: Applies = ({ row }) => coversIllness(row.type);
export const isDisability: Applies = ({ row }) => row.type === "disability";
export const isAssurance: Applies = (product, v) =>
  isInsurance(product, v) && !isAnnuity(product, v) && !isHealth(product, v);

/** Whether the product names a cover, and one of its own kind: death, or sickness. */
export const namesItsCover = ({ type, licat_cover: cover }: Product): boolean =>
  cover !== null && cover in (coversIllness(type) ? SICKNESS_COVERS : DEATH_COVERS);

export function coverOf({ row }: ProductInForce, v: Valuation): string {
  if (namesItsCover(row)) return row.licat_cover!;
  const line = lineOf(row, v.whole.rows("lines"));
  const lives = line && !isLongTerm(line) ? "group" : "individual";
  return `${lives}_${coversIllness(row.type) ? row.type : "death"}`;
}

export const isAccidental = (cover: string): boolean => cover.endsWith("accidental");

/** Section 2.3.2.4 names individual business only. */
export const canLapse: Applies = (product, v) =>
  isInsurance(product, v) &&
  !isGroupCover(coverOf(product, v)) &&
  (product.basis?.lapseRates.some(Boolean) ?? true);

/** Section 2.3.2.3 spares cover whose premium can soon be raised. */
export const bearsMorbidityLevel: Applies = (product, v) =>
  isHealth(product, v) && (product.row.guarantee_months ?? Infinity) > 12;

export const bearsMorbidityTrend: Applies = (product, v) =>
  isDisability(product, v) ||
  (isHealth(product, v) && (product.row.guarantee_months ?? Infinity) >= 24);
