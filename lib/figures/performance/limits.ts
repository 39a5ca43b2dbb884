// Investment limits: a regime's own, and those in the company's table of limits.
import type { Row } from "@/lib/dataset/dataset";
import { ASSET_CLASSES, slug, type AssetClass } from "@/lib/dataset/vocabulary";
import type { Definition, Valuation } from "../definition";
import { cell, marketValue, missingSheet, valueOfClasses } from "../inputs";
import { higherOf, missing, noValue, over, sum } from "../terms";
import type { Term } from "../types";
import { listed } from "../wording";
import { distinct } from "./names";

export interface RegimeLimit {
  name: string;
  classes: AssetClass[];
  each_counterparty: boolean;
  bound: "minimum" | "maximum";
  /** The id of the parameter that sets the bound. */
  parameter: string;
}

export const BOUNDS = ["minimum", "maximum"] as const;

function largestCounterparty(v: Valuation, classes: AssetClass[]): Term {
  const holdings = v.rows("assets").filter((row) => classes.includes(row.class) && row.value !== 0);
  if (!holdings.length) return valueOfClasses(v, classes);
  const byCounterparty = new Map<string, Term[]>();
  for (const holding of holdings) {
    const key = slug(holding.counterparty ?? "");
    const label = `the counterparty of “${holding.name}”`;
    const amount = holding.counterparty
      ? marketValue(holding)
      : missing("money", { name: "counterparty", label, date: v.date, sheet: "assets" });
    byCounterparty.set(key, [...(byCounterparty.get(key) ?? []), amount]);
  }
  return higherOf(...[...byCounterparty.values()].map(sum));
}

export function limitFigures(own: Row<"limits">[], defaults: RegimeLimit[]): Definition[] {
  return distinct([...defaults, ...own].map((limit) => limit.name)).flatMap(({ key, name }) => {
    const standard = defaults.find((limit) => slug(limit.name) === key);
    const rowAt = (v: Valuation): Row<"limits"> | undefined =>
      v.rows("limits").find((row) => slug(row.name) === key);
    const notSet = noValue("ratio", "No such limit is set for this year.");
    const classes = (standard ?? own.find((row) => slug(row.name) === key))?.classes ?? [];
    const covers = listed(classes.map((each) => ASSET_CLASSES[each].toLowerCase()));
    const held: Definition = {
      id: `limit.${key}.held`,
      label: `${name}: share of total assets`,
      unit: "ratio",
      cite: `Holdings of ${covers}, over total assets`,
      formula: (v) => {
        const limit = rowAt(v) ?? standard;
        if (!limit) return notSet;
        if (!v.rows("assets").length) return missingSheet("assets", v.date, "ratio");
        const amount = (limit.each_counterparty ? largestCounterparty : valueOfClasses)(
          v,
          limit.classes,
        );
        return over(amount, v.read("assets.total"));
      },
    };
    const bounds = BOUNDS.map((bound): Definition => ({
      id: `limit.${key}.${bound}`,
      label: `${name}: ${bound}`,
      unit: "ratio",
      range: [0, 1],
      cite: "The company’s table of limits, or else the regime’s limit",
      formula: (v) => {
        const row = rowAt(v);
        if (row) return row[bound] === null ? notSet : cell("limits", row, bound, name, "ratio");
        return standard?.bound === bound ? v.read(standard.parameter) : notSet;
      },
    }));
    return [held, ...bounds];
  });
}
