// The editor's schema. It allows exactly what lib/report/model/rich-text.ts can store.
import { Node } from "@tiptap/core";
import StarterKit from "@tiptap/starter-kit";

const LIVE = "rounded-sm bg-accent-tint px-0.5 text-accent";

/** An element that is edited as one piece. Its attributes survive copy and paste. */
function atom(name: string, attributes: string[], inline: boolean, className: string): Node {
  const tag = inline ? "span" : "div";
  const fromClipboard =
    (key: string) =>
    (element: HTMLElement): unknown =>
      JSON.parse(element.getAttribute(`data-${name}`) ?? "{}")[key];
  return Node.create({
    name,
    inline,
    atom: true,
    group: inline ? "inline" : "block",
    addAttributes: () =>
      Object.fromEntries(
        attributes.map((key) => [
          key,
          { default: null, rendered: false, parseHTML: fromClipboard(key) },
        ]),
      ),
    parseHTML: () => [{ tag: `${tag}[data-${name}]` }],
    renderHTML: ({ node: { attrs } }) => [
      tag,
      { [`data-${name}`]: JSON.stringify(attrs), class: className },
      String(attrs.text ?? attrs.question),
    ],
    renderText: ({ node: { attrs } }) => attrs.text ?? "",
  });
}

const FlatListItem = Node.create({
  name: "listItem",
  content: "paragraph+",
  defining: true,
  parseHTML: () => [{ tag: "li" }],
  renderHTML: () => ["li", 0],
  addKeyboardShortcuts() {
    return { Enter: () => this.editor.commands.splitListItem(this.name) };
  },
});

export const EXTENSIONS = [
  StarterKit.configure({
    blockquote: false,
    code: false,
    codeBlock: false,
    heading: false,
    horizontalRule: false,
    link: false,
    listItem: false,
    strike: false,
    trailingNode: false,
    underline: false,
  }),
  FlatListItem,
  atom("figure", ["id", "when", "format", "text", "date", "state"], true, LIVE),
  atom(
    "word",
    ["id", "when", "against", "above", "equal", "below", "text", "date", "state"],
    true,
    LIVE,
  ),
  atom("reference", ["target", "text"], true, LIVE),
  atom("prompt", ["question"], false, "bg-prompt-tint p-3 font-sans text-sm"),
];
