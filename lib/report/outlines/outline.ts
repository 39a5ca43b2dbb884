import type { Figure } from "@/lib/figures/types";
import type { Year } from "@/lib/figures/year";
import type { DraftBlock, Drafter } from "../compose/drafter";
import type { Section } from "../model/report";

export interface Entry extends Pick<Section, "id" | "part" | "title"> {
  /** In a whole report, `shown` gives the figures that the other sections and the actuary’s own text show. */
  draft: (d: Drafter, shown?: () => Figure[]) => DraftBlock[];
}

/** One kind of report. Edits are stored under its id, so an id must never change. */
export interface Outline {
  id: string;
  title: string;
  appliesTo(year: Year): boolean;
  entries: Entry[];
  /** Steps for the slow figures that its sections read, beyond those that every report does. */
  groundwork?(d: Drafter): Iterable<unknown>;
}
