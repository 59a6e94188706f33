/**
 * Finds the paths that a dispatcher should check: paths by a ferry whose time is a guess, and paths far over tracks.
 */
import { addTo } from '@shared/arrays';
import {
  LONG_TRACK_KM,
  TENTHS_IN_MINUTE,
  type GuessedFerry,
  type StretchMark,
  type PathTable,
} from '@shared/problem/roads';
import { edgeOf, arcOf, arcStart } from '../graph/arcs';
import { NONE } from '../routing/bucket-queue';
import type { Changes, RoadNetwork } from '../routing/network';
import type { Search } from '../routing/search';
import { edgesAt, edgesOfCrossing, markOf } from '../routing/stretches';

/** A shorter ferry line that leads on to another ferry line is only a harbour's approach. */
const SHORTEST_CROSSING_METRES = 700;

/** What a path has passed so far. A ferry is known by the number of its rule. */
interface Passed {
  readonly ferries: readonly number[];
  readonly trackMetres: number;
}

const NOTHING: Passed = { ferries: [], trackMetres: 0 };

export class Cautions {
  private readonly isGuessed: boolean[];
  private readonly byFerry = new Map<number, number[]>();
  private readonly overTracks: number[] = [];
  /** For each junction, the position in `states` of what the path to the junction has passed. */
  private readonly marks: Int32Array;
  private readonly states = [NOTHING];

  constructor(
    private readonly network: RoadNetwork,
    changes: Changes,
  ) {
    const { rules, rule, junctions } = network.graph;
    this.marks = new Int32Array(junctions);
    this.isGuessed = rules.map(
      ({ crossing }, ferry) =>
        crossing?.minutes === null &&
        (crossing.metres >= SHORTEST_CROSSING_METRES || !this.meetsAnother(ferry)),
    );
    for (const arc of changes.keys()) this.isGuessed[rule[edgeOf(arc)]] = false;
  }

  private meetsAnother(ferry: number): boolean {
    const { graph, indexedGraph } = this.network;
    const { first, arc } = indexedGraph.adjacency;
    const isAnother = (each: number): boolean =>
      graph.rule[edgeOf(each)] !== ferry && graph.rules[graph.rule[edgeOf(each)]].kind === 'ferry';
    return edgesOfCrossing(graph, ferry)
      .flatMap((edge) => [graph.tail[edge], graph.head[edge]])
      .some((junction) => arc.subarray(first[junction], first[junction + 1]).some(isAnother));
  }

  private noteFerry(ferry: number, cell: number): void {
    if (this.isGuessed[ferry]) addTo(this.byFerry, ferry, cell);
  }

  private ferryAt(mark: StretchMark): number {
    return this.network.graph.rule[edgesAt(this.network.indexedGraph, mark)[0]];
  }

  /** `cells` gives, for each of the earlier matrix's cells that still holds, its cell now. */
  carryOver({ ferries, overTracks }: PathTable, cells: ReadonlyMap<number, number>): void {
    const kept = (earlier: readonly number[]): number[] => earlier.flatMap((cell) => cells.get(cell) ?? []);
    for (const cell of kept(overTracks)) this.overTracks.push(cell);
    for (const ferry of ferries) {
      const number = this.ferryAt(ferry);
      for (const cell of kept(ferry.cells)) this.noteFerry(number, cell);
    }
  }

  /**
   * A function that notes the cautions on the search's path to a junction, for a cell. A part that paths share is
   * followed only once.
   */
  along(search: Search): (junction: number, cell: number) => void {
    const { graph } = this.network;
    const { marks, states } = this;
    // All that earlier searches left in `marks` is below `first`.
    const first = states.length;
    states.push(NOTHING);
    return (end, cell) => {
      const unknown: number[] = [];
      let junction = end;
      while (marks[junction] < first && search.arcTo(junction) !== NONE) {
        unknown.push(junction);
        junction = arcStart(graph, search.arcTo(junction));
      }
      let state = Math.max(first, marks[junction]);
      for (const each of unknown.reverse()) {
        const next = this.after(states[state], edgeOf(search.arcTo(each)));
        if (next !== states[state]) {
          state = states.length;
          states.push(next);
        }
        marks[each] = state;
      }
      const passed = states[state];
      for (const ferry of passed.ferries) this.noteFerry(ferry, cell);
      if (passed.trackMetres > LONG_TRACK_KM * 1000) this.overTracks.push(cell);
    };
  }

  private after(passed: Passed, edge: number): Passed {
    const { rule, rules, metres } = this.network.graph;
    if (rules[rule[edge]].kind === 'track' && passed.trackMetres <= LONG_TRACK_KM * 1000)
      return { ...passed, trackMetres: passed.trackMetres + metres[edge] };
    return this.isGuessed[rule[edge]] && !passed.ferries.includes(rule[edge])
      ? { ...passed, ferries: [...passed.ferries, rule[edge]] }
      : passed;
  }

  get found(): Pick<PathTable, 'ferries' | 'overTracks'> {
    const rising = (a: number, b: number): number => a - b;
    return {
      ferries: [...this.byFerry]
        .sort(([a], [b]) => a - b)
        .map(([ferry, cells]) => ({ ...this.described(ferry), cells: cells.sort(rising) })),
      overTracks: this.overTracks.sort(rising),
    };
  }

  private described(ferry: number): Omit<GuessedFerry, 'cells'> {
    const { network } = this;
    const { graph } = network;
    const tenthsOn = (edge: number): number =>
      Math.min(network.usualTenths(arcOf(edge, false)), network.usualTenths(arcOf(edge, true)));
    const edges = edgesOfCrossing(graph, ferry).sort((a, b) => graph.metres[b] - graph.metres[a]);
    const minutes = Math.ceil(edges.reduce((sum, edge) => sum + tenthsOn(edge), 0) / TENTHS_IN_MINUTE);
    return { ...markOf(graph, { edge: edges[0], share: 0.5 }), minutes };
  }
}
