/** Finds where a stop goes that the user has given to a vehicle without saying where in its day. */
import { sequence } from '../arrays';
import type { PlaceRef, Problem } from '../problem/problem';
import { waysOf } from '../times/ways';
import { dayFaults, roomIn, roomTaken } from './day-faults';
import { figuresOf } from './figures';
import {
  isUnderWay,
  placesOfTrip,
  timedDay,
  type DraftStop,
  type DraftTrip,
  type DraftVehicle,
} from './retime';

/** Each place that is tried has the whole day timed, so only the shortest detours and the last gaps between trips are. */
const MOST_DETOURS = 30;
const MOST_NEW_TRIPS = 6;

/** The vehicle's trips with the stop at one place. */
interface Placings {
  readonly onTrip: (trip: number, at: number) => readonly DraftTrip[];
  readonly alone: (at: number) => readonly DraftTrip[];
}

/** The best place has the fewest faults, then the least lateness, and then suits the aim. Pinned trips are left alone. */
export function bestPlaced(
  problem: Problem,
  day: DraftVehicle,
  stop: DraftStop,
  { onTrip, alone }: Placings,
): readonly DraftTrip[] {
  const now = problem.schedule?.now;
  const waysFrom = waysOf(problem);
  const room = roomIn(problem, day);
  const here: PlaceRef = { side: 'consumers', index: stop.to };
  const time = (from: PlaceRef, to: PlaceRef): number => waysFrom(from).time(to);
  const detours = day.trips.flatMap((each, trip) => {
    if (each.isPinned || isUnderWay(each, now) || roomTaken(problem, [...each.stops, stop]) > room) return [];
    const places = placesOfTrip(day.depot, each.stops);
    return places
      .slice(1)
      .map((next, at) => ({
        trip,
        at,
        detour: time(places[at], here) + time(here, next) - time(places[at], next),
      }))
      .filter(({ detour }) => !Number.isNaN(detour));
  });
  const started = day.trips.filter((trip) => isUnderWay(trip, now)).length;
  const tried = [
    ...detours
      .sort((a, b) => a.detour - b.detour)
      .slice(0, MOST_DETOURS)
      .map(({ trip, at }) => onTrip(trip, at)),
    ...sequence(started, day.trips.length).slice(-MOST_NEW_TRIPS).reverse().map(alone),
  ];
  // Without tours, a stop joins only a trip to the same consumer.
  const allowed = (trips: readonly DraftTrip[]): boolean =>
    problem.settings.tours === true ||
    trips.every((trip) => trip.stops.length < 2 || day.trips.includes(trip));
  const scored = tried.filter(allowed).map((trips) => {
    const timed = timedDay(problem, waysFrom, { ...day, trips }, now);
    const { lateness, completionTime, driving } = figuresOf(problem, [timed]);
    const finish = completionTime ?? 0;
    const aims = problem.settings.aim === 'driving' ? [driving, finish] : [finish, driving];
    return { trips, score: [dayFaults(problem, waysFrom, timed, now).length, lateness, ...aims] };
  });
  return scored.sort((a, b) => a.score.map((figure, k) => figure - b.score[k]).find(Boolean) ?? 0)[0].trips;
}
