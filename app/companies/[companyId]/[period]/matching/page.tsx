import type { ReactElement } from "react";
import { ExhibitPage } from "@/components/year/exhibit-page";
import type { YearPageProps } from "@/components/year/open-page";

export const metadata = { title: "Matching" };

export default function MatchingPage({ params }: YearPageProps): ReactElement {
  return (
    <ExhibitPage
      params={params}
      sections={["investments"]}
      figures={["assets.total", "ec.market.interest_up"]}
    />
  );
}
