import { download, signedIn } from "@/lib/server/route";
import { downloadUpload } from "@/lib/server/use-cases/download-upload";

export const GET = signedIn(async (_request, actor, { companyId = "", uploadId = "" }) => {
  const { name, bytes } = await downloadUpload({ actor, companyId, uploadId });
  return download(bytes, name, "application/octet-stream");
});
