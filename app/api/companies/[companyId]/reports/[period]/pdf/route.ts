import { z } from "zod";
import { signedIn } from "@/lib/server/route";
import { requestPdf } from "@/lib/server/use-cases/request-pdf";

export const POST = signedIn(async (request, actor, { companyId = "", period = "" }) => {
  const { final } = z.object({ final: z.boolean() }).parse(await request.json());
  return Response.json(await requestPdf({ actor, companyId, period, final }));
});
