/**
 * Driving times from an OpenStreetMap extract.
 *
 *   extract/   the file, into ways with their rules
 *   graph/     junctions and edges for any vehicle, their index and their cache
 *   routing/   one vehicle's costs, where places join the roads, and the search
 *   matrix/    the table of ways between a problem's places, kept up to date
 *
 * Each answer depends only on the extract and on what is asked. All that a map remembers is there to save time.
 */
import { basename } from 'node:path';
import { isLocated, numberOf } from '@shared/problem/entries';
import type { Place } from '@shared/problem/problem';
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
  goesByName,
  lookupOf,
  positionKey,
  soughtBy,
  vehicleKey,
  type PlacesAndMatrix,
} from '@shared/roads/matrix';
import { placedBy } from '@shared/roads/matrix-edits';
import { drawRoads, joined, linesOf } from './draw';
import { Atlas } from './graph/atlas';
import { ruleOf, UNITS_IN_DEGREE } from './graph/graph';
import { openGraph } from './open-graph';
import type { MapProgress } from './progress';
import { Forest } from './routing/forest';
import { RoadNetwork } from './routing/network';
import { Search } from './routing/search';
import { stopFor } from './routing/stops';
import { changesOn, edgesAt, feetNear, markOf } from './routing/stretches';
import { waysFrom } from './routing/ways';
import { buildRoadMatrix } from './matrix/road-matrix';
import { Towns } from './matrix/towns';

export type { MapProgress };

const quietly: MapProgress = () => undefined;

/** With no folder, nothing is cached. It throws a `Refusal` for a file that cannot be used. */
export async function openMap(
  path: string,
  cacheFolder: string | null,
  progress = quietly,
): Promise<RoadMap> {
  return new RoadMap(basename(path), new Atlas(await openGraph(path, cacheFolder, progress)));
}

export class RoadMap {
  readonly facts: MapFacts;
  private readonly search: Search;
  private towns?: Towns;
  private last: { readonly key: string; readonly forest: Forest } | null = null;

  constructor(
    name: string,
    private readonly atlas: Atlas,
  ) {
    const { graph, index, arcs } = atlas;
    const { left, bottom, right, top } = index.extent;
    const [west, south, east, north] = [left, bottom, right, top].map((units) => units / UNITS_IN_DEGREE);
    this.facts = { name, id: graph.id, box: { west, south, east, north }, junctions: graph.junctions };
    this.search = new Search(graph, arcs);
  }

  private forestFor(roads: Roads): Forest {
    const key = vehicleKey(roads);
    // Dropped first, so that two are never in memory at once.
    if (this.last?.key !== key) this.last = null;
    return (this.last ??= { key, forest: new Forest(new RoadNetwork(this.atlas, roads), this.search) })
      .forest;
  }

  /** Only what the problem's own matrix lacks is worked out. `withRoadMatrix` puts the result into the problem. */
  roadMatrix(roads: Roads, problem: PlacesAndMatrix, progress = quietly): RoadMatrix {
    const earlier = problem.roadMatrix?.mapId === this.facts.id ? problem.roadMatrix : undefined;
    const onShare = (share: number): void => progress('roads.stage.driving', share);
    const lookups = new Map<string, Lookup>();
    const placed = (place: Place): Place => {
      if (!goesByName(place)) return place;
      onShare(0);
      const lookup =
        lookups.get(nameKey(soughtBy(place))) ??
        lookupOf(earlier, soughtBy(place)) ??
        this.lookUp(soughtBy(place));
      lookups.set(nameKey(soughtBy(place)), lookup);
      return placedBy(place, lookup);
    };
    const positions = {
      forward: positionsOf(problem.suppliers.map(placed)),
      backward: positionsOf(problem.consumers.map(placed)),
    };
    onShare(0);
    const ways = buildRoadMatrix(this.forestFor(roads), { roads, positions, earlier, onShare });
    return { ...ways, lookups: [...lookups.values()] };
  }

  lookUp(name: string): Lookup {
    return (this.towns ??= new Towns(this.atlas.graph.towns)).lookUp(name);
  }

  /** The nearest that the vehicle may use, if there is one within that many metres. */
  stretchAt(
    roads: Roads,
    position: Position,
    metres: number,
    kinds: readonly RoadKind[] = ROAD_KINDS,
  ): Stretch | null {
    const { network } = this.forestFor(roads);
    const { graph } = this.atlas;
    const foot = feetNear(this.atlas, position, metres).find(
      ({ edge }) =>
        graph.metres[edge] > 0 && network.isUsable(edge) && kinds.includes(ruleOf(graph, edge).kind),
    );
    if (!foot) return null;
    const mark = markOf(graph, foot);
    const km = (ruleOf(graph, foot.edge).crossing?.metres ?? graph.metres[foot.edge]) / 1000;
    return { mark, lines: this.linesAt([mark])[0], km, metresAway: foot.metresAway };
  }

  /** No lines for a mark where this map has no such road. */
  linesAt(marks: readonly StretchMark[]): Polylines[] {
    return marks
      .map((mark) => linesOf(this.atlas.graph, edgesAt(this.atlas, mark)))
      .map(({ points, starts }) => ({ points, starts }));
  }

  /** Each from where its start joins the roads to where its end does. Empty where there is no way. */
  ways(roads: Roads, journeys: readonly Journey[]): Polylines {
    const forest = this.forestFor(roads);
    const { network } = forest;
    network.change(changesOn(network, roads.changes).changes);
    const lines = journeys.map((): Polyline => new Float64Array());
    const startKeys = journeys.map(({ from }) => positionKey(from));
    for (const start of positionsOf(journeys.map(({ from }) => from))) {
      const from = stopFor(network, start);
      const key = positionKey(start);
      const ends = journeys.flatMap(({ to }, at) => {
        const stop = startKeys[at] === key && stopFor(network, to);
        return stop ? [{ at, ...stop }] : [];
      });
      if (from) waysFrom(forest, from, ends).forEach((line, k) => (lines[ends[k].at] = line));
    }
    return joined(lines);
  }

  drawRoads(sight: Sight): RoadDrawing {
    return drawRoads(this.atlas, sight);
  }
}

/** No position twice. */
function positionsOf(places: readonly Pick<Place, keyof Position>[]): Position[] {
  const unique = new Map(places.filter(isLocated).map((place) => [positionKey(place), place]));
  return [...unique.values()].map(({ latitude, longitude }) => ({
    latitude: numberOf(latitude),
    longitude: numberOf(longitude),
  }));
}
