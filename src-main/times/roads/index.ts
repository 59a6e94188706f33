/**
 * Driving times from an OpenStreetMap extract.
 *
 *   extract/   the file, into ways with their rules
 *   graph/     junctions and edges for any vehicle, their index and their cache
 *   routing/   one vehicle's costs, snapping places to the roads, and the search
 *   matrix/    the travel-time matrix between a problem's places, kept up to date
 *
 * Each result depends only on the extract and on what is asked. A `RoadMap` remembers things only to save time.
 */
import { basename } from 'node:path';
import { isLocated, numberOf } from '@shared/problem/entries';
import { SIDES, type Side } from '@shared/problem/fields';
import { bySide, type Place } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';
import {
  ROAD_KINDS,
  type Lookup,
  type Position,
  type RoadKind,
  type Roads,
  type StretchMark,
  type RoadMatrix,
} from '@shared/problem/roads';
import type {
  Journey,
  Polyline,
  Polylines,
  MapFacts,
  RoadDrawing,
  Sight,
  Stretch,
} from '@shared/roads/drawing';
import {
  needsLookup,
  lookupOf,
  positionKey,
  lookupTextOf,
  vehicleKey,
  type PlacesAndMatrix,
} from '@shared/roads/matrix';
import { placedBy } from '@shared/roads/matrix-edits';
import { drawRoads, joined, linesOf } from './draw';
import { IndexedGraph } from './graph/indexed-graph';
import { ruleOf, UNITS_IN_DEGREE } from './graph/graph';
import { openGraph } from './open-graph';
import type { MapProgress } from './progress';
import { Forest } from './routing/forest';
import { RoadNetwork } from './routing/network';
import { Search } from './routing/search';
import { snapToRoad } from './routing/snapping';
import { changesOn, edgesAt, pointsNear, markOf } from './routing/stretches';
import { pathsFrom } from './routing/paths';
import { buildRoadMatrix, type RoadMatrixInput } from './matrix/road-matrix';
import { Towns } from './matrix/towns';

export type { MapProgress };

const quietly: MapProgress = () => undefined;

/** Throws a `Refusal` for a file that cannot be used. With no cache folder, nothing is cached. */
export async function openMap(
  path: string,
  cacheFolder: string | null,
  progress = quietly,
): Promise<RoadMap> {
  return new RoadMap(basename(path), new IndexedGraph(await openGraph(path, cacheFolder, progress)));
}

export class RoadMap {
  readonly facts: MapFacts;
  private readonly search: Search;
  private towns?: Towns;
  private last: { readonly key: string; readonly forest: Forest } | null = null;

  constructor(
    name: string,
    private readonly indexedGraph: IndexedGraph,
  ) {
    const { graph, index, adjacency } = indexedGraph;
    const { left, bottom, right, top } = index.extent;
    const [west, south, east, north] = [left, bottom, right, top].map((units) => units / UNITS_IN_DEGREE);
    this.facts = { name, id: graph.id, box: { west, south, east, north }, junctions: graph.junctions };
    this.search = new Search(graph, adjacency);
  }

  private forestFor(roads: Roads): Forest {
    const key = vehicleKey(roads);
    // The old vehicle's network is dropped first, so that two are never in memory at once.
    if (this.last?.key !== key) this.last = null;
    this.last ??= { key, forest: new Forest(new RoadNetwork(this.indexedGraph, roads), this.search) };
    return this.last.forest;
  }

