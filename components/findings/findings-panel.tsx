"use client";

import { useEffect, useState, type ReactElement } from "react";
import { messageOf, send } from "@/components/ui/requests";
import type { Finding } from "@/lib/checks/finding";
import { documentApi, type DocumentProps } from "./document-api";
import { FindingGroups, standingOf } from "./finding-groups";
import { SAVED } from "./saves";

// A save and the refresh that follows it ask once between them.
const PAUSE_MS = 200;

/** The findings beside the text. They are fetched again after each save, and when `stamp` changes. */
export function FindingsPanel({
  stamp,
  ...document
}: DocumentProps & { stamp?: string }): ReactElement {
  const [findings, setFindings] = useState<Finding[]>();
  const [error, setError] = useState("");
  const [saves, setSaves] = useState(0);
  const api = documentApi(document);
  useEffect(() => {
    const count = (): void => setSaves((earlier) => earlier + 1);
    addEventListener(SAVED, count);
    return () => removeEventListener(SAVED, count);
  }, []);
  useEffect(() => {
    let current = true;
    const timer = setTimeout(() => {
      send<Finding[]>(`${api}/findings`).then(
        (found) => {
          if (!current) return;
          setFindings(found);
          setError("");
        },
        (cause) => current && setError(`The findings may be out of date. ${messageOf(cause)}`),
      );
    }, PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [api, stamp, saves]);

  return (
    <section aria-label="Findings" className="space-y-2 font-sans text-sm">
      <h2 className="font-semibold">Findings</h2>
      <p aria-live="polite" className={error ? "text-breached" : "text-muted"}>
        {error || (findings ? standingOf(findings) : "Checking…")}
      </p>
      {/* On a narrow screen they come before the report, and must not push it out of reach. */}
      <div className="max-xl:max-h-72 max-xl:overflow-y-auto max-xl:px-1">
        {findings && <FindingGroups findings={findings} brief {...document} />}
      </div>
    </section>
  );
}
