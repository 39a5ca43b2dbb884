import type { Look } from "@/lib/report/model/report";
import type { RichText } from "@/lib/report/model/rich-text";
import { requireOfFirm, type Actor } from "../access";
import { database } from "../database/client";
import { firmLook } from "../firm";

export interface Template {
  id: string;
  name: string;
  outline: string;
}

export interface FirmDetails {
  look: Look;
  wording: { id: string; name: string; passageId: string | null; content: RichText }[];
  templates: Template[];
}

export function listTemplates(outline?: string): Promise<Template[]> {
  const query = { where: { outline }, orderBy: { name: "asc" }, omit: { layout: true } } as const;
  return database().outlineTemplate.findMany(query);
}

export async function getFirm({ actor }: { actor: Actor }): Promise<FirmDetails> {
  requireOfFirm(actor);
  const [look, wording, templates] = await Promise.all([
    firmLook(database()),
    database().standardWording.findMany({ orderBy: { name: "asc" } }),
    listTemplates(),
  ]);
  return { look, wording: wording as unknown as FirmDetails["wording"], templates };
}
