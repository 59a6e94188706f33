/**
 * Sets of columns, with a bit for each column. A set is padded to whole vectors, and the padding is always
 * clear.
 */

/** The address of a set. */
export type Bits = usize;

export const WORD_BITS = 32;
const VECTOR_BYTES: usize = 16;

export function has(set: Bits, column: i32): bool {
  return ((wordAt(set, column) >>> column) & 1) !== 0;
}

export function add(set: Bits, column: i32): void {
  setWord(set, column, wordAt(set, column) | (1 << column));
}

export function remove(set: Bits, column: i32): void {
  setWord(set, column, wordAt(set, column) & ~(1 << column));
}

/** The word that holds a column. */
export function wordAt(set: Bits, column: i32): i32 {
  return load<i32>(set + (usize(column >>> 5) << 2));
}

export function setWord(set: Bits, column: i32, word: i32): void {
  store<i32>(set + (usize(column >>> 5) << 2), word);
}

/** One set for each row, all empty at first. */
export class BitRows {
  readonly bytesPerRow: usize;
  private readonly start: usize;

  constructor(rows: i32, columns: i32) {
    const bytesPerRow = usize((columns + 127) >>> 7) * VECTOR_BYTES;
    this.bytesPerRow = bytesPerRow;
    this.start = heap.alloc(usize(rows) * bytesPerRow);
    memory.fill(this.start, 0, usize(rows) * bytesPerRow);
  }

  of(row: i32): Bits {
    return this.start + usize(row) * this.bytesPerRow;
  }
}

export function emptySet(columns: i32): Bits {
  return new BitRows(1, columns).of(0);
}

export function addAll(set: Bits, others: Bits, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR_BYTES)
    v128.store(set + at, v128.or(v128.load(set + at), v128.load(others + at)));
}

export function keepOnly(set: Bits, others: Bits, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR_BYTES)
    v128.store(set + at, v128.and(v128.load(set + at), v128.load(others + at)));
}

export function removeAll(set: Bits, others: Bits, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR_BYTES)
    v128.store(set + at, v128.andnot(v128.load(set + at), v128.load(others + at)));
}

export function sizeOf(set: Bits, bytes: usize): i32 {
  let size: i64 = 0;
  for (let at: usize = 0; at < bytes; at += 8) size += popcnt(load<i64>(set + at));
  return i32(size);
}

export const NO_COLUMN = -1;

/** The first column that is in both sets, or NO_COLUMN. The sets must have no column in common before `from`. */
export function firstInBoth(one: Bits, other: Bits, from: i32, bytes: usize): i32 {
  for (let at = usize(from >>> 7) * VECTOR_BYTES; at < bytes; at += VECTOR_BYTES) {
    const both = v128.and(v128.load(one + at), v128.load(other + at));
    if (!v128.any_true(both)) continue;
    const low = i64x2.extract_lane(both, 0);
    return i32(at << 3) + i32(low !== 0 ? ctz(low) : 64 + ctz(i64x2.extract_lane(both, 1)));
  }
  return NO_COLUMN;
}
