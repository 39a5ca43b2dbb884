import type { Finding } from "@/lib/checks/finding";
import { allFindingsAt, headlineFigures } from "@/lib/checks/findings";
import type { Evaluation } from "@/lib/figures/evaluation";
import { dataFirst } from "@/lib/figures/year";
import { listed, lowerFirst } from "@/lib/figures/wording";
import { regimesOf } from "@/lib/regimes/registry";
import { Drafter } from "./compose/drafter";
import type { NextStep, Overview, Standing } from "./model/overview";
import type { RichText } from "./model/rich-text";
import { resolveText } from "./resolve";
import { capitalIndicator, indicators } from "./sections/indicators";
import { recommendations } from "./sections/recommendations";
import { caveats, headline, verdict } from "./sections/summary";

function nextSteps(d: Drafter): NextStep[] {
  const ids = [...new Set(headlineFigures(d))];
  return d
    .needs(...ids)
    .toSorted(dataFirst)
    .map((need) => {
      const blocked = ids.filter((id) =>
        d.needs(id).some((each) => each.label === need.label && each.date === need.date),
      );
      return {
        text: `${need.figure ? "Enter" : "Give"} ${d.needLabel(need)}`,
        why: `Needed for ${listed(blocked.map((id) => lowerFirst(d.figure(id).label)))}`,
        sheet: need.sheet,
        date: need.date,
        figure: need.figure ? { id: need.figure, date: need.date } : undefined,
      };
    });
}

/** What the report's parts are called in text that stands apart from it, and so has no numbers for them. */
const PARTS = new Map([
  ["entered", "The report’s appendix"],
  ["correlations", "the report’s appendix"],
]);

/** The cautions that go with the verdict, on the overview and in the board's brief. */
export const caveatsApart = (d: Drafter): RichText =>
  resolveText(d.passage("caveats", d.p(...caveats(d))).content, { year: d, labels: PARTS });

export function overviewOf(evaluation: Evaluation, date: string): Overview {
  const d = new Drafter(evaluation, date);
  const around = { year: d, labels: PARTS };
  return {
    verdict: { ...headline(d), content: resolveText(verdict(d).content, around) },
    caveats: caveatsApart(d),
    indicators: indicators(d),
    recommendations: resolveText(
      d.passage("advice", d.list(recommendations(d), "orderedList")).content,
      around,
    ),
    nextSteps: nextSteps(d),
  };
}

export function openBySeverity(findings: Finding[]): Standing["findings"] {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity, accepted } of findings) if (!accepted) counts[severity]++;
  return counts;
}

export function standingOf(evaluation: Evaluation, date: string): Standing {
  const d = new Drafter(evaluation, date);
  const regimes = regimesOf(d.company);
  return {
    capital: regimes[0] ? capitalIndicator(d, regimes[0]) : null,
    findings: openBySeverity(allFindingsAt(d)),
  };
}
