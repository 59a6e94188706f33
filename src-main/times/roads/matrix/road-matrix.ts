/**
 * Builds the road matrix: the time and length of the path between each pair of positions, or the reason why there is
 * none.
 */
import {
  NO_WAY,
  OFF_ROAD_KM,
  type Position,
  type Roads,
  type SnappedPosition,
  type RoadMatrix,
} from '@shared/problem/roads';
import { vehicleKey } from '@shared/roads/matrix';
import type { NearestPoint } from '../graph/geometry';
import { exitsIn, metresIn, tenthsIn } from '../routing/cost';
import { NO_CHANGES, type RoadNetwork } from '../routing/network';
import type { Forest } from '../routing/forest';
import { kmToRoad, snapToRoad } from '../routing/snapping';
import { changesOn } from '../routing/stretches';
import { carryOver } from './carry-over';
import { CostTable, type ByDirection, type FillOptions } from './cost-table';
import { Cautions } from './cautions';

export interface RoadMatrixInput {
  readonly roads: Roads;
  readonly positions: ByDirection<readonly Position[]>;
  readonly earlier?: RoadMatrix;
  readonly onShare: FillOptions['onShare'];
}

export function buildRoadMatrix(
  forest: Forest,
  { roads, positions, earlier, onShare }: RoadMatrixInput,
): Omit<RoadMatrix, 'lookups'> {
  const { network } = forest;
  const mapId = network.graph.id;
  const forward = positions.forward.map((position) => snapToRoad(network, position));
  const backward = positions.backward.map((position) => snapToRoad(network, position));
  const table = new CostTable(forest, { forward, backward });
  network.change(NO_CHANGES);
  forest.keepOnly({ forward: table.anchors('forward'), backward: table.anchors('backward') });
  const { changes, lost } = changesOn(network, roads.changes);
  const cautions = new Cautions(network, changes);

  const stillHolds = earlier?.mapId === mapId && vehicleKey(earlier.roads) === vehicleKey(roads);
  if (stillHolds) carryOver(table, { earlier, positions, changes, cautions, onShare });
  network.change(changes);
  table.fill({ onShare, cautions });

  const partOfEach = (partOf: (cost: number) => number): Int32Array => {
    const parts = new Int32Array(table.costs.length);
    table.costs.forEach((cost, cell) => {
      if (cost < Infinity) parts[cell] = partOf(cost);
    });
    return parts;
  };
  const tenths = partOfEach(tenthsIn);
  const metres = partOfEach(metresIn);
  const exits = partOfEach(exitsIn);
  giveReasons(table, tenths, [...changes.values()].includes(Infinity), onShare);
  const starts = positions.forward.map((position, k) => snappedPositionAt(network, position, forward[k]));
  const ends = positions.backward.map((position, k) => snappedPositionAt(network, position, backward[k]));
  return { mapId, roads, starts, ends, tenths, metres, exits, ...cautions.found, lost };
}

/**
 * Writes into `tenths` why each cell without a path has none. A closure is the reason if there would be a path with no
 * closures. The table's costs are overwritten.
 */
function giveReasons(
  table: CostTable,
  tenths: Int32Array,
  hasClosures: boolean,
  onShare: FillOptions['onShare'],
): void {
  const { network, costs } = table;
  const { indexedGraph, component } = network;
  network.change(NO_CHANGES);
  const starts = table.anchors('forward');
  const ends = table.anchors('backward');
  const areSurelyJoined = (cell: number): boolean =>
    starts[Math.floor(cell / ends.length)].some((start) =>
      ends[cell % ends.length].some((end) => component[start.junction] === component[end.junction]),
    );
  for (let cell = 0; cell < costs.length; cell++) {
    if (costs[cell] < Infinity) continue;
    const [from, to] = table.pointsAt(cell);
    if (!from || !to) tenths[cell] = NO_WAY['off-road'];
    else if (indexedGraph.islandOf(from.edge) !== indexedGraph.islandOf(to.edge))
      tenths[cell] = NO_WAY['not-connected'];
    else {
      tenths[cell] = NO_WAY.barred;
      if (hasClosures) costs[cell] = areSurelyJoined(cell) ? 0 : NaN;
    }
  }
  if (!hasClosures) return;
  table.fill({ onShare });
  for (let cell = 0; cell < costs.length; cell++)
    if (tenths[cell] === NO_WAY.barred && costs[cell] < Infinity) tenths[cell] = NO_WAY['road-closed'];
}

function snappedPositionAt(
  network: RoadNetwork,
  { latitude, longitude }: Position,
  point: NearestPoint | null,
): SnappedPosition {
  if (point) return { latitude, longitude, offRoadKm: Math.round(point.metresAway) / 1000, isSwapped: false };
  const km = kmToRoad(network, { latitude, longitude });
  return {
    latitude,
    longitude,
    // Measured on the sphere, the distance may come out just within the limit, so it is raised above the limit.
    offRoadKm: km === null ? null : Math.max(Math.ceil(km * 1000), OFF_ROAD_KM.most * 1000 + 1) / 1000,
    isSwapped:
      Math.abs(longitude) <= 90 && snapToRoad(network, { latitude: longitude, longitude: latitude }) !== null,
  };
}
