import type { ReactElement } from "react";
import { Needs } from "@/components/capital/needs";
import { OfferedStressButton, type OfferedStress } from "@/components/year/offered-stress";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { ScreenParts } from "@/components/year/screen-parts";
import { SheetSection } from "@/components/year/sheet-section";
import { ViewNav } from "@/components/year/view-nav";
import { namesOf } from "@/lib/dataset/vocabulary";
import { lowerFirst } from "@/lib/figures/wording";
import type { Year } from "@/lib/figures/year";
import { BASIS } from "@/lib/outlook/plan-figures";
import { Drafter } from "@/lib/report/compose/drafter";
import { planView, simulationView, stressView } from "@/lib/report/outlook";
import { readyToDraft } from "@/lib/server/drafts";
import { keptFor } from "@/lib/server/kept-results";
import { RUN } from "@/lib/simulation/results";
import { CONFIDENCE, STRESSED, derivedStressId } from "@/lib/simulation/stresses";

export const metadata = { title: "Outlook" };

const VIEWS = {
  plan: { label: "Business plan", draft: planView, sheet: "budget" },
  stress: { label: "Stress tests", draft: stressView, sheet: "scenarios" },
  simulation: { label: "Simulated capital", draft: simulationView, sheet: "market_history" },
} as const;

function offersOf(year: Year): OfferedStress[] {
  const levels = year.company.regimes.includes("economic") ? Object.keys(CONFIDENCE) : [];
  return levels.flatMap((level) =>
    Object.keys(STRESSED).flatMap((risk) => {
      const value = year.value(derivedStressId(level, risk));
      const { id, date, label, entry } = year.figure(`${level}.parameter.${risk}_stress`);
      if (value === null || Math.abs(value - (year.value(id) ?? NaN)) < 1e-4) return [];
      return {
        label: lowerFirst(label),
        parameter: { id, date },
        typed: `${(value * 100).toFixed(2)}%`,
        seen: entry?.value ?? null,
      };
    }),
  );
}

export default async function OutlookPage(
  props: YearPageProps & { searchParams: Promise<{ view?: string }> },
): Promise<ReactElement> {
  const open = await openPage(props, "read-drafts");
  const d = new Drafter(open.evaluation, open.date);
  const asked = (await props.searchParams).view;
  const view = namesOf(VIEWS).find((name) => name === asked) ?? "plan";
  if (view === "stress") await readyToDraft(open);
  const { draft, sheet } = VIEWS[view];
  const simulating = view === "simulation";
  const [basis, lacking] = simulating
    ? [RUN, "Capital cannot be simulated yet"]
    : [BASIS, "The business cannot be projected yet"];
  const needs = d.needs(basis);
  const offers = simulating ? offersOf(d) : [];
  return (
    <div className="space-y-8">
      <ViewNav
        label="Outlook"
        parameter="view"
        views={namesOf(VIEWS).map((name) => [name, VIEWS[name].label])}
        chosen={view}
      />
      <Needs title={`${lacking}. It needs:`} needs={needs} year={d} basePath={open.basePath} />
      {!d.known(basis) && !needs.length && (
        <p className="card bg-prompt-tint">
          {lacking}. {d.whyNot(basis)}
        </p>
      )}
      {(simulating || d.known(basis)) && (
        <ScreenParts parts={await keptFor(d, `outlook ${view}`, () => draft(d))} />
      )}
      {offers.length > 0 && (
        <section>
          <h2 className="section-title mb-3">Use the history’s stresses in economic capital</h2>
          <ul className="flex flex-wrap gap-2">
            {offers.map((offer) => (
              <OfferedStressButton
                key={offer.parameter.id}
                companyId={open.companyId}
                period={open.period}
                offer={offer}
              />
            ))}
          </ul>
        </section>
      )}
      <SheetSection year={open} sheet={sheet} />
    </div>
  );
}
