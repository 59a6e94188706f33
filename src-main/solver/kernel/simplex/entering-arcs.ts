import { unfilled } from '../arrays';
import { SimplexArcs } from './arcs';

export const NO_ARC = -1;
const LARGEST_BLOCK = 2048;

/** The simplex's pivot rule: it goes round the arcs a block at a time, and gets several pivots out of each block. */
export class EnteringArcs {
  private cursor: i32 = 0;
  private readonly promising: StaticArray<i32> = unfilled<i32>(LARGEST_BLOCK + 1);
  private promisingCount: i32 = 0;
  private steepest: i64 = 0;
  private steepestAtSearch: i64 = 0;

  constructor(
    private readonly arcs: SimplexArcs,
    private readonly potential: StaticArray<i64>,
  ) {}

  /** Forgets the promising arcs, as the arcs may have been renumbered. */
  restart(): void {
    this.cursor = 0;
    this.promisingCount = 0;
  }

  /**
   * Picks the entering arc, or NO_ARC. The best promising arc of the last block is used while its reduced
   * cost is over half as steep as that block's best was. After that, the next block is searched.
   */
  next(): i32 {
    const remembered = this.bestPromising();
    if (remembered !== NO_ARC && this.steepest < this.steepestAtSearch / 2) return remembered;
    const count = this.arcs.count;
    const block = min(LARGEST_BLOCK, 2 * i32(sqrt(f64(count))) + 16);
    this.promisingCount = 0;
    for (let seen = 0; seen < count && this.promisingCount === 0;) {
      const end = min(this.cursor + block, count);
      this.listPromising(this.cursor, end);
      seen += end - this.cursor;
      this.cursor = end === count ? 0 : end;
    }
    const best = this.bestPromising();
    this.steepestAtSearch = this.steepest;
    return best;
  }

  private listPromising(start: i32, end: i32): void {
    const tail = this.arcs.tail;
    const head = this.arcs.head;
    const cost = this.arcs.cost;
    const promising = this.promising;
    const potential = this.potential;
    let count = 0;
    // Every arc is written, but counted only if its reduced cost is negative. That is faster than a branch
    // that cannot be predicted.
    for (let arc = start; arc < end; arc++) {
      promising[count] = arc;
      count += i32((cost[arc] + potential[tail[arc]] - potential[head[arc]]) >>> 63);
    }
    this.promisingCount = count;
  }

  private bestPromising(): i32 {
    const tail = this.arcs.tail;
    const head = this.arcs.head;
    const cost = this.arcs.cost;
    const promising = this.promising;
    const potential = this.potential;
    let best = NO_ARC;
    let steepest: i64 = 0;
    for (let k = 0, end = this.promisingCount; k < end; k++) {
      const arc = promising[k];
      const slope = cost[arc] + potential[tail[arc]] - potential[head[arc]];
      best = select(arc, best, slope < steepest);
      steepest = min(slope, steepest);
    }
    this.steepest = steepest;
    return best;
  }
}
