// Words that serve any regime's test of capital.
import type { CapitalTest } from "@/lib/regimes/regime";
import type { Drafter, Phrase } from "./drafter";

/** Every word that depends on the result is live, so the sentence stays true once edited. */
export function capitalPosition(d: Drafter, test: CapitalTest, brief = false): Phrase {
  if (!d.known(test.ratio)) {
    return d.s`The company’s ${test.requirement} could not be tested${brief ? " on the data supplied." : `. ${d.whyNot(test.ratio)}`}`;
  }
  const verb = test.statutory
    ? d.word(test.ratio, 1, "meets", "meets", "does not meet")
    : d.word(test.ratio, 1, "covers", "covers", "does not cover");
  return d.s`The company ${verb} its ${test.requirement} of ${d.live(test.required)}.
    Shareholders’ funds of ${d.live(test.available)} are ${d.live(test.ratio)} of it,
    a ${d.word(test.surplus, 0, "surplus", "surplus", "shortfall")} of ${d.live(test.surplus, "size")}.`;
}
