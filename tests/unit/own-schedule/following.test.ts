import { checkProblem } from '@main/documents/check-edits';
import { vehiclesEdit } from '@shared/fleet/vehicle-edits';
import { changesByDriver } from '@shared/own-schedule/driver-changes';
import { fingerprintOf, isUpToDate } from '@shared/own-schedule/fingerprint';
import { handOutEdit, nowEdit, theirsEdit } from '@shared/own-schedule/schedule-edits';
import { applyEdits, cellsEdit, settingsEdit } from '@shared/problem/edits';
import { newProduct } from '@shared/problem/products';
import { describe, expect, test } from 'vitest';
import { randomEdit } from '../../support/edits';
import { seedsUpTo } from '../../support/long-runs';
import { keptDay, outlineOf } from '../../support/own-days';
import { seeded } from '../../support/random';
import { update } from '../../support/updating';

const AS_KEPT = { 'Van 1': 'Clinic 3, School 4 / Market 2', 'Van 2': 'Mill 5' };

function midDay() {
  const problem = keptDay();
  const { vehicles } = problem.schedule;
  for (const edit of [handOutEdit, theirsEdit]) applyEdits(problem, [edit(problem, vehicles)]);
  applyEdits(problem, [nowEdit(problem, vehicles, 45)]);
  return problem;
}

function edited(...makers) {
  const problem = midDay();
  for (const make of makers) applyEdits(problem, [make(problem)]);
  return problem;
}

const consumers =
  (...order) =>
  () => ({ kind: 'arrange', side: 'consumers', order });
const vans =
  (change) =>
  ({ vehicles }) =>
    vehiclesEdit(change(vehicles));
const settings = (change) => (problem) => settingsEdit(problem, change);
const place =
  (change) =>
  ({ consumers: [first] }) => ({
    kind: 'place',
    side: 'consumers',
    index: 0,
    place: { ...first, ...change },
  });
const firstVan = (change) => vans(([first, ...rest]) => [{ ...first, ...change }, ...rest]);
const BLANK = { name: '', off: false };

test('after any edits each stop is at its own consumer, and undo brings back the schedule exactly', () => {
  for (const seed of seedsUpTo(300)) {
    const random = seeded(seed);
    const problem = midDay();
    const before = structuredClone(problem.schedule);
    const ordered = { Clinic: 3, School: 4, Market: 2, Mill: 5 };
    const undo = [];
    for (let step = 0; step < 8; step++) {
      const other = settingsEdit(problem, {
        timeFormat: random.pick(['clock', 'hours']),
        start: random.pick(['06:20', null]),
      });
      undo.unshift(...applyEdits(problem, [random.chance(0.1) ? other : randomEdit(problem, random)]));
      checkProblem(problem);
      for (const { trips } of problem.schedule?.vehicles ?? [])
        for (const { to, loads } of trips.flatMap(({ stops }) => stops))
          expect(ordered[problem.consumers[to].name] ?? loads[0].quantity).toBe(loads[0].quantity);
    }
    const after = problem.schedule;
    const redo = applyEdits(problem, undo);
    expect([problem.schedule, isUpToDate(problem)]).toStrictEqual([before, true]);
    applyEdits(problem, redo);
    expect(problem.schedule).toStrictEqual(after);
  }
});

test.each([
  ['sorting the consumers', consumers(3, 1, 0, 2)],
  ['a new row', consumers(BLANK, 0, 1, 2, 3)],
  ['sorting the vehicles', vans((list) => [BLANK, ...list].reverse())],
  ['a note and a phone', place({ note: 'Ring twice', phone: '1' })],
  ['a driver', firstVan({ driver: 'Maria' })],
  ['a title', settings({ title: 'Monday' })],
  ['a cost', () => cellsEdit('cost', [[0, 5]])],
])('%s leaves the schedule the answer, and no sheet outdated', (_, make) => {
  const problem = edited(make);
  const { vehicles, handedOut, theirs } = problem.schedule;
  expect([outlineOf(problem), outlineOf(problem, theirs), isUpToDate(problem)]).toEqual([
    AS_KEPT,
    AS_KEPT,
    true,
  ]);
  expect(changesByDriver(problem, handedOut, vehicles)).toEqual([]);
});

test('each thing that a schedule rests on gives another fingerprint', () => {
  const fields = [
    'supply',
    'demand',
    'ready',
    'due',
    'opens',
    'unloading',
    'priority',
    'time',
    'distance',
    'max',
    'min',
  ];
  const makers = [
    settings({}),
    ...fields.flatMap((field) => [7, 7.5].map((value) => () => cellsEdit(field, [[0, value]], 0))),
    ...[
      { loading: 1 },
      { unloading: 1 },
      { tours: false },
      { aim: 'driving' },
      { within: 9 },
      { shortage: 'proportional' },
    ].map(settings),
    ...[{ off: true }, { capacity: 9 }, { shiftStart: 9 }, { shiftEnd: 9 }].map(firstVan),
    place({ off: true }),
    ({ chart }) => ({ kind: 'chart', chart: { ...chart, time: chart.time.map((time) => time + 1) } }),
    ({ products }) => ({ kind: 'product', index: 0, description: { ...products[0], size: 2 } }),
    ({ schedule }) => ({ kind: 'schedule', schedule: { ...schedule, now: 46 } }),
  ];
  expect(new Set(makers.map((make) => fingerprintOf(edited(make)))).size).toBe(makers.length);
});

