import { sourceOf } from '@shared/times/sources';
import { expect, test } from 'vitest';
import { hubProblem, mappedProblem } from '../../support/problems';

const consumer = (index) => ({ side: 'consumers', index });
const waysFrom = (problem, place) => sourceOf(problem).ways(problem, problem.settings.times)(place);

test('straight lines give the way between two consumers, and back to a supplier', () => {
  const problem = mappedProblem();
  const fromSambir = waysFrom(problem, consumer(0));
  // Drohobych is 29.3 km away as the crow flies, and 38.1 with the detour: 46 minutes at 50 km/h.
  expect(fromSambir.km(consumer(1))).toBeCloseTo(38.1, 1);
  expect(fromSambir.time(consumer(1))).toBe(46 * 60);
  expect(fromSambir.time({ side: 'suppliers', index: 0 })).toBe(problem.values.time[0]);
});

test('legs give a way between two consumers only where there is a leg', () => {
  const problem = hubProblem({ legs: [{ from: 'Quay', to: 'Farm', time: 2, km: 90 }] });
  expect(waysFrom(problem, consumer(0)).time(consumer(1))).toBe(2);
  expect(waysFrom(problem, consumer(1)).time(consumer(0))).toBeNaN();
});
