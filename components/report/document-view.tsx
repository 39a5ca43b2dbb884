"use client";

import { Fragment, type ReactElement, type ReactNode } from "react";
import { Exhibit } from "@/components/exhibits/exhibit";
import { RichTextView } from "@/components/exhibits/rich-text";
import { CommentButton } from "@/components/review/comment-button";
import { Hashes } from "@/components/review/hashes";
import { useUnpacked, type Packed } from "@/components/ui/packed";
import { ownTextId } from "@/lib/report/model/authored";
import type { Block, Passage, Report, Section } from "@/lib/report/model/report";
import { correctionNote, statusLines } from "@/lib/report/status";
import { EditablePassage } from "./editable-passage";
import { Logo } from "./logo";
import { inColour } from "./look";
import { RecommendationList } from "./recommendation-list";

const RULES = { met: "border-met", breached: "border-breached", unknown: "border-unknown" };
const LIST = "recommendation-list";

/** What a draft needs to be written in. Without it the document is only read. */
export interface Writing {
  versions: Record<string, number>;
  /** Controls to show after a block, by the block's id. */
  after: Record<string, ReactNode>;
}

/** A section's blocks, with a place to add text at its end. */
function withRoomToWrite({ id, part, blocks }: Section): Block[] {
  const own = ownTextId(id);
  if (part === "letter" || blocks.some((block) => block.id === own)) return blocks;
  const content = { type: "doc" as const, content: [] };
  const empty: Passage = {
    kind: "passage",
    id: own,
    content,
    style: "body",
    edited: false,
    draftHash: "",
  };
  return blocks.toSpliced(blocks.length - Number(blocks.at(-1)?.kind === "signature"), 0, empty);
}

export function DocumentView({
  report: packed,
  writing,
  status,
  commented = false,
  underTitles = {},
}: {
  report: Packed<Report>;
  writing?: Writing;
  status?: string;
  /** Whether each block can be commented on. It then needs a `ThreadsProvider` above it. */
  commented?: boolean;
  /** By section id. */
  underTitles?: Record<string, ReactNode>;
}): ReactElement {
  const report = useUnpacked(packed);
  const { signatory, look } = report;
  const lastFed = report.sections
    .flatMap(({ blocks }) => blocks)
    .findLast((block) => block.kind === "passage" && block.fed);

  const text = (passage: Passage): ReactElement => {
    if (!writing) return <RichTextView content={passage.content} />;
    const { versions } = writing;
    return (
      <>
        {passage.fed && !passage.edited ? (
          <RichTextView content={passage.content} />
        ) : (
          <EditablePassage passage={passage} version={versions[passage.id] ?? 0} />
        )}
        {passage === lastFed ? (
          <details open className="mt-2 rounded-md border bg-paper/60 py-3 pr-14 pl-4 text-sm">
            <summary id={LIST} className="scroll-mt-20 font-sans font-semibold text-accent">
              Edit the recommendations, here and in the summary
            </summary>
            <RecommendationList items={report.recommendations} versions={versions} />
          </details>
        ) : (
          passage.fed && (
            <a className="link inline-block py-1 font-sans text-xs" href={`#${LIST}`}>
              Edit the recommendations
            </a>
          )
        )}
      </>
    );
  };
  const drawn = (block: Block): ReactElement => {
    switch (block.kind) {
      case "heading":
        return (
          <h4 id={block.id} className="mt-6 mb-2 font-serif text-lg font-semibold">
            {block.title}
          </h4>
        );
      case "passage":
        return (
          <div
            id={block.id}
            className={`my-3 scroll-mt-20 ${block.status ? `border-l-4 pl-5 text-lg ${RULES[block.status]}` : ""}`}
          >
            {text(block)}
          </div>
        );
      case "signature":
        return (
          <p
            id={block.id}
            className="mt-12 w-72 border-t border-ink pt-2 font-serif whitespace-pre-line"
          >
            {[signatory.name ?? "The actuary", signatory.qualification, signatory.firm]
              .filter(Boolean)
              .join("\n")}
          </p>
        );
      default:
        return <Exhibit block={block} />;
    }
  };
  const withComments = (block: Block, section: Section): ReactElement => {
    const empty = block.kind === "passage" && !block.content.content.length;
    const commentable = commented && !empty && !["heading", "signature"].includes(block.kind);
    // The wrapper is always there, so that an open editor outlives its passage's first save.
    return (
      <div
        className={`group/block relative ${["passage", "heading", "signature"].includes(block.kind) ? "" : "max-sm:-ml-8 [&>figure]:my-5"}`}
      >
        {drawn(block)}
        {commentable && (
          <CommentButton
            anchor={block.id}
            place={"title" in block ? block.title : section.title}
            className={`absolute left-full ml-1 sm:ml-2 ${writing && block.kind === "passage" ? "top-6" : "top-0"}`}
          />
        )}
      </div>
    );
  };
  return (
    <article
      className="min-w-0 border bg-white py-6 pr-8 pl-10 shadow-sm sm:px-14 sm:py-12"
      style={inColour(look.colour)}
    >
      <div className="flex items-start justify-between gap-6">
        <p className="text-xs font-semibold tracking-widest text-muted uppercase">
          {[look.firm, ...(status ? [status] : statusLines(report))].filter(Boolean).join(" · ")}
        </p>
        <Logo look={look} />
      </div>
      <h2 className="mt-3 font-serif text-3xl font-semibold text-accent sm:text-4xl">
        {report.title}
      </h2>
      <p className="mt-2 font-serif text-xl">{report.companyName}</p>
      <p className="text-sm text-muted">
        {report.subtitle}
        {report.notice && ` · ${report.notice}`}
      </p>
      {report.seal && (
        <div className="mt-4 space-y-2">
          {correctionNote(report) && <p className="font-serif">{correctionNote(report)}</p>}
          <Hashes contentHash={report.seal.contentHash} />
        </div>
      )}
      {report.sections.map((section) => (
        <section key={section.id} id={section.id} className="mt-12 scroll-mt-6">
          <h3 className="mb-4 border-b border-accent pb-2 font-serif text-2xl font-semibold break-words text-accent">
            {section.number && (
              <span className="mr-3">
                {section.part === "appendix" && "Appendix "}
                {section.number}
              </span>
            )}
            {section.title}
          </h3>
          {underTitles[section.id]}
          {(writing ? withRoomToWrite(section) : section.blocks).map((block) => (
            <Fragment key={block.id}>
              {withComments(block, section)}
              {writing?.after[block.id]}
            </Fragment>
          ))}
        </section>
      ))}
    </article>
  );
}
