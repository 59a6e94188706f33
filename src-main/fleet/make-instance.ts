/** Turns a problem into the instance that the fleet's algorithms take. */
import { groupedBy } from '@shared/arrays';
import { Refusal } from '@shared/errors';
import { cargoOf, type Cargo } from '@shared/fleet/cargo';
import { capacityOf, depotFleets } from '@shared/fleet/fleet';
import { hasTours } from '@shared/fleet/tours';
import { shiftOf } from '@shared/fleet/vehicles';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import type { StopLoad } from '@shared/plan/schedule';
import { cellsOf, forEachNumber, takesPart } from '@shared/problem/cells';
import { numberOf } from '@shared/problem/entries';
import type { ProductField, SharedField } from '@shared/problem/fields';
import {
  cellOf,
  emptyValues,
  routeOf,
  valueAt,
  type PlaceRef,
  type Problem,
  type Route,
} from '@shared/problem/problem';
import { waysOf } from '@shared/times/ways';
import { clockFor, type TickClock } from './clock';
import type { FleetInstance, FleetProduct, LikeVehicles } from './instance';

/** The plan says how much each priority can get. The ticks and scaled units are also fine enough for what is in `also`. */
export function fleetInstanceOf(
  problem: Problem,
  plan: Plan,
  also: { times?: readonly number[]; loads?: readonly StopLoad[] } = {},
): FleetInstance {
  const { suppliers, values, settings, vehicles = [] } = problem;
  const consumers = [...problem.consumers.keys()].filter((to) => takesPart(problem, 'consumers', to));
  const { loading = 0, unloading = 0, aim = 'soonest' } = settings;
  const { time, back, between } = matricesOf(problem, consumers);
  const clock = clockFor([
    [loading, unloading],
    also.times ?? [],
    ...[values.ready, values.opens, values.unloading].map((list) => list ?? []),
    vehicles.map((_, position) => shiftOf(problem, position).start),
    time,
    back,
    between ?? [],
  ]);
  const ticksOf = (field: SharedField, usual: number): number[] =>
    consumers.map((to) => valueAt(problem, field, to)).map((own) => clock.ticksIn(own >= 0 ? own : usual));
  const priorities = consumers.map((to) => valueAt(problem, 'priority', to) || Infinity);
  const ranks = new Map(
    [...new Set(priorities)].sort((a, b) => a - b).map((priority, rank) => [priority, rank]),
  );
  const group = priorities.map((priority) => ranks.get(priority) ?? 0);
  const cargo = cargoOf(problem, also.loads);
  const fleets = likeVehicles(problem, cargo, clock);
  return {
    ...clock,
    rows: suppliers.length,
    columns: consumers.length,
    consumers,
    products: fleetProducts(problem, plan, cargo, { consumers, group, groups: ranks.size, fleets }),
    group,
    groups: ranks.size,
    time: inTicks(time, clock),
    back: inTicks(back, clock),
    between: between && inTicks(between, clock),
    opens: ticksOf('opens', 0),
    due: ticksOf('due', Infinity),
    loading: clock.ticksIn(loading),
    unloading: ticksOf('unloading', unloading),
    fleets,
    aim,
  };
}

/** Converts in place, as the matrix may be large. */
function inTicks(times: Float64Array, { ticksIn }: TickClock): Float64Array {
  for (let cell = 0; cell < times.length; cell++) times[cell] = ticksIn(times[cell]);
  return times;
}

function matricesOf(
  problem: Problem,
  ordering: readonly number[],
): Pick<FleetInstance, 'time' | 'back' | 'between'> {
  const suppliers = problem.suppliers.map((_, index): PlaceRef => ({ side: 'suppliers', index }));
  const consumers = ordering.map((index): PlaceRef => ({ side: 'consumers', index }));
  const width = consumers.length;
  const time = emptyValues(suppliers.length * width);
  const back = emptyValues(suppliers.length * width);
  const between = hasTours(problem) ? emptyValues(width * width) : null;
  const waysFrom = waysOf(problem);
  consumers.forEach((consumer, column) => {
    const ways = waysFrom(consumer);
    for (let from = 0; from < suppliers.length; from++) {
      time[from * width + column] = valueAt(problem, 'time', cellOf(problem, { from, to: consumer.index }));
      back[from * width + column] = ways.time(suppliers[from]);
    }
    for (let other = 0; between && other < width; other++)
      between[column * width + other] = ways.time(consumers[other]);
  });
  return { time, back, between };
}

