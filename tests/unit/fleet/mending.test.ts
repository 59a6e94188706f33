import { makePlan } from '@main/planner/make-plan';
import { schedulerFor } from '@main/planner/make-schedule';
import { fleetDoubts } from '@shared/fleet/doubts';
import { allVehicles, vehicleKey } from '@shared/own-schedule/addresses';
import { movedStops } from '@shared/own-schedule/figures';
import { fingerprintOf } from '@shared/own-schedule/fingerprint';
import { moveStop } from '@shared/own-schedule/moves';
import { retimed } from '@shared/own-schedule/retime';
import { stopsOf } from '@shared/plan/schedule';
import { numberAt } from '@shared/problem/cells';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { range, seeded } from '../../support/random';
import { busyDay, dayAt } from '../../support/tour-days';
import { scheduled, van } from '../../support/vehicles';

const keeping = (problem, vehicles, more) => ({
  ...problem,
  schedule: { vehicles, madeFor: '', isKept: true, ...more },
});
const tripsOf = (vehicles) =>
  vehicles.flatMap((day) => day.trips.map((trip) => ({ vehicle: vehicleKey(day), trip })));
const contentOf = ({ vehicle, trip }) => [vehicle, trip.stops.map(({ to, loads }) => [to, loads])];

/** One thing that a dispatcher meets during a day. None takes an order away, so every pin can hold. */
function happen(problem, random, pinnedVehicles) {
  const to = random.int(0, problem.consumers.length - 1);
  const free = problem.vehicles.filter((_, position) => !pinnedVehicles.has(position));
  const broken = problem.vehicles.length > 1 && free.length > 0 && random.chance(0.5) && random.pick(free);
  applyEdits(problem, [
    cellsEdit('demand', [[to, numberAt(problem, 'demand', to, 0) + random.int(1, 8)]], 0),
    { kind: 'vehicles', vehicles: problem.vehicles.map((each) => ({ ...each, off: each === broken })) },
  ]);
}

test('pinned and started trips never change, and pinned stops stay on their vehicles', async () => {
  const met = { started: 0, pinned: 0, stops: 0 };
  for (const seed of seedsUpTo(Number(process.env.FLEET_SEEDS ?? 60))) {
    const random = seeded(seed);
    const problem = busyDay(seed, 7);
    problem.settings = { ...problem.settings, shortage: 'fastest' };
    const pin = (share) => random.chance(share) && { isPinned: true };
    const vehicles = schedulerFor(problem, makePlan(problem)).best.vehicles.map((day) => ({
      ...day,
      trips: day.trips.map((trip) => ({
        ...trip,
        ...pin(0.2),
        stops: trip.stops.map((stop) => ({ ...stop, ...pin(0.15) })),
      })),
    }));
    const now = random.pick([undefined, 45, 150.5]);
    const hasPins = ({ trips }) =>
      trips.some((trip) => trip.isPinned || trip.stops.some((stop) => stop.isPinned));
    happen(problem, random, new Set(vehicles.filter(hasPins).map(({ position }) => position)));
    const mended = await scheduled(
      keeping(problem, vehicles, { now, ...(seed % 3 === 0 && { isToImprove: true }) }),
    );
    const after = tripsOf(mended.vehicles);
    expect(mended.faults, `seed ${seed}`).toEqual([]);
    for (const each of tripsOf(vehicles)) {
      const { vehicle, trip } = each;
      if (trip.start < now) expect(after, `seed ${seed}`).toContainEqual(each);
      else if (trip.isPinned) expect(after.map(contentOf), `seed ${seed}`).toContainEqual(contentOf(each));
      const own = after.filter((other) => other.vehicle === vehicle).flatMap((other) => other.trip.stops);
      for (const { to } of trip.stops.filter(({ isPinned }) => isPinned)) {
        expect(own, `seed ${seed}`).toContainEqual(expect.objectContaining({ to, isPinned: true }));
        met.stops++;
      }
      met.started += Number(trip.start < now);
      met.pinned += Number(trip.isPinned === true);
    }
  }
  expect(Math.min(...Object.values(met))).toBeGreaterThan(0);
});

