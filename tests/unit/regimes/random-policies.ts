import fc from "fast-check";
import type { Policy } from "./plain-policy";

const one = <Value>(...values: Value[]) => fc.constantFrom(...values);

/** Two policies of one product, so that one may gain from a shock while the other loses. */
export function product(
  name: string,
  type: Policy["type"],
  more: fc.Arbitrary<Policy["terms"]> = fc.constant({}),
): fc.Arbitrary<Policy[]> {
  const income = type === "annuity" || type === "disability";
  const terms = fc.record({
    lapse: type === "annuity" ? one(0) : one(0.03, 0.2, 0.45, 0.75),
    renewal_expense: one(0, 2e5, 5e6),
    surrender_value: income ? one(0) : one(0, 0, 0.3, 1.5),
  });
  const policy = fc.record({
    duration_months: one(0, 11, 12, 31, 47),
    term: one(4, 9, 15),
    sum_assured: income ? one(1e7, 1e8) : one(1e8, 2e9),
    premium: type === "annuity" ? one(0) : one(0, 2e6, 3e7, 1e8),
    ceded: one(0, 0.4),
    claiming: type === "disability" ? fc.boolean() : one(false),
  });
  return fc
    .tuple(terms, more, policy, policy)
    .map(([usual, own, ...both]) =>
      both.map((each) => ({ product: name, type, terms: { ...usual, ...own }, ...each })),
    );
}

export const recoveries = fc.record({ recovery_rate: one(0.1, 0.45, 0.55, 0.9) });

const AMOUNTS = ["sum_assured", "premium", "renewal_expense"];

/** The same policies with every amount multiplied. */
export const resized = <Book>(book: Book, size: number): Book =>
  JSON.parse(JSON.stringify(book), (key, value) => (AMOUNTS.includes(key) ? value * size : value));
