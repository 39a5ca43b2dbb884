import type { SheetName } from "@/lib/dataset/sheets";

export type Severity = "error" | "warning" | "note";

/** Something about the data or the figures that the actuary should see before signing. */
export interface Finding {
  code: string;
  severity: Severity;
  date: string;
  message: string;
  /** The figure that it concerns. */
  figure?: string;
  /** The sheet in which it can be put right. */
  sheet?: SheetName;
  /** Where an existing report printed the figure. */
  where?: string;
}
