import { CELLS } from "@/lib/editing/edit";
import { signedIn } from "@/lib/server/route";
import { createCompany } from "@/lib/server/use-cases/create-company";

export const POST = signedIn(async (request, actor) =>
  Response.json(await createCompany({ actor, cells: CELLS.parse(await request.json()) })),
);
