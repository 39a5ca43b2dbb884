import { signedIn } from "@/lib/server/route";
import { passageChange, savePassage } from "@/lib/server/use-cases/save-passage";

export const POST = signedIn(async (request, actor, { companyId = "", period = "" }) => {
  const change = passageChange.parse(await request.json());
  return Response.json(await savePassage({ actor, companyId, period, ...change }));
});
