/**
 * The schedule in hand, and the only functions that change it. A change is pending until it is kept or undone. It is
 * made of visits that are linked in and out, and undoing it takes those steps backwards.
 */
import {
  depots,
  due,
  loading,
  movePrice,
  opens,
  products,
  travelTime,
  unitVolume,
  unloading,
  NO_WAY,
} from './day';
import { enterStop, strikeStop } from './ledger';
import { retimeFrom } from './timing';
import { forgetUpheaval, priceUpheaval } from './upheaval';
import { AT_DEPOT, KernelTrip, KernelVehicle, NO_PIN, Visit } from './vehicles';

export let driving: f64 = 0;
export let tripCount = 0;
export const tripsAt = new Array<Array<KernelTrip>>();
/** The vehicles that are part of the pending change, and those that may differ from the best schedule. */
export const changedVehicles = new Array<KernelVehicle>();
export const vehiclesOffBest = new Array<KernelVehicle>();

const journal = new Array<Visit>();
const wasAdded = new Array<bool>();
/** Nothing is ever freed in the kernel, so visits and trips are used again. */
const spareStops = new Array<Visit>();
const spareLoadings = new Array<Visit>();

export function startSchedule(): void {
  for (let depot = 0; depot < depots; depot++) tripsAt.push(new Array<KernelTrip>());
}

/** Adds a trip with no stops, before a loading or the vehicle's end. It must get a stop at once. */
export function addTrip(vehicle: KernelVehicle, before: Visit): KernelTrip {
  const visit = spareLoadings.length > 0 ? spareLoadings.pop() : newLoading();
  visit.node = vehicle.depot;
  visit.trip.vehicle = vehicle;
  visit.trip.room = vehicle.fleet.capacity;
  add(visit, before);
  return visit.trip;
}

function newLoading(): Visit {
  const visit = new Visit();
  visit.duration = loading;
  visit.trip = new KernelTrip();
  visit.trip.loading = visit;
  return visit;
}

export function addStop(trip: KernelTrip, before: Visit, consumer: i32, loads: StaticArray<f64>): Visit {
  const stop = spareStops.length > 0 ? spareStops.pop() : new Visit();
  stop.trip = trip;
  stop.pin = NO_PIN;
  stop.consumer = consumer;
  stop.node = depots + consumer;
  stop.opens = opens[consumer];
  stop.due = due[consumer];
  stop.duration = unloading[consumer];
  stop.volume = 0;
  for (let product = 0; product < products; product++) {
    stop.loads[product] = loads[product];
    stop.volume += loads[product] * unitVolume[product];
  }
  add(stop, before);
  return stop;
}

function add(visit: Visit, before: Visit): void {
  visit.previous = before.previous;
  visit.next = before;
  record(visit, true);
  link(visit);
}

/** A trip goes with its last stop. The stop keeps its loads until the change is kept. */
export function removeStop(stop: Visit): void {
  record(stop, false);
  unlink(stop);
  if (stop.trip.stops > 0) return;
  record(stop.trip.loading, false);
  unlink(stop.trip.loading);
}

function record(visit: Visit, isAdded: bool): void {
  const vehicle = visit.trip.vehicle;
  journal.push(visit);
  wasAdded.push(isAdded);
  if (vehicle.isChanged) return;
  vehicle.isChanged = true;
  vehicle.keptFinish = vehicle.finish;
  changedVehicles.push(vehicle);
}

function markStale(vehicle: KernelVehicle): void {
  vehicle.isStale = true;
  if (!vehicle.hasLeftBest) vehiclesOffBest.push(vehicle);
  vehicle.hasLeftBest = true;
}

function link(visit: Visit): void {
  const next = visit.next;
  const trip = visit.trip;
  visit.previous.next = visit;
  next.previous = visit;
  driving -= next.drive;
  visit.drive = travelTime(visit.previous.node, visit.node);
  next.drive = travelTime(visit.node, next.node);
  driving += visit.drive + next.drive;
  if (movePrice > 0) {
    priceUpheaval(visit, trip.vehicle.end);
    priceUpheaval(next, trip.vehicle.end);
  }
  markStale(trip.vehicle);
  if (visit.consumer === AT_DEPOT) {
    trip.position = tripsAt[visit.node].push(trip) - 1;
    trip.vehicle.trips++;
    tripCount++;
    return;
  }
  trip.stops++;
  trip.room -= visit.volume;
  enterStop(visit);
}

/** The visit keeps its own links, by which `link` can put it back (Knuth's dancing links). */
function unlink(visit: Visit): void {
  const next = visit.next;
  const trip = visit.trip;
  visit.previous.next = next;
  next.previous = visit.previous;
  driving -= visit.drive + next.drive;
  next.drive = travelTime(visit.previous.node, next.node);
  driving += next.drive;
  if (movePrice > 0) {
    forgetUpheaval(visit);
    priceUpheaval(next, trip.vehicle.end);
  }
  markStale(trip.vehicle);
  if (visit.consumer === AT_DEPOT) {
    withdraw(trip);
    return;
  }
  trip.stops--;
  trip.room += visit.volume;
  strikeStop(visit);
}

function withdraw(trip: KernelTrip): void {
  const vehicle = trip.vehicle;
  const trips = tripsAt[vehicle.depot];
  const last = trips.pop();
  if (last !== trip) trips[trip.position] = last;
  last.position = trip.position;
  vehicle.trips--;
  tripCount--;
  if (vehicle.trips === 0) vehicle.fleet.firstIdle = min(vehicle.fleet.firstIdle, vehicle.number);
}

/** Brings the times up to date. Cheaper than `retime` where all that changed comes at or after `first`. */
export function retimeAfterAdding(first: Visit): void {
  const vehicle = first.trip.vehicle;
  retimeFrom(vehicle, first);
  vehicle.isStale = false;
}

export function retime(): void {
  for (let k = 0; k < changedVehicles.length; k++) {
    const vehicle = changedVehicles[k];
    if (vehicle.isStale) retimeFrom(vehicle, vehicle.start.next);
    vehicle.isStale = false;
  }
}

/** Taking a stop out can break a day too, where the way past it is longer than the way through it, or is missing. */
export function canBeDriven(): bool {
  for (let k = 0; k < changedVehicles.length; k++) {
    const vehicle = changedVehicles[k];
    if (vehicle.trips > 0 && vehicle.end.arrival > vehicle.fleet.end) return false;
  }
  return driving < NO_WAY;
}

export function keep(): void {
  endChange(false);
}

export function undo(): void {
  for (let k = journal.length - 1; k >= 0; k--) {
    if (wasAdded[k]) unlink(journal[k]);
    else link(journal[k]);
  }
  retime();
  endChange(true);
}

function endChange(isUndone: bool): void {
  for (let k = 0; k < journal.length; k++)
    if (wasAdded[k] === isUndone)
      (journal[k].consumer === AT_DEPOT ? spareLoadings : spareStops).push(journal[k]);
  for (let k = 0; k < changedVehicles.length; k++) changedVehicles[k].isChanged = false;
  journal.length = 0;
  wasAdded.length = 0;
  changedVehicles.length = 0;
}
