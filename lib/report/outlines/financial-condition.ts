import { listSteps } from "../groundwork";
import type { Outline } from "./outline";
import { correlations, entered, methods, reliance } from "../sections/appendices";
import { business } from "../sections/business";
import { developments } from "../sections/developments";
import { capital } from "../sections/capital";
import { glossary } from "../sections/glossary";
import { investments } from "../sections/investments";
import { plan } from "../sections/outlook/plan";
import { economicModels } from "../sections/outlook/economy";
import { outlookGroundwork } from "../sections/outlook/groundwork";
import { simulatedCapital } from "../sections/outlook/simulation";
import { stressTests } from "../sections/outlook/stress";
import { pricing } from "../sections/pricing";
import { reinsurance } from "../sections/reinsurance";
import { risk } from "../sections/risk";
import { conclusions, letter, summary } from "../sections/summary";
import { valuation } from "../sections/valuation";

export const FINANCIAL_CONDITION: Outline = {
  id: "financial-condition",
  title: "Financial Condition Report",
  appliesTo: (year) => !year.interim,
  *groundwork(d) {
    for (const date of d.evaluation.restatedDates) if (date <= d.date) yield* listSteps(d, date);
    yield* outlookGroundwork(d);
  },
  entries: [
    { id: "letter", part: "letter", title: "Letter to the board", draft: letter },
    { id: "summary", part: "body", title: "Executive summary", draft: summary },
    { id: "developments", part: "body", title: "Developments in the year", draft: developments },
    {
      id: "business",
      part: "body",
      title: "The business and its plan",
      draft: (d) => [...business(d), ...plan(d)],
    },
    { id: "valuation", part: "body", title: "Assets and liabilities", draft: valuation },
    { id: "pricing", part: "body", title: "Pricing and premium adequacy", draft: pricing },
    { id: "investments", part: "body", title: "Investments and matching", draft: investments },
    {
      id: "capital",
      part: "body",
      title: "Capital",
      draft: (d) => [
        ...capital(d),
        ...economicModels(d),
        ...simulatedCapital(d),
        ...stressTests(d),
      ],
    },
    { id: "reinsurance", part: "body", title: "Reinsurance", draft: reinsurance },
    { id: "risk", part: "body", title: "Risk management", draft: risk },
    { id: "conclusions", part: "body", title: "Conclusions and opinion", draft: conclusions },
    { id: "reliance", part: "appendix", title: "Reliance and limitations", draft: reliance },
    { id: "methods", part: "appendix", title: "Methods and parameters", draft: methods },
    { id: "correlations", part: "appendix", title: "Correlation matrices", draft: correlations },
    { id: "entered", part: "appendix", title: "Entered figures", draft: entered },
    { id: "glossary", part: "appendix", title: "Glossary", draft: glossary },
  ],
};
