/** How a field's cells follow their places when those are inserted, deleted or reordered. */
import type { Place } from './problem';

/** The new list of places, each an old position or a new place. */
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

/** Consecutive places that stay together, and so are copied together. `source` is NaN for a new place. */
interface Segment {
  readonly source: number;
  readonly target: number;
  length: number;
}

function segmentsOf(order: Order): Segment[] {
  const segments: Segment[] = [];
  order.forEach((entry, target) => {
    const last = segments.at(-1);
    if (last && last.source + last.length === entry) last.length++;
    else segments.push({ source: typeof entry === 'number' ? entry : NaN, target, length: 1 });
  });
  return segments;
}

/**
 * Moves a field's values to follow their places. A new place's cells are NaN, or 0 in an array of bytes. With
 * `mayReuse`, the old array may be overwritten, as allocating takes several times as long as copying.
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
  const segments = segmentsOf(order);
  // Cells that move up are copied last to first, and cells that move down first to last, so none is overwritten too
  // soon.
  const grows = order.length > places;
  const isInPlace =
    mayReuse &&
    length >= FEWEST_WITH_ROOM &&
    values.byteOffset + bytes <= values.buffer.byteLength &&
    onlyInsertsOrDeletes(segments, grows, places);
  const room = length >= FEWEST_WITH_ROOM ? Math.ceil(bytes * ROOM_TO_GROW) : 0;
  const moved = isInPlace
    ? new make(values.buffer, values.byteOffset, length)
    : new make(new ArrayBuffer(bytes + room), 0, length);
  if (grows) segments.reverse();
  for (let k = 0; k < outer; k++) {
    const list = grows ? outer - 1 - k : k;
    for (const segment of segments) {
      const start = (list * places + segment.source) * inner;
      const at = (list * order.length + segment.target) * inner;
      if (segment.source >= 0) moved.set(values.subarray(start, start + segment.length * inner), at);
      else moved.fill(NaN, at, at + inner);
    }
  }
  return moved;
}

function onlyInsertsOrDeletes(segments: readonly Segment[], grows: boolean, places: number): boolean {
  const old = segments.filter(({ source }) => source >= 0);
  const isInOrder = old.every(({ source }, k) => k === 0 || source > old[k - 1].source);
  return (
    isInOrder &&
    (grows ? old.reduce((sum, { length }) => sum + length, 0) === places : old.length === segments.length)
  );
}

/**
 * Like `moveValues`, for cells in a map. `positions` has a number, the new position, for each old place that is
 * kept.
 */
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
