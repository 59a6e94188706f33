import { checkSchedule } from '@main/checker/check-schedule';
import { makePlan } from '@main/planner/make-plan';
import { Scheduler } from '@main/planner/make-schedule';
import { fleetDoubts } from '@shared/fleet/doubts';
import { fleetFaults } from '@shared/fleet/faults';
import { hasFleet } from '@shared/fleet/fleet';
import { withVehiclesFollowing } from '@shared/fleet/vehicle-edits';
import { listedName, truckName } from '@shared/fleet/wording';
import { proofSentence } from '@shared/plan/proof-wording';
import { stopsOf } from '@shared/plan/schedule';
import { hasTypedDurations } from '@shared/problem/durations';
import { applyEdits } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { UNNAMED_VEHICLE } from '@shared/problem/vehicles';
import { badValue } from '@shared/values/reasons';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { productsProblem, randomProblem, withProducts } from '../../support/problems';
import { range, seeded } from '../../support/random';
import { scheduled, van, vehicleDay } from '../../support/vehicles';

describe('a fault names its cell, and holds up no plan', () => {
  test.each([
    ['depot', { depot: 'Harbor' }, 'no supplier has that name. Nearest in spelling: "Harbour".'],
    ['depot', { depot: 'Zoo' }, 'The table has "Harbour" and "Airfield".'],
    ['depot', { depot: undefined }, 'Van 2 has no depot.'],
    ['capacity', { capacity: undefined }, 'Van 2 has no capacity.'],
    ['capacity', { capacity: badValue('-3', { code: 'negative' }) }, 'Capacity of Van 2'],
    ['shiftEnd', { shiftStart: 120, shiftEnd: 60 }, 'before it starts'],
    ['shiftEnd', { clocks: { shiftStart: '22:00', shiftEnd: '05:00' } }, 'write 05:00 +1.'],
    ['shiftEnd', { clocks: { shiftStart: '05:00', shiftEnd: '04:00' } }, 'before it starts at 05:00'],
    ['name', { name: 'van 1' }, 'both vehicle 1 and vehicle 2'],
  ])('%s: %j', (column, cells, words) => {
    const problem = vehicleDay([van('Van 1'), van('Van 2', cells)]);
    expect(fleetFaults(problem)).toMatchObject([
      { vehicle: { index: 1, column }, message: expect.stringContaining(words) },
    ]);
    expect(makePlan(problem).completionTime).toBe(30);
  });

  test('a shift by the clock with no start', () => {
    const problem = vehicleDay([van('Van', { clocks: { shiftEnd: '14:00' } })], {
      settings: { start: null },
    });
    expect(fleetFaults(problem)).toMatchObject([{ vehicle: { column: 'shiftEnd' }, remedy: 'start' }]);
    expect(makePlan(problem).completionTime).toBe(30);
  });

  test('a consumer that opens after it is due', () => {
    const problem = vehicleDay([van('Van')], { opens: [null, 200, null], due: [null, 100, null] });
    expect(fleetFaults(problem)).toMatchObject([{ cell: { field: 'opens', index: 1 } }]);
    expect(makePlan(problem).completionTime).toBe(30);
  });

  test('a vehicle that cannot hold one unit', () => {
    const problem = vehicleDay([van('Van'), van('Bike', { capacity: 1 })], { product: { size: 2 } });
    expect(fleetFaults(problem)).toMatchObject([{ vehicle: { index: 1, column: 'capacity' } }]);
  });

  test('a min from a supplier with no vehicle', () => {
    const min = [
      [null, null, null],
      [null, null, 5],
    ];
    expect(fleetFaults(vehicleDay([van('Van')], { min }))).toMatchObject([
      { cell: { field: 'min', index: 5 } },
    ]);
  });

  test('no vehicle that runs', () => {
    expect(fleetFaults(vehicleDay([van('Van', { off: true })]))[0].message).toContain('Switch one on');
  });
});

test('a spare row and a switched-off vehicle are no faults, and a spare row is no fleet', () => {
  const broken = van('Old', { off: true, depot: 'Gone', capacity: undefined });
  expect(fleetFaults(vehicleDay([van('Van'), broken, UNNAMED_VEHICLE]))).toEqual([]);
  expect(hasFleet(vehicleDay([UNNAMED_VEHICLE]))).toBe(false);
  expect(hasFleet(vehicleDay([van('Van')]))).toBe(true);
});

