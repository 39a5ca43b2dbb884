import { z } from "zod";
import { download, signedIn } from "@/lib/server/route";
import { downloadIssuedReport } from "@/lib/server/use-cases/download-issued-report";

export const GET = signedIn(async (_, actor, { companyId = "", period = "", ...params }) => {
  const version = z.int32().parse(Number(params.version));
  const { bytes, fileName } = await downloadIssuedReport({ actor, companyId, period, version });
  return download(bytes, fileName, "application/pdf");
});
