import type { ReactElement } from "react";
import { ExhibitPage } from "@/components/year/exhibit-page";
import type { YearPageProps } from "@/components/year/open-page";

export const metadata = { title: "Capital" };

export default function CapitalPage({ params }: YearPageProps): ReactElement {
  return (
    <ExhibitPage
      params={params}
      sections={["capital", "methods", "correlations"]}
      figures={["nigeria.capital_adequacy_ratio", "ec.coverage", "ec95.coverage"]}
    />
  );
}
