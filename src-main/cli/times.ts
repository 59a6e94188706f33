/**
 * The `soonest times` command, which lists every route's time and its source. The command needs no
 * quantities.
 */
import { say } from '@shared/messages/say';
import { layerLabel } from '@shared/plan/measure-words';
import { modesOf, sayWay, showKm } from '@shared/plan/itinerary-wording';
import { numberOf } from '@shared/problem/entries';
import { findFaults, type Fault } from '@shared/problem/faults';
import { isSide, SIDES } from '@shared/problem/fields';
import { fieldLength, UNNAMED_PRODUCT, type Problem } from '@shared/problem/problem';
import { fixedName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { roadsOf, snappedPositionOf, townOf } from '@shared/roads/matrix';
import { sayAbsence } from '@shared/times/absence';
import { hubsOf } from '@shared/times/chains';
import { timesBasis } from '@shared/times/wording';
import { showPlainTime, outwardTime, outwardUnit } from '@shared/values/times';
import { exportRoutes, routeBatches, type RouteLine } from '../export/routes';
import { FaultyProblem } from '../planner/make-plan';
import type { CliCommand } from './commands';
import { roadChangesJson } from './json';
import { ferryAndTrackNotices } from './roads';
import { columns } from './terminal';
import { noteLines } from './text';

const MOST_PRINTED = 1000;

export const timesCommand: CliCommand = (problem) => {
  // Faults in the list of products, such as a duplicate name, do not affect the times.
  const products = hasSeveralProducts(problem) ? [UNNAMED_PRODUCT] : problem.products;
  const faults = findFaults({ ...problem, products }).filter(bearsOnTimes);
  // A place that has no coordinates yet only leaves its routes without a time.
  const isGap = ({ cell, coordinate, lookup }: Fault): boolean =>
    !lookup &&
    !!cell &&
    !!coordinate &&
    isSide(cell.field) &&
    problem[cell.field][cell.index][coordinate] === undefined;
  if (!faults.every(isGap)) throw new FaultyProblem(faults.filter((fault) => !isGap(fault)));
  return {
    json: () => ({
      places: placesJson(problem),
      timeUnit: outwardUnit(problem.settings.timeFormat),
      measure: problem.settings.measure,
      timesBasis: timesBasis(problem) || null,
      roadChanges: roadChangesJson(problem),
    }),
    longList: { name: 'routes', batches: routesJson(problem) },
    text: () => routesText(problem),
    file: (options) => exportRoutes(problem, options),
    notices: ferryAndTrackNotices(problem),
  };
};

const bearsOnTimes = ({ cell, isMissing, leg }: Fault): boolean =>
  cell
    ? isSide(cell.field) || cell.field === 'time' || cell.field === 'distance'
    : !isMissing && leg?.column !== 'cost';

function placesJson(problem: Problem): object[] {
  const places = SIDES.flatMap((side) =>
    problem[side].map((place, index) => ({
      ...place,
      name: fixedName(problem, side, index),
      offRoadKm: roadsOf(problem) && (snappedPositionOf(problem, side, place)?.offRoadKm ?? null),
      town: townOf(place),
    })),
  );
  const hubs = hubsOf(problem).map((hub) => ({ ...hub, offRoadKm: null, town: null }));
  // JSON writes NaN as null.
  return [...places, ...hubs].map(({ name, latitude, longitude, offRoadKm, town }) => ({
    name,
    latitude: numberOf(latitude),
    longitude: numberOf(longitude),
    offRoadKm,
    town,
  }));
}

function* routesJson(problem: Problem): Generator<object[]> {
  for (const batch of routeBatches(problem))
    yield batch.map(({ from, to, time, itinerary, reason }) => ({
      from,
      to,
      time: reason ? null : outwardTime(time, problem.settings.timeFormat),
      km: itinerary.km,
      via: itinerary.via,
      modes: modesOf(itinerary),
      source: itinerary.source,
      reason,
    }));
}

function routesText(problem: Problem): string[] {
  const [lines = []] = routeBatches(problem, MOST_PRINTED);
  const count = fieldLength(problem, 'time');
  const absent = count - (problem.values.time?.reduce((sum, time) => sum + Number(time >= 0), 0) ?? 0);
  const hasKm = lines.some(({ itinerary }) => itinerary.km !== null);
  const row = ({ from, to, time, itinerary, reason }: RouteLine): string[] => [
    from,
    to,
    reason ? sayAbsence(reason) : sayWay(itinerary) || say('times.source', { source: itinerary.source }),
    reason ? '-' : showPlainTime(time, problem.settings.timeFormat),
    hasKm && itinerary.km !== null ? showKm(itinerary.km) : '',
  ];
  const headings = [
    say('plan.from'),
    say('plan.to'),
    say('terminal.times.source'),
    layerLabel(problem, 'time'),
  ];
  return [
    say('terminal.times.count', { count, absent }),
    ...noteLines(problem),
    '',
    ...columns([[...headings, hasKm ? say('trip.kmHeading') : ''], ...lines.map(row)], 3),
    ...(count > MOST_PRINTED ? ['', say('terminal.times.more', { count: MOST_PRINTED })] : []),
  ];
}
