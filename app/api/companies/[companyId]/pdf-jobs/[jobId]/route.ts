import { signedIn } from "@/lib/server/route";
import { cancelPdfJob } from "@/lib/server/use-cases/cancel-pdf-job";
import { getPdfJob } from "@/lib/server/use-cases/get-pdf-job";

export const GET = signedIn(async (_, actor, { companyId = "", jobId = "" }) =>
  Response.json(await getPdfJob({ actor, companyId, jobId })),
);

export const DELETE = signedIn(async (_, actor, { companyId = "", jobId = "" }) => {
  await cancelPdfJob({ actor, companyId, jobId });
  return Response.json({});
});
