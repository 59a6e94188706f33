/** What the map is of: the places that have coordinates, and the loads between them. It knows no camera. */
import { groupedBy } from '../arrays';
import type { Plan, Shipment } from '../plan/plan';
import { proofPlacesOf } from '../plan/proof-wording';
import { isLocated, numberOf, type Located } from '../problem/entries';
import { activeGoods, quantityAt } from '../problem/goods';
import { cellOf, SIDES, type Problem, type Route, type Side } from '../problem/problem';
import { placeName, writtenKey } from '../problem/names';
import type { RoadChange } from '../problem/roads';
import { restsOnMap } from '../roads/credit';
import { wayNumbers, type Ways } from '../roads/picture';
import { roadsOf } from '../roads/survey';
import { hubsOf } from '../times/chains';
import { tripsOf } from '../times/trips';
import { NO_WAY, projectedWay, type ProjectedWay } from './projected-ways';
import { middleMeridian, project, type Point, type Position } from './projection';

export interface PlaceRef {
  readonly kind: Side | 'hubs';
  /** For a hub, its position in `hubsOf`. */
  readonly index: number;
}

export interface Mark extends PlaceRef {
  readonly name: string;
  readonly position: Position;
  readonly point: Point;
  /** From 0 to 1, against the largest place. */
  readonly weight: number;
  /** How many earlier marks have the very same position. */
  readonly stacked: number;
  readonly isOff: boolean;
  readonly isShort: boolean;
  readonly isLast: boolean;
  readonly isInProof: boolean;
}

export interface Link extends Route {
  /** The supplier, the hubs that have coordinates, and the consumer. */
  readonly stops: readonly Mark[];
  /** Along the roads. Empty for a straight line. */
  readonly way: ProjectedWay;
  readonly shipments: readonly Shipment[];
  readonly weight: number;
  readonly isLast: boolean;
}

export interface Scene {
  /** Those that matter most come first, and get their labels first. */
  readonly marks: readonly Mark[];
  readonly links: readonly Link[];
  readonly hasRoads: boolean;
  readonly restsOnMap: boolean;
  readonly changes: readonly RoadChange[];
  readonly meridian: number;
  /** How many places and hubs have no coordinates. */
  readonly unplaced: number;
  /** Whether weights are mean shares of several goods, and not quantities. */
  readonly isByShare: boolean;
}

export const isSamePlace = (a: PlaceRef, b: PlaceRef): boolean => a.kind === b.kind && a.index === b.index;

interface ShareMeter {
  readonly ofPlace: (side: Side, index: number) => number;
  readonly ofLoads: (loads: readonly Shipment[]) => number;
}

/** Unlike units cannot be added, but their shares of each goods' whole can. */
function shareMeter(problem: Problem, shown: readonly (number | undefined)[]): ShareMeter {
  const total = (side: Side, goods?: number): number =>
    problem[side].reduce((sum, _, index) => sum + quantityAt(problem, side, index, goods), 0);
  const wholes = new Map(shown.map((goods) => [goods, Math.max(...SIDES.map((side) => total(side, goods)))]));
  const share = (amount: number, goods?: number): number => amount / (wholes.get(goods) || Infinity);
  return {
    ofPlace: (side: Side, index: number): number =>
      shown.reduce<number>((sum, goods) => sum + share(quantityAt(problem, side, index, goods), goods), 0),
    ofLoads: (loads: readonly Shipment[]): number =>
      loads.reduce((sum, load) => sum + share(load.quantity, load.goods), 0),
  };
}

function proofPlaces(problem: Problem, plan: Plan | null, goods: number | null): Record<Side, Set<number>> {
  const setBy = plan?.byGoods?.setBy ?? 0;
  const places = plan && (goods ?? setBy) === setBy && proofPlacesOf(problem, plan);
  return places || { suppliers: new Set(), consumers: new Set() };
}

const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0) || 1;

const rank = ({ kind, isLast, isShort, weight }: Mark): number =>
  8 * Number(isLast) + 4 * Number(kind !== 'consumers') + 2 * Number(isShort) + weight;

type Named = PlaceRef & { readonly name: string; readonly place: Located & { readonly off: boolean } };

/** A place that is a hub too appears once, as the place, unless only the hub has coordinates. */
function namedPlaces(problem: Problem): Named[] {
  const places = SIDES.flatMap((kind) =>
    problem[kind].map((place, index): Named => ({
      kind,
      index,
      place,
      name: placeName(problem, kind, index),
    })),
  );
  const known = new Map(places.map(({ name, place }) => [writtenKey(name), place]));
  const hubs = hubsOf(problem).map((place, index): Named => ({
    kind: 'hubs',
    index,
    place,
    name: place.name,
  }));
  const isApart = ({ name, place }: Named): boolean => {
    const same = known.get(writtenKey(name));
    return !same || (!isLocated(same) && isLocated(place));
  };
  return [...places, ...hubs.filter(isApart)];
}

