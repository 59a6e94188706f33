/** The planner's own share of planning several products, in CPU time, which a busy machine hardly changes. */
import { makePlan } from '@main/planner/make-plan';
import { flattenLists, restoreLists } from '@shared/bridge/flat-lists';
import { pack } from '@shared/bridge/parcels';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { range, seeded } from '../support/random';
import { productCase } from './cases';
import { cpuMs, median, printTable } from './measure';

const SIZE = [30, 500];
const EDITS = 21;

function heldMb() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

function measure(count, shareOrdered) {
  const problem = productCase(...SIZE, count, shareOrdered);
  const [memory, random] = [new Map(), seeded(2)];
  let plan;
  const replan = () => cpuMs(() => (plan = makePlan(problem, undefined, memory)));
  const before = heldMb();
  const firstMs = replan();
  const [held, loads] = [heldMb() - before, plan.shipments.length];
  const editMs = range(EDITS).map(() => {
    const order = [random.int(0, SIZE[1] - 1), random.int(1, 100)];
    applyEdits(problem, [cellsEdit('demand', [order], random.int(0, count - 1))]);
    return replan();
  });
  const afreshMs = range(3).map(() => {
    memory.clear();
    return replan();
  });
  const copyMs = range(3).map(() =>
    cpuMs(() => restoreLists(structuredClone(flattenLists(pack(plan).packed)))),
  );
  const times = [firstMs, median(afreshMs), median(editMs), Math.max(...editMs), median(copyMs)];
  return [String(count), `${100 * shareOrdered}%`, String(loads), ...times, held];
}

export function products() {
  printTable(
    `Several products on map ${SIZE.join(' × ')} (CPU ms)`,
    [
      'Products',
      'Ordered by',
      'Loads',
      'First plan',
      'Afresh',
      'An order edited',
      'Slowest edit',
      'Passing on',
      'MB held',
    ],
    [measure(20, 1), measure(20, 0.2), measure(500, 0), measure(500, 0.02), measure(500, 0.2)],
  );
}