test('the driver of a deleted consumer is told, even if nothing else is left', () => {
  const problem = edited(consumers(1, 2));
  const { vehicles, handedOut } = problem.schedule;
  expect([outlineOf(problem), isUpToDate(problem)]).toEqual([{ 'Van 1': 'School 4 / Market 2' }, false]);
  expect(changesByDriver(problem, handedOut, vehicles).map(({ sentences }) => sentences)).toEqual([
    ['Taken off the sheet: Clinic.'],
    ['Has no trips any more.'],
  ]);
});

test('a stop of a started trip is late only while its due time says so', () => {
  const due = (time) => () => cellsEdit('due', [[0, time]]);
  const days = [edited(due(5)), edited(due(5), due(NaN)), edited(place({ clocks: { due: '06:05' } }))];
  expect(days.map(({ schedule }) => schedule.vehicles[0].trips[0].stops[0].isLate)).toEqual([
    true,
    false,
    true,
  ]);
});

test('loads follow their product', () => {
  const products =
    (...order) =>
    () => ({ kind: 'products', order });
  const loads = edited(products(newProduct('Oil'), 0)).schedule.vehicles[1].trips[0].stops[0].loads;
  expect(loads).toEqual([{ product: 1, quantity: 5 }]);
  expect(edited(products(newProduct('Oil'))).schedule.vehicles).toEqual([]);
});

describe('a vehicle', () => {
  test('keeps its day under a new name', () => {
    const problem = edited(firstVan({ name: 'Blue' }));
    expect([Object.keys(outlineOf(problem)), isUpToDate(problem)]).toEqual([['Blue', 'Van 2'], true]);
  });

  test('that is deleted leaves its day to no other', () => {
    const problem = edited(vans((list) => list.slice(1)));
    expect([outlineOf(problem), isUpToDate(problem)]).toEqual([{ 'Van 2': 'Mill 5' }, false]);
  });

  test('that is switched off keeps its day until that is mended, and is numbered last', () => {
    expect(edited(firstVan({ off: true })).schedule.vehicles).toMatchObject([
      { position: 1, number: 1 },
      { position: 0, number: 3 },
    ]);
  });

  test("takes the place of a supplier's like truck, and gives it back", () => {
    const { vehicles } = keptDay();
    expect(Object.keys(outlineOf(edited(vans(() => []))))).toEqual(['1', '2']);
    expect(
      outlineOf(
        edited(
          vans(() => []),
          vans(() => vehicles),
        ),
      ),
    ).toEqual(AS_KEPT);
  });
});

describe('times', () => {
  const moments = ({ schedule }) => [
    schedule.now,
    schedule.vehicles[1].trips[0].back,
    schedule.handedOut?.[1].trips[0].back,
  ];

  test.each([
    [{ timeFormat: 'clock' }, [2700, 5700, 5700]],
    [{ timeFormat: 'hours' }, [45, 95, 95]],
    [{ start: '2026-03-30T05:30' }, [75, 125, 125]],
    [{ start: '06:00' }, [45, 95, 95]],
    [{ start: '2026-03-31T06:00' }, [undefined, 95, undefined]],
  ])('follow %j', (change, expected) => expect(moments(edited(settings(change)))).toEqual(expected));

  test('move with the start before the day has begun, which outdates the sheets', () => {
    const problem = keptDay();
    applyEdits(problem, [handOutEdit(problem, problem.schedule.vehicles)]);
    applyEdits(problem, [settingsEdit(problem, { start: '2026-03-30T05:30' })]);
    const { handedOut, vehicles } = problem.schedule;
    expect(isUpToDate(problem)).toBe(true);
    expect(changesByDriver(problem, handedOut, vehicles)[0].sentences[0]).toBe(
      'Trip 1 starts at 05:30, not 06:00.',
    );
  });

  test('keep their length in a new unit where they are estimated', () => {
    const times = { source: 'distance', speed: 50, detour: 1.3 };
    expect(edited(settings({ times }), settings({ timeFormat: 'hours' })).schedule.now).toBe(0.75);
  });
});

test('an update of the orders keeps the stops, which are then to be mended', async () => {
  const problem = midDay();
  await update(problem, 'consumer,demand / Mill,6 / Clinic,3 / School,4 / Market,2');
  expect([outlineOf(problem), isUpToDate(problem)]).toEqual([AS_KEPT, false]);
});
