import type { Finding } from "./finding";

export const GROUPS = {
  data: "Data",
  figures: "Figures",
  text: "Text",
  tie_out: "Tie-out",
} as const;
export type Group = keyof typeof GROUPS;

const OF_ACCOUNTS = [
  "balance-sheet",
  "funds-differ",
  "parts-differ",
  "wrong-sign",
  "thousandfold",
  "implausible-ratio",
  "valuation-differs",
];
/** The valuations' own findings about the data that they are given. */
const OF_VALUATION_DATA =
  /^(polic(y|ies)|exit|product|table|triangle|contract)-|^line-without-policies$/;

/** Warnings that cast doubt on a number. The others the report itself discloses. */
const DOUBTS = [
  ...OF_ACCOUNTS,
  "entered-differs",
  "line-without-policies",
  "table-stands-in",
  "change-unexplained",
];

export function groupOf({ code, anchor }: Finding): Group {
  if (anchor) return "text";
  if (code.startsWith("printed-")) return "tie_out";
  return OF_ACCOUNTS.includes(code) || OF_VALUATION_DATA.test(code) ? "data" : "figures";
}

/** Whether a finding must be mended or accepted before the report is issued as final. */
export function blocksIssue(finding: Finding): boolean {
  const { accepted, severity, code, anchor } = finding;
  // The tie-out judges another document, which nothing in this one can mend.
  if (accepted || severity === "note" || groupOf(finding) === "tie_out") return false;
  if (finding.private) return false;
  // A prompt is left out of a final report.
  if (code === "unanswered-prompt") return false;
  return severity === "error" || anchor !== undefined || DOUBTS.includes(code);
}
