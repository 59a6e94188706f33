/** A scene as a camera sees it: figures and labels in pixels. */
import {
  diamondOn,
  GOLDEN_ANGLE,
  lastFigures,
  placeFigures,
  reachOf,
  type Disc,
  type Figure,
} from './figures';
import { placeLabels, type MapLabel, type Lettering } from './labels';
import { thinned } from './projected-ways';
import { SIGN_RADIUS, signOf } from './road-figures';
import type { TownName } from '../roads/drawing';
import { isInView, project, toScreen, type Camera, type Point } from './projection';
import { isSamePlace, type Link, type Mark, type MarkedPlace, type Scene } from './scene';
import {
  badgeFigures,
  DOT_RADIUS,
  driveFigures,
  layOutTours,
  type SpotFinder,
  type TourLayout,
} from './tour-picture';

export interface DrawnMark extends Disc {
  readonly mark: Mark;
}

export interface MapLayout {
  readonly camera: Camera;
  /** The marks that are in view, in the scene's order. */
  readonly spots: readonly DrawnMark[];
  readonly lines: readonly {
    readonly link: Link;
    readonly points: readonly Point[];
    readonly diamond: Disc;
  }[];
  readonly tours: TourLayout;
  /** The signs on roads that are closed or slowed. */
  readonly signs: readonly Disc[];
}

/** A mark that is being dragged, and how far. */
export interface Shift {
  readonly place: MarkedPlace;
  readonly by: Point;
}

const LARGEST_RADIUS = 12;
const SMALLEST_RADIUS = 2;
/** Below this radius a cross or a corner cannot be made out. */
const SMALLEST_SIGN = 4.5;
const DEPOT_RADIUS = 7;
const WIDEST_LOAD = 2;
/** The side of the square that a mark of full size wants to itself. */
const AMPLE_ROOM = 110;
/** Without a GPU, lines of one pixel are drawn many times faster than wider ones. */
const MOST_WIDE_LINES = 300;
/** A town within this many pixels of a place is taken to be that place, and gets no label of its own. */
const SAME_SPOT = 14;
/** The gap in pixels between a selected place and the ring round it. */
export const HALO = 4;
/** Among more marks than this there is seldom free room, so the labels of a few chief places may cover other marks. */
const CROWD = 300;
const MOST_INSISTING = 40;
/** With more stops in view than this, their names would bury the tours. */
const MOST_NAMED_STOPS = 36;

/**
 * How much room the marks have, from 0 to 1, so that signs can shrink in a crowd. Panning does not change the
 * result.
 */
function roominess(marks: readonly Mark[], { scale }: Camera): number {
  const square = (along: number): number => Math.floor((along * scale) / AMPLE_ROOM);
  const squares = new Set(marks.map(({ point }) => square(point.x) * 2 ** 24 + square(point.y)));
  return Math.sqrt(squares.size / (marks.length || 1));
}

export function layOut(
  { marks, links, tours, changes }: Scene,
  camera: Camera,
  shift?: Shift | null,
): MapLayout {
  const largest = Math.max(SMALLEST_SIGN, LARGEST_RADIUS * roominess(marks, camera));
  const radiusOf = ({ kind, isShort, isAside, weight }: Mark): number => {
    const smallest = kind !== 'consumers' || isShort ? SMALLEST_SIGN : SMALLEST_RADIUS;
    // Among tours the badges take the room, and a size would say nothing beside them.
    if (tours.length > 0)
      return isAside ? smallest : kind === 'consumers' ? Math.max(smallest, DOT_RADIUS - 1) : DEPOT_RADIUS;
    return Math.max(smallest, largest * (kind === 'hubs' ? 0.55 : Math.sqrt(weight)));
  };
  const spotOf = (mark: Mark): DrawnMark => {
    const { x, y } = toScreen(camera, mark.point);
    const away = 2.2 * largest * Math.sqrt(mark.stacked);
    const angle = GOLDEN_ANGLE * mark.stacked;
    const by = shift && isSamePlace(shift.place, mark) ? shift.by : { x: 0, y: 0 };
    return {
      mark,
      x: x + by.x + away * Math.cos(angle),
      y: y + by.y + away * Math.sin(angle),
      radius: radiusOf(mark),
    };
  };
  const all = marks.map(spotOf);
  const spots = all.filter((spot) => isInView(camera, spot, LARGEST_RADIUS));
  const uncovered = spots.filter(({ mark }) => mark.kind !== 'consumers' || mark.isShort);
  return {
    camera,
    spots,
    tours: layOutTours(tours, camera, spotFinder(tours.length > 0 ? all : [], shift), uncovered),
    signs: changes.map((change) => ({ ...signOf(change, camera), radius: SIGN_RADIUS })),
    lines: (tours.length > 0 ? [] : links).map((link) => {
      const stops = link.stops.map(spotOf);
      const isMoving = shift && link.stops.some((stop) => isSamePlace(shift.place, stop));
      const way = isMoving ? [] : thinned(link.way.points, camera);
      const points = way.length > 0 ? [stops[0], ...way, stops[1]] : stops;
      return {
        link,
        points,
        diamond: diamondOn(way.length > 0 ? points.slice(0, (points.length >> 1) + 1) : points),
      };
    }),
  };
}

