import { z } from "zod";
import { signedIn } from "@/lib/server/route";
import { traceFigure } from "@/lib/server/use-cases/trace-figure";

const query = z.object({ period: z.string(), id: z.string(), date: z.iso.date() });

export const GET = signedIn(async (request, actor, { companyId = "" }) => {
  const { period, ...figure } = query.parse(Object.fromEntries(new URL(request.url).searchParams));
  return Response.json(await traceFigure({ actor, companyId, period, figure }));
});
