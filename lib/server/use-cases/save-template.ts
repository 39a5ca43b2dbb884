import { PLAIN_LAYOUT } from "@/lib/report/model/authored";
import { database } from "../database/client";
import { changeFirm } from "../firm";
import { asJson } from "../history";
import { authoredOf, readReport, type ReportAddress } from "../reports";
import { ownNameFinder, requireNoCompanyNamed } from "../standards";
import { openYear } from "./open-year";

/** Keeps a report's outline under a name, in place of any template of that name. */
export async function saveTemplate({
  name,
  ...address
}: ReportAddress & { name: string }): Promise<void> {
  const year = await openYear(address, "administer");
  const stored = await readReport(database(), year, address.outline);
  const { layout: own = PLAIN_LAYOUT } = authoredOf(stored);
  // A section that was renamed still has its first title.
  const added = own.added.map((each) => ({ ...each, title: own.titles[each.id] ?? each.title }));
  const titles = [...added.map(({ title }) => title), ...Object.values(own.titles)];
  await requireNoCompanyNamed(year, [name, ...titles]);
  const ownNameIn = ownNameFinder(year);
  const layout = asJson({ ...own, added, hidden: own.hidden.filter((id) => !ownNameIn(id)) }) ?? {};
  const key = { outline: stored.outline, name };
  await changeFirm(address.actor, async (tx) => {
    const where = { outline_name: key };
    const before = await tx.outlineTemplate.findUnique({ where });
    const after = await tx.outlineTemplate.upsert({
      where,
      create: { ...key, layout },
      update: { layout },
    });
    return { summary: `Saved the template “${name}”`, before, after };
  });
}
