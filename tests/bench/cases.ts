/** Seeded tables, balanced and in whole numbers, with demands from 1 to 100. */
import { isProductField } from '@shared/problem/fields';
import { DEFAULT_SETTINGS, UNNAMED_PRODUCT } from '@shared/problem/problem';
import { withProducts, valuesOf } from '../support/problems';
import { range, seeded, total } from '../support/random';

const SIDE = 30_000;

function quantities(random, rows, columns) {
  const demand = Float64Array.from(range(columns), () => random.int(1, 100));
  const weights = range(rows).map(() => random.int(1, 100));
  const [all, weight] = [total(demand), total(weights)];
  const supply = Float64Array.from(weights, (share) => Math.floor((all * share) / weight));
  for (let missing = all - total(supply); missing > 0; missing--) supply[random.int(0, rows - 1)]++;
  return { supply, demand };
}

function matrix(rows, columns, valueOf) {
  const values = new Float64Array(rows * columns);
  for (let row = 0, cell = 0; row < rows; row++)
    for (let column = 0; column < columns; column++) values[cell++] = valueOf(row, column);
  return values;
}

function mapTimes(
  random,
  rows,
  columns,
  shareInCorner,
  timeOf = (distance) => 1 + Math.round(distance * (1 + 0.3 * random.next())),
) {
  const point = (reach) => [random.next() * reach * SIDE, random.next() * reach * SIDE];
  const from = range(rows).map(() => point(random.chance(shareInCorner) ? 0.3 : 1));
  const to = range(columns).map(() => point(1));
  const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
  return matrix(rows, columns, (row, column) => timeOf(distance(from[row], to[column])));
}

const map = (random, rows, columns) => ({ time: mapTimes(random, rows, columns, 0) });
const ones = (length) => new Float64Array(length).fill(1);

const KINDS = {
  uniform: (random, rows, columns) => ({ time: matrix(rows, columns, () => random.int(1, 100_000)) }),
  map,
  remote: (random, rows, columns) => ({ time: mapTimes(random, rows, columns, 0.7) }),

  distances: (random, rows, columns) => ({ time: mapTimes(random, rows, columns, 0, Math.ceil) }),
  'distances in minutes': (random, rows, columns) => ({
    time: mapTimes(random, rows, columns, 0, (distance) => Math.ceil(distance / 100)),
  }),
  'remote distances': (random, rows, columns) => ({ time: mapTimes(random, rows, columns, 0.7, Math.ceil) }),
  'i + j': (_, rows, columns) => ({ time: matrix(rows, columns, (row, column) => row + column) }),
  'i × j': (_, rows, columns) => ({ time: matrix(rows, columns, (row, column) => row * column) }),
  'one road': (random, rows, columns) => {
    const [from, to] = [rows, columns].map((count) => range(count).map(() => random.int(0, SIDE)));
    return { time: matrix(rows, columns, (row, column) => Math.abs(from[row] - to[column])) };
  },
  'giants and dwarfs': (random, rows, columns) => {
    const sizes = (count) => Float64Array.from(range(count), (place) => (place < 10 ? count : 10));
    return { ...KINDS.distances(random, rows, columns), supply: sizes(rows), demand: sizes(columns) };
  },
  'five times': (random, rows, columns) => ({
    time: mapTimes(random, rows, columns, 0.7).map((time) => Math.ceil(time / 11_000)),
  }),
  'equal times': (_, rows, columns) => ({ time: ones(rows * columns) }),
  'unit quantities': (random, rows, columns) => ({
    ...map(random, rows, columns),
    supply: ones(rows),
    demand: ones(columns),
  }),
  sparse: (random, rows, columns) => ({
    time: mapTimes(random, rows, columns, 0).map((time) => (random.chance(0.01) ? time : NaN)),
  }),
  shortage: (random, rows, columns, { supply }) => ({
    time: mapTimes(random, rows, columns, 0.7),
    supply: supply.map((each) => Math.floor(each * 0.7)),
  }),
  surplus: (random, rows, columns, { supply }) => ({
    time: mapTimes(random, rows, columns, 0.7),
    supply: supply.map((each) => Math.floor(each * 1.3)),
  }),
  'route limits': (random, rows, columns) => ({
    ...map(random, rows, columns),
    max: matrix(rows, columns, () => random.int(1, 10)),
  }),
  costs: (random, rows, columns) => ({
    ...map(random, rows, columns),
    cost: matrix(rows, columns, () => random.int(1, 1000)),
  }),
};

/** A problem's `products` and `values`, from the arrays of its only product and the shared ones together. */
function holding(arrays) {
  const own = {};
  const shared = {};
  for (const [field, values] of Object.entries(arrays))
    (isProductField(field) ? own : shared)[field] = values;
  return { products: [{ ...UNNAMED_PRODUCT, values: own, listed: {} }], values: shared };
}

export function benchProblem(kind, rows, columns, seed) {
  const random = seeded(seed);
  const base = quantities(random, rows, columns);
  const places = (prefix, count) =>
    range(count).map((index) => ({ name: `${prefix} ${index + 1}`, off: false }));
  return {
    settings: DEFAULT_SETTINGS,
    suppliers: places('Depot', rows),
    consumers: places('Shop', columns),
    ...holding({ ...base, ...KINDS[kind](random, rows, columns, base) }),
    bad: {},
  };
}

export function transposed(problem) {
  const { suppliers, consumers } = problem;
  const { supply, demand, ...layers } = valuesOf(problem);
  const turned = Object.entries(layers)
    .filter(([, values]) => values)
    .map(([layer, values]) => [
      layer,
      matrix(consumers.length, suppliers.length, (row, column) => values[column * consumers.length + row]),
    ]);
  const values = { ...Object.fromEntries(turned), supply: demand, demand: supply };
  return { ...problem, suppliers: consumers, consumers: suppliers, ...holding(values) };
}

/** Each product is ordered by that share of the consumers. Half the depots stock it, with a fifth to spare. */
export function productCase(rows, columns, count, shareOrdered, seed = 1) {
  const random = seeded(count * seed);
  const products = range(count).map((index) => {
    const demand = range(columns).map(() => (random.chance(shareOrdered) ? random.int(1, 100) : null));
    const weights = range(rows).map(() => (random.chance(0.5) ? random.int(1, 100) : null));
    const perWeight = (1.2 * total(demand)) / total(weights);
    const supply = weights.map((weight) => weight && Math.ceil(weight * perWeight) + 1);
    return [`Item ${index + 1}`, { supply, demand }];
  });
  return withProducts(benchProblem('map', rows, columns, seed), Object.fromEntries(products));
}

export function plainCsv(problem) {
  const { suppliers, consumers } = problem;
  const { time, supply, demand } = valuesOf(problem);
  const width = consumers.length;
  const rows = suppliers.map(
    ({ name }, row) => `${name},${time.subarray(row * width, (row + 1) * width).join()},${supply[row]}`,
  );
  return [`,${consumers.map(({ name }) => name)},Supply`, ...rows, `Demand,${demand.join()},`].join('\n');
}

/** Five trucks at each supplier, of a size that makes about 1,300 trips at 30 × 500. Times are in seconds. */
export function fleetCase(kind, rows, columns, seed) {
  const problem = benchProblem(kind, rows, columns, seed);
  problem.values.trucks = new Float64Array(rows).fill(5);
  problem.settings = {
    ...problem.settings,
    timeFormat: 'seconds',
    truckSize: 24,
    loading: 900,
    unloading: 900,
  };
  return problem;
}
