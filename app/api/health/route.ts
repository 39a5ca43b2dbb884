import { checkHealth } from "@/lib/server/use-cases/check-health";

export const dynamic = "force-dynamic";

/** The one route that needs no sign-in. It says nothing but whether the database answers. */
export async function GET(): Promise<Response> {
  const ready = await checkHealth();
  return Response.json({ ready }, { status: ready ? 200 : 503 });
}
