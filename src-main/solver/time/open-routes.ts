import type { Network } from '../network';
import type { RouteList } from '../route-index';

export const WORD_BITS = 32;
export const NO_COLUMN = -1;

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * The routes that arrive by a limit and can still take more, as one bitset per row.
 * A row is brought up to a new limit only when a search reaches it.
 */
export class OpenRoutes {
  readonly wordsPerRow: number;
  /** It reaches at least to the limit, and begins no later. */
  listed: RouteList;
  private limit = -Infinity;
  private readonly words: Int32Array;
  private readonly full: Int32Array;
  private readonly builtFor: Float64Array;
  /** Which of a row's words have any route, so that a sparse row is quick to go through. */
  private readonly occupied: Uint16Array;
  private readonly occupiedCount: Int32Array;
  /** How far `nextAmong` has got in each row's occupied words. */
  private readonly passed: Int32Array;

  constructor(private readonly network: Network) {
    const { rows, columns, capacity } = network;
    this.listed = network.index.first;
    this.wordsPerRow = Math.ceil(columns / WORD_BITS);
    this.words = new Int32Array(rows * this.wordsPerRow);
    this.full = new Int32Array(capacity ? this.words.length : 0);
    this.builtFor = new Float64Array(rows).fill(-Infinity);
    this.occupied = new Uint16Array(this.words.length);
    this.occupiedCount = new Int32Array(rows);
    this.passed = new Int32Array(rows);
    if (!capacity) return;
    for (let cell = capacity.indexOf(0); cell >= 0; cell = capacity.indexOf(0, cell + 1)) {
      this.setFull(Math.floor(cell / columns), cell % columns, true);
    }
  }

  raiseLimit(limit: number): void {
    const { index } = this.network;
    this.limit = limit;
    if (limit > this.listed.horizon)
      this.listed = limit === Infinity ? index.whole : index.routesAfter(limit);
  }

  /** Must come before the row is read. It also sends `nextAmong` back to the row's start. */
  visit(row: number): void {
    this.passed[row] = 0;
    if (this.builtFor[row] !== this.limit) this.build(row);
  }

  addTo(columns: Int32Array, row: number): void {
    const { words, occupied } = this;
    const first = row * this.wordsPerRow;
    for (let k = first, end = first + this.occupiedCount[row]; k < end; k++)
      columns[occupied[k]] |= words[first + occupied[k]];
  }

  /** The row's first open column among `columns`, which may only shrink between calls. */
  nextAmong(columns: Int32Array, row: number): number {
    const { words, occupied } = this;
    const first = row * this.wordsPerRow;
    for (let k = this.passed[row], count = this.occupiedCount[row]; k < count; k++) {
      const at = occupied[first + k];
      const word = words[first + at] & columns[at];
      if (word === 0) continue;
      this.passed[row] = k;
      return at * WORD_BITS + lowestBit(word);
    }
    return NO_COLUMN;
  }

  setFull(row: number, column: number, isFull: boolean): void {
    const at = row * this.wordsPerRow + (column >>> 5);
    const bit = 1 << column;
    this.full[at] = isFull ? this.full[at] | bit : this.full[at] & ~bit;
    this.words[at] = isFull ? this.words[at] & ~bit : this.words[at] | bit;
  }

  private build(row: number): void {
    const { limit, listed, words, full, wordsPerRow } = this;
    const { whole } = this.network.index;
    const first = row * wordsPerRow;
    if (listed !== whole && this.builtFor[row] >= listed.floor)
      markListed(words, first, listed.columns[row], listed.arrivals[row], limit);
    else markAll(words, first, whole.arrivals[row], limit);
    // A full route may open again, so its word counts as occupied.
    for (let at = first; at < first + wordsPerRow && at < full.length; at++) words[at] |= full[at];
    this.occupiedCount[row] = listOccupied(words, first, wordsPerRow, this.occupied);
    for (let at = first; at < first + wordsPerRow && at < full.length; at++) words[at] &= ~full[at];
    this.builtFor[row] = limit;
  }
}

// None of these branches on a route: whether it is open is as good as random.

function markListed(
  words: Int32Array,
  first: number,
  columns: Int32Array,
  arrivals: Float64Array,
  limit: number,
): void {
  for (let k = 0; k < columns.length; k++)
    words[first + (columns[k] >>> 5)] |= +(arrivals[k] <= limit) << columns[k];
}

function markAll(words: Int32Array, first: number, arrivals: Float64Array, limit: number): void {
  for (let at = first, from = 0; from < arrivals.length; at++, from += WORD_BITS) {
    let word = 0;
    for (let column = from, end = Math.min(from + WORD_BITS, arrivals.length); column < end; column++)
      word |= +(arrivals[column] <= limit) << column;
    words[at] = word;
  }
}

function listOccupied(words: Int32Array, first: number, length: number, into: Uint16Array): number {
  let count = 0;
  for (let at = 0; at < length; at++) {
    into[first + count] = at;
    count += +(words[first + at] !== 0);
  }
  return count;
}
