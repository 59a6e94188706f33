/** Applies the road flags to a problem that has been read. The map is opened only if it is needed. */
import { basename } from 'node:path';
import { Refusal } from '@shared/errors';
import { hasFleet } from '@shared/fleet/fleet';
import { hasTours, tooLargeForTours } from '@shared/fleet/tours';
import { quoted, say } from '@shared/messages/say';
import type { Deliveries, Plan } from '@shared/plan/plan';
import { sentences } from '@shared/plan/wording';
import { applyEdits } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { OFF_ROAD_KM, type RoadChange, type Roads } from '@shared/problem/roads';
import { sayPlanChanged, sayRoutesChanged } from '@shared/roads/change-cost';
import type { Travel } from '@shared/roads/drives';
import { needsRoadMatrix } from '@shared/roads/faults';
import { needsOnwardPaths, roadRequest } from '@shared/roads/onward';
import { roadPicture, type RoadPicture } from '@shared/roads/picture';
import { roadsOf } from '@shared/roads/matrix';
import { withMap, withRoadChange, withRoads, withRoadMatrix } from '@shared/roads/matrix-edits';
import {
  guessedFerriesOn,
  sayGuessedFerry,
  sayNoWayBack,
  sayOverTracks,
  roadDoubts,
  sayPlacedByName,
  sayRoadChange,
  showPosition,
} from '@shared/roads/wording';
import { sourceOf } from '@shared/times/sources';
import { showNumber } from '@shared/values/shown-numbers';
import { findMap } from '../documents/find-map';
import { makePlan } from '../planner/make-plan';
import type { MapProgress, RoadMap } from '../times/roads';
import { cacheFolder } from './cache-folder';
import type { Flags } from './flags';
import type { PointChange } from './road-flags';
import { UsageError } from './terminal';

const REACH_METRES = OFF_ROAD_KM.most * 1000;

/** The OpenStreetMap extract of one command, which is found and opened on first use. */
export class MapFile {
  private opened?: Promise<RoadMap | null>;

  constructor(
    private readonly given: string | undefined,
    private readonly documentPath: string | null,
    readonly progress: MapProgress,
  ) {}

  /** The map's path. Null if --map was not given and the map is not beside the document. */
  async pathFor(roads: Roads | null): Promise<string | null> {
    return this.given ?? (roads && findMap(roads.map, this.documentPath));
  }

  private open(roads: Roads): Promise<RoadMap | null> {
    this.opened ??= this.pathFor(roads).then(async (path) =>
      path === null ? null : (await import('../times/roads')).openMap(path, cacheFolder(), this.progress),
    );
    return this.opened;
  }

  async need(roads: Roads): Promise<RoadMap> {
    const map = await this.open(roads);
    if (map) return map;
    throw new Refusal(
      say('cli.withFlag', { message: say('roads.needsMap', { map: quoted(roads.map) }), flag: '--map FILE' }),
    );
  }

  /** The map, if it is at hand and is the same one that the travel times came from. */
  async ifSameAs(problem: Problem): Promise<RoadMap | null> {
    const roads = roadsOf(problem);
    const map = roads && (await this.open(roads).catch(() => null));
    return map && map.facts.id === problem.roadMatrix?.mapId ? map : null;
  }

  /** The roads to draw under an answer. */
  async pictureOf(problem: Problem, deliveries: Deliveries): Promise<RoadPicture | undefined> {
    const roads = roadsOf(problem);
    const map = await this.ifSameAs(problem);
    return roads && map ? roadPicture(problem, roads, deliveries, map) : undefined;
  }
}

function choicesIn(
  { vehicle, weight, height, tracks, ferries, roadSpeed }: Flags,
  earlier?: Roads,
): Partial<Roads> {
  return {
    ...(vehicle && { vehicle }),
    ...(weight && { weight }),
    ...(height && { height }),
    ...(tracks === false && { tracks }),
    ...(ferries === false && { ferries }),
    ...(roadSpeed && { speeds: { ...earlier?.speeds, ...Object.fromEntries(roadSpeed) } }),
  };
}

const pointsIn = ({ ferry = [], slow = [], close = [] }: Flags): PointChange[] => [
  ...ferry,
  ...slow,
  ...close,
];

/**
 * Applies --map and the vehicle flags. This runs before any update, so that the update sees the problem's
 * final source of times.
 */
export function chooseRoads(problem: Problem, flags: Flags): void {
  const { measure } = problem.settings;
  if (flags.map !== undefined && sourceOf(problem)?.usesLegs) throw new Refusal(say('cli.mapWithLegs'));
  if (flags.map !== undefined && measure === 'cost') throw new Refusal(say('source.holdsCosts'));
  if (flags.map !== undefined) applyEdits(problem, withMap(problem, basename(flags.map)));
  const roads = roadsOf(problem) ?? undefined;
  const choices = choicesIn(flags, roads);
  if (!roads && Object.keys(choices).length + pointsIn(flags).length > 0)
    throw new UsageError(say('cli.needsMap'));
  applyEdits(problem, withRoads(problem, choices));
}

/**
 * Brings the road matrix up to date and applies --close, --slow and --ferry. Changes the problem in place,
 * and returns notices for the user.
 */
