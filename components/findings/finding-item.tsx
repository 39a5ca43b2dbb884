"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { useRef, useState, type ReactElement } from "react";
import { saveAll } from "@/components/report/requests";
import { FigureButton } from "@/components/trace/figure-button";
import { messageOf, send } from "@/components/ui/requests";
import { IfMay } from "@/components/ui/rights";
import { dataLink } from "@/components/year/links";
import { identityOf } from "@/lib/checks/acceptance";
import type { Finding } from "@/lib/checks/finding";
import { blocksIssue, groupOf } from "@/lib/checks/kinds";
import { documentApi, type DocumentProps } from "./document-api";
import { announceSave } from "./saves";

const SEVERITIES = {
  error: ["Error", "text-breached"],
  warning: ["Warning", "text-unknown"],
  note: ["Note", "text-muted"],
};

/** A finding that is dealt with leaves its list, so the keyboard goes on from the one beside it. */
function passFocus(item: HTMLElement | null): void {
  const next =
    item?.nextElementSibling ?? item?.previousElementSibling ?? item?.closest("[data-findings]");
  (next as HTMLElement | null)?.focus();
}

export function FindingItem({
  finding,
  ...document
}: DocumentProps & { finding: Finding }): ReactElement {
  const router = useRouter();
  const item = useRef<HTMLLIElement>(null);
  const [accepting, setAccepting] = useState(false);
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const { severity, message, figure, date, sheet, anchor, where, fix, accepted } = finding;
  const yearPath = `/companies/${document.companyId}/${document.period}`;
  const post = (path: string, body: object): void => {
    if (state.busy) return;
    setState({ busy: true });
    saveAll()
      .then(() =>
        send(`${documentApi(document)}/findings${path}`, "POST", {
          finding: identityOf(finding),
          ...body,
        }),
      )
      .then(
        () => {
          passFocus(item.current);
          setState({});
          setAccepting(false);
          announceSave();
          router.refresh();
        },
        (cause) => setState({ error: messageOf(cause) }),
      );
  };
  const [name, colour] = SEVERITIES[severity];
  return (
    <li ref={item} tabIndex={-1} className="space-y-0.5 py-2.5 break-words">
      <p>
        <strong className={accepted ? "text-muted" : colour}>{name}.</strong> {message}
      </p>
      {accepted && (
        <p className="text-muted">
          Accepted{accepted.by && ` by ${accepted.by}`}: {accepted.reason}
        </p>
      )}
      <p className="flex flex-wrap items-baseline gap-x-4 text-xs">
        {fix && !accepted && (
          <IfMay right="write">
            <button
              className="link py-1 font-semibold"
              aria-busy={state.busy}
              onClick={() => post("/make-live", {})}
            >
              Make it live
            </button>
          </IfMay>
        )}
        {anchor && (
          <Link
            className="link py-1"
            href={`${yearPath}/report${document.outline ? `?document=${document.outline}` : ""}#${anchor}`}
          >
            {where ?? "Open the text"}
          </Link>
        )}
        {groupOf(finding) === "tie_out" && (
          <Link className="link py-1" href={`${yearPath}/checks/tie-out`}>
            Open the tie-out
          </Link>
        )}
        {figure && (
          <FigureButton figure={{ id: figure, date }} className="link py-1">
            Trace the figure
          </FigureButton>
        )}
        {sheet && (
          <Link className="link py-1" href={dataLink(yearPath, sheet)}>
            Open the data
          </Link>
        )}
        {!figure && !sheet && !anchor && (
          <Link className="link py-1" href={`${yearPath}/data`}>
            Open the data
          </Link>
        )}
        <IfMay right="write">
          {finding.private ? null : accepted ? (
            <button
              className="link py-1"
              aria-busy={state.busy}
              onClick={() => post("", { reason: null })}
            >
              Reopen
            </button>
          ) : (
            <button
              className="link py-1"
              aria-expanded={accepting}
              onClick={() => setAccepting(!accepting)}
            >
              Accept
            </button>
          )}
        </IfMay>
        {blocksIssue(finding) && <span className="text-muted">Holds up the final report</span>}
        {finding.private && (
          <span className="text-muted">
            Shown only to people at both companies, and never recorded
          </span>
        )}
      </p>
      {accepting && (
        <form
          className="flex flex-wrap items-end gap-2"
          onSubmit={(event) => {
            event.preventDefault();
            post("", { reason: new FormData(event.currentTarget).get("reason") });
          }}
        >
          <label className="grid grow gap-1 text-xs font-medium">
            Why it can stand
            <input name="reason" className="field" autoFocus required maxLength={1000} />
          </label>
          <button className="button" aria-busy={state.busy}>
            Accept with this reason
          </button>
        </form>
      )}
      {state.error && (
        <p role="alert" className="text-breached">
          {state.error}
        </p>
      )}
    </li>
  );
}
