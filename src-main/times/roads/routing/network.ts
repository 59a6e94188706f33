/**
 * The graph as one vehicle sees it: what each arc costs.
 *
 * A private road may be used to reach a place, and not to pass through. So an exit from a private road onto the main
 * network costs more than any detour. A path that starts on a private road pays for one exit whichever it takes, and a
 * path that ends on a private road pays nothing.
 */
import type { Roads } from '@shared/problem/roads';
import { edgeOf, arcEnd, arcStart, opposite } from '../graph/arcs';
import type { IndexedGraph } from '../graph/indexed-graph';
import { inMainComponents, connectedComponents, strongComponents } from '../graph/components';
import type { Graph } from '../graph/graph';
import { costOf, TENTHS_IN_SECOND } from './cost';
import { accessFor, paceFor } from './profile';

/** A search runs forward from where a path starts, or backward from where it ends. */
export type SearchDirection = 'forward' | 'backward';

/** The time of each arc that the user has changed, in tenths of a second. Infinity closes the arc. */
export type Changes = ReadonlyMap<number, number>;

export const NO_CHANGES: Changes = new Map();

export class RoadNetwork {
  readonly graph: Graph;
  /** Each junction's strongly connected component, when no road is changed. */
  readonly component: Int32Array;
  private readonly isWellJoined: Uint8Array;
  private readonly isOnPublicRoads: Uint8Array;
  /** The next three lists are by rule. Each rule has two paces, along the edge and against it. */
  private readonly paces: Float64Array;
  private readonly delays: Float64Array;
  private readonly isPrivate: Uint8Array;
  private readonly slotCosts: Partial<Record<SearchDirection, Float64Array>> = {};
  changes = NO_CHANGES;

  constructor(
    readonly indexedGraph: IndexedGraph,
    roads: Roads,
  ) {
    this.graph = indexedGraph.graph;
    const { rules } = this.graph;
    const having = (access: string): Uint8Array =>
      Uint8Array.from(rules, (rule) => Number(accessFor(rule, roads) === access));
    this.paces = Float64Array.from(
      rules.flatMap((rule) => [paceFor(rule, roads, false), paceFor(rule, roads, true)]),
    );
    this.delays = Float64Array.from(rules, ({ barrierSeconds = 0 }) => barrierSeconds * TENTHS_IN_SECOND);
    this.isPrivate = having('private');
    this.isOnPublicRoads = inMainComponents(connectedComponents(this.graph, having('open')));
    this.component = strongComponents(indexedGraph.adjacency, this.costs('forward'));
    this.isWellJoined = inMainComponents(this.component);
  }

  /** The arc's time without the user's changes. */
  usualTenths(arc: number): number {
    const edge = edgeOf(arc);
    const rule = this.graph.rule[edge];
    const pace = this.paces[2 * rule + (arc & 1)];
    return pace === Infinity ? pace : Math.round(this.graph.metres[edge] * pace) + this.delays[rule];
  }

  isUsable(edge: number): boolean {
    return Math.min(this.usualTenths(2 * edge), this.usualTenths(2 * edge + 1)) < Infinity;
  }

  /** Whether the vehicle can get to the edge from most of the map, and back. */
  isInMainNetwork(edge: number): boolean {
    return this.isWellJoined[this.graph.tail[edge]] + this.isWellJoined[this.graph.head[edge]] === 2;
  }

  /** The cost of driving a share of the arc. An exit is charged only if the drive reaches the arc's end. */
  partCost(arc: number, share: number, reachesEnd: boolean): number {
    const { graph, changes } = this;
    const edge = edgeOf(arc);
    const tenths = (changes.size > 0 ? changes.get(arc) : undefined) ?? this.usualTenths(arc);
    const isExit = reachesEnd && this.isPrivate[graph.rule[edge]] && this.isOnPublicRoads[arcEnd(graph, arc)];
    return costOf(isExit ? 1 : 0, Math.round(tenths * share), Math.round(graph.metres[edge] * share));
  }

  /** The cost for each slot of the adjacency list. Backward, a slot has the cost of the opposite arc. */
  costs(direction: SearchDirection): Float64Array {
    this.slotCosts[direction] ??= this.price(
      direction,
      new Float64Array(this.indexedGraph.adjacency.arc.length),
    );
    return this.slotCosts[direction];
  }

  private price(
    direction: SearchDirection,
    costs: Float64Array,
    start = 0,
    end = costs.length,
  ): Float64Array {
    const { arc } = this.indexedGraph.adjacency;
    const isForward = direction === 'forward';
    for (let slot = start; slot < end; slot++)
      costs[slot] = this.partCost(isForward ? arc[slot] : opposite(arc[slot]), 1, true);
    return costs;
  }

  tenthsUnder(changes: Changes, arc: number): number {
    return changes.get(arc) ?? this.usualTenths(arc);
  }

  /** The slots that cost more now than under the earlier changes. Null if any slot costs less. */
  costlierSince(earlier: Changes, direction: SearchDirection): number[] | null {
    const { first, arc: arcs } = this.indexedGraph.adjacency;
    const slots: number[] = [];
    for (const arc of new Set([...earlier.keys(), ...this.changes.keys()])) {
      const then = this.tenthsUnder(earlier, arc);
      const now = this.tenthsUnder(this.changes, arc);
      const searched = direction === 'forward' ? arc : opposite(arc);
      if (now < then) return null;
      if (now > then) slots.push(arcs.indexOf(searched, first[arcStart(this.graph, searched)]));
    }
    return slots;
  }

  /** Puts the changes in force, in place of the earlier changes. */
  change(changes: Changes): void {
    const touched = [...this.changes.keys(), ...changes.keys()].flatMap((arc) => [arc, opposite(arc)]);
    const { first } = this.indexedGraph.adjacency;
    this.changes = changes;
    for (const junction of touched.map((arc) => arcEnd(this.graph, arc)))
      for (const direction of ['forward', 'backward'] as const) {
        const costs = this.slotCosts[direction];
        if (costs) this.price(direction, costs, first[junction], first[junction + 1]);
      }
  }
}
