import type { Network } from './network';

export const WORD_BITS = 32;

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/**
 * The routes that arrive by a limit and can still take more, as one bitset per row.
 * A row is brought up to a new limit only when a search reaches it, which spares most of the matrix.
 */
export class OpenRoutes {
  readonly wordsPerRow: number;
  readonly words: Int32Array;
  limit = -Infinity;
  private readonly full: Int32Array;
  private readonly builtFor: Float64Array;

  constructor(private readonly network: Network) {
    const { rows, columns, capacity } = network;
    this.wordsPerRow = Math.ceil(columns / WORD_BITS);
    this.words = new Int32Array(rows * this.wordsPerRow);
    this.full = new Int32Array(rows * this.wordsPerRow);
    this.builtFor = new Float64Array(rows).fill(-Infinity);
    if (!capacity) return;
    for (let cell = capacity.indexOf(0); cell >= 0; cell = capacity.indexOf(0, cell + 1)) {
      this.setFull(Math.floor(cell / columns), cell % columns, true);
    }
  }

  /** Where the row's words begin in `words`. */
  rowStart(row: number): number {
    if (this.builtFor[row] !== this.limit) this.build(row);
    return row * this.wordsPerRow;
  }

  setFull(row: number, column: number, isFull: boolean): void {
    const at = row * this.wordsPerRow + (column >>> 5);
    const bit = 1 << column;
    this.full[at] = isFull ? this.full[at] | bit : this.full[at] & ~bit;
    this.words[at] = isFull ? this.words[at] & ~bit : this.words[at] | bit;
  }

  private build(row: number): void {
    const { arrival, columns } = this.network;
    const { limit, words, full, wordsPerRow } = this;
    const end = (row + 1) * columns;
    for (let at = row * wordsPerRow, cell = row * columns; cell < end; at++) {
      const count = Math.min(WORD_BITS, end - cell);
      let word = 0;
      // No branch here: whether a route is open is as good as random.
      for (let bit = 0; bit < count; bit++) word |= Number(arrival[cell + bit] <= limit) << bit;
      words[at] = word & ~full[at];
      cell += count;
    }
    this.builtFor[row] = limit;
  }
}
