// The parts of the Policies screen, and the exhibits of each.
import { YEARS } from "@/lib/life/flows";
import { basisChanges, basisTables } from "@/lib/life/report/basis";
import { changeChart, changeTable, countTable, experienceTable } from "@/lib/life/report/change";
import { pricingTables } from "@/lib/life/report/pricing";
import {
  featureTables,
  flowChart,
  inForceTable,
  resultsTable,
  runOffChart,
  sensitivityTable,
} from "@/lib/life/report/results";
import { stressTables } from "@/lib/life/report/stresses";
import type { Drafter } from "@/lib/report/compose/drafter";
import type { Chart, Table } from "@/lib/report/model/exhibits";

export interface View {
  title: string;
  /** The figure whose needs explain an empty view. */
  needs?: string;
  /** How many of its first exhibits run across the screen. */
  across?: number;
  exhibits(d: Drafter): (Table | Chart | false)[];
}

export const VIEWS = {
  results: {
    title: "Results",
    needs: "life.best_estimate",
    exhibits: (d) => [
      inForceTable(d),
      resultsTable(d),
      flowChart(
        d,
        "chart.life.next_years",
        "Expected outgo less premiums, in each of the next years",
        YEARS,
      ),
      runOffChart(d),
      ...Object.values(featureTables(d)),
    ],
  },
  stresses: {
    title: "Sensitivities and stresses",
    across: Infinity,
    needs: "life.sensitivity.mortality_up",
    exhibits: (d) => [sensitivityTable(d), ...stressTables(d)],
  },
  change: {
    title: "Analysis of change",
    across: 1,
    needs: "life.analysis.unexplained",
    exhibits: (d) => [changeChart(d), changeTable(d), basisChanges(d), experienceTable(d)],
  },
  data: { title: "Data checks", needs: "life.count.unexplained", exhibits: (d) => [countTable(d)] },
  basis: { title: "Basis", across: Infinity, exhibits: basisTables },
  pricing: { title: "Profit test", across: Infinity, exhibits: pricingTables },
  policy: { title: "One policy", needs: "life.best_estimate", exhibits: () => [] },
} satisfies Record<string, View>;

export type ViewName = keyof typeof VIEWS;