test('any tours at all are mended to ones that break no limit', async () => {
  for (const seed of seedsUpTo(Number(process.env.FLEET_SEEDS ?? 60))) {
    const random = seeded(-seed);
    const problem = busyDay(seed, 6);
    const some = (most, make) => range(random.int(1, most)).map(make);
    const stop = (to) => ({
      to,
      loads: problem.products.map((_, product) => ({ product, quantity: random.int(1, 20) / 4 })),
    });
    const drafts = allVehicles(problem).map((vehicle) => ({
      ...vehicle,
      trips: some(3, () => ({ stops: [...new Set(some(4, () => random.int(0, 5)))].map(stop) })),
    }));
    const theirs = retimed(problem, drafts, undefined);
    happen(problem, random, new Set());
    const mended = await scheduled(keeping(problem, theirs, { now: random.pick([undefined, 70]) }));
    expect(mended.faults, `seed ${seed}`).toEqual([]);
  }
});

test('with nothing new, nothing moves, whatever the time', async () => {
  for (const seed of seedsUpTo(15)) {
    const problem = busyDay(seed, 6);
    const { vehicles } = await scheduled(problem);
    for (const now of [undefined, 100]) {
      const mended = await scheduled(keeping(problem, vehicles, { now }));
      expect(tripsOf(mended.vehicles).map(contentOf), `seed ${seed}`).toEqual(
        tripsOf(vehicles).map(contentOf),
      );
    }
  }
});

/** Three shops to the east of a depot and three to the west, and a seventh in the east that has yet to order. */
function eastAndWest(vehicles = [van('East'), van('West')]) {
  const points = [0, 10, 20, 30, -10, -20, -30, 25].map((x) => [x, 0]);
  const problem = dayAt(points, {
    suppliers: ['Harbour'],
    supply: [99],
    demand: [...range(6).map(() => 2), 0],
  });
  problem.vehicles = vehicles;
  return problem;
}

const roundsOf = ({ vehicles }) =>
  vehicles.map(({ trips }) => trips.map(({ stops }) => stops.map(({ to }) => to))).sort();

test('a late order joins the tour that passes it, or a new trip once that tour has left', async () => {
  const problem = eastAndWest();
  const { vehicles } = await scheduled(problem);
  applyEdits(problem, [cellsEdit('demand', [[6, 1]], 0)]);
  expect(roundsOf(await scheduled(keeping(problem, vehicles)))).toEqual([[[0, 1, 6, 2]], [[3, 4, 5]]]);
  const later = await scheduled(keeping(problem, vehicles, { now: 70 }));
  expect(stopsOf(later).find(({ to }) => to === 6)).toMatchObject({ arrival: 95, trip: { start: 70 } });
  expect(movedStops(vehicles, later.vehicles)).toBe(0);
});

test('a trip that has left stays, though its route has closed since', async () => {
  const problem = eastAndWest();
  const { vehicles } = await scheduled(problem);
  applyEdits(problem, [cellsEdit('time', [[1, NaN]])]);
  expect(await scheduled(keeping(problem, vehicles, { now: 5 }))).toMatchObject({
    vehicles,
    status: 'complete',
    faults: [],
  });
});

test('a route that has become slow is driven round', async () => {
  const problem = eastAndWest();
  const { vehicles } = await scheduled(problem);
  applyEdits(problem, [cellsEdit('time', [[0, 120]])]);
  expect((await scheduled(keeping(problem, vehicles))).completionTime).toBe(50);
});

test('an order that is cut after its trip has left is pointed out, and the stock that it took is missed', async () => {
  const problem = eastAndWest();
  const { vehicles } = await scheduled(problem);
  applyEdits(problem, [
    cellsEdit(
      'demand',
      [
        [0, 0.5],
        [6, 1],
      ],
      0,
    ),
    cellsEdit('supply', [[0, 12]], 0),
  ]);
  const kept = keeping(problem, vehicles, { now: 5 });
  const mended = await scheduled(kept);
  expect(mended.unmet).toMatchObject([{ consumer: 6, reason: 'stock' }]);
  expect(fleetDoubts(kept, mended)).toEqual([
    expect.stringContaining('for C1 than is now ordered: 1.5 too much'),
  ]);
});

