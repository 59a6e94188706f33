/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). Each round makes a random change. A change that lowers
 * the energy is kept, and so are some that raise it: fewer and fewer as the temperature falls.
 */
import { bestFinish, comparedWithBest, lastArrival, recordAsBest } from './best';
import { groupWorth, loading, unloading } from './day';
import { spend, steps } from './effort';
import { ordering, shortfalls, stopCount, stopsAt } from './ledger';
import {
  adaptPrices,
  finishPenalty,
  noteShortfalls,
  priceFinish,
  priceStops,
  shortfallPrices,
  startPrices,
  stopPrice,
  upheavalWeight,
} from './prices';
import { chance, random } from './random';
import { recreate } from './recreate';
import { ruin, someStop } from './ruin';
import { canBeDriven, changedVehicles, driving, keep, retime, tripCount, undo } from './schedule';
import { moveTrip } from './trip-moves';
import { upheaval } from './upheaval';

/** The temperature and the prices are set anew this many times in a cooling. */
const SWEEPS = 200;
/** What a stop costs, and what leaving an average stop's load behind costs at least, in average drives. */
const STOP_PRICE = 0.002;
const UNMET_PRICE = 10.0;

/** `../search/coolings.ts` says what each figure means. */
export class KernelCooling {
  steps: f64 = 0;
  firstTemperature: f64 = 0;
  lastTemperature: f64 = 0;
  firstSoftness: f64 = 0;
  lastSoftness: f64 = 0;
  firstSlope: f64 = 0;
  lastSlope: f64 = 0;
  overPrice: f64 = 0;
  tripMoves: f64 = 0;
}

export const cooling = new KernelCooling();
let startedAt: i64 = 0;
let sweep = 0;
let averageDrive: f64 = 1;
let temperature: f64 = 0;
let keptShortfalls = new StaticArray<f64>(0);

export function startCooling(): void {
  if (keptShortfalls.length === 0) keptShortfalls = new StaticArray<f64>(shortfalls.length);
  let handling = loading * f64(tripCount);
  for (let k = 0; k < ordering.length; k++)
    handling += unloading[ordering[k]] * f64(stopsAt[ordering[k]].length);
  let worth: f64 = 0;
  for (let group = 0; group < groupWorth.length; group++) worth += groupWorth[group];
  const visits = f64(max(1, stopCount + tripCount));
  // Time at a stop counts only as far as the finish does.
  averageDrive = max<f64>(0.01, (driving + min<f64>(1, cooling.firstSlope) * handling) / visits);
  const weight = 1 + cooling.firstSlope;
  priceStops(STOP_PRICE * averageDrive);
  startPrices(weight, max(weight, (UNMET_PRICE * weight * averageDrive * visits) / max<f64>(1, worth)));
  startedAt = steps;
  sweep = 0;
}

function between(first: f64, last: f64, share: f64): f64 {
  return first === 0 ? 0 : first * Math.pow(last / first, share);
}

function startSweep(): void {
  const share = f64(sweep) / f64(SWEEPS - 1);
  const mark = cooling.overPrice > 0 ? bestFinish : min(bestFinish, lastArrival());
  const softness = mark * between(cooling.firstSoftness, cooling.lastSoftness, share);
  temperature = averageDrive * between(cooling.firstTemperature, cooling.lastTemperature, share);
  priceFinish(mark, softness, between(cooling.firstSlope, cooling.lastSlope, share), cooling.overPrice);
  if (sweep > 0) adaptPrices();
  sweep++;
}

/** Searches for about `count` steps more. Returns the steps of the cooling that are left. */
export function cool(count: f64): f64 {
  const until = min(cooling.steps, f64(steps - startedAt) + count);
  while (f64(steps - startedAt) < until) {
    while (f64(steps - startedAt) * f64(SWEEPS) >= f64(sweep) * cooling.steps) startSweep();
    tryChange();
  }
  return max<f64>(0, cooling.steps - f64(steps - startedAt));
}

function tryChange(): void {
  const keptDriving = driving;
  const keptStops = stopCount;
  const keptUpheaval = upheaval;
  for (let level = 0; level < shortfalls.length; level++) keptShortfalls[level] = shortfalls[level];
  spend(20 + 2 * shortfalls.length);
  noteShortfalls();
  if (!change() || !canBeDriven()) {
    undo();
    return;
  }
  const compared = comparedWithBest();
  if (compared < 0) recordAsBest();
  const rise =
    driving -
    keptDriving +
    stopPrice * f64(stopCount - keptStops) +
    upheavalWeight * (upheaval - keptUpheaval) +
    riseInPenalties();
  // With no temperature, the search follows the aims in their strict order.
  const isKept =
    compared < 0 ||
    (temperature === 0 ? compared === 0 : rise <= 0 || rise < -temperature * Math.log(random()));
  if (isKept) keep();
  else undo();
}

function change(): bool {
  const favoursLate = cooling.firstSlope > 0;
  if (stopCount > 0 && chance(cooling.tripMoves)) {
    if (!moveTrip(someStop(favoursLate).trip)) return false;
    retime();
    return true;
  }
  ruin(favoursLate);
  retime();
  recreate();
  return true;
}

function riseInPenalties(): f64 {
  let rise: f64 = 0;
  for (let level = 0; level < shortfalls.length; level++)
    rise += shortfallPrices[level] * (shortfalls[level] - keptShortfalls[level]);
  for (let k = 0; k < changedVehicles.length; k++)
    rise += finishPenalty(changedVehicles[k].finish) - finishPenalty(changedVehicles[k].keptFinish);
  return rise;
}
