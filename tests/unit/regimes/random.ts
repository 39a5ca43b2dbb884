// What the tests of random companies share.
import fc from "fast-check";
import { expect } from "vitest";

export const SEEDED = { seed: 39, numRuns: 40 };
export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** From nil to several billions, evenly by size, so that each item is sometimes the one that matters. */
export const money = fc
  .integer({ min: 0, max: 40 })
  .map((step) => step && Math.round(1e6 * 1.25 ** step));

export const amounts = <Name extends string>(...names: Name[]) =>
  fc.record(Object.fromEntries(names.map((name) => [name, money]))) as fc.Arbitrary<
    Record<Name, number>
  >;

export const near = (actual: number | null, expected: number, name?: string): void =>
  expect(Math.abs((actual ?? NaN) - expected), `${name}: ${actual}, not ${expected}`).toBeLessThan(
    1e-9 * Math.abs(expected) + 1e-3,
  );

/** Notes which side of each cap, floor or direction applied, so that a test can show that all did. */
export class Edges {
  private readonly sides = new Map<string, { of: number; seen: Set<number> }>();

  note(name: string, side: number | boolean, of = 2): void {
    if (!this.sides.has(name)) this.sides.set(name, { of, seen: new Set() });
    this.sides.get(name)!.seen.add(Number(side));
  }

  max(name: string, ...values: number[]): number {
    return this.pick(name, values, Math.max(...values));
  }

  min(name: string, ...values: number[]): number {
    return this.pick(name, values, Math.min(...values));
  }

  unreached(): string[] {
    return [...this.sides].flatMap(([name, { of, seen }]) =>
      seen.size < of ? `${name}: only ${[...seen]}` : [],
    );
  }

  /** A tie shows neither side. */
  private pick(name: string, values: number[], value: number): number {
    const side = values.indexOf(value);
    if (side === values.lastIndexOf(value)) this.note(name, side, values.length);
    return value;
  }
}

export const scaled = <Amounts extends Record<string, number>>(all: Amounts, size: number) =>
  Object.fromEntries(Object.entries(all).map(([name, value]) => [name, value * size])) as Amounts;
