import { problemOf, withProducts } from './problems';
import { range, seeded } from './random';

/** Gives the problem the times between all its places, suppliers first. */
export function withChart(problem, times) {
  const lined = (places, first) => places.map((place, k) => ({ ...place, chartLine: first + k }));
  problem.suppliers = lined(problem.suppliers, 0);
  problem.consumers = lined(problem.consumers, problem.suppliers.length);
  problem.chart = { size: times.length, time: Float64Array.from(times.flat()) };
  return problem;
}

/** A day with tours on a plane, in minutes. `points` has the suppliers first. */
export function dayAt(points, { settings, ...fields }, timeOf = Math.round) {
  const times = points.map(([x, y]) =>
    points.map(([u, v]) => timeOf(Math.sqrt((x - u) ** 2 + (y - v) ** 2))),
  );
  const rows = fields.supply.length;
  const time = times.slice(0, rows).map((row) => row.slice(rows));
  return withChart(
    problemOf({ time, settings: { timeFormat: 'minutes', tours: true, ...settings }, ...fields }),
    times,
  );
}

/** A day of `shops` consumers, which by chance has each thing that a schedule must keep. */
export function busyDay(seed, shops) {
  const random = seeded(seed);
  const depots = random.int(1, 3);
  const some = (count, share, value) => range(count).map(() => (random.chance(share) ? value() : null));
  const perhaps = (count, share, value) => some(count, random.chance(0.5) ? share : 0, value);
  const own = () => ({
    supply: some(depots, 1, () => random.int(shops / 2, 4 * shops)),
    demand: some(shops, 1, () => (random.chance(0.05) ? random.int(10, 30) : random.int(1, 6) / 2)),
    max: perhaps(depots * shops, 0.1, () => random.int(0, 2)),
  });
  const problem = dayAt(
    range(depots + shops).map(() => [60 * random.next(), 60 * random.next()]),
    {
      ...own(),
      opens: perhaps(shops, 0.4, () => random.int(0, 120)),
      due: perhaps(shops, 0.4, () => random.int(120, 400)),
      unloading: perhaps(shops, 0.4, () => random.int(0, 20)),
      priority: perhaps(shops, 0.7, () => random.int(1, 3)),
      ready: perhaps(depots, 0.7, () => random.int(0, 60)),
      settings: {
        loading: 10,
        unloading: 5,
        tours: random.chance(0.8),
        aim: random.pick(['soonest', 'driving']),
        shortage: random.pick(['fastest', 'proportional']),
      },
    },
    random.pick([Math.round, (time) => time]),
  );
  if (random.chance(0.4)) {
    withProducts(problem, { Water: own(), Flour: own() });
    problem.products = problem.products.map((product, k) => ({ ...product, size: 1 + k / 2 }));
  }
  problem.vehicles = range(random.int(1, 6)).map((number) => ({
    name: `Van ${number}`,
    off: false,
    depot: random.pick(problem.suppliers).name,
    capacity: random.pick([6, 7.5, 12]),
    ...(random.chance(0.5) && { shiftStart: random.int(0, 60), shiftEnd: random.int(200, 600) }),
  }));
  return problem;
}
