import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { discountFactors, type Stress } from "@/lib/actuarial/life/basis";
import { expectedLiabilities } from "@/lib/actuarial/life/cash-flows";
import { added, valueBook, valueParts } from "@/lib/actuarial/life/value-book";
import { newRow, type Dataset } from "@/lib/dataset/dataset";
import { policyAt, type Policy } from "@/lib/dataset/policies";
import { DATE, basisOf, bookOf, insurer, productRow, total } from "./books";
import { plainDiscount, plainSurrender, plainValue, type Plain } from "./plain-loop";

const TYPES = ["term", "whole_life", "endowment", "annuity"] as const;
const percent = (most: number) => fc.integer({ min: 0, max: most });
const share = (most: number) => percent(most).map((n) => n / 100);
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { freq: 3 });
const byYear = (most: number) =>
  maybe(
    fc
      .array(fc.integer({ min: 1, max: most }), { minLength: 1, maxLength: 4 })
      .map((all) => all.map((n) => `${n}%`).join(" ")),
  );

// Short tables keep the plain loop quick, and take policies past the last age.
const MORTALITY = ["Men", "Women"].flatMap((table, sex) =>
  Array.from({ length: 26 - sex }, (_, at) => 45 + at).flatMap((age) =>
    [null, 0, 1].map((duration) =>
      newRow("mortality", {
        date: DATE,
        table,
        age,
        duration,
        rate: 0.004 * 1.2 ** (age - 45 - sex - (duration === null ? 0 : 2 - duration)),
      }),
    ),
  ),
);

const product = fc.record({
  mortality_factor: maybe(share(300)),
  female_table: maybe(fc.constant("Women")),
  age_rating: maybe(fc.integer({ min: -2, max: 3 })),
  mortality_improvement: maybe(share(3)),
  claims_paid: fc.constantFrom("start" as const, "end" as const),
  renewal_expense: maybe(percent(900)),
  initial_expense: maybe(percent(5000)),
  expense_inflation: maybe(share(20)),
  surrender_value: maybe(share(120)),
  lapse_rates: byYear(60),
  commission_rates: byYear(100),
});

const policy = fc.record({
  product: fc.constantFrom(...TYPES),
  age_at_entry: fc.constantFrom(50, 51, 60),
  duration_months: fc.oneof(fc.constantFrom(0, 11, 12, 24), fc.integer({ min: 0, max: 130 })),
  term: maybe(fc.constantFrom(1, 2, 5, 10, 30)),
  premium_term: maybe(fc.constantFrom(0, 1, 5, 12)),
  count: maybe(percent(4)),
  sum_assured: percent(1e6),
  premium: percent(9e4),
  premium_frequency: maybe(fc.constantFrom(1, 2, 4, 12)),
  ceded: maybe(share(100)),
  sex: fc.constantFrom("male" as const, "female" as const),
  age_rating: maybe(fc.integer({ min: -2, max: 2 })),
});

const datasets = fc
  .record({
    products: fc.array(product, { minLength: 4, maxLength: 4 }),
    policies: fc.array(policy, { minLength: 1, maxLength: 6 }),
    rates: fc.array(share(20), { minLength: 1, maxLength: 4 }),
    value: fc.constantFrom("linear" as const, "step" as const),
  })
  .map(({ products, policies, rates, value }) =>
    insurer({
      mortality: MORTALITY,
      products: TYPES.map((type, at) =>
        productRow({ ...products[at], product: type, type, mortality_table: "Men" }),
      ),
      // Twins share a cell, and those of another term or premium share only a projection.
      policies: [
        bookOf(
          policies.flatMap((each) => [
            each,
            { ...each, premium: each.premium / 7 },
            { ...each, term: 8 },
            { ...each, premium_frequency: 2, premium_term: 3 },
          ]),
        ),
      ],
      yield_curve: rates.map((rate, at) =>
        newRow("yield_curve", { date: DATE, term: 1 + 3 * at, rate }),
      ),
      assumptions: [newRow("assumptions", { date: DATE, field: "curve_interpolation", value })],
    }),
  );

const some = <Model extends Record<string, fc.Arbitrary<unknown>>>(model: Model) =>
  fc.record(model as never, { requiredKeys: [] }) as fc.Arbitrary<never>;
const factor = share(100).map((n) => 0.5 + n);
const deaths = some({
  factor,
  firstYearAddition: share(2),
  furtherImprovement: share(2),
  improvementFactor: factor,
  improvementYears: percent(5),
});
const stresses: fc.Arbitrary<Stress> = some({
  assurances: deaths,
  annuities: deaths,
  lapses: some({
    factor,
    firstYearFactor: factor,
    newBusinessFactor: factor,
    firstYearAddition: share(30),
    cap: fc.constant(0.7),
    greatestFall: share(10),
  }),
  renewalExpenses: some({ factor, firstYearFactor: factor }),
  inflation: some({ factor, addition: share(3), share: share(30) }),
  interestFactor: factor,
});

