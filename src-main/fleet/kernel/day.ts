/**
 * The day that the kernel schedules, as `../search/kernel-input.ts` writes it. All times and quantities are whole
 * numbers, so their sums are exact. Places are numbered with the depots first, and such a number is a node.
 */

/** The time of a way that does not exist. A finite number, so that it can be added and taken away again. */
export const NO_WAY: f64 = 17_592_186_044_416;

/** The arrays that the host has filled and the kernel has yet to take, in order. */
export const inputs = new Array<StaticArray<f64>>();

const NONE = new StaticArray<f64>(0);

export let depots = 0;
export let consumers = 0;
export let products = 0;
export let groups = 0;
export let hasTours: bool = false;
export let putsFinishFirst: bool = true;
/** Whether any consumer has an opening or a due time. Without them a delay just shifts all that follows. */
export let hasHours: bool = false;
export let loading: f64 = 0;

/** For each consumer, a row of the times to it from each node, and a row of the times from it. */
export let timesInto = NONE;
export let timesOutOf = NONE;
/** The length of those rows. Without tours they hold only the depots. */
export let rowLength = 0;

export let opens = NONE;
export let due = NONE;
export let unloading = NONE;
export let groupOf = NONE;

/** For each product: the room that a unit takes, and what the unit counts for when it is not delivered. */
export let unitVolume = NONE;
export let unitWorth = NONE;
/** What each depot has left and what each consumer still needs, by place and then by product. */
export let stock = NONE;
export let need = NONE;
/** The worth that each priority group would get if vehicles were no limit. */
export let groupWorth = NONE;

/** Consumer c's limits are entries `firstLimit[c]` up to `firstLimit[c + 1]`, each of depot, product, min and max. */
export let firstLimit = NONE;
export let limits = NONE;
/** Depot, capacity, start, end and count of each set of like vehicles. */
export let fleetFigures = NONE;

/** Consumer c's entries in `habits` run from `firstHabit[c]`, each a fleet and a turn. See `upheaval.ts`. */
export let firstHabit = NONE;
export let habits = NONE;
/** Both are 0 unless a schedule is being mended. */
export let movePrice: f64 = 0;
export let reorderPrice: f64 = 0;

export function readDay(): void {
  const header = inputs.shift();
  depots = i32(header[0]);
  consumers = i32(header[1]);
  hasTours = header[2] > 0;
  putsFinishFirst = header[3] > 0;
  hasHours = header[4] > 0;
  loading = header[5];
  movePrice = header[6];
  reorderPrice = header[7];
  timesInto = inputs.shift();
  timesOutOf = inputs.shift();
  // The host leaves the second matrix out where every way takes as long in both directions.
  if (timesOutOf.length === 0) timesOutOf = timesInto;
  opens = inputs.shift();
  due = inputs.shift();
  unloading = inputs.shift();
  groupOf = inputs.shift();
  unitVolume = inputs.shift();
  unitWorth = inputs.shift();
  stock = inputs.shift();
  need = inputs.shift();
  groupWorth = inputs.shift();
  firstLimit = inputs.shift();
  limits = inputs.shift();
  fleetFigures = inputs.shift();
  firstHabit = inputs.shift();
  habits = inputs.shift();
  rowLength = hasTours ? depots + consumers : depots;
  products = unitVolume.length;
  groups = groupWorth.length;
}

export function travelTime(from: i32, to: i32): f64 {
  if (from === to) return 0;
  if (to >= depots) return timesInto[(to - depots) * rowLength + from];
  return from >= depots ? timesOutOf[(from - depots) * rowLength + to] : 0;
}

export function timeThere(depot: i32, consumer: i32): f64 {
  return timesInto[consumer * rowLength + depot];
}

export function roundTrip(depot: i32, consumer: i32): f64 {
  return timeThere(depot, consumer) + timesOutOf[consumer * rowLength + depot];
}
