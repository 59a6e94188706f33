import { makePlan } from '@main/planner/make-plan';
import { ticks, totalsAxis } from '@shared/plan/chart-axes';
import { proofSentence } from '@shared/plan/proof-wording';
import { findFaults } from '@shared/problem/faults';
import { expect, test } from 'vitest';
import { problemOf } from '../../support/problems';

const towns = {
  suppliers: ['Harbour', 'Yard', 'Mill', 'Farm'],
  consumers: ['Clinic', 'School', 'Market', 'Pier'],
  settings: { timeFormat: 'hours' },
};
const narrow = {
  supply: [60, 50, 50, 50],
  demand: [40, 50, 60, 60],
  time: [
    [1, 1, 1, 1],
    [5, 5, 1, 1],
    [5, 5, 1, 1],
    [5, 5, 1, 1],
  ],
};

test.each([
  [narrow, 'Clinic and School need 90. Only Harbour reaches them in under 5 h, and it has 60.'],
  [
    {
      supply: [90, 10, 10],
      demand: [40, 35, 35],
      time: [
        [1, 5, 5],
        [1, 1, 1],
        [1, 1, 1],
      ],
    },
    'Harbour has 90 to send. In under 5 h it can serve only Clinic, which needs 40.',
  ],
  [
    {
      supply: [5, 5],
      demand: [4, 6],
      time: [
        [1, 7],
        [1, 7],
      ],
    },
    'School needs 6. Nothing reaches it in under 7 h.',
  ],
  [{ supply: [5], demand: [5], time: [2] }, 'No load can arrive in under 2 h.'],
  [
    { supply: [5, 5], demand: [5], time: [1, 9], min: [null, 2] },
    'A commitment sets this time: 2 must go from Yard to Clinic, and arrives at 9 h.',
  ],
  [
    { supply: [9, 9], demand: [5], time: [1, 9], max: [3, null] },
    'Clinic needs 5. The routes that reach it in under 9 h carry at most 3.',
  ],
  [{ supply: [5, 2], demand: [9], time: [1, 4] }, 'Yard has 2 to send. In under 4 h it can serve nobody.'],
  [
    { supply: [7], demand: [4, 6], time: [1, 4] },
    'School needs 6. Nothing reaches it in under 4 h. So a faster plan delivers at most 4, not 7.',
  ],
])('the proof in words %#', (fields, sentence) => {
  const problem = problemOf({ ...towns, ...fields });
  expect(proofSentence(problem, makePlan(problem))).toBe(sentence);
});

test.each([
  [{ min: [6, null] }, 'Harbour has 6 committed (min), but its supply is 5.'],
  [{ min: [3, null], max: [2, null] }, 'Harbour to Clinic has 3 committed (min), but its max is 2.'],
  [{ min: [null, 1] }, 'Harbour to School has 1 committed (min), but there is no such route.'],
  [
    { min: [1, null], ready: [1], due: [2, null] },
    'Harbour to Clinic has 1 committed (min), but it arrives at 3 h, after the due time of 2 h.',
  ],
  [{ demand: [9, null] }, 'School has no demand yet.'],
])('a contradiction is named %#', (fields, message) => {
  const problem = problemOf({ ...towns, supply: [5], demand: [9, 9], time: [2, null], ...fields });
  expect(findFaults(problem).map((fault) => fault.message)).toEqual([message]);
});

test('ticks are round in the time format', () => {
  expect(ticks(0, 0.7, 8)).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
  expect(ticks(0, 11400, 5, 'clock')).toEqual([0, 3600, 7200, 10800]);
});

test('a saving takes the height that it deserves', () => {
  const heightOf = (least, most) => {
    const [low, high] = totalsAxis(least, most);
    expect(low >= 0 && low <= least && high > most).toBe(true);
    return (most - least) / (high - low);
  };
  expect(heightOf(9997, 10000)).toBeLessThan(0.01);
  expect(heightOf(9600, 10000)).toBeCloseTo(0.34, 2);
  expect(heightOf(10, 10000)).toBeGreaterThan(0.85);
});
