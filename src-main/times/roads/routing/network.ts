/**
 * The graph as one vehicle sees it: what each lane costs.
 *
 * A private road may be used to reach a place, and not to pass through. So coming off one onto the main network costs
 * more than any detour. A way that starts on one pays that once whichever exit it takes, and one that ends on one never.
 */
import type { Roads } from '@shared/problem/roads';
import { edgeOf, laneEnd, laneStart, opposite } from '../graph/arcs';
import type { Atlas } from '../graph/atlas';
import { inMainParts, joinedParts, mutualParts } from '../graph/components';
import type { Graph } from '../graph/graph';
import { costOf, TENTHS_IN_SECOND } from './cost';
import { accessFor, paceFor } from './profile';

/** A search runs forward from where a way starts, or backward from where it ends. */
export type SearchDirection = 'forward' | 'backward';

/** The tenths of a second that lanes take where the user has changed them. Infinity closes one. */
export type Changes = ReadonlyMap<number, number>;

export const NO_CHANGES: Changes = new Map();

export class RoadNetwork {
  readonly graph: Graph;
  /** With no changes, junctions of one label can all be reached from each other. */
  readonly part: Int32Array;
  private readonly isWellJoined: Uint8Array;
  private readonly isOnPublicRoads: Uint8Array;
  /** By rule. There are two paces for each, along and against. */
  private readonly paces: Float64Array;
  private readonly delays: Float64Array;
  private readonly isPrivate: Uint8Array;
  private readonly arcCosts: Partial<Record<SearchDirection, Float64Array>> = {};
  changes = NO_CHANGES;

  constructor(
    readonly atlas: Atlas,
    roads: Roads,
  ) {
    const { rules } = (this.graph = atlas.graph);
    const having = (access: string): Uint8Array =>
      Uint8Array.from(rules, (rule) => Number(accessFor(rule, roads) === access));
    this.paces = Float64Array.from(
      rules.flatMap((rule) => [paceFor(rule, roads, false), paceFor(rule, roads, true)]),
    );
    this.delays = Float64Array.from(rules, ({ barrierSeconds = 0 }) => barrierSeconds * TENTHS_IN_SECOND);
    this.isPrivate = having('private');
    this.isOnPublicRoads = inMainParts(joinedParts(this.graph, having('open')));
    this.part = mutualParts(atlas.arcs, this.costs('forward'));
    this.isWellJoined = inMainParts(this.part);
  }

  /** Whatever the user has changed. */
  usualTenths(lane: number): number {
    const edge = edgeOf(lane);
    const rule = this.graph.rule[edge];
    const pace = this.paces[2 * rule + (lane & 1)];
    return pace === Infinity ? pace : Math.round(this.graph.metres[edge] * pace) + this.delays[rule];
  }

  isUsable(edge: number): boolean {
    return Math.min(this.usualTenths(2 * edge), this.usualTenths(2 * edge + 1)) < Infinity;
  }

  /** Whether the vehicle can get there from most of the map, and back. */
  isInMainNetwork(edge: number): boolean {
    return this.isWellJoined[this.graph.tail[edge]] + this.isWellJoined[this.graph.head[edge]] === 2;
  }

  /** Of driving a share of the lane, which may take in its end. */
  partCost(lane: number, share: number, reachesEnd: boolean): number {
    const { graph, changes } = this;
    const edge = edgeOf(lane);
    const tenths = (changes.size > 0 ? changes.get(lane) : undefined) ?? this.usualTenths(lane);
    const isExit =
      reachesEnd && this.isPrivate[graph.rule[edge]] && this.isOnPublicRoads[laneEnd(graph, lane)];
    return costOf(isExit ? 1 : 0, Math.round(tenths * share), Math.round(graph.metres[edge] * share));
  }

  /** By arc. Backward, an arc costs what driving it the other way does. */
  costs(direction: SearchDirection): Float64Array {
    return (this.arcCosts[direction] ??= this.price(
      direction,
      new Float64Array(this.atlas.arcs.lane.length),
    ));
  }

  private price(
    direction: SearchDirection,
    costs: Float64Array,
    start = 0,
    end = costs.length,
  ): Float64Array {
    const { lane } = this.atlas.arcs;
    const isForward = direction === 'forward';
    for (let arc = start; arc < end; arc++)
      costs[arc] = this.partCost(isForward ? lane[arc] : opposite(lane[arc]), 1, true);
    return costs;
  }

  tenthsUnder(changes: Changes, lane: number): number {
    return changes.get(lane) ?? this.usualTenths(lane);
  }

  /** The arcs that cost more now than under earlier changes. Null if any costs less. */
  dearerSince(earlier: Changes, direction: SearchDirection): number[] | null {
    const { first, lane: lanes } = this.atlas.arcs;
    const arcs: number[] = [];
    for (const lane of new Set([...earlier.keys(), ...this.changes.keys()])) {
      const then = this.tenthsUnder(earlier, lane);
      const now = this.tenthsUnder(this.changes, lane);
      const searched = direction === 'forward' ? lane : opposite(lane);
      if (now < then) return null;
      if (now > then) arcs.push(lanes.indexOf(searched, first[laneStart(this.graph, searched)]));
    }
    return arcs;
  }

  /** They take the place of the earlier changes. */
  change(changes: Changes): void {
    const touched = [...this.changes.keys(), ...changes.keys()].flatMap((lane) => [lane, opposite(lane)]);
    const { first } = this.atlas.arcs;
    this.changes = changes;
    for (const junction of touched.map((lane) => laneEnd(this.graph, lane)))
      for (const direction of ['forward', 'backward'] as const) {
        const costs = this.arcCosts[direction];
        if (costs) this.price(direction, costs, first[junction], first[junction + 1]);
      }
  }
}
