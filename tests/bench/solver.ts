import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { instanceOf } from '@main/planner/instances';
import { IGNORE_PROGRESS, makePlan } from '@main/planner/make-plan';
import { findTradeoff } from '@main/planner/tradeoff';
import { northWestCorner, runPaperMethod, solveTime, timeOfPlan, tradeoffCurve } from '@main/solver';
import { fastestByOracle } from '../support/oracle';
import { valuesOf } from '../support/problems';
import { benchProblem } from './cases';
import { geometricMean, median, medianMs, printTable, timed } from './measure';

const SEED = Number(process.env.SEED ?? 1);
const KINDS = ['uniform', 'map', 'remote'];
const SIZES = [
  [30, 500],
  [200, 2000],
  [1000, 1000],
  [2000, 2000],
];
const ROUNDS = 3;
const here = (name) => join(import.meta.dirname, name);
const answerOf = ({ completionTime, total }) => [completionTime, total];

const solveAlone = (kind, rows, columns) =>
  JSON.parse(
    execFileSync(process.execPath, [here('solve-alone.mjs'), JSON.stringify([kind, rows, columns, SEED])]),
  );

function lemon(problem) {
  const { supply, demand, time } = valuesOf(problem);
  const input = Buffer.concat(
    [Float64Array.of(supply.length, demand.length), supply, demand, time].map(({ buffer }) =>
      Buffer.from(buffer),
    ),
  );
  return JSON.parse(execFileSync(here('../lemon'), { input }));
}

const medians = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));

export function againstLemon() {
  const results = SIZES.flatMap(([rows, columns]) =>
    KINDS.map((kind) => {
      const problem = benchProblem(kind, rows, columns, SEED);
      // In turns, so that a slow spell of the machine hits both.
      const rounds = Array.from({ length: ROUNDS }, () => [solveAlone(kind, rows, columns), lemon(problem)]);
      const [ours, theirs] = [0, 1].map((side) => medians(rounds.map((round) => round[side])));
      assert.deepEqual(answerOf(ours), answerOf(theirs));
      return {
        name: `${kind} ${rows} × ${columns}`,
        isLarge: rows >= 1000,
        ours,
        theirs,
        whole: theirs.timeMs + theirs.totalMs,
      };
    }),
  );
  printTable(
    'Against LEMON (ms)',
    [
      'Case',
      'LEMON time',
      'LEMON total',
      'Time',
      'Total and check',
      'Faster by',
      'First solve',
      'Faster by',
      'One pass',
      'Time in passes',
    ],
    results.map(({ name, ours, theirs, whole }) => [
      name,
      theirs.timeMs,
      theirs.totalMs,
      ours.timeMs,
      ours.wholeMs - ours.timeMs,
      whole / ours.wholeMs,
      ours.firstMs,
      whole / ours.firstMs,
      ours.passMs,
      ours.timeMs / ours.passMs,
    ]),
  );
  const large = results.filter(({ isLarge }) => isLarge);
  const summary = (key) => large.map(({ ours, whole }) => whole / ours[key]);
  printTable(
    'Faster by, on the six large cases',
    ['', 'Geometric mean', 'Least'],
    [
      ['Later solves', geometricMean(summary('wholeMs')), Math.min(...summary('wholeMs'))],
      ['First solve', geometricMean(summary('firstMs')), Math.min(...summary('firstMs'))],
    ],
  );
}

export function againstSmallPeers() {
  const rows = [
    [15, 60],
    [30, 500],
  ].flatMap(([suppliers, consumers]) =>
    KINDS.map((kind) => {
      const problem = benchProblem(kind, suppliers, consumers, SEED);
      const ours = solveAlone(kind, suppliers, consumers);
      const time = timed(() => fastestByOracle(problem));
      const total = timed(() => time.result.program.leastTotal());
      assert.deepEqual([time.result.completionTime, Math.round(total.result)], answerOf(ours));
      const tableau = { rows: suppliers, columns: consumers, time: problem.values.time };
      const load = northWestCorner([...valuesOf(problem).supply], [...valuesOf(problem).demand]);
      const paper = timed(() => runPaperMethod(tableau, load));
      assert.equal(timeOfPlan(tableau, load), ours.completionTime);
      return [
        `${kind} ${suppliers} × ${consumers}`,
        time.ms,
        total.ms,
        paper.ms,
        ours.timeMs,
        ours.wholeMs - ours.timeMs,
      ];
    }),
  );
  printTable(
    "Against HiGHS and the paper's method (ms)",
    ['Case', 'HiGHS time', 'HiGHS total', "Paper's time", 'Time', 'Total and check'],
    rows,
  );
}

export function tradeoff() {
  const rows = [...KINDS, 'costs'].map((kind) => {
    const problem = benchProblem(kind, 30, 500, SEED);
    const instance = instanceOf(problem, 0);
    const timing = solveTime(instance, IGNORE_PROGRESS);
    const points = [...tradeoffCurve(instance, timing, timing.completionTime, IGNORE_PROGRESS)];
    const afresh = () =>
      points.map(({ completionTime: within }) =>
        makePlan({ ...problem, settings: { ...problem.settings, within } }),
      );
    assert.deepEqual(
      afresh().map((plan) => plan.totalCost ?? plan.totalLoadTime),
      points.map(({ total }) => total),
    );
    const [curveMs, afreshMs] = [medianMs(15, () => findTradeoff(problem)), medianMs(3, afresh)];
    return [kind, String(points.length), curveMs, afreshMs, afreshMs / curveMs];
  });
  printTable(
    'The trade-off at 30 × 500 (ms)',
    ['Case', 'Points', 'Curve', 'Each point afresh', 'Faster by'],
    rows,
  );
}
