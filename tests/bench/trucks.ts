/** Schedules for 150 trucks at 30 × 500: how soon, how near the bound, and how much better than the plan as it is. */
import { makePlan } from '@main/planner/make-plan';
import { Scheduler } from '@main/planner/make-schedule';
import { tripCount } from '@shared/plan/schedule';
import { fleetCase } from './cases';
import { printTable } from './measure';

const SEEDS = [1, 2, 3];
const percent = (share) => `${(100 * share).toFixed(1)}%`;

async function measure(kind, seed) {
  const problem = fleetCase(kind, 30, 500, seed);
  const started = performance.now();
  const scheduler = new Scheduler(problem, makePlan(problem));
  const [first, firstMs] = [scheduler.best, performance.now() - started];
  await scheduler.improve();
  const schedule = scheduler.best;
  const { completionTime } = schedule;
  return [
    `${kind}, seed ${seed}`,
    String(tripCount(schedule)),
    firstMs,
    performance.now() - started,
    percent(completionTime / schedule.lowerBound - 1),
    percent(1 - completionTime / first.completionTime),
  ];
}

export async function trucks() {
  const rows = [];
  for (const kind of ['map', 'remote']) for (const seed of SEEDS) rows.push(await measure(kind, seed));
  printTable(
    '150 trucks at 30 × 500 (ms)',
    ['Case', 'Trips', 'First', 'Last', 'Above the bound', 'Sooner than the plan as it is'],
    rows,
  );
}
