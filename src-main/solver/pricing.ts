/** Finds the few routes of the whole matrix that the simplex should look at next. */
import type { Network } from './network';
import type { Objective } from './objective';

export interface Market {
  readonly network: Network;
  readonly objective: Objective;
  /** The latest arrival allowed. */
  readonly limit: number;
  /** Routes that are not to be offered: the simplex has them, or they are ruled out. */
  readonly settled: Uint8Array;
  /** Rows first, then columns. */
  readonly potential: Float64Array;
}

/** A whole reduced cost is negative when the unrounded one is below this. */
export const IMPROVING = -0.5;

/** Each row's `perRow` cheapest routes and each column's cheapest, of those whose reduced cost is under `cutoff`. */
export function cheapestRoutes(market: Market, perRow: number, cutoff: number): number[] {
  const { network, objective, limit, settled, potential } = market;
  const { rows, columns, arrival, supply, demand } = network;
  const { weight, scale } = objective;
  const columnPotential = potential
    .slice(rows, rows + columns)
    .map((value, column) => (demand[column] > 0 ? value : -Infinity));
  const columnBest = new Float64Array(columns).fill(cutoff);
  const columnCell = new Int32Array(columns).fill(-1);
  const rowBest = new Float64Array(perRow);
  const rowCell = new Int32Array(perRow);
  const found: number[] = [];
  for (let row = 0; row < rows; row++) {
    if (supply[row] === 0) continue;
    rowBest.fill(cutoff);
    rowCell.fill(-1);
    let worst = cutoff;
    const own = potential[row];
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      const reduced = weight[cell] * scale + own - columnPotential[column];
      if (!(reduced < worst || reduced < columnBest[column]) || !(arrival[cell] <= limit) || settled[cell])
        continue;
      if (reduced < columnBest[column]) {
        columnBest[column] = reduced;
        columnCell[column] = cell;
      }
      if (reduced < worst) {
        let at = perRow - 1;
        for (; at > 0 && rowBest[at - 1] > reduced; at--) {
          rowBest[at] = rowBest[at - 1];
          rowCell[at] = rowCell[at - 1];
        }
        rowBest[at] = reduced;
        rowCell[at] = cell;
        worst = rowBest[perRow - 1];
      }
    }
    for (const cell of rowCell) if (cell >= 0) found.push(cell);
  }
  for (const cell of columnCell) if (cell >= 0) found.push(cell);
  return found;
}

/** Of the routes that would lower the cost, whatever the limit, the one that arrives first; or -1. */
export function earliestImprovingRoute({ network, objective, settled, potential }: Market): number {
  const { rows, columns, arrival, supply, demand } = network;
  const { weight, scale } = objective;
  let earliest = Infinity;
  let found = -1;
  for (let row = 0; row < rows; row++) {
    if (supply[row] === 0) continue;
    const own = potential[row];
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      const improves = weight[cell] * scale + own - potential[rows + column] < IMPROVING;
      if (improves && arrival[cell] < earliest && !settled[cell] && demand[column] > 0) {
        earliest = arrival[cell];
        found = cell;
      }
    }
  }
  return found;
}
