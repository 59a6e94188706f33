/** Times from straight lines, and writing them all out, in CPU time. */
import { timesCommand } from '@main/cli/times';
import { applyEdits } from '@shared/problem/edits';
import { blankProblem } from '@shared/problem/problem';
import { withSpeed } from '@shared/times/set-source';
import { range, seeded } from '../support/random';
import { cpuMs, printTable } from './measure';

function measure(size) {
  const random = seeded(1);
  const places = (letter) =>
    range(size).map((k) => ({
      name: letter + k,
      off: false,
      latitude: random.int(45_000, 52_000) / 1000,
      longitude: random.int(22_000, 40_000) / 1000,
    }));
  const problem = { ...blankProblem(size, size), suppliers: places('S'), consumers: places('C') };
  const [first, again] = [50, 60].map((speed) =>
    cpuMs(() => applyEdits(problem, withSpeed(problem, { speed }))),
  );
  const json = cpuMs(() => {
    for (const batch of timesCommand(problem, {}).longList.batches) JSON.stringify(batch);
  });
  return [`${size} × ${size}`, first, again, json];
}

export function times() {
  printTable(
    'Straight lines (CPU ms)',
    ['Places', 'First speed', 'Another speed', 'As JSON'],
    [2000, 500].map(measure),
  );
}
