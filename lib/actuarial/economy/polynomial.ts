// A polynomial in several variables, through the values of a smooth function at nested points:
// Newton's form on Leja points, without the terms that are high in several variables at once.

const CANDIDATES = 256;
/** A term's degrees are the digits of its key, in this base. */
const BASE = 32;
export const MOST_DEGREE = BASE - 1;

/** One variable. Its first point is zero, so every term but the constant is nil when all are at rest. */
export class Axis {
  readonly points = [0];
  /** Keeps the products of distances near one. */
  readonly scale: number;

  constructor(low: number, high: number, degree: number) {
    this.scale = high > low ? 4 / (high - low) : 0;
    const places = Array.from(
      { length: CANDIDATES + 1 },
      (_, at) => low + ((high - low) * (1 - Math.cos((Math.PI * at) / CANDIDATES))) / 2,
    );
    const distances = places.map(() => 1);
    // Each point is as far as can be from those before it.
    while (this.scale && this.points.length <= degree) {
      const last = this.points.at(-1)!;
      places.forEach((place, at) => (distances[at]! *= Math.abs(place - last) * this.scale));
      this.points.push(places[distances.indexOf(Math.max(...distances))]!);
    }
  }

  get degree(): number {
    return this.points.length - 1;
  }
}

export const degreeIn = (key: number, axis: number): number => (key >> (5 * axis)) % BASE;
export const unitOf = (axis: number): number => 1 << (5 * axis);

/** A little over 1 keeps more of the terms that mix variables. */
const ROUNDNESS = 1.15;

/** The keys of the terms within these degrees, ascending. A term's key also names its point. */
export function termsWithin(degrees: number[]): number[] {
  const keys: number[] = [];
  const extend = (key: number, axis: number, room: number): void => {
    if (axis < 0) return void keys.push(key);
    extend(key, axis - 1, room);
    for (let degree = 1; degree <= degrees[axis]!; degree++) {
      const left = room - (degree / degrees[axis]!) ** ROUNDNESS;
      if (left > -1e-9) extend(key + degree * unitOf(axis), axis - 1, left);
    }
  };
  extend(0, degrees.length - 1, 1);
  return keys;
}

/** Each term's coefficient, by divided differences along one axis after another. */
export function coefficientsOf(
  axes: Axis[],
  keys: number[],
  valueAt: (key: number) => number,
): Float64Array {
  const values = Float64Array.from(keys, valueAt);
  const places = new Map(keys.map((key, at) => [key, at]));
  axes.forEach(({ points, scale }, axis) => {
    for (const key of keys) {
      if (degreeIn(key, axis) || !places.has(key + unitOf(axis))) continue;
      const line: number[] = [];
      for (let next = key; line.length < points.length && places.has(next); next += unitOf(axis))
        line.push(places.get(next)!);
      for (let order = 1; order < line.length; order++)
        for (let k = line.length - 1; k >= order; k--)
          values[line[k]!] =
            (values[line[k]!]! - values[line[k - 1]!]!) /
            ((points[k]! - points[k - order]!) * scale);
    }
  });
  return values;
}

/** Sums its terms in groups, so that one pass also says which variables a change comes from. */
export class Polynomial {
  /** Each group's sum at the last place evaluated. The constant is left out. */
  readonly sums: Float64Array;
  private readonly coefficients: Float64Array;
  /** A term is an earlier one times a variable's distance from one of its points. */
  private readonly earlier: Int32Array;
  private readonly distance: Int32Array;
  private readonly ends: Int32Array;
  private readonly terms: Float64Array;
  private readonly distances: Float64Array;

  /** A term's group must be no lower than those of its factors. */
  constructor(
    private readonly axes: Axis[],
    coefficients: Map<number, number>,
    groups: { count: number; of(key: number): number },
    negligible: number,
  ) {
    const axisOf = (key: number): number => axes.findIndex((_, axis) => degreeIn(key, axis));
    const kept = new Map<number, number>();
    for (const [key, value] of coefficients) {
      if (Math.abs(value) <= negligible) continue;
      for (let own = key; own && !kept.has(own); own -= unitOf(axisOf(own)))
        kept.set(own, groups.of(own));
    }
    const keys = [0, ...[...kept.keys()].sort((a, b) => kept.get(a)! - kept.get(b)! || a - b)];
    const places = new Map(keys.map((key, at) => [key, at]));
    this.coefficients = Float64Array.from(keys, (key) => coefficients.get(key) ?? 0);
    this.earlier = Int32Array.from(keys, (key) => key && places.get(key - unitOf(axisOf(key)))!);
    this.distance = Int32Array.from(
      keys,
      (key) => key && BASE * axisOf(key) + degreeIn(key, axisOf(key)) - 1,
    );
    this.ends = new Int32Array(groups.count).fill(1);
    for (const group of kept.values())
      for (let later = group; later < groups.count; later++) this.ends[later]!++;
    this.terms = new Float64Array(keys.length).fill(1);
    this.distances = new Float64Array(BASE * axes.length);
    this.sums = new Float64Array(groups.count);
  }

  get constant(): number {
    return this.coefficients[0]!;
  }

  /** Fills `sums`, and gives their total. */
  evaluate(place: Float64Array): number {
    const { axes, coefficients, earlier, distance, ends, terms, distances, sums } = this;
    for (let axis = 0; axis < axes.length; axis++) {
      const { points, scale } = axes[axis]!;
      for (let k = 0; k < points.length; k++)
        distances[BASE * axis + k] = (place[axis]! - points[k]!) * scale;
    }
    let total = 0;
    for (let group = 0, at = 1; group < ends.length; group++) {
      let sum = 0;
      for (const end = ends[group]!; at < end; at++)
        sum += coefficients[at]! * (terms[at] = terms[earlier[at]!]! * distances[distance[at]!]!);
      total += sums[group] = sum;
    }
    return total;
  }
}