test('a vehicle that is switched off hands its stops to the others, which keep their own', async () => {
  const problem = eastAndWest();
  const { vehicles } = await scheduled(problem);
  problem.vehicles = [van('East', { off: true }), van('West'), van('Spare')];
  const mended = await scheduled(keeping(problem, vehicles));
  expect(mended).toMatchObject({ status: 'complete', completionTime: 30 });
  expect(mended.vehicles[0]).toMatchObject({ position: 1, trips: vehicles[1].trips });
});

test('a stop is not moved to another driver for a few minutes, unless the user asks to improve', async () => {
  const problem = eastAndWest();
  problem.settings = { ...problem.settings, unloading: 2 };
  const { vehicles } = await scheduled(problem);
  problem.vehicles = [...problem.vehicles, van('Spare'), van('Other')];
  applyEdits(problem, [cellsEdit('demand', [[0, 3]], 0)]);
  const [mended, improved] = await Promise.all(
    [{}, { isToImprove: true }].map((wish) => scheduled(keeping(problem, vehicles, wish))),
  );
  expect([movedStops(vehicles, mended.vehicles), mended.completionTime, improved.completionTime]).toEqual([
    0, 34, 30,
  ]);
});

test('improving the rest leaves each driver most of the usual stops', async () => {
  const problem = eastAndWest();
  const days = (...rounds) =>
    allVehicles(problem).map((vehicle, k) => ({
      ...vehicle,
      trips: [{ stops: rounds[k].map((to) => ({ to, loads: [{ product: 0, quantity: 2 }] })) }],
    }));
  for (const rounds of [
    [
      [0, 1, 5],
      [3, 4, 2],
    ],
    [
      [3, 4, 2],
      [0, 1, 5],
    ],
    [
      [2, 3, 4],
      [5, 0, 1],
    ],
    [
      [5, 0, 1],
      [2, 3, 4],
    ],
  ]) {
    const poor = retimed(problem, days(...rounds), undefined);
    const improved = await scheduled(keeping(problem, poor, { isToImprove: true }));
    expect([improved.completionTime, movedStops(poor, improved.vehicles)]).toEqual([30, 2]);
  }
});

test('a change by hand is the answer as it is, with its fault, until the rest is improved round its pin', async () => {
  const problem = eastAndWest([van('East', { capacity: 6 }), van('West', { capacity: 6 })]);
  const { vehicles } = await scheduled(problem);
  const moved = moveStop(
    problem,
    vehicles,
    { vehicle: 0, trip: 0, stop: 0 },
    { vehicle: vehicles[1], trip: 0, stop: 0 },
  );
  const byHand = keeping(problem, moved, { madeFor: fingerprintOf(problem) });
  expect(schedulerFor(byHand, makePlan(byHand)).best).toMatchObject({
    vehicles: moved,
    isFinal: true,
    faults: [{ kind: 'overload' }],
  });
  const improved = await scheduled(keeping(problem, moved, { isToImprove: true }));
  expect(improved).toMatchObject({ status: 'complete', faults: [] });
  expect(stopsOf(improved).find(({ isPinned }) => isPinned)).toMatchObject({
    to: vehicles[0].trips[0].stops[0].to,
    vehicle: { position: 1 },
  });
});

test("a supplier's like trucks are mended too, however many it has", async () => {
  for (const trucks of [2, NaN]) {
    const problem = eastAndWest([]);
    applyEdits(problem, [cellsEdit('trucks', [[0, trucks]]), cellsEdit('truckSize', [[0, 6]])]);
    const { vehicles } = await scheduled(problem);
    applyEdits(problem, [cellsEdit('demand', [[6, 13]], 0)]);
    const mended = await scheduled(keeping(problem, vehicles, { now: 1 }));
    expect(mended).toMatchObject({ status: 'complete', faults: [] });
    expect(mended.vehicles.length).toBe(trucks || 5);
  }
});
