/** Works out the ways between positions, and why there is none where there is none. */
import {
  NO_WAY,
  OFF_ROAD_KM,
  type Position,
  type Roads,
  type SnappedPosition,
  type RoadMatrix,
} from '@shared/problem/roads';
import { vehicleKey } from '@shared/roads/matrix';
import type { Foot } from '../graph/geometry';
import { exitsIn, metresIn, tenthsIn } from '../routing/cost';
import { NO_CHANGES, type RoadNetwork } from '../routing/network';
import type { Forest } from '../routing/forest';
import { kmToRoad, stopFor } from '../routing/stops';
import { changesOn } from '../routing/stretches';
import { carryOver } from './carry-over';
import { CostTable, type ByDirection, type Filling } from './cost-table';
import { Cautions } from './cautions';

export interface MatrixBuilder {
  readonly roads: Roads;
  readonly positions: ByDirection<readonly Position[]>;
  readonly earlier?: RoadMatrix;
  readonly onShare: Filling['onShare'];
}

export function buildRoadMatrix(
  forest: Forest,
  { roads, positions, earlier, onShare }: MatrixBuilder,
): Omit<RoadMatrix, 'lookups'> {
  const { network } = forest;
  const mapId = network.graph.id;
  const [forward, backward] = [positions.forward, positions.backward].map((side) =>
    side.map((position) => stopFor(network, position)),
  );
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
    table.costs.forEach((cost, cell) => cost < Infinity && (parts[cell] = partOf(cost)));
    return parts;
  };
  const [tenths, metres, exits] = [tenthsIn, metresIn, exitsIn].map(partOfEach);
  giveReasons(table, tenths, [...changes.values()].includes(Infinity), onShare);
  const starts = positions.forward.map((position, k) => spotAt(network, position, forward[k]));
  const ends = positions.backward.map((position, k) => spotAt(network, position, backward[k]));
  return { mapId, roads, starts, ends, tenths, metres, exits, ...cautions.found, lost };
}

/** A closure is the reason if there would be a way without any. This spoils the table. */
function giveReasons(
  table: CostTable,
  tenths: Int32Array,
  hasClosures: boolean,
  onShare: Filling['onShare'],
): void {
  const { network, costs } = table;
  const { atlas, part } = network;
  network.change(NO_CHANGES);
  const starts = table.anchors('forward');
  const ends = table.anchors('backward');
  const areSurelyJoined = (cell: number): boolean =>
    starts[Math.floor(cell / ends.length)].some((start) =>
      ends[cell % ends.length].some((end) => part[start.junction] === part[end.junction]),
    );
  for (let cell = 0; cell < costs.length; cell++) {
    if (costs[cell] < Infinity) continue;
    const [from, to] = table.stopsAt(cell);
    if (!from || !to) tenths[cell] = NO_WAY['off-road'];
    else if (atlas.islandOf(from.edge) !== atlas.islandOf(to.edge)) tenths[cell] = NO_WAY['not-connected'];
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

function spotAt(network: RoadNetwork, { latitude, longitude }: Position, stop: Foot | null): SnappedPosition {
  if (stop) return { latitude, longitude, offRoadKm: Math.round(stop.metresAway) / 1000, isSwapped: false };
  const km = kmToRoad(network, { latitude, longitude });
  return {
    latitude,
    longitude,
    // Measured on the sphere, it may come out a hair within the limit.
    offRoadKm: km === null ? null : Math.max(Math.ceil(km * 1000), OFF_ROAD_KM.most * 1000 + 1) / 1000,
    isSwapped:
      Math.abs(longitude) <= 90 && stopFor(network, { latitude: longitude, longitude: latitude }) !== null,
  };
}
