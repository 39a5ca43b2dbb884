import { signedIn } from "@/lib/server/route";
import { figureAsked, traceFigure } from "@/lib/server/use-cases/trace-figure";

export const GET = signedIn(async (request, actor, { companyId = "" }) =>
  Response.json(await traceFigure({ actor, companyId, ...figureAsked(request) })),
);
