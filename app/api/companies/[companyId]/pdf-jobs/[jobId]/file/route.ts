import { download, signedIn } from "@/lib/server/route";
import { downloadPdfJob } from "@/lib/server/use-cases/download-pdf-job";

export const GET = signedIn(async (_, actor, { companyId = "", jobId = "" }) => {
  const { bytes, fileName } = await downloadPdfJob({ actor, companyId, jobId });
  return download(bytes, fileName, "application/pdf");
});
