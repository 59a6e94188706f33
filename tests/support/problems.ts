import { storeCells } from '../../src-shared/problem/cells';
import { applyEdits, settingsEdit } from '../../src-shared/problem/edits';
import { findFaults } from '../../src-shared/problem/faults';
import { FIELDS } from '../../src-shared/problem/fields';
import { DEFAULT_SETTINGS, UNNAMED_PRODUCT } from '../../src-shared/problem/problem';
import { range, seeded, total } from './random';

/** A problem from plain arrays, with null for an empty cell. `product` may give its only product a name, unit or size. */
export function problemOf({ suppliers, consumers, settings, product, ...fields }) {
  const places = (names, prefix, count) =>
    range(count).map((index) => ({ name: names?.[index] ?? `${prefix}${index + 1}`, off: false }));
  const problem = {
    settings: { ...DEFAULT_SETTINGS, ...settings },
    suppliers: places(suppliers, 'S', fields.supply.length),
    consumers: places(consumers, 'C', fields.demand.length),
    products: [{ ...UNNAMED_PRODUCT, ...product, values: {}, listed: {} }],
    values: {},
    bad: {},
  };
  for (const field of FIELDS) {
    const cells = fields[field]?.flat();
    if (cells?.some((value) => value !== null))
      storeCells(problem, field, 0, { dense: Float64Array.from(cells, (value) => value ?? NaN) });
  }
  return problem;
}

/** The arrays of a problem with one product, whether they are the product's own or shared. */
export const valuesOf = ({ values, products }) => ({ ...values, ...products[0].values });

export const paperProblem = () =>
  problemOf({
    supply: [10, 20, 45, 45, 25],
    demand: [45, 50, 30, 20],
    time: [
      [5, 5, 6, 4],
      [5, 8, 5, 6],
      [4, 7, 5, 8],
      [9, 5, 7, 3],
      [5, 4, 3, 5],
    ],
  });

export const harbourProblem = (more = {}) =>
  problemOf({
    suppliers: ['North yard', 'Harbour', 'Airfield'],
    consumers: ['Clinic', 'School', 'Island', 'Market'],
    supply: [1500, 620.5, 900],
    demand: [400, 820.5, 700, 1100],
    time: [
      [2.5, 9, 25.25, 4],
      [6.75, 1.5, 27, null],
      [5, 7.25, 26.5, 11],
    ],
    ...more,
  });

/** Small and awkward: ties, zeros, absent routes, unbalanced totals, decimals, and if asked, constraints. */
export function randomProblem(
  seed,
  { side = 7, most = 20, constraints = false, decimals = true, settings = {} } = {},
) {
  const random = seeded(seed);
  const [rows, columns] = [random.int(1, side), random.int(1, side)];
  const quantityScale = decimals ? random.pick([1, 1, 10, 1000]) : 1;
  const timeScale = decimals ? random.pick([1, 10]) : 1;
  const slowest = random.pick([1, 3, 10, 100]);
  const absent = random.pick([0, 0, 0.2, 0.6]);
  const quantity = () => (random.chance(0.1) ? 0 : random.int(1, most));
  const [supply, demand] = [range(rows).map(quantity), range(columns).map(quantity)];
  if (random.chance(0.5)) {
    const gap = total(supply) - total(demand);
    (gap > 0 ? demand : supply)[0] += Math.abs(gap);
  }
  const cells = (count, share, value) => range(count).map(() => (random.chance(share) ? value() : null));
  const perhaps = (...args) => (constraints && random.chance(0.5) ? cells(...args) : undefined);
  const time = () => random.int(0, slowest) / timeScale;
  const problem = problemOf({
    settings,
    supply: supply.map((value) => value / quantityScale),
    demand: demand.map((value) => value / quantityScale),
    time: cells(rows * columns, 1 - absent, time),
    ready: perhaps(rows, 0.6, time),
    due: perhaps(columns, 0.5, () => random.int(0, 2 * slowest) / timeScale),
    cost: perhaps(rows * columns, 1, () => random.int(0, 50) / 4),
    max: perhaps(rows * columns, random.pick([0.3, 1]), () => random.int(0, most / 2) / quantityScale),
    min: perhaps(rows * columns, 0.15, () => random.int(1, most / 4) / quantityScale),
  });
  if (constraints && random.chance(0.2)) problem.suppliers[0] = { name: 'S1', off: true };
  if (constraints && random.chance(0.2)) problem.consumers[0] = { name: 'C1', off: true };
  while (findFaults(problem).length > 0) {
    const { min } = valuesOf(problem);
    min[min.findIndex((load) => load > 0)] = NaN;
    if (min.every(Number.isNaN)) delete problem.products[0].values.min;
  }
  return problem;
}

