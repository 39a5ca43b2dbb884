// Checks on the policy data.
import { hasFund, type ProductType } from "@/lib/actuarial/life/basis";
import type { Finding, Severity } from "@/lib/checks/finding";
import { policyIdAt } from "@/lib/dataset/policies";
import { SHEETS } from "@/lib/dataset/sheets";
import { namesOf } from "@/lib/dataset/vocabulary";
import type { Valuation } from "@/lib/figures/definition";
import { digits } from "@/lib/figures/format";
import { listed } from "@/lib/figures/wording";
import type { Year } from "@/lib/figures/year";
import { basisAt } from "./basis";
import { ODDITIES, censusOf, type Found, type Oddity } from "./census";
import { MISMATCHES, movementAt } from "./movement";
import { portfolioAt, type Portfolio } from "./portfolio";
import { isWithProfits, type Product } from "./products";
import { isLongTerm, lineOf, productsOfLine } from "./provisions";
import { builtInWords, unusedTables, unusedWords } from "./tables-in-use";

type Draft = [code: string, severity: Severity, message: string, more?: Partial<Finding>];

/** Past this share of the closing provisions, the unexplained rest deserves a look. */
const UNEXPLAINED_SHARE = 0.005;

const isProtection = (type: ProductType): boolean =>
  type !== "annuity" && type !== "disability" && !hasFund(type);

/** The types of product for which each oddity is one. */
const ODD_FOR: Partial<Record<Oddity, (type: ProductType) => boolean>> = {
  noCover: (type) => !hasFund(type),
  noPremium: (type) => isProtection(type) && type !== "credit_life",
  premiumAboveCover: isProtection,
};

const USED_BY: Partial<Record<keyof Product, (type: ProductType) => boolean>> = {
  surrender_value: (type) => !hasFund(type),
  loan_rate: (type) => type === "credit_life",
  part_maturities: (type) => type === "endowment",
  guaranteed_years: (type) => type === "annuity",
  escalation: (type) => type === "annuity" || type === "disability",
  revisable: (type) => type === "annuity" || type === "disability",
  bonus_rate: (type) => !hasFund(type),
  terminal_bonus: (type) => !hasFund(type),
  allocation_rates: hasFund,
  fund_charge: hasFund,
  policy_fee: hasFund,
  risk_charge: hasFund,
  profit_share: hasFund,
  surrender_charges: hasFund,
  guaranteed_return: hasFund,
  credited_rate: (type) => type === "deposit_administration",
  inception_table: (type) => type === "critical_illness" || type === "disability",
  recovery_rate: (type) => type === "disability",
  recovery_improvement: (type) => type === "disability",
  accelerated: (type) => type === "critical_illness",
};

function records({ book }: Portfolio, { records: count, first }: Found, what: string): string {
  const id = policyIdAt(book, first);
  return count === 1
    ? `There is one record of policies ${what}: ${id}.`
    : `There are ${digits(count, 0)} records of policies ${what}, such as ${id}.`;
}

function oddities(portfolio: Portfolio): Draft[] {
  return portfolio.products.flatMap(({ key, name, row }) =>
    namesOf(ODDITIES).flatMap((oddity): Draft[] => {
      const found = censusOf(portfolio.book).get(key)?.oddities[oddity];
      if (!found || ODD_FOR[oddity]?.(row.type) === false) return [];
      const effect = oddity === "ended" ? " Such a policy is given no value." : "";
      const severity = oddity === "longPremiumTerm" ? "note" : "warning";
      return [
        [
          "policy-data",
          severity,
          `${name}: ${records(portfolio, found, ODDITIES[oddity])}${effect}`,
        ],
      ];
    }),
  );
}

function unusedTerms({ products }: Portfolio): Draft[] {
  return products.flatMap(({ name, row }): Draft[] => {
    const unused = (Object.keys(USED_BY) as (keyof Product)[]).filter(
      (column) => row[column] && !USED_BY[column]!(row.type),
    );
    if (row.earned_rate !== null && !isWithProfits(row)) unused.push("earned_rate");
    const columns: Record<string, { label: string }> = SHEETS.products.columns;
    const labels = listed(unused.map((column) => columns[column]!.label.toLowerCase()));
    const message = `The valuation does not use the ${labels} of ${name}, given its type.`;
    return unused.length
      ? [["product-terms-unused", "warning", message, { sheet: "products" }]]
      : [];
  });
}

