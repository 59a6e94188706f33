/** One case in a process of its own, so that its first solve meets code that has never run. */
import { instanceOf } from '@main/planner/instances';
import { IGNORE_PROGRESS, makePlan } from '@main/planner/make-plan';
import { solveTime } from '@main/solver';
import { totalOf } from '../support/plans';
import { benchProblem } from './cases';
import { medianMs, timed } from './measure';

const [WARM_UP_RUNS, RUNS] = [4, 5];

function leastOf(values) {
  let least = Infinity;
  for (let k = 0; k < values.length; k++) if (values[k] < least) least = values[k];
  return least;
}

const [kind, rows, columns, seed] = JSON.parse(process.argv[2]);
const problem = benchProblem(kind, rows, columns, seed);
const { ms: firstMs, result: plan } = timed(() => makePlan(problem));
medianMs(WARM_UP_RUNS, () => makePlan(problem));
console.log(
  JSON.stringify({
    completionTime: plan.completionTime,
    total: totalOf(plan),
    firstMs,
    wholeMs: medianMs(RUNS, () => makePlan(problem)),
    timeMs: medianMs(RUNS, () => solveTime(instanceOf(problem, 0), IGNORE_PROGRESS)),
    passMs: medianMs(3 * RUNS, () => leastOf(problem.values.time)),
  }),
);
