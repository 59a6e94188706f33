import { fleetInstanceOf } from '@main/fleet';
import { vehiclesIn } from '@main/planner/describe-schedule';
import { makePlan } from '@main/planner/make-plan';
import { retimed } from '@shared/own-schedule/retime';
import { expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { daysOf, roadDay } from '../../support/own-days';
import { range, seeded } from '../../support/random';
import { busyDay, dayAt } from '../../support/tour-days';

/** Random trips, as the search would time and describe them. */
function searchsOwn(problem, random) {
  const instance = fleetInstanceOf(problem, makePlan(problem));
  const stop = () => ({ to: random.int(0, instance.columns - 1), loads: instance.products.map(() => 1) });
  const trip = () => range(instance.between ? random.int(1, 4) : 1).map(stop);
  const solution = instance.fleets.map((_, fleet) => ({ fleet, trips: range(random.int(1, 3)).map(trip) }));
  return { instance, days: vehiclesIn(problem, instance, solution) };
}

const rounded = (days) =>
  JSON.parse(JSON.stringify(days), (_, value) =>
    typeof value === 'number' ? Number(value.toFixed(7)) : value,
  );

test("the times are the search's own", () => {
  for (const seed of seedsUpTo(100)) {
    const problem = busyDay(seed, 8);
    const { instance, days } = searchsOwn(problem, seeded(seed));
    // Times with no common tick are summed as they are, and may differ in the last digit.
    const compared = instance.step === 0 ? rounded : (same) => same;
    expect(compared(retimed(problem, days, undefined))).toStrictEqual(compared(days));
  }
});

test.each([60, 1440, 100])('times in parts of 1/%i add up to the last digit as in the search', (parts) => {
  for (const seed of seedsUpTo(25)) {
    const random = seeded(seed);
    const part = (count) => Number((Math.round(count) / parts).toPrecision(15));
    const fields = { supply: [99], demand: [1, 1, 1, 1], opens: [part(50), null, part(7), null] };
    const points = range(5).map(() => [random.int(0, 90), random.int(0, 90)]);
    const settings = { timeFormat: 'hours', loading: part(10), unloading: part(7), truckSize: 9 };
    const problem = dayAt(
      points,
      { ...fields, due: range(4).map(() => part(200)), trucks: [1], settings },
      part,
    );
    const { days } = searchsOwn(problem, random);
    expect(retimed(problem, days, undefined)).toStrictEqual(days);
  }
});

test('a trip starts later rather than wait at its first stop, and waits at a later one', () => {
  const [{ trips }] = daysOf(roadDay({ opens: [50, 90, null, null] }), 'Clinic 3, School 4');
  expect(trips[0]).toMatchObject({ start: 30, departure: 40, back: 115, driving: 40 });
  expect(trips[0].stops).toMatchObject([
    { wait: 0, arrival: 50 },
    { wait: 25, arrival: 90 },
  ]);
});

test('a started trip keeps its times, and no other starts before now', () => {
  const problem = roadDay();
  const days = daysOf(problem, 'Clinic 3 / School 4');
  problem.settings = { ...problem.settings, loading: 20 };
  const [van1, van2] = retimed(
    problem,
    [...days, { depot: 0, number: 2, position: 1, trips: [{ stops: days[0].trips[1].stops }] }],
    25,
  );
  expect(van1.trips[0]).toBe(days[0].trips[0]);
  expect([van1.trips[1].start, van1.trips[1].departure, van2.trips[0].start]).toEqual([35, 55, 25]);
});

test('a missing way takes no time', () => {
  const problem = { ...roadDay(), chart: undefined };
  const [{ trips }] = daysOf(problem, 'Clinic 3, School 4');
  expect(trips[0]).toMatchObject({
    back: 50,
    driving: 30,
    km: null,
    stops: [{ arrival: 20 }, { arrival: 25 }],
  });
});
