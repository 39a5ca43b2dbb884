// Premium and provisions: in total, by line and by channel.
import type { Dataset, Row } from "@/lib/dataset/dataset";
import { slug } from "@/lib/dataset/vocabulary";
import type { Definition } from "../definition";
import { cell, sumOver } from "../inputs";
import { over, plus } from "../terms";
import type { Term } from "../types";
import { inTermsOf } from "../wording";
import { distinct } from "./names";

export const writtenPremium = (line: Row<"lines">): Term =>
  cell("lines", line, "written_premium", line.line);

function provisions(line: Row<"lines">): Term {
  const inParts =
    line.technical_provisions === null && (line.premium_reserve ?? line.claims_reserve) !== null;
  if (!inParts) return cell("lines", line, "technical_provisions", line.line);
  return plus(
    cell("lines", line, "premium_reserve", line.line),
    cell("lines", line, "claims_reserve", line.line),
  );
}

/** An amount, and its `.share` of a total. */
export function withShare(amount: Definition, total: string): Definition[] {
  const share: Definition = {
    id: `${amount.id}.share`,
    label: `${amount.label}, share of the total`,
    unit: "ratio",
    cite: "The amount over its total",
    formula: (v) => over(v.read(amount.id), v.read(total)),
  };
  return [amount, share];
}

export function businessFigures({ company, lines, channels }: Dataset): Definition[] {
  const premium = inTermsOf(company, "written premium");
  const ofLines = (
    id: string,
    label: string,
    term: (line: Row<"lines">) => Term,
    key?: string,
  ): Definition => ({
    id,
    label,
    unit: "money",
    cite: "Summed from the lines of business",
    formula: (v) => sumOver(v, "lines", (row) => key === undefined || slug(row.line) === key, term),
  });
  return [
    ofLines("premium.written", `Gross ${premium}`, writtenPremium),
    ofLines("provisions.total", "Technical provisions", provisions),
    ...distinct(lines.map((row) => row.line)).flatMap(({ key, name }) => [
      ...withShare(
        ofLines(`line.${key}.written`, `${name}: ${premium}`, writtenPremium, key),
        "premium.written",
      ),
      ...withShare(
        ofLines(`line.${key}.provisions`, `${name}: technical provisions`, provisions, key),
        "provisions.total",
      ),
    ]),
    {
      id: "premium.by_channel",
      label: `Total ${premium} of the channels`,
      unit: "money",
      cite: "Summed from the channels",
      formula: (v) =>
        sumOver(
          v,
          "channels",
          () => true,
          (row) => cell("channels", row, "written_premium", row.channel),
        ),
    },
    ...distinct(channels.map((row) => row.channel)).flatMap(({ key, name }) =>
      withShare(
        {
          id: `channel.${key}.written`,
          label: `${name}: ${premium}`,
          unit: "money",
          cite: "Summed from the channels",
          formula: (v) =>
            sumOver(
              v,
              "channels",
              (row) => slug(row.channel) === key,
              (row) => cell("channels", row, "written_premium", name),
            ),
        },
        "premium.by_channel",
      ),
    ),
  ];
}
