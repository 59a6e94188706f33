/** What the schedule in hand delivers, and how it falls short of the aims that come before time and driving. */
import {
  consumers,
  depots,
  due,
  firstLimit,
  groupOf,
  groups,
  groupWorth,
  limits,
  need,
  products,
  stock,
  unitVolume,
  unitWorth,
} from './day';
import { spend } from './effort';
import { Visit } from './vehicles';

/**
 * The shortfalls in order of importance: of the routes' mins, then of each priority's load, and then each priority's
 * lateness.
 */
export let shortfalls = new StaticArray<f64>(0);
export const OF_MINS = 0;

export function unmetLevel(consumer: i32): i32 {
  return 1 + i32(groupOf[consumer]);
}

export function lateLevel(consumer: i32): i32 {
  return 1 + groups + i32(groupOf[consumer]);
}

export const stopsAt = new Array<Array<Visit>>();
export let stopCount = 0;
/** How late each consumer's last load is. */
export let lateness = new StaticArray<f64>(0);
/** The room that each consumer's remaining need takes. */
export let neededVolume = new StaticArray<f64>(0);
/** The stock of each product that is left at all depots together. */
export let spareStock = new StaticArray<f64>(0);
/** What is sent under each entry of `limits`. */
export let sentUnder = new StaticArray<f64>(0);
/** The consumers that order anything, and those of them that still need something. */
export const ordering = new Array<i32>();
export const wanting = new Array<i32>();
let positionInWanting = new StaticArray<i32>(0);

export function openLedger(): void {
  shortfalls = new StaticArray<f64>(1 + 2 * groups);
  lateness = new StaticArray<f64>(consumers);
  neededVolume = new StaticArray<f64>(consumers);
  spareStock = new StaticArray<f64>(products);
  sentUnder = new StaticArray<f64>(limits.length / 4);
  positionInWanting = new StaticArray<i32>(consumers);
  for (let group = 0; group < groups; group++) shortfalls[1 + group] = groupWorth[group];
  for (let at = 0; at < limits.length; at += 4) shortfalls[OF_MINS] += limits[at + 2];
  for (let at = 0; at < depots * products; at++) spareStock[at % products] += stock[at];
  for (let consumer = 0; consumer < consumers; consumer++) {
    let volume: f64 = 0;
    for (let product = 0; product < products; product++)
      volume += need[consumer * products + product] * unitVolume[product];
    stopsAt.push(new Array<Visit>());
    changeNeed(consumer, volume);
    if (volume > 0) ordering.push(consumer);
  }
}

/** The schedule must be empty, so that all who order are wanting. */
export function orderWanting(): void {
  for (let k = 0; k < ordering.length; k++) {
    wanting[k] = ordering[k];
    positionInWanting[ordering[k]] = k;
  }
}

function changeNeed(consumer: i32, volume: f64): void {
  const before = neededVolume[consumer];
  neededVolume[consumer] += volume;
  if (before <= 0 && before + volume > 0) positionInWanting[consumer] = wanting.push(consumer) - 1;
  else if (before > 0 && before + volume <= 0) {
    const last = wanting.pop();
    if (last === consumer) return;
    wanting[positionInWanting[consumer]] = last;
    positionInWanting[last] = positionInWanting[consumer];
  }
}

export function enterStop(stop: Visit): void {
  stop.position = stopsAt[stop.consumer].push(stop) - 1;
  stopCount++;
  deliver(stop, 1);
}

export function strikeStop(stop: Visit): void {
  const stops = stopsAt[stop.consumer];
  const last = stops.pop();
  if (last !== stop) stops[stop.position] = last;
  last.position = stop.position;
  stopCount--;
  deliver(stop, -1);
  setLate(stop, 0);
}

function deliver(stop: Visit, sign: f64): void {
  const consumer = stop.consumer;
  const depot = stop.trip.vehicle.depot;
  let worth: f64 = 0;
  for (let product = 0; product < products; product++) {
    const quantity = sign * stop.loads[product];
    stock[depot * products + product] -= quantity;
    spareStock[product] -= quantity;
    need[consumer * products + product] -= quantity;
    worth += quantity * unitWorth[product];
  }
  shortfalls[unmetLevel(consumer)] -= worth;
  changeNeed(consumer, -sign * stop.volume);
  const first = i32(firstLimit[consumer]);
  const end = i32(firstLimit[consumer + 1]);
  for (let entry = first; entry < end; entry++) {
    if (i32(limits[4 * entry]) !== depot) continue;
    shortfalls[OF_MINS] -= owedUnder(entry);
    sentUnder[entry] += sign * stop.loads[i32(limits[4 * entry + 1])];
    shortfalls[OF_MINS] += owedUnder(entry);
  }
  spend(4 + products + end - first);
}

/** What a route's min still asks for. */
export function owedUnder(entry: i32): f64 {
  return max<f64>(0, limits[4 * entry + 2] - sentUnder[entry]);
}

/** Only a consumer's latest stop counts, so the others are looked at only when that one has become earlier. */
export function setLate(stop: Visit, late: f64): void {
  const consumer = stop.consumer;
  const before = lateness[consumer];
  const wasLatest = stop.late === before;
  if (stop.late === late) return;
  stop.late = late;
  if (late < before && !wasLatest) return;
  let latest = late;
  if (late < before) {
    const stops = stopsAt[consumer];
    for (let k = 0; k < stops.length; k++) latest = max(latest, stops[k].late);
    spend(stops.length);
  }
  lateness[consumer] = latest;
  shortfalls[lateLevel(consumer)] += latest - before;
}

/** An arrival up to this time does not make the consumer any later than it is. */
export function deadlineOf(consumer: i32): f64 {
  return due[consumer] + lateness[consumer];
}
