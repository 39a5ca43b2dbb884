// The one document model. It is plain data that survives JSON, with every number already worded.
import type { Chart, Indicators, Status, Table } from "./exhibits";
import type { RichText } from "./rich-text";

/** A subheading. It has no number, since paragraphs carry the numbers. */
export interface Heading {
  kind: "heading";
  id: string;
  title: string;
}

/** A run of text that is drafted, edited and saved as one. */
export interface Passage {
  kind: "passage";
  /** Stable from year to year. An edit is saved under it. */
  id: string;
  content: RichText;
  /** A `verdict` is set apart in larger type, with no paragraph numbers. */
  style: "body" | "verdict";
  /** The verdict's result, for the rule beside it. */
  status?: Status;
  edited: boolean;
  /** Identifies the wording that the drafting rules give now. Saved with an edit. */
  draftHash: string;
  /** Today's draft, when its wording has changed since the passage was edited. */
  newDraft?: RichText;
}

export interface Signature {
  kind: "signature";
  id: string;
}

export type Block = Heading | Passage | Table | Chart | Indicators | Signature;

export interface Section {
  id: string;
  part: "letter" | "body" | "appendix";
  /** "7", "B", or `null` for the letter. */
  number: string | null;
  title: string;
  blocks: Block[];
}

/** Who signs. Each is `null` until the actuary gives it. */
export interface Signatory {
  name: string | null;
  qualification: string | null;
  firm: string | null;
}

export interface Report {
  title: string;
  companyName: string;
  /** The valuation date, as YYYY-MM-DD. */
  date: string;
  /** "As at 31 December 2023". */
  subtitle: string;
  /** Says that a sample company is made up. Shown on the cover and in the footer. */
  notice: string | null;
  /** The day on which it was issued as final, as YYYY-MM-DD. `null` is a draft, marked as one. */
  issuedOn: string | null;
  signatory: Signatory;
  /** The letter, the numbered sections and the appendices, in order. */
  sections: Section[];
}

/** What the actuary has added to the draft. */
export interface Authored {
  /** By passage id. */
  edits?: Record<string, { content: RichText; draftHash: string }>;
  signatory?: Signatory;
  issuedOn?: string;
}
