/** Which ways take a ferry whose time is only a guess. A ferry is known here by the number of its rule. */
import type { GuessedFerry, StretchMark } from '@shared/problem/roads';
import { edgeOf, laneOf, laneStart } from '../graph/arcs';
import { NONE } from '../routing/bucket-queue';
import { TENTHS_IN_MINUTE } from '../routing/cost';
import type { Changes, Network } from '../routing/network';
import type { Search } from '../routing/search';
import { edgesAt, edgesOfCrossing, markOf } from '../routing/stretches';

export class GuessedFerries {
  private readonly isGuessed: boolean[];
  private readonly cells = new Map<number, number[]>();

  constructor(
    private readonly network: Network,
    changes: Changes,
  ) {
    const { rules, rule } = network.graph;
    this.isGuessed = rules.map(({ crossing }) => crossing?.minutes === null);
    for (const lane of changes.keys()) this.isGuessed[rule[edgeOf(lane)]] = false;
  }

  ferryAt(mark: StretchMark): number {
    return this.network.graph.rule[edgesAt(this.network.atlas, mark)[0]];
  }

  note(ferry: number, cell: number): void {
    if (!this.isGuessed[ferry]) return;
    if (!this.cells.has(ferry)) this.cells.set(ferry, []);
    this.cells.get(ferry)?.push(cell);
  }

  /** A function from a junction to the ferries on the search's way there. Ways that join are followed only once. */
  along(search: Search): (junction: number) => readonly number[] {
    const { graph } = this.network;
    if (!this.isGuessed.includes(true)) return () => [];
    const known = new Map<number, readonly number[]>();
    return (end) => {
      const unknown: number[] = [];
      let junction = end;
      for (
        ;
        !known.has(junction) && search.laneTo(junction) !== NONE;
        junction = laneStart(graph, search.laneTo(junction))
      )
        unknown.push(junction);
      let ferries = known.get(junction) ?? [];
      for (const each of unknown.reverse()) {
        const rule = graph.rule[edgeOf(search.laneTo(each))];
        if (this.isGuessed[rule] && !ferries.includes(rule)) ferries = [...ferries, rule];
        known.set(each, ferries);
      }
      return ferries;
    };
  }

  list(): GuessedFerry[] {
    const { network } = this;
    const { graph } = network;
    const tenthsOn = (edge: number): number =>
      Math.min(network.usualTenths(laneOf(edge, false)), network.usualTenths(laneOf(edge, true)));
    return [...this.cells]
      .sort(([a], [b]) => a - b)
      .map(([ferry, cells]) => {
        const edges = edgesOfCrossing(graph, ferry).sort((a, b) => graph.metres[b] - graph.metres[a]);
        const minutes = Math.ceil(edges.reduce((sum, edge) => sum + tenthsOn(edge), 0) / TENTHS_IN_MINUTE);
        return {
          ...markOf(graph, { edge: edges[0], share: 0.5 }),
          minutes,
          cells: cells.sort((a, b) => a - b),
        };
      });
  }
}
