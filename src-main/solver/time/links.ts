import { doubled } from '@shared/arrays';

export const NO_LINK = -1;

/** The few routes that carry a load, listed by column. Those that have emptied are dropped as they are met. */
export class Links {
  row: Int32Array;
  load: Float64Array;
  next: Int32Array;
  readonly first: Int32Array;
  private readonly byCell = new Map<number, number>();
  private count = 0;

  constructor(
    rows: number,
    private readonly columns: number,
  ) {
    this.row = new Int32Array(4 * (rows + columns));
    this.load = new Float64Array(this.row.length);
    this.next = new Int32Array(this.row.length);
    this.first = new Int32Array(columns).fill(NO_LINK);
  }

  /** The route's link, which is made if need be. */
  at(row: number, column: number): number {
    const known = this.byCell.get(row * this.columns + column);
    if (known !== undefined) return known;
    if (this.count === this.row.length) this.grow();
    const link = this.count++;
    this.byCell.set(row * this.columns + column, link);
    this.row[link] = row;
    this.next[link] = this.first[column];
    this.first[column] = link;
    return link;
  }

  /** Between phases only, as it changes the lists. */
  dropEmpty(column: number): void {
    const { load, next, first } = this;
    for (let link = first[column], kept = NO_LINK; link !== NO_LINK; link = next[link]) {
      if (load[link] > 0) {
        kept = link;
        continue;
      }
      if (kept === NO_LINK) first[column] = next[link];
      else next[kept] = next[link];
      this.byCell.delete(this.row[link] * this.columns + column);
    }
  }

  loads(): Map<number, number> {
    const loads = new Map<number, number>();
    this.byCell.forEach((link, cell) => this.load[link] > 0 && loads.set(cell, this.load[link]));
    return loads;
  }

  private grow(): void {
    this.row = doubled(this.row);
    this.load = doubled(this.load);
    this.next = doubled(this.next);
  }
}
