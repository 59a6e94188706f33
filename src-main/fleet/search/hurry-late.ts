/**
 * Brings late loads forward. The score counts how much is late and not how late it is, so the search may leave a late
 * load to the end of the day.
 */
import { cycleOf, firstArrival, type FleetInstance } from '../instance';
import { isBetter, scored, timesOf, type VehicleTrips, type ScoredSolution } from '../solution';
import { Annealing } from './anneal';

/** The solution with its late loads as early as they can be at no cost in the score. */
export function* withLateHurried(
  instance: FleetInstance,
  best: ScoredSolution,
  steps: number,
): Generator<number, ScoredSolution> {
  if (best.score.late === 0) return best;
  const { solution, score } = yield* aimedAtEarliest(instance, best, steps);
  return scored(
    instance,
    solution.map((vehicle) => hurried(instance, vehicle, score.finish)),
  );
}

/**
 * A due time that no truck can meet gives the search nothing to aim at, so this search aims at the earliest possible
 * arrival instead.
 */
function* aimedAtEarliest(
  instance: FleetInstance,
  best: ScoredSolution,
  steps: number,
): Generator<number, ScoredSolution> {
  const earliest = instance.due.map(() => Infinity);
  for (const { from, trips } of best.solution)
    for (const { to } of trips) earliest[to] = Math.min(earliest[to], firstArrival(instance, from, to));
  const isOutOfReach = (due: number, to: number): boolean => due < earliest[to] && earliest[to] < Infinity;
  if (!instance.due.some(isOutOfReach)) return best;
  const eased = {
    ...instance,
    due: instance.due.map((due, to) => (isOutOfReach(due, to) ? earliest[to] : due)),
  };
  const annealing = new Annealing(eased, scored(eased, best.solution));
  yield* annealing.reshare(steps);
  const found = scored(instance, annealing.best.solution);
  return isBetter(best.score, found.score) ? best : found;
}

/**
 * Moves each late trip ahead of the truck's other trips, as long as none of them becomes late or ends after `finish`.
 */
function hurried(instance: FleetInstance, vehicle: VehicleTrips, finish: number): VehicleTrips {
  const timed = timesOf(instance, vehicle).map(({ arrival }, k) => {
    const trip = vehicle.trips[k];
    return { trip, arrival, isLate: arrival > instance.due[trip.to] };
  });
  for (let k = 1; k < timed.length; k++) {
    if (!timed[k].isLate) continue;
    const delay = cycleOf(instance, instance.time[vehicle.from * instance.columns + timed[k].trip.to]);
    for (let at = k; at > 0; at--) {
      const ahead = timed[at - 1];
      const arrival = ahead.arrival + delay;
      if (ahead.isLate || arrival > finish || arrival > instance.due[ahead.trip.to]) break;
      timed[at - 1] = timed[at];
      timed[at] = { ...ahead, arrival };
    }
  }
  return { ...vehicle, trips: timed.map(({ trip }) => trip) };
}
