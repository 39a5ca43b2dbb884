import type { ComponentProps, ReactElement } from "react";
import { pack } from "@/components/ui/packed";
import type { Report } from "@/lib/report/model/report";
import { DocumentView } from "./document-view";

/** A report on screen, for a page to show. */
export function ReportDocument({
  report,
  ...props
}: Omit<ComponentProps<typeof DocumentView>, "report"> & { report: Report }): ReactElement {
  return <DocumentView report={pack(report)} {...props} />;
}
