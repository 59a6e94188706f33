/** The costs from some snapped places to others, filled in with as few searches as will do. */
import type { OnEdge } from '../graph/geometry';
import type { SearchDirection, RoadNetwork } from '../routing/network';
import type { Forest } from '../routing/forest';
import type { Goal } from '../routing/search';
import { anchorsOf, directCost, type Anchor } from '../routing/snapping';
import type { Cautions } from './cautions';

export const OTHER_DIRECTION = { forward: 'backward', backward: 'forward' } as const;

/**
 * A value for the starts (forward) and for the ends (backward), as a search in each direction sets out from that side.
 */
export type ByDirection<T> = Readonly<Record<SearchDirection, T>>;

export interface FillOptions {
  readonly onShare: (share: number) => void;
  readonly cautions?: Cautions;
}

export class CostTable {
  /**
   * The cost in each cell, with a row for each start. NaN until the cost is known, and Infinity where there is no path.
   */
  readonly costs: Float64Array;
  readonly network: RoadNetwork;

  constructor(
    readonly forest: Forest,
    /** Null for a place that is too far from any road. */
    readonly snapped: ByDirection<readonly (OnEdge | null)[]>,
  ) {
    this.network = forest.network;
    const { indexedGraph } = this.network;
    const [starts, ends] = [snapped.forward, snapped.backward].map((points) =>
      Float64Array.from(points, (point) => (point ? indexedGraph.islandOf(point.edge) : NaN)),
    );
    this.costs = new Float64Array(starts.length * ends.length);
    let cell = 0;
    for (const start of starts) for (const end of ends) this.costs[cell++] = start === end ? NaN : Infinity;
  }

  pointsAt(cell: number): [from: OnEdge | null, to: OnEdge | null] {
    const { forward, backward } = this.snapped;
    return [forward[Math.floor(cell / backward.length)], backward[cell % backward.length]];
  }

  anchors(direction: SearchDirection): Anchor[][] {
    return this.snapped[direction].map((point) => (point ? anchorsOf(this.network, point, direction) : []));
  }

  private cellOf(direction: SearchDirection, origin: number, goal: number): number {
    const width = this.snapped.backward.length;
    return direction === 'forward' ? origin * width + goal : goal * width + origin;
  }

  private unknownFrom(direction: SearchDirection, origin: number): number[] {
    const goals = [...this.snapped[OTHER_DIRECTION[direction]].keys()];
    return goals.filter((goal) => Number.isNaN(this.costs[this.cellOf(direction, origin, goal)]));
  }

  /** How many cells are unknown in each row (forward), and in each column (backward). */
  private unknownCounts(): ByDirection<Int32Array> {
    const forward = new Int32Array(this.snapped.forward.length);
    const backward = new Int32Array(this.snapped.backward.length);
    for (let row = 0, cell = 0; row < forward.length; row++)
      for (let column = 0; column < backward.length; column++, cell++) {
        if (!Number.isNaN(this.costs[cell])) continue;
        forward[row]++;
        backward[column]++;
      }
    return { forward, backward };
  }

  fill(options: FillOptions): void {
    let unknown = this.unknownCounts();
    /** The origins that have more than `share` of their cells unknown. */
    const lacking = (direction: SearchDirection, share = 0): number[] => {
      const most = share * unknown[OTHER_DIRECTION[direction]].length;
      return [...unknown[direction].keys()].filter((origin) => unknown[direction][origin] > most);
    };
    // A new supplier and a new consumer leave a gap in every row and column, and two searches fill them all.
    const rows = lacking('forward', 0.5);
    const columns = lacking('backward', 0.5);
    if (rows.length + columns.length < Math.min(lacking('forward').length, lacking('backward').length)) {
      this.searchFrom('forward', rows, options);
      this.searchFrom('backward', columns, options);
      unknown = this.unknownCounts();
    }
    const starts = lacking('forward');
    const ends = lacking('backward');
    if (starts.length <= ends.length) this.searchFrom('forward', starts, options);
    else this.searchFrom('backward', ends, options);
  }

  private searchFrom(direction: SearchDirection, origins: readonly number[], options: FillOptions): void {
    const { network, forest, costs } = this;
    const { search } = forest;
    const starts = this.anchors(direction);
    const ends = this.anchors(OTHER_DIRECTION[direction]);
    for (const [done, origin] of origins.entries()) {
      options.onShare(done / origins.length);
      const goals = this.unknownFrom(direction, origin).map((goal): Goal & { cell: number } => {
        const cell = this.cellOf(direction, origin, goal);
        const [from, to] = this.pointsAt(cell);
        const direct = from && to ? directCost(network, from, to) : Infinity;
        return { cell, anchors: ends[goal], direct };
      });
      forest.searchFrom(direction, starts[origin], goals);
      const note = options.cautions?.along(search);
      for (const goal of goals) {
        costs[goal.cell] = search.costTo(goal);
        const last = search.anchorTo(goal);
        if (last) note?.(last.junction, goal.cell);
      }
    }
  }
}
