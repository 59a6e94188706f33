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
import { giveLoad, Lent, NOT_LENT, read, write } from './host';
import { KernelMatrix } from './matrix';
import { KernelNetwork } from './network';
import { makeFirstPlan, offerLikelyRoutes } from './pricing/first-routes';
import { KernelLeastTotal } from './pricing/least-total';
import { Lexicographic } from './pricing/lexicographic';
import { KernelObjective } from './pricing/objective';

// Each is set by its `start` function.
let network = changetype<KernelNetwork>(0);
let flow = changetype<KernelMaxFlow>(0);
let bounds = changetype<TimeBounds>(0);
let cut = changetype<KernelPartition>(0);
let solver = changetype<KernelLeastTotal>(0);
let stayingEnd = 0;
let isEstimated: bool = false;

function copyOf(array: Lent, length: i32): StaticArray<f64> {
  const copy = unfilled<f64>(length);
  read(array, 0, length, addressOf(copy));
  return copy;
}

/** Frees all that the last network took. */
export function start(
  rows: i32,
  columns: i32,
  supply: Lent,
  demand: Lent,
  arrival: Lent,
  capacity: Lent,
): void {
  __reset();
  network = new KernelNetwork(
    copyOf(supply, rows),
    copyOf(demand, columns),
    new KernelMatrix(arrival, rows, columns),
    capacity === NOT_LENT ? null : new KernelMatrix(capacity, rows, columns),
  );
}

export function startFlow(): void {
  flow = new KernelMaxFlow(network);
  bounds = new TimeBounds(flow);
  cut = new KernelPartition(flow);
}

/** Returns what has been delivered. */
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

export function giveCut(isNearSupply: bool, rows: Lent, columns: Lent): void {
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

function objectiveOf(weight: Lent, scale: f64, dearest: f64, penalty: f64): KernelObjective {
  const isArrival = weight === network.arrival.array;
  const matrix = isArrival ? network.arrival : new KernelMatrix(weight, network.rows, network.columns);
  return new KernelObjective(matrix, scale, dearest, penalty);
}

export function startTotal(
  limit: f64,
  owed: Lent,
  weight: Lent,
  scale: f64,
  dearest: f64,
  penalty: f64,
): void {
  solver = new KernelLeastTotal(network, objectiveOf(weight, scale, dearest, penalty), limit);
  if (owed !== NOT_LENT) solver.owed = copyOf(owed, network.columns);
  stayingEnd = 0;
}

/** The load that may stay on a route gets an arc of its own. These must be the first routes offered. */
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

/** In the first objective after `offerStaying`, what stays is free. */
export function minimise(weight: Lent, scale: f64, dearest: f64, penalty: f64): void {
  solver.setObjective(objectiveOf(weight, scale, dearest, penalty), stayingEnd);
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

/** Raises the limit to a route's arrival, and does the best with that route and those in hand. */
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
