import type { SheetName } from "@/lib/dataset/sheets";
import type { Run } from "@/lib/report/model/rich-text";

/** Gravest first. */
export const SEVERITIES = ["error", "warning", "note"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Something about the data, the figures or the text that the actuary should see before signing. */
export interface Finding {
  code: string;
  severity: Severity;
  date: string;
  message: string;
  /** The figure that it concerns. */
  figure?: string;
  /** The sheet in which it can be put right. */
  sheet?: SheetName;
  /** Its place in a report, ours or an existing one: "Paragraph 4.1". */
  where?: string;
  /** The id of the passage that it concerns. */
  anchor?: string;
  fix?: Fix;
  /** It rests on what one reader knows of other companies, so is never stored and holds nothing up. */
  private?: true;
  accepted?: { reason: string; by: string | null };
}

/** Typed words in a passage, and the live element that can take their place. */
export interface Fix {
  /** The run of text that holds them: its place in its parent, from the passage down. */
  path: number[];
  /** Where they start in that run. */
  from: number;
  typed: string;
  live: Run;
}

export const gravestFirst = (a: Finding, b: Finding): number =>
  SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
