import type { ReactElement } from "react";
import { ExhibitPage } from "@/components/year/exhibit-page";
import type { YearPageProps } from "@/components/year/open-page";

export const metadata = { title: "Valuation" };

export default function ValuationPage({ params }: YearPageProps): ReactElement {
  return (
    <ExhibitPage
      params={params}
      sections={["valuation"]}
      figures={["assets.total", "capital.balance_sheet_solvency"]}
    />
  );
}
