/** What the map shows, whatever the camera: the places that have coordinates, and the loads or tours between them. */
import { groupedBy } from '../arrays';
import type { OfProduct, Shipment } from '../plan/plan';
import { proofPlacesOf } from '../plan/proof-wording';
import type { Answer } from '../plan/schedule';
import { isLocated, numberOf, type Located } from '../problem/entries';
import { quantityAt } from '../problem/cells';
import { activeProducts } from '../problem/products';
import { SIDES, type Side } from '../problem/fields';
import { cellOf, type Problem, type Route } from '../problem/problem';
import { placeName, writtenKey } from '../problem/names';
import type { RoadChange } from '../problem/roads';
import { usesMapData } from '../roads/credit';
import { pathNumbers, type DrivenPaths } from '../roads/picture';
import { roadsOf } from '../roads/matrix';
import { hubsOf } from '../times/chains';
import { itinerariesOf } from '../times/itineraries';
import { NO_PROJECTED_WAY, projectedWay, type ProjectedWay } from './projected-ways';
import { middleMeridian, project, type Point, type Position } from './projection';
import { mapTours, type MapTour, type TourChoice } from './tours';

export interface MarkedPlace {
  readonly kind: Side | 'hubs';
  /** For a hub, its position in `hubsOf`. */
  readonly index: number;
}

export interface Mark extends MarkedPlace {
  readonly name: string;
  readonly position: Position;
  readonly point: Point;
  /** The place's quantity as a share of the largest place's, from 0 to 1. */
  readonly weight: number;
  /** How many earlier marks have the very same position. */
  readonly stacked: number;
  readonly isOff: boolean;
  readonly isShort: boolean;
  readonly isLast: boolean;
  readonly isInProof: boolean;
  /** Whether the place has no part in the tour that is shown alone. */
  readonly isAside: boolean;
}

export interface Link extends Route {
  /** The supplier, the hubs that have coordinates, and the consumer. */
  readonly stops: readonly Mark[];
  /** The path along the roads. Empty for a straight line. */
  readonly way: ProjectedWay;
  readonly shipments: readonly Shipment[];
  readonly weight: number;
  readonly isLast: boolean;
}

export interface Scene {
  /** The most important marks come first, and get their labels first. */
  readonly marks: readonly Mark[];
  readonly links: readonly Link[];
  /** Where there are tours, they are drawn in place of the links. */
  readonly tours: readonly MapTour[];
  readonly hasRoads: boolean;
  readonly restsOnMap: boolean;
  readonly changes: readonly RoadChange[];
  readonly meridian: number;
  /** How many places and hubs have no coordinates. */
  readonly unplaced: number;
  /** Whether weights are mean shares of several products, and not quantities. */
  readonly isByShare: boolean;
}

export const isSamePlace = (a: MarkedPlace, b: MarkedPlace): boolean =>
  a.kind === b.kind && a.index === b.index;

interface ShareMeter {
  readonly ofPlace: (side: Side, index: number) => number;
  readonly ofLoads: (loads: readonly Shipment[]) => number;
}

/** Quantities in different units cannot be added, but their shares of each product's total can. */
function shareMeter(problem: Problem, shown: readonly number[]): ShareMeter {
  const total = (side: Side, product: number): number =>
    problem[side].reduce((sum, _, index) => sum + quantityAt(problem, side, index, product), 0);
  const wholes = new Map(
    shown.map((product) => [product, Math.max(...SIDES.map((side) => total(side, product)))]),
  );
  const share = (amount: number, product: number): number => amount / (wholes.get(product) || Infinity);
  return {
    ofPlace: (side: Side, index: number): number =>
      shown.reduce((sum, product) => sum + share(quantityAt(problem, side, index, product), product), 0),
    ofLoads: (loads: readonly Shipment[]): number =>
      loads.reduce((sum, load) => sum + share(load.quantity, load.product), 0),
  };
}

function proofPlaces(
  problem: Problem,
  answer: Answer | null,
  product: number | null,
): Record<Side, Set<number>> {
  const slowest = answer?.slowestProduct;
  const places = answer && (product ?? slowest) === slowest && proofPlacesOf(problem, answer);
  return places || { suppliers: new Set(), consumers: new Set() };
}

const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0) || 1;

const rank = ({ kind, isLast, isShort, weight }: Mark): number =>
  8 * Number(isLast) + 4 * Number(kind !== 'consumers') + 2 * Number(isShort) + weight;

type NamedPlace = MarkedPlace & {
  readonly name: string;
  readonly place: Located & { readonly off: boolean };
};

