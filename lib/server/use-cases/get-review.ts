import { database } from "../database/client";
import { reviewOf, type Review } from "../review";
import type { OpenReport } from "./get-report";

/** Of a draft that has been opened through the access filter. */
export function getReview({ reportId, report, digests }: OpenReport): Promise<Review> {
  return reviewOf(database(), reportId, report, digests);
}
