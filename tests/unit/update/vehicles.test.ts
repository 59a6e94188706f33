import { applyEdits } from '@shared/problem/edits';
import { changeLines } from '@shared/update/changes';
import { isSettled, layOver } from '@shared/update/lay-over';
import { NO_DECISIONS } from '@shared/update/update';
import { unlistedVehiclesSentence } from '@shared/update/vehicles';
import { expect, test } from 'vitest';
import { van, vehicleDay } from '../../support/vehicles';

const updateOf = (more) => ({
  purpose: 'update',
  places: { suppliers: [], consumers: [] },
  stated: {},
  products: [],
  coversOnlyItsProducts: false,
  ...more,
});

const yesterday = () =>
  vehicleDay([van('Van 1', { driver: 'Maria', shiftEnd: 480 }), van('Van 2'), van('Van 3', { off: true })]);

const TODAY = updateOf({
  vehicles: [
    { name: 'VAN 1', off: false, depot: 'harbour', capacity: 12, clocks: { shiftEnd: '15:00' } },
    { name: 'Van 3', off: false },
    van('Lorry', { depot: 'airfield' }),
  ],
});

test('a list is laid over the vehicles by name, and the changes are shown', () => {
  const problem = yesterday();
  const outcome = layOver(problem, TODAY, NO_DECISIONS);
  expect(changeLines(problem, outcome, 20).lines.map((line) => Object.values(line).join(' | '))).toEqual([
    'Capacity of Van 1 | 10 | 12',
    'Shift end of Van 1 | 480 after the start | 15:00',
    'Vehicle Van 2 | runs | switched off',
    'Vehicle Van 3 | switched off | runs',
    'Vehicle Lorry | none | runs | new',
    'Depot of Lorry | none | Airfield | new',
    'Capacity of Lorry | none | 10 | new',
  ]);
  expect(unlistedVehiclesSentence(outcome.vehicles)).toBe(
    'The vehicle Van 2 is not in the file, and is switched off.',
  );
  applyEdits(problem, outcome.edits);
  expect(problem.vehicles[0]).toEqual(
    van('Van 1', { driver: 'Maria', capacity: 12, clocks: { shiftEnd: '15:00' } }),
  );
  expect([...problem.products[0].values.supply]).toEqual([40, 20]);
  expect(layOver(problem, TODAY, NO_DECISIONS).edits).toEqual([]);
});

test('vehicles that are not listed can be kept', () => {
  const { vehicles } = layOver(yesterday(), TODAY, { ...NO_DECISIONS, unlisted: 'keep' });
  expect(unlistedVehiclesSentence(vehicles)).toBe('The vehicle Van 2 is not in the file, and still runs.');
});

test('a file with no list leaves the vehicles alone', () => {
  expect(layOver(yesterday(), updateOf(), NO_DECISIONS).edits).toEqual([]);
});

test('a vehicle that is listed twice holds the update up', () => {
  const outcome = layOver(yesterday(), updateOf({ vehicles: [van('New'), van('new')] }), NO_DECISIONS);
  expect([isSettled(outcome), outcome.conflicts]).toEqual([
    false,
    ['The file lists the vehicle "new" twice.'],
  ]);
});

test.each([
  [undefined, false, 3],
  ['leave', true, 3],
  ['add', true, 4],
])('with unknown names to %s, a new customer is settled: %s', (unknown, settled, count) => {
  const farm = { name: 'Farm', off: false, aliases: ['C-17'] };
  const update = updateOf({ places: { suppliers: [], consumers: [farm] } });
  const outcome = layOver(yesterday(), update, { ...NO_DECISIONS, unknown });
  expect([isSettled(outcome), outcome.places.consumers.length]).toEqual([settled, count]);
  expect(outcome.places.consumers.slice(3)).toEqual([farm].slice(0, count - 3));
});
