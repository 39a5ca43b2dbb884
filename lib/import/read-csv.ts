import Papa from "papaparse";
import { decode } from "./decode";
import { MOST_ROWS, isEmpty, textCell, type Log, type PackFile, type Table } from "./table";

const DELIMITERS = [",", ";", "\t", "|"];

/** Headings are words, so the delimiter is the one that splits an early row into the most. */
function delimiterOf(text: string): string {
  const score = (delimiter: string): number => {
    const rows = Papa.parse<string[]>(text.slice(0, 20_000), { delimiter, preview: 30 }).data;
    const isHeading = (cell: string): boolean =>
      /^\s*"?(\p{L}|(19|20)\d\d\b)[^,;\t|]*$/u.test(cell);
    return rows.reduce((sum, row) => sum + (row.length > 1 ? row.filter(isHeading).length : 0), 0);
  };
  return DELIMITERS.map((delimiter) => ({ delimiter, score: score(delimiter) })).reduce(
    (best, next) => (next.score > best.score ? next : best),
  ).delimiter;
}

export function readCsv({ name: file, bytes }: PackFile, name: string, log: Log): Table[] {
  const decoded = decode(bytes);
  if (decoded.text.includes("\0")) {
    log.problems.push({ file, message: "This is not a text file. Save it again as CSV." });
    return [];
  }
  // Old Windows programs end a file with Ctrl-Z.
  const lines = decoded.text.replace(/\r\n?/g, "\n").replaceAll("\u001a", "");
  // A spreadsheet obeys this first line and gives it no row number.
  const declared = /^"?sep=(.)"?\n/i.exec(lines);
  const text = lines.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? delimiterOf(text);
  const parsed = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: MOST_ROWS + 2 });
  const [broken] = parsed.errors;
  if (broken) {
    const message =
      "A quotation mark is not closed, or has text after it. Save the file again as CSV.";
    log.problems.push({ file, row: (broken.row ?? 0) + 1, message });
    return [];
  }
  const rows = parsed.data.map((row) => row.map(textCell));
  if (rows.every((row) => row.every(isEmpty))) {
    log.problems.push({ file, message: "The file is empty. Expected a row of headings." });
    return [];
  }
  if (decoded.damaged) {
    const row = rows.findIndex((cells) => cells.some((cell) => cell.text.includes("\ufffd"))) + 1;
    const message =
      "The file is UTF-8, but a character here is not. Type it again, and save the file as CSV UTF-8.";
    log.problems.push({ file, row, message });
  }
  if (decoded.guessed) {
    const message = `The file is not UTF-8 and was read as ${decoded.guessed}. If accents look wrong, save it as CSV UTF-8.`;
    log.notes.push({ file, message });
  }
  return [{ name, place: { file }, rows, delimiter }];
}
