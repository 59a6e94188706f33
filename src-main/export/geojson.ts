/**
 * Places, shipments and tours for a GIS, by RFC 7946. Scripts read the properties, so properties may be added but
 * never changed.
 */
import { Refusal } from '@shared/errors';
import { isOfTours, numberedTrips, type NumberedTrip } from '@shared/fleet/trip-figures';
import { tripPathFinder } from '@shared/map/tours';
import { listed, quoted, say } from '@shared/messages/say';
import { hasNamedProducts, unitOfProduct } from '@shared/plan/product-wording';
import { modesOf } from '@shared/plan/itinerary-wording';
import { isLocated, numberOf, type Located } from '@shared/problem/entries';
import { isUnused } from '@shared/problem/faults';
import { SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { fixedProductName, fixedName, writtenKey } from '@shared/problem/names';
import { pathFinder, type DrivenPaths } from '@shared/roads/picture';
import { CREDIT_FIELDS, usesMapData } from '@shared/roads/credit';
import { hubsOf } from '@shared/times/chains';
import { outwardTime, outwardUnit } from '@shared/values/times';
import type { ReportLine } from './accounts';
import type { Rendered } from './pdf/render';
import type { Report } from './report';
import { stopProperties, tripProperties } from './tour-properties';

type Position = readonly [longitude: number, latitude: number];

const KINDS = { suppliers: 'supplier', consumers: 'consumer' } as const;

const positionOf = (place: Located): Position | null =>
  isLocated(place) ? [numberOf(place.longitude), numberOf(place.latitude)] : null;

const feature = (geometry: object | null, properties: object): object => ({
  type: 'Feature',
  geometry,
  properties,
});

/** Splits a path where it crosses the 180th meridian. Each segment takes the shorter way round the globe. */
export function cutAtMeridian(path: readonly Position[]): Position[][] {
  const parts = [[path[0]]];
  for (let k = 1; k < path.length; k++) {
    const [x0, y0] = path[k - 1];
    const [x1, y1] = path[k];
    if (Math.abs(x1 - x0) > 180) {
      const edge = 180 * Math.sign(x0);
      const latitude = y0 + (y1 - y0) * ((edge - x0) / (x1 + 2 * edge - x0) || 0);
      parts[parts.length - 1].push([edge, latitude]);
      parts.push([[-edge, latitude]]);
    }
    parts[parts.length - 1].push(path[k]);
  }
  return parts;
}

const pointAt = (at: Position | null): object | null => at && { type: 'Point', coordinates: at };

function lineThrough(path: readonly Position[]): object {
  const parts = cutAtMeridian(path);
  return parts.length > 1
    ? { type: 'MultiLineString', coordinates: parts }
    : { type: 'LineString', coordinates: parts[0] };
}

/** A place or shipment without coordinates is still a feature, with a null geometry, so that no load is lost. */
export function geojsonFile(problem: Problem, report?: Report, ways?: DrivenPaths): Rendered {
  const places = SIDES.flatMap((side) =>
    problem[side].flatMap((place, index) =>
      isUnused(problem, side, index)
        ? []
        : [
            {
              kind: KINDS[side],
              name: fixedName(problem, side, index),
              off: place.off,
              at: positionOf(place),
            },
          ],
    ),
  );
  // A hub without coordinates takes those of the place with the same name.
  const known = new Map(places.filter(({ at }) => at).map(({ name, at }) => [writtenKey(name), at]));
  const hubs = hubsOf(problem).map((hub) => {
    const at = positionOf(hub) ?? known.get(writtenKey(hub.name)) ?? null;
    known.set(writtenKey(hub.name), at);
    return { kind: 'hub', name: hub.name, off: hub.off, at };
  });
  const points = [...places, ...hubs];
  if (!points.some(({ at }) => at)) throw new Refusal(say('export.noCoordinates'));

  const wayOf = pathFinder(problem, ways);
  const shipment = (line: ReportLine): object => {
    const start = positionOf(problem.suppliers[line.from]);
    const end = positionOf(problem.consumers[line.to]);
    const between = [
      ...line.itinerary.via.map((hub) => known.get(writtenKey(hub))),
      ...wayOf(line).map(positionOf),
    ].filter((at): at is Position => !!at);
    return feature(start && end && lineThrough([start, ...between, end]), propertiesOf(problem, line));
  };
  const pathOf = tripPathFinder(problem, ways);
  const tourFeatures = (tour: NumberedTrip): object[] => {
    const { vehicle, trip, stops } = tour;
    const positions = stops.map(({ to }) => positionOf(problem.consumers[to]));
    // A line that left out a stop would show a tour that nobody drives.
    const isWhole = positions.every(Boolean) && isLocated(problem.suppliers[vehicle.depot]);
    const path = isWhole ? pathOf(vehicle.depot, trip).map((at) => [at.longitude, at.latitude] as const) : [];
    return [
      feature(path.length > 1 ? lineThrough(path) : null, tripProperties(problem, tour)),
      ...stops.map((stop, k) => feature(pointAt(positions[k]), stopProperties(problem, tour, stop))),
    ];
  };
  const { answer, lines = [] } = report ?? {};
  // Under tours a shipment takes no way of its own, and is kept only for its quantity.
  const carried =
    answer && isOfTours(answer)
      ? [
          ...lines.map((line) => feature(null, propertiesOf(problem, line))),
          ...answer.vehicles.flatMap(numberedTrips).flatMap(tourFeatures),
        ]
      : lines.map(shipment);
  const features = [...points.map(({ at, ...properties }) => feature(pointAt(at), properties)), ...carried];
  const credit = usesMapData(problem) ? { ...CREDIT_FIELDS, attribution: say('map.credit') } : {};
  const unlocated = points.filter(({ at }) => !at).map(({ name }) => quoted(name));
  return {
    bytes: Buffer.from(`${JSON.stringify({ type: 'FeatureCollection', ...credit, features })}\n`),
    warnings: unlocated.length > 0 ? [say('export.unlocated', { names: listed(unlocated) })] : [],
  };
}

function propertiesOf(problem: Problem, line: ReportLine): object {
  const { timeFormat } = problem.settings;
  const { itinerary, product } = line;
  return {
    kind: 'shipment',
    from: line.supplier,
    to: line.consumer,
    quantity: line.quantity,
    goods: hasNamedProducts(problem) ? fixedProductName(problem, product) : null,
    unit: unitOfProduct(problem, product) || null,
    time: outwardTime(line.time, timeFormat),
    arrival: outwardTime(line.arrival, timeFormat),
    timeUnit: outwardUnit(timeFormat),
    last: line.isSlowest,
    via: itinerary.via,
    modes: modesOf(itinerary),
    km: itinerary.km,
  };
}
