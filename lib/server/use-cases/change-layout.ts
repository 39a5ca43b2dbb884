import { randomUUID } from "node:crypto";
import { arranged, changedLayout, type LayoutChange, type Placed } from "@/lib/report/layout";
import { ownTextId, PLAIN_LAYOUT, type Layout } from "@/lib/report/model/authored";
import { OUTLINES } from "@/lib/report/outline";
import type { Transaction } from "../database/client";
import { NotFound, Refused } from "../errors";
import { asJson, recordChange } from "../history";
import {
  authoredOf,
  changeDraft,
  reportName,
  type ReportAddress,
  type StoredReport,
} from "../reports";

const MOST_ADDED = 50;
const DISCLOSURES = ["entered", "table.entered"];

export const entriesOf = ({ outline }: StoredReport): Placed[] =>
  OUTLINES.find(({ id }) => id === outline)?.entries ?? [];

export async function storeLayout(
  tx: Transaction,
  address: ReportAddress,
  stored: StoredReport,
  layout: Layout,
  summary: string,
): Promise<void> {
  await tx.report.update({ where: { id: stored.id }, data: { layout: asJson(layout) } });
  await recordChange(tx, {
    ...address,
    date: stored.date.toISOString(),
    action: "edit-outline",
    summary,
    before: stored.layout ?? "The standard outline",
    after: layout,
  });
}

function described(change: LayoutChange, title: string | undefined): string {
  const what = title ? `the section “${title}”` : "a part";
  if (change.kind === "add") return `Added the section “${change.title}”`;
  if (change.kind === "rename") return `Renamed ${what} as “${change.title}”`;
  if (change.kind === "hide") return `${change.hidden ? "Hid" : "Showed"} ${what}`;
  return `${change.kind === "move" ? "Moved" : "Removed"} ${what}`;
}

export function changeLayout({
  change,
  ...address
}: ReportAddress & { change: LayoutChange }): Promise<void> {
  return changeDraft(address, async (tx, year, stored) => {
    const { layout = PLAIN_LAYOUT, edits = {} } = authoredOf(stored);
    const entries = entriesOf(stored);
    const section = arranged(entries, layout).find(({ id }) => "id" in change && id === change.id);
    if (!section && change.kind !== "add" && change.kind !== "hide")
      throw new NotFound("This section is no longer in the report.");
    if (change.kind === "hide" && change.hidden && DISCLOSURES.includes(change.id))
      throw new Refused("The list of entered figures cannot be hidden: their daggers refer to it.");
    if (change.kind === "add" && layout.added.length >= MOST_ADDED)
      throw new Refused(`A report can have at most ${MOST_ADDED} added sections.`);
    if (
      change.kind === "remove" &&
      (edits[ownTextId(change.id)] || entries.some(({ id }) => id === change.id))
    )
      throw new Refused("This section has text in it. Hide it, or clear its text first.");
    const next = changedLayout(entries, layout, change, `added.${randomUUID()}`);
    const title = section && (layout.titles[section.id] ?? section.title);
    const summary = `${described(change, title)} in the ${reportName(year, stored)}`;
    await storeLayout(tx, address, stored, next, summary);
  });
}
