// General business. The source covers life only, so this is Solvency II's premium and reserve risk.
import type { Company } from "@/lib/dataset/company";
import type { Dataset, Row } from "@/lib/dataset/dataset";
import { parameter, type Definition } from "@/lib/figures/definition";
import { nil, notModelled, times, valueOf } from "@/lib/figures/terms";
import { charge } from "../common/definitions";
import { isLife } from "../common/lines";
import { premiumReserveFigures } from "../solvency2/premium-reserve";
import { HEALTH_SEGMENTS, NON_LIFE_SEGMENTS } from "../solvency2/segments";
import { GENERAL } from "./correlations";
import { aggregatedAt, chargeAt } from "./level";
import { LEVELS } from "./parameters";

export const BOOKS = {
  premium_reserve: { label: "Premium and reserve risk", segments: NON_LIFE_SEGMENTS },
  health: { label: "Health premium and reserve risk", segments: HEALTH_SEGMENTS },
};

const MULTIPLE_AT_95 = parameter({
  id: "ec95.parameter.non_life_multiple",
  label: `Standard deviations in premium and reserve risk at ${LEVELS.ec95}`,
  unit: "number",
  range: [0, 100],
  cite: "Solvency II’s three, times the normal distribution’s 95th percentile over its 99.5th",
  unconfirmed:
    "No source gives a value at this level of confidence. It is Solvency II’s multiple, scaled as if losses were normally distributed.",
  values: [{ value: 1.92 }],
});

export function generalFigures({ lines }: Dataset): Definition[] {
  const books = Object.entries(BOOKS).flatMap(([key, { label, segments }]) => {
    const prefix = `ec.non_life.${key}`;
    return [
      ...premiumReserveFigures({ prefix, label, segments, lines }).map((each) =>
        each.id === prefix ? { ...each, label: `${label} at ${LEVELS.ec}` } : each,
      ),
      charge(`ec95.non_life.${key}`, `${label} at ${LEVELS.ec95}`, MULTIPLE_AT_95.cite, (v) => {
        const deviation = v.read(`${prefix}.deviation`);
        return valueOf(deviation) === 0 ? deviation : times(v.read(MULTIPLE_AT_95.id), deviation);
      }),
    ];
  });
  const modules = (["ec", "ec95"] as const).flatMap((level) => [
    chargeAt(level, "non_life.catastrophe", "General catastrophe risk", notModelled),
    ...aggregatedAt(level, "non_life", "General underwriting risk", GENERAL).map(
      (each): Definition => ({
        ...each,
        formula: (v) =>
          writesGeneral(v.company, v.rows("lines"))
            ? each.formula(v)
            : nil("The company writes no general business."),
      }),
    ),
  ]);
  return [...books, ...modules, MULTIPLE_AT_95];
}

/** A life company may write some medical or accident business too. */
export const writesGeneral = ({ business }: Company, lines: Row<"lines">[]): boolean =>
  business !== "life" || lines.some((line) => !isLife(line.class));
