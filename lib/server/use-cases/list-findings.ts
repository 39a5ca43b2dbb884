import type { Finding } from "@/lib/checks/finding";
import { findingsFor } from "../checks";
import type { ReportAddress } from "../reports";
import { getReport } from "./get-report";
import type { OpenYear } from "./open-year";

/** `opened` saves reading the year again. */
export async function listFindings(address: ReportAddress, opened?: OpenYear): Promise<Finding[]> {
  const { year, report } = await getReport(address, opened);
  return findingsFor(address.actor, year, report);
}
