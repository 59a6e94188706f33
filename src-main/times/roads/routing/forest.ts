/** Searches one vehicle's network, and keeps the trees of the large searches, so that a closure need only mend them. */
import type { Changes, SearchDirection, RoadNetwork } from './network';
import type { Goal, Search, Tree } from './search';
import type { Anchor } from './stops';

const MOST_BYTES = 500e6;
/** A search that has reached this share of the junctions is taken to its end. A smaller one is quick to repeat. */
const KEPT_FROM = 0.25;

const keyOf = (direction: SearchDirection, starts: readonly Anchor[]): string =>
  [direction, ...starts.flatMap(({ junction, cost }) => [junction, cost])].join();

export class Forest {
  /** A tree is never changed, so it still serves when a later closure is taken back. */
  private readonly trees = new Map<string, { readonly tree: Tree; readonly changes: Changes }>();

  constructor(
    readonly network: RoadNetwork,
    readonly search: Search,
  ) {}

  /** Makes room, by dropping the trees of stops that are gone. */
  keepOnly(starts: Readonly<Record<SearchDirection, readonly Anchor[][]>>): void {
    const wanted = new Set(
      (['forward', 'backward'] as const).flatMap((way) => starts[way].map((each) => keyOf(way, each))),
    );
    for (const key of this.trees.keys()) if (!wanted.has(key)) this.trees.delete(key);
  }

  /** Whether a search from there would only mend a tree. */
  has(direction: SearchDirection, starts: readonly Anchor[]): boolean {
    const kept = this.trees.get(keyOf(direction, starts));
    return kept !== undefined && this.network.dearerSince(kept.changes, direction) !== null;
  }

  /** The results are then the search's to tell. */
  searchFrom(direction: SearchDirection, starts: readonly Anchor[], goals: readonly Goal[]): void {
    const { network, search, trees } = this;
    const key = keyOf(direction, starts);
    const costs = network.costs(direction);
    const { junctions } = network.graph;
    // Waiting for a stop on a closed road would search the whole map.
    const reachable = goals.filter(({ anchors }) => anchors.length > 0);
    const kept = trees.get(key);
    const dearer = kept && network.dearerSince(kept.changes, direction);
    if (dearer) return search.mend(costs, starts, reachable, kept.tree, dearer);
    search.run(costs, starts, reachable);
    const hasRoom = kept || (trees.size + 1) * junctions * Int32Array.BYTES_PER_ELEMENT <= MOST_BYTES;
    if (hasRoom && search.reachedCount > KEPT_FROM * junctions)
      trees.set(key, { tree: search.finish(costs), changes: network.changes });
  }
}
