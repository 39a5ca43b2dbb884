// How entered charges sit beside computed ones.
import type { Definition, Valuation } from "@/lib/figures/definition";
import { figuresIn, withInputs } from "@/lib/figures/evaluation";
import { nilUnlessEntered, valueOf } from "@/lib/figures/terms";
import type { Term } from "@/lib/figures/types";

export const isEntered = (term: Term): boolean =>
  term.kind === "figure" && term.figure.entry !== undefined;

/** A charge that is nil only because nothing under it applies does not contradict an entered one. */
export function openToEntry(definition: Definition): Definition {
  if (definition.role || definition.range?.[0] !== 0 || definition.unit !== "money")
    return definition;
  const formula = (v: Valuation): Term => {
    const term = definition.formula(v);
    if (valueOf(term) !== 0) return term;
    const bare = withInputs(figuresIn(term)).every(
      (input) => input.role === "parameter" || (!input.entry && !valueOf(input)),
    );
    return bare && term.kind !== "stated"
      ? nilUnlessEntered("Nothing in the data bears this risk.")
      : term;
  };
  return { ...definition, formula };
}
