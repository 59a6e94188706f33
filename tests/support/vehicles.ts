import { makePlan } from '@main/planner/make-plan';
import { makeSchedule } from '@main/planner/make-schedule';
import { followClocks } from '@shared/problem/edits';
import { problemOf } from './problems';
import { range } from './random';

export const van = (name, more = {}) => ({ name, off: false, depot: 'Harbour', capacity: 10, ...more });

/** Two depots and three consumers, in minutes from 06:00. Airfield is the nearer depot for Market alone. */
export function vehicleDay(vehicles, { settings, ...more } = {}) {
  const problem = problemOf({
    suppliers: ['Harbour', 'Airfield'],
    consumers: ['Clinic', 'School', 'Market'],
    supply: [40, 20],
    demand: [10, 20, 10],
    time: [
      [20, 30, 60],
      [50, 70, 10],
    ],
    settings: { timeFormat: 'minutes', start: '2026-03-30T06:00', ...settings },
    ...more,
  });
  problem.vehicles = vehicles;
  followClocks(problem);
  return problem;
}

export const scheduled = (problem) => makeSchedule(problem, makePlan(problem));

const BAD = { text: '9O', reason: { code: 'saved', sentence: 'cannot be read' } };

/** Up to five vehicles with every kind of cell: empty, good, bad and by the clock. */
export const randomVehicles = (random) =>
  range(random.int(1, 5)).map(() => {
    const maybe = (key, values) => (random.chance(0.6) ? { [key]: random.pick(values) } : {});
    const shifts = random.chance(0.5)
      ? { ...maybe('shiftStart', [0, 1.5, BAD]), ...maybe('shiftEnd', [480, BAD]) }
      : { ...maybe('shiftStart', [30]), clocks: { shiftEnd: random.pick(['14:00', '02:00+1']) } };
    return {
      name: random.pick(['', 'Van "1"', 'Фургон', '007']),
      off: random.chance(0.2),
      ...maybe('depot', ['S1', 'Nowhere']),
      ...maybe('capacity', [12, 7.5, BAD]),
      ...maybe('driver', ['Maria', '08:00']),
      ...shifts,
    };
  });
