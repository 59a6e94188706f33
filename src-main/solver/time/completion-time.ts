/**
 * The least time by which the most can be delivered.
 *
 * The search only ever moves up. It fills the routes that arrive just before a lower bound, and the cut on
 * which the flow sticks gives the next bound. When a cut gives the same bound again, the routes that arrive
 * at it are let in; if the target is then met, that cut proves that no sooner time is enough.
 *
 * Notation: the target is the quantity to deliver. A cut parts the places in two, and what can cross it
 * bounds every plan (kernel/flow/time-bounds.ts).
 *
 * Complexity: a round extends one maximum flow and computes a bound. Each round moves to a later arrival time, so
 * there are at most as many rounds as different times. A dozen or so is usual.
 */
import { MaxFlow, type Partition } from './max-flow';
import { justBelow, sum, type Loads, type FlowNetwork, type OnProgress } from '../network';

export interface FastestFlow {
  /** The least time, or -Infinity when nothing can be delivered. */
  readonly time: number;
  readonly delivered: number;
  /** A plan that delivers that much by that time, whatever its total. */
  readonly loads: Loads;
  /** The two extreme minimum cuts over the routes that arrive sooner. */
  readonly bottlenecks: readonly Partition[];
  /** A minimum cut over all routes. */
  readonly ceiling: Partition;
}

export function findFastest(network: FlowNetwork, onProgress: OnProgress): FastestFlow {
  // Most problems deliver the smaller of total supply and total demand, and trying that target first saves a
  // maximum flow.
  const supply = sum(network.supply);
  const demand = sum(network.demand);
  const hoped = search(network, Math.min(supply, demand), onProgress);
  if (hoped) {
    const side = Number(demand <= supply);
    const rows = new Uint8Array(network.rows).fill(side);
    const columns = new Uint8Array(network.columns).fill(side);
    return { ...hoped, ceiling: { rows, columns } };
  }
  const most = new MaxFlow(network, onProgress).fill(Infinity);
  const ceiling = most.cutNearSupply();
  const found = search(network, most.delivered, onProgress);
  if (!found) throw new Error('The search missed a flow that exists.');
  return { ...found, ceiling };
}

function search(
  network: FlowNetwork,
  target: number,
  onProgress: OnProgress,
): Omit<FastestFlow, 'ceiling'> | null {
  if (target === 0) return { time: -Infinity, delivered: 0, loads: new Map(), bottlenecks: [] };
  const flow = new MaxFlow(network, onProgress);
  let time = flow.boundByFastestRoutes(target);
  while (time < Infinity) {
    const bound = flow.fill(justBelow(time), target).boundByCut(target);
    if (bound > time) {
      time = bound;
      continue;
    }
    const bottlenecks = [flow.fill(justBelow(time)).cutNearSupply(), flow.cutNearDemand()];
    if (flow.fill(time).delivered === target)
      return { time, delivered: target, loads: flow.loads(), bottlenecks };
    time = flow.boundByCut(target);
  }
  return null;
}
