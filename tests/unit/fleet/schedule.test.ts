import { checkSchedule } from '@main/checker/check-schedule';
import { FaultyProblem, makePlan } from '@main/planner/make-plan';
import { makeSchedule, Scheduler } from '@main/planner/make-schedule';
import { stopsOf, tripCount } from '@shared/plan/schedule';
import { describe, expect, test } from 'vitest';
import { benchProblem, fleetCase } from '../../bench/cases';
import { fleetProblem, OPTIMA } from '../../support/fleets';
import { seedsUpTo } from '../../support/long-runs';
import { productsProblem, problemOf } from '../../support/problems';
import { range, seeded } from '../../support/random';

const schedule = (problem) => makeSchedule(problem, makePlan(problem));

test.each(OPTIMA)('a small fleet gets its optimum of $best, proven', async (fleet) => {
  const made = await schedule(fleetProblem(fleet));
  expect([made.completionTime, made.lowerBound, made.isProven]).toEqual([fleet.best, fleet.best, true]);
});

test('neither a current plan nor the choice among equal plans changes a schedule', () => {
  const firstTrips = (settings) => {
    const problem = benchProblem('five times', 4, 30, 1);
    problem.values.trucks = new Float64Array(4).fill(2);
    problem.products[0].values.current = problem.values.time.map((_, cell) => cell % 7);
    problem.settings = { ...problem.settings, truckSize: 60, ...settings };
    return new Scheduler(problem, makePlan(problem)).best.vehicles;
  };
  for (const settings of [{ revise: true }, { prefer: 'lexicographic' }])
    expect(firstTrips(settings)).toEqual(firstTrips({}));
});

test('with decimals, products, priorities and limits, no first or last schedule is under a bound', async () => {
  for (const seed of seedsUpTo(20)) {
    const random = seeded(seed);
    const shortage = random.pick(['fastest', 'proportional']);
    const problem = productsProblem(seed, {
      shortage,
      truckSize: random.pick([7.5, 20]),
      loading: 0.5,
      unloading: 1,
    });
    problem.values.trucks = Float64Array.from(problem.suppliers, () => random.pick([1, 2, 3, NaN]));
    const scheduler = new Scheduler(problem, makePlan(problem));
    const seen = [scheduler.best];
    await scheduler.improve({
      onShare: () => seen.push(scheduler.best),
      isEnough: () => scheduler.share > 0.85,
    });
    scheduler.drop();
    expect(Math.max(...seen.map((each) => each.lowerBound)), `seed ${seed}`).toBeLessThanOrEqual(
      Math.min(...seen.map((each) => each.completionTime)),
    );
  }
});

const twoDepots = (more) =>
  problemOf({
    suppliers: ['Near', 'Far'],
    supply: [40, 40],
    demand: [40],
    time: [[10], [25]],
    trucks: [1, 3],
    truckSize: [10, 10],
    settings: { timeFormat: 'minutes' },
    ...more,
  });

test('a depot with one truck is given less than the plan gives it', async () => {
  const made = await schedule(twoDepots());
  expect(made.shipments.map(({ quantity }) => quantity)).toEqual([10, 30]);
  expect(made).toMatchObject({ completionTime: 25, withEnoughTrucks: 10, planAsItIs: 70 });
});

test('pauses do not change the outcome', async () => {
  const problem = fleetProblem(OPTIMA[2]);
  const scheduler = new Scheduler(problem, makePlan(problem));
  while (!scheduler.isFinal) await scheduler.improve({ isEnough: () => true });
  expect(scheduler.best).toEqual(await schedule(problem));
});

test('20,000 trips are scheduled, and too many are refused', () => {
  const first = (quantity) => {
    const problem = twoDepots({ supply: [quantity, 0], demand: [quantity] });
    return new Scheduler(problem, makePlan(problem)).best;
  };
  expect(tripCount(first(200_000))).toBe(20_000);
  expect(() => first(500_010)).toThrow('These loads need 50,001 trips');
});

