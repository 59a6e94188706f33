/** A schedule for a navigator, as GPX 1.1: https://www.topografix.com/GPX/1/1/. The schema fixes the order of elements. */
import { Refusal } from '@shared/errors';
import { numberedTrips, type NumberedStop, type NumberedTrip } from '@shared/fleet/trip-figures';
import { truckName } from '@shared/fleet/wording';
import { listed, quoted, say } from '@shared/messages/say';
import { placesOfTrip } from '@shared/own-schedule/retime';
import { sayMoment } from '@shared/own-schedule/wording';
import { sayTotals } from '@shared/plan/product-wording';
import type { Answer } from '@shared/plan/schedule';
import { isLocated, numberOf, type Located } from '@shared/problem/entries';
import { DETAILS } from '@shared/problem/fields';
import { placeName } from '@shared/problem/names';
import type { PlaceRef, Problem } from '@shared/problem/problem';
import { COPYRIGHT_PAGE, CREDIT_FIELDS, mapCredit, usesMapData } from '@shared/roads/credit';
import { lineAt, positionsOn, wayNumbers, type DrivenPaths } from '@shared/roads/picture';
import { positionKey, roadsOf } from '@shared/roads/matrix';
import { forReader, type Reader } from '@shared/messages/for-reader';
import type { Rendered } from './pdf/render';
import { titleOf } from './report';
import { element, xmlFile, type XmlElement } from './xml';

const ROOT = { version: '1.1', creator: 'Soonest', xmlns: 'http://www.topografix.com/GPX/1/1' };

/** Seven decimals are a centimetre, and all that a map holds. */
const degrees = (value: number): string => value.toFixed(7).replace(/\.?0+$/, '');

function point(
  tag: string,
  { latitude, longitude }: Located,
  content: readonly XmlElement[] = [],
): XmlElement {
  const lon = degrees(numberOf(longitude));
  // The schema has no longitude of 180, only of -180.
  return element(tag, content, { lat: degrees(numberOf(latitude)), lon: lon === '180' ? '-180' : lon });
}

/** `vehicle` is a position in the schedule's vehicles. Left out, the file has them all. */
export function gpxFile(
  problem: Problem,
  answer: Answer,
  options: Reader & { readonly vehicle?: number },
  ways?: DrivenPaths,
): Rendered {
  if (answer.kind !== 'schedule') throw new Refusal(say('export.gpx.needsSchedule'));
  const vehicles = answer.vehicles.filter((_, k) => k === (options.vehicle ?? k));
  const tours = vehicles.flatMap(numberedTrips);
  if (tours.length === 0) throw new Refusal(say('export.gpx.noTrips'));
  // A route that left out a stop would lead the driver past it.
  const unlocated = tours
    .flatMap(({ vehicle, stops }) => placesOfTrip(vehicle.depot, stops))
    .filter(({ side, index }) => !isLocated(problem[side][index]))
    .map(({ side, index }) => quoted(placeName(problem, side, index)));
  if (unlocated.length > 0)
    throw new Refusal(say('export.gpx.unlocated', { names: listed([...new Set(unlocated)]) }));

  const segmentsOf = segmentFinder(problem, ways);
  const tracks = tours.map((tour) => ({ tour, ...segmentsOf(tour) }));
  const content = forReader(options, () => [
    metadata(problem, options.vehicle === undefined ? null : truckName(problem, vehicles[0])),
    ...tours.map((tour) => route(problem, tour)),
    ...tracks.flatMap(({ tour, segments }) => (segments.length > 0 ? [track(problem, tour, segments)] : [])),
  ]);
  const count = roadsOf(problem) ? tracks.filter(({ hasGap }) => hasGap).length : 0;
  return {
    bytes: xmlFile(element('gpx', content, ROOT)),
    warnings: count > 0 ? [ways ? say('export.gpx.gaps', { count }) : say('export.gpx.noTracks')] : [],
  };
}

/** A navigator would follow a straight line across the fields, so a drive with no known path is a gap between segments. */
function segmentFinder(
  problem: Problem,
  ways?: DrivenPaths,
): (tour: NumberedTrip) => { segments: Located[][]; hasGap: boolean } {
  const numberOfWay = wayNumbers(problem, ways);
  const placeOf = ({ side, index }: PlaceRef): Located => problem[side][index];
  return ({ vehicle, stops }) => {
    const [home, ...places] = placesOfTrip(vehicle.depot, stops);
    const segments = [[placeOf(home)]];
    places.forEach((to, k) => {
      const from = places[k - 1] ?? home;
      if (positionKey(placeOf(from)) === positionKey(placeOf(to))) return;
      const way = numberOfWay(from, to);
      const path = ways && way !== undefined ? positionsOn(lineAt(ways.lines, way)) : [];
      if (path.length === 0) segments.push([]);
      segments[segments.length - 1] = segments[segments.length - 1].concat(path, placeOf(to));
    });
    return { segments: segments.filter(({ length }) => length > 1), hasGap: segments.length > 1 };
  };
}

const track = (problem: Problem, tour: NumberedTrip, segments: readonly Located[][]): XmlElement =>
  element('trk', [
    ...heading(problem, tour),
    ...segments.map((points) =>
      element(
        'trkseg',
        points.map((at) => point('trkpt', at)),
      ),
    ),
  ]);

function metadata(problem: Problem, vehicle: string | null): XmlElement {
  const title = titleOf(problem);
  const name = element('name', vehicle === null ? title : say('export.gpx.title', { title, vehicle }));
  const credit = [
    element('desc', mapCredit(problem)),
    element('copyright', [element('license', CREDIT_FIELDS.licenceUrl)], {
      author: CREDIT_FIELDS.attribution,
    }),
    element('link', [element('text', CREDIT_FIELDS.attribution)], { href: `https://www.${COPYRIGHT_PAGE}` }),
  ];
  return element('metadata', [name, ...(usesMapData(problem) ? credit : [])]);
}

const heading = (problem: Problem, { vehicle, number }: NumberedTrip): XmlElement[] => [
  element(
    'name',
    say('fleet.tour.title', { name: truckName(problem, vehicle), number, count: vehicle.trips.length }),
  ),
  element('number', String(number)),
];

function route(problem: Problem, tour: NumberedTrip): XmlElement {
  const { vehicle, trip, stops } = tour;
  const atDepot = (description: string): XmlElement =>
    point('rtept', problem.suppliers[vehicle.depot], [
      element('name', placeName(problem, 'suppliers', vehicle.depot)),
      element('desc', description),
    ]);
  const atStop = ({ to, number, arrival, loads }: NumberedStop): XmlElement => {
    const place = problem.consumers[to];
    const load = say('export.gpx.stop', {
      number,
      time: sayMoment(problem, arrival),
      load: sayTotals(problem, loads, Infinity),
    });
    return point('rtept', place, [
      element('name', placeName(problem, 'consumers', to)),
      element('desc', [load, ...DETAILS.flatMap((detail) => place[detail] ?? [])].join('\n')),
    ]);
  };
  return element('rte', [
    ...heading(problem, tour),
    atDepot(say('export.gpx.leaves', { time: sayMoment(problem, trip.departure) })),
    ...stops.map(atStop),
    atDepot(say('export.gpx.back', { time: sayMoment(problem, trip.back) })),
  ]);
}
