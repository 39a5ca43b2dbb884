import { filterIn } from "@/lib/server/history-filter";
import { download, signedIn } from "@/lib/server/route";
import { exportFirmHistory } from "@/lib/server/use-cases/export-history";
import { FIRM_CHANGE_KINDS } from "@/lib/server/use-cases/list-firm-history";

export const GET = signedIn(async (request, actor) => {
  const filter = filterIn(Object.fromEntries(new URL(request.url).searchParams), FIRM_CHANGE_KINDS);
  const { bytes, fileName } = await exportFirmHistory({ actor, filter });
  return download(bytes, fileName, "text/csv; charset=utf-8");
});
