/**
 * The search for a schedule, in AssemblyScript. It is WebAssembly because speed is quality here, and because its
 * arithmetic, logarithms included, is the same on every machine.
 *
 * The method is ruin and recreate, after "Slack induction by string removals" (Christiaens and Vanden Berghe, 2020):
 * take about ten related stops out, put each order back where it costs least, and accept the result as in annealing.
 * To that are added stock, reloads, split orders, hours and the finish. `../search/kernel-search.ts` calls these
 * functions, and makes a new kernel for each day.
 */
import { cooling, startCooling } from './anneal';
import { adopt, lastArrival, recordAsBest, writeBest } from './best';
import { groupOf, groups, inputs, products, putsFinishFirst, hasTours, readDay } from './day';
import { steps } from './effort';
import { openLedger, ordering } from './ledger';
import { startNearest } from './nearest';
import { ANY_DEPOT, startOrders } from './order';
import { priceFinish, priceStops, startPrices } from './prices';
import { seedWith } from './random';
import { endDealing, place, placeMins, startDealing, startRecreating } from './recreate';
import { keep, startSchedule } from './schedule';
import { weighPriorities } from './timing';
import { makeFleets, vehicles } from './vehicles';

export { cool } from './anneal';

const output = new Array<f64>();

/** Makes room for the next array of input, and returns its address for the host to fill. */
export function reserve(length: i32): usize {
  const array = new StaticArray<f64>(length);
  inputs.push(array);
  return changetype<usize>(array);
}

export function start(): void {
  readDay();
  makeFleets();
  openLedger();
  weighPriorities();
  startSchedule();
  startNearest();
  startOrders();
  startRecreating();
}

/**
 * The inputs are a schedule to start from, and loads, each a depot, a consumer and its quantities. Deals out those
 * loads, and then whatever else can go.
 */
export function dealOut(): void {
  adopt(inputs.shift());
  const planned = inputs.shift();
  const loads = new StaticArray<f64>(products);
  startDealing();
  startPrices(1000, 1000);
  priceStops(1e-3);
  priceAgainAt = steps;
  priceEvenly();
  for (let k = 0; k < ordering.length; k++) placeMins(ordering[k]);
  for (let at = 0; at < planned.length; at += 2 + products) {
    priceEvenly();
    for (let product = 0; product < products; product++) loads[product] = planned[at + 2 + product];
    place(i32(planned[at + 1]), i32(planned[at]), loads);
    keep();
  }
  for (let group = 0; group < groups; group++)
    for (let k = 0; k < ordering.length; k++) {
      if (i32(groupOf[ordering[k]]) !== group) continue;
      priceEvenly();
      place(ordering[k], ANY_DEPOT, null);
    }
  endDealing();
  keep();
  recordAsBest();
}

let priceAgainAt: i64 = 0;

/** The dearer the finish, the more evenly the work is dealt out. Finding it takes a look at each vehicle. */
function priceEvenly(): void {
  if (steps < priceAgainAt) return;
  priceFinish(max<f64>(1, lastArrival()), Infinity, !putsFinishFirst ? 0.01 : hasTours ? 2 : 100, 0);
  priceAgainAt = steps + i64(vehicles.length);
}

/** Starts a cooling from a schedule. The inputs are the schedule, and the cooling's figures. */
export function begin(seed: i32): void {
  seedWith(seed);
  adopt(inputs.shift());
  const figures = inputs.shift();
  cooling.steps = figures[0];
  cooling.firstTemperature = figures[1];
  cooling.lastTemperature = figures[2];
  cooling.firstSoftness = figures[3];
  cooling.lastSoftness = figures[4];
  cooling.firstSlope = figures[5];
  cooling.lastSlope = figures[6];
  cooling.overPrice = figures[7];
  cooling.tripMoves = figures[8];
  startCooling();
}

/** Writes the best schedule, and returns its length. `outputAddress` says where it is. */
export function giveBest(): i32 {
  writeBest(output);
  return output.length;
}

export function outputAddress(): usize {
  return output.dataStart;
}
