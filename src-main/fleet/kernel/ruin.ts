/** Takes related stops out of the schedule, so that they can be put back another way. */
import { depots, hasTours, roundTrip } from './day';
import { spend } from './effort';
import { neededVolume, ordering, stopCount, stopsAt, wanting } from './ledger';
import { nearestConsumers, nearestDepots } from './nearest';
import { below, chance, pick, random } from './random';
import { addPending } from './recreate';
import { newPass, openTrips } from './scan';
import { removeStop, tripCount, tripsAt } from './schedule';
import { AT_DEPOT, KernelTrip, NO_PIN, stopAt, Visit } from './vehicles';

const AVERAGE_REMOVED = 10.0;
const LONGEST_STRING = 10.0;
/** The chance that a string has a gap of stops that stay, and the chance for each stop that the gap ends there. */
const CHANCE_OF_GAP = 0.5;
const CHANCE_OF_GAP_END = 0.1;
const MOST_STOPS_OF_CONSUMER = 3;
const LONGEST_CHAIN = 6;
/** With tours, how often stops are taken along a chain of depots and not by where they lie. */
const CHANCE_OF_CHAIN = 0.1;
const MOST_UNSERVED = 4;

/** `favoursLate` starts more often at a vehicle that finishes late. */
export function ruin(favoursLate: bool): void {
  const unserved = wanting.length > 0 ? pick(wanting) : -1;
  for (let k = below(min(wanting.length, MOST_UNSERVED) + 1); k > 0; k--) addPending(pick(wanting));
  if (unserved >= 0) addPending(unserved);
  if (stopCount === 0) return;
  if (!hasTours || chance(CHANCE_OF_CHAIN)) removeChain(someStop(favoursLate));
  else removeStrings(unserved >= 0 && chance(0.5) ? unserved : someStop(favoursLate).consumer);
}

function anyStop(): Visit {
  let stops = stopsAt[pick(ordering)];
  while (stops.length === 0) {
    stops = stopsAt[pick(ordering)];
    spend(1);
  }
  return pick(stops);
}

export function someStop(favoursLate: bool): Visit {
  let stop = anyStop();
  for (let tries = favoursLate ? below(4) : 0; tries > 0; tries--) {
    const other = anyStop();
    if (other.trip.vehicle.finish > stop.trip.vehicle.finish) stop = other;
  }
  return stop;
}

function takeOut(stop: Visit): void {
  if (stop.pin !== NO_PIN) return;
  addPending(stop.consumer);
  removeStop(stop);
}

/** Takes a string of stops out of each of a few trips that pass near the consumer. */
function removeStrings(centre: i32): void {
  const longest = min(LONGEST_STRING, f64(stopCount) / f64(tripCount));
  let strings = 1 + i32(random() * ((4 * AVERAGE_REMOVED) / (1 + longest) - 1));
  const nearest = nearestConsumers(centre);
  const pass = newPass();
  for (let k = 0, unserved = 0; k < nearest.length && strings > 0; k++) {
    const stops = stopsAt[nearest[k]];
    if (stops.length === 0 && neededVolume[nearest[k]] > 0 && unserved < MOST_UNSERVED) {
      addPending(nearest[k]);
      unserved++;
    }
    for (let tries = min(stops.length, MOST_STOPS_OF_CONSUMER); tries > 0 && stops.length > 0; tries--) {
      const stop = stops.length === 1 ? stops[0] : pick(stops);
      if (stop.trip.pass === pass) continue;
      stop.trip.pass = pass;
      removeStringAt(stop, longest);
      strings--;
    }
    spend(1);
  }
}

function removeStringAt(stop: Visit, longest: f64): void {
  const trip = stop.trip;
  const length = min(trip.stops, 1 + i32(random() * min(longest, f64(trip.stops))));
  let gap = 0;
  if (length > 1 && length < trip.stops && chance(CHANCE_OF_GAP)) {
    gap = 1;
    while (length + gap < trip.stops && !chance(CHANCE_OF_GAP_END)) gap++;
  }
  let position = 0;
  for (let visit = stop.previous; visit.consumer !== AT_DEPOT; visit = visit.previous) position++;
  const span = length + gap;
  const earliest = max(0, position - span + 1);
  const gapStart = gap > 0 ? 1 + below(length - 1) : length;
  let visit = stopAt(trip, earliest + below(min(position, trip.stops - span) - earliest + 1));
  openTrips.push(trip);
  spend(position + span);
  for (let k = 0; k < span; k++) {
    const next = visit.next;
    if (k < gapStart || k >= gapStart + gap) takeOut(visit);
    visit = next;
  }
}

/**
 * Takes out a stop, then a stop of a depot that could serve that consumer, and so on. Each frees the stock or the time
 * that the one before needs, as in an ejection chain (Glover, 1996).
 */
function removeChain(first: Visit): void {
  const firstDepot = first.trip.vehicle.depot;
  let stop: Visit | null = first;
  for (let links = 1 + below(LONGEST_CHAIN); links > 0 && stop; links--) {
    const to: i32 = stop.consumer;
    const depot: i32 = stop.trip.vehicle.depot;
    if (hasTours) openTrips.push(stop.trip);
    takeOut(stop);
    if (stopsAt[to].length > 0 && chance(0.4)) takeOut(pick(stopsAt[to]));
    const nearest = nearestDepots(to);
    const share = random();
    const next = chance(0.25) ? depot : nearest[i32(f64(nearest.length) * share * share * share)];
    stop = stopToHandOver(next, chance(0.5) ? firstDepot : depot);
  }
}

/** Of a few of the depot's stops, the one that `taker` could make with the least extra driving. */
function stopToHandOver(depot: i32, taker: i32): Visit | null {
  const trips = tripsAt[depot];
  let best: Visit | null = null;
  let least = Infinity;
  for (let tries = depots > 1 ? 1 + below(8) : 1; tries > 0 && trips.length > 0; tries--) {
    const trip: KernelTrip = pick(trips);
    const stop = stopAt(trip, below(trip.stops));
    const extra = roundTrip(taker, stop.consumer) - roundTrip(depot, stop.consumer);
    spend(3);
    if (extra >= least) continue;
    best = stop;
    least = extra;
  }
  return best;
}
