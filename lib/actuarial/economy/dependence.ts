// Makes risks move together as a two-level correlation matrix says: a normal copula.
import type { Random } from "../random";

export type Correlations = number[][];

const DUST = 1e-10;

/** The lower triangle L with L Lᵀ equal to the matrix, or `null` when no risks could be so correlated. */
function cholesky(matrix: Correlations): number[][] | null {
  const lower: number[][] = [];
  for (const [i, row] of matrix.entries()) {
    const own: number[] = (lower[i] = []);
    for (let j = 0; j <= i; j++) {
      const rest = own.reduce((left, each, k) => left - each * lower[j]![k]!, row[j]!);
      const pivot = lower[j]![j] ?? 0;
      if (j === i ? rest < -DUST : !pivot && Math.abs(rest) > Math.sqrt(DUST)) return null;
      own[j] = j === i ? (rest > DUST ? Math.sqrt(rest) : 0) : pivot && rest / pivot;
    }
  }
  return lower;
}

/** A standard formula's matrix need not be a possible one. It is then weakened, 1% at a time. */
export function attainable(matrix: Correlations): Correlations {
  for (let kept = 100; ; kept--) {
    const trial = matrix.map((row, i) => row.map((each, j) => (i === j ? 1 : (each * kept) / 100)));
    if (cholesky(trial)) return trial;
  }
}

/**
 * One matrix for the risks of every module. Two modules meet only through their totals, so that
 * normal losses of these `sizes` add up exactly as the formula adds them, module by module.
 */
export function joined(
  modules: { within: Correlations; sizes: number[] }[],
  between: Correlations,
): Correlations {
  const across = attainable(between);
  const risks = modules.flatMap(({ within: given, sizes }, module) => {
    const within = attainable(given);
    const weighted = (row: number[]): number => row.reduce((sum, x, j) => sum + x * sizes[j]!, 0);
    const covariances = within.map(weighted);
    const total = Math.sqrt(Math.max(0, weighted(covariances)));
    return within.map((row, at) => ({ module, row, at, share: total && covariances[at]! / total }));
  });
  return risks.map((one) =>
    risks.map((other) =>
      one.module === other.module
        ? one.row[other.at]!
        : across[one.module]![other.module]! * one.share * other.share,
    ),
  );
}

/** Standard normal draws with these correlations: a column of `count` for each stream. */
export function correlatedNormals(
  matrix: Correlations,
  streams: Random[],
  count: number,
): Float64Array[] {
  const lower = cholesky(attainable(matrix))!;
  const columns = streams.map(() => new Float64Array(count));
  const draws = new Float64Array(streams.length);
  for (let at = 0; at < count; at++) {
    for (let i = 0; i < streams.length; i++) {
      draws[i] = streams[i]!.normal();
      let sum = 0;
      for (let j = 0; j <= i; j++) sum += lower[i]![j]! * draws[j]!;
      columns[i]![at] = sum;
    }
  }
  return columns;
}

/** The places of the values, lowest first. A radix sort on single precision, for its speed. */
function orderOf(values: Float64Array): Uint32Array {
  const count = values.length;
  const keys = new Int32Array(new Float32Array(values).buffer);
  let [order, spare] = [new Uint32Array(count), new Uint32Array(count)];
  for (let at = 0; at < count; at++) {
    // Turned so that the bits run in the order of the numbers.
    keys[at]! ^= (keys[at]! >> 31) | (1 << 31);
    order[at] = at;
  }
  for (let shift = 0; shift < 32; shift += 11) {
    const starts = new Uint32Array(2049);
    for (let at = 0; at < count; at++) starts[((keys[at]! >>> shift) & 2047) + 1]!++;
    for (let digit = 1; digit < 2048; digit++) starts[digit]! += starts[digit - 1]!;
    for (let at = 0; at < count; at++)
      spare[starts[(keys[order[at]!]! >>> shift) & 2047]!++] = order[at]!;
    [order, spare] = [spare, order];
  }
  return order;
}

/**
 * Reorders `values` to rank as `guide` does, which keeps their distribution (Iman and Conover, 1982).
 * A `companion` is moved with them.
 */
export function rankLike(
  guide: Float64Array,
  values: Float64Array,
  companion?: Float64Array,
): void {
  const [from, to] = [orderOf(values), orderOf(guide)];
  for (const column of companion ? [values, companion] : [values]) {
    const before = column.slice();
    for (let rank = 0; rank < to.length; rank++) column[to[rank]!] = before[from[rank]!]!;
  }
}
