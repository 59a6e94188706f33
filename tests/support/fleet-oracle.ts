/** Tries every schedule of a tiny day in whole numbers. It shares nothing with the search or the proofs. */
import { findFaults } from '../../src-shared/problem/faults';
import { stopsOf } from '../../src-shared/plan/schedule';
import { productAlone } from './plans';
import { problemOf, withProducts, valuesOf } from './problems';
import { range, seeded, total } from './random';
import { withChart } from './tour-days';

const at = (problem, field, index) => valuesOf(problem)[field]?.[index] ?? NaN;
const priorityAt = (problem, to) => at(problem, 'priority', to) || Infinity;
const isLess = (a, b) => (a.map((figure, k) => figure - b[k]).find(Boolean) ?? 0) < 0;

/** Every list of whole numbers up to `most`. */
const upTo = (most) =>
  most.reduce((lists, top) => lists.flatMap((list) => range(top + 1).map((more) => [...list, more])), [[]]);

/** The figures of the aims in their order, less being better. A stop has `to`, `arrival` and `quantity`. */
function figuresOf(problem, stops, driving) {
  const priorities = [...new Set(problem.consumers.map((_, to) => priorityAt(problem, to)))].sort(
    (a, b) => a - b,
  );
  const byPriority = (figure) =>
    priorities.map((priority) => figure(stops.filter(({ to }) => priorityAt(problem, to) === priority)));
  const lateness = (own, to) =>
    Math.max(0, ...own.map((stop) => (stop.to === to && stop.arrival - at(problem, 'due', to)) || 0));
  const finish = Math.max(0, ...stops.map(({ arrival }) => arrival));
  return [
    ...byPriority((own) => 0 - total(own.map(({ quantity }) => quantity))),
    ...byPriority((own) => total(problem.consumers.map((_, to) => lateness(own, to)))),
    ...(problem.settings.aim === 'driving' ? [driving, finish] : [finish, driving]),
    stops.length,
    ...byPriority((own) => total(own.map(({ arrival }) => arrival))).slice(0, -1),
  ];
}

export const figuresOfSchedule = (problem, schedule) =>
  figuresOf(
    problem,
    stopsOf(schedule).map((stop) => ({
      ...stop,
      quantity: total(stop.loads.map(({ quantity }) => quantity)),
    })),
    schedule.totalDriving,
  );

/**
 * The best figures of any schedule, with the earliest finish of those that deliver as much, and of those that are also
 * as little late. Null if the mins cannot be kept.
 */
export function bestSchedule({ problem, vehicles, time }) {
  const [rows, columns] = [problem.suppliers.length, problem.consumers.length];
  const { loading = 0, unloading = 0, tours } = problem.settings;
  const products = problem.products.map((_, k) => productAlone(problem, k));
  const sizes = problem.products.map(({ size = 1 }) => size);
  const left = (field, count) => range(count).map((index) => products.map((own) => at(own, field, index)));
  const [stock, need] = [left('supply', rows), left('demand', columns)];
  const allowed = left('max', rows * columns).map((each) => each.map((max) => (max >= 0 ? max : Infinity)));
  const owed = left('min', rows * columns);
  const stops = [];
  const found = { figures: null, soonest: Infinity, soonestAsLate: Infinity };
  const groups = new Set(range(columns).map((to) => priorityAt(problem, to))).size;

  function judge(driving) {
    if (owed.flat().some((quantity) => quantity > 0)) return;
    const figures = figuresOf(problem, stops, driving);
    const finish = Math.max(0, ...stops.map(({ arrival }) => arrival));
    for (const [key, count] of Object.entries({ soonest: groups, soonestAsLate: 2 * groups })) {
      const [own, best] = [figures, found.figures ?? figures].map((list) => list.slice(0, count));
      if (isLess(own, best)) found[key] = finish;
      else if (!isLess(best, own)) found[key] = Math.min(found[key], finish);
    }
    if (!found.figures || isLess(figures, found.figures)) found.figures = figures;
  }

  function nextVehicle(k, driving) {
    if (k === vehicles.length) return judge(driving);
    atDepot(k, Math.max(vehicles[k].start ?? 0, at(problem, 'ready', vehicles[k].depot) || 0), driving);
  }

  function atDepot(k, now, driving) {
    nextVehicle(k + 1, driving);
    onTrip(k, now + loading, driving, [], vehicles[k].capacity);
  }

  function onTrip(k, now, driving, visited, room) {
    const { depot, end = Infinity } = vehicles[k];
    const here = visited.length > 0 ? rows + visited.at(-1) : depot;
    if (now > end) return;
    if (visited.length > 0 && now + time(here, depot) <= end)
      atDepot(k, now + time(here, depot), driving + time(here, depot));
    for (const to of visited.length === 0 || tours ? range(columns) : []) {
      const cell = depot * columns + to;
      const drive = time(here, rows + to);
      if (visited.includes(to) || !(at(problem, 'time', cell) >= 0) || !(drive >= 0)) continue;
      const arrival = Math.max(now + drive, at(problem, 'opens', to) || 0);
      const stay = at(problem, 'unloading', to) >= 0 ? at(problem, 'unloading', to) : unloading;
      const most = sizes.map((_, g) => Math.min(stock[depot][g], need[to][g], allowed[cell][g]));
      for (const load of upTo(most).slice(1)) {
        const volume = total(load.map((quantity, g) => quantity * sizes[g]));
        if (volume > room) continue;
        const take = (sign) => {
          for (const list of [stock[depot], need[to], allowed[cell], owed[cell]])
            load.forEach((quantity, g) => (list[g] -= sign * quantity));
        };
        take(1);
        stops.push({ to, arrival, quantity: total(load) });
        onTrip(k, arrival + stay, driving + drive, [...visited, to], room - volume);
        stops.pop();
        take(-1);
      }
    }
  }

  nextVehicle(0, 0);
  return found.figures && found;
}

