import { applyEdits } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { withSpeed } from '@shared/times/set-source';
import { expect, test } from 'vitest';
import { mappedProblem, problemOf } from '../../support/problems';

function kmTable() {
  const problem = problemOf({
    suppliers: ['A'],
    consumers: ['X', 'Y'],
    supply: [2],
    demand: [1, 1],
    settings: { measure: 'distance' },
  });
  problem.values.time = Float64Array.of(100, NaN);
  return problem;
}

test('a table of distances becomes km with times by the clock, and undo brings it back', () => {
  const problem = kmTable();
  const undo = applyEdits(problem, withSpeed(problem, { speed: 50 }));
  expect(problem.settings).toMatchObject({ measure: 'time', timeFormat: 'clock' });
  expect([...problem.values.time, ...problem.values.distance]).toEqual([7200, NaN, 100, NaN]);
  applyEdits(problem, undo);
  expect(problem).toEqual(kmTable());
});

test('a bare due time is not taken for seconds', () => {
  const problem = kmTable();
  problem.values.due = Float64Array.of(3, NaN);
  applyEdits(problem, withSpeed(problem, { speed: 50 }));
  expect(findFaults(problem).map(({ lacks }) => lacks)).toEqual(['unit']);
});

test('a detour keeps the speed, and needs straight lines', () => {
  const problem = mappedProblem();
  applyEdits(problem, withSpeed(problem, { detour: 1.5 }));
  expect(problem.settings.times).toEqual({ source: 'line', speed: 50, detour: 1.5 });
  expect(withSpeed(kmTable(), { detour: 1.5 })).toEqual([]);
});

test.each(['loading', 'unloading', 'within'])('a bare %s time of 20 is not taken for seconds', (setting) => {
  const problem = kmTable();
  problem.settings[setting] = 20;
  applyEdits(problem, withSpeed(problem, { speed: 50 }));
  expect(findFaults(problem).map(({ lacks }) => lacks)).toEqual(['unit']);
});
