/** A spatial index of the edges. Neighbouring edges share a box, which makes the R-trees small and quick to build. */
import Flatbush from 'flatbush';
import { narrowingAt, type Graph } from './graph';

const EDGES_IN_BOX = 8;

/** A rectangle in the graph's units. */
export interface GraphBounds {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export class EdgeIndex {
  readonly extent: GraphBounds;
  /** A tree for each tier, or null for a tier with no edges. */
  private readonly trees: (Flatbush | null)[];
  /** The factor on x in the trees, which makes their distances proportional to distances on the ground. */
  private readonly narrowing: number;

  constructor(private readonly graph: Graph) {
    this.narrowing = Math.max(0.01, narrowingAt(graph.y[graph.firstPoint[0]]));
    this.trees = graph.tierStarts.slice(1).map((end, tier) => this.treeOf(graph.tierStarts[tier], end));
    // The first tier has the ferries, which may run far out to sea.
    const all = this.trees.filter((tree) => tree !== null);
    const trees = all.length > 1 && this.trees[0] ? all.slice(1) : all;
    this.extent = {
      left: Math.min(...trees.map(({ minX }) => minX)) / this.narrowing,
      bottom: Math.min(...trees.map(({ minY }) => minY)),
      right: Math.max(...trees.map(({ maxX }) => maxX)) / this.narrowing,
      top: Math.max(...trees.map(({ maxY }) => maxY)),
    };
  }

  private treeOf(start: number, end: number): Flatbush | null {
    if (start === end) return null;
    const { x, y, firstPoint, lastPoint } = this.graph;
    const tree = new Flatbush(Math.ceil((end - start) / EDGES_IN_BOX));
    for (let first = start; first < end; first += EDGES_IN_BOX) {
      let left = x[firstPoint[first]];
      let bottom = y[firstPoint[first]];
      let right = left;
      let top = bottom;
      for (let edge = first; edge < Math.min(end, first + EDGES_IN_BOX); edge++)
        for (let point = firstPoint[edge]; point <= lastPoint[edge]; point++) {
          left = Math.min(left, x[point]);
          right = Math.max(right, x[point]);
          bottom = Math.min(bottom, y[point]);
          top = Math.max(top, y[point]);
        }
      tree.add(left * this.narrowing, bottom, right * this.narrowing, top);
    }
    tree.finish();
    return tree;
  }

  private edgesIn(tier: number, boxes: readonly number[]): number[] {
    const [start, end] = this.graph.tierStarts.slice(tier);
    const edges: number[] = [];
    for (const box of boxes)
      for (
        let edge = start + box * EDGES_IN_BOX;
        edge < Math.min(end, start + (box + 1) * EDGES_IN_BOX);
        edge++
      )
        edges.push(edge);
    return edges;
  }

  /** The tier's edges that reach into the bounds, and some of their neighbours. Null if there are more than `most`. */
  inTier(tier: number, { left, bottom, right, top }: GraphBounds, most = Infinity): number[] | null {
    const boxes = this.trees[tier]?.search(left * this.narrowing, bottom, right * this.narrowing, top) ?? [];
    return boxes.length * EDGES_IN_BOX > most ? null : this.edgesIn(tier, boxes);
  }

  within(extent: GraphBounds): number[] {
    return this.trees.flatMap((_, tier) => this.inTier(tier, extent) ?? []);
  }

  /** A few edges from each tier's nearest boxes, however far away the boxes are. */
  nearest(x: number, y: number, isWanted: (edge: number) => boolean): number[] {
    const BOXES = 8;
    return this.trees.flatMap((tree, tier) => {
      const hasWanted = (box: number): boolean => this.edgesIn(tier, [box]).some(isWanted);
      return this.edgesIn(
        tier,
        tree?.neighbors(x * this.narrowing, y, BOXES, Infinity, hasWanted) ?? [],
      ).filter(isWanted);
    });
  }
}
