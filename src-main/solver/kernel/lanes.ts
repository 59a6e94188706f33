/**
 * The SIMD loops that read every route, two values at a time. Rows and vectors are padded, so that a loop may
 * read past their end.
 */
import { Bits, setWord, WORD_BITS, wordAt } from './bits';

/** The address of some doubles. */
export type Doubles = usize;

/** How many values a loop may read past the end of an array. */
export const OVERRUN = WORD_BITS;

export function valueIn(values: Doubles, index: i32): f64 {
  return load<f64>(values + (usize(index) << 3));
}

/** Packs eight comparisons of two lanes each into eight lanes. */
function packed(a: v128, b: v128, c: v128, d: v128): v128 {
  return i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}

function eightUpTo(values: Doubles, limit: v128): v128 {
  return packed(
    f64x2.le(v128.load(values), limit),
    f64x2.le(v128.load(values, 16), limit),
    f64x2.le(v128.load(values, 32), limit),
    f64x2.le(v128.load(values, 48), limit),
  );
}

function clearPast(set: Bits, count: i32): void {
  if (count % WORD_BITS !== 0) setWord(set, count, wordAt(set, count) & ~(-1 << count));
}

/** Fills `set` with the indices of the values that are at most `limit`. A NaN is never included. */
export function markUpTo(set: Bits, values: Doubles, count: i32, limit: f64): void {
  const limits = f64x2.splat(limit);
  for (let at = set, end = values + (usize(count) << 3); values < end; values += 128, at += 2) {
    const lanes = i8x16.narrow_i16x8_s(eightUpTo(values, limits), eightUpTo(values + 64, limits));
    store<u16>(at, i8x16.bitmask(lanes));
  }
  clearPast(set, count);
}

function twoUnder(
  weights: Doubles,
  worth: Doubles,
  thresholds: Doubles,
  scale: v128,
  rowPotential: v128,
  threshold: v128,
): v128 {
  const reduced = f64x2.add(f64x2.sub(f64x2.mul(v128.load(weights), scale), v128.load(worth)), rowPotential);
  return f64x2.lt(reduced, f64x2.pmax(v128.load(thresholds), threshold));
}

/**
 * Tests 32 routes, and sets the bit of each whose reduced cost (weight × scale − worth + rowPotential) is
 * under the row's threshold or its column's.
 */
export function wordUnder(
  weights: Doubles,
  worth: Doubles,
  thresholds: Doubles,
  scale: f64,
  rowPotential: f64,
  threshold: f64,
): i32 {
  const scales = f64x2.splat(scale);
  const rowPotentials = f64x2.splat(rowPotential);
  const rowThresholds = f64x2.splat(threshold);
  let word = 0;
  for (let shift = 0; shift < WORD_BITS; shift += 8, weights += 64, worth += 64, thresholds += 64) {
    const lanes = packed(
      twoUnder(weights, worth, thresholds, scales, rowPotentials, rowThresholds),
      twoUnder(weights + 16, worth + 16, thresholds + 16, scales, rowPotentials, rowThresholds),
      twoUnder(weights + 32, worth + 32, thresholds + 32, scales, rowPotentials, rowThresholds),
      twoUnder(weights + 48, worth + 48, thresholds + 48, scales, rowPotentials, rowThresholds),
    );
    word |= i16x8.bitmask(lanes) << shift;
  }
  return word;
}

/**
 * Sets each `least[k]` to min(least[k], values[k]), and returns the least of `values`. A NaN is ignored, and so is
 * any index at which `skipped` has all bits set. `skipped` must have all bits set past `count`.
 */
export function lowerTo(least: Doubles, values: Doubles, skipped: Doubles, count: i32): f64 {
  let lanes = f64x2.splat(Infinity);
  for (let at: usize = 0; at < usize(count) << 3; at += 16) {
    const two = v128.or(v128.load(values + at), v128.load(skipped + at));
    v128.store(least + at, f64x2.pmin(v128.load(least + at), two));
    lanes = f64x2.pmin(lanes, two);
  }
  return min(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

/** The greatest worth − weight × scale over the routes that arrive by `limit`. `worth` is padded with -Infinity. */
export function greatestGain(
  worth: Doubles,
  weights: Doubles,
  arrivals: Doubles,
  count: i32,
  scale: f64,
  limit: f64,
): f64 {
  const scales = f64x2.splat(scale);
  const limits = f64x2.splat(limit);
  let lanes = f64x2.splat(-Infinity);
  for (let at: usize = 0; at < usize(count) << 3; at += 16) {
    const gain = f64x2.sub(v128.load(worth + at), f64x2.mul(v128.load(weights + at), scales));
    // All bits set is a NaN, which `pmax` passes over.
    lanes = f64x2.pmax(lanes, v128.or(gain, v128.not(f64x2.le(v128.load(arrivals + at), limits))));
  }
  return max(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

/** Lowers each worth to rowPotential + weight × scale, where the route arrives by `limit`. */
export function lowerWorth(
  worth: Doubles,
  weights: Doubles,
  arrivals: Doubles,
  count: i32,
  scale: f64,
  rowPotential: f64,
  limit: f64,
): void {
  const scales = f64x2.splat(scale);
  const rowPotentials = f64x2.splat(rowPotential);
  const limits = f64x2.splat(limit);
  for (let at: usize = 0; at < usize(count) << 3; at += 16) {
    const through = f64x2.add(f64x2.mul(v128.load(weights + at), scales), rowPotentials);
    const usable = v128.or(through, v128.not(f64x2.le(v128.load(arrivals + at), limits)));
    v128.store(worth + at, f64x2.pmin(v128.load(worth + at), usable));
  }
}
