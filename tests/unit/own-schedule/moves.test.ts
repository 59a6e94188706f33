import { allVehicles, findStop } from '@shared/own-schedule/addresses';
import { scheduleFaults } from '@shared/own-schedule/faults';
import { isUpToDate } from '@shared/own-schedule/fingerprint';
import { moveStop, moveTrip, withoutMissedStops } from '@shared/own-schedule/moves';
import { pinCount, withAllPins, withPin } from '@shared/own-schedule/pins';
import * as edits from '@shared/own-schedule/schedule-edits';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { daysOf, keptDay, outlineOf, roadDay } from '../../support/own-days';
import { seeded, total } from '../../support/random';

const [VAN_1, VAN_2, VAN_3] = allVehicles(roadDay());
const CLINIC = { vehicle: 0, trip: 0, stop: 0 };
const MARKET = { vehicle: 0, trip: 1, stop: 0 };

function dayAsOf(now) {
  const problem = keptDay();
  applyEdits(problem, [edits.nowEdit(problem, problem.schedule.vehicles, now)]);
  return problem;
}

function after(move, from, to, problem = keptDay()) {
  const days = move(problem, problem.schedule.vehicles, from, to);
  return days && Object.values(outlineOf(problem, days));
}

describe('a stop', () => {
  test.each([
    [CLINIC, { vehicle: VAN_1, trip: 0, stop: 2 }, ['School 4, Clinic 3* / Market 2', 'Mill 5']],
    [MARKET, { vehicle: VAN_1, trip: 0, stop: 1 }, ['Clinic 3, Market 2*, School 4', 'Mill 5']],
    [CLINIC, { vehicle: VAN_1, newTrip: 2 }, ['School 4 / Market 2 / Clinic 3*', 'Mill 5']],
    [CLINIC, { vehicle: VAN_2, trip: 0, stop: 1 }, ['School 4 / Market 2', 'Mill 5, Clinic 3*']],
    [MARKET, { vehicle: VAN_2 }, ['Clinic 3, School 4', 'Market 2*, Mill 5']],
    [MARKET, { vehicle: VAN_3 }, ['Clinic 3, School 4', 'Mill 5', 'Market 2*']],
    [CLINIC, { vehicle: VAN_1, trip: 0, stop: 1 }, null],
    [MARKET, { vehicle: VAN_1, newTrip: 2 }, null],
    [MARKET, { vehicle: VAN_3, trip: 0, stop: 0 }, null],
  ])('%j moves to %j', (from, to, expected) => expect(after(moveStop, from, to)).toEqual(expected));

  test('merges with another at the same consumer', () => {
    const problem = roadDay();
    const days = daysOf(problem, 'Mill 0.1', 'Mill 0.2, School 4');
    const moved = moveStop(problem, days, CLINIC, { vehicle: VAN_2, trip: 0, stop: 2 });
    expect(outlineOf(problem, moved)).toEqual({ 'Van 2': 'School 4, Mill 0.3*' });
    expect(findStop(moved, VAN_2, 3)).toEqual({ vehicle: 0, trip: 0, stop: 1 });
  });

  test('that is given to a vehicle gets a trip of its own where it would overload one, or there are no tours', () => {
    const full = keptDay();
    full.vehicles[1] = { ...full.vehicles[1], capacity: 6 };
    for (const problem of [full, keptDay({ settings: { tours: false } })])
      expect(after(moveStop, MARKET, { vehicle: VAN_2 }, problem)[1]).toBe('Market 2* / Mill 5');
  });
});

test('a moved trip is pinned', () => {
  expect(after(moveTrip, MARKET, { vehicle: VAN_1, trip: 0 })).toEqual([
    '*Market 2 / Clinic 3, School 4',
    'Mill 5',
  ]);
  expect(after(moveTrip, CLINIC, { vehicle: VAN_2 })).toEqual(['Market 2', 'Mill 5 / *Clinic 3, School 4']);
});

test('nothing moves into, out of or ahead of a trip that has left', () => {
  const problem = dayAsOf(30);
  expect([
    after(moveStop, CLINIC, { vehicle: VAN_3 }, problem),
    after(moveStop, MARKET, { vehicle: VAN_2, trip: 0, stop: 1 }, problem),
    after(moveStop, MARKET, { vehicle: VAN_2, newTrip: 0 }, problem),
    after(moveTrip, CLINIC, { vehicle: VAN_3 }, problem),
    after(moveTrip, MARKET, { vehicle: VAN_1, trip: 0 }, problem),
  ]).toEqual([null, null, null, null, null]);
  expect(after(moveStop, MARKET, { vehicle: VAN_2 }, problem)[1]).toBe('Mill 5 / Market 2*');
});

test('missed stops leave a started trip, whose times stay', () => {
  const problem = dayAsOf(30);
  const { vehicles } = problem.schedule;
  const days = withoutMissedStops(problem, vehicles, [
    { ...CLINIC, stop: 1 },
    { ...CLINIC, vehicle: 1 },
  ]);
  expect(outlineOf(problem, days)).toEqual({ 'Van 1': 'Clinic 3 / Market 2' });
  expect(days[0].trips[0]).toMatchObject({ start: 0, back: 60, driving: 30 });
  expect(withoutMissedStops(problem, vehicles, [MARKET])).toBeNull();
});

