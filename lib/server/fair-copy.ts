import { headlineFigures } from "@/lib/checks/findings";
import { isAwaited } from "@/lib/figures/terms";
import { shownIn } from "@/lib/report/archive/freeze";
import type { Drafter } from "@/lib/report/compose/drafter";
import type { Report } from "@/lib/report/model/report";
import { Refused } from "./errors";
import { awaitedSimulation } from "./jobs/simulations";

/** A copy that is frozen while the workers are busy would lack their results for good. */
export function requireResults(d: Drafter, report: Report): void {
  const ids = ["life.best_estimate", ...headlineFigures(d)].filter((id) => d.evaluation.has(id));
  const awaited = [
    ...d.needs(...ids),
    ...shownIn(d, report).flatMap(({ outcome }) =>
      outcome.state === "missing" ? outcome.needs : [],
    ),
  ].find(isAwaited);
  if (awaited) throw new Refused(`The report cannot be final while it needs ${awaited.label}.`);
  const simulation = awaitedSimulation(d);
  if (simulation) throw new Refused(`The report cannot be final yet. ${simulation}`);
}
