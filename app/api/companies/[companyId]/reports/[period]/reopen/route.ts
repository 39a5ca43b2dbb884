import { signedIn } from "@/lib/server/route";
import { reopenReport } from "@/lib/server/use-cases/reopen-report";

export const POST = signedIn(async (_, actor, { companyId = "", period = "" }) => {
  await reopenReport({ actor, companyId, period });
  return Response.json({});
});