describe('the checker refuses', () => {
  const inFirst = (list, change) => (whole) => ({
    [list]: whole[list].map((item, k) => (k === 0 ? { ...item, ...change(item) } : item)),
  });
  const firstVehicle = (change) => inFirst('vehicles', change);
  const firstTrip = (change) => firstVehicle(inFirst('trips', change));
  const firstStop = (change) => firstTrip(inFirst('stops', change));
  test.each([
    ['each truck exists', firstVehicle(() => ({ number: 2 }))],
    ['each trip takes its time', firstStop(({ arrival }) => ({ arrival: arrival - 1 }))],
    ['each truck drives back', firstTrip(({ stops }) => ({ back: stops[0].arrival }))],
    ['each load fits its truck', firstStop(() => ({ loads: [{ product: 0, quantity: 11 }] }))],
    ['each shipment is what its trips carry', firstStop(() => ({ loads: [{ product: 0, quantity: 9 }] }))],
    ['it says truly what is late', firstStop(() => ({ isLate: true }))],
    [
      'before it is ready or back',
      ({ vehicles }) => ({ vehicles: vehicles.map((each) => ({ ...each, number: 1 })) }),
    ],
    ['its bound is not above itself', () => ({ lowerBound: 26 })],
  ])('unless %s', async (rule, spoil) => {
    const problem = twoDepots();
    const made = await schedule(problem);
    const spoilt = { ...made, ...spoil(made) };
    expect(() => checkSchedule(problem, makePlan(problem), spoilt)).toThrow(rule);
  });
});

test('stock that is needed where there are no trucks is named', async () => {
  await expect(schedule(twoDepots({ supply: [40, 0], trucks: [0, 1] }))).rejects.toThrow(FaultyProblem);
});

test('a large day is shared out among its depots to within a few per cent of its bound', async () => {
  const problem = fleetCase('map', 6, 40, 1);
  const made = await schedule(problem);
  expect(tripCount(made)).toBeGreaterThan(80);
  expect(made.completionTime / made.lowerBound).toBeLessThan(1.1);
});

describe('one truck, with due times and priorities', () => {
  const arrivals = async (fields) => {
    const problem = problemOf({
      supply: [40],
      trucks: [1],
      truckSize: [10],
      settings: { timeFormat: 'minutes' },
      ...fields,
    });
    const made = await schedule(problem);
    expect(made.status).toBe('complete');
    return stopsOf(made).map(({ to, arrival }) => [to, arrival]);
  };

  test('does not make a clinic hours late to spare a farm ten minutes', async () => {
    expect(await arrivals({ demand: [5, 6], time: [10, 300], due: [30, 310], priority: [1, 2] })).toEqual([
      [0, 10],
      [1, 320],
    ]);
  });

  test('serves a clinic that cannot be reached by its due time', async () => {
    expect(await arrivals({ demand: [5, 10], time: [61, 60], due: [60, 600], priority: [1, 3] })).toEqual([
      [0, 61],
      [1, 182],
    ]);
  });

  test('serves the higher priority first where that costs nothing', async () => {
    const found = await arrivals({
      demand: [10, 10, 10, 10],
      time: [50, 55, 60, 70],
      priority: [3, 3, 1, 3],
    });
    expect([found[0], found[3]]).toEqual([
      [2, 60],
      [3, 400],
    ]);
  });
});

test.each([0, 1, 2, 3])(
  'a load that must be late goes first where that costs nothing (consumer %i)',
  async (urgent) => {
    const problem = problemOf({
      supply: [40],
      demand: [10, 10, 10, 10],
      time: [[10, 10, 10, 10]],
      due: range(4).map((to) => (to === urgent ? 10 : NaN)),
      trucks: [1],
      truckSize: [10],
      settings: { timeFormat: 'minutes', loading: 1 },
    });
    const made = await schedule(problem);
    expect([made.completionTime, stopsOf(made)[0]]).toMatchObject([74, { to: urgent, isLate: true }]);
  },
);

test('to bring a late load forward, trips change trucks', async () => {
  const problem = problemOf({
    supply: [40],
    demand: [10, 10, 10, 10],
    time: [[20, 10, 10, 1]],
    due: [20, NaN, NaN, NaN],
    trucks: [2],
    truckSize: [10],
    settings: { timeFormat: 'minutes', loading: 1 },
  });
  const made = await schedule(problem);
  expect(made.vehicles.map(({ trips }) => trips[0].stops[0].to)).toContain(0);
  expect(made).toMatchObject({ completionTime: 35, isProven: true });
});