function policiesOf({ policies: [book] }: Dataset, key: string): Policy[] {
  return Array.from({ length: book!.size }, (_, at) => policyAt(book!, at)).filter(
    (each) => each.product === key,
  );
}

const sumOver = <Item>(items: Item[], value: (item: Item) => number): number =>
  total(items.length, (at) => value(items[at]!));

/** To a millionth of a unit, on amounts of up to a few million. */
const expectSame = (actual: number, expected: number): void =>
  expect(actual).toBeCloseTo(expected, 5);

describe("the engine equals a plain policy-by-policy loop", () => {
  test("in its present values and its cash flows", () => {
    const property = fc.property(datasets, (dataset) => {
      const basis = basisOf(dataset);
      valueBook(dataset.policies[0]!, basis).forEach(({ totals, flows }, at) => {
        const { key, benefits } = basis.products[at]!;
        const plain = policiesOf(dataset, key).map((each) => plainValue(dataset, each));
        for (const name of ["premiums", "benefits", "expenses", "commission"] as const)
          expectSame(
            totals[name],
            sumOver(plain, (each) => each[name]),
          );
        expectSame(
          totals.reinsuranceAsset,
          sumOver(plain, ({ gross, net }) => gross - net),
        );
        const [fromFlows] = expectedLiabilities(
          flows,
          discountFactors(basis.curve),
          benefits.claimsAtStart,
        );
        expectSame(
          fromFlows!,
          sumOver(plain, ({ gross }) => gross),
        );
      });
    });
    fc.assert(property, { seed: 38, numRuns: 60 });
  });

  test("under any stress, with each policy floored on its own", () => {
    const property = fc.property(datasets, stresses, stresses, (dataset, stress, other) => {
      const basis = basisOf(dataset);
      const results = valueBook(dataset.policies[0]!, basis, [
        { kind: "gross_change", stress },
        { kind: "net_change", stress },
        { kind: "rises", stress },
        { kind: "floored", stresses: [stress, other] },
      ]);
      results.forEach((measures, at) => {
        const plain = policiesOf(dataset, basis.products[at]!.key).map(
          (each) =>
            [{}, stress, other].map((one) => plainValue(dataset, each, { stress: one })) as [
              Plain,
              Plain,
              Plain,
            ],
        );
        expectSame(
          measures[0]!,
          sumOver(plain, ([base, first]) => first.gross - base.gross),
        );
        expectSame(
          measures[1]!,
          sumOver(plain, ([base, first]) => first.net - base.net),
        );
        expectSame(
          measures[2]!,
          sumOver(plain, ([base, first]) => Math.max(0, first.net - base.net)),
        );
        expectSame(
          measures[3]!,
          sumOver(plain, ([, first, second]) => Math.max(0, first.gross, second.gross)),
        );
      });
    });
    fc.assert(property, { seed: 39, numRuns: 40 });
  });

  test("when lapses move against the insurer in each month", () => {
    const property = fc.property(datasets, (whole) => {
      const [book] = whole.policies;
      const short = [0, 1].map((at) => ({
        ...policyAt(book!, at),
        term: 4,
        duration_months: 17,
        count: 1,
      }));
      const dataset = { ...whole, policies: [bookOf(short)] };
      const { claims_paid } = dataset.products.find((row) => row.product === short[0]!.product)!;
      const expected = sumOver(short, (each) => {
        const lapseFactor = (t: number): number => {
          const paidAt = plainDiscount(dataset, claims_paid === "start" ? t : t + 1);
          const surrender = (1 - (each.ceded ?? 0)) * plainSurrender(dataset, each, t) * paidAt;
          return surrender > plainValue(dataset, each, { from: t + 1 }).net ? 1.3 : 0.7;
        };
        return plainValue(dataset, each, { lapseFactor }).net - plainValue(dataset, each).net;
      });
      const measure = {
        kind: "adverse_lapses",
        up: { lapses: { factor: 1.3 } },
        down: { lapses: { factor: 0.7 } },
      } as const;
      expectSame(valueBook(dataset.policies[0]!, basisOf(dataset), [measure])[0]![0]!, expected);
    });
    fc.assert(property, { seed: 40, numRuns: 30 });
  });
});

test("parts valued apart and sent as JSON add up to the same answer, to the last bit", () => {
  const property = fc.property(datasets, (dataset) => {
    const [book, basis] = [dataset.policies[0]!, basisOf(dataset)];
    const apart = [0, 1, 2].map((index) =>
      JSON.parse(
        JSON.stringify(
          valueParts({ ...book }, structuredClone(basis), undefined, [{ index, of: 3 }])[0],
        ),
      ),
    );
    const together = valueBook(book, basis, undefined, 3);
    expect(JSON.stringify(apart.reduce(added))).toBe(JSON.stringify(together));
    expectSame(together[0]!.totals.benefits, valueBook(book, basis)[0]!.totals.benefits);
  });
  fc.assert(property, { seed: 41, numRuns: 10 });
});
