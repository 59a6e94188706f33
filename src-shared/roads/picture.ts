/** The roads that a plan is drawn on. The map is asked for them as needed, and they are never saved. */
import { fitted, project, sightOf } from '../map/projection';
import type { Deliveries } from '../plan/plan';
import { isLocated, numberOf, type Located } from '../problem/entries';
import type { PlaceRef, Problem, Route } from '../problem/problem';
import type { Position, Roads, StretchMark } from '../problem/roads';
import type { Journey, Polyline, Polylines, RoadDrawing, Sight } from './drawing';
import { driveOn, drivesOf, isEstimatedDrive, type Drive } from './drives';
import { positionKey } from './matrix';

export interface DrivenPaths {
  readonly journeys: readonly Journey[];
  /** A line for each journey. The line is empty where there is no path. */
  readonly lines: Polylines;
}

export interface RoadPicture {
  readonly ways: DrivenPaths;
  readonly drawing: RoadDrawing;
  /** The lines of each stretch that the user has changed. */
  readonly changed: readonly Polylines[];
}

/** The map itself, or the thread that holds it. */
export interface RoadSource {
  ways(roads: Roads, journeys: readonly Journey[]): Polylines | Promise<Polylines>;
  linesAt(marks: readonly StretchMark[]): Polylines[] | Promise<Polylines[]>;
  drawRoads(sight: Sight): RoadDrawing | Promise<RoadDrawing>;
}

export const lineAt = ({ points, starts }: Polylines, index: number): Polyline =>
  points.subarray(starts[index], starts[index + 1]);

export const eachLine = (lines: Polylines): Polyline[] =>
  Array.from(lines.starts.subarray(1), (_, index) => lineAt(lines, index));

export const positionsOn = (line: Polyline): Position[] =>
  Array.from({ length: line.length / 2 }, (_, k) => ({ longitude: line[2 * k], latitude: line[2 * k + 1] }));

const positionOf = ({ latitude, longitude }: Located): Position => ({
  latitude: numberOf(latitude),
  longitude: numberOf(longitude),
});

const journeyKey = (from: Located, to: Located): string => `${positionKey(from)} ${positionKey(to)}`;

const endsOf = (problem: Problem, drive: Drive): Located[] =>
  [drive.from, drive.to].map(({ side, index }) => problem[side][index]);

/** The journeys that an answer makes. A typed time may be for any path, so its drive has no journey. */
export function journeysOf(problem: Problem, deliveries: Deliveries): Journey[] {
  const journeys = new Map<string, Journey>();
  for (const drive of drivesOf(deliveries)) {
    const [from, to] = endsOf(problem, drive);
    if (isLocated(from) && isLocated(to) && isEstimatedDrive(problem, drive))
      journeys.set(journeyKey(from, to), { from: positionOf(from), to: positionOf(to) });
  }
  return [...journeys.values()];
}

/** A function from two places to the index of the path between them, or to undefined if there is no path. */
export function wayNumbers(
  problem: Problem,
  ways?: DrivenPaths | null,
): (from: PlaceRef, to: PlaceRef) => number | undefined {
  const known = new Map(ways?.journeys.map(({ from, to }, index) => [journeyKey(from, to), index]));
  return (from, to) => {
    const [start, end] = endsOf(problem, { from, to });
    return isEstimatedDrive(problem, { from, to }) ? known.get(journeyKey(start, end)) : undefined;
  };
}

/** A function from a route to the index of its path, or to undefined if it has no path. */
export function pathNumbers(
  problem: Problem,
  ways?: DrivenPaths | null,
): (route: Route) => number | undefined {
  const numberOfDrive = wayNumbers(problem, ways);
  return (route) => {
    const { from, to } = driveOn(route);
    return numberOfDrive(from, to);
  };
}

/** A function from a route to the positions along its path. The list is empty where the path is not known. */
export function pathFinder(problem: Problem, ways?: DrivenPaths | null): (route: Route) => Position[] {
  const numberOfWay = pathNumbers(problem, ways);
  return (route) => {
    const index = numberOfWay(route);
    return ways && index !== undefined ? positionsOn(lineAt(ways.lines, index)) : [];
  };
}

/** A frame, in pixels, that takes in a report's map on any paper, portrait or landscape. */
const REPORT_FRAME = { fitted: { width: 730, height: 545 }, whole: { width: 1200, height: 600 }, margin: 44 };

export async function roadPicture(
  problem: Problem,
  roads: Roads,
  deliveries: Deliveries,
  source: RoadSource,
): Promise<RoadPicture> {
  const journeys = journeysOf(problem, deliveries);
  const lines = await source.ways(roads, journeys);
  const places = [...problem.suppliers, ...problem.consumers].filter(isLocated).map(positionOf);
  const points = [...places, ...positionsOn(lines.points)].map((position) =>
    project(position, places[0]?.longitude ?? 0),
  );
  const camera = { ...fitted(points, REPORT_FRAME.fitted, REPORT_FRAME.margin), ...REPORT_FRAME.whole };
  return {
    ways: { journeys, lines },
    drawing: await source.drawRoads(sightOf(camera)),
    changed: await source.linesAt(roads.changes),
  };
}
