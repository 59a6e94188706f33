/** Lower bounds on the completion time. Each is Infinity when no time at all would do. */
import type { Partition } from './max-flow';
import type { Network } from './network';

/** From `time` on, a route can bring `amount` to `place`. */
interface Offers {
  readonly time: number[];
  readonly place: number[];
  readonly amount: number[];
}

function unlimitedOffers(earliest: Float64Array): Offers {
  const place = [...earliest.keys()].filter((index) => earliest[index] < Infinity);
  return { time: place.map((index) => earliest[index]), place, amount: place.map(() => Infinity) };
}

/** No place can send or receive anything before its fastest route arrives. */
export function boundByFastestRoutes(network: Network, target: number): number {
  const { rows, columns, arrival, supply, demand } = network;
  const fromRow = new Float64Array(rows).fill(Infinity);
  const intoColumn = new Float64Array(columns).fill(Infinity);
  for (let row = 0; row < rows; row++) {
    if (supply[row] > 0) fromRow[row] = lowerToRow(intoColumn, arrival, row * columns);
  }
  return Math.max(
    earliestSufficient(unlimitedOffers(fromRow), supply.slice(), target),
    earliestSufficient(unlimitedOffers(intoColumn), demand.slice(), target),
  );
}

/** Lowers each column's earliest arrival to this row's, and returns the row's own earliest. */
function lowerToRow(earliest: Float64Array, arrival: Float64Array, start: number): number {
  let least = Infinity;
  for (let column = 0; column < earliest.length; column++) {
    const time = arrival[start + column];
    if (time < earliest[column]) earliest[column] = time;
    if (time < least) least = time;
  }
  return least;
}

/** The suppliers behind a cut must reach enough demand beyond it. */
export function boundByCut(network: Network, cut: Partition, target: number): number {
  const { rows, columns, arrival, capacity, supply, demand } = network;
  const beyond = Int32Array.from(demand.keys()).filter(
    (column) => !cut.columns[column] && demand[column] > 0,
  );
  let missing = target;
  for (let row = 0; row < rows; row++) if (!cut.rows[row]) missing -= supply[row];
  for (let column = 0; column < columns; column++) if (cut.columns[column]) missing -= demand[column];

  const earliest = new Float64Array(columns).fill(Infinity);
  const limited: Offers = { time: [], place: [], amount: [] };
  for (let row = 0; row < rows; row++) {
    if (!cut.rows[row]) continue;
    for (let k = 0, start = row * columns; k < beyond.length; k++) {
      const column = beyond[k];
      const time = arrival[start + column];
      if (!(time < earliest[column])) continue;
      if (!capacity || capacity[start + column] >= demand[column]) earliest[column] = time;
      else {
        limited.time.push(time);
        limited.place.push(column);
        limited.amount.push(capacity[start + column]);
      }
    }
  }
  const { time, place, amount } = unlimitedOffers(earliest);
  const offers = {
    time: time.concat(limited.time),
    place: place.concat(limited.place),
    amount: amount.concat(limited.amount),
  };
  return earliestSufficient(offers, demand.slice(), missing);
}

/**
 * The least time by which the offers add up to `missing`, no place taking more than its `room`.
 * Selects around a pivot as quickselect does, so it takes linear time. It uses up `room`.
 */
function earliestSufficient({ time, place, amount }: Offers, room: Float64Array, missing: number): number {
  let best = Infinity;
  for (let undecided = [...time.keys()]; undecided.length > 0;) {
    const pivot = time[undecided[undecided.length >>> 1]];
    const trial = room.slice();
    let gained = 0;
    for (const offer of undecided) {
      if (time[offer] > pivot) continue;
      const taken = Math.min(amount[offer], trial[place[offer]]);
      trial[place[offer]] -= taken;
      gained += taken;
    }
    if (gained >= missing) {
      best = pivot;
      undecided = undecided.filter((offer) => time[offer] < pivot);
    } else {
      room.set(trial);
      missing -= gained;
      undecided = undecided.filter((offer) => time[offer] > pivot);
    }
  }
  return best;
}
