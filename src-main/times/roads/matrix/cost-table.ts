/** The costs from some stops to others, filled in with as few searches as will do. */
import type { OnEdge } from '../graph/geometry';
import type { SearchDirection, RoadNetwork } from '../routing/network';
import type { Forest } from '../routing/forest';
import type { Goal } from '../routing/search';
import { anchorsOf, directCost, type Anchor } from '../routing/stops';
import type { Cautions } from './cautions';

export const OTHER_WAY = { forward: 'backward', backward: 'forward' } as const;

/** Forward the starts, and backward the ends: the stops that a search in that direction sets out from. */
export type ByDirection<T> = Readonly<Record<SearchDirection, T>>;

export interface Filling {
  readonly onShare: (share: number) => void;
  readonly cautions?: Cautions;
}

export class CostTable {
  /** By cell, a row for each start. NaN until it is known, and Infinity where there is no way. */
  readonly costs: Float64Array;
  readonly network: RoadNetwork;

  constructor(
    readonly forest: Forest,
    /** Null for a place that is too far from any road. */
    readonly stops: ByDirection<readonly (OnEdge | null)[]>,
  ) {
    const { atlas } = (this.network = forest.network);
    this.costs = new Float64Array(stops.forward.length * stops.backward.length);
    for (let cell = 0; cell < this.costs.length; cell++) {
      const [from, to] = this.stopsAt(cell);
      this.costs[cell] = from && to && atlas.islandOf(from.edge) === atlas.islandOf(to.edge) ? NaN : Infinity;
    }
  }

  stopsAt(cell: number): [from: OnEdge | null, to: OnEdge | null] {
    const { forward, backward } = this.stops;
    return [forward[Math.floor(cell / backward.length)], backward[cell % backward.length]];
  }

  anchors(direction: SearchDirection): Anchor[][] {
    return this.stops[direction].map((stop) => (stop ? anchorsOf(this.network, stop, direction) : []));
  }

  private cellOf(direction: SearchDirection, origin: number, goal: number): number {
    const width = this.stops.backward.length;
    return direction === 'forward' ? origin * width + goal : goal * width + origin;
  }

  private unknownFrom(direction: SearchDirection, origin: number): number[] {
    const goals = [...this.stops[OTHER_WAY[direction]].keys()];
    return goals.filter((goal) => Number.isNaN(this.costs[this.cellOf(direction, origin, goal)]));
  }

  /** The stops that have more than that share of their cells unknown. */
  private lacking(direction: SearchDirection, share = 0): number[] {
    const most = share * this.stops[OTHER_WAY[direction]].length;
    return [...this.stops[direction].keys()].filter(
      (origin) => this.unknownFrom(direction, origin).length > most,
    );
  }

  fill(filling: Filling): void {
    // A new supplier and a new consumer leave a gap in every row and column, and two searches fill them all.
    const rows = this.lacking('forward', 0.5);
    const columns = this.lacking('backward', 0.5);
    if (
      rows.length + columns.length <
      Math.min(this.lacking('forward').length, this.lacking('backward').length)
    ) {
      this.searchFrom('forward', rows, filling);
      this.searchFrom('backward', columns, filling);
    }
    const starts = this.lacking('forward');
    const ends = this.lacking('backward');
    if (starts.length <= ends.length) this.searchFrom('forward', starts, filling);
    else this.searchFrom('backward', ends, filling);
  }

  private searchFrom(direction: SearchDirection, origins: readonly number[], filling: Filling): void {
    const { network, forest, costs } = this;
    const { search } = forest;
    const starts = this.anchors(direction);
    const ends = this.anchors(OTHER_WAY[direction]);
    for (const [done, origin] of origins.entries()) {
      filling.onShare(done / origins.length);
      const goals = this.unknownFrom(direction, origin).map((goal): Goal & { cell: number } => {
        const cell = this.cellOf(direction, origin, goal);
        const [from, to] = this.stopsAt(cell);
        const direct = from && to ? directCost(network, from, to) : Infinity;
        return { cell, anchors: ends[goal], direct };
      });
      forest.searchFrom(direction, starts[origin], goals);
      const note = filling.cautions?.along(search);
      for (const goal of goals) {
        costs[goal.cell] = search.costTo(goal);
        const last = search.anchorTo(goal);
        if (last) note?.(last.junction, goal.cell);
      }
    }
  }
}
