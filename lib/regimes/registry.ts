import type { Company } from "@/lib/dataset/company";
import { economic } from "./economic";
import { nigeria } from "./nigeria";
import type { Regime } from "./regime";

/** Statutory regimes come first: the first in use gives the headline ratio. */
export const REGISTRY: Regime[] = [nigeria, economic];

export function regimesOf(company: Company): Regime[] {
  return REGISTRY.filter((regime) => company.regimes.includes(regime.name));
}
