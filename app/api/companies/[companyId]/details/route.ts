import { z } from "zod";
import { CELLS } from "@/lib/editing/edit";
import { signedIn } from "@/lib/server/route";
import { editCompany } from "@/lib/server/use-cases/edit-company";

const BODY = z.object({ seen: CELLS, cells: CELLS });

export const POST = signedIn(async (request, actor, { companyId = "" }) =>
  Response.json(await editCompany({ actor, companyId, ...BODY.parse(await request.json()) })),
);
