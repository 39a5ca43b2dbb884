import { templateWorkbook } from "@/lib/export/pack-workbook";
import { WORKBOOK_TYPE } from "@/lib/export/workbook-type";
import { download, signedIn } from "@/lib/server/route";

export const GET = signedIn(async () =>
  download(await templateWorkbook(), "Ballast template.xlsx", WORKBOOK_TYPE),
);