function likeVehicles(problem: Problem, { roomIn }: Cargo, { ticksIn }: TickClock): LikeVehicles[] {
  return depotFleets(problem).flatMap(({ count, size, listed }, depot): LikeVehicles[] => {
    if (count === 0 || problem.suppliers[depot].off) return [];
    const ready = valueAt(problem, 'ready', depot) || 0;
    if (listed.length === 0)
      return [{ depot, count, capacity: roomIn(size), start: ticksIn(ready), end: Infinity, positions: [] }];
    const each = listed.map((position) => {
      const shift = shiftOf(problem, position);
      return {
        position,
        capacity: roomIn(capacityOf(problem, depot, position)),
        start: ticksIn(Math.max(ready, shift.start || 0)),
        end: shift.end >= 0 ? ticksIn(shift.end) : Infinity,
      };
    });
    return [...groupedBy(each, ({ capacity, start, end }) => `${capacity} ${start} ${end}`).values()].map(
      (alike) => {
        const [{ capacity, start, end }] = alike;
        return {
          depot,
          count: alike.length,
          capacity,
          start,
          end,
          positions: alike.map(({ position }) => position),
        };
      },
    );
  });
}

function fleetProducts(
  problem: Problem,
  plan: Plan,
  { products }: Cargo,
  { consumers, group, groups, fleets }: Pick<FleetInstance, 'consumers' | 'group' | 'groups' | 'fleets'>,
): FleetProduct[] {
  const { suppliers, settings } = problem;
  const columnOf = new Map(consumers.map((to, column) => [to, column]));
  const columns = consumers.length;
  const cellInProblem = (cell: number): number =>
    Math.floor(cell / columns) * problem.consumers.length + consumers[cell % columns];
  /** NaN for a route to a consumer that orders nothing. */
  const cellFor = ({ from, to }: Route): number => from * columns + (columnOf.get(to) ?? NaN);
  const finest = Math.max(...products.map(({ scale }) => scale));
  const largest = suppliers.map(() => 0);
  for (const { depot, capacity } of fleets) largest[depot] = Math.max(largest[depot], capacity);

  return products.map((own): FleetProduct => {
    const { index, scale, weight } = own;
    const { shipments = [], shares } = plan.products[index] ?? {};
    const scaledOf = (field: ProductField): ((at: number) => number) => {
      const { dense, listed } = cellsOf(problem, field, index);
      return (at) => Math.round((dense ? dense[at] : numberOf(listed?.get(at))) * scale);
    };
    const supplyAt = scaledOf('supply');
    const demandAt = scaledOf('demand');
    const [minAt, maxAt] = (['min', 'max'] as const)
      .map(scaledOf)
      .map((at) => (cell: number) => at(cellInProblem(cell)));
    const planned = consumers.map(() => 0);
    for (const { to, quantity } of shipments)
      planned[columnOf.get(to) ?? NaN] += Math.round(quantity * scale);
    // Where the plan shares a shortage out or keeps to a set time, it decides what each consumer may get.
    const demand = shares || settings.within !== null ? planned : consumers.map((to) => demandAt(to) || 0);
    const totals = new Array<number>(groups).fill(0);
    const needs = new Array<number>(groups).fill(0);
    planned.forEach((quantity, to) => (totals[group[to]] += quantity));
    demand.forEach((quantity, to) => (needs[group[to]] += quantity));
    const worth = finest / scale;
    if (needs.reduce((a, b) => a + b, 0) * Math.max(weight, worth) > Number.MAX_SAFE_INTEGER)
      throw new Refusal(say('fleet.tooFine'));
    const committed = shipments.map(cellFor).filter((cell) => minAt(cell) > 0);
    const limitedCells = new Set(committed);
    forEachNumber(problem, 'max', index, (_, cell) => limitedCells.add(cellFor(routeOf(problem, cell))));
    limitedCells.delete(NaN);
    return {
      ...own,
      supply: suppliers.map((_, from) => (largest[from] < weight ? 0 : supplyAt(from) || 0)),
      demand,
      totals,
      isShort: totals.map((total, k) => total < needs[k]),
      maxAt: limitedCells.size > 0 ? (cell) => (maxAt(cell) >= 0 ? maxAt(cell) : Infinity) : () => Infinity,
      mins: new Map(committed.map((cell) => [cell, minAt(cell)])),
      limitedCells: [...limitedCells],
      worth,
    };
  });
}
