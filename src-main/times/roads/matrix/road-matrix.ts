/**
 * Builds the road matrix: the time and length of the path between each pair of positions, or the reason why there is
 * none.
 */
import {
  NO_WAY,
  OFF_ROAD_KM,
  type PathTable,
  type Position,
  type Roads,
  type SnappedPosition,
  type RoadMatrix,
} from '@shared/problem/roads';
import { lineOf, positionKey, vehicleKey } from '@shared/roads/matrix';
import type { NearestPoint } from '../graph/geometry';
import { exitsIn, metresIn, tenthsIn } from '../routing/cost';
import { NO_CHANGES, type Changes, type RoadNetwork, type SearchDirection } from '../routing/network';
import type { Forest } from '../routing/forest';
import { anchorsOf, kmToRoad, snapToRoad, type Anchor } from '../routing/snapping';
import { changesOn } from '../routing/stretches';
import { carryOver, type EarlierPaths } from './carry-over';
import { CostTable, type ByDirection, type FillOptions } from './cost-table';
import { Cautions } from './cautions';

type Positions = ByDirection<readonly Position[]>;

export interface RoadMatrixInput {
  readonly roads: Roads;
  readonly positions: Positions;
  /** The starts and the ends of the further paths that vehicles drive. */
  readonly onward?: Positions;
  readonly earlier?: RoadMatrix;
  readonly onShare: FillOptions['onShare'];
}

export function buildRoadMatrix(
  forest: Forest,
  { roads, positions, onward, earlier, onShare }: RoadMatrixInput,
): Omit<RoadMatrix, 'lookups'> {
  const { network } = forest;
  const mapId = network.graph.id;
  const points = new Map<string, NearestPoint | null>();
  for (const position of [...positions.forward, ...positions.backward])
    points.set(positionKey(position), snapToRoad(network, position));
  const pointOf = (position: Position): NearestPoint | null => points.get(positionKey(position)) ?? null;
  network.change(NO_CHANGES);
  const anchors = (direction: SearchDirection): Anchor[][] =>
    [...positions[direction], ...(onward?.[direction] ?? [])]
      .flatMap((position) => pointOf(position) ?? [])
      .map((point) => anchorsOf(network, point, direction));
  forest.keepOnly({ forward: anchors('forward'), backward: anchors('backward') });
  const { changes, lost } = changesOn(network, roads.changes);
  const shared = { forest, pointOf, changes };

  const held =
    earlier?.mapId === mapId && vehicleKey(earlier.roads) === vehicleKey(roads) ? earlier : undefined;
  // The ways back cost as much as the routes. Tours cost nearly everything.
  const part = onward?.forward === onward?.backward ? 1 : 0.5;
  const further =
    onward &&
    buildPathTable(shared, onward, held?.onward && { ...held.onward, roads: held.roads }, (share) =>
      onShare(share * part),
    );
  // The paths between all places include the routes, which then need no search of their own.
  const hasRoutes =
    further &&
    positions.forward.every((start) => lineOf(further, 'suppliers', start) >= 0) &&
    positions.backward.every((end) => lineOf(further, 'consumers', end) >= 0);
  const routes = buildPathTable(shared, positions, hasRoutes ? { ...further, roads } : held, (share) =>
    onShare(further ? part + share * (1 - part) : share),
  );
  return { mapId, roads, ...routes, lost, ...(further && { onward: further }) };
}

/** What the tables of one road matrix are all made with. */
interface Routing {
  readonly forest: Forest;
  readonly pointOf: (position: Position) => NearestPoint | null;
  readonly changes: Changes;
}

function buildPathTable(
  { forest, pointOf, changes }: Routing,
  positions: Positions,
  earlier: EarlierPaths | undefined,
  onShare: FillOptions['onShare'],
): PathTable {
  const { network } = forest;
  const forward = positions.forward.map(pointOf);
  const backward = positions.backward.map(pointOf);
  const table = new CostTable(forest, { forward, backward });
  const cautions = new Cautions(network, changes);
  if (earlier) carryOver(table, { earlier, positions, changes, cautions, onShare });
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
  return { starts, ends, tenths, metres, exits, ...cautions.found };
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
