/** Tables and options that might upset the solver, in every shape. Each figure is the worst over the seeds. */
import { makePlan } from '@main/planner/make-plan';
import { benchProblem, productCase, transposed } from './cases';
import { printTable, SEEDS, timed } from './measure';

const withSettings = (settings) => (problem) => ({
  ...problem,
  settings: { ...problem.settings, ...settings },
});
const withPriorities = (count) => (problem) => ({
  ...problem,
  values: {
    ...problem.values,
    priority: Float64Array.from(problem.consumers, (_, column) => 1 + (column % count)),
  },
});

const AWKWARD = [
  ...['map', 'distances in minutes', 'remote distances', 'one road', 'i × j', 'five times', 'equal times'],
  ...['giants and dwarfs', 'unit quantities', 'sparse', 'shortage', 'surplus', 'route limits', 'costs'],
].map((kind) => [kind, kind, (problem) => problem]);

const OPTIONS = [
  ['remote, slowest-load', 'remote', withSettings({ prefer: 'slowest-load' })],
  ['map, lexicographic', 'map', withSettings({ prefer: 'lexicographic' })],
  ['five times, lexicographic', 'five times', withSettings({ prefer: 'lexicographic' })],
  ['shortage, proportional', 'shortage', withSettings({ shortage: 'proportional' })],
  ['sparse, proportional', 'sparse', withSettings({ shortage: 'proportional' })],
  ['shortage, 3 priorities', 'shortage', withPriorities(3)],
  ['sparse, a priority each', 'sparse', withPriorities(Infinity)],
];

/** Turned, the many suppliers have the many consumers' quantities, where drawn most would have none. */
const shaped = (kind, rows, columns, seed) =>
  rows > columns
    ? transposed(benchProblem(kind, columns, rows, seed))
    : benchProblem(kind, rows, columns, seed);

const CASES = [
  ...[...AWKWARD, ...OPTIONS].map(([name, kind, adapt]) => [name, (...size) => adapt(shaped(kind, ...size))]),
  ['5 products', (rows, columns, seed) => productCase(rows, columns, 5, 1, seed)],
  ['20 goods, each ordered by a fifth', (rows, columns, seed) => productCase(rows, columns, 20, 0.2, seed)],
].filter(([name]) => name.includes(process.env.ONLY ?? ''));

function printWorst(shapes) {
  const worstMs = (make, shape) =>
    Math.max(
      ...SEEDS.map((seed) => {
        const problem = make(...shape, seed);
        return timed(() => makePlan(problem)).ms;
      }),
    );
  printTable(
    `Awkward tables and options, the worst of ${SEEDS.length} seeds (ms)`,
    ['Case', ...shapes.map((shape) => shape.join(' × '))],
    CASES.map(([name, make]) => [name, ...shapes.map((shape) => worstMs(make, shape))]),
  );
}

export const awkward = () =>
  printWorst([
    [316, 316],
    [1000, 1000],
    [100, 10_000],
    [10_000, 100],
  ]);

/** Ten times as many routes, which is all that a table may have. */
export const largest = () =>
  printWorst([
    [3162, 3162],
    [500, 20_000],
    [20_000, 500],
  ]);