/** `products` maps each name to its `unit`, `off` and own fields, as plain arrays with null for an empty cell. */
export function withProducts(problem, products) {
  const cellsOf = (values) => new Map([...values.flat().entries()].filter(([, value]) => value !== null));
  problem.products = Object.entries(products).map(([name, { unit = '', off = false, ...fields }]) => ({
    name,
    unit,
    off,
    values: {},
    listed: Object.fromEntries(
      Object.entries(fields)
        .map(([field, values]) => [field, cellsOf(values)])
        .filter(([, cells]) => cells.size > 0),
    ),
  }));
  return problem;
}

/** Flour sets the time, at 27, and blankets are short. */
export const reliefProblem = (more = {}) =>
  withProducts(harbourProblem(more), {
    Water: { unit: 'pallets', supply: [40, 30, null], demand: [20, 25, null, 10] },
    Flour: { unit: 't', supply: [null, 12.5, 3], demand: [2, null, 9.5, 3] },
    Blankets: { supply: [200, null, null], demand: [150, 120, null, null] },
  });
/** The same with priorities: a few that many share, or one for nearly each. */
export function prioritisedProblem(seed, options) {
  const problem = randomProblem(seed, { constraints: seed % 3 > 0, ...options });
  const random = seeded(-seed - 2);
  const lowest = random.pick([1, 2, 3, 50]);
  problem.values.priority = Float64Array.from(problem.consumers, () =>
    random.chance(0.25) ? NaN : random.int(1, lowest),
  );
  return problem;
}

/** Two to four products on the places of `prioritisedProblem`, each with quantities, limits and a current plan of its own. */
export function productsProblem(seed, settings = {}) {
  const problem = prioritisedProblem(seed, { side: 5, settings });
  const random = seeded(seed + 5000);
  if (random.chance(0.4)) delete problem.values.priority;
  const [rows, columns] = [problem.suppliers.length, problem.consumers.length];
  const products = range(random.int(2, 4)).map((index) => {
    const scale = random.pick([1, 1, 10, 1000]);
    const cells = (count, shares, most) => {
      const share = random.pick(shares);
      return range(count).map(() => (random.chance(share) ? random.int(0, most) / scale : null));
    };
    const own = {
      off: index !== 1 && random.chance(0.15),
      supply: cells(rows, [0.5, 1, 1], 30),
      demand: cells(columns, [0, 0.4, 0.8, 1, 1], 20),
      max: cells(rows * columns, [0, 0, 0.3, 1], 10),
      min: cells(rows * columns, [0, 0, 0.15], 4),
      current: cells(rows * columns, [0, 0.4], 10),
    };
    return [`G${index + 1}`, own];
  });
  withProducts(problem, Object.fromEntries(products));
  for (let faults = findFaults(problem); faults.length > 0; faults = findFaults(problem)) {
    const { listed: cells } = problem.products[faults[0].cell.product];
    cells.min.delete([...cells.min.keys()][0]);
    if (cells.min.size === 0) delete cells.min;
  }
  return problem;
}

/** Round Lviv, by straight lines at 50 km/h. */
export function mappedProblem(times = {}) {
  const problem = problemOf({
    suppliers: ['Lviv', 'Stryi'],
    consumers: ['Sambir', 'Drohobych', 'Zhovkva'],
    supply: [40, 30],
    demand: [20, 35, 10],
    settings: { timeFormat: 'clock' },
  });
  const at = (places, positions) =>
    places.map((place, k) => ({ ...place, latitude: positions[k][0], longitude: positions[k][1] }));
  problem.suppliers = at(problem.suppliers, [
    [49.84, 24.03],
    [49.26, 23.85],
  ]);
  problem.consumers = at(problem.consumers, [
    [49.52, 23.2],
    [49.35, 23.51],
    [50.06, 23.97],
  ]);
  applyEdits(problem, [
    settingsEdit(problem, { times: { source: 'line', speed: 50, detour: 1.3, ...times } }),
  ]);
  return problem;
}

/** In hours. Works reaches Farm in 6.5, by rail to Cross and on from there. */
export function hubProblem(network = {}) {
  const problem = problemOf({
    suppliers: ['Works', 'Mill'],
    consumers: ['Quay', 'Farm'],
    supply: [50, 20],
    demand: [30, 35],
    settings: { timeFormat: 'hours' },
  });
  const legs = [
    { from: 'Works', to: 'Cross', time: 3, km: 150, mode: 'road' },
    { from: 'Works', to: 'Cross', time: 2, km: 160, mode: 'rail' },
    { from: 'Works', to: 'Quay', time: 9, km: 400 },
    { from: 'Cross', to: 'Quay', time: 1, km: 40 },
    { from: 'Cross', to: 'Farm', time: 4, km: 210 },
    { from: 'Mill', to: 'Farm', time: 1.5, km: 70 },
  ];
  applyEdits(problem, [
    { kind: 'network', network: { hubs: [{ name: 'Cross', off: false, handling: 0.5 }], legs, ...network } },
    settingsEdit(problem, { times: { source: 'legs', speed: null, detour: 1.3 } }),
  ]);
  return problem;
}
