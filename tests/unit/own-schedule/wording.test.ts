import { scheduleClaim } from '@shared/fleet/wording';
import { changesByDriver } from '@shared/own-schedule/driver-changes';
import { scheduleFaults } from '@shared/own-schedule/faults';
import { movedStops } from '@shared/own-schedule/figures';
import { withAllPins } from '@shared/own-schedule/pins';
import { sayComparison, sayCost } from '@shared/own-schedule/wording';
import { describe, expect, test } from 'vitest';
import { handMadeTours, tourDay } from '../../support/hand-made-tours';
import { daysOf, roadDay } from '../../support/own-days';

const withVan = (change) => {
  const problem = roadDay();
  return { ...problem, vehicles: [{ ...problem.vehicles[0], ...change }] };
};

describe('a fault', () => {
  const cases = [
    [
      'overload',
      roadDay(),
      'Clinic 3, School 4, Mill 5',
      'Van 1 is overloaded by 2 t on trip 1: it carries 12 t, and holds 10 t.',
    ],
    [
      'stock',
      roadDay({ supply: [6.5] }),
      'Clinic 3 / School 4',
      'Harbour is overdrawn by 0.5 t: it sends 7 t, and has 6.5 t.',
    ],
    ['order', roadDay(), 'Clinic 3 / Clinic 1', 'Clinic gets 1 t too much: it gets 4 t, and ordered 3 t.'],
    [
      'shift',
      withVan({ shiftEnd: 90 }),
      'Mill 5',
      'Van 1 is back from trip 1 at 07:35, 5 min after its shift ends at 07:30.',
    ],
    [
      'vehicle',
      withVan({ off: true }),
      'Mill 5',
      'Van 1 is switched off, but still has 1 trip from Harbour.',
    ],
    [
      'no-way',
      roadDay({ time: [[10, null, 30, 40]] }),
      'Clinic 3, School 4',
      'Van 1 calls at School on trip 1, but there is no route from Harbour to School.',
    ],
    [
      'no-way',
      { ...roadDay(), chart: undefined },
      'Clinic 3, School 4',
      'Van 1 drives from Clinic to School on trip 1, but no way is known between them. The times leave that drive out.',
    ],
    [
      'route-limit',
      roadDay({ max: [[2, null, null, null]] }),
      'Clinic 3',
      'Harbour sends Clinic 3 t, which is 1 t over the route’s max of 2 t.',
    ],
  ];

  test.each(cases)('of %s names its amounts, unless the trips have left', (kind, problem, text, message) => {
    const days = daysOf(problem, text);
    expect(scheduleFaults(problem, days, undefined)).toMatchObject([{ kind, message }]);
    expect(scheduleFaults(problem, days, 500)).toEqual([]);
  });

  test("is a route's min that is not met", () => {
    const problem = roadDay({ min: [[null, 4, null, null]] });
    expect(scheduleFaults(problem, daysOf(problem, 'Clinic 3'), undefined)).toMatchObject([
      { message: 'Harbour sends School 0 t, which is 4 t under the route’s min of 4 t.' },
    ]);
  });

  test('counts what has left towards what is still to leave', () => {
    const problem = roadDay();
    expect(scheduleFaults(problem, daysOf(problem, 'Clinic 3 / Clinic 1'), 5)).toMatchObject([
      { kind: 'order' },
    ]);
  });

  test('is not made of binary noise', () => {
    const problem = withVan({ capacity: 0.3 });
    expect(scheduleFaults(problem, daysOf(problem, 'Clinic 0.1, School 0.2'), undefined)).toEqual([]);
  });
});

test('the cost of a change has the finish, the driving, and lateness if that changed', () => {
  const problem = roadDay({ due: [30, null, null, null] });
  const [near, far] = ['Clinic 3, School 4', 'School 4, Clinic 3'].map((text) => daysOf(problem, text));
  expect(sayCost(problem, near, far)).toBe('10 min later, same driving, 15 min more lateness');
  expect(sayCost(problem, near, daysOf(problem, 'Clinic 3', 'School 4'))).toBe(
    '5 min sooner, 20 min more driving',
  );
  const withKm = (days, km) =>
    days.map((day) => ({ ...day, trips: day.trips.map((trip) => ({ ...trip, km })) }));
  expect(sayCost(problem, withKm(near, 20.1), withKm(near, 24.1))).toBe('Same finish, 4 km more');
});

test('a comparison says who is late or left out', () => {
  const problem = roadDay({ due: [30, null, null, null] });
  expect(
    sayComparison(
      problem,
      daysOf(problem, 'School 4, Clinic 3'),
      daysOf(problem, 'Clinic 3, School 4', 'Mill 5'),
    ),
  ).toBe(
    'Yours finish at 06:45 and drive 40 min. They are late at 1 consumer. They leave out 1 consumer. These finish at 06:50 and drive 120 min.',
  );
});

test('only a stop that is now on another vehicle has moved', () => {
  const problem = roadDay();
  const before = daysOf(problem, 'Clinic 3, School 4', 'Mill 5');
  expect(movedStops(before, daysOf(problem, 'School 4 / Clinic 3', 'Market 2'))).toBe(0);
  expect(movedStops(before, daysOf(problem, 'Clinic 3', 'School 4', 'Mill 5'))).toBe(2);
});

test.each([
  [['Clinic 3, School 4'], {}],
  [['Clinic 3, School 2'], { 'Van 1': 'School gets 2 t, not 4 t.' }],
  [['School 4, Clinic 3'], { 'Van 1': 'The stops are in a new order.' }],
  [
    ['Clinic 3 / School 4'],
    { 'Van 1': 'The loads are shared differently among the trips. The day ends at 07:30, not 07:00.' },
  ],
  [
    ['Clinic 3, Market 2'],
    { 'Van 1': 'Now also calls at Market. No longer calls at School. The day ends at 07:20, not 07:00.' },
  ],
  [
    ['', 'Clinic 3'],
    {
      'Van 1': 'Has no trips any more.',
      'Van 2': 'Had no trips, and now has 1 trip, 1 stop, 20 min of driving.',
    },
  ],
])('each driver is told what changed for %j', (texts, expected) => {
  const problem = roadDay();
  const changes = changesByDriver(
    problem,
    daysOf(problem, 'Clinic 3, School 4'),
    withAllPins(daysOf(problem, ...texts), true),
  );
  expect(Object.fromEntries(changes.map(({ name, sentences }) => [name, sentences.join(' ')]))).toEqual(
    expected,
  );
});

test('a schedule with no bound claims nothing', () => {
  for (const aim of ['soonest', 'driving'])
    expect(scheduleClaim(tourDay(), handMadeTours({ lowerBound: null, aim }))).toMatch(
      /^This schedule was changed by hand/,
    );
});