test('any moves keep every load, and every started trip', () => {
  for (const seed of seedsUpTo(100)) {
    const random = seeded(seed);
    const problem = dayAsOf(random.pick([undefined, 30]));
    const started = (days) =>
      days.flatMap(({ trips }) => trips.filter(({ start }) => start < problem.schedule.now));
    let days = problem.schedule.vehicles;
    for (let step = 0; step < 10; step++) {
      const from = { vehicle: random.int(0, 2), trip: random.int(0, 1), stop: random.int(0, 1) };
      const where = random.pick([
        {},
        { newTrip: random.int(0, 2) },
        { trip: random.int(0, 1), stop: random.int(0, 2) },
      ]);
      const to = { vehicle: random.pick([VAN_1, VAN_2, VAN_3]), ...where };
      days = random.pick([moveStop, moveStop, moveTrip])(problem, days, from, to) ?? days;
    }
    const stops = days.flatMap(({ trips }) => trips.flatMap((trip) => trip.stops));
    expect(total(stops.map(({ loads }) => loads[0].quantity))).toBe(14);
    expect(started(days)).toEqual(started(problem.schedule.vehicles));
    expect(
      scheduleFaults(problem, days, problem.schedule.now).filter(({ kind }) => kind !== 'overload'),
    ).toEqual([]);
  }
});

test('pins are set and cleared, singly and all', () => {
  const problem = keptDay();
  const { vehicles } = problem.schedule;
  const days = withPin(withPin(vehicles, CLINIC, true), { vehicle: 1, trip: 0 }, true);
  expect(Object.values(outlineOf(problem, days))).toEqual(['Clinic 3*, School 4 / Market 2', '*Mill 5']);
  expect([days, withPin(days, CLINIC, false), withAllPins(days, true)].map(pinCount)).toEqual([2, 1, 5]);
  expect(withAllPins(days, false)).toStrictEqual(vehicles);
});

test('a depot with as many trucks as it needs offers one more than it uses', () => {
  const problem = { ...roadDay(), vehicles: undefined };
  expect(allVehicles(problem, [{ depot: 0, number: 2, trips: [] }]).map(({ number }) => number)).toEqual([
    1, 2, 3,
  ]);
});

describe('the stored schedule', () => {
  const claims = { lowerBound: 50, planAsItIs: 200, isProven: false };
  function stored(...steps) {
    const problem = roadDay();
    const days = daysOf(problem, 'Clinic 3 / School 4', 'Mill 5');
    applyEdits(problem, [edits.foundEdit(problem, { vehicles: days, ...claims })]);
    for (const step of steps) applyEdits(problem, [step(problem, days)]);
    const { isKept = false, isToImprove = false, ...rest } = problem.schedule;
    return { ...rest, isKept, isToImprove, isAnswer: isUpToDate(problem), hasClaims: 'claims' in rest };
  }
  const at = (now) => (problem, days) => edits.nowEdit(problem, days, now);
  const newOrder = () => cellsEdit('demand', [[0, 6]], 0);

  test.each([
    ['as found', [], { isAnswer: true, isKept: false, claims }],
    ['changed by hand', [edits.byHandEdit], { isAnswer: true, isKept: true, hasClaims: false }],
    ['pinned', [edits.pinsEdit], { isAnswer: true, isKept: true, claims }],
    ['handed out', [edits.handOutEdit], { isAnswer: true, isKept: true, claims, handedOut: [{}, {}] }],
    ['later in the day', [at(20), at(40)], { isAnswer: true, isKept: true, now: 40 }],
    ['earlier in the day', [at(40), at(20)], { isAnswer: false, isKept: true, now: 20 }],
    ['outdated, later in the day', [newOrder, at(40)], { isAnswer: false, isKept: true }],
    ['with missed stops', [edits.missedEdit], { isAnswer: false, isKept: true, isToImprove: false }],
    ['to be improved', [edits.improveEdit], { isAnswer: false, isKept: true, isToImprove: true }],
    ['afresh', [edits.byHandEdit, edits.afreshEdit], { isAnswer: false, isKept: false, vehicles: [] }],
    ['afresh in the day', [at(20), edits.afreshEdit], { isToImprove: true, now: 20, vehicles: [{}, {}] }],
    ['beside their own', [edits.theirsEdit], { isAnswer: true, isKept: false, theirs: [{}, {}] }],
  ])('%s', (_, steps, expected) => expect(stored(...steps)).toMatchObject(expected));

  test('remembers what the other drivers have when only some get new sheets', () => {
    const again = (problem) =>
      edits.handOutEdit(problem, daysOf(problem, 'Market 2', '', 'Mill 5'), [VAN_2, VAN_3]);
    expect(outlineOf(roadDay(), stored(edits.handOutEdit, again).handedOut)).toEqual({
      'Van 1': 'Clinic 3 / School 4',
      'Van 3': 'Mill 5',
    });
  });
});