describe('a schedule for a list', () => {
  test('uses only the vehicles that run, by their names, whatever the suppliers say of trucks', async () => {
    const vehicles = [van('Old', { off: true }), van('Van', { driver: 'Maria' })];
    const problem = vehicleDay(vehicles, { trucks: [5, 5], truckSize: [40, 40] });
    const schedule = await scheduled(problem);
    expect(schedule.vehicles.map((each) => [listedName(problem, each), truckName(problem, each)])).toEqual([
      ['Van', 'Van (Maria)'],
    ]);
    expect(schedule).toMatchObject({ completionTime: 220, isProven: true, status: 'complete' });
    expect(schedule.leftover).toEqual([{ supplier: 1, quantity: 20, product: 0 }]);
    expect(fleetDoubts(problem, schedule)).toEqual([
      'Airfield has no vehicle that runs, and so sends nothing.',
      expect.stringContaining('The list of vehicles is the whole fleet'),
    ]);
  });

  test('leaves orders short where the stock has no vehicle', async () => {
    const schedule = await scheduled(vehicleDay([van('Van', { depot: 'airfield' })]));
    expect(schedule).toMatchObject({ status: 'short', delivered: 20 });
    expect(new Set(schedule.unmet.map(({ reason }) => reason))).toEqual(new Set(['no-vehicle']));
  });

  test('does so for each of several products', async () => {
    const problem = withProducts(vehicleDay([van('Van')]), {
      Water: { supply: [5, null], demand: [9, null, null] },
      Flour: { supply: [null, 5], demand: [null, 5, null] },
    });
    expect((await scheduled(problem)).unmet).toMatchObject([
      { product: 0, quantity: 4, reason: 'stock' },
      { product: 1, quantity: 5, reason: 'no-vehicle' },
    ]);
  });

  test('says why, if nothing can be moved', async () => {
    const problem = vehicleDay([van('Van')], { supply: [0, 40] });
    expect(proofSentence(problem, await scheduled(problem))).toContain('No supplier with a vehicle');
  });

  test('loads each vehicle by its own capacity', async () => {
    const problem = vehicleDay([van('Lorry', { capacity: 20 }), van('Van', { capacity: 5 })], {
      demand: [0, 20, 0],
    });
    const schedule = await scheduled(problem);
    expect(stopsOf(schedule).map(({ loads }) => loads[0].quantity)).toEqual([20]);
    expect(schedule).toMatchObject({ completionTime: 30, lowerBound: 30, isProven: true });
  });

  test('allows a consumer its own unloading time', async () => {
    const more = { demand: [0, 20, 0], unloading: [null, 5, null], settings: { unloading: 30 } };
    expect(await scheduled(vehicleDay([van('Van')], more))).toMatchObject({
      completionTime: 95,
      lowerBound: 95,
      isProven: true,
    });
  });
});

test('any list gets a first schedule that passes the checker, or a fault', () => {
  let checked = 0;
  for (const seed of seedsUpTo(500)) {
    const random = seeded(seed);
    const problem = seed % 2 ? randomProblem(seed, { constraints: seed % 3 === 0 }) : productsProblem(seed);
    problem.vehicles = range(random.int(1, 6)).map((number) =>
      van(`Van ${number}`, {
        depot: random.pick(problem.suppliers).name,
        capacity: random.pick([4, 7.5, 10]),
        off: random.chance(0.2),
      }),
    );
    if (findFaults(problem).length + fleetFaults(problem).length > 0) continue;
    const { vehicles } = new Scheduler(problem, makePlan(problem)).best;
    expect(vehicles.filter(({ position }) => problem.vehicles[position].off)).toEqual([]);
    checked++;
  }
  expect(checked).toBeGreaterThan(30);
});

test.each([
  [{ clocks: { shiftStart: '07:00' } }, {}, 80],
  [{ clocks: { shiftStart: '05:00' } }, {}, 20],
  [{ shiftEnd: 40 }, {}, 20],
  [{ shiftEnd: 39 }, {}, null],
  [{}, { opens: [21, null, null] }, 21],
])('a trip keeps to shifts and opening times: %j %j', async (vehicle, more, finish) => {
  const problem = vehicleDay([van('Van', vehicle)], { supply: [40, 0], demand: [10, 0, 0], ...more });
  expect((await scheduled(problem)).completionTime).toBe(finish);
});

test.each([
  ['each load fits its truck', { capacity: 9 }],
  ['each truck exists', { off: true }],
  ['each truck exists', { depot: 'Airfield' }],
])('the checker goes by the list: %s, %j', async (claim, change) => {
  const problem = vehicleDay([van('Van')], { supply: [40, 0] });
  const schedule = await scheduled(problem);
  const changed = { ...problem, vehicles: [van('Van', change)] };
  expect(() => checkSchedule(changed, makePlan(problem), schedule)).toThrow(claim);
});

describe('vehicles stay at their depot', () => {
  const depotsAfter = (problem, edit) => {
    applyEdits(problem, withVehiclesFollowing(problem, [edit]));
    return problem.vehicles.map(({ depot }) => depot);
  };

  test('when it is renamed', () => {
    const problem = vehicleDay([van('Van'), van('Cart', { depot: 'Airfield' })]);
    const edit = { kind: 'place', side: 'suppliers', index: 0, place: { name: 'Quay', off: false } };
    expect(depotsAfter(problem, edit)).toEqual(['Quay', 'Airfield']);
  });

  test('when a second supplier joins the only one', () => {
    const problem = vehicleDay([van('Van', { depot: undefined })]);
    applyEdits(problem, [{ kind: 'arrange', side: 'suppliers', order: [0] }]);
    const edit = { kind: 'arrange', side: 'suppliers', order: [{ name: 'Mill', off: false }, 0] };
    expect(depotsAfter(problem, edit)).toEqual(['Harbour']);
  });
});

test('a typed shift is among the durations of a problem', () => {
  const vehicles = [van('Van', { shiftEnd: 8, clocks: { shiftStart: '06:00' } })];
  expect(hasTypedDurations(vehicleDay(vehicles), [])).toBe(true);
});
