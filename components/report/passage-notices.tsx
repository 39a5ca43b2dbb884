import type { ReactElement, ReactNode } from "react";
import { RichTextView } from "@/components/exhibits/rich-text";
import { send } from "@/components/ui/requests";
import type { Passage } from "@/lib/report/model/report";
import type { RichText } from "@/lib/report/model/rich-text";
import { unresolved } from "@/lib/report/unresolve";
import { FormDialog, NameField } from "./form-dialog";
import { savePassage } from "./requests";
import { useAction } from "./use-action";
import { useWorkspace } from "./workspace";

const MOST_MOVED = 4;

function Notice({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <div className="mt-2 space-y-2 border-l-4 border-unknown bg-paper p-3 text-sm">
      <p className="font-sans font-semibold">{title}</p>
      {children}
    </div>
  );
}

function SaveWording({ passageId }: { passageId: string }): ReactElement {
  const { api } = useWorkspace();
  return (
    <FormDialog
      title="Save as standard wording"
      className="link py-1"
      action="Save"
      submit={(form) =>
        send(`${api}/wording`, "POST", {
          passageId,
          name: form.get("name"),
          everywhere: form.has("everywhere"),
        })
      }
    >
      <p>
        Any company’s actuary can then insert it by typing @ and its name, so it must say nothing
        confidential. The company’s name and the valuation date become live. Wording with the same
        name is replaced.
      </p>
      <NameField label="Name" />
      <label className="flex gap-2">
        <input type="checkbox" name="everywhere" />
        Use it in place of this passage’s draft in every company’s report
      </label>
    </FormDialog>
  );
}

/** What the writer should know about a passage that a person wrote, and what they can do about it. */
export function PassageNotices({
  passage,
  version,
  editing,
}: {
  passage: Passage;
  version: number;
  editing: boolean;
}): ReactNode {
  const { api, owner } = useWorkspace();
  const { run, busy, alert } = useAction();
  const { id: passageId, content, newDraft, standard, carriedFrom, moved, draftHash } = passage;
  if (!passage.edited) return null;
  const choice = (
    label: string,
    text: RichText | null,
    className = "button",
    question?: string,
  ): ReactNode =>
    !editing && (
      <button
        className={className}
        disabled={busy}
        onClick={() =>
          (!question || confirm(question)) &&
          run(() =>
            savePassage(api, { passageId, version, draftHash, content: text && unresolved(text) }),
          )
        }
      >
        {label}
      </button>
    );
  const keep = choice(carriedFrom ? "Mark as reviewed" : "Keep my text", content);
  const title = carriedFrom
    ? `Carried over from ${carriedFrom}. Review it for this year.`
    : "The data has changed since this was edited.";
  const pending = newDraft ?? carriedFrom ?? moved;
  return (
    <>
      {pending && (
        <Notice title={title}>
          {moved && (
            <ul className="list-disc pl-5 font-sans">
              {moved.slice(0, MOST_MOVED).map(({ id, date, label, was, now }) => (
                <li key={id + date}>
                  {label} was {was}, and is now {now}.
                </li>
              ))}
              {moved.length > MOST_MOVED && <li>Others have moved too.</li>}
            </ul>
          )}
          {newDraft && (
            <>
              <p className="font-sans text-muted">
                {newDraft.content.length
                  ? "The draft now reads:"
                  : "The figures no longer call for any text here."}
              </p>
              <RichTextView content={newDraft} />
            </>
          )}
          <p className="flex flex-wrap gap-2">
            {keep}
            {newDraft &&
              choice(newDraft.content.length ? "Use the new draft" : "Remove my text", null)}
          </p>
        </Notice>
      )}
      {!editing && (
        <div className="flex flex-wrap items-baseline gap-x-3 font-sans text-xs text-muted">
          {standard ? "Standard wording" : "Edited"}
          {!standard &&
            !newDraft &&
            choice(
              "Go back to the draft",
              null,
              "link py-1",
              "Replace your text with the draft? Yours stays in the history.",
            )}
          {!standard && (
            <a className="link py-1" href={`history?passage=${encodeURIComponent(passageId)}`}>
              Earlier text
            </a>
          )}
          {owner && !standard && <SaveWording passageId={passageId} />}
        </div>
      )}
      {alert}
    </>
  );
}
