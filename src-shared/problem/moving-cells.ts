/** How a field's cells follow their places when those are inserted, deleted or reordered. */
import type { Place } from './problem';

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

/** A large matrix has this share of room to spare, so that a few more places need no new memory. */
export const ROOM_TO_GROW = 1 / 32;
const FEWEST_WITH_ROOM = 100_000;

/** Places that stay together, and so are copied together. `source` is NaN for a new one. */
interface Run {
  readonly source: number;
  readonly target: number;
  length: number;
}

function runsOf(order: Order): Run[] {
  const runs: Run[] = [];
  order.forEach((entry, target) => {
    const last = runs.at(-1);
    if (last && last.source + last.length === entry) last.length++;
    else runs.push({ source: typeof entry === 'number' ? entry : NaN, target, length: 1 });
  });
  return runs;
}

/**
 * A new place's cells are NaN, which a byte stores as 0. If it `mayReuse` the array's memory, the old array is
 * spoilt. Fresh memory takes several times as long as the copying does.
 */
export function moveValues<Values extends Float64Array | Uint8Array>(
  values: Values,
  order: Order,
  { outer, places, inner }: Nesting,
  mayReuse: boolean,
): Values {
  const make = values.constructor as new (buffer: ArrayBufferLike, offset: number, length: number) => Values;
  const length = outer * order.length * inner;
  const bytes = length * values.BYTES_PER_ELEMENT;
  const runs = runsOf(order);
  // Going from the far end, cells that all move up overwrite none that are yet to move. So too the other way.
  const grows = order.length > places;
  const isInPlace =
    mayReuse &&
    length >= FEWEST_WITH_ROOM &&
    values.byteOffset + bytes <= values.buffer.byteLength &&
    onlyInsertsOrDeletes(runs, grows, places);
  const room = length >= FEWEST_WITH_ROOM ? Math.ceil(bytes * ROOM_TO_GROW) : 0;
  const moved = isInPlace
    ? new make(values.buffer, values.byteOffset, length)
    : new make(new ArrayBuffer(bytes + room), 0, length);
  if (grows) runs.reverse();
  for (let k = 0; k < outer; k++) {
    const list = grows ? outer - 1 - k : k;
    for (const run of runs) {
      const start = (list * places + run.source) * inner;
      const at = (list * order.length + run.target) * inner;
      if (run.source >= 0) moved.set(values.subarray(start, start + run.length * inner), at);
      else moved.fill(NaN, at, at + inner);
    }
  }
  return moved;
}

function onlyInsertsOrDeletes(runs: readonly Run[], grows: boolean, places: number): boolean {
  const old = runs.filter(({ source }) => source >= 0);
  const isInOrder = old.every(({ source }, k) => k === 0 || source > old[k - 1].source);
  return (
    isInOrder &&
    (grows ? old.reduce((sum, { length }) => sum + length, 0) === places : old.length === runs.length)
  );
}

/** The same for cells that are listed by index. `positions` has each old place's new position, unless it is deleted. */
export function moveListed<Value>(
  listed: ReadonlyMap<number, Value>,
  positions: Order,
  placesAfter: number,
  { places, inner }: Nesting,
): Map<number, Value> {
  const moved = new Map<number, Value>();
  for (const [index, value] of listed) {
    const position = positions[Math.floor(index / inner) % places];
    const list = Math.floor(index / inner / places);
    if (typeof position === 'number')
      moved.set((list * placesAfter + position) * inner + (index % inner), value);
  }
  return moved;
}
