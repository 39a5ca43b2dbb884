import type { Regime } from "../regime";
import { CAPITAL_TEST, nigeriaFigures } from "./figures";
import { capital, caveat, method } from "./report";

export const nigeria: Regime = {
  name: "nigeria",
  figures: nigeriaFigures,
  capital: CAPITAL_TEST,
  limits: [
    {
      name: "Government securities",
      classes: ["government_bond"],
      each_counterparty: false,
      bound: "minimum",
      parameter: "nigeria.parameter.government_securities_minimum",
    },
    {
      name: "Any one bank",
      classes: ["cash", "deposit"],
      each_counterparty: true,
      bound: "maximum",
      parameter: "nigeria.parameter.single_bank_maximum",
    },
  ],
  filingMonths: "nigeria.parameter.filing_months",
  report: { capital, caveat, method },
};
