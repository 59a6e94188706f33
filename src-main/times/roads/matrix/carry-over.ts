/**
 * Takes from an earlier matrix all that still holds.
 *
 * A change to a stretch can alter a way only if the old or the new one passes the stretch's junction j. Let every lane
 * cost the less of its old and its new cost. Then cost(start, j) + cost(j, end) is at most what either such way costs,
 * and so at most the way's old cost. Two searches from j test that for all ways at once, and no way need be kept.
 */
import type { Position, RoadMatrix } from '@shared/problem/roads';
import { lineOf } from '@shared/roads/matrix';
import { edgeOf } from '../graph/arcs';
import { costOf } from '../routing/cost';
import type { Changes, SearchDirection } from '../routing/network';
import { changesOn } from '../routing/stretches';
import { OTHER_WAY, type ByDirection, type CostTable, type Filling } from './cost-table';
import type { Cautions } from './cautions';

export interface Carrying {
  /** It must be of the same map and vehicle. */
  readonly earlier: RoadMatrix;
  readonly positions: ByDirection<readonly Position[]>;
  readonly changes: Changes;
  readonly cautions: Cautions;
  readonly onShare: Filling['onShare'];
}

/** It leaves the network with changes of its own. */
export function carryOver(
  table: CostTable,
  { earlier, positions, changes, cautions, onShare }: Carrying,
): void {
  const { network, costs } = table;
  const before = changesOn(network, earlier.roads.changes).changes;
  const lanes = [...new Set([...before.keys(), ...changes.keys()])];
  const edges = new Set(lanes.filter((lane) => before.get(lane) !== changes.get(lane)).map(edgeOf));
  // Past this, finding what is affected takes more searches than doing it all again.
  if (edges.size > Math.max(2, Math.min(positions.forward.length, positions.backward.length) / 2)) return;
  const side = positions.forward.length <= positions.backward.length ? 'forward' : 'backward';
  network.change(changes);
  // Mending the trees touches only what is affected too, and needs no search to find that out.
  if (
    edges.size > 0 &&
    table.anchors(side).every((starts) => starts.length === 0 || table.forest.has(side, starts))
  )
    return;

  const rows = positions.forward.map((start) => lineOf(earlier, 'suppliers', start));
  const columns = positions.backward.map((end) => lineOf(earlier, 'consumers', end));
  const oldCell = (cell: number): number =>
    rows[Math.floor(cell / columns.length)] * earlier.ends.length + columns[cell % columns.length];
  for (let cell = 0; cell < costs.length; cell++) {
    const old = oldCell(cell);
    const isOnChangedEdge =
      edges.size > 0 && table.stopsAt(cell).some((stop) => stop && edges.has(stop.edge));
    if (Number.isNaN(old) || isOnChangedEdge) continue;
    costs[cell] =
      earlier.tenths[old] < 0
        ? Infinity
        : costOf(earlier.exits[old], earlier.tenths[old], earlier.metres[old]);
  }

  const least = (lane: number): number =>
    Math.min(network.tenthsUnder(before, lane), network.tenthsUnder(changes, lane));
  network.change(new Map(lanes.map((lane) => [lane, least(lane)])));
  for (const edge of edges) forgetWaysThrough(table, network.graph.tail[edge], onShare);

  const noted = new Set([...earlier.overTracks, ...earlier.ferries.flatMap(({ cells }) => cells)]);
  const kept = new Map<number, number>();
  costs.forEach((cost, cell) => cost < Infinity && noted.has(oldCell(cell)) && kept.set(oldCell(cell), cell));
  cautions.carryOver(earlier, kept);
}

function forgetWaysThrough(table: CostTable, junction: number, onShare: Filling['onShare']): void {
  const { network, costs } = table;
  const { search } = table.forest;
  const costsOf = (direction: SearchDirection): number[] => {
    onShare(0);
    const goals = table.anchors(direction).map((anchors) => ({ anchors, direct: Infinity }));
    search.run(
      network.costs(OTHER_WAY[direction]),
      [{ junction, cost: 0 }],
      goals.filter(({ anchors }) => anchors.length > 0),
    );
    return goals.map((goal) => search.costTo(goal));
  };
  const forward = costsOf('forward');
  const backward = costsOf('backward');
  for (let cell = 0; cell < costs.length; cell++) {
    const through = forward[Math.floor(cell / backward.length)] + backward[cell % backward.length];
    if (through < Infinity && through <= costs[cell]) costs[cell] = NaN;
  }
}
