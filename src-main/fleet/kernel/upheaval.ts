/** What it costs to change a schedule that the drivers already have: a stop on another vehicle, or in another turn. */
import { firstHabit, habits, movePrice, reorderPrice } from './day';
import { AT_DEPOT, KernelFleet, Visit } from './vehicles';

export let upheaval: f64 = 0;

/** The price of a stop at the consumer by this vehicle. A consumer that had no stop can go anywhere for nothing. */
export function priceOfVehicle(consumer: i32, fleet: KernelFleet): f64 {
  const first = i32(firstHabit[consumer]);
  const end = i32(firstHabit[consumer + 1]);
  for (let entry = first; entry < end; entry++) if (i32(habits[2 * entry]) === fleet.index) return 0;
  return first === end ? 0 : movePrice;
}

function priceOf(stop: Visit): f64 {
  const fleet = stop.trip.vehicle.fleet;
  const before = stop.previous;
  // `turnOf` in ../habits.ts numbers the turns in the same way.
  const turn = before.consumer === AT_DEPOT ? -2 - before.previous.consumer : before.consumer;
  let price = priceOfVehicle(stop.consumer, fleet);
  for (let entry = i32(firstHabit[stop.consumer]); entry < i32(firstHabit[stop.consumer + 1]); entry++) {
    if (i32(habits[2 * entry]) !== fleet.index) continue;
    if (i32(habits[2 * entry + 1]) === turn) return 0;
    price = reorderPrice;
  }
  return price;
}

export function forgetUpheaval(visit: Visit): void {
  upheaval -= visit.upheaval;
  visit.upheaval = 0;
}

/** Prices the stop that is at the visit or that follows its loading, as the visit before it has changed. */
export function priceUpheaval(visit: Visit, end: Visit): void {
  const stop = visit.consumer === AT_DEPOT && visit !== end ? visit.next : visit;
  if (stop.consumer === AT_DEPOT) return;
  forgetUpheaval(stop);
  stop.upheaval = priceOf(stop);
  upheaval += stop.upheaval;
}
