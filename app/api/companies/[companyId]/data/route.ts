import { EDIT } from "@/lib/editing/edit";
import { signedIn } from "@/lib/server/route";
import { editData } from "@/lib/server/use-cases/edit-data";

export const POST = signedIn(async (request, actor, { companyId = "" }) =>
  Response.json(await editData({ actor, companyId, edit: EDIT.parse(await request.json()) })),
);