/**
 * Up to two depots, three vehicles and five units. By chance it has tours, the other aim, two products with sizes,
 * priorities, hours, shifts, route limits, closed routes and ways that differ by direction.
 */
export function tinyDay(seed) {
  const random = seeded(seed);
  const hasTwoProducts = random.chance(0.35);
  const [rows, columns] = [random.int(1, 2), hasTwoProducts ? 2 : random.int(2, 4)];
  const cells = (count, share, low, high) =>
    range(count).map(() => (random.chance(share) ? random.int(low, high) : null));
  const perhaps = (count, ...args) => (random.chance(0.45) ? cells(count, ...args) : cells(count, 0));
  const own = (most) => ({
    supply: cells(rows, 1, 1, 2 * most + 1),
    demand: cells(columns, 1, hasTwoProducts ? 0 : 1, most),
    max: perhaps(rows * columns, 0.3, 0, most),
    min: perhaps(rows * columns, 0.15, 1, 1),
  });
  const points = range(rows + columns).map(() => [random.int(0, 15), random.int(0, 15)]);
  const uphill = random.pick([0, 0, 3]);
  const times = points.map(([x, y], a) =>
    points.map(([u, v], b) => (a === b ? 0 : 1 + Math.abs(x - u) + Math.abs(y - v) + random.int(0, uphill))),
  );
  const problem = problemOf({
    ...own(3),
    suppliers: range(rows).map((from) => `Depot ${from}`),
    time: range(rows * columns).map((cell) =>
      random.chance(0.93) ? times[Math.floor(cell / columns)][rows + (cell % columns)] : null,
    ),
    ready: perhaps(rows, 0.7, 0, 15),
    opens: perhaps(columns, 0.6, 0, 25),
    due: perhaps(columns, 0.7, 25, 50),
    unloading: perhaps(columns, 0.6, 0, 6),
    priority: perhaps(columns, 0.7, 1, 2),
    settings: {
      timeFormat: 'minutes',
      loading: random.int(0, 4),
      unloading: random.int(0, 4),
      tours: random.chance(0.7),
      aim: random.pick(['soonest', 'soonest', 'driving']),
    },
  });
  if (hasTwoProducts) {
    withProducts(problem, { A: own(2), B: own(1) });
    problem.products = problem.products.map((product) => ({ ...product, size: random.int(1, 2) }));
  }
  const hasShifts = random.chance(0.4);
  const vehicles = range(random.int(1, 3)).map(() => ({
    depot: random.int(0, rows - 1),
    capacity: random.int(2, 4),
    ...(hasShifts && { start: random.int(0, 10), end: random.int(30, 90) }),
  }));
  problem.vehicles = vehicles.map(({ depot, capacity, start, end }, k) => ({
    name: `Van ${k}`,
    off: false,
    depot: `Depot ${depot}`,
    capacity,
    ...(hasShifts && { shiftStart: start, shiftEnd: end }),
  }));
  withChart(problem, times);
  const units = total(
    problem.products.flatMap((_, k) =>
      range(columns).map((to) => at(productAlone(problem, k), 'demand', to)),
    ),
  );
  const isFit = units > 1 && units <= 6 && findFaults(problem).length === 0;
  return isFit ? { problem, vehicles, time: (a, b) => times[a][b] } : tinyDay(seed + 100_003);
}
