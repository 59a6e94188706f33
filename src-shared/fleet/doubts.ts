/** Doubts about a fleet: values that are allowed, but are more likely a mistake. */
import { groupedBy } from '../arrays';
import { listed, say } from '../messages/say';
import { sayTotals } from '../plan/product-wording';
import { stopsOf, type Answer, type Schedule, type ScheduledVehicle } from '../plan/schedule';
import { saySpan, sayTime } from '../plan/wording';
import { activeProducts } from '../problem/products';
import type { Problem } from '../problem/problem';
import { productName, placeName } from '../problem/names';
import { exactDifference, exactSum } from '../values/exact';
import { SECONDS_IN, outwardTime, outwardUnit, spokenSpan } from '../values/times';
import { hasStarted } from '../problem/own-schedule';
import { quantityAt, takesPart } from '../problem/cells';
import { hasVehicleList } from '../problem/vehicles';
import { depotFleets, hasFleet, hasTruckCounts, hasTruckSize } from './fleet';
import { sayLoneConsumers, whyNoTours } from './tours';
import { workingDay } from './trip-figures';
import { shiftOf } from './vehicles';
import { truckName } from './wording';

const MOST_TRIPS_OF_A_TRUCK = 100;
const LONGEST_HANDLING_HOURS = 5;
const LONGEST_DAY_HOURS = 13;

export function fleetDoubts(problem: Problem, answer: Answer): string[] {
  if (answer.kind === 'plan') return hasTruckSize(problem) ? sizeDoubts(problem) : [];
  return [
    ...surplusDoubts(problem, answer),
    ...longDayDoubts(problem, answer.vehicles),
    ...tourDoubts(problem, answer),
    ...(hasVehicleList(problem) ? listDoubts(problem) : []),
    ...(hasTruckSize(problem) || hasVehicleList(problem) ? sizeDoubts(problem) : []),
    ...countDoubts(problem, answer),
    ...handlingDoubts(problem),
    ...limitDoubts(problem),
  ];
}

/** An order that is cut or cancelled after its trip has left is no fault of the schedule, but the driver must know. */
function surplusDoubts(problem: Problem, schedule: Schedule): string[] {
  const now = problem.schedule?.now;
  const underWay = now === undefined ? [] : stopsOf(schedule).filter(({ trip }) => hasStarted(trip, now));
  return [...groupedBy(underWay, ({ to }) => to)].flatMap(([to, stops]) => {
    const byProduct = groupedBy(
      stops.flatMap(({ loads }) => loads),
      ({ product }) => product,
    );
    const surplus = [...byProduct]
      .map(([product, loads]) => ({
        product,
        quantity: exactSum([
          -quantityAt(problem, 'consumers', to, product),
          ...loads.map(({ quantity }) => quantity),
        ]),
      }))
      .filter(({ quantity }) => quantity > 0);
    const name = placeName(problem, 'consumers', to);
    return surplus.length > 0
      ? [say('fleet.surplusUnderWay', { name, load: sayTotals(problem, surplus) })]
      : [];
  });
}

function tourDoubts(problem: Problem, { tours }: Schedule): string[] {
  if (tours) return [sayLoneConsumers(problem)].filter(Boolean);
  const reason = problem.settings.tours && whyNoTours(problem);
  return reason ? [say('fleet.oneStopOnly', { reason })] : [];
}

/** A span in hours, or 0 where the times have no unit. */
function hoursIn({ settings: { timeFormat } }: Problem, span: number): number {
  const unit = outwardUnit(timeFormat);
  return unit ? (outwardTime(span, timeFormat) * SECONDS_IN[unit]) / SECONDS_IN.hours : 0;
}

/** Without a shift end nothing stops the search from giving one driver a day and a night of work. */
export function longDayDoubts(problem: Problem, vehicles: readonly ScheduledVehicle[]): string[] {
  const long = vehicles
    .filter(({ position }) => !(shiftOf(problem, position).end >= 0))
    .map((vehicle) => {
      const { start, back } = workingDay(vehicle);
      return { vehicle, span: exactDifference(back, start) };
    })
    .filter(({ span }) => hoursIn(problem, span) > LONGEST_DAY_HOURS)
    .sort((a, b) => b.span - a.span);
  if (long.length === 0) return [];
  const values = {
    count: long.length,
    name: truckName(problem, long[0].vehicle),
    span: spokenSpan(Math.round(hoursIn(problem, long[0].span) * 60) * SECONDS_IN.minutes, 'words'),
    limit: LONGEST_DAY_HOURS,
  };
  return [say('fleet.longDay', values)];
}

function listDoubts(problem: Problem): string[] {
  const idle = depotFleets(problem).flatMap(({ count }, from) =>
    count === 0 && takesPart(problem, 'suppliers', from) ? [placeName(problem, 'suppliers', from)] : [],
  );
  return [
    ...(idle.length > 0 ? [say('fleet.noVehicleAt', { names: listed(idle), count: idle.length })] : []),
    ...(hasTruckCounts(problem) || hasTruckSize(problem) ? [say('fleet.listDecides')] : []),
  ];
}

/** Products with no size all count as size 1, so a blanket would take as much room as a tonne of flour. */
function sizeDoubts(problem: Problem): string[] {
  const { products } = problem;
  const active = activeProducts(problem);
  const sizeless = active.filter((index) => products[index].size === undefined);
  const names = listed(sizeless.map((index) => productName(problem, index)));
  if (sizeless.length > 0 && sizeless.length < active.length)
    return [say('fleet.someSizeless', { names, count: sizeless.length })];
  return new Set(sizeless.map((index) => products[index].unit)).size > 1
    ? [say('fleet.unlikeUnits', { names })]
    : [];
}

function countDoubts(problem: Problem, { vehicles }: Schedule): string[] {
  const senders = [...new Set(vehicles.map(({ depot }) => depot))];
  const fleets = depotFleets(problem);
  const unlimited = hasFleet(problem) ? senders.filter((from) => fleets[from].count === Infinity) : [];
  const names = listed(unlimited.map((from) => placeName(problem, 'suppliers', from)));
  const most = vehicles.reduce((count, { trips }) => Math.max(count, trips.length), 0);
  return [
    ...(unlimited.length > 0 ? [say('fleet.unlimitedAt', { names, count: unlimited.length })] : []),
    ...(most > MOST_TRIPS_OF_A_TRUCK ? [say('fleet.manyTrips', { count: most })] : []),
  ];
}

/** A loading time typed as a bare 20 is in the table's unit, which may be hours where minutes were meant. */
function handlingDoubts(problem: Problem): string[] {
  const { loading = 0, unloading = 0, timeFormat } = problem.settings;
  const longest = Math.max(loading, unloading);
  return timeFormat !== 'days' && hoursIn(problem, longest) >= LONGEST_HANDLING_HOURS
    ? [say('fleet.longHandling', { time: saySpan(problem, longest) })]
    : [];
}

function limitDoubts(problem: Problem): string[] {
  const { within } = problem.settings;
  return within === null ? [] : [say('fleet.withinIgnored', { time: sayTime(problem, within) })];
}
