/**
 * Searches one vehicle's network, and keeps the shortest-path trees of the large searches, so that a closure need only
 * repair them.
 */
import type { Changes, SearchDirection, RoadNetwork } from './network';
import type { Goal, Search, Tree } from './search';
import type { Anchor } from './snapping';

const MOST_BYTES = 500e6;
/**
 * A search that has reached this share of the junctions is run to its end and kept. A smaller search is quick to
 * repeat.
 */
const KEPT_FROM = 0.25;

const keyOf = (direction: SearchDirection, starts: readonly Anchor[]): string =>
  [direction, ...starts.flatMap(({ junction, cost }) => [junction, cost])].join();

export class Forest {
  /** A kept tree is never changed, so it still serves when a later closure is undone. */
  private readonly trees = new Map<string, { readonly tree: Tree; readonly changes: Changes }>();

  constructor(
    readonly network: RoadNetwork,
    readonly search: Search,
  ) {}

  /** Makes room, by dropping the trees of places that are gone. */
  keepOnly(starts: Readonly<Record<SearchDirection, readonly Anchor[][]>>): void {
    const wanted = new Set(
      (['forward', 'backward'] as const).flatMap((direction) =>
        starts[direction].map((each) => keyOf(direction, each)),
      ),
    );
    for (const key of this.trees.keys()) if (!wanted.has(key)) this.trees.delete(key);
  }

  /** Whether a search from the starts would only have to repair a kept tree. */
  has(direction: SearchDirection, starts: readonly Anchor[]): boolean {
    const kept = this.trees.get(keyOf(direction, starts));
    return kept !== undefined && this.network.costlierSince(kept.changes, direction) !== null;
  }

  /** The caller reads the results from `search`. */
  searchFrom(direction: SearchDirection, starts: readonly Anchor[], goals: readonly Goal[]): void {
    const { network, search, trees } = this;
    const key = keyOf(direction, starts);
    const costs = network.costs(direction);
    const { junctions } = network.graph;
    // Waiting for a goal on a closed road would search the whole map.
    const reachable = goals.filter(({ anchors }) => anchors.length > 0);
    const kept = trees.get(key);
    const costlier = kept && network.costlierSince(kept.changes, direction);
    if (costlier) return search.repair(costs, starts, reachable, kept.tree, costlier);
    search.run(costs, starts, reachable);
    const hasRoom = kept || (trees.size + 1) * junctions * Int32Array.BYTES_PER_ELEMENT <= MOST_BYTES;
    if (hasRoom && search.reachedCount > KEPT_FROM * junctions)
      trees.set(key, { tree: search.finish(costs), changes: network.changes });
  }
}
