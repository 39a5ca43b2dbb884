import { database } from "../database/client";
import { UNFINISHED, findJob, type JobAddress } from "../jobs/pdf-jobs";

export async function cancelPdfJob(address: JobAddress): Promise<void> {
  const { id } = await findJob(address);
  await database().pdfJob.updateMany({
    where: { id, state: UNFINISHED },
    data: { state: "cancelled" },
  });
}
