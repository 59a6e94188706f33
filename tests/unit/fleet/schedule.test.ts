import { checkSchedule } from '@main/checker/check-schedule';
import { fleetInstanceOf, loadHighs, Scheduling } from '@main/fleet';
import { prove } from '@main/fleet/proof/prove';
import { scored } from '@main/fleet/solution';
import { withLateHurried } from '@main/fleet/search/hurry-late';
import { FaultyProblem, makePlan } from '@main/planner/make-plan';
import { makeSchedule, Scheduler } from '@main/planner/make-schedule';
import { startLoads } from '@main/planner/start-loads';
import { TruckTrials } from '@main/planner/suggest-trucks';
import { lateQuantity, stopsOf, tripCount } from '@shared/plan/schedule';
import { suggestionEdits } from '@shared/plan/suggestion-edits';
import { applyEdits } from '@shared/problem/edits';
import { describe, expect, test } from 'vitest';
import { benchProblem } from '../../bench/cases';
import { bestSchedule, tinyFleet } from '../../support/fleet-oracle';
import { fleetProblem, OPTIMA } from '../../support/fleets';
import { seedsUpTo } from '../../support/long-runs';
import { productsProblem, problemOf } from '../../support/problems';
import { range, seeded } from '../../support/random';

const schedule = (problem) => makeSchedule(problem, makePlan(problem));
const SEEDS = Number(process.env.FLEET_SEEDS ?? 80);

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

test('tiny fleets agree with brute force, and no schedule is under the bound', async () => {
  const met = { proven: 0, late: 0, refused: 0 };
  for (const seed of range(SEEDS)) {
    const problem = tinyFleet(seed);
    const plan = makePlan(problem);
    const [best, soonest] = [true, false].map((mindsDues) => bestSchedule(problem, plan, mindsDues));
    if (best.finish === Infinity) {
      await expect(makeSchedule(problem, plan), `seed ${seed}`).rejects.toThrow(FaultyProblem);
      met.refused++;
      continue;
    }
    const made = await makeSchedule(problem, plan).catch((error) => error);
    // Products that are ordered and fit no truck are named, even where the plan sends none of them.
    if (made instanceof FaultyProblem && /^One unit of/.test(made.faults[0].message)) continue;
    expect(
      { late: lateQuantity(made), finish: made.completionTime ?? 0 },
      `seed ${seed} ${made.message}`,
    ).toEqual(best);
    expect(made.lowerBound ?? 0, `seed ${seed}`).toBeLessThanOrEqual(soonest.finish);
    met.proven += Number(made.isProven);
    met.late += Number(best.late > 0);
  }
  expect(met.proven).toBeGreaterThan(SEEDS / 2);
  expect(Math.min(met.late, met.refused)).toBeGreaterThan(0);
});

test('with decimals, products, priorities and limits, no first or last schedule is under a bound', async () => {
  for (const seed of seedsUpTo(SEEDS / 4)) {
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

test('taking a suggested truck gives the time that was promised', async () => {
  const problem = fleetProblem(OPTIMA[0]);
  const plan = makePlan(problem);
  const { found } = await new TruckTrials(problem, plan, await makeSchedule(problem, plan)).run(() => false);
  expect(found[0].completionTime).toBeLessThan(OPTIMA[0].best);
  applyEdits(problem, suggestionEdits(problem, found[0]));
  expect((await schedule(problem)).completionTime).toBe(found[0].completionTime);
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

test('a schedule that the proof finds at the bound is called best at once, as the window may show it then', async () => {
  const problem = twoDepots();
  const plan = makePlan(problem);
  const instance = fleetInstanceOf(problem, plan);
  const { first } = new Scheduling(instance, startLoads(problem, plan, instance), 0);
  const proof = { best: first, bound: instance.ticksIn(25), isProven: false };
  prove(await loadHighs(), instance, proof, () => false).next();
  expect([instance.timeAt(proof.best.score.finish), proof.isProven]).toEqual([25, true]);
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

test('to bring a late load forward, trips change trucks', () => {
  const problem = problemOf({
    supply: [40],
    demand: [10, 10, 10, 10],
    time: [[20, 10, 10, 1]],
    due: [20, NaN, NaN, NaN],
    trucks: [2],
    truckSize: [10],
    settings: { timeFormat: 'minutes', loading: 1 },
  });
  const instance = fleetInstanceOf(problem, makePlan(problem));
  const vehicle = (...ends) => ({
    from: 0,
    trips: ends.map((to) => ({ to, loads: [instance.products[0].demand[to]] })),
  });
  const hurrying = withLateHurried(instance, scored(instance, [vehicle(1, 0), vehicle(3, 2)]), 5000);
  let step = hurrying.next();
  while (!step.done) step = hurrying.next();
  expect(step.value.solution.map(({ trips }) => trips[0].to)).toContain(0);
  expect(step.value.score.finish).toBe(instance.ticksIn(35));
});
