/** The loops that see every route, two values at a time. Rows and vectors have room to be read past their end. */
import { Bits, setWord, WORD_BITS, wordAt } from './bits';

/** The address of some doubles. */
export type Doubles = usize;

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

/** Makes `set` the places of the values that are at most `limit`. NaN never is. */
export function markUpTo(set: Bits, values: Doubles, count: i32, limit: f64): void {
  const limits = f64x2.splat(limit);
  for (let at = set, end = values + (usize(count) << 3); values < end; values += 128, at += 2) {
    const lanes = i8x16.narrow_i16x8_s(eightUpTo(values, limits), eightUpTo(values + 64, limits));
    store<u16>(at, i8x16.bitmask(lanes));
  }
  clearPast(set, count);
}

function twoUnder(weights: Doubles, worth: Doubles, bars: Doubles, scale: v128, own: v128, bar: v128): v128 {
  const reduced = f64x2.add(f64x2.sub(f64x2.mul(v128.load(weights), scale), v128.load(worth)), own);
  return f64x2.lt(reduced, f64x2.pmax(v128.load(bars), bar));
}

/** Of 32 routes, those whose weight × scale − worth + own is under the row's bar or the column's. */
export function wordUnder(
  weights: Doubles,
  worth: Doubles,
  bars: Doubles,
  scale: f64,
  own: f64,
  bar: f64,
): i32 {
  const scales = f64x2.splat(scale);
  const owns = f64x2.splat(own);
  const rowBar = f64x2.splat(bar);
  let word = 0;
  for (let shift = 0; shift < WORD_BITS; shift += 8, weights += 64, worth += 64, bars += 64) {
    const lanes = packed(
      twoUnder(weights, worth, bars, scales, owns, rowBar),
      twoUnder(weights + 16, worth + 16, bars + 16, scales, owns, rowBar),
      twoUnder(weights + 32, worth + 32, bars + 32, scales, owns, rowBar),
      twoUnder(weights + 48, worth + 48, bars + 48, scales, owns, rowBar),
    );
    word |= i16x8.bitmask(lanes) << shift;
  }
  return word;
}

/**
 * Lowers each of `least` to the value in its place, and returns the least value. NaN is passed over, and so is
 * any place where `skipped` has all bits set, which must be so past the end.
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

/** The most of worth − weight × scale over the routes that arrive by `limit`. `worth` is padded with -Infinity. */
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

/** Lowers each worth to own + weight × scale, where the route arrives by `limit`. */
export function lowerWorth(
  worth: Doubles,
  weights: Doubles,
  arrivals: Doubles,
  count: i32,
  scale: f64,
  own: f64,
  limit: f64,
): void {
  const scales = f64x2.splat(scale);
  const owns = f64x2.splat(own);
  const limits = f64x2.splat(limit);
  for (let at: usize = 0; at < usize(count) << 3; at += 16) {
    const through = f64x2.add(f64x2.mul(v128.load(weights + at), scales), owns);
    const usable = v128.or(through, v128.not(f64x2.le(v128.load(arrivals + at), limits)));
    v128.store(worth + at, f64x2.pmin(v128.load(worth + at), usable));
  }
}
