import { DAY_MS } from "@/lib/dataset/day";
import type { Report } from "@/lib/report/model/report";
import { sha256 } from "@/lib/report/sha256";
import { companyAccess, type Actor } from "../access";
import { database, type Transaction } from "../database/client";
import type { PdfJob } from "../database/generated/client";
import { NotFound } from "../errors";
import { asJson } from "../history";
import { withPictures } from "../pictures";
import { isId, releasesOpenTo } from "../releases";

export type JobState = "queued" | "running" | "done" | "failed" | "cancelled";
export const UNFINISHED = { in: ["queued", "running"] };
const KEEP_MS = DAY_MS;

export interface JobAddress {
  actor: Actor;
  companyId: string;
  jobId: string;
}

/** Returns the job's id. A draft that has been rendered already is not rendered again. */
export async function queuePdf(
  tx: Transaction,
  {
    actor,
    companyId,
    date,
    report,
    final,
    releaseId = null,
  }: {
    actor: Actor;
    companyId: string;
    date: string;
    report: Report;
    final: boolean;
    releaseId?: string | null;
  },
): Promise<string> {
  await tx.pdfJob.deleteMany({
    where: { companyId, createdAt: { lt: new Date(Date.now() - KEEP_MS) } },
  });
  const documentHash = sha256(JSON.stringify(report));
  const select = { id: true };
  const rendered =
    !final &&
    (await tx.pdfJob.findFirst({
      where: { companyId, documentHash, releaseId, state: "done" },
      select,
    }));
  if (rendered) return rendered.id;
  const data = {
    companyId,
    date: new Date(date),
    actorId: actor.id,
    actorName: actor.name,
    final,
    documentHash,
    releaseId,
    document: asJson(await withPictures(tx, companyId, report)) ?? {},
  };
  const { id } = await tx.pdfJob.create({ data, select });
  await tx.$executeRaw`SELECT graphile_worker.add_job('pdf', ${JSON.stringify({ id })}::json, max_attempts => 3)`;
  return id;
}

export async function findJob({
  actor,
  companyId,
  jobId,
}: JobAddress): Promise<Omit<PdfJob, "document" | "pdf">> {
  const OR = [
    { company: companyAccess(actor, "read-drafts") },
    { release: releasesOpenTo(actor, companyId, "read-released") },
  ];
  // An owner's filter is empty, and inside an OR that would match nothing.
  const where = { id: jobId, companyId, ...(!actor.owner && { OR }) };
  const job =
    [companyId, jobId].every(isId) &&
    (await database().pdfJob.findFirst({ where, omit: { document: true, pdf: true } }));
  if (!job) throw new NotFound("There is no such PDF.");
  return job;
}

/** Without an extension. */
export function fileNameOf({ companyName, title, date, issuedOn, seal }: Report): string {
  const version = seal && seal.version > 1 ? ` (version ${seal.version})` : "";
  return `${companyName} - ${title} ${date}${issuedOn ? version : " (draft)"}`;
}
