import { filterIn } from "@/lib/server/history-filter";
import { download, signedIn } from "@/lib/server/route";
import { exportHistory } from "@/lib/server/use-cases/export-history";
import { CHANGE_KINDS } from "@/lib/server/use-cases/list-history";

export const GET = signedIn(async (request, actor, { companyId = "" }) => {
  const filter = filterIn(Object.fromEntries(new URL(request.url).searchParams), CHANGE_KINDS);
  const { bytes, fileName } = await exportHistory({ actor, companyId, filter });
  return download(bytes, fileName, "text/csv; charset=utf-8");
});
