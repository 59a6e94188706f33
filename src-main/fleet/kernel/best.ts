/** The best schedule so far, by the aims in their strict order, and how schedules are written for the host. */
import { groups, products, putsFinishFirst } from './day';
import { spend } from './effort';
import { orderWanting, shortfalls, stopCount } from './ledger';
import { addStop, addTrip, driving, keep, removeStop, retime, vehiclesOffBest } from './schedule';
import { urgencyOf } from './timing';
import { upheaval } from './upheaval';
import {
  AT_DEPOT,
  fleets,
  forgetVehicles,
  idleVehicle,
  KernelTrip,
  KernelVehicle,
  vehicles,
} from './vehicles';

/** A schedule is a list of numbers. A stop is its consumer, its pin and its loads. A vehicle's mark is followed by its fleet. */
const VEHICLE_MARK = -2.0;
const TRIP_MARK = -1.0;

let bestShortfalls = new StaticArray<f64>(0);
export let bestFinish: f64 = 0;
let bestDriving: f64 = 0;
let bestUpheaval: f64 = 0;
let bestStops = 0;
let bestUrgency: f64 = 0;
/** The vehicle that finished last when they were last compared. It mostly still does, which saves a look at the rest. */
let latest: KernelVehicle | null = null;

export function lastArrival(): f64 {
  let finish: f64 = 0;
  for (let k = 0; k < vehicles.length; k++) {
    if (vehicles[k].finish <= finish) continue;
    finish = vehicles[k].finish;
    latest = vehicles[k];
  }
  spend(vehicles.length >> 1);
  return finish;
}

function urgency(): f64 {
  let sum: f64 = 0;
  for (let k = 0; k < vehicles.length && groups > 1; k++) sum += urgencyOf(vehicles[k]);
  return sum;
}

/** Negative if the schedule in hand is better than the best, and 0 if they tie. */
export function comparedWithBest(): f64 {
  for (let level = 0; level < shortfalls.length; level++)
    if (shortfalls[level] !== bestShortfalls[level]) return shortfalls[level] - bestShortfalls[level];
  // Upheaval counts with the first aim, so it takes a gain on that aim to be worth it.
  const unrest = upheaval - bestUpheaval;
  if (!putsFinishFirst && driving + unrest !== bestDriving) return driving + unrest - bestDriving;
  const toMatch = putsFinishFirst ? bestFinish - unrest : bestFinish;
  const witness = latest;
  if (
    witness &&
    (witness.finish > toMatch || (witness.finish === toMatch && unrest === 0 && driving > bestDriving))
  )
    return 1;
  const finish = lastArrival();
  if (finish !== toMatch) return finish - toMatch;
  if (unrest !== 0) return unrest;
  if (driving !== bestDriving) return driving - bestDriving;
  return stopCount !== bestStops ? f64(stopCount - bestStops) : urgency() - bestUrgency;
}

export function recordAsBest(): void {
  if (bestShortfalls.length === 0) bestShortfalls = new StaticArray<f64>(shortfalls.length);
  for (let level = 0; level < shortfalls.length; level++) bestShortfalls[level] = shortfalls[level];
  bestFinish = lastArrival();
  bestDriving = driving;
  bestUpheaval = upheaval;
  bestStops = stopCount;
  bestUrgency = urgency();
  while (vehiclesOffBest.length > 0) writeDay(vehiclesOffBest.pop());
}

function writeDay(vehicle: KernelVehicle): void {
  const day = vehicle.bestDay;
  vehicle.hasLeftBest = false;
  day.length = 0;
  for (let visit = vehicle.start.next; visit !== vehicle.end; visit = visit.next) {
    day.push(visit.consumer === AT_DEPOT ? TRIP_MARK : f64(visit.consumer));
    if (visit.consumer === AT_DEPOT) continue;
    day.push(f64(visit.pin));
    for (let product = 0; product < products; product++) day.push(visit.loads[product]);
  }
  spend(day.length);
}

export function writeBest(into: Array<f64>): void {
  into.length = 0;
  for (let k = 0; k < vehicles.length; k++) {
    const day = vehicles[k].bestDay;
    if (day.length === 0) continue;
    into.push(VEHICLE_MARK);
    into.push(f64(vehicles[k].fleet.index));
    for (let at = 0; at < day.length; at++) into.push(day[at]);
  }
}

/** Replaces the schedule in hand, and takes the new one for the best. */
export function adopt(written: StaticArray<f64>): void {
  for (let k = 0; k < vehicles.length; k++)
    while (vehicles[k].trips > 0) removeStop(vehicles[k].end.previous);
  retime();
  keep();
  // Random choices go by the order of these lists, so nothing of an earlier search may remain in them.
  forgetVehicles();
  orderWanting();
  vehiclesOffBest.length = 0;
  latest = null;
  const loads = new StaticArray<f64>(products);
  let vehicle = changetype<KernelVehicle>(0);
  let trip = changetype<KernelTrip>(0);
  for (let at = 0; at < written.length; at++) {
    if (written[at] === VEHICLE_MARK) {
      at++;
      vehicle = changetype<KernelVehicle>(idleVehicle(fleets[i32(written[at])]));
    } else if (written[at] === TRIP_MARK) trip = addTrip(vehicle, vehicle.end);
    else {
      for (let product = 0; product < products; product++) loads[product] = written[at + 2 + product];
      const stop = addStop(trip, vehicle.end, i32(written[at]), loads);
      stop.pin = i32(written[at + 1]);
      at += 1 + products;
    }
  }
  retime();
  keep();
  recordAsBest();
}
