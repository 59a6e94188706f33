import { checkSchedule } from '@main/checker/check-schedule';
import { KernelSearch } from '@main/fleet';
import { fleetInstanceOf } from '@main/fleet/make-instance';
import { glimpseCooling, writeCooling } from '@main/fleet/search/coolings';
import { writeDay } from '@main/fleet/search/kernel-input';
import { TwinSearch } from '@main/fleet/search/search';
import { FaultyProblem, makePlan } from '@main/planner/make-plan';
import { glimpseOfTours, Scheduler } from '@main/planner/make-schedule';
import { stopsOf } from '@shared/plan/schedule';
import { describe, expect, test } from 'vitest';
import { bestSchedule, figuresOfSchedule, tinyDay } from '../../support/fleet-oracle';
import { seedsUpTo } from '../../support/long-runs';
import { range } from '../../support/random';
import { busyDay, dayAt } from '../../support/tour-days';
import { scheduled, van } from '../../support/vehicles';

const firstDifference = (a, b) =>
  a.map((figure, k) => figure - b[k]).find((gap) => Math.abs(gap) > 1e-6) ?? 0;
const withOneStop = (problem) => ({ ...problem, settings: { ...problem.settings, tours: false } });

test('tiny days with every feature agree with brute force on every aim, and no bound is too high', async () => {
  const met = { tours: 0, late: 0, noRoom: 0, split: 0, proven: 0 };
  for (const seed of seedsUpTo(Number(process.env.FLEET_SEEDS ?? 150))) {
    const day = tinyDay(seed);
    const best = bestSchedule(day);
    const made = await scheduled(day.problem).catch((error) => error);
    if (made instanceof FaultyProblem) {
      // Stock that no vehicle at its depot can carry is named, though the rest could be delivered.
      const isStranded = /unit|too small/.test(made.faults[0].message);
      expect.soft(best === null || isStranded, `seed ${seed}: ${made.faults[0].message}`).toBe(true);
      continue;
    }
    if (made instanceof Error) throw new Error(`seed ${seed}`, { cause: made });
    const stops = stopsOf(made);
    expect.soft(figuresOfSchedule(day.problem, made), `seed ${seed}`).toEqual(best?.figures);
    expect.soft(made.lowerBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(best?.soonest);
    met.tours += Number(stops.some(({ trip }) => trip.stops.length > 1));
    met.late += Number(stops.some(({ isLate }) => isLate));
    met.noRoom += Number(made.unmet.some(({ reason }) => reason === 'no-vehicle'));
    met.split += Number(new Set(stops.map(({ to }) => to)).size < stops.length);
    expect.soft(made.isProven && made.completionTime > best?.soonestAsLate, `seed ${seed}`).toBe(false);
    met.proven += Number(made.isProven);
  }
  expect(Math.min(...Object.values(met))).toBeGreaterThan(0);
});

test('larger days pass the checker all through the search, and never get worse', async () => {
  for (const seed of seedsUpTo(20)) {
    const problem = busyDay(seed, seed % 5 === 0 ? 180 : 30);
    const scheduler = new Scheduler(problem, makePlan(problem));
    let figures = figuresOfSchedule(problem, scheduler.best);
    for (let slice = 0; slice < 3; slice++) {
      await scheduler.improve({ isEnough: () => true });
      const before = figures;
      figures = figuresOfSchedule(problem, scheduler.best);
      expect(firstDifference(figures, before), `seed ${seed}`).toBeLessThanOrEqual(0);
    }
    scheduler.drop();
  }
});

test('tours are never worse than one stop a trip, nor than their glimpse', async () => {
  for (const seed of seedsUpTo(10)) {
    const problem = busyDay(seed, 6);
    problem.settings = { ...problem.settings, tours: true };
    const figures = figuresOfSchedule(problem, await scheduled(problem));
    for (const other of [
      await scheduled(withOneStop(problem)),
      await glimpseOfTours(problem, makePlan(problem)),
    ])
      expect(firstDifference(figures, figuresOfSchedule(problem, other)), `seed ${seed}`).toBeLessThanOrEqual(
        0,
      );
  }
});

test('the second search gives the same on another core, after that core has failed, and with none', async () => {
  const problem = busyDay(3, 30);
  const instance = fleetInstanceOf(problem, makePlan(problem));
  const coolings = [0, 1].map(() => ({ ...glimpseCooling(instance), share: 0.002 }));
  const otherCore = (lasts) => (day) => {
    const search = new KernelSearch(day);
    let tasks = 0;
    return {
      async run(task) {
        tasks++;
        search.begin(task);
        search.cool(Infinity);
        return tasks <= lasts ? search.best : null;
      },
      stop() {},
    };
  };
  const outcomes = [];
  for (const start of [undefined, otherCore(2), otherCore(1)]) {
    const search = new TwinSearch(instance, []);
    for await (const share of search.cool(coolings, 5e8, start)) expect(share).toBeLessThanOrEqual(0.003);
    outcomes.push(search.best.solution);
  }
  expect(outcomes.slice(1)).toEqual([outcomes[0], outcomes[0]]);
});

test('a task has the same result whatever its kernel did before', () => {
  for (const seed of range(6)) {
    const problem = busyDay(seed, 25);
    problem.vehicles = range(seed % 2 ? 40 : 2).map((k) => ({ ...problem.vehicles[0], name: `Van ${k}` }));
    const instance = fleetInstanceOf(problem, makePlan(problem));
    const [fresh, used] = [0, 1].map(() => new KernelSearch(writeDay(instance)));
    const run = (search, solution, taskSeed) => {
      search.begin({ solution, cooling: writeCooling(glimpseCooling(instance), 5e6), seed: taskSeed });
      search.cool(Infinity);
      return search.best;
    };
    used.dealOut(new Float64Array(0), new Float64Array(0));
    const start = used.best;
    run(used, start, 1);
    expect(run(used, start, 2), `seed ${seed}`).toEqual(run(fresh, start, 2));
  }
});

/** A depot, and shops 10, 20 and 30 minutes down one road. */
function roadDay(vehicles, more = {}) {
  const points = range(4).map((k) => [10 * k, 0]);
  const problem = dayAt(points, { suppliers: ['Harbour'], supply: [99], demand: [2, 2, 2], ...more });
  problem.vehicles = vehicles;
  return problem;
}

const tripsOf = ({ vehicles }) =>
  vehicles.map(({ trips }) => trips.map(({ stops }) => stops.map(({ to }) => to)));

test('a vehicle waits for a shop to open, and does not leave its depot only to wait', async () => {
  const made = await scheduled(roadDay([van('Van')], { opens: [25, 50, null] }));
  expect(made.vehicles[0].trips).toMatchObject([
    {
      start: 15,
      back: 75,
      driving: 60,
      stops: [{ to: 0, wait: 0, arrival: 25 }, { to: 2 }, { to: 1, arrival: 55 }],
    },
  ]);
  const waiting = await scheduled(roadDay([van('Van')], { opens: [null, 45, null], due: [10, null, 30] }));
  expect(stopsOf(waiting).at(-1)).toMatchObject({ to: 1, wait: 5, arrival: 45 });
});

test('the aim decides between an earlier finish and less driving', async () => {
  const figures = async (aim) => {
    const made = await scheduled(roadDay([van('One'), van('Two')], { settings: { aim, unloading: 15 } }));
    return [made.completionTime, made.totalDriving];
  };
  expect([await figures('soonest'), await figures('driving')]).toEqual([
    [35, 100],
    [60, 60],
  ]);
});

test('stock that no shift can take to a higher priority goes to a lower one', async () => {
  const made = await scheduled(roadDay([van('Van', { shiftEnd: 45 })], { supply: [2], priority: [2, 3, 1] }));
  expect(tripsOf(made)).toEqual([[[0]]]);
  expect(made.unmet.find(({ consumer }) => consumer === 2).reason).toBe('no-vehicle');
});

test('a min that no shift has room for is named by its cell', async () => {
  const made = scheduled(roadDay([van('Van', { shiftEnd: 45 })], { min: [null, null, 1] }));
  await expect(made).rejects.toMatchObject({ faults: [{ cell: { field: 'min', index: 2 } }] });
});

describe('the checker refuses a tour', () => {
  const withStop = (made, change) => ({
    ...made,
    vehicles: made.vehicles.map((vehicle) => ({
      ...vehicle,
      trips: vehicle.trips.map((trip) => ({
        ...trip,
        stops: trip.stops.map((stop, k) => (k === 1 ? { ...stop, ...change } : stop)),
      })),
    })),
  });
  test.each([
    ['within its shift', () => roadDay([van('Van', { shiftEnd: 59 })])],
    ['within its shift', () => roadDay([van('Van', { shiftStart: 1 })])],
    ['before the consumer opens', () => roadDay([van('Van')], { opens: [null, 21, null] })],
    ['takes its time', () => roadDay([van('Van')], { unloading: [null, 1, null] })],
    ['fits its truck', () => roadDay([van('Van', { capacity: 5 })])],
    ['unless there are tours', () => withOneStop(roadDay([van('Van')]))],
    ['has no route', () => roadDay([van('Van')], { time: [10, null, 30] })],
    ['takes its time', () => roadDay([van('Van')]), { driving: 9, wait: 1 }],
  ])('unless it is so that: %s', async (claim, changed, stop = {}) => {
    const problem = roadDay([van('Van')]);
    const made = await scheduled(problem);
    expect(tripsOf(made)).toEqual([[[0, 1, 2]]]);
    expect(() => checkSchedule(changed(), makePlan(problem), withStop(made, stop))).toThrow(claim);
  });
});
