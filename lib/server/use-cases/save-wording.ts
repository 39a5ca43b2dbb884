import * as z from "zod";
import { proseFindings } from "@/lib/checks/prose";
import { text } from "@/lib/dataset/columns";
import { Drafter } from "@/lib/report/compose/drafter";
import { findPassage } from "@/lib/report/find-passage";
import { takesStandardWording } from "@/lib/report/edits";
import { picturesIn } from "@/lib/report/model/walk";
import { generalised } from "@/lib/report/wording";
import { database } from "../database/client";
import { Refused } from "../errors";
import { changeFirm } from "../firm";
import { asJson } from "../history";
import { authoredOf, currentReport, readReport, type ReportAddress } from "../reports";
import { idsIn, ownNameFinder, requireNoCompanyNamed, typedIn } from "../standards";
import { openYear } from "./open-year";

export const wordingChange = z.object({
  passageId: z.string(),
  name: text("Name", 100).schema,
  /** Whether it takes the place of this passage's draft in every report. */
  everywhere: z.boolean(),
});

const TYPED_FIGURES = ["typed-number", "number-differs"];

/** Keeps a passage's text as the firm's standard wording, in place of any of that name. */
export async function saveWording({
  passageId,
  name,
  everywhere,
  ...address
}: ReportAddress & z.infer<typeof wordingChange>): Promise<void> {
  const year = await openYear(address, "administer");
  const stored = await readReport(database(), year, address.outline);
  const d = new Drafter(year.evaluation, year.date);
  const found = findPassage(d, authoredOf(stored), passageId);
  if (!found) throw new Refused("This passage is no longer in the report.");
  const shown = found.shown();
  if (picturesIn(shown).length > 0)
    throw new Refused(
      "A picture belongs to one company’s report, so cannot be in standard wording.",
    );
  if (everywhere && !takesStandardWording(found.draft)) {
    throw new Refused(
      "This passage gives a result or the opinion, which standard wording must not replace unseen. Save it without that choice, and insert it with @.",
    );
  }
  const general = generalised(shown, d);
  await requireNoCompanyNamed(year, [name, ...typedIn(general)]);
  const ownName = idsIn(general).map(ownNameFinder(year)).find(Boolean);
  if (ownName)
    throw new Refused(
      `A live figure or reference here is about “${ownName}”, which is this company’s own. Take it out first.`,
    );
  const typed = proseFindings(d, await currentReport(year, stored)).find(
    ({ anchor, code }) => anchor === passageId && TYPED_FIGURES.includes(code),
  );
  if (typed)
    throw new Refused(
      `A figure of this company’s is typed here, and would reach every other. Make it live first. ${typed.message}`,
    );
  const content = asJson(general) ?? {};
  await changeFirm(address.actor, async (tx) => {
    const before = await tx.standardWording.findUnique({ where: { name } });
    if (everywhere)
      await tx.standardWording.updateMany({ where: { passageId }, data: { passageId: null } });
    const data = { content, passageId: everywhere ? passageId : null };
    const after = await tx.standardWording.upsert({
      where: { name },
      create: { name, ...data },
      update: data,
    });
    return { summary: `Saved the standard wording “${name}”`, before, after };
  });
}
