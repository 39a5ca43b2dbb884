"use client";

import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import type { Column } from "@/lib/dataset/columns";
import type { Cells } from "@/lib/editing/cells";
import type { Edit } from "@/lib/editing/edit";
import { Control, isTyped } from "./control";
import { useSave } from "./saving";

interface Draft {
  text: string;
  /** The row when typing began. */
  seen: Cells;
  error?: string;
}

interface Props {
  column: Column;
  label: string;
  row: Cells;
  name: string;
  editOf: (typed: string, seen: Cells) => Edit;
}

export function EditableCell({ column, label, row, name, editOf }: Props): ReactNode {
  const save = useSave();
  const errorId = useId();
  const [draft, setDraft] = useState<Draft | null>(null);
  const sent = useRef<Draft | null>(null);
  // Once a refusal has been read, the next attempt is made against the row as it now stands.
  const draftOf = (text: string): Draft => ({
    text,
    seen: draft && !draft.error ? draft.seen : row,
  });

  function commit(next: Draft): void {
    if (sent.current === next) return;
    sent.current = next;
    setDraft(next);
    save(editOf(next.text, next.seen), (answer) => {
      const error = answer.ok ? undefined : answer.problems.map(({ message }) => message).join(" ");
      setDraft((current) => (current !== next ? current : error ? { ...next, error } : null));
    });
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Escape") setDraft(null);
    if (key === "Enter" && draft) commit(draft.error ? draftOf(draft.text) : draft);
  }

  return (
    <div onKeyDown={onKeyDown} onBlur={() => draft && !draft.error && commit(draft)}>
      <Control
        column={column}
        label={label}
        text={draft?.text ?? row[name] ?? ""}
        errorId={draft?.error && errorId}
        className="w-full min-w-full scroll-mx-72 scroll-mt-12 bg-transparent px-2 py-1.5 -outline-offset-2 hover:bg-accent-tint focus:bg-white focus:outline-2 focus:outline-accent aria-invalid:outline-2 aria-invalid:outline-breached"
        onChange={(text) => (isTyped(column) ? setDraft(draftOf(text)) : commit(draftOf(text)))}
      />
      {draft?.error && (
        <p
          id={errorId}
          role="alert"
          className="w-0 min-w-full px-2 py-1 text-left text-xs font-normal text-breached"
        >
          {draft.error}
        </p>
      )}
    </div>
  );
}
