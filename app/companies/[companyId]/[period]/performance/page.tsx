import type { ReactElement } from "react";
import { ExhibitPage } from "@/components/year/exhibit-page";
import type { YearPageProps } from "@/components/year/open-page";

export const metadata = { title: "Performance" };

export default function PerformancePage({ params }: YearPageProps): ReactElement {
  return (
    <ExhibitPage
      params={params}
      sections={["developments", "business", "pricing", "reinsurance"]}
      figures={["premium.written", "ratio.combined", "reinsurance.value_for_money"]}
    />
  );
}
