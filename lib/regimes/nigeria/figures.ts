import type { Dataset } from "@/lib/dataset/dataset";
import { toSerialDay } from "@/lib/dataset/dates";
import { toEnter, type Definition, type Valuation } from "@/lib/figures/definition";
import {
  atLeastZero,
  engine,
  higherOf,
  minus,
  nilUnlessEntered,
  over,
  times,
  valueOf,
} from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";
import type { CapitalTest } from "../regime";
import { ACT, PARAMETERS } from "./parameters";

export const CAPITAL_TEST: CapitalTest = {
  requirement: "statutory minimum capital",
  statutory: true,
  available: "accounts.shareholders_funds",
  required: "nigeria.minimum_capital",
  ratio: "nigeria.capital_adequacy_ratio",
  surplus: "nigeria.surplus",
  shortfall: "nigeria.shortfall",
};

function fixedMinimum(v: Valuation): Term {
  const { takaful, reinsurer, business, currency } = v.company;
  const kind = takaful ? "takaful" : reinsurer ? "reinsurer" : business;
  const naira = v.read(`nigeria.parameter.minimum_capital.${kind}`);
  const overridden = naira.kind === "figure" && naira.figure.entry !== undefined;
  const start = takaful || overridden ? [] : [v.read("nigeria.parameter.act_start_date")];
  const amount = valueOf(naira);
  if (amount === null || start.some((day) => Number(valueOf(day)) > toSerialDay(v.date))) {
    return toEnter("nigeria.minimum_capital", "the statutory minimum capital", "money", v.date);
  }
  const basis = ["The fixed minimum for this kind of insurer, in force at the valuation date."];
  const fixed = engine(
    { name: "Fixed minimum", unit: "money", basis, inputs: [naira, ...start] },
    () => amount,
  );
  return currency === "NGN" ? fixed : times(fixed, v.read("nigeria.parameter.exchange_rate"));
}

export function nigeriaFigures({ company }: Dataset): Definition[] {
  const cite = company.takaful ? "NAICOM’s minimum for takaful operators" : ACT;
  return [
    {
      id: "nigeria.risk_based_capital",
      label: "Risk-based capital set by NAICOM",
      unit: "money",
      range: [0, Infinity],
      cite: `${ACT}. Ballast has no source for the method, and never uses economic capital in its place`,
      formula: (v) =>
        toEnter("nigeria.risk_based_capital", "NAICOM’s risk-based capital", "money", v.date),
    },
    {
      id: "nigeria.minimum_capital",
      label: "Statutory minimum capital",
      unit: "money",
      range: [0, Infinity],
      cite: `${cite}: the fixed minimum, or risk-based capital where that is entered and higher`,
      formula: (v) => {
        const riskBased = v.read("nigeria.risk_based_capital");
        return valueOf(riskBased) === null ? fixedMinimum(v) : higherOf(fixedMinimum(v), riskBased);
      },
    },
    {
      id: "nigeria.capital_adequacy_ratio",
      label: "Capital adequacy ratio",
      unit: "ratio",
      cite: "Shareholders’ funds over the statutory minimum capital",
      formula: (v) =>
        over(v.read("accounts.shareholders_funds"), v.read("nigeria.minimum_capital")),
    },
    {
      id: "nigeria.surplus",
      label: "Surplus (shortfall) against the minimum",
      unit: "money",
      cite: "Shareholders’ funds less the statutory minimum capital",
      formula: (v) =>
        minus(v.read("accounts.shareholders_funds"), v.read("nigeria.minimum_capital")),
    },
    {
      id: "nigeria.shortfall",
      label: "Capital needed to meet the minimum",
      unit: "money",
      cite: "The minimum less shareholders’ funds, and nil once it is met",
      formula: (v) =>
        atLeastZero(
          minus(v.read("nigeria.minimum_capital"), v.read("accounts.shareholders_funds")),
        ),
    },
    {
      id: "nigeria.inadmissible_assets",
      label: "Inadmissible assets",
      unit: "money",
      range: [0, Infinity],
      cite: "The actuary’s judgement",
      formula: () => nilUnlessEntered("No asset is treated as inadmissible unless entered."),
    },
    {
      id: "nigeria.admissible_assets",
      label: "Admissible assets",
      unit: "money",
      cite: "Total assets less any entered as inadmissible",
      formula: (v) => minus(v.read("assets.total"), v.read("nigeria.inadmissible_assets")),
    },
    ...PARAMETERS,
  ];
}
