import { signedIn } from "@/lib/server/route";
import { listUses } from "@/lib/server/use-cases/list-uses";
import { figureAsked } from "@/lib/server/use-cases/trace-figure";

export const GET = signedIn(async (request, actor, { companyId = "" }) =>
  Response.json(await listUses({ actor, companyId, ...figureAsked(request) })),
);
