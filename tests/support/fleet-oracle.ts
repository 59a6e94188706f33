/** Tries every schedule of a tiny fleet in whole numbers. It shares nothing with the search or the proofs. */
import { findFaults } from '../../src-shared/problem/faults';
import { productAlone } from './plans';
import { problemOf, withProducts, valuesOf } from './problems';
import { range, seeded, total } from './random';

const at = (problem, field, index) => valuesOf(problem)[field]?.[index] ?? NaN;
const better = (a, b) => (b.late < a.late || (b.late === a.late && b.finish < a.finish) ? b : a);
const NONE = { late: Infinity, finish: Infinity };

/** Every list of whole numbers from `least` to `most`. */
const between = (least, most) =>
  most.reduce(
    (lists, top, k) =>
      lists.flatMap((list) =>
        range(Math.max(0, top - least[k] + 1)).map((more) => [...list, least[k] + more]),
      ),
    [[]],
  );

/** Every way to share out one product: its loads by cell. */
function sharings(own, plan) {
  const [rows, columns] = [own.suppliers.length, own.consumers.length];
  const cells = range(rows * columns);
  const most = cells.map((cell) =>
    at(own, 'time', cell) >= 0
      ? Math.min(
          at(own, 'demand', cell % columns),
          at(own, 'max', cell) >= 0 ? at(own, 'max', cell) : Infinity,
        )
      : 0,
  );
  const priority = (to) => at(own, 'priority', to) || 0;
  const sum = (loads, isCounted) =>
    total(loads.filter((_, cell) => isCounted(Math.floor(cell / columns), cell % columns)));
  const planned = cells.map(
    (cell) => plan.shipments.find(({ from, to }) => from * columns + to === cell)?.quantity ?? 0,
  );
  return between(
    cells.map((cell) => at(own, 'min', cell) || 0),
    most,
  ).filter(
    (loads) =>
      range(rows).every((row) => sum(loads, (from) => from === row) <= at(own, 'supply', row)) &&
      range(columns).every((column) => {
        const isAlike = (_, to) => priority(to) === priority(column);
        return (
          sum(loads, (_, to) => to === column) <= at(own, 'demand', column) &&
          sum(loads, isAlike) === sum(planned, isAlike)
        );
      }),
  );
}

/** The best that one supplier's trucks can do with `left`: for each consumer, a quantity of each product. */
function bestAt(problem, from, mindsDues) {
  const { loading = 0, unloading = 0 } = problem.settings;
  const sizes = problem.products.map(({ size = 1 }) => size);
  const [ready, known] = [at(problem, 'ready', from) || 0, new Map()];
  const go = (left, trucks, now) => {
    if (total(left.flat()) === 0) return { late: 0, finish: 0 };
    if (trucks === 0) return NONE;
    const key = `${left} ${trucks} ${now}`;
    if (known.has(key)) return known.get(key);
    let best = now > ready ? go(left, trucks - 1, ready) : NONE;
    left.forEach((wanted, to) => {
      const time = at(problem, 'time', from * problem.consumers.length + to);
      const arrival = now + loading + time;
      for (const load of between(
        wanted.map(() => 0),
        wanted,
      ).slice(1)) {
        if (total(load.map((quantity, k) => quantity * sizes[k])) > at(problem, 'truckSize', from)) continue;
        const after = left.map((each, k) =>
          k === to ? each.map((quantity, g) => quantity - load[g]) : each,
        );
        const rest = go(after, trucks, arrival + unloading + time);
        const late = mindsDues && arrival > at(problem, 'due', to) ? total(load) : 0;
        best = better(best, { late: late + rest.late, finish: Math.max(arrival, rest.finish) });
      }
    });
    known.set(key, best);
    return best;
  };
  const trucks = at(problem, 'trucks', from);
  return (left) => go(left, trucks >= 0 ? trucks : total(left.flat()), ready);
}

/** The least that is late and then the earliest finish, or without `mindsDues` the earliest of all. */
export function bestSchedule(problem, plan, mindsDues) {
  const columns = problem.consumers.length;
  const ways = plan.products
    .map((part, product) => sharings(productAlone(problem, product), part))
    .reduce((all, own) => all.flatMap((before) => own.map((loads) => [...before, loads])), [[]]);
  const suppliers = problem.suppliers.map((_, from) => bestAt(problem, from, mindsDues));
  return ways
    .map((byProduct) => {
      const each = suppliers.map((best, from) =>
        best(range(columns).map((to) => byProduct.map((loads) => loads[from * columns + to]))),
      );
      return {
        late: total(each.map(({ late }) => late)),
        finish: Math.max(...each.map(({ finish }) => finish)),
      };
    })
    .reduce(better, NONE);
}

/** Two suppliers, and by chance two products with sizes, priorities, ready and due times, limits and no trucks. */
export function tinyFleet(seed) {
  const random = seeded(seed);
  const hasTwoProducts = random.chance(0.4);
  const [rows, columns] = [2, hasTwoProducts ? 2 : random.int(2, 3)];
  const cells = (count, share, low, high) =>
    range(count).map(() => (random.chance(share) ? random.int(low, high) : null));
  const perhaps = (...args) =>
    cells(...args).map(((isUsed) => (value) => (isUsed ? value : null))(random.chance(0.45)));
  const own = (most) => ({
    supply: cells(rows, 1, 0, 2 * most),
    demand: cells(columns, 1, 1, most),
    max: perhaps(rows * columns, 0.4, 0, most),
    min: perhaps(rows * columns, 0.2, 1, 1),
  });
  const problem = problemOf({
    ...own(4),
    time: cells(rows * columns, 0.9, 1, 20),
    ready: perhaps(rows, 0.7, 0, 15),
    due: perhaps(columns, 0.7, 10, 60),
    priority: perhaps(columns, 0.7, 1, 2),
    trucks: range(rows).map(() => random.pick([1, 1, 1, 1, 2, 2, 0, null])),
    truckSize: cells(rows, 1, hasTwoProducts ? 2 : 1, hasTwoProducts ? 4 : 3),
    settings: { timeFormat: 'minutes', loading: random.int(0, 4), unloading: random.int(0, 4) },
  });
  if (hasTwoProducts) {
    withProducts(problem, { A: own(3), B: own(2) });
    problem.products = problem.products.map((product) => ({ ...product, size: random.int(1, 3) }));
  }
  return findFaults(problem).length > 0 ? tinyFleet(seed + 100_003) : problem;
}
