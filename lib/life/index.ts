import type { Topic } from "@/lib/figures/topic";
import { inTermsOf } from "@/lib/figures/wording";
import { analysisFigures } from "./analysis";
import { discountRateFigures } from "./discount-rates";
import { experienceFigures } from "./experience";
import { lifeFindings } from "./findings";
import { flowFigures, liabilityFlows } from "./flows";
import { bookAt, hasLifeBusiness } from "./portfolio";
import { pricingFigures } from "./pricing";
import { provision, provisionFigures } from "./provisions";
import { basisBlocks, methodBlocks } from "./report/basis";
import { changeBlocks } from "./report/change";
import { pricingBlocks } from "./report/pricing";
import { resultBlocks } from "./report/results";
import { resultFigures } from "./results";
import { sensitivityFigures } from "./sensitivities";

const FIGURES = [
  resultFigures,
  provisionFigures,
  discountRateFigures,
  flowFigures,
  sensitivityFigures,
  experienceFigures,
  analysisFigures,
  pricingFigures,
];

export const life: Topic = {
  figures: (dataset) => {
    const all = FIGURES.flatMap((figures) => figures(dataset));
    if (!dataset.company.takaful) return all;
    return all.map((each) => ({ ...each, label: inTermsOf(dataset.company, each.label) }));
  },
  provision,
  provisions: (v) => (hasLifeBusiness(v) && bookAt(v) ? v.read("life.provisions") : undefined),
  liabilityFlows,
  findings: lifeFindings,
  report: {
    basis: basisBlocks,
    valuation: resultBlocks,
    change: changeBlocks,
    pricing: pricingBlocks,
    method: methodBlocks,
  },
};
