import fc from "fast-check";
import { expect, it } from "vitest";
import { amount, rate } from "@/lib/dataset/columns";
import { cellText } from "@/lib/editing/cells";
import { readCell } from "@/lib/import/read-cell";

it("shows amounts grouped, and rates as percentages", () => {
  expect(cellText(amount("Value"), -279886000.25)).toBe("-279,886,000.25");
  expect(cellText(rate("Coupon", 0, 1), 0.07)).toBe("7%");
});

it.each([
  {
    column: amount("Value"),
    values: fc.double({ min: -1e15, max: 1e15, noNaN: true }).filter((n) => Math.abs(n) > 1e-6),
  },
  { column: rate("Coupon", 0, 1), values: fc.nat(1e9).map((n) => n / 1e9) },
])("shows $column.type cells as text that reads back exactly", ({ column, values }) => {
  const readsBack = fc.property(values, (value) => {
    expect(readCell(column, cellText(column, value))).toEqual({ ok: true, value });
  });
  fc.assert(readsBack, { seed: 1, numRuns: 500 });
});
