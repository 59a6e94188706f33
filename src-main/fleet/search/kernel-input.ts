/** Writes an instance and its solutions as the arrays of numbers that the kernel reads, and reads its solutions back. */
import { groupedBy } from '@shared/arrays';
import { isOrdering, type FleetInstance } from '../instance';
import type { Consignment, FleetSolution, LoadedStop } from '../solution';

/** The next four are the kernel's own: see `kernel/day.ts` and `kernel/best.ts`. */
const NO_WAY = 2 ** 44;
const VEHICLE_MARK = -2;
const TRIP_MARK = -1;
const PIN_BITS = { stop: 1, trip: 2 };
/** Stands for no due time and no end of shift. Later than any day, and sooner than a way that does not exist. */
const NEVER = NO_WAY / 2;
/** Times with no common tick are cut into about this many parts of the longest. */
const FINEST_TICKS = 2 ** 26;

/** The arrays in the order in which `readDay` takes them. */
export function writeDay(instance: FleetInstance): Float64Array[] {
  const { rows, columns, products, group, groups, between, opens, due, loading, unloading, fleets, habits } =
    instance;
  const scale = scaleOf(instance);
  // Rounding makes each drive longer and each deadline earlier, so the kernel's schedules hold in the true times.
  const duration = (ticks: number): number => (ticks >= 0 ? Math.ceil(ticks * scale) : NO_WAY);
  const deadline = (ticks: number): number => Math.min(NEVER, Math.floor(ticks * scale));
  const hasHours = group.some((_, to) => (opens[to] > 0 || due[to] < Infinity) && isOrdering(instance, to));
  const byPlace = (count: number, field: 'supply' | 'demand'): Float64Array =>
    new Float64Array(count * products.length).map(
      (_, at) => products[at % products.length][field][Math.floor(at / products.length)],
    );
  const lists: ArrayLike<number>[] = [
    [
      rows,
      columns,
      Number(between !== null),
      Number(instance.aim === 'soonest'),
      Number(hasHours),
      duration(loading),
      duration(habits?.movePrice ?? 0),
      duration(habits?.reorderPrice ?? 0),
    ],
    ...matrices(instance, duration),
    opens.map(duration),
    due.map(deadline),
    unloading.map(duration),
    group,
    products.map(({ weight }) => weight),
    products.map(({ worth }) => worth),
    byPlace(rows, 'supply'),
    byPlace(columns, 'demand'),
    Array.from({ length: groups }, (_, each) =>
      products.reduce((sum, own) => sum + own.totals[each] * own.worth, 0),
    ),
    ...routeLimits(instance),
    fleets.flatMap(({ depot, capacity, start, end, count }) => [
      depot,
      Math.min(capacity, Number.MAX_SAFE_INTEGER),
      duration(start),
      deadline(end),
      count,
    ]),
    ...byConsumer(columns, (to) => habits?.byConsumer[to].map(({ fleet, turn }) => [fleet, turn]) ?? []),
  ];
  return lists.map((list) => (list instanceof Float64Array ? list : Float64Array.from(list)));
}

/** A power of two, by which multiplying is exact. */
function scaleOf({ step, time, back, between, opens, unloading, loading, fleets }: FleetInstance): number {
  if (step > 0) return 1;
  let longest = loading;
  for (const list of [time, back, between ?? [], opens, unloading, fleets.map(({ start }) => start)])
    for (let k = 0; k < list.length; k++) if (list[k] > longest) longest = list[k];
  let scale = 2 ** 60;
  while (longest * scale > FINEST_TICKS) scale /= 2;
  return scale;
}

/** The times into each consumer and out of it. The second matrix is empty if it equals the first. */
function matrices(
  { rows, columns, time, back, between }: FleetInstance,
  duration: (ticks: number) => number,
): Float64Array[] {
  const width = between ? rows + columns : rows;
  const into = new Float64Array(columns * width);
  const outOf = new Float64Array(columns * width);
  for (let to = 0; to < columns; to++) {
    for (let from = 0; from < rows; from++) {
      into[to * width + from] = duration(time[from * columns + to]);
      outOf[to * width + from] = duration(back[from * columns + to]);
    }
    for (let other = 0; between && other < columns; other++) {
      const ticks = duration(between[to * columns + other]);
      outOf[to * width + rows + other] = ticks;
      into[other * width + rows + to] = ticks;
    }
  }
  return [into, into.every((ticks, cell) => ticks === outOf[cell]) ? new Float64Array(0) : outOf];
}

function routeLimits({ products, columns }: FleetInstance): number[][] {
  const limits = products.flatMap(({ limitedCells, mins, maxAt }, product) =>
    limitedCells.map((cell) => ({
      to: cell % columns,
      entry: [Math.floor(cell / columns), product, mins.get(cell) ?? 0, maxAt(cell)],
    })),
  );
  const grouped = groupedBy(limits, ({ to }) => to);
  return byConsumer(columns, (to) => grouped.get(to)?.map(({ entry }) => entry) ?? []);
}

/** The number of each consumer's first entry, and then all the entries. */
function byConsumer(columns: number, entriesOf: (to: number) => readonly number[][]): number[][] {
  const entries = Array.from({ length: columns }, (_, to) => entriesOf(to));
  const firstOfEach = [0];
  entries.forEach(({ length }, to) => firstOfEach.push(firstOfEach[to] + length));
  return [firstOfEach, entries.flat(2)];
}

export const writeConsignments = (consignments: readonly Consignment[]): Float64Array =>
  Float64Array.from(consignments.flatMap(({ from, to, loads }) => [from, to, ...loads]));

const pinBitsOf = ({ isPinned, isTripPinned }: LoadedStop): number =>
  (isPinned ? PIN_BITS.stop : 0) | (isTripPinned ? PIN_BITS.trip : 0);

export const writeSolution = (solution: FleetSolution): Float64Array =>
  Float64Array.from(
    solution.flatMap(({ fleet, trips }) => [
      VEHICLE_MARK,
      fleet,
      ...trips.flatMap((stops) => [
        TRIP_MARK,
        ...stops.flatMap((stop) => [stop.to, pinBitsOf(stop), ...stop.loads]),
      ]),
    ]),
  );

export function readSolution({ products }: FleetInstance, written: Float64Array): FleetSolution {
  const solution: { fleet: number; trips: LoadedStop[][] }[] = [];
  let trips: LoadedStop[][] = [];
  for (let at = 0; at < written.length; at++) {
    if (written[at] === VEHICLE_MARK) {
      at++;
      trips = [];
      solution.push({ fleet: written[at], trips });
    } else if (written[at] === TRIP_MARK) trips.push([]);
    else {
      const bits = written[at + 1];
      const loads = [...written.subarray(at + 2, at + 2 + products.length)];
      trips[trips.length - 1].push({
        to: written[at],
        loads,
        isPinned: (bits & PIN_BITS.stop) > 0,
        isTripPinned: (bits & PIN_BITS.trip) > 0,
      });
      at += 1 + products.length;
    }
  }
  return solution;
}
