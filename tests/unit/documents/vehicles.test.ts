import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { usesMapData } from '@shared/roads/credit';
import { expect, test } from 'vitest';
import { fixture, textFile } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { harbourProblem } from '../../support/problems';
import { seeded } from '../../support/random';
import { randomVehicles, van, vehicleDay } from '../../support/vehicles';

const reopened = (text) => readDocument(textFile(text, 'day.soonest'));

test('the fixture of format 3 has vehicles, hours and the credit', () => {
  const problem = readDocument(fixture('documents/version-3.soonest'));
  expect(problem.vehicles).toMatchObject([
    { name: 'Van 1', capacity: 12, shiftEnd: 28_800, clocks: { shiftStart: '06:30' }, driver: 'Maria' },
    { name: 'Van 2', off: true, capacity: { text: '1O' } },
  ]);
  expect([problem.values.opens[0], problem.values.unloading[0]]).toEqual([7200, 900]);
  expect(usesMapData(problem)).toBe(true);
});

test('any list of vehicles opens as it was saved', () => {
  for (const seed of seedsUpTo(200)) {
    const problem = vehicleDay(randomVehicles(seeded(seed)));
    expect(reopened(writeDocument(problem)).vehicles).toStrictEqual(problem.vehicles);
  }
});

test.each([
  ['vehicles', () => vehicleDay([van('Van')])],
  ["the map's credit", () => ({ ...harbourProblem(), hasMapData: true })],
  ['a start with no date', () => vehicleDay(undefined, { settings: { start: '06:00' } })],
])('format 3 is needed for %s', (_, make) => {
  const text = writeDocument(make());
  expect(JSON.parse(text).version).toBe(3);
  expect(writeDocument(reopened(text))).toBe(text);
});

test('format 2 keeps a view, but for what it says of vehicles', () => {
  const order = { column: 'name', descending: true };
  const view = { tab: 'vehicles', flipped: true, sorting: { vehicles: order, consumers: order } };
  const saved = JSON.parse(writeDocument({ ...harbourProblem(), view }));
  expect([saved.version, saved.view]).toEqual([2, { flipped: true, sorting: { consumers: order } }]);
  expect(reopened(writeDocument({ ...vehicleDay([van('Van')]), view })).view).toEqual(view);
});

test.each([
  { capacity: 0 },
  { capacity: '12' },
  { shiftEnd: '25:61' },
  { shiftStart: -1 },
  { colour: 'red' },
])('a vehicle with %j is refused', (damage) => {
  const saved = JSON.parse(writeDocument(vehicleDay([van('Van')])));
  Object.assign(saved.vehicles[0], damage);
  expect(() => reopened(JSON.stringify(saved))).toThrow('vehicles.0');
});
