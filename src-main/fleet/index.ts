/**
 * Makes a schedule for a fleet. The rest of the program imports the fleet's algorithms from this file alone.
 *
 * Problem: a vehicle belongs to a depot. Within its shift it loads there as often as it needs to, makes one stop or
 * several, and comes back. An order may be split among stops and depots, within the depots' stock and each route's max
 * and min. The aims, in order: the most for each priority in turn; the least lateness for each priority in turn; the
 * earliest last arrival and the least driving, or the reverse; the fewest stops; and higher priorities earlier. The
 * problem is NP-hard, as it includes the travelling salesman, bin packing and scheduling on parallel machines.
 *
 * kernel/ finds good schedules by ruin and recreate, and search/ runs it. share-out/ helps it on a large day with one
 * stop a trip, and mending.ts starts it from a schedule that the drivers already have. proof/ says how good they are:
 * a lower bound for any day, and with HiGHS the best schedule for a small day with one stop a trip. All effort is
 * counted in steps and pivots, so the same instance always has the same outcome.
 */
export { frontLoaded } from './front-load';
export type { FleetInstance } from './instance';
export { fleetInstanceOf } from './make-instance';
export { Mending } from './mending';
export { Scheduling } from './scheduling';
export { KernelSearch, type SearchTask } from './search/kernel-search';
export type { OtherCore, OtherCoreStarter } from './search/search';
export {
  timesOf,
  type Consignment,
  type FleetSolution,
  type LoadedStop,
  type ScoredSolution,
  type TimedTrip,
  type VehicleTrips,
} from './solution';