function spotFinder(spots: readonly DrawnMark[], shift?: Shift | null): SpotFinder {
  const byPlace = new Map(spots.map((spot) => [`${spot.mark.kind} ${spot.mark.index}`, spot]));
  return ({ side, index }) => {
    const spot = byPlace.get(`${side} ${index}`);
    return spot && { ...spot, isMoving: Boolean(shift && isSamePlace(shift.place, spot.mark)) };
  };
}

/** The figures in drawing order, so that the most important lie on top. */
export function figuresOf({ spots, lines, tours, camera }: MapLayout): Figure[] {
  const extra = lines.length > MOST_WIDE_LINES ? 0 : WIDEST_LOAD - 1;
  return [
    ...lines
      .filter(({ link }) => !link.isLast)
      .map(({ link, points }): Figure => ({
        points,
        stroke: 'load',
        width: 1 + extra * (link.way.points.length > 0 ? 1 + link.weight : link.weight),
      })),
    ...lines.filter(({ link }) => link.isLast).flatMap(({ points, diamond }) => lastFigures(points, diamond)),
    ...driveFigures(tours, camera),
    ...[...spots].reverse().flatMap((spot) => placeFigures(spot.mark, spot)),
    ...badgeFigures(tours),
  ];
}

/** A function from a mark to the disc that its label and its halo go round: its own, or that of its first stop. */
export function outlineFinder({ badges }: TourLayout): (spot: DrawnMark) => Disc {
  const byConsumer = new Map([...badges].reverse().map((badge) => [badge.stop.to, badge]));
  return ({ x, y, radius, mark }) =>
    (mark.kind === 'consumers' && byConsumer.get(mark.index)) || { x, y, radius: reachOf(mark, radius) };
}

/** The marks in `first` are sure of a label. */
export function labelsOf(
  { spots, lines, tours, signs, camera }: MapLayout,
  lettering: Lettering,
  first: readonly Mark[] = [],
  towns: readonly TownName[] = [],
): MapLabel[] {
  const isFirst = ({ mark }: DrawnMark): boolean => first.includes(mark);
  const isNamed = ({ kind, isAside, isShort }: Mark): boolean =>
    !isAside && (kind !== 'consumers' || isShort || tours.badges.length <= MOST_NAMED_STOPS);
  const ordered = [...spots.filter(isFirst), ...spots.filter((spot) => !isFirst(spot) && isNamed(spot.mark))];
  const outlineOf = outlineFinder(tours);
  const labelled = ordered.map((spot, k) => {
    const { mark } = spot;
    const { x, y, radius } = outlineOf(spot);
    return {
      x,
      y,
      radius: radius + (first.includes(mark) ? HALO + 1 : 0),
      name: mark.name,
      insists:
        first.includes(mark) ||
        (tours.drives.length > 0 && mark.kind === 'suppliers') ||
        (spots.length > CROWD && k < MOST_INSISTING && (mark.isLast || mark.kind !== 'consumers')),
    };
  });
  const diamonds = lines.filter(({ link }) => link.isLast).map(({ diamond }) => diamond);
  const faint = towns
    .map((town) => ({
      ...toScreen(camera, project(town, camera.x)),
      radius: 0,
      name: town.name,
      insists: false,
      isFaint: true,
    }))
    .filter(
      (town) =>
        isInView(camera, town) &&
        !spots.some(({ x, y }) => Math.abs(x - town.x) + Math.abs(y - town.y) < SAME_SPOT),
    );
  return placeLabels([...labelled, ...faint], camera, lettering, [
    ...diamonds,
    ...tours.diamonds,
    ...tours.badges,
    ...signs,
  ]);
}
