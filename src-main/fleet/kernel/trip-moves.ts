/** Changes of whole trips, which taking out a few stops cannot make: another vehicle, another turn, the other way round. */
import { spend } from './effort';
import { below, chance, pick } from './random';
import { addStop, addTrip, removeStop, tripsAt } from './schedule';
import {
  AT_DEPOT,
  fleetsAt,
  idleVehicle,
  KernelTrip,
  KernelVehicle,
  NO_PIN,
  Visit,
  visitAfter,
} from './vehicles';

/** False if the change that was drawn cannot be made. */
export function moveTrip(trip: KernelTrip): bool {
  const vehicle = trip.vehicle;
  const other = chance(0.3) ? tripOf(vehicle) : pick(tripsAt[vehicle.depot]);
  if (other === trip && trip.stops > 1 && chance(0.7)) return relocate(trip, vehicle, trip.loading, true);
  if (other !== trip && chance(0.6)) return swap(trip, other);
  const idle = chance(0.2) ? idleVehicle(pick(fleetsAt[vehicle.depot])) : null;
  if (idle) return relocate(trip, idle, idle.end, chance(0.5));
  if (other.vehicle.fleet.count === Infinity) return false;
  return relocate(trip, other.vehicle, chance(0.5) ? other.loading : visitAfter(other), chance(0.3));
}

function tripOf(vehicle: KernelVehicle): KernelTrip {
  let trip = vehicle.end.previous.trip;
  const back = below(vehicle.trips);
  for (let k = 0; k < back; k++) trip = trip.loading.previous.trip;
  spend(back);
  return trip;
}

/** A trip with a pinned stop fits nowhere, as it must not be moved. */
function fits(trip: KernelTrip, vehicle: KernelVehicle): bool {
  let volume: f64 = 0;
  for (let stop = trip.loading.next; stop.consumer !== AT_DEPOT; stop = stop.next) {
    if (stop.pin !== NO_PIN) return false;
    volume += stop.volume;
  }
  return volume <= vehicle.fleet.capacity;
}

function relocate(trip: KernelTrip, vehicle: KernelVehicle, before: Visit, isReversed: bool): bool {
  if (!fits(trip, vehicle)) return false;
  copy(trip, vehicle, before, isReversed);
  remove(trip);
  return true;
}

function swap(one: KernelTrip, other: KernelTrip): bool {
  if (!fits(one, other.vehicle) || !fits(other, one.vehicle)) return false;
  copy(one, other.vehicle, other.loading, chance(0.3));
  copy(other, one.vehicle, one.loading, chance(0.3));
  remove(one);
  remove(other);
  return true;
}

/** The consumers get their loads twice until the original is removed. */
function copy(trip: KernelTrip, vehicle: KernelVehicle, before: Visit, isReversed: bool): void {
  const twin = addTrip(vehicle, before);
  let stop = trip.loading.next;
  for (let k = 0; k < trip.stops; k++) {
    addStop(twin, isReversed ? twin.loading.next : before, stop.consumer, stop.loads);
    stop = stop.next;
  }
}

function remove(trip: KernelTrip): void {
  while (trip.stops > 0) removeStop(trip.loading.next);
}
