import type { Dataset } from "@/lib/dataset/dataset";
import { derive } from "./derive";
import { FAMILY_TAKAFUL } from "./family-takaful";
import { LIFE_INSURER } from "./life-insurer";

/** The made-up companies that a new installation starts with. */
export function sampleDatasets(): Dataset[] {
  return [FAMILY_TAKAFUL, LIFE_INSURER].map(derive);
}
