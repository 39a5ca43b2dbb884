// Economic capital, in the order of its table. One set of formulas serves both confidence levels.
import type { Dataset, Row } from "@/lib/dataset/dataset";
import type { AssetClass } from "@/lib/dataset/vocabulary";
import { toEnter, type Definition, type Valuation } from "@/lib/figures/definition";
import { marketValue, sumOver, valueOfClasses } from "@/lib/figures/inputs";
import { writtenPremium } from "@/lib/figures/performance/business";
import { bondsValue, liabilitiesValue } from "@/lib/figures/performance/matching";
import {
  aggregate,
  atLeastZero,
  constant,
  higherOf,
  ifAbove,
  lowerOf,
  minus,
  missing,
  nil,
  noValue,
  notModelled,
  over,
  plus,
  stated,
  sum,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import { inTermsOf } from "@/lib/figures/wording";
import type { CapitalTest } from "../regime";
import {
  BASIC,
  CORRELATIONS,
  LIFE,
  MARKET,
  correlationId,
  correlationParameter,
  type Matrix,
} from "./correlations";
import { APPENDIX_2, LEVELS, PARAMETERS, defaultProbabilityId, type Level } from "./parameters";

export const CAPITAL_TEST: CapitalTest = {
  requirement: "economic capital",
  statutory: false,
  available: "accounts.shareholders_funds",
  required: "ec.required",
  ratio: "ec.coverage",
  surplus: "ec.surplus",
  shortfall: "ec.shortfall",
};

type Formula = Definition["formula"];

const EQUITY_CLASSES: AssetClass[] = ["equity", "preference_share", "fund", "subsidiary"];
const PROPERTY_CLASSES: AssetClass[] = ["investment_property", "own_use_property"];
export const CREDIT_CLASSES: Record<"reinsurance" | "investment", AssetClass[]> = {
  reinsurance: ["reinsurance_asset", "reinsurance_receivable"],
  investment: ["cash", "deposit", "corporate_bond", "commercial_paper", "premium_receivable"],
};

function amount(
  level: Level,
  id: string,
  label: string,
  formula: Formula,
  cite = APPENDIX_2,
): Definition {
  return {
    id: `${level}.${id}`,
    label: `${label} at ${LEVELS[level]}`,
    unit: "money",
    cite,
    formula,
  };
}

function charge(...about: Parameters<typeof amount>): Definition {
  return { ...amount(...about), range: [0, Infinity] };
}

/** A module's charge, with its plain sum and its diversification credit. */
function aggregated(level: Level, matrix: Matrix, label: string): Definition[] {
  const { name, cite } = matrix;
  const prefix = matrix === BASIC ? level : `${level}.${name}`;
  const charges = (v: Valuation): Term[] =>
    Object.keys(matrix.risks).map((risk) => v.read(`${prefix}.${risk}`));
  return [
    amount(
      level,
      `${name}.undiversified`,
      `${label} before diversification`,
      (v) => sum(charges(v)),
      cite,
    ),
    amount(
      level,
      `${name}.diversification`,
      `${label}: diversification credit`,
      (v) => minus(v.read(`${level}.${name}.undiversified`), v.read(`${level}.${name}`)),
      cite,
    ),
    charge(
      level,
      name,
      label,
      (v) => aggregate(charges(v), (i, j) => v.read(correlationId(level, matrix, i, j))),
      cite,
    ),
  ];
}

// At an interim date the accounts hold part of a year's premium, which would understate the charge.
const PART_YEAR = "It needs a full year’s premium, so it is computed at year ends only.";

function underwriting(level: Level): Definition[] {
  const ofLife = (risk: string, formula: Formula): Definition =>
    charge(level, `life.${risk}`, `${LIFE.risks[risk]} risk`, (v) =>
      v.company.business === "general" ? nil("The company writes no life business.") : formula(v),
    );
  const revalued = (risk: string): Definition =>
    ofLife(risk, ({ date }) => {
      const label = `the ${risk} charge at ${LEVELS[level]}`;
      return missing("money", {
        name: "policies",
        label,
        date,
        sheet: "entered",
        figure: `${level}.life.${risk}`,
      });
    });
  return [
    ...["mortality", "longevity", "expense", "lapse"].map(revalued),
    ofLife("disability", notModelled),
    ofLife("revision", notModelled),
    ofLife("catastrophe", (v) =>
      !v.years.includes(v.date)
        ? noValue("money", PART_YEAR)
        : times(
            v.read("ec.parameter.catastrophe_loss_ratio"),
            v.read("ec.parameter.catastrophe_probability"),
            sumOver(v, "lines", (line) => line.class === "group_life", writtenPremium),
          ),
    ),
    ...aggregated(level, LIFE, "Life underwriting risk"),
    charge(
      level,
      "non_life",
      "General underwriting risk",
      ({ company, date }) =>
        company.business === "life"
          ? nil("The company writes no general business.")
          : toEnter(
              `${level}.non_life`,
              `the charge for general underwriting risk at ${LEVELS[level]}`,
              "money",
              date,
            ),
      "Entered from the company’s own model",
    ),
  ];
}

function interest(level: Level): Definition[] {
  const id = (name: string): string => `${level}.market.${name}`;
  const direction = (way: "up" | "down", words: string): Definition[] => {
    const scale = (v: Valuation): Term =>
      (way === "up" ? plus : minus)(constant(1), v.read(`${level}.parameter.interest_stress`));
    return [
      amount(level, `market.bonds_${way}`, `Value of bonds if rates ${words}`, (v) =>
        bondsValue(v, scale(v)),
      ),
      amount(level, `market.liabilities_${way}`, `Value of liabilities if rates ${words}`, (v) =>
        liabilitiesValue(v, scale(v)),
      ),
      amount(level, `market.interest_${way}`, `Loss if rates ${words}`, (v) =>
        minus(
          minus(v.read("alm.assets.value"), v.read("alm.liabilities.value")),
          minus(v.read(id(`bonds_${way}`)), v.read(id(`liabilities_${way}`))),
        ),
      ),
    ];
  };
  const correlation = (risk: "equity" | "property", j: number): Definition => ({
    id: correlationId(level, MARKET, 0, j),
    label: `Correlation of interest rate with ${risk} risk, as used at ${LEVELS[level]}`,
    unit: "ratio",
    range: [-1, 1],
    cite: MARKET.cite,
    formula: (v) => {
      const [up, down] = [v.read(id("interest_up")), v.read(id("interest_down"))];
      const unknown = valueOf(up) === null || valueOf(down) === null;
      if (unknown && valueOf(v.read(id("interest"))) !== null) {
        return stated(0, "ratio", "The interest charge is entered, and its direction is unknown.");
      }
      return ifAbove(
        down,
        atLeastZero(up),
        v.read(correlationParameter(MARKET, 0, j)),
        constant(0),
      );
    },
  });
  return [
    ...direction("up", "rise"),
    ...direction("down", "fall"),
    charge(level, "market.interest", "Interest rate risk", (v) =>
      higherOf(constant(0), v.read(id("interest_up")), v.read(id("interest_down"))),
    ),
    correlation("equity", 1),
    correlation("property", 2),
  ];
}

function market(level: Level): Definition[] {
  const fall = (risk: string, classes: AssetClass[]): Definition =>
    charge(level, `market.${risk}`, `${MARKET.risks[risk]} risk`, (v) =>
      times(v.read(`${level}.parameter.${risk}_stress`), valueOfClasses(v, classes)),
    );
  return [
    ...interest(level),
    fall("equity", EQUITY_CLASSES),
    fall("property", PROPERTY_CLASSES),
    ...["spread", "concentration", "currency"].map((risk) =>
      charge(level, `market.${risk}`, `${MARKET.risks[risk]} risk`, notModelled),
    ),
    ...aggregated(level, MARKET, "Market risk"),
  ];
}

export const isUnrated = (asset: Row<"assets">): boolean =>
  asset.rating === null && Object.values(CREDIT_CLASSES).flat().includes(asset.class);

function expectedLoss(v: Valuation, wanted: (asset: Row<"assets">) => boolean): Term {
  return sumOver(v, "assets", wanted, (asset) =>
    times(marketValue(asset), v.read(defaultProbabilityId(asset.rating))),
  );
}

function credit(level: Level): Definition[] {
  const part = (name: keyof typeof CREDIT_CLASSES, label: string): Definition =>
    charge(level, `credit.${name}`, label, (v) =>
      expectedLoss(v, (asset) => CREDIT_CLASSES[name].includes(asset.class)),
    );
  return [
    part("reinsurance", "Reinsurance credit risk"),
    part("investment", "Investment credit risk"),
    charge(level, "credit", "Credit risk", (v) =>
      plus(v.read(`${level}.credit.reinsurance`), v.read(`${level}.credit.investment`)),
    ),
  ];
}

function operational(level: Level): Definition[] {
  const rate = (v: Valuation, name: string): Term => v.read(`ec.parameter.operational_${name}`);
  return [
    amount(level, "operational.on_premium", "Operational risk on premium", (v) => {
      if (!v.years.includes(v.date)) return noValue("money", PART_YEAR);
      const earned = v.read("accounts.gross_earned_premium");
      const threshold = times(
        rate(v, "growth_threshold"),
        v.lastYear("accounts.gross_earned_premium"),
      );
      return times(rate(v, "premium_rate"), plus(earned, atLeastZero(minus(earned, threshold))));
    }),
    amount(level, "operational.on_provisions", "Operational risk on provisions", (v) =>
      times(rate(v, "provisions_rate"), atLeastZero(v.read("provisions.total"))),
    ),
    amount(level, "operational.cap", "Cap on operational risk", (v) =>
      times(rate(v, "cap"), v.read(`${level}.basic.undiversified`)),
    ),
    charge(level, "operational", "Operational risk", (v) => {
      const part = (name: string): Term => v.read(`${level}.operational.${name}`);
      // The source puts this term on non-linked expenses, which its own result rules out.
      const unitLinked = times(
        rate(v, "unit_linked_rate"),
        v.read("accounts.unit_linked_expenses"),
      );
      return plus(
        lowerOf(part("cap"), higherOf(part("on_premium"), part("on_provisions"))),
        unitLinked,
      );
    }),
  ];
}

function totals(level: Level): Definition[] {
  const against =
    (compare: (a: Term, b: Term) => Term): Formula =>
    (v) =>
      compare(v.read("accounts.shareholders_funds"), v.read(`${level}.required`));
  return [
    ...aggregated(level, BASIC, "Basic capital"),
    ...operational(level),
    charge(level, "required", "Economic capital", (v) =>
      plus(v.read(`${level}.basic`), v.read(`${level}.operational`)),
    ),
    amount(level, "surplus", "Surplus (shortfall) against economic capital", against(minus)),
    amount(
      level,
      "shortfall",
      "Capital needed for full cover",
      against((funds, required) => atLeastZero(minus(required, funds))),
    ),
    { ...amount(level, "coverage", "Economic capital coverage", against(over)), unit: "ratio" },
  ];
}

export function economicFigures({ company }: Dataset): Definition[] {
  const definitions: Definition[] = [
    ...(["ec", "ec95"] as const).flatMap((level) => [
      ...underwriting(level),
      ...market(level),
      ...credit(level),
      ...totals(level),
    ]),
    {
      id: "ec.credit.unrated",
      label: "Credit charge on holdings with no rating",
      unit: "money",
      cite: APPENDIX_2,
      formula: (v) => expectedLoss(v, isUnrated),
    },
    ...PARAMETERS,
    ...CORRELATIONS,
  ];
  if (!company.takaful) return definitions;
  return definitions.map((each) => ({ ...each, label: inTermsOf(company, each.label) }));
}
