import type { ReactElement } from "react";
import { identityOf } from "@/lib/checks/acceptance";
import type { Finding } from "@/lib/checks/finding";
import { GROUPS, blocksIssue, groupOf } from "@/lib/checks/kinds";
import type { DocumentProps } from "./document-api";
import { FindingItem } from "./finding-item";
import { StaysOpen } from "./stays-open";

export function standingOf(findings: Finding[]): string {
  const open = findings.filter((finding) => !finding.accepted).length;
  const blocking = findings.filter(blocksIssue).length;
  if (!open)
    return findings.length ? "Every finding has been accepted." : "The checks found nothing.";
  const held = blocking
    ? `${blocking} must be put right or accepted before the report is final.`
    : "None holds up the final report.";
  return `${open} open. ${held}`;
}

/** `brief` opens only the groups that hold up the report, for a narrow column. */
export function FindingGroups({
  findings,
  brief,
  ...document
}: DocumentProps & { findings: Finding[]; brief?: boolean }): ReactElement {
  const open = findings.filter((finding) => !finding.accepted);
  const groups = [
    ...Object.entries(GROUPS).map(([group, title]) => {
      const members = open.filter((finding) => groupOf(finding) === group);
      return { title, members, shown: !brief || group === "text" || members.some(blocksIssue) };
    }),
    { title: "Accepted", members: findings.filter((finding) => finding.accepted), shown: !brief },
  ];
  return (
    <div
      data-findings
      tabIndex={-1}
      role="group"
      aria-label="Findings by kind"
      className="space-y-3 font-sans text-sm"
    >
      {groups
        .filter(({ members }) => members.length)
        .map(({ title, members, shown }) => {
          const keys = members.map((finding) => JSON.stringify(identityOf(finding)));
          return (
            <StaysOpen key={title} open={shown}>
              <summary className="border-b border-accent py-1 font-semibold text-accent">
                {title} ({members.length})
              </summary>
              <ul className="divide-y" aria-label={title}>
                {members.map((finding, index) => (
                  <FindingItem
                    key={keys.indexOf(keys[index] ?? "") === index ? keys[index] : index}
                    finding={finding}
                    {...document}
                  />
                ))}
              </ul>
            </StaysOpen>
          );
        })}
    </div>
  );
}
