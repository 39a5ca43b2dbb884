// All the findings about a report.
import * as z from "zod";
import { accepts, withAcceptances } from "@/lib/checks/acceptance";
import { gravestFirst, type Finding } from "@/lib/checks/finding";
import { allFindingsAt } from "@/lib/checks/findings";
import { proseFindings } from "@/lib/checks/prose";
import { Year } from "@/lib/figures/year";
import type { Report } from "@/lib/report/model/report";
import { passagesOf } from "@/lib/report/model/walk";
import { companyAccess, type Actor } from "./access";
import type { Transaction } from "./database/client";
import { readyToDraft } from "./drafts";
import { Refused } from "./errors";
import { keptResult } from "./kept-results";
import type { OpenYear } from "./use-cases/open-year";

export async function findingsAbout(
  tx: Transaction,
  actor: Actor,
  open: OpenYear,
  report: Report,
): Promise<Finding[]> {
  // Only the clients that this person may see, or a finding would give away another's name.
  const others = await tx.company.findMany({
    where: { ...companyAccess(actor, "see"), id: { not: open.companyId } },
    select: { name: true },
  });
  // A typed number is compared with every figure that the report shows.
  if (passagesOf(report).some(({ passage }) => passage.edited))
    await readyToDraft(open, report.outline);
  const year = new Year(open.evaluation, open.date);
  const prose = proseFindings(
    year,
    report,
    others.map(({ name }) => name),
  );
  const ofFigures = await keptResult({
    evaluation: open.evaluation,
    inputs: ["findings", open.date],
    make: () => allFindingsAt(year),
  });
  return [...ofFigures, ...withAcceptances(year, prose)].sort(gravestFirst);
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
