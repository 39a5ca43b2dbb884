// A risk that is known only by its size at two percentiles.

/** The standard normal's 95th and 99.5th percentiles. */
export const Z_95 = 1.6448536269515;
export const Z_995 = 2.5758293035489;

/** The loss when a risk turns out at its 0.5th, 5th, 95th and 99.5th percentiles. At its median there is none. */
export type Outcomes = [number, number, number, number];

/** Straight from nil through the two sizes, and straight on past them. `z` is not negative. */
export const atDraw = (at95: number, at995: number, z: number): number =>
  z <= Z_95 ? (at95 * z) / Z_95 : at95 + ((at995 - at95) * (z - Z_95)) / (Z_995 - Z_95);

/** `z` is a standard normal draw. */
export const lossAt = (outcomes: Outcomes, z: number): number =>
  z < 0 ? atDraw(outcomes[1], outcomes[0], -z) : atDraw(outcomes[2], outcomes[3], z);
