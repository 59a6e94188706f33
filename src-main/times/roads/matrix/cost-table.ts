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
    this.costs = new Float64Array(snapped.forward.length * snapped.backward.length);
    for (let cell = 0; cell < this.costs.length; cell++) {
      const [from, to] = this.pointsAt(cell);
      this.costs[cell] =
        from && to && indexedGraph.islandOf(from.edge) === indexedGraph.islandOf(to.edge) ? NaN : Infinity;
    }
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

  /** The origins that have more than `share` of their cells unknown. */
  private lacking(direction: SearchDirection, share = 0): number[] {
    const most = share * this.snapped[OTHER_DIRECTION[direction]].length;
    return [...this.snapped[direction].keys()].filter(
      (origin) => this.unknownFrom(direction, origin).length > most,
    );
  }

  fill(options: FillOptions): void {
    // A new supplier and a new consumer leave a gap in every row and column, and two searches fill them all.
    const rows = this.lacking('forward', 0.5);
    const columns = this.lacking('backward', 0.5);
    if (
      rows.length + columns.length <
      Math.min(this.lacking('forward').length, this.lacking('backward').length)
    ) {
      this.searchFrom('forward', rows, options);
      this.searchFrom('backward', columns, options);
    }
    const starts = this.lacking('forward');
    const ends = this.lacking('backward');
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
