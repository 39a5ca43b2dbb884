// All the findings about a report.
import * as z from "zod";
import { accepts, withAcceptances } from "@/lib/checks/acceptance";
import { gravestFirst, type Finding } from "@/lib/checks/finding";
import { allFindingsAt } from "@/lib/checks/findings";
import { clientNotices, proseFindings } from "@/lib/checks/prose";
import { Year } from "@/lib/figures/year";
import { Drafter } from "@/lib/report/compose/drafter";
import { capitalSteps } from "@/lib/report/groundwork";
import type { Report } from "@/lib/report/model/report";
import { passagesOf } from "@/lib/report/model/walk";
import { companyAccess, type Actor } from "./access";
import { database } from "./database/client";
import { readyToDraft } from "./drafts";
import { Refused } from "./errors";
import { keptFor } from "./kept-results";
import type { OpenYear } from "./use-cases/open-year";

/** Those about the data and the figures, which no report's words can change. */
export const findingsOfFigures = (d: Drafter): Promise<Finding[]> =>
  keptFor(d, "findings", () => allFindingsAt(d), capitalSteps(d));

/** The same for every reader, whatever other companies there are. Only these are ever stored. */
export async function findingsAbout(open: OpenYear, report: Report): Promise<Finding[]> {
  // A typed number is compared with every figure that the report shows.
  if (passagesOf(report).some(({ passage }) => passage.edited))
    await readyToDraft(open, report.outline);
  const year = new Drafter(open.evaluation, open.date);
  const ofFigures = await findingsOfFigures(year);
  return [...ofFigures, ...withAcceptances(year, proseFindings(year, report))].sort(gravestFirst);
}

/** With notices for this reader alone, of other clients' names. */
export async function findingsFor(
  actor: Actor,
  open: OpenYear,
  report: Report,
): Promise<Finding[]> {
  const others = await database().company.findMany({
    where: { ...companyAccess(actor, "see"), id: { not: open.companyId } },
    select: { name: true },
  });
  const notices = clientNotices(
    new Year(open.evaluation, open.date),
    report,
    others.map(({ name }) => name),
  );
  return [...notices, ...(await findingsAbout(open, report))].sort(gravestFirst);
}

export const FINDING = z.object({
  code: z.string(),
  about: z.string().nullable(),
  where: z.string().nullable(),
  message: z.string(),
});

/** The finding that a person was looking at, unless it has changed since. */
export function findingLike(findings: Finding[], seen: z.infer<typeof FINDING>): Finding {
  const finding = findings.find((each) => accepts(seen, each));
  if (!finding)
    throw new Refused("This finding has changed or gone. Reload to see how things stand.");
  return finding;
}
