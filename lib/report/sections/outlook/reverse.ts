// The reverse tests: how large each shock must be to take capital to its minimum.
import { SHOCKS, type Shock } from "@/lib/dataset/sheets/outlook";
import { planned, reverseId, shockId } from "@/lib/outlook/ids";
import { REVERSIBLE } from "@/lib/outlook/stress-figures";
import type { Regime } from "@/lib/regimes/regime";
import type { DraftBlock, Drafter, Phrase } from "../../compose/drafter";
import { table } from "../../compose/tables";
import { scenariosInUse, strikes } from "./scenarios";

/** The shock that needs the least multiple of the size at which a scenario tests it. */
function nearest(d: Drafter, solved: Shock[]): Phrase | undefined {
  const tested = scenariosInUse(d).flatMap(({ key, sizes }) =>
    solved.filter((shock) => shock in sizes).map((shock) => ({ shock, size: shockId(key, shock) })),
  );
  const multiple = ({ shock, size }: (typeof tested)[number]): number =>
    Number(d.value(reverseId(shock))) / Number(d.value(size));
  const [first] = tested
    .filter(({ size }) => d.value(size))
    .sort((a, b) => multiple(a) - multiple(b));
  return (
    first &&
    d.s`Beside the scenarios’ own sizes, the nearest is “${d.say(SHOCKS[first.shock])}”: the minimum is reached at ${d.live(reverseId(first.shock))}, and we tested ${d.live(first.size)}.`
  );
}

/** The plan is at or below the minimum in its first year, so there is no shock to solve for. */
export const failsUnshocked = (d: Drafter, regime: Regime): boolean =>
  Number(d.value(planned(1, regime.capital.ratio))) <= 1;

export function reverseTests(d: Drafter, regime: Regime): DraftBlock[] {
  const heading = d.heading("reverse", "Reverse stress tests");
  if (failsUnshocked(d, regime)) {
    return [
      heading,
      d.passage(
        "capital.reverse",
        d.p(
          d.s`We make no reverse test, because the plan is at or below the minimum in its first year with no shock at all.`,
        ),
      ),
    ];
  }
  const shocks = (Object.keys(REVERSIBLE) as Shock[]).filter((shock) => strikes(d, shock));
  const solved = shocks.filter((shock) => d.known(reverseId(shock)));
  const survived = shocks.filter(
    (shock) => d.figure(reverseId(shock)).outcome.state === "undefined",
  );
  return [
    heading,
    d.passage(
      "capital.reverse",
      d.p(
        solved.length > 0 &&
          d.s`A reverse test asks how large one shock must be to take the company to its minimum within a year. ${d.ref("table.stress.reverse")} gives the answers.`,
        nearest(d, solved),
        !solved.length &&
          survived.length > 0 &&
          d.s`None of the single shocks that we tried takes the company to its minimum within a year.`,
      ),
    ),
    solved.length > 0 &&
      table(d, {
        id: "table.stress.reverse",
        title: "Reverse tests: the shock that takes capital to its minimum",
        columns: ["Shock", "Size"],
        rows: shocks.map((shock) => {
          const figure = d.figure(reverseId(shock));
          const beyond = {
            text: `not reached at ${Number(REVERSIBLE[shock]) * 100}%`,
            absent: true,
            figure: { id: figure.id, date: d.date },
          };
          return { cells: [d.say(SHOCKS[shock]), survived.includes(shock) ? beyond : figure] };
        }),
        notes: [
          "Moves in rates and growth are in percentage points. Each shock is on its own, and is judged at the end of the first year.",
        ],
      }),
  ];
}
