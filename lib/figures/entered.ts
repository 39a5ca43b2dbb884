import { valueOf } from "./terms";
import type { Figure } from "./types";

const TOLERANCE = 0.005;

/** Whether an entered figure lies more than 0.5% from what its method gives. */
export function enteredDiffers({ entry, role, formula }: Figure): boolean {
  const computed = valueOf(formula);
  const nilUnlessEntered = formula.kind === "stated" && formula.unlessEntered;
  if (!entry || role === "parameter" || nilUnlessEntered || computed === null) return false;
  return Math.abs(entry.value - computed) > TOLERANCE * Math.abs(computed);
}
