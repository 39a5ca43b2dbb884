import type { z } from "zod";
import { withFix } from "@/lib/checks/prose/fix";
import { passagesOf } from "@/lib/report/model/walk";
import { findingLike, findingsFor, type FINDING } from "../checks";
import { Refused } from "../errors";
import type { ReportAddress } from "../reports";
import { getReport } from "./get-report";
import { openYear } from "./open-year";
import { savePassage } from "./save-passage";

/** Puts a live element in place of the typed words that a finding is about. */
export async function makeLive({
  finding: seen,
  ...address
}: ReportAddress & { finding: z.infer<typeof FINDING> }): Promise<void> {
  const { year, report, versions } = await getReport(address, await openYear(address, "write"));
  const { fix, anchor } = findingLike(await findingsFor(address.actor, year, report), seen);
  const passage = passagesOf(report).find((each) => each.passage.id === anchor)?.passage;
  if (!fix || !passage) throw new Refused("This finding has to be put right by hand.");
  const { id, content, draftHash } = passage;
  await savePassage({
    ...address,
    passageId: id,
    reviewed: false,
    content: withFix(content, fix),
    version: versions[id] ?? 0,
    draftHash,
  });
}
