"use client";

import { EditorContent, useEditor, type ChainedCommands } from "@tiptap/react";
import type { ReactElement } from "react";
import { useTrace } from "@/components/trace/trace-context";
import type { RichText } from "@/lib/report/model/rich-text";
import { EXTENSIONS } from "./extensions";
import { useAutosave } from "./use-autosave";

const TOOLS: Record<string, (chain: ChainedCommands) => ChainedCommands> = {
  Bold: (chain) => chain.toggleBold(),
  Italic: (chain) => chain.toggleItalic(),
  Bullets: (chain) => chain.toggleBulletList(),
  Numbers: (chain) => chain.toggleOrderedList(),
  Undo: (chain) => chain.undo(),
};

interface Props {
  content: RichText;
  /** Where the writer clicked. */
  point?: { left: number; top: number };
  save(text: RichText): Promise<void>;
  onDone(): void;
}

export default function TextEditor({ content, point, save, onDone }: Props): ReactElement {
  const trace = useTrace();
  const { status, failed, changed, flush } = useAutosave(save);
  const editor = useEditor({
    extensions: EXTENSIONS,
    content: content.content.length ? content : undefined,
    immediatelyRender: false,
    enableContentCheck: true,
    editorProps: {
      attributes: {
        role: "textbox",
        "aria-label": "Passage",
        class:
          "space-y-3 font-serif leading-relaxed outline-none [&_ol]:list-decimal [&_ul]:list-disc [&_:is(ol,ul)]:space-y-2 [&_:is(ol,ul)]:pl-6 [&_.ProseMirror-selectednode]:outline",
      },
      handleDoubleClickOn: (_, __, { attrs: { id, date } }) => {
        if (id && date) trace({ id, date });
      },
    },
    onCreate: ({ editor: { view, state, commands } }) => {
      // With a prompt selected, the first key pressed replaces it with the answer.
      let prompt: number | undefined;
      state.doc.forEach(
        (node, offset) => void (node.type.name === "prompt" && (prompt ??= offset)),
      );
      if (!point && prompt !== undefined) commands.setNodeSelection(prompt);
      else
        commands.setTextSelection(
          (point && view.posAtCoords(point)?.pos) ?? state.doc.content.size,
        );
      view.focus();
    },
    onUpdate: (update) => changed(update.editor.getJSON() as RichText),
  });

  return (
    <div
      className="relative rounded-sm outline-2 outline-offset-4 outline-accent/40"
      onBlur={flush}
    >
      <EditorContent editor={editor} />
      <div className="mt-3 flex flex-wrap items-center gap-1 border-t pt-2 font-sans text-sm">
        {Object.entries(TOOLS).map(([name, tool]) => (
          <button
            key={name}
            className="button-quiet"
            onClick={() => editor && tool(editor.chain().focus()).run()}
          >
            {name}
          </button>
        ))}
        <span
          role="status"
          className={`ml-auto px-2 ${failed ? "font-semibold text-breached" : "text-muted"}`}
        >
          {status}
        </span>
        <button className="button" onClick={async () => (await flush()) && onDone()}>
          Done
        </button>
      </div>
    </div>
  );
}
