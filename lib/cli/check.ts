import { withAcceptances } from "@/lib/checks/acceptance";
import { SEVERITIES, gravestFirst } from "@/lib/checks/finding";
import { allFindingsAt, findingsOf } from "@/lib/checks/findings";
import { proseFindings } from "@/lib/checks/prose";
import { yearOf } from "@/lib/dataset/dates";
import { Year } from "@/lib/figures/year";
import { evaluate } from "@/lib/regimes/evaluate";
import { buildReport } from "@/lib/report/build";
import { chooseDate } from "./choose-date";
import { findingsText } from "./findings-text";
import { loadPack } from "./load-pack";

/** Prints the findings, and returns whether any error is still open. */
export function check(pack: string, options: { json?: boolean; year?: string }): boolean {
  const evaluation = evaluate(loadPack(pack));
  const year = new Year(evaluation, chooseDate(evaluation, options.year));
  const findings = [
    ...(options.year ? allFindingsAt(year) : findingsOf(evaluation)),
    ...withAcceptances(year, proseFindings(year, buildReport(evaluation, year.date))),
  ].sort((a, b) => gravestFirst(a, b) || b.date.localeCompare(a.date));
  const open = findings.filter((finding) => !finding.accepted);
  const counts = SEVERITIES.map((severity) => {
    const count = open.filter((finding) => finding.severity === severity).length;
    return `${count} ${severity}${count === 1 ? "" : "s"}`;
  });
  const accepted = findings.length - open.length;
  const text = options.json
    ? JSON.stringify(
        { findings: findings.map((each) => ({ ...each, year: yearOf(each.date) })) },
        null,
        2,
      )
    : `${findingsText(findings, year.company.year_end)}\n\n${counts.join(", ")}${accepted ? `; ${accepted} accepted` : ""}.`;
  process.stdout.write(`${text}\n`);
  return open.some((finding) => finding.severity === "error");
}
