import { BOUNDS } from "@/lib/figures/performance/limits";
import { distinct } from "@/lib/figures/performance/names";
import type { Year } from "@/lib/figures/year";
import { regimesOf } from "@/lib/regimes/registry";
import type { Status } from "@/lib/report/model/exhibits";

export interface LimitTest {
  name: string;
  bound: "minimum" | "maximum";
  /** The ids of the share held and of its limit. */
  held: string;
  limit: string;
  status: Status;
}

// A holding of exactly the limit meets it, whatever the last bit of a division says.
const ROUNDING = 1e-12;

export function limitTests(year: Year): LimitTest[] {
  const limits = [
    ...regimesOf(year.company).flatMap((regime) => regime.limits),
    ...year.rows("limits"),
  ];
  return distinct(limits.map((limit) => limit.name)).flatMap(({ key, name }) =>
    BOUNDS.flatMap((bound): LimitTest[] => {
      const [held, limit] = [`limit.${key}.held`, `limit.${key}.${bound}`];
      const [share, level] = [year.value(held), year.value(limit)];
      if (level === null) return [];
      if (share === null) return [{ name, bound, held, limit, status: "unknown" }];
      const excess = bound === "minimum" ? level - share : share - level;
      return [{ name, bound, held, limit, status: excess > ROUNDING ? "breached" : "met" }];
    }),
  );
}
