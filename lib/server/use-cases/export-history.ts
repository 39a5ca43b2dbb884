import Papa from "papaparse";
import { dayOf } from "@/lib/dataset/dates";
import { describedLines } from "@/lib/editing/describe-value";
import { findCompany, type Actor } from "../access";
import { database } from "../database/client";
import { PAGE_ENTRIES, type Entry, type HistoryFilter } from "../history-filter";
import { firmChanges } from "./list-firm-history";
import { matching, type HistoryAddress } from "./list-history";

const HEADINGS = ["When (UTC)", "Who", "Valuation date", "Change", "Before", "After"];

/** A leading apostrophe keeps a spreadsheet from taking text for a formula. */
const csv = (rows: string[][]): string =>
  `${Papa.unparse(rows, { escapeFormulae: /^[\s=+\-@]/ })}\r\n`;

const rowOf = ({ createdAt, actorName, date, summary, before, after }: Entry): string[] => [
  createdAt.toISOString().slice(0, 19).replace("T", " "),
  actorName,
  date ? dayOf(date) : "",
  summary,
  ...[before, after].map((value) => describedLines(value).lines.join("\n")),
];

/** It tells Excel that the file is UTF-8. */
const MARK = "\uFEFF";

interface Exported {
  bytes: Uint8Array;
  fileName: string;
}

/** Every change that the filter matches, as CSV, newest first. */
export async function exportHistory({
  actor,
  companyId,
  filter = {},
}: HistoryAddress): Promise<Exported> {
  const { name } = await findCompany(database(), actor, companyId, "read-drafts");
  const pieces = [Buffer.from(MARK + csv([HEADINGS]))];
  // One entry can hold a whole import, so only a few are in memory at a time.
  for (let last: number | undefined; ;) {
    const entries = await database().historyEntry.findMany({
      where: { companyId, id: { lt: last }, ...matching(filter) },
      orderBy: { id: "desc" },
      take: PAGE_ENTRIES,
    });
    if (!entries.length) return { bytes: Buffer.concat(pieces), fileName: `${name} - history.csv` };
    pieces.push(Buffer.from(csv(entries.map(rowOf))));
    last = entries.at(-1)?.id;
  }
}

/** The same for the firm's own history. */
export async function exportFirmHistory({
  actor,
  filter = {},
}: {
  actor: Actor;
  filter?: HistoryFilter;
}): Promise<Exported> {
  const rows = (await firmChanges(actor, filter)).map(rowOf);
  return {
    bytes: Buffer.from(MARK + csv([HEADINGS, ...rows])),
    fileName: "The firm - history.csv",
  };
}
