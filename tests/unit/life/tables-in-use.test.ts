// The actuary is told which table a valuation really rests on.
import { expect, test } from "vitest";
import { blocksIssue } from "@/lib/checks/kinds";
import { lifeFindings } from "@/lib/life/findings";
import { basisTables } from "@/lib/life/report/basis";
import { Drafter } from "@/lib/report/compose/drafter";
import { DATE, flatTable, onePolicy } from "./books";

const valued = (mortality_table: string, ...uploaded: string[]) =>
  onePolicy(
    { type: "term", mortality_table },
    { term: 5, sum_assured: 1000, premium: 30 },
    { mortality: uploaded.flatMap((name) => flatTable(name, 0.02)) },
  );

test.each([
  ["Makeham", [], [["table-built-in", "note", false]]],
  ["Makeham", ["Our rates"], [["table-stands-in", "warning", true]]],
  ["Flat", ["Flat", "Our rates"], [["table-unused", "warning", false]]],
  ["makeham", ["MAKEHAM"], []],
  ["Flat", ["Flat"], []],
])("a product on %s, with the tables %j", (name, uploaded, expected) => {
  const findings = lifeFindings(valued(name, ...uploaded));
  expect(findings.map((each) => [each.code, each.severity, blocksIssue(each)])).toEqual(expected);
  for (const { message } of findings)
    expect(message.includes("“Our rates”")).toBe(uploaded.includes("Our rates"));
});

test("the report's basis tells the built-in table from the company's own of that name", () => {
  const basis = (...uploaded: string[]): string =>
    JSON.stringify(basisTables(new Drafter(valued("Makeham", ...uploaded).evaluation, DATE)));
  expect(basis()).toContain("Makeham (built in)");
  expect(basis()).toContain("The company did not supply it");
  expect(basis("Makeham")).not.toMatch(/built.in/);
});
