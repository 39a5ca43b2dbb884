// Group business in Kenya's annual life valuation report.
import { expect, test } from "vitest";
import { newRow, type Dataset } from "@/lib/dataset/dataset";
import { Drafter, present } from "@/lib/report/compose/drafter";
import { KENYA_LIFE_ANNUAL } from "@/lib/report/outlines/kenya-life-valuation";
import { DATE, bookOf, insurer, productRow, yearOf } from "./books";

const METHODS = {
  Schemes: ["group_life", "chain_ladder"],
  Loans: ["group_credit", "chain_ladder"],
  Motor: ["motor", "cape_cod"],
} as const;
type Line = keyof typeof METHODS;

function reserved(...names: Line[]): Partial<Dataset> {
  const cells = [
    ["2024", 12, 60],
    ["2024", 24, 90],
    ["2025", 12, 80],
  ] as const;
  const each = names.map((line) => ({ date: DATE, line }));
  return {
    lines: each.map((key) =>
      newRow("lines", {
        ...key,
        class: METHODS[key.line][0],
        premium_reserve: 9,
        claims_reserve: 30,
      }),
    ),
    triangles: each.flatMap((key) =>
      cells.map(([origin, dev_months, paid]) =>
        newRow("triangles", { ...key, origin, dev_months, paid, earned_premium: 150 }),
      ),
    ),
    reserve_selections: each.map((key) =>
      newRow("reserve_selections", { ...key, method: METHODS[key.line][1], reason: "Stable" }),
    ),
  };
}

const POLICIES = {
  products: [productRow({ type: "term" })],
  policies: [bookOf([{ term: 5, sum_assured: 1000, premium: 30 }])],
};

function drafted(business: "life" | "composite", sheets: Partial<Dataset>): string {
  const dataset = insurer(sheets, { country: "KE", regimes: ["kenya"], business });
  const d = new Drafter(yearOf(dataset).evaluation, DATE);
  const blocks = KENYA_LIFE_ANNUAL.entries.flatMap((entry) => present(entry.draft(d)));
  const ids = blocks.map(({ id }) => id);
  expect(ids).toEqual([...new Set(ids)]);
  const text = JSON.stringify(blocks);
  for (const [, target] of text.matchAll(/"target":"([^"]+)"/g)) expect(ids).toContain(target);
  return text;
}

test("a composite's report gives the group lines' method and reserves, and nothing general", () => {
  const text = drafted("composite", { ...POLICIES, ...reserved("Schemes", "Loans", "Motor") });
  expect(text).toContain("outstanding claims for Schemes and Loans by the chain ladder");
  expect(text).toContain("line.schemes.claims.best_estimate");
  expect(text).not.toMatch(/motor|Cape Cod|"reserving\./i);
});

test("the method is given though there is no policy file", () => {
  expect(drafted("life", reserved("Schemes"))).toContain("for Schemes by the chain ladder");
});

test("a group line that is not valued here is said to be as booked", () => {
  const { lines } = reserved("Schemes", "Motor");
  expect(drafted("composite", { ...POLICIES, lines })).toContain("We have not valued Schemes,");
});
