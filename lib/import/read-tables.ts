import { unzipSync } from "fflate";
import { TABLE_NAMES, bare, suggestion, tableNamed } from "./names";
import { readCsv } from "./read-csv";
import { readWorkbook } from "./read-workbook";
import {
  MOST_COLUMNS,
  MOST_MEGABYTES,
  MOST_ROWS,
  type Log,
  type PackFile,
  type Table,
} from "./table";

const WORKBOOK = /\.(xls[xmb]?|ods)$/i;
const TEXT = /\.(csv|tsv|tab|txt)$/i;
const ZIP = /\.zip$/i;
// What file managers and open spreadsheets leave beside the real files.
const CLUTTER = /(^|\/)(\.[^/]*|~\$[^/]*|thumbs\.db|desktop\.ini)$|^__MACOSX\/|\/$/i;
const MOST_UNPACKED_MEGABYTES = 200;
const DAMAGED =
  "The file is damaged, locked with a password, or not what its name says. Open it and save it again.";

function stem(file: string): string {
  return file.replace(/^.*[/\\]/, "").replace(/(\.(csv|tsv|tab|txt|xls[xmb]?|ods))+$/i, "");
}

function noteUnread(place: Table["place"], name: string, log: Log): void {
  if (bare(name) === "guide") return;
  const hint = suggestion(name, TABLE_NAMES) || ` The tables read are ${TABLE_NAMES.join(", ")}.`;
  log.notes.push({ ...place, message: `Not read: Ballast reads no table named ${name}.${hint}` });
}

function unpackedMegabytes(bytes: Uint8Array): number {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  return size / 2 ** 20;
}

function workbookTables(file: PackFile, log: Log): Table[] {
  const tables = readWorkbook(file);
  const [only] = tables;
  if (!only) log.problems.push({ file: file.name, message: "The workbook is empty." });
  if (only && tables.length === 1 && !tableNamed(only.name) && tableNamed(stem(file.name))) {
    return [{ ...only, name: stem(file.name) }];
  }
  for (const { name, place } of tables) if (!tableNamed(name)) noteUnread(place, name, log);
  return tables.filter(({ name }) => tableNamed(name));
}

function tablesIn(file: PackFile, log: Log, inZip: boolean): Table[] {
  const { name, bytes } = file;
  const refuseFile = (message: string): Table[] => {
    log.problems.push({ file: name, message });
    return [];
  };
  if (CLUTTER.test(name)) return [];
  if (!WORKBOOK.test(name) && !TEXT.test(name) && (inZip || !ZIP.test(name))) {
    log.notes.push({
      file: name,
      message: "Not read: expected a workbook (xlsx, xls or ods), a CSV file or one zip of them.",
    });
    return [];
  }
  if (bytes.length === 0) return refuseFile("The file is empty.");
  if (TEXT.test(name) && !tableNamed(stem(name))) {
    noteUnread({ file: name }, stem(name), log);
    return [];
  }
  if (bytes.length > MOST_MEGABYTES * 2 ** 20)
    return refuseFile(`The file is larger than ${MOST_MEGABYTES} MB.`);
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b;
  const oldWorkbook = bytes[0] === 0xd0 && bytes[1] === 0xcf;
  if (!zipped && !oldWorkbook)
    return TEXT.test(name) ? readCsv(file, stem(name), log) : refuseFile(DAMAGED);

  let entries: [string, Uint8Array][];
  try {
    if (zipped && unpackedMegabytes(bytes) > MOST_UNPACKED_MEGABYTES) {
      return refuseFile(`The file unpacks to more than ${MOST_UNPACKED_MEGABYTES} MB.`);
    }
    if (!ZIP.test(name)) return workbookTables(file, log);
    entries = Object.entries(unzipSync(bytes));
  } catch {
    return refuseFile(DAMAGED);
  }
  return entries.flatMap(([entry, content]) =>
    tablesIn({ name: entry, bytes: content }, log, true),
  );
}

/** The tables that Ballast reads, by their names in the data pack. Any other becomes a note. */
export function readTables(files: PackFile[], log: Log): Map<string, Table> {
  const tables = new Map<string, Table>();
  for (const table of files.flatMap((file) => tablesIn(file, log, false))) {
    const name = tableNamed(table.name) ?? table.name;
    const earlier = tables.get(name)?.place;
    if (earlier) {
      const other = earlier.sheet ? `sheet ${earlier.sheet} of ${earlier.file}` : earlier.file;
      log.problems.push({
        ...table.place,
        message: `The ${name} table is also in ${other}. Keep one of them.`,
      });
    } else if (
      table.rows.length > MOST_ROWS + 1 ||
      table.rows.some((row) => row.length > MOST_COLUMNS)
    ) {
      const message = `Expected at most ${MOST_ROWS.toLocaleString("en")} rows and ${MOST_COLUMNS} columns.`;
      log.problems.push({ ...table.place, message });
    } else {
      tables.set(name, table);
    }
  }
  return tables;
}
