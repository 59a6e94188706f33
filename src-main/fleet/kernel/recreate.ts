/** Puts orders into the schedule one after another, each where it costs least. */
import { consumers, due, firstLimit, groupOf, groups, hasHours, limits, products, timeThere } from './day';
import { spend } from './effort';
import { neededVolume, OF_MINS, owedUnder, shortfalls } from './ledger';
import { nearestDepots } from './nearest';
import { bestOpening, clearOpenings, Opening } from './openings';
import { ANY_DEPOT, consumer, fill, filled, fillFirstWith, orderVolume, takeOrder } from './order';
import { below, chance, random } from './random';
import { addStop, addTrip, removeStop, retimeAfterAdding } from './schedule';
import { blinkAt, openTrips, scanOpenings } from './scan';
import { KernelTrip, largestCapacity } from './vehicles';

const BLINK_RATE = 0.01;
/** Now and then the choices are made carelessly, as the best schedule may need one that looks poor by itself. */
const CHANCE_OF_CARELESS = 0.04;
const CARELESS_BLINK_RATE = 0.3;
const CHANCE_OF_SPLITS = 0.2;
const CHANCE_OF_PRIORITY_ORDER = 0.8;
/** How often an order that has found no opening gets a thorough second look. While dealing, it always does. */
const CHANCE_OF_SECOND_LOOK = 0.1;

/** The consumers whose orders are to be placed. */
export const pending = new Array<i32>();
let isPending = new StaticArray<bool>(0);
let sortKeys = new StaticArray<f64>(0);
let owed = new StaticArray<f64>(0);
/** Whether an order that fits one trip may be split, where that is cheaper. */
let maySplit: bool = false;
let isCareless: bool = false;
let isDealing: bool = false;

export function startRecreating(): void {
  isPending = new StaticArray<bool>(consumers);
  sortKeys = new StaticArray<f64>(consumers);
  owed = new StaticArray<f64>(products);
}

/** Until `endDealing`, orders are placed with nothing left to chance, for a schedule that is made from nothing. */
export function startDealing(): void {
  isDealing = true;
  isCareless = false;
  maySplit = false;
  blinkAt(0);
  fillFirstWith(0);
}

export function endDealing(): void {
  isDealing = false;
}

export function addPending(to: i32): void {
  if (!isPending[to]) pending.push(to);
  isPending[to] = true;
}

export function recreate(): void {
  isCareless = chance(CHANCE_OF_CARELESS);
  maySplit = isCareless || chance(CHANCE_OF_SPLITS);
  blinkAt(isCareless ? CARELESS_BLINK_RATE : BLINK_RATE);
  fillFirstWith(chance(0.5) ? 0 : below(products));
  sortPending();
  for (let k = 0; k < pending.length && shortfalls[OF_MINS] > 0; k++) placeMins(pending[k]);
  for (let k = 0; k < pending.length; k++) {
    place(pending[k], ANY_DEPOT, null);
    isPending[pending[k]] = false;
  }
  pending.length = 0;
  openTrips.length = 0;
}

/** The orders of sorting and their odds are those of Christiaens and Vanden Berghe, with due times added. */
function sortPending(): void {
  const way = below(hasHours ? 14 : 11);
  const isByPriority = groups > 1 && chance(CHANCE_OF_PRIORITY_ORDER);
  for (let k = 0; k < pending.length; k++) {
    const to = pending[k];
    sortKeys[to] = sortKeyOf(to, way) + 0.5 * random();
    let at = k;
    for (; at > 0 && goesBefore(to, pending[at - 1], isByPriority); at--) pending[at] = pending[at - 1];
    pending[at] = to;
    spend(3 + k - at);
  }
}

function sortKeyOf(to: i32, way: i32): f64 {
  if (way < 4) return 0;
  if (way < 8) return -neededVolume[to];
  if (way > 10) return due[to];
  const nearest = nearestDepots(to);
  const time = nearest.length > 0 ? timeThere(nearest[0], to) : 0;
  return way === 10 ? time : -time;
}

function goesBefore(one: i32, other: i32, isByPriority: bool): bool {
  if (isByPriority && groupOf[one] !== groupOf[other]) return groupOf[one] < groupOf[other];
  return sortKeys[one] < sortKeys[other];
}

export function placeMins(to: i32): void {
  for (let entry = i32(firstLimit[to]); entry < i32(firstLimit[to + 1]); entry++) {
    if (owedUnder(entry) === 0) continue;
    owed.fill(0);
    owed[i32(limits[4 * entry + 1])] = owedUnder(entry);
    place(to, i32(limits[4 * entry]), owed);
  }
}

/** Delivers as much of the consumer's need as can be, up to the quantities in `most`, which it uses up. */
export function place(to: i32, depot: i32, most: StaticArray<f64> | null): void {
  while (neededVolume[to] > 0) {
    takeOrder(to, depot, most);
    const opening = orderVolume > 0 ? findOpening() : null;
    if (!opening) return;
    fillOpening(opening);
    if (most) for (let product = 0; product < products; product++) most[product] -= filled[product];
    use(opening);
  }
}

function findOpening(): Opening | null {
  const takesParts = maySplit || orderVolume > largestCapacity;
  clearOpenings();
  scanOpenings(takesParts, false);
  let opening = bestOpening();
  if (!opening && !takesParts) {
    scanOpenings(true, false);
    opening = bestOpening();
  }
  if (opening || !(isDealing || chance(CHANCE_OF_SECOND_LOOK))) return opening;
  scanOpenings(true, true);
  return bestOpening();
}

function fillOpening(opening: Opening): void {
  const depot = opening.vehicle.depot;
  const trip = opening.trip;
  const room = trip ? trip.room : opening.vehicle.fleet.capacity;
  const isCutShort = isCareless && chance(0.3) && fill(depot, ceil(random() * opening.volume)) > 0;
  if (!isCutShort) fill(depot, room);
}

function use(opening: Opening): void {
  const visit = opening.visit;
  const isNewTrip = opening.trip === null;
  const trip = isNewTrip ? addTrip(opening.vehicle, visit) : changetype<KernelTrip>(opening.trip);
  if (opening.isTopUp)
    for (let product = 0; product < products; product++) filled[product] += visit.loads[product];
  const stop = addStop(trip, visit, consumer, filled);
  if (opening.isTopUp) {
    stop.pin = visit.pin;
    removeStop(visit);
  }
  if (isNewTrip && !isDealing) openTrips.push(trip);
  retimeAfterAdding(isNewTrip ? trip.loading : stop);
}
