import type { Arcs } from './arcs';

export const NO_ARC = -1;
const LARGEST_BLOCK = 2048;

/** The simplex's pivot rule: it goes round the arcs a block at a time, and gets several pivots out of each block. */
export class EnteringArcs {
  private cursor = 0;
  private readonly promising = new Int32Array(LARGEST_BLOCK);
  private promisingCount = 0;
  private steepest = -Infinity;
  private steepestAtSearch = -Infinity;

  constructor(
    private readonly arcs: Arcs,
    private readonly potential: Float64Array,
  ) {}

  /** The arcs may have been renumbered. */
  restart(): void {
    this.cursor = this.promisingCount = 0;
  }

  /** The best of the arcs that were promising lately, while it is half as steep as the best was. Else the next block's best. */
  next(): number {
    const { count } = this.arcs;
    const block = Math.min(this.promising.length, Math.ceil(1.5 * Math.sqrt(count)) + 16);
    const remembered = this.bestPromising();
    if (remembered !== NO_ARC && this.steepest < this.steepestAtSearch / 2) return remembered;
    this.promisingCount = 0;
    for (let seen = 0; seen < count && this.promisingCount === 0;) {
      const end = Math.min(this.cursor + block, count);
      this.listPromising(this.cursor, end);
      seen += end - this.cursor;
      this.cursor = end === count ? 0 : end;
    }
    const best = this.bestPromising();
    this.steepestAtSearch = this.steepest;
    return best;
  }

  private listPromising(start: number, end: number): void {
    const { tail, head, cost, state } = this.arcs;
    const { promising, potential } = this;
    let count = 0;
    for (let arc = start; arc < end; arc++) {
      promising[count] = arc;
      count += +(state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]) < 0);
    }
    this.promisingCount = count;
  }

  private bestPromising(): number {
    const { tail, head, cost, state } = this.arcs;
    const { promising, potential } = this;
    let best = NO_ARC;
    let steepest = 0;
    for (let k = 0; k < this.promisingCount; k++) {
      const arc = promising[k];
      const slope = state[arc] * (cost[arc] + potential[tail[arc]] - potential[head[arc]]);
      if (slope < steepest) {
        steepest = slope;
        best = arc;
      }
    }
    this.steepest = steepest;
    return best;
  }
}
