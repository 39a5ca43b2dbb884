"use client";

import { useEffect, useState, type ReactElement } from "react";
import { send } from "@/components/ui/requests";
import type { Finding } from "@/lib/checks/finding";
import { blocksIssue } from "@/lib/checks/kinds";

/** What is still open: other clients' names, what holds up the final report, and then `cautions`. */
export function Cautions({
  api,
  cautions,
}: {
  api: string;
  cautions: string[];
}): ReactElement | null {
  const [found, setFound] = useState(["Checking the findings…"]);
  useEffect(() => {
    send<Finding[]>(`${api}/findings`).then(
      (findings) =>
        setFound([
          ...findings.filter((finding) => finding.private).map(({ message }) => message),
          ...findings.filter(blocksIssue).map(({ message }) => `Holds up signing: ${message}`),
        ]),
      () => setFound(["The findings could not be checked."]),
    );
  }, [api]);
  const all = [...found, ...cautions];
  if (!all.length) return null;
  return (
    <ul
      tabIndex={0}
      aria-label="Still open"
      className="max-h-48 list-disc space-y-1 overflow-y-auto bg-prompt-tint p-3 pl-7"
    >
      {all.map((text, index) => (
        <li key={index}>{text}</li>
      ))}
    </ul>
  );
}
