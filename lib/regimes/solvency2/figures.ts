import type { Dataset } from "@/lib/dataset/dataset";
import type { Definition } from "@/lib/figures/definition";
import { testFigures } from "../common/definitions";
import type { CapitalTest } from "../regime";
import { provisionFigures } from "./best-estimate";
import { CONCENTRATION_PARAMETERS } from "./concentration";
import { CORRELATIONS } from "./correlations";
import { DEFAULT_FIGURES, DEFAULT_PARAMETERS } from "./default";
import { EQUITY_PARAMETERS } from "./equity";
import { INTEREST_PARAMETERS } from "./interest";
import { marketFigures } from "./market";
import { minimumFigures } from "./minimum";
import { operationalFigures } from "./operational";
import { OWN_FUNDS_FIGURES } from "./own-funds";
import { RECOVERABLE_FIGURES } from "./recoverables";
import { BASIC_FIGURES, REQUIREMENT_FIGURES } from "./requirement";
import { riskMarginFigures } from "./risk-margin";
import { SEGMENT_PARAMETERS } from "./segments";
import { cite, rule } from "./source";
import { SPREAD_PARAMETERS } from "./spread";
import { underwritingFigures } from "./underwriting";

export const CAPITAL_TEST: CapitalTest = {
  requirement: "Solvency II capital requirement",
  resources: "eligible own funds",
  statutory: true,
  available: "solvency2.available",
  required: "solvency2.required",
  ratio: "solvency2.capital_adequacy_ratio",
  surplus: "solvency2.surplus",
  shortfall: "solvency2.shortfall",
};

export const FILING_MONTHS = rule(
  "filing_months",
  "Months from the year end to the filing date",
  "Directive 2009/138/EC, as the supervisor applies it",
  [],
  { unit: "number", range: [1, 24] },
);

const CLOSING: Definition[] = [
  ...OWN_FUNDS_FIGURES,
  ...testFigures(CAPITAL_TEST, "Solvency II ratio", cite("Directive 2009/138/EC, Article 100")),
  ...INTEREST_PARAMETERS,
  ...EQUITY_PARAMETERS,
  ...SPREAD_PARAMETERS,
  ...CONCENTRATION_PARAMETERS,
  ...DEFAULT_PARAMETERS,
  ...SEGMENT_PARAMETERS,
  ...CORRELATIONS,
  FILING_MONTHS,
];

export function solvency2Figures(dataset: Dataset): Definition[] {
  return [
    ...marketFigures(dataset),
    ...DEFAULT_FIGURES,
    ...underwritingFigures(dataset),
    ...BASIC_FIGURES,
    ...provisionFigures(dataset),
    ...RECOVERABLE_FIGURES,
    ...operationalFigures(dataset),
    ...REQUIREMENT_FIGURES,
    ...minimumFigures(dataset),
    ...riskMarginFigures(dataset),
    ...CLOSING,
  ];
}