export async function applyRoadTimes(problem: Problem, flags: Flags, file: MapFile): Promise<string[]> {
  const roads = roadsOf(problem);
  if (!roads) return [];
  const earlier = problem.roadMatrix;
  const points = pointsIn(flags);
  const notices: string[] = [];
  const { forSchedule = false } = flags;
  const oversize = forSchedule && hasTours(problem) && tooLargeForTours(problem);
  if (oversize) throw new Refusal(oversize);
  const isLacking = needsRoadMatrix(problem) || (forSchedule && needsOnwardPaths(problem));
  if (flags.map !== undefined || points.length > 0 || isLacking) {
    const map = await file.need(roads);
    renewRoadMatrix(problem, map, forSchedule, file.progress);
    // The road matrix of an imported table names no map.
    if (earlier?.mapId && earlier.mapId !== map.facts.id) notices.push(say('roads.renewed'));
    if (points.length > 0) notices.push(...changeRoads(problem, map, roads, points, forSchedule));
  }
  const isSizeUnused = roads.vehicle !== 'truck' && (flags.weight ?? flags.height) !== undefined;
  return [
    ...notices,
    sayPlacedByName(problem, Infinity),
    ...roadDoubts(problem),
    isSizeUnused ? say('cli.idle.size') : '',
    flags.map !== undefined && !problem.typed?.includes(0) ? say('cli.idle.map') : '',
  ].filter(Boolean);
}

function renewRoadMatrix(problem: Problem, map: RoadMap, forSchedule: boolean, progress?: MapProgress): void {
  const roads = roadsOf(problem);
  const roadMatrix = roads && map.roadMatrix(roads, roadRequest(problem, forSchedule), progress);
  if (roadMatrix) applyEdits(problem, withRoadMatrix(problem, roadMatrix));
}

/**
 * A copy of the problem with tours switched on, and with the ways that they need. Null if those ways cannot be had, or
 * only from another map than the one that gave the routes, with which no gain could be compared.
 */
export async function withTours(problem: Problem, file: MapFile): Promise<Problem | null> {
  const copy = { ...problem, settings: { ...problem.settings, tours: true } };
  if (!hasTours(copy) || tooLargeForTours(copy)) return null;
  const roads = roadsOf(copy);
  if (!roads || !needsOnwardPaths(copy)) return copy;
  const map = await file.ifSameAs(problem);
  return map && { ...copy, roadMatrix: map.roadMatrix(roads, roadRequest(copy, true), file.progress) };
}

/** The plan, or null if the problem cannot be planned. The command itself reports the reason later. */
function planIfAny(problem: Problem): Plan | null {
  try {
    return makePlan(problem);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

function changeRoads(
  problem: Problem,
  map: RoadMap,
  roads: Roads,
  points: readonly PointChange[],
  forSchedule: boolean,
): string[] {
  const earlier = problem.roadMatrix;
  const before = planIfAny(problem);
  const notices = points.map((point) => {
    const { change, metresAway } = changeAt(map, roads, point);
    applyEdits(problem, withRoadChange(problem, change));
    return say('cli.roadChanged', {
      change: sayRoadChange(change),
      metres: showNumber(Math.round(metresAway)),
    });
  });
  renewRoadMatrix(problem, map, forSchedule);
  const after = before && planIfAny(problem);
  return [
    ...notices,
    sentences(
      earlier && sayRoutesChanged(problem, earlier),
      after && sayPlanChanged(problem, before, after),
      after && hasFleet(problem) && say('fleet.ofPlanAlone'),
    ),
  ];
}

function changeAt(
  map: RoadMap,
  roads: Roads,
  { latitude, longitude, ...effect }: PointChange,
): { change: RoadChange; metresAway: number } {
  const kind = effect.minutes === undefined ? undefined : (['ferry'] as const);
  const stretch = map.stretchAt(roads, { latitude, longitude }, REACH_METRES, kind);
  if (stretch) return { change: { ...stretch.mark, ...effect }, metresAway: stretch.metresAway };
  const values = { position: showPosition({ latitude, longitude }), limit: OFF_ROAD_KM.most };
  const isSwapped =
    Math.abs(longitude) <= 90 &&
    map.stretchAt(roads, { latitude: longitude, longitude: latitude }, REACH_METRES, kind);
  throw new Refusal(
    sentences(say(kind ? 'cli.noFerryAt' : 'cli.noRoadAt', values), isSwapped && say('cli.pointSwapped')),
  );
}

/**
 * Notices about drives that use tracks, or ferries with a guessed crossing time. Without `travel`, the
 * guessed ferries of all routes are reported.
 */
export const ferryAndTrackNotices = (problem: Problem, travel?: Travel): string[] => [
  ...guessedFerriesOn(problem, travel).map((ferry) =>
    say('cli.withFlag', {
      message: sayGuessedFerry(ferry),
      flag: `--ferry ${showPosition(ferry).replace(' ', '')}=TIME`,
    }),
  ),
  ...[sayOverTracks(problem, travel ?? [])]
    .filter(Boolean)
    .map((message) => say('cli.withFlag', { message, flag: '--no-tracks' })),
  ...[sayNoWayBack(problem, travel ?? [])].filter(Boolean),
];
