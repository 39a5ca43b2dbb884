// Whether an archive is what was signed. This needs no calculation, so no release can change it.
import { unzipSync } from "fflate";
import { sha256 } from "../sha256";
import { PATHS, readJson, type Files, type Hashes } from "./format";

/** Room for several years of five million policies. */
const MOST_BYTES = 4 * 2 ** 30;

export class NotAnArchive extends Error {}

export function unzipArchive(zip: Uint8Array): Files {
  const names = new Set<string>();
  let size = 0;
  let files: Files;
  try {
    files = unzipSync(zip, {
      filter: ({ name, originalSize }) => {
        if (names.has(name)) throw new NotAnArchive(`it has two files named ${name}`);
        if ((size += originalSize) > MOST_BYTES) throw new NotAnArchive("it unpacks to over 4 GB");
        names.add(name);
        return !name.endsWith("/");
      },
    });
  } catch (error) {
    throw error instanceof NotAnArchive ? error : new NotAnArchive("it is not a whole zip file");
  }
  return asSigned(files);
}

/** What a Mac or Windows leaves in a folder that someone has opened. */
const LITTER = /^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** The files under their signed paths, though they were unzipped into a folder and perhaps zipped again. */
export function asSigned(found: Files): Files {
  const entries = Object.entries(found)
    .map(([path, bytes]) => [path.replaceAll("\\", "/"), bytes] as const)
    .filter(([path]) => !LITTER.test(path) && !path.endsWith("/"));
  const listing = entries.find(([path]) => `/${path}`.endsWith(`/${PATHS.listing}`))?.[0];
  const top = listing?.slice(0, -PATHS.listing.length) ?? "";
  const strip = entries.every(([path]) => path.startsWith(top)) ? top.length : 0;
  const files = Object.fromEntries(entries.map(([path, bytes]) => [path.slice(strip), bytes]));
  if (Object.keys(files).length < entries.length)
    throw new NotAnArchive("it has two files of one name");
  if (!files[PATHS.listing]) throw new NotAnArchive(`it has no ${PATHS.listing}`);
  return files;
}

export interface Integrity {
  /** As worked out from the files. */
  hashes: { content: string; pdf: string | null };
  /** Each way in which the archive is not what was signed. */
  faults: string[];
}

function contentFaults(files: Files): string[] {
  const lines = new TextDecoder().decode(files[PATHS.listing]).split("\n").filter(Boolean);
  const listed = new Map(lines.map((line) => [line.slice(66), line.slice(0, 64)]));
  const outside: string[] = [PATHS.listing, PATHS.hashes, PATHS.pdf];
  return [
    ...[...listed].flatMap(([path, hash]) => {
      const bytes = Object.hasOwn(files, path) && files[path];
      if (!bytes) return `${path} is missing.`;
      return sha256(bytes) === hash ? [] : `${path} has been changed.`;
    }),
    ...Object.keys(files)
      .filter((path) => !listed.has(path) && !outside.includes(path))
      .map((path) => `${path} has been added.`),
  ];
}

function recordedHashes(files: Files): Partial<Hashes> | null {
  try {
    return readJson<Hashes | null>(files, PATHS.hashes);
  } catch {
    return null;
  }
}

/** Whoever changes an archive can write new hashes into it, so `known` ones come from elsewhere. */
export function integrityOf(files: Files, known: Partial<Hashes> = {}): Integrity {
  const content = sha256(files[PATHS.listing] ?? new Uint8Array());
  const pdf = files[PATHS.pdf];
  const hashes = { content, pdf: pdf ? sha256(pdf) : null };
  const recorded = recordedHashes(files);
  const faults = [
    ...contentFaults(files),
    !recorded && `${PATHS.hashes} is missing, or cannot be read.`,
    recorded && recorded.content !== content && "The content does not have its recorded hash.",
    known.content && known.content !== content && "The content does not have the hash you gave.",
    !pdf && `${PATHS.pdf} is missing.`,
    pdf && recorded && recorded.pdf !== hashes.pdf && "The PDF does not have its recorded hash.",
    pdf && known.pdf && known.pdf !== hashes.pdf && "The PDF does not have the hash you gave.",
    pdf && !Buffer.from(pdf).includes(content) && "The PDF does not carry this content’s hash.",
  ];
  return {
    hashes,
    faults: faults.filter((fault) => typeof fault === "string" && fault !== "") as string[],
  };
}
