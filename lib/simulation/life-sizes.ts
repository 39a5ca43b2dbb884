// The policies' risks. The sizes are economic capital's, taken in both directions. Its charges floor
// each policy's change at zero; a real loss is not floored.
import type { LifeRisk, PolicyRisks, Sizes } from "@/lib/actuarial/economy/joint-basis";
import { Z_95, Z_995 } from "@/lib/actuarial/economy/outcomes";

type Read = (id: string) => number;

/** A size at 95% shapes the risk only if it is no more than the one at 99.5%. */
function sizeOf(name: string, read: Read): Sizes {
  const [near, far] = [read(`ec95.parameter.life.${name}`), read(`ec.parameter.life.${name}`)];
  return [near > far ? (far * Z_95) / Z_995 : near, far];
}

export function sizesOf(risks: LifeRisk[], read: Read): Omit<PolicyRisks, "basis"> {
  const names = [...risks, ...(risks.includes("longevity") ? ["improvement"] : [])];
  const inflation = (name: string): number =>
    risks.includes("expense") ? read(`ec.parameter.life.inflation_${name}`) : 0;
  return {
    sizes: Object.fromEntries(names.map((name) => [name, sizeOf(name, read)])),
    inflation: { points: inflation("points"), share: inflation("share") },
  };
}
