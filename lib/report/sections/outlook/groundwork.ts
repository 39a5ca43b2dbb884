// The projections that the outlook's sections read, one run at a time.
import type { Shock } from "@/lib/dataset/sheets/outlook";
import { lowest, reverseId } from "@/lib/outlook/ids";
import { REVERSIBLE } from "@/lib/outlook/stress-figures";
import { regimesOf } from "@/lib/regimes/registry";
import type { Drafter } from "../../compose/drafter";
import { testedIds } from "./opinion";
import { failsUnshocked } from "./reverse";
import { bindingRegime, least, projectable, scenariosInUse } from "./scenarios";
import { isSimulated } from "./simulation";
import { hasPlan } from "./years";

export function* outlookGroundwork(d: Drafter): Generator<unknown> {
  yield isSimulated(d);
  if (!hasPlan(d)) return;
  const regimes = regimesOf(d.company);
  for (const { capital } of regimes) yield d.figure(lowest("plan", capital.ratio));
  const binding = bindingRegime(d);
  if (!binding) return;
  const ratios = projectable(d, regimes).map(({ capital }) => capital.ratio);
  const ids = [...ratios, ...testedIds(d)];
  // A run is not kept for long, so all that is wanted of it is read together.
  for (const scenario of scenariosInUse(d))
    for (const managed of [false, true])
      yield ids.map((id) => d.figure(least(scenario, id, managed)));
  if (failsUnshocked(d, binding)) return;
  for (const shock of Object.keys(REVERSIBLE) as Shock[]) yield d.figure(reverseId(shock));
}
