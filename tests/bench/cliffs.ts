/** Ordinary input that could be many times slower than its neighbours. Each figure is the worst over the seeds. */
import { writeFileSync } from 'node:fs';
import { makePlan } from '@main/planner/make-plan';
import { benchProblem, plainCsv, transposed } from './cases';
import { runNode, scratch } from './command-line';
import { printTable, SEEDS, timed } from './measure';

/** The quicker of two, as the machine's slow spells would otherwise be the worst case. */
const quicker = (measure) => Math.min(measure(), measure());
const solveMs = (problem) => quicker(() => timed(() => makePlan(problem)).ms);

function worstRatio(name, pairOf) {
  const pairs = SEEDS.map(pairOf);
  const [ms, neighbourMs] = pairs.sort(([a, b], [c, d]) => c / d - a / b)[0];
  return [name, ms, neighbourMs, ms / neighbourMs];
}

const againstTranspose = (make) => (seed) => [make(seed), transposed(make(seed))].map(solveMs);

const againstPlainCommand = (rows, columns) => (seed) => {
  writeFileSync(scratch('table.csv'), plainCsv(benchProblem('remote', rows, columns, seed)));
  return ['lexicographic', 'total'].map(
    (prefer) => runNode('out/main/cli.js', 'plan', scratch('table.csv'), '--json', '--prefer', prefer).ms,
  );
};

export function cliffs() {
  const againstMap = (kind) => (seed) =>
    [kind, 'map'].map((each) => solveMs(benchProblem(each, 2000, 2000, seed)));
  printTable(
    `Against their neighbours, the worst of ${SEEDS.length} seeds (ms)`,
    ['Case', 'It takes', 'Its neighbour', 'Ratio'],
    [
      worstRatio(
        'distances 20000 × 50, against the transpose',
        againstTranspose((seed) => transposed(benchProblem('distances', 50, 20_000, seed))),
      ),
      worstRatio(
        'the same, with most suppliers empty',
        againstTranspose((seed) => benchProblem('distances', 20_000, 50, seed)),
      ),
      worstRatio(
        'lexicographic, remote 300 × 1500, against the plain command',
        againstPlainCommand(300, 1500),
      ),
      worstRatio('the same at 500 × 2000', againstPlainCommand(500, 2000)),
      worstRatio('i + j 2000 × 2000, against map', againstMap('i + j')),
    ],
  );
}

const withSettings = (settings) => (problem) => ({
  ...problem,
  settings: { ...problem.settings, ...settings },
});
const withPriorities = (count) => (problem) => ({
  ...problem,
  values: { ...problem.values, priority: problem.values.demand.map((_, column) => 1 + (column % count)) },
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

const SHAPES = [
  [316, 316],
  [1000, 1000],
  [100, 10_000],
  [10_000, 100],
];

export function awkward() {
  const worstMs = (kind, adapt, rows, columns) =>
    Math.max(
      ...SEEDS.map((seed) => {
        // Turned, the many suppliers have the many consumers' quantities, where drawn most would have none.
        const problem =
          rows > columns
            ? transposed(benchProblem(kind, columns, rows, seed))
            : benchProblem(kind, rows, columns, seed);
        return timed(() => makePlan(adapt(problem))).ms;
      }),
    );
  printTable(
    `Awkward tables and options, the worst of ${SEEDS.length} seeds (ms)`,
    ['Case', ...SHAPES.map((shape) => shape.join(' × '))],
    [...AWKWARD, ...OPTIONS].map(([name, kind, adapt]) => [
      name,
      ...SHAPES.map((shape) => worstMs(kind, adapt, ...shape)),
    ]),
  );
}
