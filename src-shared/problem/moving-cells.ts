/** How a field's cells follow their places when those are inserted, deleted or reordered. */
import type { BadValue, Place } from './problem';

/** Each an old position or a new place. */
type Order = readonly (number | Place)[];

/** Seen from one side, any field is `outer` lists of places with `inner` values for each. */
export interface Nesting {
  readonly outer: number;
  readonly places: number;
  readonly inner: number;
}

export function indicesOf(chosen: readonly number[], { outer, places, inner }: Nesting): Int32Array {
  const indices = new Int32Array(outer * chosen.length * inner);
  let count = 0;
  for (let list = 0; list < outer; list++) {
    for (const place of chosen) {
      for (let k = 0; k < inner; k++) indices[count++] = (list * places + place) * inner + k;
    }
  }
  return indices;
}

export function moveValues(values: Float64Array, order: Order, nesting: Nesting): Float64Array {
  const { outer, places, inner } = nesting;
  // Places that stay together are copied together.
  const runs: { source: number; length: number }[] = [];
  for (const entry of order) {
    const last = runs.at(-1);
    if (last && last.source + last.length === entry) last.length++;
    else runs.push({ source: typeof entry === 'number' ? entry : NaN, length: 1 });
  }
  const moved = new Float64Array(outer * order.length * inner);
  for (let list = 0, at = 0; list < outer; list++) {
    for (const { source, length } of runs) {
      const start = (list * places + source) * inner;
      if (source >= 0) moved.set(values.subarray(start, start + length * inner), at);
      else moved.fill(NaN, at, at + inner);
      at += length * inner;
    }
  }
  return moved;
}

export function moveBad(
  bad: Map<number, BadValue>,
  positions: Order,
  placesAfter: number,
  { places, inner }: Nesting,
): Map<number, BadValue> {
  const moved = new Map<number, BadValue>();
  for (const [index, value] of bad) {
    const position = positions[Math.floor(index / inner) % places];
    const list = Math.floor(index / inner / places);
    if (typeof position === 'number')
      moved.set((list * placesAfter + position) * inner + (index % inner), value);
  }
  return moved;
}
