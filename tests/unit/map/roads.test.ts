import { openMap } from '@main/times/roads';
import { placeLabels } from '@shared/map/labels';
import { clipped } from '@shared/map/road-figures';
import { ROAD_KINDS } from '@shared/problem/roads';
import { expect, test } from 'vitest';
import { at, mapFile, mapOf } from '../../support/maps';
import { range } from '../../support/random';
import { RIVER } from '../../support/sketch';

const line = (...coordinates) => ({
  points: range(coordinates.length / 2).map((k) => ({ x: coordinates[2 * k], y: coordinates[2 * k + 1] })),
});

test('a line is cut where it leaves the frame, and goes on where it comes back', () => {
  const frame = { width: 10, height: 10 };
  expect(clipped(line(-5, 2, 5, 2, 15, 2, 15, 8, 5, 8), frame)).toEqual([
    line(0, 2, 5, 2, 10, 2),
    line(10, 8, 5, 8),
  ]);
  expect(
    [line(-1, -1, -1, 20), { x: 11, y: 5, radius: 1 }].flatMap((figure) => clipped(figure, frame)),
  ).toEqual([]);
});

test('a town’s name stands on the town', () => {
  const town = { x: 50, y: 50, radius: 0, name: 'Holm', insists: false, isFaint: true };
  expect(placeLabels([town], { width: 100, height: 100 }, { height: 10, widthOf: () => 20 })).toMatchObject([
    { x: 40, y: 45 },
  ]);
});

test('smaller roads are drawn as one zooms in', async () => {
  const steps = range(1600);
  const nodes = Object.fromEntries(
    steps.flatMap((k) => [
      [`a${k}`, [k % 40, k / 40]],
      [`b${k}`, [(k % 40) + 0.9, k / 40]],
      [`c${k}`, [k % 40, k / 40 + 0.5]],
    ]),
  );
  const ways = steps.flatMap((k) => [
    [`a${k} b${k}`, { highway: 'primary' }],
    [`a${k} c${k}`, { highway: 'service' }],
  ]);
  const map = await openMap(mapFile({ nodes, ways }), null);
  const kindsAt = (metres) =>
    [...new Set(map.drawRoads({ box: map.facts.box, metres }).kinds)].map((kind) => ROAD_KINDS[kind]);
  expect([kindsAt(100), kindsAt(10)]).toEqual([['primary'], ['primary', 'service']]);
});

test('a ferry out to sea does not widen the map', async () => {
  const map = await mapOf({
    nodes: { ...RIVER.nodes, Far: [300, 0] },
    ways: [...RIVER.ways, ['H Far', { route: 'ferry', motorcar: 'yes' }]],
  });
  expect(map.facts.box.east).toBeCloseTo(at(23, 0).longitude);
});
