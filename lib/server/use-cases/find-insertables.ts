import type { z } from "zod";
import { Year } from "@/lib/figures/year";
import { composeReport, type Composed } from "@/lib/report/build";
import {
  insertablesOf,
  insertionsOf,
  type Insertable,
  type insertableRef,
  type Insertion,
} from "@/lib/report/insertables";
import type { RichText } from "@/lib/report/model/rich-text";
import { resolveText } from "@/lib/report/resolve";
import { database } from "../database/client";
import { readyToDraft } from "../drafts";
import { NotFound } from "../errors";
import { authoredOf, readReport, type ReportAddress } from "../reports";
import { openYear } from "./open-year";

async function opened(address: ReportAddress): Promise<{ year: Year; compose(): Composed }> {
  const year = await openYear(address, "write");
  const authored = authoredOf(await readReport(database(), year, address.outline));
  await readyToDraft(year, authored.outline);
  const { evaluation, date } = year;
  return {
    year: new Year(evaluation, date),
    compose: () => composeReport(evaluation, date, authored),
  };
}

/** Everything that can be put in a report's text. */
export async function listInsertables(address: ReportAddress): Promise<Insertable[]> {
  const own = insertablesOf((await opened(address)).compose());
  const wording = await database().standardWording.findMany({ select: { id: true, name: true } });
  const about = { kind: "wording", context: "Standard wording", shows: "" } as const;
  return [...wording.map(({ id, name }) => ({ ...about, id, label: name })), ...own];
}

/** The forms in which one of them can be. */
export async function listInsertions({
  wanted,
  ...address
}: ReportAddress & { wanted: z.infer<typeof insertableRef> }): Promise<Insertion[]> {
  const { year, compose } = await opened(address);
  const wording = wanted.kind === "wording" ? await database().standardWording.findMany() : [];
  const text = wording.find(({ id }) => id === wanted.id)?.content as RichText | undefined;
  const forms = text
    ? [{ label: "", shows: "", nodes: resolveText(text, compose().around).content }]
    : insertionsOf(year, compose, wanted);
  if (!forms.length) throw new NotFound("That is no longer in the report.");
  return forms;
}
