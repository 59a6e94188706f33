/** Looks for openings for the order in hand: at its own stops, between the stops of other trips, and on new trips. */
import {
  depots,
  groups,
  hasHours,
  hasTours,
  loading,
  movePrice,
  NO_WAY,
  opens,
  roundTrip,
  rowLength,
  timesInto,
  timesOutOf,
  timeThere,
  unloading,
} from './day';
import { spend } from './effort';
import { deadlineOf, lateLevel, ordering, stopsAt } from './ledger';
import { nearestConsumers, nearestDepots } from './nearest';
import { costToBeat, offerOpening } from './openings';
import { ANY_DEPOT, consumer, fill, onlyDepot, orderVolume } from './order';
import { finishPenalty, shortfallPrices, stopPrice, upheavalWeight } from './prices';
import { chance, pick } from './random';
import { changedVehicles, tripsAt } from './schedule';
import { priceOfVehicle } from './upheaval';
import {
  AT_DEPOT,
  fleetsAt,
  idleVehicle,
  KernelFleet,
  KernelTrip,
  KernelVehicle,
  TRIP_PIN,
  Visit,
} from './vehicles';

/** Up to this many consumers every trip is looked at. Past it, the trips that are near or have just lost stops. */
const SMALL_DAY = 150;
const LOOKED_AT_NEIGHBOURS = 24;
const LOOKED_AT_STRANGERS = 4;
const LOOKED_AT_DEPOTS = 4;
const LOOKED_AT_VEHICLES = 5;
const LOOKED_AT_STOPS = 8;
/** Between openings that cost the same, the earlier arrival wins. */
const TIE_BREAK = 1e-7;

/** The trips that the pending change has taken stops from or has made. They are the likeliest to have room. */
export const openTrips = new Array<KernelTrip>();

let pass: i64 = 0;
let takesParts: bool = false;
let isThorough: bool = false;
/** The chance that an opening is overlooked, which makes the search try other than the cheapest. */
let blinkRate: f64 = 0;
let depotPass = new StaticArray<i64>(0);

export function blinkAt(rate: f64): void {
  blinkRate = rate;
}

export function newPass(): i64 {
  pass++;
  return pass;
}

/** With `parts`, openings for a part of the order count too. With `thorough`, nothing is left out or overlooked. */
export function scanOpenings(parts: bool, thorough: bool): void {
  if (depotPass.length === 0) depotPass = new StaticArray<i64>(depots);
  newPass();
  takesParts = parts;
  isThorough = thorough;
  scanOwnStops();
  if (hasTours) scanTrips();
  scanDepots();
}

function blinks(): bool {
  return !isThorough && chance(blinkRate);
}

/** The room that the order would take on a trip, or 0 if that is of no use. */
function usefulVolume(depot: i32, room: f64): f64 {
  if (takesParts) return room > 0 ? fill(depot, room) : 0;
  return room >= orderVolume && fill(depot, room) === orderVolume ? orderVolume : 0;
}

function scanOwnStops(): void {
  const stops = stopsAt[consumer];
  const first = isThorough ? 0 : max(0, stops.length - 8 * LOOKED_AT_STOPS);
  for (let k = first; k < stops.length; k++) {
    const trip = stops[k].trip;
    const volume = usefulVolume(trip.vehicle.depot, trip.room);
    trip.pass = pass;
    if (volume > 0 && stops[k].pin < TRIP_PIN && costToBeat > 0 && !blinks())
      offerOpening(0, volume, trip.vehicle, trip, stops[k], true);
  }
  spend(stops.length - first);
}

function scanTrips(): void {
  for (let k = 0; k < openTrips.length; k++) if (openTrips[k].stops > 0) scanTrip(openTrips[k]);
  if (isThorough || ordering.length <= SMALL_DAY) {
    for (let depot = 0; depot < depots; depot++) {
      const trips = tripsAt[depot];
      if (usefulVolume(depot, Infinity) === 0) continue;
      for (let k = 0; k < trips.length; k++)
        if (takesParts || trips[k].room >= orderVolume) scanTrip(trips[k]);
      spend(trips.length >> 1);
    }
    return;
  }
  const nearest = nearestConsumers(consumer);
  const count = min(nearest.length, LOOKED_AT_NEIGHBOURS);
  for (let k = 1; k < count; k++) {
    const stops = stopsAt[nearest[k]];
    for (let at = max(0, stops.length - LOOKED_AT_STOPS); at < stops.length; at++) scanTrip(stops[at].trip);
  }
  // A trip to far consumers may pass close by, though it has no stop near.
  for (let k = 0; k < LOOKED_AT_STRANGERS; k++) {
    const stops = stopsAt[pick(ordering)];
    if (stops.length > 0) scanTrip(stops[0].trip);
  }
  spend(2 * count);
}

function scanTrip(trip: KernelTrip): void {
  if (trip.pass === pass) return;
  trip.pass = pass;
  const vehicle = trip.vehicle;
  const volume = usefulVolume(vehicle.depot, trip.room);
  if (volume === 0 || trip.loading.next.pin >= TRIP_PIN) return;
  const row = consumer * rowLength;
  const into = timesInto;
  const outOf = timesOutOf;
  let least = costToBeat;
  let longest = min(least, NO_WAY / 2) - stopPrice;
  let best: Visit | null = null;
  let previous = trip.loading;
  do {
    const next = previous.next;
    const there = into[row + previous.node];
    const onward = outOf[row + next.node];
    const detour = there + onward - next.drive;
    if (detour < longest && there + onward < NO_WAY) {
      const cost =
        detour + stopPrice + costInTime(vehicle, previous.leaves + there, onward, next, least - detour);
      if (cost < least && !blinks()) {
        least = cost;
        longest = min(least, NO_WAY / 2) - stopPrice;
        best = next;
      }
    }
    previous = next;
  } while (previous.consumer !== AT_DEPOT);
  spend(2 + trip.stops);
  if (best) offerOpening(least, volume, vehicle, trip, best, false);
}

