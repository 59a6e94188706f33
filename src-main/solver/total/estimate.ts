/**
 * A guess at the final potentials, from solving every third row and column.
 *
 * Where stock lies far from the demand, the routes that a best plan uses are nothing like each place's
 * cheapest. By these potentials they are the cheapest, which makes the first short list nearly the last.
 *
 * The sample has at most half the routes, and is itself solved from such a guess. A poor guess costs time,
 * never the optimum.
 */
import { submatrix, subnetwork, sum, type Network } from '../network';
import type { Objective } from './objective';
import type { PricingState } from './pricing';
import { pick } from '../route-index';

const STEP = 3;
/** A side with fewer places is taken whole. */
const FEWEST_SAMPLED = 150;
/** The sample may not deliver everything in time, and the true penalty would drown the other potentials. */
const PENALTY_IN_DEAREST_ROUTES = 4;

/** Null for a table that is too small to gain. `solve` returns a smaller table's potentials. */
export function estimatePotentials(
  pricing: PricingState,
  solve: (network: Network, objective: Objective) => Float64Array,
): Float64Array | null {
  const { network, objective } = pricing;
  const [rows, columns] = [sampleOf(network.supply), sampleOf(network.demand)];
  if (
    rows.length * columns.length * 2 > network.arrival.length ||
    rows.length * columns.length < FEWEST_SAMPLED
  )
    return null;

  const small = subnetwork(
    { ...network, capacity: null },
    rows,
    columns,
    scaledUp(network.supply, rows),
    scaledUp(network.demand, columns),
  );
  const weight =
    objective.weight === network.arrival
      ? small.arrival
      : submatrix(objective.weight, network.columns, rows, columns);
  const penalty = Math.min(objective.penalty, PENALTY_IN_DEAREST_ROUTES * objective.dearest + 1);
  const solved = solve(small, { ...objective, weight, penalty });

  // The other places get the potentials at which their best route to a sampled place just breaks even.
  const potential = new Float64Array(network.rows + network.columns);
  const worth = potential.subarray(network.rows).fill(solved[solved.length - 1] + penalty);
  const sampledWorth = solved.subarray(rows.length);
  for (let row = 0; row < network.rows; row++)
    potential[row] = breakEven(pricing, row, columns, sampledWorth, solved[solved.length - 1]);
  for (const row of rows) lowerWorth(pricing, row, potential[row], worth);
  return potential;
}

function sampleOf(quantities: Float64Array): Int32Array {
  const active: number[] = [];
  for (let place = 0; place < quantities.length; place++) if (quantities[place] > 0) active.push(place);
  return Int32Array.from(active.length < FEWEST_SAMPLED ? active : active.filter((_, k) => k % STEP === 0));
}

/** The sample keeps the whole's total, and so its ratio of supply to demand. */
function scaledUp(quantities: Float64Array, chosen: Int32Array): Float64Array {
  const picked = pick(quantities, chosen);
  const factor = sum(quantities) / sum(picked);
  return picked.map((quantity) => Math.round(quantity * factor));
}

function breakEven(
  { network, objective, limit }: PricingState,
  row: number,
  columns: Int32Array,
  worth: Float64Array,
  least: number,
): number {
  const { arrival } = network;
  const { weight, scale } = objective;
  let best = least;
  for (let k = 0, start = row * network.columns; k < columns.length; k++) {
    const gain = worth[k] - weight[start + columns[k]] * scale;
    if (gain > best && arrival[start + columns[k]] <= limit) best = gain;
  }
  return best;
}

function lowerWorth(
  { network, objective, limit }: PricingState,
  row: number,
  own: number,
  worth: Float64Array,
): void {
  const { arrival } = network;
  const { weight, scale } = objective;
  for (let column = 0, cell = row * network.columns; column < worth.length; column++, cell++) {
    const through = weight[cell] * scale + own;
    if (through < worth[column] && arrival[cell] <= limit) worth[column] = through;
  }
}
