"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useRef, useState, useTransition, type ReactNode } from "react";
import type { Cells } from "@/lib/editing/cells";
import type { Edit } from "@/lib/editing/edit";
import type { Edited } from "@/lib/server/use-cases/edit-data";
import { post, type Answer } from "./post";

type Change = Edit | { kind: "company"; seen: Cells; cells: Cells };
/** `then` runs with the refresh that brings the new data, so that old values never flash back. */
type Save = (change: Change, then: (answer: Answer<Edited>) => void) => void;

const SaveContext = createContext<Save | null>(null);

export function useSave(): Save {
  const save = use(SaveContext);
  if (!save) throw new Error("A grid must be inside <Saving>.");
  return save;
}

/** Sends changes one at a time. A person's own earlier saves must not make their next one look stale. */
function createQueue(companyId: string): (change: Change) => Promise<Answer<Edited>> {
  const successors = new Map<string, Cells>();
  let last: Promise<unknown> = Promise.resolve();

  async function send(change: Change): Promise<Answer<Edited>> {
    if (change.kind === "company") return post(`/api/companies/${companyId}/details`, change);
    const url = `/api/companies/${companyId}/data`;
    if (change.kind === "add") return post(url, change);
    const place =
      change.kind === "financial"
        ? [change.item, change.fund, change.restated]
        : [change.sheet, change.position];
    const keyOf = (cells: Cells): string => JSON.stringify([change.date, place, cells]);
    let { seen } = change;
    for (let next = successors.get(keyOf(seen)); next; next = successors.get(keyOf(seen)))
      seen = next;
    const answer = await post<Edited>(url, { ...change, seen });
    if (answer.ok && change.kind !== "remove") {
      successors.set(keyOf(seen), answer.value.cells);
      successors.delete(keyOf(answer.value.cells));
    } else if (answer.ok || answer.problems[0]?.found !== undefined) successors.clear();
    return answer;
  }
  return (change) => {
    const answer = last.then(() => send(change));
    last = answer;
    return answer;
  };
}

export function Saving({
  companyId,
  period,
  title,
  children,
}: {
  companyId: string;
  period: string;
  title: ReactNode;
  children: ReactNode;
}): ReactNode {
  const router = useRouter();
  const [enqueue] = useState(() => createQueue(companyId));
  const [status, setStatus] = useState("");
  const [, startTransition] = useTransition();
  const waiting = useRef(0);

  const save: Save = async (change, then) => {
    waiting.current += 1;
    setStatus("Saving…");
    const answer = await enqueue(change);
    waiting.current -= 1;
    const finish = (): void => {
      then(answer);
      if (waiting.current === 0) setStatus(answer.ok ? "Saved" : "Not stored: see the message");
    };
    // A refresh with no server behind it would replace the page, and lose what was typed.
    if (!answer.ok && answer.problems[0]?.found === undefined) return finish();
    startTransition(() => {
      finish();
      if (answer.ok && !answer.value.periods.includes(period))
        router.replace(
          `/companies/${companyId}/${answer.value.periods.at(-1)}/data${location.search}`,
        );
      router.refresh();
    });
  };

  return (
    <SaveContext value={save}>
      <div className="sticky top-0 z-20 flex items-baseline justify-between gap-4 bg-white py-1">
        {title}
        <p role="status" className="text-sm text-muted">
          {status}
        </p>
      </div>
      {children}
    </SaveContext>
  );
}
