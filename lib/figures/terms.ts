// The operations of a formula. Each returns a node that holds its value and its operands, so the
// result of a calculation is also its trace.
import type { Need, Operator, Outcome, Term, Unit } from "./types";

const known = (value: number): Outcome => ({ state: "known", value: value + 0 });

export function valueOf(holder: { outcome: Outcome }): number | null {
  return holder.outcome.state === "known" ? holder.outcome.value : null;
}

export function constant(value: number, unit: Unit = "number"): Term {
  return { kind: "constant", unit, outcome: known(value) };
}

export function stated(value: number, unit: Unit, why: string): Term {
  return { kind: "stated", unit, outcome: known(value), why };
}

export const nil = (why: string): Term => stated(0, "money", why);

/** A default that the actuary is expected to replace, so an entry never contradicts it. */
export function nilUnlessEntered(why: string, notModelled = false): Term {
  return {
    kind: "stated",
    unit: "money",
    outcome: known(0),
    why,
    unlessEntered: true,
    notModelled,
  };
}

export const notModelled = (): Term =>
  nilUnlessEntered("The method does not model this risk. It is nil unless entered.", true);

export function missing(unit: Unit, need: Need): Term {
  return { kind: "stated", unit, outcome: { state: "missing", needs: [need] }, why: need.label };
}

/** Whether it is a worker's result, which nobody can supply. */
export const isAwaited = ({ name }: Need): boolean => name === "valuation";

export function noValue(unit: Unit, reason: string): Term {
  return { kind: "stated", unit, outcome: { state: "undefined", reason }, why: reason };
}

/** All that some inputs lack. Where only one lacks anything, its outcome serves as it is. */
function lacking(inputs: Term[]): Outcome | undefined {
  let first: Outcome | undefined;
  let needs: Map<string, Need> | undefined;
  for (const { outcome } of inputs) {
    if (outcome.state !== "missing" || outcome === first) continue;
    if (first?.state === "missing") {
      needs ??= new Map(first.needs.map((need) => [need.date + need.label, need]));
      for (const need of outcome.needs) needs.set(need.date + need.label, need);
    } else first = outcome;
  }
  return needs ? { state: "missing", needs: [...needs.values()] } : first;
}

/** Computes only when every input is known. Otherwise it passes on all that they lack. */
function outcomeOf(inputs: Term[], compute: (values: number[]) => number | string): Outcome {
  const values = new Array<number>(inputs.length);
  for (let at = 0; at < inputs.length; at++) {
    const { outcome } = inputs[at]!;
    if (outcome.state !== "known") return lacking(inputs) ?? outcome;
    values[at] = outcome.value;
  }
  const result = compute(values);
  if (typeof result === "string") return { state: "undefined", reason: result };
  if (Number.isFinite(result)) return known(result);
  return { state: "undefined", reason: "Its inputs give no finite result." };
}

function operation(
  operator: Operator,
  unit: Unit,
  operands: Term[],
  compute: (values: number[]) => number | string,
): Term {
  return { kind: "operation", operator, unit, operands, outcome: outcomeOf(operands, compute) };
}

function commonUnit(terms: Term[]): Unit {
  let common: Unit = "number";
  for (const { unit } of terms) {
    if (common === "number") common = unit;
    else if (unit !== common && unit !== "number")
      throw new TypeError(`A formula mixes ${common} and ${unit}.`);
  }
  return common;
}

/** Callers decide what an empty list means, since it may be nil or unknown. */
export function sum(terms: Term[]): Term {
  if (!terms[0]) throw new RangeError("A sum needs at least one term.");
  if (terms.length === 1) return terms[0];
  return operation("sum", commonUnit(terms), terms, (values) => values.reduce((a, b) => a + b));
}

export const plus = (...terms: Term[]): Term => sum(terms);

const DUST = 1e-14;

export function minus(...terms: [Term, Term, ...Term[]]): Term {
  return operation("minus", commonUnit(terms), terms, (values) => {
    const difference = values.reduce((a, b) => a - b);
    // What rounding leaves of two equal amounts is nil, as it is in a spreadsheet.
    return Math.abs(difference) < DUST * Math.abs(values[0] ?? 0) ? 0 : difference;
  });
}

export function times(...terms: Term[]): Term {
  const unit = terms.some((term) => term.unit === "money") ? "money" : commonUnit(terms);
  return operation("times", unit, terms, (values) => values.reduce((a, b) => a * b));
}

export function over(top: Term, bottom: Term): Term {
  const scaled = top.unit === "money" && (bottom.unit === "ratio" || bottom.unit === "number");
  if (!scaled) commonUnit([top, bottom]);
  return operation("over", scaled ? "money" : "ratio", [top, bottom], (values) => {
    if (values[1] !== 0) return values.reduce((a, b) => a / b);
    const divisor = bottom.kind === "figure" ? `“${bottom.figure.label}”, which` : "an amount that";
    return `It divides by ${divisor} is zero.`;
  });
}

export function higherOf(...terms: Term[]): Term {
  return operation("higher", commonUnit(terms), terms, (values) => Math.max(...values));
}

export function lowerOf(...terms: Term[]): Term {
  return operation("lower", commonUnit(terms), terms, (values) => Math.min(...values));
}

export const atLeastZero = (term: Term): Term => higherOf(constant(0), term);

export function ifAbove(left: Term, right: Term, then: Term, otherwise: Term): Term {
  const operands = [left, right, then, otherwise];
  return operation("if_above", commonUnit([then, otherwise]), operands, (values) => {
    const [a, b, yes, no] = values as [number, number, number, number];
    return a > b ? yes : no;
  });
}

export function squareRoot(term: Term, unit: Unit = "money"): Term {
  return operation("root", unit, [term], ([square = NaN]) =>
    square < 0 ? "It takes the root of a negative amount." : Math.sqrt(square),
  );
}

/** √(Σ Σ correlation × charge × charge), with each pair written once. */
export function aggregate(charges: Term[], correlation: (i: number, j: number) => Term): Term {
  const parts = charges.map((charge) => times(charge, charge));
  const twice = constant(2);
  for (let i = 0; i < charges.length; i++) {
    for (let j = i + 1; j < charges.length; j++) {
      const coefficient = correlation(i, j);
      // A parameter of zero stays in the formula, where a reviewer can change it.
      if (coefficient.kind === "figure" || valueOf(coefficient) !== 0)
        parts.push(times(twice, coefficient, charges[i]!, charges[j]!));
    }
  }
  return operation("root", "money", [sum(parts)], ([variance = NaN]) =>
    variance < 0 ? "The correlations give a negative variance." : Math.sqrt(variance),
  );
}

/** `compute` runs only when every input is known. It returns a value, or why there is none. */
export function engine(
  about: { name: string; unit: Unit; basis: string[]; inputs: Term[] },
  compute: () => number | string,
): Term {
  const { name, unit, basis, inputs } = about;
  return { kind: "engine", name, unit, basis, inputs, outcome: outcomeOf(inputs, compute) };
}
