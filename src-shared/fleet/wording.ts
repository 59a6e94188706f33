/** A schedule, and the trucks that a plan needs, in a dispatcher's words. */
import { say } from '../messages/say';
import { sayTotals } from '../plan/product-wording';
import {
  lateStops,
  stopsOf,
  type Answer,
  type ListedStop,
  type Schedule,
  type ScheduledVehicle,
} from '../plan/schedule';
import { sayDriven, saySpan, sayTime, sayTimeAndClock } from '../plan/wording';
import { placeName, routeEnds } from '../problem/names';
import { valueAt, type Problem } from '../problem/problem';
import { drivenBy, lateBy, stopCount } from './trip-figures';
import { truckCounts } from './truck-counts';
import { fixedVehicleName, vehicleName } from './vehicles';

type TruckRef = Pick<ScheduledVehicle, 'depot' | 'number' | 'position'>;

/** A listed vehicle's name as files and scripts have it. Null for one of a supplier's like trucks. */
export const listedName = (problem: Problem, { position }: TruckRef): string | null =>
  position === undefined ? null : fixedVehicleName(problem, position);

export const driverOf = ({ vehicles }: Problem, { position }: TruckRef): string | null =>
  (position === undefined ? undefined : vehicles?.[position]?.driver) ?? null;

/** A truck among those of its depot: "Van 1 (Maria)", or "Truck 2". */
export function truckLabel(problem: Problem, truck: TruckRef): string {
  if (truck.position === undefined) return say('fleet.chart.row', { truck: String(truck.number) });
  const name = vehicleName(problem, truck.position);
  const driver = driverOf(problem, truck);
  return driver ? say('vehicle.withDriver', { name, driver }) : name;
}

/** A truck among all: "Van 1 (Maria)", or "Harbour, truck 2". */
export const truckName = (problem: Problem, truck: TruckRef): string =>
  truck.position === undefined
    ? say('fleet.truckAt', {
        name: placeName(problem, 'suppliers', truck.depot),
        truck: String(truck.number),
      })
    : truckLabel(problem, truck);

/** A lower bound further than this share below the finish tells a dispatcher nothing, and is not shown. */
const TELLING_GAP = 0.15;

/** Says how good the schedule is among those of its kind, and claims no more than has been proved. */
export function scheduleClaim(problem: Problem, schedule: Schedule): string {
  const { tours, aim, isProven, lowerBound, completionTime } = schedule;
  if (lowerBound === null && completionTime !== null) return say('own.claim');
  if (aim === 'driving') return say('fleet.claim.leastDriving', { tours });
  const isLate = stopsOf(schedule).some((stop) => stop.isLate);
  if (isProven) return say(isLate ? 'fleet.claim.bestOfLate' : 'fleet.claim.best', { tours });
  if (lowerBound === null || completionTime === null || lowerBound < (1 - TELLING_GAP) * completionTime)
    return say('fleet.claim.found', { tours });
  return isLate && lowerBound === completionTime
    ? say('fleet.claim.fastestButLate', { tours })
    : say('fleet.claim.bound', { tours, time: sayTime(problem, lowerBound) });
}

/**
 * The plan's time, which sends a truck straight to each consumer and waits for none to open. Empty beside tours, and
 * where an opening time puts it out of reach, as more trucks would then not bring it.
 */
export function enoughTrucksSentence(problem: Problem, schedule: Schedule): string {
  const { tours, withEnoughTrucks: time, shipments } = schedule;
  if (tours || time === null || shipments.some(({ to }) => valueAt(problem, 'opens', to) > time)) return '';
  return say(problem.settings.loading ? 'fleet.enough.withoutLoading' : 'fleet.enough', {
    time: sayTime(problem, time),
  });
}

/** "2 trips, 14 stops, 45.2 km". */
export const dayInFigures = (problem: Problem, vehicle: ScheduledVehicle): string =>
  say('fleet.dayInFigures', {
    trips: vehicle.trips.length,
    stops: stopCount({ vehicles: [vehicle] }),
    driven: sayDriven(problem, drivenBy(vehicle)),
  });

export const lateSentence = (problem: Problem, stop: ListedStop): string =>
  say('fleet.late', {
    name: placeName(problem, 'consumers', stop.to),
    load: sayTotals(problem, stop.loads),
    span: saySpan(problem, lateBy(problem, stop)),
    arrival: sayTimeAndClock(problem, stop.arrival),
    due: sayTimeAndClock(problem, valueAt(problem, 'due', stop.to)),
    truck: truckName(problem, stop.vehicle),
  });

export const lateLines = (problem: Problem, answer: Answer): string[] =>
  answer.kind === 'schedule' ? lateStops(answer).map((stop) => lateSentence(problem, stop)) : [];

/** Says which loading and unloading times the trips include. */
export function handlingSentence(problem: Problem): string {
  const { loading = 0, unloading = 0 } = problem.settings;
  const spans = { loading: saySpan(problem, loading), unloading: saySpan(problem, unloading) };
  if (problem.consumers.some((_, to) => valueAt(problem, 'unloading', to) >= 0))
    return say('fleet.handling.orOwn', spans);
  return loading + unloading === 0 ? say('fleet.noHandling') : say('fleet.handling', spans);
}

export const nearlyEmptyLines = (problem: Problem, answer: Answer): string[] =>
  (truckCounts(problem, answer)?.nearlyEmpty ?? []).map((route) =>
    say('fleet.nearlyEmpty', {
      ...routeEnds(problem, route),
      count: route.trucks,
      percent: Math.max(1, Math.floor(100 * route.emptiest)),
    }),
  );
