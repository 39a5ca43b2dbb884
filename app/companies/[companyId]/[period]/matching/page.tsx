import type { ReactElement } from "react";
import { Needs } from "@/components/capital/needs";
import { FundNav } from "@/components/year/fund-nav";
import { openPage, type YearPageProps } from "@/components/year/open-page";
import { ScreenParts } from "@/components/year/screen-parts";
import { SheetSection } from "@/components/year/sheet-section";
import { ViewNav } from "@/components/year/view-nav";
import { namesOf } from "@/lib/dataset/vocabulary";
import { Drafter } from "@/lib/report/compose/drafter";
import { cashFlowView, holdingsView, participatingView, trialView } from "@/lib/report/matching";
import { keptFor } from "@/lib/server/kept-results";

export const metadata = { title: "Matching" };

/** `needs` is the figure without which a view has little to show. */
const VIEWS = {
  flows: { label: "Cash flows and duration", draft: cashFlowView, needs: "alm.interest_charge" },
  holdings: { label: "Holdings and limits", draft: holdingsView, needs: "assets.total" },
  trial: { label: "Try a change of holdings", draft: trialView, needs: "assets.total" },
  participating: {
    label: "Participating fund",
    draft: participatingView,
    needs: "alm.assets.value",
  },
};

const TRIAL_HELP =
  "Name an asset to sell, and what to buy with it. The effect on duration and capital appears below. No other figure changes.";

export default async function MatchingPage(
  props: YearPageProps & { searchParams: Promise<{ view?: string; fund?: string }> },
): Promise<ReactElement> {
  const open = await openPage(props, "read-drafts");
  const asked = await props.searchParams;
  const whole = new Drafter(open.evaluation, open.date);
  const offered = namesOf(VIEWS).filter(
    (name) => name !== "participating" || whole.company.business !== "general",
  );
  const view = offered.find((name) => name === asked.view) ?? "flows";
  const funds = view === "participating" ? [] : whole.funds;
  const fund = funds.find((each) => each === asked.fund) ?? null;
  const d = fund ? whole.ofFund(fund) : whole;
  return (
    <div className="space-y-8">
      <div className="flex flex-wrap justify-between gap-3">
        <ViewNav
          label="Matching"
          parameter="view"
          views={offered.map((name) => [name, VIEWS[name].label])}
          chosen={view}
          query={{ fund: fund ?? "" }}
        />
        {funds.length > 0 && <FundNav funds={funds} chosen={fund} query={{ view }} />}
      </div>
      <Needs
        title="Still needed"
        needs={d.needs(VIEWS[view].needs)}
        year={d}
        basePath={open.basePath}
      />
      {view === "trial" && <SheetSection year={open} sheet="trial_trades" help={TRIAL_HELP} />}
      <ScreenParts parts={await keptFor(d, `matching ${view}`, () => VIEWS[view].draft(d))} />
      {view === "participating" && <SheetSection year={open} sheet="participating_fund" />}
    </div>
  );
}
