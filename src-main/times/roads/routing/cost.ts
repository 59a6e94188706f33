/**
 * The cost of a path is three whole numbers in one double: its exits from private roads, its time in tenths of a
 * second, and its length in metres, in that order of weight. Sums are exact, so the best path has the same time and
 * length whichever end it is searched from, and in whatever order. There is room for 38 days and 16,000 km.
 */

export const TENTH = 2 ** 24;
export const EXIT = 2 ** 49;

export const costOf = (exits: number, tenths: number, metres: number): number =>
  exits * EXIT + tenths * TENTH + metres;

export const exitsIn = (cost: number): number => Math.floor(cost / EXIT);
export const tenthsIn = (cost: number): number => Math.floor((cost - exitsIn(cost) * EXIT) / TENTH);
export const metresIn = (cost: number): number => cost - Math.floor(cost / TENTH) * TENTH;

/** Converts a speed to tenths of a second for each metre. */
export const tenthsPerMetre = (kmh: number): number => 36 / kmh;
export const TENTHS_IN_SECOND = 10;
