import { signedIn } from "@/lib/server/route";
import { saveSignatory, signatoryDetails } from "@/lib/server/use-cases/save-signatory";

export const POST = signedIn(async (request, actor, { companyId = "", period = "" }) => {
  const signatory = signatoryDetails.parse(await request.json());
  await saveSignatory({ actor, companyId, period, signatory });
  return Response.json({});
});
