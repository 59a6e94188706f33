/**
 * The solver's inner loops, in AssemblyScript: a maximum flow and a network simplex. They are WebAssembly
 * because a command solves only once, before V8 could compile JavaScript, and because it has vectors.
 *
 * The kernel works on one network at a time. `../kernel-session.ts` lends it the arrays, and declares these
 * functions to the rest of the solver.
 */
import { addressOf, unfilled } from './arrays';
import { cutNearDemand, cutNearSupply, KernelPartition } from './flow/cuts';
import { KernelMaxFlow } from './flow/max-flow';
import { TimeBounds } from './flow/time-bounds';
import { giveLoad, ArrayId, NO_ARRAY, read, write } from './host';
import { KernelMatrix } from './matrix';
import { KernelNetwork } from './network';
import { makeFirstPlan, offerLikelyRoutes } from './pricing/first-routes';
import { KernelLeastTotal } from './pricing/least-total';
import { Lexicographic } from './pricing/lexicographic';
import { KernelObjective } from './pricing/objective';

// The state of a session, which `start`, `startFlow` and `startTotal` set.
let network = changetype<KernelNetwork>(0);
let flow = changetype<KernelMaxFlow>(0);
let bounds = changetype<TimeBounds>(0);
let cut = changetype<KernelPartition>(0);
let solver = changetype<KernelLeastTotal>(0);
let stayingEnd = 0;
let isEstimated: bool = false;

function copyOf(array: ArrayId, length: i32): StaticArray<f64> {
  const copy = unfilled<f64>(length);
  read(array, 0, length, addressOf(copy));
  return copy;
}

/** Starts work on a network, and frees all the memory that the previous network took. */
export function start(
  rows: i32,
  columns: i32,
  supply: ArrayId,
  demand: ArrayId,
  arrival: ArrayId,
  capacity: ArrayId,
): void {
  __reset();
  network = new KernelNetwork(
    copyOf(supply, rows),
    copyOf(demand, columns),
    new KernelMatrix(arrival, rows, columns),
    capacity === NO_ARRAY ? null : new KernelMatrix(capacity, rows, columns),
  );
}

export function startFlow(): void {
  flow = new KernelMaxFlow(network);
  bounds = new TimeBounds(flow);
  cut = new KernelPartition(flow);
}

/** Extends the maximum flow, and returns the total delivered so far. */
export function fill(limit: f64, target: f64): f64 {
  flow.fill(limit, target);
  return flow.delivered;
}

export function wanted(column: i32): f64 {
  return flow.wanted[column];
}

export function want(column: i32, quantity: f64): void {
  flow.wanted[column] = quantity;
}

export function withdraw(column: i32): void {
  flow.withdraw(column);
}

export function boundByFastestRoutes(target: f64): f64 {
  return bounds.byFastestRoutes(target);
}

export function boundByCut(target: f64): f64 {
  return bounds.byCut(target);
}

export function giveCut(isNearSupply: bool, rows: ArrayId, columns: ArrayId): void {
  if (isNearSupply) cutNearSupply(flow, cut);
  else cutNearDemand(flow, cut);
  write(rows, addressOf(cut.rows));
  write(columns, addressOf(cut.columns));
}

export function giveFlow(): void {
  const links = flow.links;
  for (let link = 0; link < links.count; link++)
    if (links.load[link] > 0) giveLoad(links.cellOf(link), links.load[link]);
}

function objectiveOf(weight: ArrayId, scale: f64, maxCost: f64, penalty: f64): KernelObjective {
  const isArrival = weight === network.arrival.array;
  const matrix = isArrival ? network.arrival : new KernelMatrix(weight, network.rows, network.columns);
  return new KernelObjective(matrix, scale, maxCost, penalty);
}

export function startTotal(
  limit: f64,
  owed: ArrayId,
  weight: ArrayId,
  scale: f64,
  maxCost: f64,
  penalty: f64,
): void {
  solver = new KernelLeastTotal(network, objectiveOf(weight, scale, maxCost, penalty), limit);
  if (owed !== NO_ARRAY) solver.owed = copyOf(owed, network.columns);
  stayingEnd = 0;
}

/** Gives the load that may stay on a route an arc of its own. Call this before any other route is offered. */
export function offerStaying(cell: i32, room: f64): void {
  solver.addArc(cell, room, solver.objective.weight.at(cell));
  stayingEnd = solver.simplex.arcs.count;
}

export function offer(cell: i32, reserved: f64): void {
  solver.offerRoute(cell, reserved);
}

export function offerLikely(): void {
  isEstimated = offerLikelyRoutes(solver);
}

export function planRoughly(): void {
  makeFirstPlan(solver, isEstimated);
}

/** Minimises an objective. In the first objective after `offerStaying`, the loads that stay cost nothing. */
export function minimise(weight: ArrayId, scale: f64, maxCost: f64, penalty: f64): void {
  solver.setObjective(objectiveOf(weight, scale, maxCost, penalty), stayingEnd);
  stayingEnd = 0;
  solver.reoptimise();
}

export function keepOnlyBest(): void {
  solver.keepOnlyBest();
}

export function lightenEarlierArrivals(): void {
  new Lexicographic(solver).run();
}

export function earliestImprovingRoute(): i32 {
  solver.pricing.adopt(solver.simplex.tree.potential);
  return solver.pricing.earliestImproving(solver.objective);
}

/**
 * Raises the limit to a route's arrival, and optimises over that route and the routes that the simplex
 * already has.
 */
export function admit(cell: i32): void {
  solver.routes.limit = network.arrival.at(cell);
  solver.offerRoute(cell);
  solver.simplex.optimise();
}

export function reoptimise(): void {
  solver.reoptimise();
}

export function giveLoads(): void {
  solver.giveLoads();
}
