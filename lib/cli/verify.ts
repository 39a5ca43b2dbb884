import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { ARCHIVE_FORMAT, PATHS, readJson } from "@/lib/report/archive/format";
import type { Files, Signing } from "@/lib/report/archive/format";
import { asSigned, integrityOf, NotAnArchive, unzipArchive } from "@/lib/report/archive/integrity";
import { recompute, type Recomputed, type TextDifference } from "@/lib/report/archive/recompute";
import type { Report } from "@/lib/report/model/report";
import { statusLines } from "@/lib/report/status";
import { orRefuse, Refusal } from "./refusal";

export interface VerifyOptions {
  hash?: string;
  pdfHash?: string;
  json?: boolean;
}

/** Some browsers unzip what they download. A folder without the listing is not read at all. */
function filesIn(folder: string): Files {
  if (!existsSync(join(folder, PATHS.listing))) return {};
  return Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [name, readFileSync(join(folder, name))]),
  );
}

function open(path: string): Files {
  const read = orRefuse(`${path} could not be read`, () =>
    statSync(path).isDirectory() ? filesIn(path) : readFileSync(path),
  );
  try {
    return read instanceof Uint8Array ? unzipArchive(read) : asSigned(read);
  } catch (error) {
    if (!(error instanceof NotAnArchive)) throw error;
    throw new Refusal(`${path} is not a signed archive: ${error.message}.`);
  }
}

const redrafted = (what: string, lines: TextDifference[]): string[] => [
  `Drafted again, ${what} ${lines.length ? "differs:" : "reads the same."}`,
  ...lines.map(({ section, signed, now }) => `  ${section}: signed “${signed}”, now “${now}”`),
];

function differences({ count, figures, text, brief, samePdf }: Recomputed): string[] {
  return [
    `Recomputed ${count.toLocaleString("en-GB")} figures and parameters: ${figures.length ? `${figures.length} ${figures.length === 1 ? "differs" : "differ"}` : "all agree"}.`,
    ...figures.map(({ label, id, date, message }) => `  ${label} (${id}) at ${date}: ${message}`),
    ...redrafted("the report", text),
    ...(brief ? redrafted("the board’s brief", brief) : []),
    samePdf
      ? "Drawn again, the PDF is the same, byte for byte."
      : "Drawn again, the PDF differs. Either this release lays pages out differently, or the PDF was replaced: --pdf-hash tells which.",
  ];
}

/** Resolves to whether the archive is intact, and this release gives what was signed. */
export async function verify(path: string, options: VerifyOptions): Promise<boolean> {
  const files = open(path);
  const { hashes, faults } = integrityOf(files, { content: options.hash, pdf: options.pdfHash });
  const lines = [`Content hash  ${hashes.content}`, `PDF hash      ${hashes.pdf ?? "none"}`, ""];
  let recomputed: Recomputed | null = null;
  if (faults.length) {
    lines.push("This archive is NOT what was signed:", ...faults.map((fault) => `  ${fault}`));
  } else {
    const signing = readJson<Signing>(files, PATHS.signing);
    if (signing.format > ARCHIVE_FORMAT)
      throw new Refusal(`${path} is intact, but a newer Ballast made it. Upgrade to recompute it.`);
    const report = readJson<Report>(files, PATHS.report);
    const status = statusLines({ ...report, seal: { ...signing, contentHash: hashes.content } });
    recomputed = await recompute(files, (step) => {
      if (process.stderr.isTTY) process.stderr.write(`${step}…\n`);
    });
    lines.unshift(
      `${report.companyName}: ${report.title}. ${report.subtitle}.`,
      `${status.join(". ")} by ${report.signatory.name}.`,
    );
    lines.push(
      options.hash
        ? "The archive is intact, and has the hash that you gave."
        : "The archive is intact. Compare its content hash with the one printed in your copy of the report.",
      ...differences(recomputed),
    );
  }
  const agrees =
    recomputed !== null &&
    recomputed.figures.length + recomputed.text.length === 0 &&
    !recomputed.brief?.length &&
    (recomputed.samePdf || options.pdfHash !== undefined);
  const result = { intact: !faults.length, agrees, hashes, faults, recomputed };
  // An archive's text is anyone's, and must not drive the terminal.
  const plain = lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n");
  process.stdout.write(`${options.json ? JSON.stringify(result, null, 2) : plain}\n`);
  return agrees;
}