interface Showing {
  /** The one of several goods to show, or null for all. */
  readonly goods?: number | null;
  /** It keeps the plane as an earlier scene had it. */
  readonly meridian?: number;
  readonly ways?: Ways | null;
}

/** All that the map must take in. */
export const pointsOf = ({ marks, links }: Scene): Point[] => [
  ...marks.map(({ point }) => point),
  ...links.flatMap(({ way }) => way.corners),
];

export function sceneOf(
  problem: Problem,
  plan: Plan | null,
  { goods = null, meridian, ways }: Showing = {},
): Scene {
  const shown: (number | undefined)[] = !problem.goods
    ? [undefined]
    : goods === null
      ? activeGoods(problem)
      : [goods];
  const isShown = (item: { goods?: number }): boolean => shown.includes(item.goods);
  const isLast = ({ arrival }: Shipment): boolean => arrival === plan?.completionTime;
  const shipments = plan?.shipments.filter(isShown) ?? [];
  const short = new Set(plan?.unmet.filter(isShown).map(({ consumer }) => consumer));
  const last = new Set(shipments.filter(isLast).map(({ to }) => to));
  const proof = proofPlaces(problem, plan, goods);
  const meter = shareMeter(problem, shown);

  const all = namedPlaces(problem);
  const located = all.filter(({ place }) => isLocated(place));
  const middle = meridian ?? middleMeridian(located.map(({ place }) => numberOf(place.longitude)));
  const shares = located.map(({ kind, index }) => (kind === 'hubs' ? 0 : meter.ofPlace(kind, index)));
  const largestShare = largest(shares);
  const stacks = new Map<string, number>();
  const marks = located.map(({ kind, index, name, place }, k): Mark => {
    const position = { latitude: numberOf(place.latitude), longitude: numberOf(place.longitude) };
    const point = project(position, middle);
    const stacked = stacks.get(`${point.x} ${point.y}`) ?? 0;
    stacks.set(`${point.x} ${point.y}`, stacked + 1);
    return {
      kind,
      index,
      name,
      position,
      point,
      stacked,
      weight: shares[k] / largestShare,
      isOff: place.off,
      isShort: kind === 'consumers' && short.has(index),
      isLast: kind === 'consumers' && last.has(index),
      isInProof: kind !== 'hubs' && proof[kind].has(index),
    };
  });

  const loads = [...groupedBy(shipments, (shipment) => cellOf(problem, shipment)).values()];
  const stopsOf = stopFinder(problem, marks);
  const largestLoad = largest(loads.map(meter.ofLoads));
  const roads = roadsOf(problem);
  const numberOfWay = wayNumbers(problem, ways);
  const wayOf = (route: Route): ProjectedWay => {
    const index = numberOfWay(route);
    return ways && index !== undefined ? projectedWay(ways.lines, index, middle) : NO_WAY;
  };
  const links = loads.map((load): Link => ({
    from: load[0].from,
    to: load[0].to,
    stops: stopsOf(load[0]),
    way: wayOf(load[0]),
    shipments: load,
    weight: meter.ofLoads(load) / largestLoad,
    isLast: load.some(isLast),
  }));
  return {
    marks: marks.sort((a, b) => rank(b) - rank(a)),
    links: links.filter(({ stops }) => stops.length > 0),
    hasRoads: roads !== null,
    restsOnMap: restsOnMap(problem),
    changes: roads?.changes ?? [],
    meridian: middle,
    unplaced: all.length - located.length,
    isByShare: shown.length > 1,
  };
}

/** A route has no stops unless both its ends are on the map. */
function stopFinder(problem: Problem, marks: readonly Mark[]): (route: Route) => Mark[] {
  const byPlace = new Map(marks.map((mark) => [`${mark.kind} ${mark.index}`, mark]));
  const byName = new Map(marks.map((mark) => [writtenKey(mark.name), mark]));
  const tripOf = tripsOf(problem);
  return (route) => {
    const from = byPlace.get(`suppliers ${route.from}`);
    const to = byPlace.get(`consumers ${route.to}`);
    return from && to
      ? [from, ...tripOf(route).via.flatMap((hub) => byName.get(writtenKey(hub)) ?? []), to]
      : [];
  };
}
