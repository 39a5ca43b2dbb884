import { createElement, Fragment, type ReactElement, type ReactNode } from "react";
import { FigureButton } from "@/components/trace/figure-button";
import type {
  Footnote,
  Image,
  Inline,
  PlainTable,
  RichText,
  TextBlock,
} from "@/lib/report/model/rich-text";
import { isNumeric, linesOf } from "@/lib/report/model/walk";
import { Exhibit } from "./exhibit";

const MARKS = {
  bold: ["strong", undefined],
  italic: ["em", undefined],
  inserted: [
    "ins",
    "bg-met/10 text-met underline underline-offset-2 [&_button]:decoration-current [&_button]:decoration-solid [&_button]:underline-offset-2 [&_button]:print:underline",
  ],
  deleted: ["del", "bg-breached/5 text-breached line-through [&:has(+ins)]:mr-1"],
} as const;

export const pictureUrl = (id: string): string => `/api/pictures/${id}`;

function inline(node: Inline, reportPath: string): ReactNode {
  if (node.type === "text") return node.text;
  if (node.type === "hardBreak") return <br />;
  if (node.type === "detail") return node.attrs.text;
  if (node.type === "footnote")
    return <sup className="font-sans text-accent">{node.attrs?.number ?? "*"}</sup>;
  const { text, state } = node.attrs;
  const gap = state === "missing" ? "bg-prompt-tint" : "";
  if (node.type === "reference")
    return (
      <a className={`link ${gap}`} href={`${reportPath}#${node.attrs.target}`}>
        {text}
      </a>
    );
  const { id, date } = node.attrs;
  // A blackline's old value has no trace left, and the new one's would mislead.
  const gone = node.marks?.some(({ type }) => type === "deleted");
  return (
    <>
      <FigureButton
        figure={date && !gone ? { id, date } : undefined}
        className={`text-left underline decoration-accent/50 decoration-dotted underline-offset-4 print:no-underline ${gap}`}
      >
        {text}
      </FigureButton>
      {state === "entered" && (
        <sup className="text-muted" title="Entered, not computed">
          †
        </sup>
      )}
    </>
  );
}

const OPENING = /\($/;
const CLOSING = /^[),.;:]+/;

/** A browser breaks a line on either side of a button, so a figure takes its punctuation with it. */
function words(content: Inline[] | undefined, reportPath: string): ReactNode {
  const plainAt = (index: number): string => {
    const node = content?.[index];
    return node?.type === "text" && !node.marks?.length ? node.text : "";
  };
  const isFigure = (index: number): boolean =>
    content?.[index]?.type === "figure" && !content[index].marks?.length;
  return content?.map((node, index) => {
    let text = plainAt(index);
    if (text) {
      if (isFigure(index - 1)) text = text.replace(CLOSING, "");
      return isFigure(index + 1) ? text.replace(OPENING, "") : text;
    }
    const marked = (node.marks ?? []).reduce(
      (inner, { type }) => createElement(MARKS[type][0], { className: MARKS[type][1] }, inner),
      inline(node, reportPath),
    );
    if (!isFigure(index)) return <Fragment key={index}>{marked}</Fragment>;
    return (
      <span key={index} className="whitespace-nowrap">
        {OPENING.exec(plainAt(index - 1))?.[0]}
        {marked}
        {CLOSING.exec(plainAt(index + 1))?.[0]}
      </span>
    );
  });
}

function captioned({ attrs }: PlainTable | Image, body: ReactNode): ReactElement {
  const unit = "unit" in attrs && attrs.unit;
  return (
    <figure id={attrs.id || undefined} className="min-w-0 scroll-mt-20 py-2 font-sans">
      {(attrs.title || unit) && (
        <figcaption className="mb-2 flex items-baseline gap-2 text-sm font-semibold">
          {attrs.number && <span className="whitespace-nowrap text-accent">{attrs.number}</span>}
          {attrs.title}
          <span className="ml-auto font-normal text-muted">{unit}</span>
        </figcaption>
      )}
      {body}
    </figure>
  );
}

function plainTable(table: PlainTable, reportPath: string): ReactElement {
  const rows = table.content.map((row, at) => (
    <tr key={at}>
      {row.content.map(({ type, content }, column) =>
        createElement(
          type === "tableHeader" && content.some((line) => line.content?.length) ? "th" : "td",
          {
            key: column,
            className: `${isNumeric(table, column) ? "text-right" : ""} ${type === "tableHeader" ? "border-accent font-semibold text-accent" : ""}`,
          },
          content.map((line, index) => <p key={index}>{words(line.content, reportPath)}</p>),
        ),
      )}
    </tr>
  ));
  return (
    <div className="scrolls" tabIndex={0}>
      <table className="ledger">
        <tbody>{rows}</tbody>
      </table>
    </div>
  );
}

function drawn(block: TextBlock, reportPath: string): ReactElement {
  switch (block.type) {
    case "prompt":
      return (
        <p data-prompt className="bg-prompt-tint p-3 font-sans text-sm">
          {block.attrs.question}
        </p>
      );
    case "paragraph":
      return (
        <p className="relative break-words">
          {block.attrs?.number && (
            <span className="absolute top-1.5 right-full mr-3 font-sans text-xs whitespace-nowrap text-muted">
              {block.attrs.number}
            </span>
          )}
          {words(block.content, reportPath)}
        </p>
      );
    case "heading":
      if (!block.content?.length) return <></>;
      // Either can come straight after a section's title, so neither may skip a rank.
      return (
        <h4 className={`font-semibold ${block.attrs.level === 1 ? "pt-3 text-lg" : "pt-1 italic"}`}>
          {words(block.content, reportPath)}
        </h4>
      );
    case "table":
      return captioned(block, plainTable(block, reportPath));
    case "image": {
      const { picture, alt, title, width, height } = block.attrs;
      return captioned(
        block,
        // eslint-disable-next-line @next/next/no-img-element -- it is private, so it is not optimised
        <img src={pictureUrl(picture)} alt={alt || title} width={width} height={height} />,
      );
    }
    case "exhibit":
      return block.attrs.block ? (
        <Exhibit block={block.attrs.block} />
      ) : (
        <p className="bg-prompt-tint p-3 font-sans text-sm">
          The data does not give the table or chart that was inserted here.
        </p>
      );
    default:
      return createElement(
        block.type === "bulletList" ? "ul" : "ol",
        {
          className: `space-y-2 pl-6 ${block.type === "bulletList" ? "list-disc" : "list-decimal"}`,
        },
        block.content.map((item, at) => (
          <li key={at} className="space-y-2">
            {item.content.map((each, index) => (
              <Fragment key={index}>{drawn(each, reportPath)}</Fragment>
            ))}
          </li>
        )),
      );
  }
}

/** `reportPath` is where references lead, for text that is shown away from the report. */
export function RichTextView({
  content,
  reportPath = "",
}: {
  content: RichText;
  reportPath?: string;
}): ReactElement {
  const notes = linesOf(content)
    .flatMap(({ node }) => node.content ?? [])
    .filter((node): node is Footnote => node.type === "footnote");
  return (
    <div className="space-y-3 font-serif leading-relaxed">
      {content.content.map((block, index) => (
        <Fragment key={index}>{drawn(block, reportPath)}</Fragment>
      ))}
      {notes.length > 0 && (
        <div role="note" className="space-y-1 border-t pt-2 text-[0.8125rem] text-muted">
          {notes.map((note, index) => (
            <p key={index}>
              {inline(note, reportPath)} {words(note.content, reportPath)}
            </p>
          ))}
        </div>
      )}
    </div>
  );
}