  /** Only what the problem's own matrix lacks is worked out. `withRoadMatrix` puts the result into the problem. */
  roadMatrix(roads: Roads, problem: PlacesAndMatrix, progress = quietly): RoadMatrix {
    const earlier = problem.roadMatrix?.mapId === this.facts.id ? problem.roadMatrix : undefined;
    const onShare = (share: number): void => progress('roads.stage.driving', share);
    const lookups = new Map<string, Lookup>();
    const placed = (place: Place): Place => {
      if (!needsLookup(place)) return place;
      onShare(0);
      const lookup =
        lookups.get(nameKey(lookupTextOf(place))) ??
        lookupOf(earlier, lookupTextOf(place)) ??
        this.lookUp(lookupTextOf(place));
      lookups.set(nameKey(lookupTextOf(place)), lookup);
      return placedBy(place, lookup);
    };
    const places = bySide((side) => problem[side].map(placed));
    const positions = { forward: positionsOf(places.suppliers), backward: positionsOf(places.consumers) };
    const onward = problem.onward && onwardPositions(places, problem.onward);
    onShare(0);
    const matrix = buildRoadMatrix(this.forestFor(roads), { roads, positions, onward, earlier, onShare });
    return { ...matrix, lookups: [...lookups.values()] };
  }

  lookUp(name: string): Lookup {
    this.towns ??= new Towns(this.indexedGraph.graph.towns);
    return this.towns.lookUp(name);
  }

  /** The nearest stretch that the vehicle may use, or null if there is none within that many metres. */
  stretchAt(
    roads: Roads,
    position: Position,
    metres: number,
    kinds: readonly RoadKind[] = ROAD_KINDS,
  ): Stretch | null {
    const { network } = this.forestFor(roads);
    const { graph } = this.indexedGraph;
    const point = pointsNear(this.indexedGraph, position, metres).find(
      ({ edge }) =>
        graph.metres[edge] > 0 && network.isUsable(edge) && kinds.includes(ruleOf(graph, edge).kind),
    );
    if (!point) return null;
    const mark = markOf(graph, point);
    const km = (ruleOf(graph, point.edge).crossing?.metres ?? graph.metres[point.edge]) / 1000;
    return { mark, lines: this.linesAt([mark])[0], km, metresAway: point.metresAway };
  }

  /** The lines of each marked stretch. A mark has no lines if this map has no such road. */
  linesAt(marks: readonly StretchMark[]): Polylines[] {
    return marks
      .map((mark) => linesOf(this.indexedGraph.graph, edgesAt(this.indexedGraph, mark)))
      .map(({ points, starts }) => ({ points, starts }));
  }

  /** Each journey's path, from its snapped start to its snapped end. The line is empty where there is no path. */
  ways(roads: Roads, journeys: readonly Journey[]): Polylines {
    const forest = this.forestFor(roads);
    const { network } = forest;
    network.change(changesOn(network, roads.changes).changes);
    const lines = journeys.map((): Polyline => new Float64Array());
    const startKeys = journeys.map(({ from }) => positionKey(from));
    for (const start of positionsOf(journeys.map(({ from }) => from))) {
      const from = snapToRoad(network, start);
      const key = positionKey(start);
      const ends = journeys.flatMap(({ to }, at) => {
        const point = startKeys[at] === key && snapToRoad(network, to);
        return point ? [{ at, ...point }] : [];
      });
      if (from) pathsFrom(forest, from, ends).forEach((line, k) => (lines[ends[k].at] = line));
    }
    return joined(lines);
  }

  drawRoads(sight: Sight): RoadDrawing {
    return drawRoads(this.indexedGraph, sight);
  }
}

function onwardPositions(
  places: Record<Side, readonly Place[]>,
  wanted: NonNullable<PlacesAndMatrix['onward']>,
): RoadMatrixInput['onward'] {
  if (wanted === 'back')
    return { forward: positionsOf(places.consumers), backward: positionsOf(places.suppliers) };
  const all = positionsOf(
    SIDES.flatMap((side) => wanted[side].flatMap((index) => places[side][index] ?? [])),
  );
  return { forward: all, backward: all };
}

/** The distinct positions of the places that have coordinates. */
function positionsOf(places: readonly Pick<Place, keyof Position>[]): Position[] {
  const unique = new Map(places.filter(isLocated).map((place) => [positionKey(place), place]));
  return [...unique.values()].map(({ latitude, longitude }) => ({
    latitude: numberOf(latitude),
    longitude: numberOf(longitude),
  }));
}
