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
  { column: amount("Value"), max: 1e15 },
  { column: rate("Coupon", 0, 1), max: 1 },
])("shows any $column.type as text that reads back exactly", ({ column, max }) => {
  const readsBack = fc.property(fc.double({ min: 1e-6, max, noNaN: true }), (value) => {
    expect(readCell(column, cellText(column, value))).toEqual({ ok: true, value });
  });
  fc.assert(readsBack, { seed: 1, numRuns: 500 });
});
