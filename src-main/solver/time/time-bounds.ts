/**
 * Lower bounds on the completion time. Each is Infinity when no time at all would do.
 *
 * By any time, a plan delivers at most: the supply of the rows beyond a cut, the demand of the columns
 * behind it, and what the rows behind it can bring to the columns beyond it. Behind is the supply's side.
 * The bound is the first time at which that sum reaches the target.
 *
 * Complexity: one pass over a list of routes and a sort of the places, repeated on the whole matrix if the
 * bound lies past the list's horizon.
 */
import type { Partition } from './max-flow';
import { sum, type Network } from '../network';
import type { RouteList } from '../route-index';

/** No place can send or receive anything before its fastest route arrives. */
export function boundByFastestRoutes(network: Network, target: number): number {
  const { rows, columns, supply, demand } = network;
  return network.index.earliest(network.index.first, (routes) => {
    const fromRow = new Float64Array(rows).fill(Infinity);
    const intoColumn = new Float64Array(columns).fill(Infinity);
    for (let row = 0; row < rows; row++) {
      if (supply[row] > 0) fromRow[row] = lowerToRow(intoColumn, routes.columns[row], routes.arrivals[row]);
    }
    return Math.max(
      earliestSufficient(fromRow, supply, target),
      earliestSufficient(intoColumn, demand, target),
    );
  });
}

/** Lowers each column's earliest arrival to this row's, and returns the row's own earliest. */
function lowerToRow(earliest: Float64Array, columns: Int32Array, arrivals: Float64Array): number {
  let least = Infinity;
  for (let k = 0; k < columns.length; k++) {
    const column = columns[k];
    const time = arrivals[k];
    if (time < earliest[column]) earliest[column] = time;
    if (time < least) least = time;
  }
  return least;
}

/** The suppliers behind a cut must reach enough demand beyond it. `near` has the routes that arrive next. */
export function boundByCut(network: Network, cut: Partition, target: number, near: RouteList): number {
  const { rows, columns, supply, demand, index } = network;
  const beyond = unmarked(cut.columns);
  const missing = target - sumAt(supply, unmarked(cut.rows)) - (sum(demand) - sumAt(demand, beyond));
  // Only with route limits can a route that has already arrived cross the cut.
  return index.earliest(network.capacity && near.floor > -Infinity ? index.whole : near, (routes) => {
    if (network.capacity) return earliestWithLimits(network, network.capacity, cut, routes, missing);
    const earliest = new Float64Array(columns).fill(Infinity);
    for (let row = 0; row < rows; row++)
      if (cut.rows[row]) lowerToRow(earliest, routes.columns[row], routes.arrivals[row]);
    return earliestSufficient(earliest, demand, missing, beyond);
  });
}

function unmarked(marks: Uint8Array): Int32Array {
  const found = new Int32Array(marks.length);
  let count = 0;
  for (let k = 0; k < marks.length; k++) if (!marks[k]) found[count++] = k;
  return found.subarray(0, count);
}

function sumAt(values: Float64Array, indices: Int32Array): number {
  let total = 0;
  for (let k = 0; k < indices.length; k++) total += values[indices[k]];
  return total;
}

/** The least time by which the places reached, of those `among`, have `missing` between them. */
function earliestSufficient(
  earliest: Float64Array,
  quantity: Float64Array,
  missing: number,
  among = unmarked(new Uint8Array(earliest.length)),
): number {
  const times = new Float64Array(among.length);
  for (let k = 0; k < among.length; k++) times[k] = earliest[among[k]];
  return firstThatSuffices(times.sort(), (time) => reachedBy(time, earliest, quantity, among) >= missing);
}

function reachedBy(time: number, earliest: Float64Array, quantity: Float64Array, among: Int32Array): number {
  let total = 0;
  for (let k = 0; k < among.length; k++) if (earliest[among[k]] <= time) total += quantity[among[k]];
  return total;
}

function firstThatSuffices(sorted: Float64Array, suffices: (time: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (suffices(sorted[middle])) high = middle;
    else low = middle + 1;
  }
  return low < sorted.length ? sorted[low] : Infinity;
}

/**
 * With route limits a consumer fills up route by route. Selecting around a pivot, as quickselect does,
 * finds the time at which enough has in linear time.
 */
function earliestWithLimits(
  { columns, arrival, demand }: Network,
  capacity: Float64Array,
  cut: Partition,
  routes: RouteList,
  missing: number,
): number {
  let undecided: number[] = [];
  routes.columns.forEach((list, row) => {
    for (let k = 0; cut.rows[row] && k < list.length; k++) {
      if (!cut.columns[list[k]] && routes.arrivals[row][k] >= 0) undecided.push(row * columns + list[k]);
    }
  });
  let room = demand;
  let best = Infinity;
  while (undecided.length > 0) {
    const pivot = arrival[undecided[undecided.length >>> 1]];
    const roomAfter = room.slice();
    const [sooner, later]: number[][] = [[], []];
    let gained = 0;
    for (const cell of undecided) {
      if (arrival[cell] !== pivot) (arrival[cell] < pivot ? sooner : later).push(cell);
      if (arrival[cell] > pivot) continue;
      const taken = Math.min(capacity[cell], roomAfter[cell % columns]);
      roomAfter[cell % columns] -= taken;
      gained += taken;
    }
    if (gained >= missing) [best, undecided] = [pivot, sooner];
    else [room, missing, undecided] = [roomAfter, missing - gained, later];
  }
  return best;
}
