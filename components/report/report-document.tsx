import type { ReactElement } from "react";
import { Exhibit } from "@/components/exhibits/exhibit";
import { RichTextView } from "@/components/exhibits/rich-text";
import { longDate } from "@/lib/dataset/dates";
import type { Block, Report } from "@/lib/report/model/report";
import { EditablePassage } from "./editable-passage";

const RULES = { met: "border-met", breached: "border-breached", unknown: "border-unknown" };

export function ReportDocument({
  report,
  versions,
  api,
}: {
  report: Report;
  versions: Record<string, number>;
  api: string;
}): ReactElement {
  const { issuedOn, signatory } = report;
  const drawn = (block: Block): ReactElement => {
    const { id } = block;
    switch (block.kind) {
      case "heading":
        return (
          <h4 key={id} id={id} className="mt-6 mb-2 font-serif text-lg font-semibold">
            {block.title}
          </h4>
        );
      case "passage":
        return (
          <div
            key={id}
            id={id}
            className={`my-3 scroll-mt-20 ${block.status ? `border-l-4 pl-5 text-lg ${RULES[block.status]}` : ""}`}
          >
            {issuedOn ? (
              <RichTextView content={block.content} />
            ) : (
              <EditablePassage passage={block} version={versions[id] ?? 0} api={api} />
            )}
          </div>
        );
      case "signature":
        return (
          <p
            key={id}
            id={id}
            className="mt-12 w-72 border-t border-ink pt-2 font-serif whitespace-pre-line"
          >
            {[signatory.name ?? "The actuary", signatory.qualification, signatory.firm]
              .filter(Boolean)
              .join("\n")}
          </p>
        );
      default:
        return <Exhibit key={id} block={block} />;
    }
  };
  return (
    <article className="min-w-0 border bg-white px-14 py-12 shadow-sm">
      <p className="text-xs font-semibold tracking-widest text-muted uppercase">
        {issuedOn ? `Final, issued ${longDate(issuedOn)}` : "Draft"}
      </p>
      <h2 className="mt-3 font-serif text-4xl font-semibold text-accent">{report.title}</h2>
      <p className="mt-2 font-serif text-xl">{report.companyName}</p>
      <p className="text-sm text-muted">
        {report.subtitle}
        {report.notice && ` · ${report.notice}`}
      </p>
      {report.sections.map(({ id, part, number, title, blocks }) => (
        <section key={id} id={id} className="mt-12 scroll-mt-6">
          <h3 className="mb-4 border-b border-accent pb-2 font-serif text-2xl font-semibold text-accent">
            {number && (
              <span className="mr-3">
                {part === "appendix" && "Appendix "}
                {number}
              </span>
            )}
            {title}
          </h3>
          {blocks.map(drawn)}
        </section>
      ))}
    </article>
  );
}
