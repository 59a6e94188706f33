import { KnownSchedules } from '@main/planner/known-schedules';
import { makePlan } from '@main/planner/make-plan';
import { TruckTrials } from '@main/planner/suggest-trucks';
import { newDocumentEdits, offerEdits } from '@shared/fleet/offers';
import { outcomeOf } from '@shared/fleet/outcome';
import { withExtraVehicle, withLongerShifts } from '@shared/fleet/vehicle-edits';
import { applyEdits, cellsEdit, settingsEdit } from '@shared/problem/edits';
import { withSource } from '@shared/times/set-source';
import { expect, test } from 'vitest';
import { problemOf } from '../../support/problems';
import { scheduled, van, vehicleDay } from '../../support/vehicles';

async function offersFor(problem, options) {
  const trials = new TruckTrials(problem, makePlan(problem), await scheduled(problem), options);
  for (;;) {
    const { found, isDone } = await trials.run(() => false);
    if (isDone) return found;
  }
}

async function take(problem, offer) {
  applyEdits(problem, offerEdits(problem, offer));
  const schedule = await scheduled(problem);
  expect(outcomeOf(schedule)).toEqual(offer.outcome);
  return schedule;
}

/** Two shops side by side, an hour from a depot. Unloading takes half an hour. */
function twoShops(trucks, settings = {}) {
  const problem = problemOf({
    supply: [2],
    demand: [1, 1],
    time: [[null, null]],
    trucks: [trucks],
    settings: { timeFormat: 'minutes', truckSize: 10, unloading: 30, ...settings },
  });
  [...problem.suppliers, ...problem.consumers].forEach((place, k) =>
    Object.assign(place, { latitude: k === 0 ? 0 : 0.54, longitude: k / 100 }),
  );
  applyEdits(problem, withSource(problem, { source: 'line', speed: 60, detour: 1 }));
  return problem;
}

test('a day with one stop a trip is offered tours first, and then one more truck', async () => {
  const found = await offersFor(twoShops(1));
  expect(found.map(({ kind }) => kind)).toEqual(['tours', 'vehicle']);
  expect((await take(twoShops(1), found[0])).completionTime).toBeCloseTo(91, -1);
  expect((await take(twoShops(1), found[1])).completionTime).toBeCloseTo(60, -1);
});

test('tours are not offered to whoever chose one stop, or without the ways between consumers', async () => {
  for (const found of [
    await offersFor(twoShops(1, { tours: false })),
    await offersFor(twoShops(1), { waysForTours: null }),
  ])
    expect(found.map(({ kind }) => kind)).toEqual(['vehicle']);
});

test('each aim is offered the other, and a finished trial needs no second search', async () => {
  const problem = twoShops(2, { tours: true });
  const known = new KnownSchedules();
  const [toDriving] = await offersFor(problem, { known });
  expect(toDriving).toMatchObject({ kind: 'aim', aim: 'driving' });
  const leastDriving = await take(problem, toDriving);
  expect(leastDriving.vehicles).toHaveLength(1);
  expect(known.of(problem)).toEqual(leastDriving);
  expect(await offersFor(problem)).toMatchObject([{ kind: 'aim', aim: 'soonest' }]);

  known.follow(problem, cellsEdit('demand', [[0, 2]], 0));
  expect(known.of(problem)).toBeUndefined();
});

test('a known schedule is of one fleet and one set of options', async () => {
  const problem = twoShops(1);
  const known = new KnownSchedules();
  known.keep(problem, await scheduled(problem));
  for (const edit of [cellsEdit('trucks', [[0, 2]]), settingsEdit(problem, { loading: 5 })]) {
    known.follow(problem, edit);
    const undo = applyEdits(problem, [edit]);
    expect(known.of(problem)).toBeUndefined();
    applyEdits(problem, undo);
    expect(known.of(problem)).toBeDefined();
  }
});

test('what no shift has room for is offered the shortest longer shifts, and one more vehicle', async () => {
  // The Clinic takes 40 minutes there and back, and the School twice 60.
  const day = () =>
    vehicleDay([van('Van', { clocks: { shiftEnd: '08:00' } })], { demand: [10, 20, 0], supply: [40, 0] });
  const [shifts, vehicle] = await offersFor(day());
  expect(shifts).toMatchObject({ kind: 'shifts', longer: 45, makesRoom: true, outcome: { withoutRoom: 0 } });
  expect(vehicle).toMatchObject({ kind: 'vehicle', depot: 0, makesRoom: true, outcome: { withoutRoom: 0 } });
  for (const offer of [shifts, vehicle]) expect((await take(day(), offer)).status).toBe('complete');
});

test('a depot with no vehicle is offered its first, if orders go short for want of it', async () => {
  const found = await offersFor(vehicleDay([van('Van')], { supply: [30, 10] }));
  expect(found).toMatchObject([{ kind: 'vehicle', depot: 1, outcome: { withoutRoom: 0 } }]);
});

test('one more listed vehicle gives the promised time', async () => {
  const problem = vehicleDay([van('Van')]);
  const [offer] = await offersFor(problem);
  expect((await take(problem, offer)).completionTime).toBe(100);
  expect(problem.vehicles[1]).toEqual(van('Extra vehicle 1'));
});

test("an extra vehicle has its model's shift but not its driver, and only running shifts with an end grow", () => {
  const problem = vehicleDay([
    van('Lorry', { capacity: 20, shiftEnd: 100 }),
    van('Van', { driver: 'Maria', clocks: { shiftEnd: '23:30' } }),
    van('Spare', { off: true, capacity: 1, shiftEnd: 100 }),
    van('Open', { capacity: 30 }),
  ]);
  expect(withExtraVehicle(problem, 0)[4]).toEqual(van('Extra vehicle 1', { clocks: { shiftEnd: '23:30' } }));
  expect(withLongerShifts(problem, 45).map(({ shiftEnd, clocks }) => clocks?.shiftEnd ?? shiftEnd)).toEqual([
    145,
    '2026-03-31T00:15',
    100,
    undefined,
  ]);
});

test('a new document gets tours only where it can have them, and has not refused them', () => {
  expect(newDocumentEdits(twoShops(1))).toMatchObject([{ settings: { tours: true } }]);
  for (const problem of [twoShops(1, { tours: false }), twoShops(null), vehicleDay([van('Van')])])
    expect(newDocumentEdits(problem)).toEqual([]);
});