/** A place that is also a hub appears once, as the place, unless only the hub has coordinates. */
function namedPlaces(problem: Problem): NamedPlace[] {
  const places = SIDES.flatMap((kind) =>
    problem[kind].map((place, index): NamedPlace => ({
      kind,
      index,
      place,
      name: placeName(problem, kind, index),
    })),
  );
  const known = new Map(places.map(({ name, place }) => [writtenKey(name), place]));
  const hubs = hubsOf(problem).map((place, index): NamedPlace => ({
    kind: 'hubs',
    index,
    place,
    name: place.name,
  }));
  const isApart = ({ name, place }: NamedPlace): boolean => {
    const same = known.get(writtenKey(name));
    return !same || (!isLocated(same) && isLocated(place));
  };
  return [...places, ...hubs.filter(isApart)];
}

interface SceneOptions {
  /** The product to show, or null for all. */
  readonly product?: number | null;
  /** An earlier scene's meridian, which keeps the plane as it was. */
  readonly meridian?: number;
  readonly ways?: DrivenPaths | null;
  readonly alone?: TourChoice | null;
}

/** The points that must be in view when the map is fitted. */
export const pointsOf = ({ marks, links, tours }: Scene): Point[] => [
  ...marks.filter(({ isAside }) => !isAside).map(({ point }) => point),
  ...(tours.length > 0 ? tours.flatMap(({ drives }) => drives) : links).flatMap(({ way }) => way.corners),
];

export function sceneOf(
  problem: Problem,
  answer: Answer | null,
  { product = null, meridian, ways, alone }: SceneOptions = {},
): Scene {
  const shown = product === null ? activeProducts(problem) : [product];
  const isShown = (item: OfProduct): boolean => shown.includes(item.product);
  const isLast = ({ arrival }: Shipment): boolean => arrival === answer?.completionTime;
  const shipments = answer?.shipments.filter(isShown) ?? [];
  const short = new Set(answer?.unmet.filter(isShown).map(({ consumer }) => consumer));
  const last = new Set(shipments.filter(isLast).map(({ to }) => to));
  const proof = proofPlaces(problem, answer, product);
  const meter = shareMeter(problem, shown);

  const all = namedPlaces(problem);
  const located = all.filter(({ place }) => isLocated(place));
  const middle = meridian ?? middleMeridian(located.map(({ place }) => numberOf(place.longitude)));
  const tours =
    answer?.kind === 'schedule' && (answer.tours || alone)
      ? mapTours(problem, answer, { meridian: middle, ways, alone, product })
      : [];
  const visited = new Set(tours.flatMap(({ drives }) => drives.map(({ to }) => `${to.side} ${to.index}`)));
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
      isAside: Boolean(alone) && !visited.has(`${kind} ${index}`),
    };
  });

  const loads = [...groupedBy(shipments, (shipment) => cellOf(problem, shipment)).values()];
  const stopsOn = stopFinder(problem, marks);
  const largestLoad = largest(loads.map(meter.ofLoads));
  const roads = roadsOf(problem);
  const numberOfWay = pathNumbers(problem, ways);
  const wayOf = (route: Route): ProjectedWay => {
    const index = numberOfWay(route);
    return ways && index !== undefined ? projectedWay(ways.lines, index, middle) : NO_PROJECTED_WAY;
  };
  const links = loads.map((load): Link => ({
    from: load[0].from,
    to: load[0].to,
    stops: stopsOn(load[0]),
    way: wayOf(load[0]),
    shipments: load,
    weight: meter.ofLoads(load) / largestLoad,
    isLast: load.some(isLast),
  }));
  return {
    marks: marks.sort((a, b) => rank(b) - rank(a)),
    links: links.filter(({ stops }) => stops.length > 0),
    tours,
    hasRoads: roads !== null,
    restsOnMap: usesMapData(problem),
    changes: roads?.changes ?? [],
    meridian: middle,
    unplaced: all.length - located.length,
    isByShare: shown.length > 1,
  };
}

/** Returns a lookup of the marks along a route. A route has none unless both its ends are on the map. */
function stopFinder(problem: Problem, marks: readonly Mark[]): (route: Route) => Mark[] {
  const byPlace = new Map(marks.map((mark) => [`${mark.kind} ${mark.index}`, mark]));
  const byName = new Map(marks.map((mark) => [writtenKey(mark.name), mark]));
  const itineraryOf = itinerariesOf(problem);
  return (route) => {
    const from = byPlace.get(`suppliers ${route.from}`);
    const to = byPlace.get(`consumers ${route.to}`);
    return from && to
      ? [from, ...itineraryOf(route).via.flatMap((hub) => byName.get(writtenKey(hub)) ?? []), to]
      : [];
  };
}