function coverage(v: Valuation, { products }: Portfolio): Draft[] {
  const lines = v.rows("lines");
  if (!lines.length) return [];
  const bare = lines
    .filter((line) => isLongTerm(line) && line.technical_provisions !== 0)
    .filter((line) => !productsOfLine(v, line).length)
    .map((line) => line.line);
  const homeless = products.filter(({ row }) => !lineOf(row, lines)).map(({ name }) => name);
  const more = { sheet: "products" } as const;
  const drafts: (Draft | false)[] = [
    bare.length > 0 && [
      "line-without-policies",
      "warning",
      `No product of the policy file belongs to ${listed(bare, 4)}. Add its policies, or name each product’s line if they are there under another name.`,
      more,
    ],
    homeless.length > 0 && [
      "product-without-line",
      "warning",
      `No line of business is matched to ${listed(homeless, 4)}, so no line takes its provisions from that valuation. Name each product’s line.`,
      more,
    ],
  ];
  return drafts.filter((draft) => draft !== false);
}

function sinceLastYear(year: Year, v: Valuation, portfolio: Portfolio): Draft[] {
  const movement = movementAt(v);
  if (!movement) return [];
  const { mismatches, unmatched, stillInForce } = movement;
  const [left, rest] = ["life.count.unexplained", "life.analysis.unexplained"];
  const closing = Math.abs(year.value("life.provisions") ?? Infinity);
  const drafts: (Draft | false)[] = [
    ...namesOf(MISMATCHES).map(
      (name): Draft | false =>
        !!mismatches[name] && [
          "policy-changed",
          "warning",
          records(portfolio, mismatches[name], MISMATCHES[name]),
        ],
    ),
    stillInForce.length > 0 && [
      "exit-still-in-force",
      "error",
      `Listed as exits, but still in the policy file and valued: ${listed([...new Set(stillInForce)], 4)}.`,
      { sheet: "exits" },
    ],
    unmatched.length > 0 && [
      "exit-unmatched",
      "note",
      `Listed as exits, but not in last year’s policy file, and so left out of the counts: ${listed([...new Set(unmatched)], 4)}.`,
      { sheet: "exits" },
    ],
    (year.value(left) ?? 0) > 1e-6 && [
      "policies-do-not-reconcile",
      v.rows("exits").length ? "warning" : "note",
      `Of last year’s policies, ${year.text(left)} left before their term for no reason given. List them as exits.`,
      { figure: left, sheet: "exits" },
    ],
    Math.abs(year.value(rest) ?? 0) > UNEXPLAINED_SHARE * closing && [
      "change-unexplained",
      "warning",
      `The analysis of change leaves ${year.text(rest)} unexplained. Look for policies whose details differ between the two files.`,
      { figure: rest },
    ],
  ];
  return drafts.filter((draft) => draft !== false);
}

/** The built-in table beside one that nothing uses may be standing in for it, which is a doubt. */
function tables(v: Valuation): Draft[] {
  const { products, mortality } = v.dataset;
  if (!products.length && !mortality.length) return [];
  const inForce = [...basisAt(v).products.values()].map(({ row }) => row);
  const builtIn = builtInWords(inForce, mortality);
  const unused = unusedTables(v.dataset);
  const idle = unused.length > 0 && unusedWords(unused);
  const more = { sheet: "products" } as const;
  if (builtIn && idle) return [["table-stands-in", "warning", `${builtIn} ${idle}`, more]];
  if (builtIn) return [["table-built-in", "note", builtIn, more]];
  return idle ? [["table-unused", "warning", idle, more]] : [];
}

function ofPolicies(year: Year, v: Valuation, portfolio: Portfolio): Draft[] {
  if (v.company.business === "general")
    return [
      [
        "policies-not-valued",
        "warning",
        "The company is described as a general insurer, so its policy file is not valued.",
      ],
    ];
  return [
    ...oddities(portfolio),
    ...unusedTerms(portfolio),
    ...coverage(v, portfolio),
    ...sinceLastYear(year, v, portfolio),
  ];
}

export function lifeFindings(year: Year): Finding[] {
  const v = year.evaluation.valuation(year.date);
  const portfolio = portfolioAt(v);
  const drafts = [...tables(v), ...(portfolio ? ofPolicies(year, v, portfolio) : [])];
  return drafts.map(([code, severity, message, more]) => ({
    code,
    severity,
    date: year.date,
    message,
    ...more,
  }));
}