function scanDepots(): void {
  if (onlyDepot !== ANY_DEPOT) {
    scanDepot(onlyDepot);
    return;
  }
  if (isThorough) {
    for (let depot = 0; depot < depots; depot++) scanDepot(depot);
    return;
  }
  const nearest = nearestDepots(consumer);
  for (let k = 0, useful = 0; k < nearest.length && useful < LOOKED_AT_DEPOTS; k++)
    if (scanDepot(nearest[k])) useful++;
  for (let k = 0; k < min(changedVehicles.length, 2 * LOOKED_AT_STOPS); k++)
    scanDepot(changedVehicles[k].depot);
}

/** Looks at new trips from the depot. False if the depot cannot send what is needed. */
function scanDepot(depot: i32): bool {
  if (depotPass[depot] === pass) return false;
  depotPass[depot] = pass;
  if (roundTrip(depot, consumer) >= costToBeat) return true;
  if (usefulVolume(depot, Infinity) === 0) return false;
  const fleets = fleetsAt[depot];
  for (let k = 0; k < fleets.length; k++) scanFleet(fleets[k]);
  return true;
}

/** The best new trip so far of the fleet that is being looked at. */
let newTripCost: f64 = 0;
let newTripVehicle = changetype<KernelVehicle>(0);
let newTripBefore: Visit | null = null;

function scanFleet(fleet: KernelFleet): void {
  const volume = usefulVolume(fleet.depot, fleet.capacity);
  if (volume === 0) return;
  newTripCost = costToBeat;
  newTripBefore = null;
  const idle = idleVehicle(fleet);
  if (idle) scanVehicle(idle);
  // Where there are as many vehicles as are needed, each trip has its own.
  if (fleet.count < Infinity) scanBusyVehicles(fleet);
  const before = newTripBefore;
  if (before) offerOpening(newTripCost, volume, newTripVehicle, null, before, false);
}

function scanBusyVehicles(fleet: KernelFleet): void {
  const vehicles = fleet.vehicles;
  if (isThorough || vehicles.length <= LOOKED_AT_VEHICLES) {
    for (let k = 0; k < vehicles.length; k++) if (vehicles[k].trips > 0) scanVehicle(vehicles[k]);
    return;
  }
  for (let k = 0; k < min(changedVehicles.length, 2 * LOOKED_AT_STOPS); k++)
    if (changedVehicles[k].fleet === fleet) scanVehicle(changedVehicles[k]);
  for (let k = 0; k < LOOKED_AT_VEHICLES; k++) scanVehicle(pick(vehicles));
}

function scanVehicle(vehicle: KernelVehicle): void {
  const there = timeThere(vehicle.depot, consumer);
  const drive = roundTrip(vehicle.depot, consumer);
  // Without hours or priorities, all that matters is whether the trip is the vehicle's last.
  let gaps = hasHours || groups > 1 ? vehicle.trips + 1 : min(2, vehicle.trips + 1);
  for (let next = vehicle.end; gaps > 0; gaps--) {
    const reached = next.arrival + loading + there;
    const cost = drive + stopPrice + costInTime(vehicle, reached, drive - there, next, newTripCost - drive);
    if (cost < newTripCost && !blinks()) {
      newTripCost = cost;
      newTripVehicle = vehicle;
      newTripBefore = next;
    }
    if (gaps > 1) next = next.previous.trip.loading;
  }
}

/**
 * What a stop costs in lateness and in the finish, if it is reached at `reached` and is `onward` from the next visit.
 * Infinity if the shift has no room. The sum may be cut short once it passes `enough`.
 */
function costInTime(vehicle: KernelVehicle, reached: f64, onward: f64, next: Visit, enough: f64): f64 {
  spend(3);
  const arrival = reached > opens[consumer] ? reached : opens[consumer];
  const delay = arrival + unloading[consumer] + onward - (next.arrival - next.wait);
  const lasting = delay > next.waitsAhead ? delay - next.waitsAhead : 0;
  if (vehicle.end.arrival + lasting > vehicle.fleet.end) return Infinity;
  const finish = next === vehicle.end ? arrival : vehicle.finish + lasting;
  let cost = finishPenalty(finish) - finishPenalty(vehicle.finish) + TIE_BREAK * arrival;
  if (movePrice > 0) cost += upheavalWeight * priceOfVehicle(consumer, vehicle.fleet);
  if (!hasHours) return cost;
  const late = arrival - deadlineOf(consumer);
  if (late > 0) cost += late * shortfallPrices[lateLevel(consumer)];
  if (delay <= next.slack) return cost;
  let left = delay;
  for (let visit = next; visit !== vehicle.end && left > visit.slack && cost < enough; visit = visit.next) {
    spend(2);
    left -= visit.wait;
    if (visit.arrival + left <= visit.due) continue;
    const later = visit.arrival + left - deadlineOf(visit.consumer);
    if (later > 0) cost += later * shortfallPrices[lateLevel(visit.consumer)];
  }
  return cost;
}
