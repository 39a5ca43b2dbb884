"use client";

import { useRouter } from "next/navigation";
import {
  Suspense,
  lazy,
  useCallback,
  useRef,
  useState,
  useTransition,
  type ReactElement,
} from "react";
import { RichTextView } from "@/components/exhibits/rich-text";
import type { Passage } from "@/lib/report/model/report";
import type { RichText } from "@/lib/report/model/rich-text";
import { messageOf, send } from "./requests";

// A report has some fifty passages, so an editor is loaded only for one that is being written.
const TextEditor = lazy(() => import("./text-editor"));

export function EditablePassage({
  passage,
  version,
  api,
}: {
  passage: Passage;
  version: number;
  api: string;
}): ReactElement {
  const router = useRouter();
  const [, startTransition] = useTransition();
  const [editing, setEditing] = useState<{ point?: { left: number; top: number } }>();
  const [error, setError] = useState("");
  const { id: passageId, content, newDraft, edited, draftHash } = passage;
  const base = useRef({ version, draftHash });

  const save = useCallback(
    async (text: RichText | null) => {
      const saved = await send<{ version: number }>(`${api}/passage`, "POST", {
        passageId,
        content: text,
        ...base.current,
      });
      base.current.version = saved.version;
    },
    [api, passageId],
  );
  const close = (): void =>
    startTransition(() => {
      router.refresh();
      setEditing(undefined);
    });
  const edit = (point?: { left: number; top: number }): void => {
    base.current = { version, draftHash };
    setEditing({ point });
  };
  const replace = (text: RichText | null): void => {
    base.current = { version, draftHash };
    save(text).then(close, (cause) => setError(messageOf(cause)));
  };

  const asks = content.content.some((block) => block.type === "prompt");
  const view = <RichTextView content={content} />;
  if (editing)
    return (
      <Suspense fallback={view}>
        <TextEditor content={content} point={editing.point} save={save} onDone={close} />
      </Suspense>
    );
  return (
    <div className="group relative">
      <div
        className="min-h-6 cursor-text rounded-sm outline-offset-4 outline-rule hover:outline"
        onClick={({ target, clientX, clientY }) => {
          if (!(target as Element).closest("a"))
            edit(
              (target as Element).closest(".bg-prompt-tint")
                ? undefined
                : { left: clientX, top: clientY },
            );
        }}
      >
        {view}
      </div>
      <button
        className={`link absolute top-0 left-full ml-2 py-1 font-sans text-xs ${asks ? "" : "opacity-0 group-hover:opacity-100 focus:opacity-100"}`}
        onClick={() => edit()}
      >
        {asks ? "Answer" : "Edit"}
      </button>
      {edited && !newDraft && (
        <p className="font-sans text-xs text-muted">
          Edited ·{" "}
          <button
            className="link py-1"
            onClick={() =>
              confirm("Replace your text with the draft? Yours stays in the history.") &&
              replace(null)
            }
          >
            Go back to the draft
          </button>
        </p>
      )}
      {newDraft && (
        <div className="mt-2 space-y-2 border-l-4 border-unknown bg-paper p-3 text-sm">
          <p className="font-sans font-semibold">
            The data has changed since this was edited. The draft now reads:
          </p>
          {newDraft.content.length ? <RichTextView content={newDraft} /> : <p>Nothing.</p>}
          <p className="flex gap-2">
            <button className="button" onClick={() => replace(null)}>
              Use the new draft
            </button>
            <button className="button" onClick={() => replace(content)}>
              Keep my text
            </button>
          </p>
        </div>
      )}
      {error && (
        <p role="alert" className="font-sans text-sm text-breached">
          {error}
        </p>
      )}
    </div>
  );
}
