// Where the policy valuation replaces booked provisions, the reinsurers' share must move with them.
import type { Definition, Valuation } from "@/lib/figures/definition";
import { marketValue } from "@/lib/figures/inputs";
import {
  atLeastZero,
  minus,
  nilUnlessEntered,
  over,
  plus,
  sum,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { VALUATION, incurred, isFromPolicies, revaluedLines } from "./best-estimate";
import { linesOf, type Line } from "./lines";
import { productsOn } from "./products";
import { amount } from "./source";

export const RECOVERABLES = "solvency2.recoverables.life";

const cededOn = (v: Valuation, line: Line): Term[] =>
  productsOn(v, line).map(({ key }) => v.read(`product.${key}.reinsurance_asset`));

export const cededLines = (v: Valuation): Line[] =>
  revaluedLines(v).filter((line) => cededOn(v, line).some((term) => valueOf(term) !== 0));

/** The reinsurance assets that may be for those lines' policies, and what else they may be for. */
export function reinsuranceHeld(v: Valuation): { held: Term[]; others: Term[] } {
  const funds = cededLines(v).flatMap(({ rows }) => rows.map((row) => row.fund));
  const assets = v.rows("assets").filter((asset) => asset.class === "reinsurance_asset");
  const byFund = [...funds, ...assets.map((asset) => asset.fund)].every(Boolean);
  const beside = ({ fund }: Line["rows"][number] | (typeof assets)[number]): boolean =>
    !byFund || funds.includes(fund);
  const others = linesOf(v.rows("lines").filter(beside)).flatMap((line) =>
    isFromPolicies(v, line) ? (incurred(line) ?? []) : v.read(`line.${line.key}.provisions`),
  );
  return {
    held: assets.filter(beside).map(marketValue),
    others: others.map(atLeastZero).filter((term) => valueOf(term) !== 0),
  };
}

const NONE = "No reinsured line takes its best estimate from the policy file.";

function heldForPolicies(v: Valuation): Term {
  const lines = cededLines(v);
  if (!lines.length) return nilUnlessEntered(NONE);
  const { held, others } = reinsuranceHeld(v);
  if (!held.length) return nilUnlessEntered("The assets include no reinsurers’ share.");
  if (!others.length) return sum(held);
  const own = sum(
    lines.map((line) => {
      const [booked, claims] = [v.read(`line.${line.key}.provisions`), incurred(line)];
      return atLeastZero(claims ? minus(booked, claims) : booked);
    }),
  );
  return times(sum(held), over(own, plus(own, ...others)));
}

export const RECOVERABLE_FIGURES: Definition[] = [
  amount(RECOVERABLES, "Reinsurers’ share of the policies’ best estimate", VALUATION, (v) => {
    const parts = cededLines(v).flatMap((line) => cededOn(v, line));
    return parts.length ? sum(parts) : nilUnlessEntered(NONE);
  }),
  amount(
    `${RECOVERABLES}.held`,
    "Reinsurance assets held for those policies",
    VALUATION,
    heldForPolicies,
  ),
  amount("solvency2.own_funds.reinsurance", "Revaluation of reinsurance", VALUATION, (v) =>
    minus(v.read(RECOVERABLES), v.read(`${RECOVERABLES}.held`)),
  ),
];
