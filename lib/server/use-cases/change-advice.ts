import { randomUUID } from "node:crypto";
import { recommendationsOf, type AdviceChange } from "@/lib/report/advice";
import { Drafter } from "@/lib/report/compose/drafter";
import type { AdviceChoice } from "@/lib/report/model/authored";
import { NotFound } from "../errors";
import { asJson, recordChange } from "../history";
import { authoredOf, changeDraft, reportName, type ReportAddress } from "../reports";

/** Adds a recommendation, or sets one's owner or priority, or leaves it out. */
export function changeAdvice({
  change: { kind, ...change },
  ...address
}: ReportAddress & { change: AdviceChange }): Promise<void> {
  return changeDraft(address, async (tx, year, stored) => {
    const { evaluation, date } = year;
    const authored = authoredOf(stored);
    const choices = authored.advice ?? [];
    const wanted: AdviceChoice = "key" in change ? change : { key: randomUUID(), own: true };
    const made = recommendationsOf(new Drafter(evaluation, date), authored);
    const was = made.find(({ key }) => key === wanted.key);
    if (kind === "set" && !was)
      throw new NotFound("This recommendation is no longer in the report.");
    const before = choices.find(({ key }) => key === wanted.key);
    const after = { ...before, ...wanted };
    const advice = before
      ? choices.map((each) => (each === before ? after : each))
      : [...choices, after];
    await tx.report.update({ where: { id: stored.id }, data: { advice: asJson(advice) } });
    const summary = `${kind === "add" ? "Added" : after.dropped ? "Left out" : "Changed"} a recommendation in the ${reportName(year, stored)}`;
    // What the report showed, whether that was chosen or drafted.
    const [from, to] = [was, was && { ...was, ...wanted }].map(
      (each) => each && { owner: each.owner, priority: each.priority, left_out: each.dropped },
    );
    await recordChange(tx, {
      ...address,
      date,
      action: "edit-recommendation",
      summary,
      before: from && { recommendation: wanted.key, ...from },
      after: { recommendation: wanted.key, ...to },
    });
  });
}
