/**
 * Copies from an earlier road matrix every cell that still holds.
 *
 * A change to a stretch can alter a path only if the old or the new path passes the stretch's junction j. Let every arc
 * cost the lesser of its old and its new cost. Then cost(start, j) + cost(j, end) is at most what either such path
 * costs, and so at most the path's old cost. Two searches from j test that for all paths at once, and no path need be
 * kept.
 */
import type { PathTable, Position, RoadMatrix } from '@shared/problem/roads';
import { lineOf } from '@shared/roads/matrix';
import { edgeOf } from '../graph/arcs';
import { costOf } from '../routing/cost';
import type { Changes, SearchDirection } from '../routing/network';
import { changesOn } from '../routing/stretches';
import { OTHER_DIRECTION, type ByDirection, type CostTable, type FillOptions } from './cost-table';
import type { Cautions } from './cautions';

/** A table of an earlier road matrix, with the choices that it was made under. */
export type EarlierPaths = PathTable & Pick<RoadMatrix, 'roads'>;

export interface CarryOverInput {
  /** The earlier matrix must be for the same map and vehicle. */
  readonly earlier: EarlierPaths;
  readonly positions: ByDirection<readonly Position[]>;
  readonly changes: Changes;
  readonly cautions: Cautions;
  readonly onShare: FillOptions['onShare'];
}

/** Leaves the network with other changes in force, so the caller must set the changes again. */
export function carryOver(
  table: CostTable,
  { earlier, positions, changes, cautions, onShare }: CarryOverInput,
): void {
  const { network, costs } = table;
  const before = changesOn(network, earlier.roads.changes).changes;
  const arcs = [...new Set([...before.keys(), ...changes.keys()])];
  const edges = new Set(arcs.filter((arc) => before.get(arc) !== changes.get(arc)).map(edgeOf));
  // With more changed edges, finding the affected cells takes more searches than filling the whole table.
  if (edges.size > Math.max(2, Math.min(positions.forward.length, positions.backward.length) / 2)) return;
  const side = positions.forward.length <= positions.backward.length ? 'forward' : 'backward';
  network.change(changes);
  // Repairing the kept trees also touches only what is affected, and needs no search to find that out.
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
      edges.size > 0 && table.pointsAt(cell).some((point) => point && edges.has(point.edge));
    if (Number.isNaN(old) || isOnChangedEdge) continue;
    costs[cell] =
      earlier.tenths[old] < 0
        ? Infinity
        : costOf(earlier.exits[old], earlier.tenths[old], earlier.metres[old]);
  }

  const least = (arc: number): number =>
    Math.min(network.tenthsUnder(before, arc), network.tenthsUnder(changes, arc));
  network.change(new Map(arcs.map((arc) => [arc, least(arc)])));
  for (const edge of edges) forgetPathsThrough(table, network.graph.tail[edge], onShare);

  const noted = new Set([...earlier.overTracks, ...earlier.ferries.flatMap(({ cells }) => cells)]);
  const kept = new Map<number, number>();
  costs.forEach((cost, cell) => {
    if (noted.size > 0 && cost < Infinity && noted.has(oldCell(cell))) kept.set(oldCell(cell), cell);
  });
  cautions.carryOver(earlier, kept);
}

function forgetPathsThrough(table: CostTable, junction: number, onShare: FillOptions['onShare']): void {
  const { network, costs } = table;
  const { search } = table.forest;
  const costsOf = (direction: SearchDirection): number[] => {
    onShare(0);
    const goals = table.anchors(direction).map((anchors) => ({ anchors, direct: Infinity }));
    search.run(
      network.costs(OTHER_DIRECTION[direction]),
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
