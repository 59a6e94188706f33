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
