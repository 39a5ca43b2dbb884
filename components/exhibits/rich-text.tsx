import { Fragment, type ReactElement, type ReactNode } from "react";
import { FigureButton } from "@/components/trace/figure-button";
import type { Inline, Paragraph, RichText } from "@/lib/report/model/rich-text";

function inline(node: Inline, reportPath: string): ReactNode {
  if (node.type === "text") return node.text;
  if (node.type === "hardBreak") return <br />;
  if (node.type === "reference")
    return (
      <a className="link" href={`${reportPath}#${node.attrs.target}`}>
        {node.attrs.text}
      </a>
    );
  const { id, date, text } = node.attrs;
  return (
    <FigureButton
      figure={date ? { id, date } : undefined}
      className="underline decoration-accent/50 decoration-dotted underline-offset-4"
    >
      {text}
    </FigureButton>
  );
}

function words({ content = [] }: Paragraph, reportPath: string): ReactNode {
  return content.map((node, index) => {
    const marked = (node.marks ?? []).reduce(
      (inner, { type }) => (type === "bold" ? <strong>{inner}</strong> : <em>{inner}</em>),
      inline(node, reportPath),
    );
    return <Fragment key={index}>{marked}</Fragment>;
  });
}

/** `reportPath` is where references lead, for text that is shown away from the report. */
export function RichTextView({
  content,
  reportPath = "",
}: {
  content: RichText;
  reportPath?: string;
}): ReactElement {
  return (
    <div className="space-y-3 font-serif leading-relaxed">
      {content.content.map((block, index) => {
        if (block.type === "prompt")
          return (
            <p key={index} className="bg-prompt-tint p-3 font-sans text-sm">
              {block.attrs.question}
            </p>
          );
        if (block.type === "paragraph") {
          return (
            <p key={index} className="relative">
              {block.attrs?.number && (
                <span className="absolute top-1.5 right-full mr-3 font-sans text-xs text-muted">
                  {block.attrs.number}
                </span>
              )}
              {words(block, reportPath)}
            </p>
          );
        }
        const List = block.type === "bulletList" ? "ul" : "ol";
        return (
          <List
            key={index}
            className={`space-y-2 pl-6 ${List === "ul" ? "list-disc" : "list-decimal"}`}
          >
            {block.content.map((item, at) => (
              <li key={at}>
                {item.content.map((each, i) => (
                  <p key={i}>{words(each, reportPath)}</p>
                ))}
              </li>
            ))}
          </List>
        );
      })}
    </div>
  );
}
